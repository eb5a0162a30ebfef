package org.menger.study.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Palette;
import org.menger.study.scene.Marks.Lines.Stroke;
import org.menger.text.TextFormat;

/** Makes the lines of tracks and their bands of error, for a solve and for a live feed alike. */
final class TrackMarks {
  private static final int MOST_NAMED = 4;

  /** A band shows beside the points if it is this share of the site wide on each side. */
  private static final double VISIBLE = 0.012;

  /** It is not enlarged until its widest place is more than so many times that. */
  private static final double WIDEST = 8;

  private final Scene.Dots dots;
  private final Legend legend;
  private final List<Stretch> stretches = new ArrayList<>();
  private int tracks;

  private record Stretch(int[] points, int colour) {}

  TrackMarks(Scene.Dots dots, Legend legend) {
    this.dots = dots;
    this.legend = legend;
  }

  /** Adds a track's points in the order of time. It is broken before each that passes a test. */
  void add(String name, int[] points, IntPredicate afterGap) {
    legend.explain(tracks < MOST_NAMED, Legend.Symbol.LINE, Palette.category(tracks), name);
    for (int from = 0, to = 1; to <= points.length; to++) {
      if (to == points.length || afterGap.test(points[to])) {
        stretches.add(new Stretch(Arrays.copyOfRange(points, from, to), Palette.category(tracks)));
        from = to;
      }
    }
    tracks++;
  }

  List<Marks.Lines> lines() {
    return stretches.stream()
        .map(
            own ->
                new Marks.Lines(
                    places(
                        IntStream.range(1, 2 * own.points.length - 1)
                            .map(end -> own.points[end / 2])),
                    own.colour,
                    1,
                    Stroke.TRACK))
        .toList();
  }

  /**
   * Returns the bands that hold each point's ellipse, enlarged by a round factor if they could not
   * be seen.
   */
  List<Marks.Band> bands(IntFunction<Ellipse> ellipse, double site) {
    List<double[]> radii =
        stretches.stream()
            .map(
                own ->
                    IntStream.of(own.points)
                        .mapToDouble(point -> ellipse.apply(point).major())
                        .toArray())
            .toList();
    double[] all =
        radii.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).sorted().toArray();
    double factor =
        all.length == 0
            ? 1
            : Ellipse.magnification(
                Math.max(all[all.length / 2], all[all.length - 1] / WIDEST), VISIBLE * site);
    legend.explain(
        true,
        Legend.Symbol.DISC,
        Palette.mix(0xFFFFFF, Palette.category(0), 110),
        "95% band" + (factor > 1 ? " × " + TextFormat.figure(factor) : ""));
    return IntStream.range(0, radii.size())
        .mapToObj(
            at ->
                new Marks.Band(
                    places(IntStream.of(stretches.get(at).points)),
                    DoubleStream.of(radii.get(at))
                        .map(radius -> Double.isFinite(radius) ? factor * radius : 0)
                        .toArray(),
                    stretches.get(at).colour))
        .toList();
  }

  private double[] places(IntStream points) {
    return points.boxed().flatMapToDouble(point -> Marks.place(dots.positions(), point)).toArray();
  }
}
