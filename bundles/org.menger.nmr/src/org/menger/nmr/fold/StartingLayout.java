package org.menger.nmr.fold;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.ShortestPaths;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.nmr.field.ForceField;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Topology;
import org.menger.sparse.start.PivotScaling;

/**
 * A first layout in four dimensions: classical scaling of the shortest paths along bonds and upper
 * limits, each shaken at random.
 */
final class StartingLayout {
  static final int WIDTH = 4;

  /**
   * A folded protein's radius of gyration is about 2.2 Å times its residues to the power 0.38, and
   * a residue has about 16 atoms.
   */
  private static final double RADIUS = 2.2 / Math.pow(16, 0.38);

  /** The layout begins this much wider than that, so that chains have room to pass. */
  private static final double SWELLING = 1.5;

  private static final double NOISE = 0.7;

  /** Parts that no restraint joins begin at about this distance. */
  private static final double APART = 20;

  private final Network paths;

  StartingLayout(ForceField field) {
    this(field, List.of());
  }

  /** Lays out along some further distances too. */
  StartingLayout(ForceField field, List<DistanceRestraint> ties) {
    Topology topology = field.experiment().topology();
    PairList pairs = new PairList(topology.size());
    field.geometry().spans().stream()
        .filter(span -> span.bonds() < 3)
        .forEach(span -> pairs.add(span.first(), span.second(), span.length(), span.length(), 1));
    for (DistanceRestraint restraint : field.experiment().plus(ties).distances()) {
      AtomPair pair = restraint.pairs().get(0);
      boolean plain = restraint.pairs().stream().map(topology::residuesOf).distinct().count() == 1;
      if (plain && Double.isFinite(restraint.upper())) {
        pairs.add(pair.first(), pair.second(), restraint.upper(), restraint.upper(), 1);
      }
    }
    Network tied = pairs.toNetwork(topology.size());
    ShortestPaths search = new ShortestPaths(tied, tied.graph());
    double[] nearest = Vectors.filled(topology.size(), Double.POSITIVE_INFINITY);
    search.shorten(0, nearest);
    for (int atom = 1; atom < nearest.length; atom++) {
      if (Double.isInfinite(nearest[atom])) {
        pairs.add(atom - 1, atom, APART, APART, 1);
        search.shorten(atom, nearest);
      }
    }
    paths = pairs.toNetwork(topology.size());
  }

  /** Returns a layout that depends on the run's seed alone. */
  double[] layout(Run run) {
    SplittableRandom random = run.random(0);
    double[] lengths =
        Arrays.stream(paths.lower()).map(length -> length * random.nextDouble(0.7, 1.1)).toArray();
    double[] points = PivotScaling.layout(paths.withDistances(lengths), WIDTH, run);
    double radius = Vectors.norm(points) / Math.sqrt(paths.pointCount());
    double scale = radius > 0 ? SWELLING * RADIUS * Math.pow(paths.pointCount(), 0.38) / radius : 0;
    Arrays.setAll(points, at -> scale * points[at] + NOISE * random.nextGaussian());
    return points;
  }
}
