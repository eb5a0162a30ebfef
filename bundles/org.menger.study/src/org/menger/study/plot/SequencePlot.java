package org.menger.study.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.menger.structure.SecondaryStructure;
import org.menger.study.figure.Box;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Margins;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Panel;
import org.menger.study.figure.Picture;
import org.menger.study.figure.PlotAxis;
import org.menger.study.figure.Ticks;
import org.menger.study.figure.Tones;
import org.menger.study.molecule.Polymer;
import org.menger.study.molecule.Portrait;
import org.menger.text.TextFormat;

/**
 * The residues' letters on the colours of their secondary structure, over panels of stacked bars.
 * The well-defined residues are shaded. Panels that have the room get axes and keys.
 *
 * @param title stands above it if there is room
 * @param first the residue at its left
 * @param wanted the width of a residue, which gets more if the whole sequence fits
 */
public record SequencePlot(
    Portrait portrait, String title, BitSet selected, int first, double wanted) implements Picture {
  private static final int GAP = 4;

  /** A panel with axes is so many lines of text high at least. */
  private static final int ROOMY = 7;

  /** Returns the plot of a whole sequence. */
  public static SequencePlot of(Portrait portrait, String title) {
    return new SequencePlot(portrait, title, new BitSet(), 0, 0);
  }

  /** Returns the narrowest residue that holds a letter in lines of a height. */
  public static double lettered(int line) {
    return 0.5 * line;
  }

  @Override
  public double height(double width) {
    return 90 + 125.0 * portrait.panels().size();
  }

  /** Returns where the first residue begins, the width of each, and how many are in sight. */
  public Columns columns(Medium medium, Box area) {
    int titles =
        portrait.panels().stream()
            .mapToInt(panel -> medium.width(panel.title() + "  0.00 Å"))
            .max()
            .orElse(0);
    double left = area.left() + (isRoomy(medium, area) ? 4 * medium.line() : 3 * GAP + titles);
    double width = Math.max(1, area.right() - 2 * GAP - left);
    double pitch = Math.max(wanted, width / Math.max(1, portrait.polymer().size()));
    return new Columns(left, pitch, first, Math.max(1, (int) (width / pitch + 1e-6)));
  }

  /** Where the residues lie. */
  public record Columns(double left, double pitch, int first, int inSight) {
    double edge(int residue) {
      return left + (residue - first) * pitch;
    }
  }

  private boolean isRoomy(Medium medium, Box area) {
    return area.height() >= medium.line() * (4 + ROOMY * portrait.panels().size());
  }

  @Override
  public void paint(Medium medium, Box area) {
    Columns columns = columns(medium, area);
    boolean roomy = isRoomy(medium, area);
    BitSet defined = portrait.residues(portrait.wellDefined());
    Box room = roomy ? margins(medium, area, defined) : area;
    int end = Math.min(portrait.polymer().size(), first + columns.inSight + 1);
    double top = room.top() + 2.0 * medium.line() - GAP;
    double height = (room.bottom() - top - GAP) / portrait.panels().size();
    for (int index = 0; index < portrait.panels().size(); index++) {
      Panel panel = portrait.panels().get(index);
      Box row = new Box(area.left(), top + index * height + GAP, area.width(), height - GAP);
      Box rest = roomy ? key(medium, panel, row, columns.left) : row;
      Box plot = new Box(columns.left, rest.top(), columns.edge(end) - columns.left, rest.height());
      shade(medium, columns, defined, plot, wellDefined(medium.tones()));
      axis(
          medium,
          panel,
          plot,
          roomy ? OptionalDouble.empty() : OptionalDouble.of(area.left() + GAP));
      bars(medium, columns, panel, plot, end);
      IntStream.range(first + 1, end)
          .filter(portrait.polymer()::beginsChain)
          .forEach(
              residue ->
                  medium.box(
                      columns.edge(residue),
                      plot.top(),
                      1,
                      plot.height(),
                      medium.tones().shade(0.55)));
    }
    medium.text(
        roomy ? "" : "Sequence",
        area.left() + GAP,
        room.top() + medium.line() - 4,
        0,
        medium.tones().ink());
    strip(medium, columns, end, room.top());
    if (medium.shows(Picture.Part.SELECTION)) {
      shade(
          medium,
          columns,
          selected,
          room.inset(0, medium.line() - 3.0, 0, 0),
          Palette.faded(medium.tones().ink(), 0.27));
    }
  }

  /** Paints the title and the key of the whole, and returns the room between them. */
  private Box margins(Medium medium, Box area, BitSet defined) {
    Legend legend = new Legend("");
    for (SecondaryStructure fold : List.of(SecondaryStructure.HELIX, SecondaryStructure.STRAND)) {
      legend.explain(
          portrait.molecule().folds().contains(fold),
          Symbol.SQUARE,
          colour(fold, medium.tones()),
          Portrait.word(fold));
    }
    legend.explain(!defined.isEmpty(), Symbol.SQUARE, wellDefined(medium.tones()), "well defined");
    Margins margins =
        new Margins(medium, area.inset(4.0 * medium.line() - 9, 0, 0, 0), title, legend);
    Box room = margins.above();
    margins.paint();
    return room;
  }

  /** Paints a panel's key below it, and returns the room above that. */
  private static Box key(Medium medium, Panel panel, Box row, double left) {
    Legend legend = new Legend("");
    panel
        .series()
        .forEach(
            series ->
                legend.explain(
                    panel.series().size() < 3
                        || Arrays.stream(series.values()).anyMatch(value -> value > 0),
                    Symbol.SQUARE,
                    series.colour(),
                    series.name()
                        + (panel.top() < panel.limit()
                            ? ""
                            : ", up to " + TextFormat.figure(panel.limit()) + panel.unit())));
    Margins margins = new Margins(medium, row.inset(left - row.left() - 9, 0, 0, -8), "", legend);
    Box room = margins.above();
    margins.paint();
    return room;
  }

  /**
   * Without the room for an axis, a panel has its title at some place, and only its highest value.
   */
  private static void axis(Medium medium, Panel panel, Box plot, OptionalDouble titleAt) {
    double most = panel.top();
    if (titleAt.isPresent()) {
      medium.text(
          panel.title(),
          titleAt.getAsDouble(),
          plot.top() + (plot.height() - medium.line()) / 2,
          0,
          medium.tones().ink());
      medium.text(
          TextFormat.figure(most, most < 100 ? 2 : 4) + panel.unit(),
          plot.left() - GAP,
          plot.top() - 3,
          1,
          medium.tones().shade(0.6));
    } else {
      PlotAxis axis = PlotAxis.of(0, most, plot.bottom(), -plot.height(), 1.1 * medium.line());
      axis.grid(medium, plot);
      axis.beside(
          medium,
          plot.left(),
          -1,
          panel.title() + (panel.unit().isEmpty() ? "" : " (" + panel.unit().strip() + ")"));
    }
    medium.box(plot.left(), plot.bottom(), plot.width(), 1, medium.tones().shade(0.45));
  }

  private void shade(Medium medium, Columns columns, BitSet residues, Box rows, int colour) {
    for (int from = residues.nextSetBit(first);
        from >= 0 && from <= first + columns.inSight;
        from = residues.nextSetBit(residues.nextClearBit(from))) {
      int to = Math.min(residues.nextClearBit(from), first + columns.inSight + 1);
      medium.box(
          columns.edge(from),
          rows.top(),
          Math.max(2, (to - from) * columns.pitch),
          rows.height(),
          colour);
    }
  }

  private void strip(Medium medium, Columns columns, int end, double top) {
    Polymer polymer = portrait.polymer();
    List<SecondaryStructure> folds = portrait.molecule().folds();
    Tones tones = medium.tones();
    int line = medium.line();
    int every = (int) Math.max(10, Ticks.step(45 / columns.pitch, 1));
    double free = 0;
    for (int residue = first, from = first; residue < end; residue++) {
      if (residue + 1 == end || folds.get(residue + 1) != folds.get(from)) {
        medium.box(
            columns.edge(from),
            top + line - 3,
            (residue + 1 - from) * columns.pitch,
            line - 1.0,
            colour(folds.get(from), tones));
        from = residue + 1;
      }
      boolean begins = polymer.beginsChain(residue);
      String number = begins ? polymer.number(residue) : polymer.residue(residue).code();
      double x = columns.edge(residue);
      boolean fits =
          x >= free && x + medium.width(number, Medium.Face.SMALL) < columns.edge(end) + GAP;
      if (fits && (begins || polymer.residue(residue).number() % every == 0)) {
        medium.box(x, top + 2, 1, line - 5.0, tones.shade(0.5));
        medium.text(number, x + 3, top - 2, 0, tones.shade(0.8), Medium.Face.SMALL);
        free = x + medium.width(number, Medium.Face.SMALL) + 6;
      }
    }
    for (int residue = first; residue < end && columns.pitch >= lettered(line) - 0.01; residue++) {
      medium.text(
          String.valueOf(polymer.letter(residue)),
          columns.edge(residue) + columns.pitch / 2,
          top + line - 3,
          0.5,
          tones.ink(),
          Medium.Face.SMALL);
    }
  }

  /** Where residues share a pixel, the highest of them is drawn. */
  private void bars(Medium medium, Columns columns, Panel panel, Box plot, int end) {
    double most = panel.top();
    int group = (int) Math.max(1, 1 / (columns.pitch * medium.density()));
    double width = group * columns.pitch - (columns.pitch > 3 ? 1 : 0);
    for (int start = first; start < end; start += group) {
      int residue = start;
      for (int other = start + 1; other < Math.min(end, start + group); other++) {
        residue = panel.total(other) > panel.total(residue) ? other : residue;
      }
      double sum = 0;
      for (Panel.Series series : panel.series()) {
        double next = Math.min(most, sum + series.values()[residue]);
        if (next > sum) {
          medium.box(
              columns.edge(start),
              plot.bottom() - plot.height() * next / most,
              width,
              plot.height() * (next - sum) / most,
              series.colour());
        }
        sum = next;
      }
    }
  }

  /** Returns a residue's figures in words. */
  public String describe(int residue) {
    StringBuilder words = new StringBuilder(portrait.polymer().title(residue));
    words.append(", ").append(Portrait.word(portrait.molecule().folds().get(residue)));
    words.append(portrait.residues(portrait.wellDefined()).get(residue) ? ", well defined" : "");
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

  private static int colour(SecondaryStructure fold, Tones tones) {
    return tones.tint(Palette.of(fold), fold == SecondaryStructure.OTHER ? 0.12 : 0.5);
  }

  private static int wellDefined(Tones tones) {
    return tones.tint(tones.accent(), 0.09);
  }
}
