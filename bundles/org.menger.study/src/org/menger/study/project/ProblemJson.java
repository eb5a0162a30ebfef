package org.menger.study.project;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.menger.core.Measurement;
import org.menger.core.Measurement.Repeats;
import org.menger.core.MeasurementKind;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.Track;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.sampling.ProblemPairs;
import org.menger.io.site.Positions;
import org.menger.study.json.Json;
import org.menger.study.site.Moments;

/** A problem in a project file. What format 1 lacks may be absent. */
record ProblemJson(Attachments attachments) {
  Json write(Problem problem) {
    Network pairs = ProblemPairs.of(problem);
    int count = problem.pairCount();
    int repeated =
        IntStream.range(0, count).anyMatch(pair -> problem.repeatCount(pair) > 1) ? count : 0;
    int[] counts = IntStream.range(0, repeated).map(problem::repeatCount).toArray();
    double[] spreads = IntStream.range(0, repeated).mapToDouble(problem::repeatSpread).toArray();
    int[] clocks = IntStream.range(0, count).map(at -> problem.measurement(at).clock()).toArray();
    Optional<Positions> anchors =
        problem.knownPositions().map(known -> new Positions(known, false, Optional.empty()));
    return Json.object()
        .with("labels", attachments.addLabels(problem.labels()))
        .with("first", attachments.add(pairs.firstPoints()))
        .with("second", attachments.add(pairs.secondPoints()))
        .with("lower", attachments.add(pairs.lower()))
        .with("upper", attachments.add(pairs.upper()))
        .with("weight", attachments.add(pairs.weights()))
        .with("sigmas", problem.hasSigmas())
        .with("noisyBounds", problem.hasNoisyBounds())
        .with("anchors", anchors.map(attachments::write))
        .with(
            "ranging",
            Json.object()
                .with("repeatCounts", attachments.add(counts))
                .with("repeatSpreads", attachments.add(spreads))
                .with("clocks", attachments.add(clocks))
                .with("signalStrength", problem.isSignalStrength())
                .with("unit", problem.unit().orElse(""))
                .withAll("tracks", problem.tracks(), this::write));
  }

  Problem read(Json json) {
    ProblemBuilder builder =
        json.flag("sigmas") ? Problem.builder().weightsAreInverseSigmas() : Problem.builder();
    attachments.labels(json, "labels").forEach(builder::point);
    int[] first = attachments.ints(json, "first");
    int[] second = attachments.ints(json, "second");
    double[] lower = attachments.doubles(json, "lower");
    double[] upper = attachments.doubles(json, "upper");
    double[] weight = attachments.doubles(json, "weight");
    boolean ranged = json.has("ranging");
    Json ranging = json.optional("ranging").orElse(Json.object());
    int[] clocks = ranging.has("clocks") ? attachments.ints(ranging, "clocks") : new int[0];
    int[] counts = ranged ? attachments.ints(ranging, "repeatCounts") : new int[0];
    double[] spreads = ranged ? attachments.doubles(ranging, "repeatSpreads") : new double[0];
    if (IntStream.of(clocks.length, counts.length)
            .anyMatch(size -> size != 0 && size != first.length)
        || counts.length != spreads.length) {
      throw new IllegalStateException("The repeats or the clocks are not of this problem.");
    }
    boolean strengths = ranged && ranging.flag("signalStrength");
    MeasurementKind usual = strengths ? MeasurementKind.SIGNAL_STRENGTH : MeasurementKind.DISTANCE;
    IntFunction<Measurement> measurement =
        at -> {
          int clock = clocks.length == 0 ? Measurement.NO_CLOCK : clocks[at];
          MeasurementKind kind = clock == Measurement.NO_CLOCK ? usual : MeasurementKind.ARRIVAL;
          Repeats repeats =
              counts.length == 0 ? Repeats.NONE : new Repeats(counts[at], spreads[at]);
          return new Measurement(
              kind, first[at], second[at], lower[at], upper[at], weight[at], repeats, clock);
        };
    Problem problem = builder.build().withMeasurements(first.length, measurement);
    problem = problem.withNoisyBounds(json.has("noisyBounds") && json.flag("noisyBounds"));
    if (ranged) {
      problem =
          problem.withUnit(ranging.string("unit")).withTracks(ranging.all("tracks", this::track));
    }
    return json.has("anchors")
        ? problem.withKnownPositions(attachments.positions(json.child("anchors")).known())
        : problem;
  }

  private Track track(Json json) {
    List<String> labels = attachments.labels(json, "labels");
    return new Track(json.string("name"), labels, attachments.doubles(json, "times"));
  }

  private Json write(Track track) {
    return Json.object()
        .with("name", track.name())
        .with("labels", attachments.addLabels(track.labels()))
        .with("times", attachments.add(Moments.timesOf(track)));
  }
}
