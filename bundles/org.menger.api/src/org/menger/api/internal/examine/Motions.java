package org.menger.api.internal.examine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Motion;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.part.Tracks;
import org.menger.api.internal.result.FittedMotion;
import org.menger.core.NoiseModel;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.sparse.track.ErrorLaw;
import org.menger.text.TextFormat;

/**
 * Takes the motion of smoothed tracks from working units to the user's, and tells the user of it.
 */
final class Motions implements Check {
  /** Errors that raise a variance by less than this are not worth a word. */
  private static final double SLIGHT = 1.5;

  static Optional<FittedMotion> inUserUnits(
      Problem problem, Partition partition, List<SolvedPart> parts) {
    double unit = partition.lengthUnit();
    int dimension = parts.get(0).part().dimension();
    return parts.stream()
        .flatMap(part -> part.smoothed().stream())
        .findFirst()
        .map(
            main -> {
              double[] velocities = Vectors.filled(problem.pointCount() * dimension, Double.NaN);
              for (SolvedPart part : parts) {
                part.smoothed()
                    .ifPresent(
                        own ->
                            Points.place(
                                own.motion().velocities(),
                                dimension,
                                part.mapped().points(),
                                velocities));
              }
              Vectors.scale(velocities, unit);
              ErrorLaw law = main.errors().law();
              double width =
                  (problem.isSignalStrength()
                      ? Calibrations.DECIBELS * partition.weightUnit()
                      : partition.noiseUnit(NoiseModel.ADDITIVE));
              return new FittedMotion(
                  dimension,
                  velocities,
                  main.motion().acceleration() * unit * unit,
                  main.motion().vertical() * unit * unit,
                  new Motion.Errors(
                      width(law.open(), width),
                      width(law.blocked(), width),
                      law.blockedShare(),
                      unit,
                      main.errors().correlation()));
            });
  }

  private static Motion.Width width(ErrorLaw.Width own, double unit) {
    return new Motion.Width(own.size() * unit, own.growth());
  }

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    if (result.motion().isPresent()) {
      found.accept(smoothed(result, result.motion().get()));
      breaks(result, examination).ifPresent(found);
    } else if (!result.options().smooth()
        && new Tracks(result.problem()).canBeSmoothed(result.options())) {
      found.accept(
          Finding.of(
                  FindingKind.SMOOTHING,
                  Severity.NOTE,
                  "Each time was placed by its own readings alone.")
              .withRemedies(
                  Remedy.of(
                      "A model of the motion is mostly more accurate",
                      Setting.of("smooth", true))));
    }
  }

  private static Finding smoothed(Result result, Motion motion) {
    double factor = Math.sqrt(motion.errors().correlation());
    return Finding.of(
            FindingKind.SMOOTHING,
            Severity.NOTE,
            "A model of the motion ties each track's times together, and the median speed is "
                + Lengths.text(
                    result, Statistics.quantile(result.problem().pointCount(), motion::speed, 0.5))
                + " a second."
                + (factor * factor < SLIGHT
                    ? ""
                    : " The errors of successive readings go together, which makes the positions about "
                        + TextFormat.figure(factor, 2)
                        + " times less sure. Error bars allow for that."))
        .with(Quantity.FACTOR, factor);
  }

  private static Optional<Finding> breaks(Result result, Examination examination) {
    List<String> labels = result.problem().labels();
    List<List<String>> gaps = new ArrayList<>();
    for (SolvedPart part : examination.parts()) {
      for (int[] ends : part.smoothed().map(own -> own.motion().breaks()).orElse(List.of())) {
        gaps.add(
            Arrays.stream(ends)
                .mapToObj(point -> labels.get(part.mapped().points()[point]))
                .toList());
      }
    }
    return Optional.of(
            Finding.of(
                    FindingKind.TRACK_BROKEN,
                    Severity.NOTE,
                    TextFormat.count(gaps.size(), "gap")
                        + (gaps.size() == 1 ? " is" : " are")
                        + " too long to bridge, so nothing is known of the way "
                        + TextFormat.list(
                            gaps.stream()
                                .map(ends -> "from " + ends.get(0) + " to " + ends.get(1))
                                .toList())
                        + ".")
                .about(gaps.stream().flatMap(List::stream).toList())
                .with(Quantity.COUNT, gaps.size()))
        .filter(finding -> !gaps.isEmpty());
  }
}
