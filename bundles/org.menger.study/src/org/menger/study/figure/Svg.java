package org.menger.study.figure;

import java.util.Base64;

/** Paints as SVG. Text stays text, and is escaped. Pixels are embedded as PNG. */
public final class Svg extends Printed {
  private final StringBuilder text = new StringBuilder();

  private Svg(Plate plate) {
    super(plate);
  }

  static String of(Picture picture, Plate plate) {
    Svg svg = new Svg(plate);
    svg.add("<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'");
    svg.add(
        " width='#mm' height='#mm'",
        plate.width() * 25.4 / Plate.INCH,
        plate.height() * 25.4 / Plate.INCH);
    svg.add(" viewBox='0 0 # #' stroke-linejoin='round'", plate.width(), plate.height());
    svg.add(
        " font-family='#, sans-serif' font-size='#'>\n",
        String.join(", ", FONTS),
        size(Face.PLAIN));
    svg.print(picture);
    return svg.text + "</svg>\n";
  }

  @Override
  public void text(String content, double x, double y, double share, int colour, Face face) {
    if (content.isBlank()) {
      return;
    }
    if (face == Face.UPWARDS) {
      add("<text transform='translate(# #) rotate(-90)'", x + ASCENT, y);
    } else {
      add("<text x='#' y='#'", x, y + ASCENT);
    }
    add(face == Face.BOLD ? " font-weight='bold'" : "");
    add(face == Face.SMALL ? " font-size='#'" : "", size(face));
    add(share > 0 ? " text-anchor='#'" : "", share < 1 ? "middle" : "end");
    add("#>#</text>\n", paint("fill", colour), escaped(content));
  }

  @Override
  public void box(double left, double top, double width, double height, int colour) {
    add(
        "<rect x='#' y='#' width='#' height='#'#/>\n",
        left,
        top,
        width,
        height,
        paint("fill", colour));
  }

  @Override
  public void path(int colour, double width, Dash dash, double... corners) {
    points("<polyline fill='none'", corners);
    stroke(colour, width, dash);
  }

  @Override
  public void segment(int colour, double width, Dash dash, double... ends) {
    add("<line x1='#' y1='#' x2='#' y2='#'", ends[0], ends[1], ends[2], ends[3]);
    stroke(colour, width, dash);
  }

  private void stroke(int colour, double width, Dash dash) {
    float[] pattern = dash.pattern(width);
    add(dash == Dash.SOLID ? "" : " stroke-dasharray='# #'", pattern[0], pattern[1]);
    add("# stroke-width='#'/>\n", paint("stroke", colour), width);
  }

  @Override
  public void polygon(int colour, double... corners) {
    points("<polygon", corners);
    add("##/>\n", paint("fill", colour), paint("stroke", tones().ink()));
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    add("<circle cx='#' cy='#' r='#'#/>\n", x, y, radius, paint("fill", colour));
  }

  @Override
  public void ellipse(double x, double y, Ellipse shape, int colour, double width) {
    add(
        "<ellipse rx='#' ry='#' fill='none'# stroke-width='#'",
        shape.major(),
        shape.minor(),
        paint("stroke", colour),
        width);
    add(" transform='translate(# #) rotate(#)'/>\n", x, y, -Math.toDegrees(shape.angle()));
  }

  /** Viewers blur what they enlarge, so coarse pixels are repeated here. */
  @Override
  public void pixels(int[] colours, int columns, Box target) {
    int times = (int) Math.max(1, density() * target.width() / columns);
    byte[] png =
        PngFile.of(
            times * columns,
            times * (colours.length / columns),
            density(),
            (column, row) -> colours[row / times * columns + column / times] ^ 0xFF000000);
    add(
        "<image x='#' y='#' width='#' height='#'",
        target.left(),
        target.top(),
        target.width(),
        target.height());
    add(
        " preserveAspectRatio='none' xlink:href='data:image/png;base64,#'/>\n",
        Base64.getEncoder().encodeToString(png));
  }

  /** A clip is named by its place, so that several pictures can stand in one page. */
  @Override
  public void within(Box box, Runnable painting) {
    String name = "clip" + Integer.toHexString(box.toString().hashCode());
    add("<clipPath id='#'>", name);
    box(box.left(), box.top(), box.width(), box.height(), 0);
    add("</clipPath><g clip-path='url(#)'>\n", "#" + name);
    painting.run();
    add("</g>\n");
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

  /** Returns a colour, without its transparency, as SVG and CSS write it. */
  public static String hex(int colour) {
    return "#" + Integer.toHexString(0x1000000 | colour & 0xFFFFFF).substring(1);
  }

  private static String paint(String role, int colour) {
    double opacity = Math.round(Palette.opacity(colour) / 2.55) / 100.0;
    return " "
        + role
        + "=\""
        + hex(colour)
        + (opacity < 1 ? "\" " + role + "-opacity=\"" + opacity : "")
        + "\"";
  }

  private void points(String element, double[] corners) {
    add(element + " points='");
    for (int at = 0; at < corners.length; at += 2) {
      add(at == 0 ? "#,#" : " #,#", corners[at], corners[at + 1]);
    }
    add("'");
  }

  /** Adds markup, in which ' stands for a double quote and each # for the next value. */
  private void add(String markup, Object... values) {
    int next = 0;
    for (char letter : markup.replace('\'', '"').toCharArray()) {
      Object value = letter == '#' ? values[next++] : letter;
      text.append(value instanceof Double units ? Math.round(units * 100) / 100.0 : value);
    }
  }
}
