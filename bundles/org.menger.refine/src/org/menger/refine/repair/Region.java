package org.menger.refine.repair;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.objective.Loss;

/** A group of points that may move, followed by its neighbours, which may not. */
public final class Region {
  /** A lifted group is thrown this far, in typical distances: enough to clear its neighbours. */
  private static final double LIFT = 0.4;

  /** A group that ends within this distance of where it was has found nothing new. */
  private static final double MOVED = 0.02;

  /** Enough to tell two minima of a small group apart. */
  private static final Effort LOCAL = new Effort(1e-4, 100);

  /** A fold costs far more than the difference between such minima. */
  private static final Effort UNFOLDING = new Effort(1e-3, 100);

  private final Subnetwork subnetwork;
  private final int size;
  private final int dimension;
  private final Loss loss;
  private final double[] layout;
  private final double[] current;
  private final Part part;
  private final Descent descent;

  /** Cuts a region from a layout, into which any better positions are written. */
  public Region(Part whole, Subnetwork subnetwork, int size, double[] layout, Loss loss, Run run) {
    this.subnetwork = subnetwork;
    this.size = size;
    this.layout = layout;
    dimension = whole.dimension();
    this.loss = loss;
    current = Points.select(layout, dimension, subnetwork.points());
    part = whole.region(subnetwork, size, layout);
    descent = new Descent(part, run);
  }

  /** Returns the pairs of the group, which is numbered first. */
  public Network network() {
    return subnetwork.network();
  }

  int pairCount() {
    return subnetwork.network().pairCount();
  }

  /**
   * Tries the mirror image through the plane of the points that hold the group.
   *
   * @param promising the image is pursued if it costs less than this much more, for each pair
   */
  boolean reflect(double promising) {
    Network network = subnetwork.network();
    IntList holders = new IntList();
    for (int pair = 0; pair < network.pairCount(); pair++) {
      if (network.first()[pair] < size && network.second()[pair] >= size) {
        holders.add(network.second()[pair]);
      }
    }
    Plane plane =
        PrincipalAxes.of(Points.select(current, dimension, holders.toArray()), dimension)
            .bestPlane();
    double[] trial = current.clone();
    for (int point = 0; point < size; point++) {
      plane.reflect(trial, point);
    }
    part.pin(trial);
    return differs(trial)
        && descent.cost(trial, loss) < descent.cost(current, loss) + promising * pairCount()
        && adopt(trial, LOCAL);
  }

  /** Tries throwing the group into extra dimensions, and squeezing it back. */
  boolean lift(SplittableRandom random) {
    int width = dimension + Descent.EXTRA_AXES;
    double[] lifted = Points.resize(current, dimension, width);
    for (int at = 0; at < size * width; at++) {
      lifted[at] += at % width < dimension ? 0 : LIFT * random.nextGaussian();
    }
    return adopt(descent.squeeze(lifted, width, loss, LOCAL), LOCAL);
  }

  /**
   * Tries a layout of the whole region, rim included, that was found without regard to the present
   * one.
   */
  public boolean replace(double[] fresh) {
    double[] trial = part.aligned(fresh);
    part.pin(trial);
    descent.minimize(trial, Loss.SQUARES, UNFOLDING);
    return adopt(trial, UNFOLDING);
  }

  private boolean differs(double[] trial) {
    return Points.rmsd(trial, current, dimension) * Math.sqrt(subnetwork.points().length) > MOVED;
  }

  /** Descends from a trial, and copies it into the layout if it is a new and lower minimum. */
  private boolean adopt(double[] trial, Effort effort) {
    part.pin(trial);
    descent.minimize(trial, loss, effort);
    if (!beats(trial)) {
      return false;
    }
    // The present place may only have been short of its own minimum.
    descent.minimize(current, loss, effort);
    if (!beats(trial)) {
      return false;
    }
    System.arraycopy(trial, 0, current, 0, trial.length);
    store();
    return true;
  }

  /** Descends from the present place. */
  void relax(Effort effort) {
    descent.minimize(current, loss, effort);
    store();
  }

  /** Only the group is written, so regions that share no more than their rims may work at once. */
  private void store() {
    Points.place(current, dimension, Arrays.copyOf(subnetwork.points(), size), layout);
  }

  private boolean beats(double[] trial) {
    return differs(trial) && descent.cost(trial, loss) < descent.cost(current, loss);
  }
}
