package org.menger.study.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.study.figure.Box;
import org.menger.study.figure.Cells;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Margins;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Picture;
import org.menger.study.figure.Ticks;
import org.menger.study.figure.Tones;
import org.menger.study.job.Picked;

/**
 * A square of coloured cells with a key beside it. The rows and columns of one or two selected
 * points are marked.
 */
public record HeatMap(Content content, List<String> selection) implements SquarePlot {
  /** A map that is fewer lines of text high names only its first and its last column. */
  private static final int ROOMY = 16;

  /** What a heat map shows. Rows and columns are those of the table, and not of its cells. */
  public interface Content {
    /** Returns the values. */
    Cells cells();

    /** Returns the colour of a cell that has a value. */
    int colour(int cellRow, int cellColumn, Tones tones);

    /** Returns the key. */
    Legend legend(Tones tones);

    /** Returns a row's name. */
    String name(int row);

    /** Returns the row of a point, or -1. */
    int rowOf(String label);

    /** Returns words on a cell's value, which may be NaN. */
    String describe(int row, int column, double value);

    /** Returns whether a row is named on the axes, if one in so many has room. */
    default boolean isNamed(int row, int every) {
      return row % every == 0;
    }

    /** Returns the label by which a row is selected. */
    default String label(int row) {
      return name(row);
    }
  }

  @Override
  public HeatMap marking(Picked picked) {
    return new HeatMap(content, picked.labels());
  }

  @Override
  public Box square(Medium medium, Box area) {
    return place(new Margins(medium, area, "", content.legend(medium.tones())), medium, area);
  }

  private Box place(Margins margins, Medium medium, Box area) {
    int names = nameWidth(medium, area);
    return margins.aroundSquare(names, Math.max(names, medium.line()));
  }

  private int nameWidth(Medium medium, Box area) {
    int widest =
        IntStream.range(0, content.cells().size())
            .map(content.cells()::firstRow)
            .mapToObj(content::name)
            .max(Comparator.comparingInt(String::length))
            .map(medium::width)
            .orElse(0);
    return area.height() < ROOMY * medium.line()
        ? 0
        : (int) Math.min(area.height() / 5, widest + 12.0);
  }

  @Override
  public void paint(Medium medium, Box area) {
    Tones tones = medium.tones();
    Margins margins = new Margins(medium, area, "", content.legend(tones));
    Box square = place(margins, medium, area);
    Cells cells = content.cells();
    if (cells.size() == 0) {
      return;
    }
    // Where cells are smaller than pixels, each pixel takes the last of them that has a value.
    int size = (int) Math.max(1, Math.min(square.width() * medium.density(), cells.size()));
    int[] colours = new int[size * size];
    Arrays.fill(colours, tones.shade(0.06));
    for (int at = 0; at < cells.values().length; at++) {
      int row = at / cells.size();
      int column = at % cells.size();
      if (!Double.isNaN(cells.values()[at])) {
        colours[row * size / cells.size() * size + column * size / cells.size()] =
            content.colour(row, column, tones);
      }
    }
    medium.pixels(colours, size, square);
    medium.frame(square.inset(-1, -1, -1, -1), tones.shade(0.55));
    names(medium, square, nameWidth(medium, area) - 5);
    margins.paint();
    int[] marked = selection.stream().limit(3).mapToInt(content::rowOf).sorted().toArray();
    if (medium.shows(Picture.Part.SELECTION)
        && marked.length > 0
        && marked.length <= 2
        && marked[0] >= 0) {
      double half = Math.max(2, square.width() / cells.size() / 2);
      medium.frame(
          new Box(
              square.left(),
              square.top() + middle(marked[marked.length - 1], square) - half,
              square.width(),
              2 * half),
          tones.ink());
      medium.frame(
          new Box(
              square.left() + middle(marked[0], square) - half,
              square.top(),
              2 * half,
              square.width()),
          tones.ink());
    }
  }

  private void names(Medium medium, Box square, int width) {
    int rows = content.cells().rows();
    int ink = medium.tones().ink();
    if (width < 0) {
      medium.text(
          medium.shortened(content.name(0), square.width() / 2 - 4),
          square.left(),
          square.bottom() + 1,
          0,
          ink);
      medium.text(
          medium.shortened(content.name(rows - 1), square.width() / 2 - 4),
          square.right(),
          square.bottom() + 1,
          1,
          ink);
      return;
    }
    double least = 0.75 * medium.line();
    int every =
        square.width() / rows >= least ? 1 : (int) Ticks.step(rows, square.width() / (2 * least));
    double last = -least;
    for (int row = 0; row < rows; row++) {
      double place = middle(row, square);
      if (content.isNamed(row, every) && place - last >= least) {
        String name = medium.shortened(content.name(row), width);
        double before = place - medium.line() / 2.0;
        medium.text(name, square.left() - 5, square.top() + before, 1, ink);
        medium.text(name, square.left() + before, square.bottom() + 5, 1, ink, Medium.Face.UPWARDS);
        medium.box(square.left() - 3, square.top() + place - 0.5, 3, 1, medium.tones().shade(0.55));
        medium.box(square.left() + place - 0.5, square.bottom(), 1, 3, medium.tones().shade(0.55));
        last = place;
      }
    }
  }

  @Override
  public Optional<Hit> at(Box square, double x, double y) {
    Cells cells = content.cells();
    if (cells.size() == 0) {
      return Optional.empty();
    }
    int down = (int) ((y - square.top()) * cells.size() / square.height());
    int across = (int) ((x - square.left()) * cells.size() / square.width());
    String one = content.label(cells.firstRow(down));
    String other = content.label(cells.firstRow(across));
    return Optional.of(
        new Hit(
            content.describe(cells.firstRow(down), cells.firstRow(across), cells.get(down, across)),
            one.equals(other) ? Picked.point(one) : Picked.pair(one, other)));
  }

  private double middle(int row, Box square) {
    return (content.cells().cellOf(row) + 0.5) * square.width() / content.cells().size();
  }
}
