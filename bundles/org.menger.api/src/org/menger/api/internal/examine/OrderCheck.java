package org.menger.api.internal.examine;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.statistics.MonotoneFit;
import org.menger.core.internal.statistics.Statistics;
import org.menger.text.TextFormat;

/** Whether the order of the values is enough to fix an ordinal map. */
final class OrderCheck implements Check {
  /**
   * A map has collapsed if it has less than this stress, while this share of its pairs is shorter
   * than this share of the typical one.
   */
  private static final double NEARLY_NONE = 0.02;

  private static final double MANY = 0.15;
  private static final double COLLAPSED = 0.03;

  /**
   * It has also collapsed if this share of the comparisons that the values decide is left open by
   * the disparities, which differ by less than this share of the median one. Lengths that vary as
   * in a plane leave about 3% open, and three equal clusters of lengths a third.
   */
  private static final double MOST_OPEN = 0.3;

  private static final double ALIKE = 0.02;

  /** So many random comparisons give that share to within a hundredth. */
  private static final int COMPARISONS = 20_000;

  /**
   * With fewer pairs to a coordinate, random values fit well too. For a full matrix, that is
   * Kruskal's four points to a dimension.
   */
  private static final int PAIRS_PER_COORDINATE = 2;

  private static final int FEWEST_LEVELS = 3;

  /**
   * In the plane, simulated errors were at most 1.14 times their bars from 19 points on, and up to
   * 2.7 times at 12.
   */
  private static final int POINTS_FOR_BARS = 9;

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    SolvedPart main = examination.parts().get(0);
    if (examination.kind() != Kind.RANKS || main.part().network().scale() == 0) {
      return;
    }
    main.found()
        .starts()
        .ifPresent(
            starts -> {
              found.accept(
                  Finding.of(
                          FindingKind.METHOD_CHOSEN,
                          Severity.NOTE,
                          "The least stress was reached, to within 1%, by "
                              + starts.agreeing()
                              + " of "
                              + TextFormat.count(starts.starts(), "start")
                              + ". The misfit of an ordinal map is not noise, so no other place of a single point is weighed against it.")
                      .with(Quantity.COUNT, starts.starts())
                      .with(Quantity.SHARE, starts.agreeing() / (double) starts.starts()));
              if (starts.agreeing() < 2 && !examination.wasCutShort()) {
                found.accept(
                    Finding.of(
                            FindingKind.STARTS_DISAGREE,
                            Severity.WARNING,
                            "No second start fitted as well, so a better map may exist.")
                        .withRemedy("Compare the answers from other seeds."));
              }
            });
    if (result.errorBars().isPresent()
        && main.part().pointCount() < POINTS_FOR_BARS * main.part().dimension()) {
      found.accept(
          Finding.of(
              FindingKind.ERROR_BAR_SCALE,
              Severity.NOTE,
              "Among so few points a monotone fit hides much of the error, and the bars may be several times too small."));
    }
    if (examination.wasCutShort()) {
      return;
    }
    weakness(main, result.fit().stress())
        .map(
            finding ->
                finding.withRemedies(
                    Remedy.of("Use the values' sizes too", Setting.of("ordinal", false))))
        .ifPresent(found);
  }

  private static Optional<Finding> weakness(SolvedPart main, double stress) {
    Network network = main.part().network();
    int dimension = main.part().dimension();
    if (network.pairCount() < (long) PAIRS_PER_COORDINATE * dimension * network.pointCount()
        || new MonotoneFit(network.lower()).levelCount() < FEWEST_LEVELS) {
      return Optional.of(
          Finding.of(
                  FindingKind.ORDER_TOO_WEAK,
                  Severity.CRITICAL,
                  "The order of so few different values does not fix "
                      + TextFormat.count(network.pointCount(), "point")
                      + " in "
                      + TextFormat.count(dimension, "dimension")
                      + ": quite other maps would have as little stress.")
              .with(Quantity.COUNT, network.pairCount()));
    }
    double[] lengths = network.lengths(main.points(), dimension);
    double shortest = COLLAPSED * network.scale();
    double collapsed =
        IntStream.range(0, lengths.length)
                .filter(pair -> lengths[pair] < shortest && network.lower()[pair] > 0)
                .count()
            / (double) lengths.length;
    if (stress < NEARLY_NONE && collapsed > MANY) {
      return collapse(
          " into clusters, with "
              + TextFormat.percent(collapsed)
              + " of its pairs at about one place. The order says that the clusters are apart but not how far",
          collapsed);
    }
    double open = openShare(network.lower(), new MonotoneFit(network.lower()).fit(lengths));
    return open > MOST_OPEN && stress < FitCheck.POOR_STRESS
        ? collapse(
            ": in "
                + TextFormat.percent(open)
                + " of the comparisons between two different values, it makes both pairs about equally long. It has lost that much of their order",
            open)
        : Optional.empty();
  }

  private static Optional<Finding> collapse(String how, double share) {
    return Optional.of(
        Finding.of(
                FindingKind.ORDER_TOO_WEAK,
                Severity.CRITICAL,
                "The map has collapsed" + how + ", so the low stress means little.")
            .with(Quantity.SHARE, share));
  }

  /** Returns how often two pairs of different values have about the same disparity. */
  private static double openShare(double[] values, double[] disparities) {
    double tolerance = ALIKE * Statistics.median(disparities.clone());
    SplittableRandom random = new SplittableRandom(0);
    int decided = 0;
    int open = 0;
    for (int trial = 0; trial < COMPARISONS; trial++) {
      int one = random.nextInt(values.length);
      int other = random.nextInt(values.length);
      if (values[one] < values[other] || values[one] > values[other]) {
        decided++;
        open += Math.abs(disparities[one] - disparities[other]) <= tolerance ? 1 : 0;
      }
    }
    return open / (double) Math.max(1, decided);
  }
}
