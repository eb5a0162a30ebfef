package org.menger.api.internal.solve;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.menger.api.Finding;
import org.menger.api.internal.examine.HeldOutPairs;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.ModelBuilder;
import org.menger.api.internal.part.Partition;
import org.menger.core.InvalidInputException;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.finish.Settings;
import org.menger.refine.objective.Loss;
import org.menger.sparse.start.OrdinalScaling;
import org.menger.text.TextFormat;

/** Settles the dimension of a solve, and says how where the user has not. */
final class Dimensions {
  /**
   * Values that show no dimension by themselves are mapped in at most so many. A further one must
   * lower the median error on held-out pairs to this share, and none is needed below this error.
   */
  private static final int MOST_PREDICTED = 6;

  private static final double WORTHWHILE = 0.9;
  private static final double EXACT = 1e-3;

  /** The share of the usual starts that an ordinal map gets in a dimension that is only tried. */
  private static final double TRIAL = 0.25;

  private Dimensions() {}

  /** Returns the dimension that the options or the anchors give. */
  static OptionalInt stated(Problem problem, Options options) {
    if (problem.knownPositions().isEmpty()) {
      return options.dimension();
    }
    int ofAnchors = problem.knownPositions().get().dimension();
    if (options.dimension().orElse(ofAnchors) != ofAnchors) {
      throw new InvalidInputException(
          "The anchors have "
              + TextFormat.count(ofAnchors, "coordinate")
              + " each, but dimension "
              + options.dimension().getAsInt()
              + " was asked for.");
    }
    return OptionalInt.of(ofAnchors);
  }

  /** Chooses one from the largest part. */
  static int choose(
      Problem problem, Options options, Partition partition, Consumer<Finding> found, Run run) {
    DimensionChoice choice =
        options.smooth()
            ? new DimensionChoice(2, "Dimension 2 was taken, as is usual for tracks.")
            : switch (Kind.of(problem, options)) {
              case RANKS -> ofRanks(partition.pieces().get(0).network(), found, run);
              case RANGES -> ofRanges(options, partition, found, run);
              default -> byPrediction(problem, options, partition, run);
            };
    found.accept(choice.finding());
    return choice.dimension();
  }

  private static DimensionChoice ofRanges(
      Options options, Partition partition, Consumer<Finding> found, Run run) {
    Network main = partition.pieces().get(0).network();
    if (options.offset() != OffsetModel.NONE) {
      return OffsetDimension.of(main, run)
          .map(OffsetDimension::choice)
          .orElseGet(() -> DimensionChoice.of(main, run));
    }
    DimensionChoice choice = DimensionChoice.of(main, run);
    if (choice.dimension() > OffsetDimension.MOST) {
      OffsetDimension.of(main, run)
          .filter(OffsetDimension::isClose)
          .ifPresent(lower -> found.accept(lower.suggestion(partition.lengthUnit())));
    }
    return choice;
  }

  private static DimensionChoice ofRanks(Network main, Consumer<Finding> found, Run run) {
    if (main.scale() > 0 && !run.stopped()) {
      double stress = OrdinalScaling.search(main, 3, TRIAL, run.quiet()).stress();
      if (!run.stopped()) {
        found.accept(LowDimensions.finding(3, stress, "If that is much less, take those"));
      }
    }
    return new DimensionChoice(2, "Dimension 2 was taken, as is usual for an ordinal map.");
  }

  private static DimensionChoice byPrediction(
      Problem problem, Options options, Partition partition, Run run) {
    IntFunction<Optional<HeldOutPairs>> trial =
        width ->
            HeldOutPairs.of(
                ModelBuilder.build(
                    Kind.of(problem, options),
                    problem,
                    options,
                    partition.inDimension(problem, options, width).get(0),
                    Optional.empty(),
                    OptionalDouble.empty()),
                Settings.of(Loss.SQUARES.withTails(Kind.of(problem, options).tails(options))),
                run);
    int dimension = 2;
    Optional<HeldOutPairs> best = trial.apply(dimension);
    while (best.isPresent() && best.get().median() > EXACT && dimension < MOST_PREDICTED) {
      double bar = WORTHWHILE * best.get().median();
      best = trial.apply(dimension + 1).filter(next -> next.median() < bar);
      dimension += best.isPresent() ? 1 : 0;
    }
    return new DimensionChoice(
        dimension,
        "Dimension "
            + dimension
            + " was chosen, since no higher one was seen to predict held-out pairs clearly better.");
  }
}
