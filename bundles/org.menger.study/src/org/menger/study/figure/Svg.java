package org.menger.study.figure;

import org.menger.text.TextFormat;

/** The few SVG shapes that our pictures need. All text is escaped. */
public final class Svg {
  /** The colour of text and frames. */
  public static final int INK = 0x333333;

  /** The colour of grid lines. */
  public static final int GRID = 0xE6E6E6;

  private final StringBuilder text = new StringBuilder();

  /** Which part of a text lies at its position. */
  public enum Anchor {
    START,

    MIDDLE,

    END
  }

  /** Begins a white picture of the given size in pixels. */
  public Svg(int width, int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='#' height='#' viewBox='0 0 # #'",
        width,
        height,
        width,
        height);
    add(" font-family='sans-serif' font-size='12'>\n");
    box(0, 0, width, height, 0xFFFFFF);
  }

  /** Draws a filled rectangle. */
  public void box(double left, double top, double width, double height, int colour) {
    add(
        "<rect x='#' y='#' width='#' height='#' fill='#'/>\n",
        left,
        top,
        width,
        height,
        hex(colour));
  }

  /** Draws a line. */
  public void line(double fromX, double fromY, double toX, double toY, int colour, double width) {
    add("<line x1='#' y1='#' x2='#' y2='#'", fromX, fromY, toX, toY);
    add(" stroke='#' stroke-width='#'/>\n", hex(colour), width);
  }

  /** Draws a line through points, leaving out those within a pixel of the last one drawn. */
  public void path(double[] xs, double[] ys, int colour) {
    add("<polyline stroke='#' stroke-width='1.5' fill='none' stroke-linejoin='round'", hex(colour));
    add(" points='");
    int last = 0;
    for (int at = 0; at < xs.length; at++) {
      if (at == 0 || Math.hypot(xs[at] - xs[last], ys[at] - ys[last]) >= 1) {
        add(at == 0 ? "#,#" : " #,#", xs[at], ys[at]);
        last = at;
      }
    }
    add("'/>\n");
  }

  /** Draws the lines and the numbers of two axes, and a title below them. */
  public void grid(PlotAxis across, PlotAxis upwards, String title) {
    double bottom = upwards.start();
    across.ticks(
        (number, x) -> {
          line(x, bottom + upwards.length(), x, bottom, GRID, 1);
          text(x, bottom + 16, number, Anchor.MIDDLE);
        });
    upwards.ticks(
        (number, y) -> {
          line(across.start(), y, across.start() + across.length(), y, GRID, 1);
          text(across.start() - 6, y + 4, number, Anchor.END);
        });
    text(across.start() + across.length() / 2, bottom + 38, title, Anchor.MIDDLE);
  }

  /** Draws a disc. */
  public void disc(double x, double y, double radius, int colour) {
    add("<circle cx='#' cy='#' r='#' fill='#'/>\n", x, y, radius, hex(colour));
  }

  /** Draws the outline of an ellipse, turned clockwise by an angle in radians. */
  public void ellipse(double x, double y, Ellipse shape, int colour) {
    add("<ellipse rx='#' ry='#' stroke='#' fill='none'", shape.major(), shape.minor(), hex(colour));
    add(" transform='translate(# #) rotate(#)'/>\n", x, y, Math.toDegrees(shape.angle()));
  }

  /** Draws a diamond. */
  public void diamond(double x, double y, double radius, int colour) {
    add("<path fill='#' stroke='#' d='M# #", hex(colour), hex(INK), x - radius, y);
    add("l# #l# #l# #z'/>\n", radius, -radius, radius, radius, -radius, radius);
  }

  /** Draws text that begins at x, with its baseline at y. */
  public void text(double x, double y, String content) {
    text(x, y, content, Anchor.START);
  }

  /** The same with another part of it at x. */
  public void text(double x, double y, String content, Anchor anchor) {
    add("<text x='#' y='#' fill='#'", x, y, hex(INK));
    add(" text-anchor='#'>#</text>\n", TextFormat.name(anchor), escaped(content));
  }

  /** Returns text that stays text, within an element or an attribute of SVG or HTML. */
  public static String escaped(String content) {
    return content
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }

  /** Returns the finished document. */
  public String finish() {
    return text + "</svg>\n";
  }

  /** Returns a colour as SVG and CSS write it. */
  public static String hex(int colour) {
    return "#" + Integer.toHexString(0x1000000 | colour).substring(1);
  }

  /** Adds markup, in which ' stands for a double quote and each # for the next value. */
  private void add(String markup, Object... values) {
    int next = 0;
    for (char letter : markup.replace('\'', '"').toCharArray()) {
      Object value = letter == '#' ? values[next++] : letter;
      text.append(value instanceof Double pixels ? Math.round(pixels * 10) / 10.0 : value);
    }
  }
}
