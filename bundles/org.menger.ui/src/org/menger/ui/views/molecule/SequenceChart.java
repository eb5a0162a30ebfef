package org.menger.ui.views.molecule;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.job.Picked;
import org.menger.study.molecule.Portrait;
import org.menger.study.plot.SequencePlot;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Pictured;

/**
 * Scrolls along the plot of a sequence. The wheel zooms out to the whole of it, and Shift extends
 * the selection.
 */
final class SequenceChart extends Pictured {
  private static final double ZOOM_STEP = 1.4;

  private final int line = lineHeight();
  private final Consumer<Picked> select;
  private Optional<Portrait> content = Optional.empty();

  private BitSet selected = new BitSet();
  private int anchor;
  private boolean extending;

  /** The pixels that the user wants for a residue. It gets more if the whole sequence fits. */
  private double wanted = SequencePlot.lettered(line);

  SequenceChart(Composite parent, Consumer<Picked> select) {
    super(parent, SWT.H_SCROLL);
    this.select = select;
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    addListener(SWT.Resize, event -> scrollTo(first()));
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          double under = first() + (event.x - columns().left()) / pitch();
          wanted =
              Math.min(
                  2 * SequencePlot.lettered(line),
                  pitch() * Math.pow(ZOOM_STEP, Math.signum(event.count)));
          scrollTo((int) Math.round(under - (event.x - columns().left()) / pitch()));
          event.doit = false;
        });
    addListener(
        SWT.KeyDown,
        event -> {
          int step = step(event.keyCode, SWT.ARROW_RIGHT, SWT.ARROW_LEFT);
          if (step != 0 && content.isPresent()) {
            extending = false;
            pick(Math.max(0, Math.min(size() - 1, selected.nextSetBit(0) + step)));
          }
          event.doit = step == 0;
        });
    addListener(
        SWT.MouseDown,
        event -> {
          extending = (event.stateMask & SWT.SHIFT) != 0 && !selected.isEmpty();
          at(event.x).filter(residue -> event.button == 1).ifPresent(this::pick);
        });
    keepKeys(this);
  }

  void show(Portrait next, Picked picked) {
    content = Optional.of(next).filter(known -> known.polymer().size() > 0);

    selected = next.residues(picked.labels());
    int residue = selected.nextSetBit(0);
    anchor = selected.cardinality() == 1 ? residue : anchor;
    boolean hidden =
        selected.cardinality() > 0
            && !extending
            && (residue < first() || residue >= first() + inSight());
    scrollTo(hidden ? residue - inSight() / 2 : first());
  }

  /** An export has the whole sequence. */
  @Override
  public Optional<SequencePlot> picture() {
    return content.map(own -> new SequencePlot(own, "", selected, 0, 0));
  }

  private Optional<SequencePlot> scrolled() {
    return content.map(own -> new SequencePlot(own, "", selected, first(), wanted));
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    scrolled().ifPresent(plot -> plot.paint(pen, Pen.box(area)));
  }

  @Override
  protected String describe(int x, int y) {
    return at(x).map(residue -> picture().orElseThrow().describe(residue)).orElse("");
  }

  private void pick(int residue) {
    anchor = extending ? Math.min(anchor, size() - 1) : residue;
    select.accept(
        Picked.points(
            IntStream.rangeClosed(Math.min(anchor, residue), Math.max(anchor, residue))
                .mapToObj(content.orElseThrow().molecule()::label)
                .toList()));
  }

  private Optional<Integer> at(int x) {
    SequencePlot.Columns columns = columns();
    return Optional.of(first() + (int) ((x - columns.left()) / columns.pitch()))
        .filter(residue -> x >= columns.left() && residue < size());
  }

  private SequencePlot.Columns columns() {
    return scrolled()
        .map(plot -> Pen.measure(this, pen -> plot.columns(pen, Pen.box(getClientArea()))))
        .orElse(new SequencePlot.Columns(0, 1, 0, 1));
  }

  private double pitch() {
    return columns().pitch();
  }

  private int first() {
    return getHorizontalBar().getSelection();
  }

  private int size() {
    return content.map(known -> known.polymer().size()).orElse(0);
  }

  private int inSight() {
    return columns().inSight();
  }

  private void scrollTo(int residue) {
    scroll(getHorizontalBar(), residue, size(), inSight(), 1);
    redraw();
  }
}
