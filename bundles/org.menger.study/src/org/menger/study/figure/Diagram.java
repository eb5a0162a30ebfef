package org.menger.study.figure;

import java.util.List;

/**
 * Values against values.
 *
 * @param across the title of the axis below
 * @param upwards the title of the axis on the left, and of any on the right
 * @param curves what is drawn, the lowest first
 * @param keyed whether a key names the curves
 * @param title what stands above it; empty for nothing
 * @param logarithmic whether powers of ten are evenly spaced on all axes
 */
public record Diagram(
    String across,
    List<String> upwards,
    List<Curve> curves,
    boolean keyed,
    String title,
    boolean logarithmic)
    implements Picture {
  /** Bare axes. */
  public static final Diagram EMPTY = of("", "", false);

  /** How a curve's points are drawn. */
  public enum Stroke {
    LINE,
    DASHES,
    DOTS,
    NONE,
    BARS
  }

  /**
   * One series of points. Those that are not finite are left out.
   *
   * @param colour as 0xRRGGBB
   * @param stroke what joins the points
   * @param dot the radius of the disc on each, in pixels; 0 for none
   * @param axis 0 for the axis on the left, and 1 for that on the right
   * @param xs the values across
   * @param ys the values upwards
   */
  public record Curve(
      String name, int colour, Stroke stroke, int dot, int axis, double[] xs, double[] ys) {
    /** Returns a curve on the left axis, without discs. */
    public static Curve of(String name, int colour, Stroke stroke, double[] xs, double[] ys) {
      return new Curve(name, colour, stroke, 0, 0, xs, ys);
    }

    /**
     * Returns one of many lines, by its place among them. Where colours repeat, the stroke differs.
     */
    public static Curve among(int index, String name, double[] xs, double[] ys) {
      List<Stroke> strokes = List.of(Stroke.LINE, Stroke.DASHES, Stroke.DOTS);
      return of(
          name,
          Palette.category(index),
          strokes.get(index / Palette.CATEGORY_COUNT % strokes.size()),
          xs,
          ys);
    }

    /** Returns it with discs of a radius. */
    public Curve dotted(int radius) {
      return new Curve(name, colour, stroke, radius, axis, xs, ys);
    }

    /** Returns it on the right axis. */
    public Curve onTheRight() {
      return new Curve(name, colour, stroke, dot, 1, xs, ys);
    }
  }

  /** Makes a diagram with even axes and no title. */
  public Diagram(String across, List<String> upwards, List<Curve> curves, boolean keyed) {
    this(across, upwards, curves, keyed, "", false);
  }

  /** Returns it with a title. */
  public Diagram titled(String words) {
    return new Diagram(across, upwards, curves, keyed, words, logarithmic);
  }

  @Override
  public void paint(Medium medium, Box area) {
    DiagramPainter.paint(this, medium, area);
  }

  /** Returns a diagram with one axis upwards. */
  public static Diagram of(String across, String upwards, boolean keyed, Curve... curves) {
    return new Diagram(across, List.of(upwards), List.of(curves), keyed);
  }
}
