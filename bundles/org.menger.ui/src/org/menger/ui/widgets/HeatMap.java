package org.menger.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.figure.Cells;
import org.menger.study.job.Picked;

/**
 * A square of coloured cells with a key beside it. The rows and columns of what is selected are
 * marked.
 */
public final class HeatMap extends Drawing {
  private static final int MARGIN = 6;
  private static final int KEY = 96;

  private final Consumer<Picked> select;
  private Optional<Content> content = Optional.empty();
  private List<String> selection = List.of();
  private Rectangle square = new Rectangle(0, 0, 0, 0);

  /** What a heat map shows. Rows and columns are those of the table, and not of its cells. */
  public interface Content {
    /** Returns the values. */
    Cells cells();

    /** Returns the colour of a cell that has a value. */
    int colour(int cellRow, int cellColumn, Theme theme);

    /** Returns the keys. */
    List<ColourScale> scales(Theme theme);

    /** Returns a row's name. */
    String name(int row);

    /** Returns the row of a point, or -1. */
    int rowOf(String label);

    /** Returns words on a cell's value, which may be NaN. */
    String describe(int row, int column, double value);

    /** Returns the label by which a row is selected. */
    default String label(int row) {
      return name(row);
    }
  }

  /** Creates an empty map, which reports each click as the point or the pair picked. */
  public HeatMap(Composite parent, Consumer<Picked> select) {
    super(parent, SWT.NONE);
    this.select = select;
  }

  /** Shows other content, or none. */
  public void show(Optional<Content> next) {
    content = next.filter(shown -> shown.cells().size() > 0);
    redraw();
  }

  /** Marks the row and the column of one or two points. */
  public void mark(List<String> labels) {
    selection = labels;
    redraw();
  }

  /** Returns the pixel in the middle of a row's and a column's cell, as last painted. */
  public Point locate(int row, int column) {
    return new Point((int) (square.x + middle(column)), (int) (square.y + middle(row)));
  }

  @Override
  protected void draw(Pen pen, Rectangle area) {
    int side = Math.min(area.width - KEY - 3 * MARGIN, area.height - 2 * MARGIN - pen.line());
    if (content.isEmpty() || side < 2) {
      return;
    }
    Content shown = content.get();
    Cells cells = shown.cells();
    square = new Rectangle((area.width - side - KEY - MARGIN) / 2, MARGIN, side, side);
    // Where cells are smaller than pixels, each pixel takes the last of them that has a value.
    int size = Math.min(side, cells.size());
    int[] colours = new int[size * size];
    Arrays.fill(colours, pen.theme().shade(0.06));
    for (int at = 0; at < cells.values().length; at++) {
      int row = at / cells.size();
      int column = at % cells.size();
      if (!Double.isNaN(cells.values()[at])) {
        colours[row * size / cells.size() * size + column * size / cells.size()] =
            shown.colour(row, column, pen.theme());
      }
    }
    pen.pixels(colours, size, square);
    pen.frame(square, pen.theme().shade(0.3), 1);
    double below = square.y + side + 1.0;
    int grey = pen.theme().shade(0.7);
    pen.text(shown.name(0), square.x, below, 0, grey);
    pen.text(shown.name(cells.rows() - 1), (double) square.x + side, below, 1, grey);
    int top = MARGIN;
    for (ColourScale scale : shown.scales(pen.theme())) {
      pen.scale(scale, square.x + side + MARGIN, top, KEY);
      top += 3 * pen.line() + 2 * MARGIN;
    }
    int[] marked = selection.stream().limit(3).mapToInt(shown::rowOf).sorted().toArray();
    if (marked.length > 0 && marked.length <= 2 && marked[0] >= 0) {
      Point middle = locate(marked[marked.length - 1], marked[0]);
      int half = Math.max(2, side / cells.size() / 2);
      pen.frame(new Rectangle(square.x, middle.y - half, side, 2 * half), pen.theme().ink(), 1);
      pen.frame(new Rectangle(middle.x - half, square.y, 2 * half, side), pen.theme().ink(), 1);
    }
  }

  @Override
  protected String describe(int x, int y) {
    if (content.isEmpty() || !square.contains(x, y)) {
      return "";
    }
    double value = cells().get(cellAt(y - square.y), cellAt(x - square.x));
    return content.get().describe(rowAt(y - square.y), rowAt(x - square.x), value);
  }

  @Override
  protected void click(int x, int y) {
    if (content.isPresent() && square.contains(x, y)) {
      String one = content.get().label(rowAt(y - square.y));
      String other = content.get().label(rowAt(x - square.x));
      select.accept(one.equals(other) ? Picked.point(one) : Picked.pair(one, other));
    }
  }

  private double middle(int row) {
    return (cells().cellOf(row) + 0.5) * square.width / cells().size();
  }

  private int cellAt(int offset) {
    return offset * cells().size() / square.width;
  }

  private int rowAt(int offset) {
    return cells().firstRow(cellAt(offset));
  }

  private Cells cells() {
    return content.orElseThrow().cells();
  }
}
