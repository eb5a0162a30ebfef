package org.menger.api.internal.part;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.sampling.ProblemPairs;

/**
 * A problem as connected parts in working units, in which distances and weights are near 1.
 *
 * @param pieces the parts, the largest first
 * @param lengthUnit the user's length that is 1 here
 * @param weightUnit the user's weight that is 1 here
 * @param clearance the largest lower bound that has no upper one; parts are kept this far apart
 * @param factor what the rough lengths were multiplied by, to be in the anchors' units
 */
public record Partition(
    List<Subnetwork> pieces,
    double lengthUnit,
    double weightUnit,
    double clearance,
    double factor) {
  /** Splits a problem wherever no pair, and no smoothed track, ties its points together. */
  public static Partition of(Problem problem, Options options) {
    Kind kind = Kind.of(problem, options);
    Network rough = kind.roughLengths(problem, ProblemPairs.of(problem));
    double factor = kind.factor(problem, options, rough);
    Network network = factor == 1 ? rough : rough.mapped((pair, value) -> factor * value);
    double scale = network.scale();
    double lengthUnit = scale > 0 ? scale : 1;
    double weightUnit = network.usualWeight();
    double clearance = 0;
    for (int pair = 0; network.hasBounds() && pair < network.pairCount(); pair++) {
      clearance =
          network.ties(pair) ? clearance : Math.max(clearance, network.lower()[pair] / lengthUnit);
    }
    List<Subnetwork> pieces =
        pieces(
            network.inUnits(lengthUnit, weightUnit),
            groups(problem, options, network),
            options.smooth() || network.isComplete());
    return new Partition(pieces, lengthUnit, weightUnit, clearance, factor);
  }

  private static List<int[]> groups(Problem problem, Options options, Network network) {
    if (network.isComplete()) {
      return List.of(IntStream.range(0, network.pointCount()).toArray());
    }
    return options.smooth()
        ? new Tracks(problem).groups(network)
        : Graph.ofTies(network).components(point -> true);
  }

  /** A smoothed log or a full matrix keeps the order of its rows, and so needs no copy. */
  private static List<Subnetwork> pieces(Network network, List<int[]> groups, boolean inOrder) {
    if (inOrder && groups.size() == 1) {
      return List.of(new Subnetwork(network, groups.get(0), new int[0]));
    }
    return groups.stream()
        .sorted(Comparator.comparingInt(points -> -points.length))
        .map(new SubnetworkCutter(network)::among)
        .toList();
  }

  /** Returns what the noise of a pair of weight 1 is multiplied by, to be in the user's terms. */
  public double noiseUnit(NoiseModel model) {
    return weightUnit * (model == NoiseModel.MULTIPLICATIVE ? 1 : lengthUnit / factor);
  }

  /** Returns what the user's sigmas say of the noise, before any residual is known. */
  public NoiseEvidence statedNoise(Problem problem, NoiseModel model) {
    return new NoiseEvidence(
        0,
        0,
        problem.hasSigmas() && !problem.isSignalStrength() && model != NoiseModel.MULTIPLICATIVE
            ? OptionalDouble.of(1 / noiseUnit(model))
            : OptionalDouble.empty());
  }

  /** Returns the parts in a given dimension, each with its own anchors around its own origin. */
  public List<MappedPart> inDimension(Problem problem, Options options, int dimension) {
    return pieces.stream()
        .map(new GivenPlaces(problem, options, dimension, lengthUnit)::map)
        .toList();
  }
}
