package org.menger.api.internal.part;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.menger.core.Measurement;
import org.menger.core.MeasurementKind;
import org.menger.core.NoiseModel;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Network;
import org.menger.refine.model.Measurements;
import org.menger.refine.model.Ranges;
import org.menger.refine.model.Ranks;
import org.menger.refine.model.Role;
import org.menger.refine.objective.Response;
import org.menger.refine.objective.Tails;

/**
 * How the values of a problem are fitted. This is the one place that knows each kind: it says how
 * the values become rough lengths, what their errors are like, and which {@link Measurements} stand
 * for them.
 */
public enum Kind {
  /** Distances and bounds, perhaps with offsets and a scale. */
  RANGES {
    @Override
    Measurements measurements(ModelBuilder builder, Options options) {
      return new Ranges(builder.pairs(), builder.bias(options));
    }
  },

  /**
   * Signal strengths, which fall with the logarithm of the length and have the same noise at all
   * lengths. With d a value's distance under the usual exponent, log d = level + (1 + slope) log ℓ.
   */
  STRENGTHS {
    @Override
    Network roughLengths(Problem problem, Network values) {
      return values.mapped((pair, value) -> Math.pow(value, 2 / USUAL_EXPONENT));
    }

    @Override
    double factor(Problem problem, Options options, Network rough) {
      return AnchorScale.ofStrengths(problem, options, rough);
    }

    @Override
    Measurements measurements(ModelBuilder builder, Options options) {
      return new Ranges(
          builder.pairs().mapped((pair, distance) -> Math.log(distance)),
          builder.withOwnOffsets(
              options,
              new Response(
                  true, builder.shared(Role.SLOPE), List.of(builder.everyRow(Role.LEVEL)))));
    }
  },

  /**
   * Round-trip times d = ℓ + hᵢ + hⱼ, where each host has a delay h ≥ 0 on its way to the core of
   * the network. These are the heights of Vivaldi (Dabek, Cox, Kaashoek and Morris, SIGCOMM 2004),
   * but all are fitted at once.
   */
  DELAYS {
    @Override
    public Tails tails(Options options) {
      return options.nlos() ? super.tails(options) : Tails.DETOURS;
    }

    @Override
    Measurements measurements(ModelBuilder builder, Options options) {
      Network times = builder.pairs();
      double[] weights = times.weights().clone();
      Arrays.setAll(
          weights,
          pair ->
              weights[pair]
                  / (isRelative(builder.problem(), options)
                      ? Math.hypot(times.typical(pair), SHORTEST_TIME)
                      : 1));
      return new Ranges(
          times.withWeights(weights), builder.withDevices(Role.DELAY, builder.bias(options)));
    }
  },

  /** Arrivals d = ℓ + c, with an unknown c for each clock. Plain ranges may stand among them. */
  ARRIVALS {
    /**
     * Each clock's first arrival is put at a typical distance: half the spread of the anchors, or
     * of the arrivals.
     */
    @Override
    Network roughLengths(Problem problem, Network values) {
      Map<Integer, Double> earliest = new HashMap<>();
      int[] clocks =
          IntStream.range(0, values.pairCount())
              .map(pair -> problem.measurement(pair).clock())
              .toArray();
      IntStream.range(0, clocks.length)
          .forEach(pair -> earliest.merge(clocks[pair], values.lower()[pair], Math::min));
      Network later =
          values.mapped(
              (pair, value) ->
                  clocks[pair] == Measurement.NO_CLOCK
                      ? value
                      : value - earliest.get(clocks[pair]));
      double nearest = Math.max(later.scale(), GivenPlaces.spread(problem)) / 2;
      return later.mapped(
          (pair, value) -> clocks[pair] == Measurement.NO_CLOCK ? value : value + nearest);
    }

    /** Paths through such rough lengths say nothing of the units. */
    @Override
    double factor(Problem problem, Options options, Network rough) {
      return 1;
    }

    @Override
    Measurements measurements(ModelBuilder builder, Options options) {
      return new Ranges(builder.pairs(), builder.bias(options).plus(builder.clocks()));
    }
  },

  /** Values of which only the order counts. */
  RANKS {
    @Override
    Measurements measurements(ModelBuilder builder, Options options) {
      return new Ranks(builder.pairs());
    }
  };

  /**
   * The path-loss exponent to start from: between free space's 2 and an obstructed building's 4.
   */
  public static final double USUAL_EXPONENT = 2.5;

  /**
   * Errors of round trips grow with the time only beyond this share of the typical one. On
   * PlanetLab and WonderNetwork, 0.2 to 1 predict unmeasured pairs about equally well, and 0.02
   * worse by a tenth.
   */
  private static final double SHORTEST_TIME = 0.4;

  /** Returns the kind that a problem and its options call for. */
  public static Kind of(Problem problem, Options options) {
    if (options.ordinal()) {
      return RANKS;
    }
    if (problem.isSignalStrength()) {
      return STRENGTHS;
    }
    if (problem.kinds().contains(MeasurementKind.ARRIVAL)) {
      return ARRIVALS;
    }
    return options.offset() == OffsetModel.DELAY ? DELAYS : RANGES;
  }

  /** Returns the values as numbers that are about in proportion to the lengths. */
  Network roughLengths(Problem problem, Network values) {
    return values;
  }

  /** Returns the factor that takes those to the anchors' units. */
  double factor(Problem problem, Options options, Network rough) {
    return options.fitScale() ? AnchorScale.ofRanges(problem, options, rough) : 1;
  }

  /** Returns the measurements of one part. */
  abstract Measurements measurements(ModelBuilder builder, Options options);

  /** Returns the large errors to allow for. */
  public Tails tails(Options options) {
    return Tails.of(options.robust(), options.nlos());
  }

  /**
   * Returns the noise model to fit. It is detected only for ranges, and kinds that are no lengths
   * have theirs built in.
   */
  public NoiseModel noise(Problem problem, Options options) {
    return !isRanging()
            || options.noise() == NoiseModel.AUTO && (problem.hasSigmas() || this != RANGES)
        ? NoiseModel.ADDITIVE
        : options.noise();
  }

  /**
   * Returns whether the values are lengths, up to what is calibrated, and their misfit is noise.
   */
  public boolean isRanging() {
    return this != STRENGTHS && this != DELAYS && this != RANKS;
  }

  /** Returns whether the built-in noise grows with the length. */
  public boolean isRelative(Problem problem, Options options) {
    return this == STRENGTHS
        || this == DELAYS && options.noise() != NoiseModel.ADDITIVE && !problem.hasSigmas();
  }
}
