package org.menger.api;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.internal.geometry.Points;

/** Builds small ranging problems: anchors A, B, C and so on, and tags with a range to each. */
final class Site {
  final Coordinates anchors;
  final ProblemBuilder builder = Problem.builder();

  Site(int dimension, double... positions) {
    anchors =
        new Coordinates(
            IntStream.range(0, positions.length / dimension)
                .mapToObj(at -> String.valueOf((char) ('A' + at)))
                .toList(),
            dimension,
            positions);
  }

  /** Adds a tag by its ranges. */
  Site tag(String label, double... ranges) {
    IntStream.range(0, ranges.length)
        .forEach(at -> builder.distance(label, anchors.labels().get(at), ranges[at]));
    return this;
  }

  /** Adds a tag by its ranges and their sigmas. */
  Site tag(String label, double[] ranges, double... sigmas) {
    builder.weightsAreInverseSigmas();
    IntStream.range(0, ranges.length)
        .forEach(
            at -> builder.distance(label, anchors.labels().get(at), ranges[at], 1 / sigmas[at]));
    return this;
  }

  /** Returns the true ranges from a place, with normal errors of a given size. */
  double[] ranges(double[] place, double noise, Random random) {
    return IntStream.range(0, anchors.size())
        .mapToDouble(
            at ->
                Math.sqrt(Points.squaredDistance(place, 0, anchors.toArray(), at, place.length))
                    + noise * random.nextGaussian())
        .toArray();
  }

  Problem problem() {
    return builder.build().withAnchors(anchors);
  }

  Result solve() {
    return Menger.solve(problem(), Options.defaults().withUncertainty(true));
  }

  static List<FindingKind> doubts(Result result) {
    return result.findings().stream()
        .filter(finding -> finding.severity() != Severity.NOTE)
        .map(Finding::kind)
        .toList();
  }

  static double figure(Result result, FindingKind kind, Quantity quantity) {
    return result.findings().stream()
        .filter(finding -> finding.kind() == kind)
        .findFirst()
        .orElseThrow()
        .figures()
        .get(quantity);
  }
}
