package org.menger.study.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.api.LiveFix;
import org.menger.core.Coordinates;
import org.menger.io.site.DeviceLabels;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Shapes;
import org.menger.text.TextFormat;

/**
 * The latest fixes of a file that is being followed.
 *
 * @param tags each tag's fixes in the order of time, of which there is at least one
 */
public record Trails(List<List<LiveFix>> tags) {
  /** A pause of so many usual steps breaks a trail. */
  private static final double GAP = 50;

  /** The arm of the cross on a latest fix, as a share of the site's diagonal. */
  private static final double CROSS = 0.03;

  /** Returns their scene over a floor. Each tag's latest fix is named, with its error bars. */
  Scene over(Optional<Floor> floor, Offer offer, Legend legend) {
    List<LiveFix> fixes = tags.stream().flatMap(List::stream).toList();
    int dimension = fixes.isEmpty() ? 2 : fixes.get(0).position().length;
    List<String> labels =
        fixes.stream().map(fix -> DeviceLabels.label(fix.tag(), fix.label())).toList();
    double[] values =
        fixes.stream().map(LiveFix::position).flatMapToDouble(Arrays::stream).toArray();
    int[] colours = new int[fixes.size()];
    Scene.Dots dots =
        Scene.Dots.of(
            new Coordinates(labels, dimension, values),
            colours,
            point -> describe(fixes.get(point), legend.unit()));
    TrackMarks tracks = new TrackMarks(dots, legend);
    Map<Integer, String> captions = new HashMap<>();
    for (int tag = 0, from = 0; tag < tags.size(); from += tags.get(tag++).size()) {
      int to = from + tags.get(tag).size();
      LiveFix last = fixes.get(to - 1);
      double longest = GAP * (last.time() - fixes.get(from).time()) / (to - from);
      Arrays.fill(colours, from, to, Palette.category(tag));
      tracks.add(
          last.tag(),
          IntStream.range(from, to).toArray(),
          point -> Math.abs(fixes.get(point).time() - fixes.get(point - 1).time()) > longest);
      captions.put(to - 1, last.tag() + "  " + describe(last, legend.unit()));
    }
    int[] doubtful =
        IntStream.range(0, fixes.size())
            .filter(point -> fixes.get(point).status() != LiveFix.Status.OK)
            .toArray();
    legend.explain(doubtful.length > 0, Legend.Symbol.RING, Palette.PURPLE, "weak or ambiguous");
    double[] frame =
        DoubleStream.concat(
                DoubleStream.of(dots.positions()),
                floor.stream().flatMapToDouble(own -> DoubleStream.of(own.frame())))
            .toArray();
    List<Marks.Band> bands =
        offer.shows(Look.Layer.BAND, !fixes.isEmpty(), true)
            ? tracks.bands(point -> ellipse(fixes.get(point)), Shapes.diagonal(frame))
            : List.of();
    Marks marks =
        new Marks(
            Stream.concat(
                    tracks.lines().stream(), Stream.of(crosses(dots, captions.keySet(), frame)))
                .toList(),
            bands,
            new double[0],
            new double[0],
            new int[0],
            doubtful,
            List.of(),
            captions,
            point -> List.of());
    String latest =
        fixes.stream()
            .max(Comparator.comparingDouble(LiveFix::time))
            .map(fix -> "Live, at " + fix.label())
            .orElse("Live: waiting for readings…");
    return new Scene(
        latest,
        Scene.axes("x", "y", legend.unit()),
        dots,
        false,
        frame,
        Scene.Body.DOTS,
        marks,
        floor,
        legend);
  }

  /** Marks where the tags are now, which a trail that has gone round twice does not show. */
  private static Marks.Lines crosses(Scene.Dots dots, Set<Integer> latest, double[] frame) {
    double arm = CROSS * Shapes.diagonal(frame);
    DoubleStream.Builder ends = DoubleStream.builder();
    for (int point : latest) {
      double[] at = Arrays.copyOfRange(dots.positions(), 3 * point, 3 * point + 3);
      DoubleStream.of(at[0] - arm, at[1], at[2], at[0] + arm, at[1], at[2]).forEach(ends);
      DoubleStream.of(at[0], at[1] - arm, at[2], at[0], at[1] + arm, at[2]).forEach(ends);
    }
    return new Marks.Lines(ends.build().toArray(), Palette.VERMILION, 3, Marks.Lines.Stroke.SOLID);
  }

  private static Ellipse ellipse(LiveFix fix) {
    return Ellipse.of(fix.covariance(0, 0), fix.covariance(1, 1), fix.covariance(0, 1), 1);
  }

  private static String describe(LiveFix fix, String unit) {
    return errors(fix.covariance(0, 0) + fix.covariance(1, 1), fix.covariance(2, 2), unit);
  }

  /** Returns the words for a horizontal and a vertical variance. A known height has none. */
  public static String errors(double across, double upwards, String unit) {
    String level = TextFormat.figure(Math.sqrt(across), 2) + unit;
    return upwards > 0
        ? "±"
            + level
            + " horizontal, ±"
            + TextFormat.figure(Math.sqrt(upwards), 2)
            + unit
            + " vertical"
        : "±" + level;
  }
}
