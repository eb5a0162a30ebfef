package org.menger.study.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.figure.Diagram.Stroke;
import org.menger.study.figure.Legend.Symbol;

/** Paints a diagram. Points that would add nothing to their neighbours are left out. */
final class DiagramPainter {
  private DiagramPainter() {}

  static void paint(Diagram diagram, Medium medium, Box area) {
    Legend legend = new Legend("");
    for (Curve curve : diagram.curves()) {
      legend.explain(
          diagram.keyed() && finite(curve).findAny().isPresent(),
          symbol(curve),
          curve.colour(),
          curve.name());
    }
    Margins margins = new Margins(medium, area, diagram.title(), legend);
    Box rows = margins.around(0.5).inset(0, 3, 0, 2.0 * medium.line() + 2);
    List<PlotAxis> upwards =
        IntStream.range(0, diagram.upwards().size())
            .mapToObj(
                axis ->
                    PlotAxis.around(
                        range(diagram, axis), diagram.logarithmic(), rows.bottom(), -rows.height()))
            .toList();
    IntToDoubleFunction room = axis -> upwards.get(axis).widest(medium) + medium.line() + 7;
    double right =
        upwards.size() > 1
            ? room.applyAsDouble(1)
            : medium.line() * (diagram.logarithmic() ? 1.5 : 0.4);
    Box plot = rows.inset(room.applyAsDouble(0), 0, right, 0);
    PlotAxis across =
        PlotAxis.around(
            diagram.curves().stream().flatMapToDouble(DiagramPainter::places),
            diagram.logarithmic(),
            plot.left(),
            plot.width());
    across.grid(medium, plot);
    upwards.get(0).grid(medium, plot);
    medium.frame(plot, medium.tones().shade(0.55));
    across.below(medium, plot.bottom(), diagram.across());
    for (int axis = 0; axis < upwards.size(); axis++) {
      upwards
          .get(axis)
          .beside(
              medium,
              axis == 0 ? plot.left() : plot.right(),
              2 * axis - 1,
              diagram.upwards().get(axis));
    }
    diagram.curves().forEach(curve -> curve(curve, medium, across, upwards.get(curve.axis())));
    margins.paint();
  }

  /**
   * An axis that would end just short of zero goes on to it, or its lowest values would look like
   * none.
   */
  private static DoubleStream range(Diagram diagram, int axis) {
    double[] values =
        diagram.curves().stream()
            .filter(curve -> curve.axis() == axis)
            .flatMapToDouble(DiagramPainter::heights)
            .filter(Double::isFinite)
            .toArray();
    DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
    boolean near = !diagram.logarithmic() && all.getMin() < all.getMax() / 3;
    return DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(near ? 0 : Double.NaN));
  }

  private static void curve(Curve curve, Medium medium, PlotAxis across, PlotAxis upwards) {
    DoubleStream.Builder line = DoubleStream.builder();
    double half = Math.abs(across.pixel(spacing(curve)) - across.pixel(0)) * 0.42;
    double[] last = {Double.NaN, Double.NaN};
    Set<Long> taken = new HashSet<>();
    List<double[]> discs = new ArrayList<>();
    for (int at : finite(curve).toArray()) {
      double x = across.pixel(curve.xs()[at]);
      double y = upwards.pixel(curve.ys()[at]);
      if (curve.stroke() == Stroke.BARS) {
        medium.box(
            x - half,
            Math.min(y, upwards.pixel(0)),
            2 * half,
            Math.abs(y - upwards.pixel(0)),
            curve.colour());
      } else if (Double.isFinite(x + y)) {
        if (curve.stroke() != Stroke.NONE && !(Math.abs(x - last[0]) + Math.abs(y - last[1]) < 1)) {
          last = new double[] {x, y};
          line.add(x).add(y);
        }
        // The factor spreads the cells over the hash table.
        if (curve.dot() > 0 && taken.add((long) (x / 1.5) * 100_003 + (long) (y / 1.5))) {
          discs.add(new double[] {x, y});
        }
      }
    }
    double[] corners = line.build().toArray();
    if (corners.length > 2) {
      medium.path(curve.colour(), 1.6, symbol(curve).dash(), corners);
    }
    discs.forEach(place -> medium.disc(place[0], place[1], curve.dot(), curve.colour()));
  }

  private static Symbol symbol(Curve curve) {
    return switch (curve.stroke()) {
      case LINE -> Symbol.LINE;
      case DASHES -> Symbol.DASHES;
      case DOTS -> Symbol.DOTS;
      case NONE -> Symbol.DISC;
      case BARS -> Symbol.SQUARE;
    };
  }

  private static IntStream finite(Curve curve) {
    return IntStream.range(0, curve.xs().length)
        .filter(at -> Double.isFinite(curve.xs()[at] + curve.ys()[at]));
  }

  /** Bars stand on zero. */
  private static DoubleStream heights(Curve curve) {
    return DoubleStream.concat(
        finite(curve).mapToDouble(at -> curve.ys()[at]),
        DoubleStream.of(curve.stroke() == Stroke.BARS ? 0 : Double.NaN));
  }

  private static DoubleStream places(Curve curve) {
    DoubleStream xs = finite(curve).mapToDouble(at -> curve.xs()[at]);
    return curve.stroke() == Stroke.BARS
        ? xs.flatMap(x -> DoubleStream.of(x - spacing(curve) / 2, x + spacing(curve) / 2))
        : xs;
  }

  /** Bars are evenly spaced. */
  private static double spacing(Curve curve) {
    return curve.xs().length > 1 ? curve.xs()[1] - curve.xs()[0] : 1;
  }
}
