package org.menger.study.figure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Paints a diagram of lines and discs on one pair of axes as SVG. */
public final class SvgDiagram {
  private static final int LEFT = 80;
  private static final int TOP = 40;
  private static final int SIDE = 520;
  private static final int KEY = 150;

  /** Of the discs within one square of so many pixels, one is drawn. */
  private static final int CELL = 2;

  private SvgDiagram() {}

  /** Returns the picture, with a caption at its upper right. */
  public static String of(Diagram diagram, String caption, boolean logarithmic) {
    List<Diagram.Curve> curves = diagram.curves();
    PlotAxis across =
        PlotAxis.around(curves.stream().map(Diagram.Curve::xs), logarithmic, LEFT, SIDE);
    PlotAxis down =
        PlotAxis.around(curves.stream().map(Diagram.Curve::ys), logarithmic, TOP + SIDE, -SIDE);
    Svg svg = new Svg(LEFT + SIDE + (diagram.keyed() ? KEY : 30), TOP + SIDE + 56);
    svg.grid(across, down, diagram.across());
    svg.text(LEFT - 60, TOP - 16, diagram.upwards().get(0));
    svg.text(LEFT + SIDE, TOP - 16, caption, Svg.Anchor.END);
    for (int index = 0; index < curves.size(); index++) {
      Diagram.Curve curve = curves.get(index);
      double[] xs = Arrays.stream(curve.xs()).map(across::pixel).toArray();
      double[] ys = Arrays.stream(curve.ys()).map(down::pixel).toArray();
      if (curve.stroke() != Diagram.Stroke.NONE) {
        svg.path(xs, ys, curve.colour());
      }
      BitSet drawn = new BitSet();
      for (int at = 0; at < xs.length && curve.dot() > 0; at++) {
        int cell = (int) xs[at] / CELL * SIDE + (int) ys[at] / CELL;
        if (!drawn.get(cell)) {
          svg.disc(xs[at], ys[at], curve.dot(), curve.colour());
        }
        drawn.set(cell);
      }
      if (diagram.keyed()) {
        svg.disc(LEFT + SIDE + 30, TOP + 10 + 22.0 * index, 4, curve.colour());
        svg.text(LEFT + SIDE + 42, TOP + 14 + 22.0 * index, curve.name());
      }
    }
    return svg.finish();
  }
}
