package org.menger.study.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Gives a picture's title and its key places of their own, so that they cover nothing. The key
 * stands at the right or below, whichever leaves the content larger.
 */
public final class Margins {
  private static final int EDGE = 6;
  private static final int GAP = 10;
  private static final int SYMBOL = 21;

  /** The least width of a scale of colours, in lines of text. */
  private static final int SCALE = 6;

  private final Medium medium;
  private final List<String> title = new ArrayList<>();
  private final List<Item> items = new ArrayList<>();
  private Box area;
  private Box content;
  private boolean beside;

  /** Something in the key, which can paint itself into a box. */
  private record Item(double width, double height, Consumer<Box> painter) {}

  /** Takes what is to stand around a picture in an area. The title may be empty. */
  public Margins(Medium medium, Box whole, String heading, Legend legend) {
    this.medium = medium;
    area = whole.inset(EDGE, EDGE, EDGE, EDGE);
    for (String word :
        medium.shows(Picture.Part.TITLE) && !heading.isEmpty()
            ? heading.split(" ")
            : new String[0]) {
      int last = title.size() - 1;
      if (last >= 0
          && medium.width(title.get(last) + " " + word, Medium.Face.BOLD) <= area.width()) {
        title.set(last, title.get(last) + " " + word);
      } else {
        title.add(word);
      }
    }
    if (medium.shows(Picture.Part.KEY)) {
      legend.entries().forEach(this::add);
      legend.scales().forEach(this::add);
    }
  }

  /** Adds a bar of a round length, from the units to a length as they are when it is painted. */
  public Margins withBar(DoubleSupplier scale, String unit) {
    items.add(
        new Item(
            SCALE * medium.line(),
            medium.line() + 12.0,
            box -> {
              double length = Ticks.step(0.4 * box.width() / scale.getAsDouble(), 1);
              medium.text(
                  Ticks.text(length, length) + unit,
                  box.left(),
                  box.top() + 6,
                  0,
                  medium.tones().ink());
              medium.box(
                  box.left(),
                  box.bottom() - 5,
                  length * scale.getAsDouble(),
                  2.5,
                  medium.tones().ink());
            }));
    return this;
  }

  /**
   * Places everything around content whose height is a share of its width, and returns the room for
   * that.
   */
  public Box around(double aspect) {
    Box rest = area.inset(0, title.isEmpty() ? 0 : title.size() * medium.line() + EDGE, 0, 0);
    Box narrower =
        rest.inset(0, 0, items.stream().mapToDouble(item -> item.width + GAP).max().orElse(0), 0);
    Box lower = rest.inset(0, 0, 0, items.isEmpty() ? 0 : extent(flow(0, 0, rest.width())) + EDGE);
    ToDoubleFunction<Box> size = box -> Math.min(box.width(), box.height() / aspect);
    // A column is easier to read than rows, and is worth a little room.
    beside =
        aspect > Double.MIN_NORMAL
            && 1.1 * size.applyAsDouble(narrower) >= size.applyAsDouble(lower)
            && (extent(flow(0, 0, 0)) <= rest.height() || 2 * lower.height() < rest.height());
    content = beside ? narrower : lower;
    return content;
  }

  /** The same with the key below, whatever the content. */
  public Box above() {
    return around(Double.MIN_NORMAL);
  }

  /**
   * The same for a square with margins at its left and below it. The key stays next to it. Returns
   * the square.
   */
  public Box aroundSquare(double left, double below) {
    Box room = around(1);
    double side = Math.max(1, Math.floor(Math.min(room.width() - left, room.height() - below)));
    double spare = Math.max(0, Math.floor((room.width() - left - side) / 2));
    content = new Box(room.left() + spare, room.top(), left + side, side + below);
    return new Box(content.left() + left, content.top(), side, side);
  }

  /** Paints the title and the key. */
  public void paint() {
    for (int row = 0; row < title.size(); row++) {
      medium.text(
          title.get(row),
          area.left(),
          area.top() + row * medium.line(),
          0,
          medium.tones().ink(),
          Medium.Face.BOLD);
    }
    List<Box> places =
        beside
            ? flow(content.right() + GAP, content.top(), 0)
            : flow(area.left(), content.bottom() + EDGE, area.width());
    IntStream.range(0, items.size()).forEach(at -> items.get(at).painter.accept(places.get(at)));
  }

  /** Lays the items in rows of a width. */
  private List<Box> flow(double left, double top, double width) {
    List<Box> places = new ArrayList<>();
    double x = 0;
    double y = top;
    for (Item item : items) {
      if (x > 0 && x + item.width > width) {
        x = 0;
        y = extent(places);
      }
      places.add(new Box(left + x, y, item.width, item.height));
      x += item.width + 1.5 * GAP;
    }
    return places;
  }

  private static double extent(List<Box> places) {
    return places.stream().mapToDouble(Box::bottom).max().orElse(0);
  }

  private void add(Legend.Entry entry) {
    String meaning =
        medium.shortened(entry.meaning(), Math.min(area.width() - SYMBOL, 16.0 * medium.line()));
    items.add(
        new Item(
            SYMBOL + medium.width(meaning),
            medium.line() + 2.0,
            box -> {
              entry
                  .symbol()
                  .draw(medium, box.left() + 8, box.top() + medium.line() / 2.0, 5, entry.colour());
              medium.text(meaning, box.left() + SYMBOL, box.top(), 0, medium.tones().ink());
            }));
  }

  private void add(ColourScale scale) {
    int line = medium.line();
    int ink = medium.tones().ink();
    String name = medium.shortened(scale.title(), 16.0 * line);
    int width =
        Math.max(
            SCALE * line,
            Math.max(medium.width(name), medium.width(scale.start() + "  " + scale.end())));
    items.add(
        new Item(
            width,
            3.0 * line + 3,
            box -> {
              medium.text(name, box.left(), box.top() + 4, 0, ink);
              int[] colours = scale.colours().stream().mapToInt(Integer::intValue).toArray();
              medium.pixels(
                  colours,
                  colours.length,
                  new Box(box.left(), box.top() + line + 5, width, line - 6.0));
              medium.text(scale.start(), box.left(), box.bottom() - line - 3, 0, ink);
              medium.text(scale.end(), box.right(), box.bottom() - line - 3, 1, ink);
            }));
  }
}
