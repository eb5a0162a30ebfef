package org.menger.refine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.menger.core.internal.Anchors;
import org.menger.core.internal.Excerpt;
import org.menger.core.internal.Excerpts;
import org.menger.core.internal.Graph;
import org.menger.core.internal.Network;
import org.menger.core.internal.Part;
import org.menger.core.internal.Points;
import org.menger.core.internal.PrincipalAxes;
import org.menger.core.internal.Run;
import org.menger.core.internal.Vectors;

/**
 * Frees points and fragments that are stuck on the wrong side of their neighbours.
 *
 * <p>Each attempt moves one group while the rest stands still, and is kept only if it lowers the
 * cost. A single point is reflected through the plane of its neighbours. A strained region is given
 * extra dimensions: the cost is convex in the squared lengths, so a fold that is a minimum in r
 * dimensions is a saddle in more.
 */
final class Repair {
  /** Points above this strain are reflected, and regions around those above the next are lifted. */
  private static final double WARM = 2;

  private static final double HOT = 3;

  /** Points with fewer neighbours than this share of the mean flip without showing strain. */
  private static final double THINLY_HELD = 0.5;

  /** A reflection is pursued if it adds less than this many noise variances for each pair. */
  private static final double PROMISING = 6;

  private static final int[] REGION_SIZES = {12, 60};
  private static final int EXTRA_AXES = 2;
  private static final double LIFT = 0.3;

  /** Lifting ends after so many regions in a row gain nothing: the strain is then in the data. */
  private static final int PATIENCE = 6;

  /** A group that ends within this distance of where it was has found nothing new. */
  private static final double MOVED = 0.02;

  private static final Descent.Effort LOCAL = new Descent.Effort(1e-4, 100);

  private final Part part;
  private final int dimension;
  private final Graph graph;
  private final Excerpts excerpts;
  private final boolean[] fixed;
  private final Run run;
  private final SplittableRandom random;

  Repair(Part part, Run run) {
    this.part = part;
    this.run = run.task(0);
    dimension = part.dimension();
    graph = Graph.of(part.network());
    excerpts = new Excerpts(part.network(), graph);
    fixed = part.anchors().mask(part.pointCount());
    random = run.random(1);
  }

  /** Makes one pass over a layout, in place, and returns whether anything moved. */
  boolean pass(double[] points, Loss loss) {
    Residuals residuals = new Residuals(part, points, loss);
    if (residuals.exact()) {
      return false;
    }
    double[] strain = residuals.strain();
    double noise = residuals.robustSize();
    double few = Math.max(2 * dimension + 2, THINLY_HELD * graph.pair().length / strain.length);
    BitSet tried = new BitSet();
    for (int point = 0; point < strain.length && !run.stopped(); point++) {
      if (!fixed[point]
          && (strain[point] > WARM || graph.degree(point) <= few)
          && reflect(point, points, loss, noise)) {
        tried.set(point);
        Arrays.stream(graph.neighbours(point)).forEach(tried::set);
      }
    }
    boolean moved = !tried.isEmpty();
    int failures = 0;
    for (int seed : Vectors.indicesAbove(strain, HOT)) {
      if (!tried.get(seed) && failures < PATIENCE && !run.stopped()) {
        boolean mended = unfold(seed, strain, points, loss, tried);
        failures = mended ? 0 : failures + 1;
        moved |= mended;
      }
    }
    return moved;
  }

  private boolean reflect(int point, double[] points, Loss loss, double noise) {
    Region region = new Region(new int[] {point}, points);
    double[] trial = region.before.clone();
    PrincipalAxes.of(Arrays.copyOfRange(trial, dimension, trial.length), dimension)
        .reflect(trial, 0);
    double cost = region.descent.cost(region.before, loss);
    double squares =
        Math.pow(
            Vectors.norm(
                loss.residuals(region.pairs(), region.pairs().lengths(region.before, dimension))),
            2);
    return region.differs(trial)
        && region.descent.cost(trial, loss)
            < cost + PROMISING * Math.max(squares, noise * noise * graph.degree(point))
        && region.adopt(trial, points, loss);
  }

  private boolean unfold(int seed, double[] strain, double[] points, Loss loss, BitSet tried) {
    for (int size : REGION_SIZES) {
      int[] group =
          Arrays.stream(grow(seed, size, strain)).filter(point -> !fixed[point]).toArray();
      Arrays.stream(group).forEach(tried::set);
      Region region = new Region(group, points);
      int width = dimension + EXTRA_AXES;
      double[] lifted = Points.resize(region.before, dimension, width);
      for (int at = 0; at < group.length * width; at++) {
        lifted[at] += at % width < dimension ? 0 : LIFT * random.nextGaussian();
      }
      if (group.length > 0
          && region.adopt(region.descent.squeeze(lifted, width, loss, LOCAL), points, loss)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the seed and its nearest neighbours, then theirs. */
  private int[] grow(int seed, int size, double[] strain) {
    int[] neighbours = graph.neighbours(seed);
    double[] nearness = new double[neighbours.length];
    Arrays.setAll(
        nearness, index -> -part.network().typical(graph.pair()[graph.start()[seed] + index]));
    IntStream nearest =
        Arrays.stream(Vectors.indicesAbove(nearness, Double.NEGATIVE_INFINITY))
            .limit(size - 1L)
            .map(index -> neighbours[index]);
    return excerpts.ball(
        IntStream.concat(IntStream.of(seed), nearest).toArray(), size, point -> strain[point] > 0);
  }

  /** A group that may move, followed by its neighbours, which may not. */
  private final class Region {
    private final Excerpt excerpt;
    private final double[] before;
    private final Descent descent;

    Region(int[] group, double[] points) {
      excerpt = excerpts.around(group);
      before = Points.select(points, dimension, excerpt.points());
      Anchors rim =
          Anchors.at(
              IntStream.range(group.length, excerpt.points().length).toArray(), before, dimension);
      descent = new Descent(new Part(excerpt.network(), dimension, rim), run);
    }

    Network pairs() {
      return excerpt.network();
    }

    boolean differs(double[] trial) {
      return Points.rmsd(trial, before, dimension) * Math.sqrt(excerpt.points().length) > MOVED;
    }

    /** Descends from a trial, and copies it into the layout if it is a new and lower minimum. */
    boolean adopt(double[] trial, double[] points, Loss loss) {
      descent.minimize(trial, loss, LOCAL);
      if (!differs(trial) || descent.cost(trial, loss) >= descent.cost(before, loss)) {
        return false;
      }
      descent.minimize(before, loss, LOCAL);
      if (!differs(trial) || descent.cost(trial, loss) >= descent.cost(before, loss)) {
        return false;
      }
      Points.place(trial, dimension, excerpt.points(), points);
      return true;
    }
  }
}
