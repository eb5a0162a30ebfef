package org.menger.ui.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.figure.Box;
import org.menger.study.job.Picked;
import org.menger.study.plot.SquarePlot;

/** Shows a square plot, with the selection marked. It reports what is clicked. */
public final class SquareChart extends Pictured {
  private final Consumer<Picked> select;
  private Optional<SquarePlot> plot = Optional.empty();
  private Picked selection = Picked.NONE;

  /** Creates an empty one. */
  public SquareChart(Composite parent, Consumer<Picked> select) {
    super(parent, SWT.NONE);
    this.select = select;
  }

  /** Shows another plot, or none. */
  public void show(Optional<? extends SquarePlot> next) {
    plot = next.map(SquarePlot.class::cast);
    redraw();
  }

  /** Marks what is selected. */
  public void mark(Picked picked) {
    selection = picked;
    redraw();
  }

  /** Returns the pixel at shares of the square's width and height. */
  public Point locate(double across, double down) {
    Box square = square(plot.orElseThrow());
    return new Point(
        (int) (square.left() + across * square.width()),
        (int) (square.top() + down * square.height()));
  }

  @Override
  public Optional<SquarePlot> picture() {
    return plot.map(own -> own.marking(selection));
  }

  @Override
  protected String describe(int x, int y) {
    return at(x, y).map(SquarePlot.Hit::words).orElse("");
  }

  @Override
  protected void click(int x, int y) {
    at(x, y).map(SquarePlot.Hit::picked).ifPresent(select);
  }

  private Optional<SquarePlot.Hit> at(int x, int y) {
    return plot.flatMap(
        own ->
            Optional.of(square(own))
                .filter(square -> square.contains(x + 0.5, y + 0.5))
                .flatMap(square -> own.at(square, x + 0.5, y + 0.5)));
  }

  private Box square(SquarePlot own) {
    return Pen.measure(this, pen -> own.square(pen, Pen.box(getClientArea())));
  }
}
