package org.menger.ui.table;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.menger.study.figure.Palette;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/** Works out where a grid's cells are, and paints those in sight. */
final class CellLayout {
  private static final int PADDING = 8;
  private static final int BOX = 24;
  private static final int NARROWEST = 64;
  private static final int WIDEST = 520;

  /** A column's width follows from so many rows, evenly spread. */
  private static final int SAMPLE = 30;

  private final CellTable grid;
  private int[] edges = {0};
  private int rowHeight = 1;

  CellLayout(CellTable grid) {
    this.grid = grid;
  }

  void measure() {
    TableModel model = grid.model();
    GC graphics = new GC(grid);
    rowHeight = graphics.getFontMetrics().getHeight() + 1;
    int sample = Math.min(SAMPLE, model.rowCount());
    double letter = graphics.getFontMetrics().getAverageCharacterWidth();
    edges = new int[model.headings().size() + 1];
    edges[0] = sample > 0 && model.box(0).isPresent() ? BOX : 0;
    for (int column = 0; column + 1 < edges.length; column++) {
      String longest = "";
      for (int index = 0; index < sample; index++) {
        String text = model.text((int) ((long) index * model.rowCount() / sample), column);
        longest = text.length() > longest.length() ? text : longest;
      }
      int title = graphics.stringExtent(model.headings().get(column).title()).x;
      int width = (int) (2 * letter) + Math.max(graphics.stringExtent(longest).x, title);
      edges[column + 1] =
          edges[column] + Math.max(NARROWEST, Math.min(WIDEST, width + 2 * PADDING));
    }
    graphics.dispose();
  }

  int rowHeight() {
    return rowHeight;
  }

  int width() {
    return edges[edges.length - 1];
  }

  boolean isOnBox(int x) {
    return x + grid.getHorizontalBar().getSelection() < edges[0];
  }

  /** Returns the column at a pixel, or -1. */
  int columnAt(int x) {
    int offset = x + grid.getHorizontalBar().getSelection();
    return IntStream.range(0, edges.length - 1)
        .filter(column -> offset >= edges[column] && offset < edges[column + 1])
        .findFirst()
        .orElse(-1);
  }

  Rectangle bounds(int row, int column) {
    return new Rectangle(
        edges[column] - grid.getHorizontalBar().getSelection(),
        (row - grid.getVerticalBar().getSelection() + 1) * rowHeight,
        edges[column + 1] - edges[column],
        rowHeight);
  }

  void paint(Pen pen, Rectangle area) {
    TableModel model = grid.model();
    Theme theme = pen.theme();
    int first = grid.getVerticalBar().getSelection();
    int end = Math.min(model.rowCount(), first + area.height / rowHeight);
    pen.box(0, 0, area.width, rowHeight, theme.shade(0.08));
    for (int row = first; row < end; row++) {
      int top = (row - first + 1) * rowHeight;
      int paper =
          row == grid.row() ? theme.tint(theme.accent(), 0.22) : theme.shade(row % 2 * 0.03);
      pen.box(0, top, area.width, rowHeight, paper);
      model.box(row).ifPresent(ticked -> box(pen, top, ticked));
    }
    for (int column = 0; column + 1 < edges.length; column++) {
      Rectangle strip = bounds(first - 1, column);
      if (strip.x < area.width && strip.x + strip.width > 0) {
        TableModel.Heading heading = model.headings().get(column);
        pen.box(
            strip.x + strip.width - 1.0, 0, 1, (end - first + 1.0) * rowHeight, theme.shade(0.12));
        cell(pen, strip, heading.title(), heading.numeric(), theme.shade(0.8));
        for (int row = first; row < end; row++) {
          int ink = theme.shade(model.isFaint(row) ? 0.45 : 1);
          cell(pen, bounds(row, column), model.text(row, column), heading.numeric(), ink);
        }
      }
    }
    if (grid.row() >= first && grid.row() < end && (grid.isFocusControl() || grid.isEditable())) {
      pen.frame(bounds(grid.row(), grid.column()), theme.accent(), grid.isEditable() ? 2 : 1);
    }
  }

  /** A number that does not fit is never cut, since what is left of it would be another number. */
  private static void cell(Pen pen, Rectangle box, String text, boolean right, int colour) {
    int room = box.width - PADDING - 2;
    String shown = text;
    if (pen.width(text) > room) {
      int kept = right ? 0 : Math.max(0, text.length() * room / pen.width(text) - 2);
      shown = text.substring(0, kept) + "…";
    }
    int x = right ? box.x + box.width - PADDING : box.x + PADDING;
    pen.text(shown, x, box.y, right ? 1 : 0, colour);
  }

  private void box(Pen pen, int top, boolean ticked) {
    int left = 7 - grid.getHorizontalBar().getSelection();
    int middle = top + rowHeight / 2;
    pen.box(left, middle - 6.0, 13, 13, ticked ? Palette.BLUE : pen.theme().paper());
    pen.frame(
        new Rectangle(left, middle - 6, 12, 12), ticked ? Palette.BLUE : pen.theme().shade(0.5), 1);
    if (ticked) {
      pen.stroke(0xFFFFFF, 2)
          .drawPolyline(new int[] {left + 3, middle, left + 6, middle + 3, left + 10, middle - 3});
    }
  }
}
