package org.menger.api.internal.examine;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.core.Problem;
import org.menger.core.internal.linear.Vectors;
import org.menger.text.TextFormat;

/** Names three distances that no layout in any dimension can meet. */
final class BrokenTriangle {
  /** Smaller excesses are ordinary noise. */
  private static final double EXCESS = 1.1;

  private BrokenTriangle() {}

  /** Returns a finding on the most broken triangle of plain distances that has a pair as a side. */
  static Optional<Finding> through(Problem problem, int side) {
    int[] ends = {problem.first(side), problem.second(side)};
    double[][] toEnd = {
      Vectors.filled(problem.pointCount(), Double.NaN),
      Vectors.filled(problem.pointCount(), Double.NaN)
    };
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      int first = problem.first(pair);
      int second = problem.second(pair);
      for (int end = 0; end < 2; end++) {
        if ((first == ends[end] || second == ends[end])
            && problem.upper(pair) <= problem.lower(pair)) {
          toEnd[end][first + second - ends[end]] = problem.lower(pair);
        }
      }
    }
    double direct = toEnd[0][ends[1]];
    double[] excess = new double[problem.pointCount()];
    for (int third = 0; third < excess.length; third++) {
      double longest = Math.max(direct, Math.max(toEnd[0][third], toEnd[1][third]));
      double ratio = longest / (direct + toEnd[0][third] + toEnd[1][third] - longest);
      excess[third] = Double.isNaN(ratio) ? 0 : ratio;
    }
    int third = Vectors.indexOfLargest(excess);
    if (excess[third] <= EXCESS) {
      return Optional.empty();
    }
    List<String> corners =
        IntStream.of(ends[0], ends[1], third).mapToObj(problem.labels()::get).toList();
    return Optional.of(
        Finding.of(
                FindingKind.BROKEN_TRIANGLE,
                Severity.WARNING,
                "The distances among "
                    + TextFormat.list(corners)
                    + " are "
                    + TextFormat.list(
                        DoubleStream.of(direct, toEnd[0][third], toEnd[1][third])
                            .mapToObj(value -> TextFormat.figure(value, 4))
                            .toList())
                    + Lengths.unit(problem)
                    + ", which break the triangle inequality: no layout can meet all three.")
            .about(corners)
            .withRemedy("Check those three."));
  }
}
