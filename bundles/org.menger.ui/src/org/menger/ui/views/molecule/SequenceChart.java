package org.menger.ui.views.molecule;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.menger.structure.SecondaryStructure;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Panel;
import org.menger.study.figure.Ticks;
import org.menger.study.job.Picked;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Polymer;
import org.menger.study.molecule.Portrait;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.widgets.Drawing;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/**
 * The residues' letters on the colours of their secondary structure, over panels of stacked bars.
 * The well-defined residues are shaded. The wheel zooms out to the whole sequence.
 */
final class SequenceChart extends Drawing {
  private static final int GAP = 4;
  private static final double ZOOM_STEP = 1.4;

  private final int line = lineHeight();
  private final Consumer<Picked> select;
  private Optional<Portrait> content = Optional.empty();
  private BitSet defined = new BitSet();
  private BitSet selected = new BitSet();
  private int left;

  /** The pixels that the user wants for a residue. It gets more if the whole sequence fits. */
  private double wanted = lettered();

  SequenceChart(Composite parent, Consumer<Picked> select) {
    super(parent, SWT.H_SCROLL);
    this.select = select;
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    addListener(SWT.Resize, event -> scrollTo(first()));
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          double under = first() + (event.x - left) / pitch();
          wanted =
              Math.min(2 * lettered(), pitch() * Math.pow(ZOOM_STEP, Math.signum(event.count)));
          scrollTo((int) Math.round(under - (event.x - left) / pitch()));
          event.doit = false;
        });
    addListener(
        SWT.KeyDown,
        event -> {
          int step = step(event.keyCode, SWT.ARROW_RIGHT, SWT.ARROW_LEFT);
          if (step != 0 && content.isPresent()) {
            pick(Math.max(0, Math.min(size() - 1, selected.nextSetBit(0) + step)));
          }
          event.doit = step == 0;
        });
    keepKeys(this);
  }

  void show(Portrait next, Picked picked) {
    content = Optional.of(next).filter(known -> known.polymer().size() > 0);
    defined = next.residues(next.wellDefined());
    selected = next.residues(picked.labels());
    GC graphics = new GC(this);
    left = 3 * GAP;
    for (Panel panel : next.panels()) {
      left = Math.max(left, 3 * GAP + graphics.stringExtent(panel.title() + "  0.00 Å").x);
    }
    graphics.dispose();
    int residue = selected.nextSetBit(0);
    boolean hidden = residue >= 0 && (residue < first() || residue >= first() + inSight());
    scrollTo(hidden ? residue - inSight() / 2 : first());
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    if (content.isEmpty()) {
      return;
    }
    List<Panel> panels = content.get().panels();
    Theme theme = pen.theme();
    int end = Math.min(size(), first() + inSight() + 1);
    double top = 2.0 * line - GAP;
    shade(pen, defined, top, pitch(), theme.tint(theme.accent(), 0.08));
    double height = (area.height - top - GAP) / panels.size();
    for (int index = 0; index < panels.size(); index++) {
      panel(pen, panels.get(index), end, top + index * height + GAP, height - GAP);
    }
    pen.text(Messages.get("SequenceChart.sequence"), GAP, line - 4.0, 0, theme.ink());
    pen.graphics().setFont(Theme.font(0.85, SWT.NORMAL));
    strip(pen, end, area.height);
    pen.graphics().setAlpha(70);
    shade(pen, selected, line - 3.0, Math.max(2, pitch()), theme.ink());
    pen.graphics().setAlpha(255);
  }

  private void shade(Pen pen, BitSet residues, double top, double width, int colour) {
    residues.stream()
        .filter(residue -> residue >= first() && residue <= first() + inSight())
        .forEach(residue -> pen.box(edge(residue), top, width, getClientArea().height, colour));
  }

  private void strip(Pen pen, int end, int height) {
    Conformations molecule = content.orElseThrow().molecule();
    Polymer polymer = molecule.polymer();
    Theme theme = pen.theme();
    int every = (int) Math.max(10, Ticks.step(60 / pitch(), 1));
    double free = 0;
    for (int residue = first(); residue < end; residue++) {
      SecondaryStructure fold = molecule.folds().get(residue);
      int colour = theme.tint(Palette.of(fold), fold == SecondaryStructure.OTHER ? 0.12 : 0.5);
      pen.box(edge(residue), line - 3.0, pitch(), line - 1.0, colour);
      boolean begins = polymer.beginsChain(residue);
      if (begins || polymer.residue(residue).number() % every == 0) {
        String number = begins ? polymer.residue(residue).label() : polymer.residue(residue).code();
        pen.box(edge(residue), 2, 1, begins ? height : line - 5.0, theme.shade(0.5));
        if (edge(residue) >= free) {
          pen.text(number, edge(residue) + 3, -1, 0, theme.shade(0.7));
          free = edge(residue) + pen.width(number) + 6;
        }
      }
    }
    for (int residue = first(); residue < end && pitch() >= lettered() - 0.01; residue++) {
      String letter = String.valueOf(polymer.letter(residue));
      pen.text(letter, edge(residue) + pitch() / 2, line - 2.0, 0.5, theme.ink());
    }
  }

  /** Where residues share a pixel, the highest of them is drawn. */
  private void panel(Pen pen, Panel panel, int end, double top, double height) {
    double most = panel.top();
    pen.text(panel.title(), GAP, top + (height - pen.line()) / 2, 0, pen.theme().ink());
    String highest = TextFormat.figure(most, most < 100 ? 2 : 4) + panel.unit();
    pen.text(highest, (double) left - GAP, top - 3, 1, pen.theme().shade(0.6));
    pen.box(left, top + height, edge(end) - left, 1, pen.theme().shade(0.3));
    int group = (int) Math.max(1, 1 / pitch());
    double width = group * pitch() - (pitch() > 3 ? 1 : 0);
    for (int start = first(); start < end; start += group) {
      int residue = start;
      for (int other = start + 1; other < Math.min(end, start + group); other++) {
        residue = panel.total(other) > panel.total(residue) ? other : residue;
      }
      double sum = 0;
      for (Panel.Series series : panel.series()) {
        double next = Math.min(most, sum + series.values()[residue]);
        if (next > sum) {
          double y = top + height * (1 - next / most);
          pen.box(edge(start), y, width, height * (next - sum) / most, series.colour());
        }
        sum = next;
      }
    }
  }

  @Override
  protected String describe(int x, int y) {
    return at(x).map(residue -> describe(content.orElseThrow(), residue)).orElse("");
  }

  private String describe(Portrait portrait, int residue) {
    StringBuilder words = new StringBuilder(portrait.polymer().title(residue));
    words.append(", ").append(Messages.of(portrait.molecule().folds().get(residue)));
    words.append(defined.get(residue) ? Messages.get("SequenceChart.wellDefined") : "");
    for (Panel panel : portrait.panels()) {
      for (Panel.Series series : panel.series()) {
        if (series.values()[residue] > 0) {
          words.append('\n').append(series.name()).append(": ");
          words.append(TextFormat.figure(series.values()[residue])).append(panel.unit());
        }
      }
    }
    return words.toString();
  }

  private void pick(int residue) {
    select.accept(Picked.point(content.orElseThrow().molecule().label(residue)));
  }

  @Override
  protected void click(int x, int y) {
    forceFocus();
    at(x).ifPresent(this::pick);
  }

  private Optional<Integer> at(int x) {
    return Optional.of(first() + (int) ((x - left) / pitch()))
        .filter(residue -> x >= left && residue < size());
  }

  /** Returns the narrowest column that holds a letter. */
  private double lettered() {
    return 0.5 * line;
  }

  private double pitch() {
    return Math.max(
        wanted, Math.max(1.0, getClientArea().width - left - GAP) / Math.max(1, size()));
  }

  private double edge(int residue) {
    return left + (residue - first()) * pitch();
  }

  private int first() {
    return getHorizontalBar().getSelection();
  }

  private int size() {
    return content.map(known -> known.polymer().size()).orElse(0);
  }

  private int inSight() {
    return Math.max(1, (int) ((getClientArea().width - left) / pitch()));
  }

  private void scrollTo(int residue) {
    scroll(getHorizontalBar(), residue, size(), inSight(), 1);
    redraw();
  }
}
