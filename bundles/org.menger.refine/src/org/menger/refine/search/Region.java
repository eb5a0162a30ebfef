package org.menger.refine.search;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Overlay;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.objective.Loss;

/**
 * Some points of a layout that may move, followed by the rim that holds them; or else the whole
 * layout. Other layouts of it are judged against the present one.
 */
public final class Region {
  /** A move of less than this share of a typical distance is of no account. */
  public static final double LEAST_SHIFT = 0.05;

  /**
   * A rough descent may be this factor, and this cost, short of the minimum that it is heading for.
   */
  private static final double ROUGH_FACTOR = 3;

  private static final double ROUGH_COST = 1e-3 * LEAST_SHIFT * LEAST_SHIFT;

  /** Points this near, or within some times the noise, agree when two layouts are superposed. */
  private static final double AGREEING = 0.1;

  private static final double AGREEING_NOISES = 3;

  private final Model.Piece piece;
  private final Loss loss;
  private final Descent descent;
  private final BitSet loose = new BitSet();
  private final double noise;
  private final boolean whole;
  private double cost = Double.NaN;
  private boolean settled;

  /** Takes a piece of a layout, given the points of the whole that are known to be free anyway. */
  Region(Model.Piece piece, boolean whole, Search search, Run run) {
    this.piece = piece;
    this.whole = whole;
    loss = search.estimate().loss();
    noise = whole ? search.noise() : 0;
    descent = new Descent(piece.model(), run);
    for (int at = 0; at < piece.points().length; at++) {
      loose.set(at, search.loose().get(piece.points()[at]));
    }
  }

  /** Returns its rows' pairs, with the rim as anchors. */
  public Part part() {
    return piece.model().measured();
  }

  /** Returns its present layout, which is not to be changed. */
  public Estimate estimate() {
    return new Estimate(piece.model(), piece.layout(), loss);
  }

  /** Returns each point's index in the whole. */
  public int[] members() {
    return piece.points();
  }

  /** Returns its points that are known to be free anyway. */
  public BitSet loose() {
    return loose;
  }

  /** Returns whether it is the whole layout. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns a copy of the present layout, to make a trial from. */
  public Layout trial() {
    return piece.layout().copy();
  }

  /**
   * Returns a trial in which a group is mirrored. Unless this is the whole, it must begin with that
   * group.
   */
  public Layout mirrored(int[] group, Plane plane) {
    Layout trial = trial();
    for (int at = 0; at < group.length; at++) {
      plane.reflect(trial.points(), whole ? group[at] : at);
    }
    return trial;
  }

  /**
   * Descends from a trial, in place, and returns by how much it then costs more than the present
   * layout; or infinity if it comes back to that, or is far beyond a limit. Only within a limit
   * above 0 is the cost followed closely.
   */
  public double extraCost(Layout trial, double limit, Effort effort) {
    part().limits().impose(trial.points());
    double reached = descend(trial, effort);
    double bar = limit > 0 ? ROUGH_FACTOR * limit + ROUGH_COST : 0;
    if (reached - cost() > bar
        || shifted(overlaid(trial.points()), point -> LEAST_SHIFT).length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (!settled) {
      // The present place may only have been short of its own minimum.
      cost = descend(piece.layout(), limit > 0 ? Effort.FAIR : effort);
      settled = true;
    }
    if (reached - cost > bar) {
      return Double.POSITIVE_INFINITY;
    }
    reached = limit > 0 ? descend(trial, Effort.FAIR) : reached;
    System.arraycopy(overlaid(trial.points()), 0, trial.points(), 0, trial.points().length);
    return shifted(trial.points(), point -> LEAST_SHIFT).length == 0
        ? Double.POSITIVE_INFINITY
        : reached - cost;
  }

  /** Returns by how much a trial costs more as it is. */
  double rawExtraCost(Layout trial) {
    return descent.cost(trial, loss) - cost();
  }

  private double cost() {
    cost = Double.isNaN(cost) ? descent.cost(piece.layout(), loss) : cost;
    return cost;
  }

  /** Descends from a layout, in place, and returns the cost that it is taken to. */
  public double descend(Layout layout, Effort effort) {
    descent.minimize(layout, loss, effort);
    return descent.cost(layout, loss);
  }

  /** Writes a layout of the region into the whole, and takes it for the present one. */
  void adopt(Layout trial, Layout into) {
    piece.place(trial, into);
    piece.layout().set(trial.values());
    cost = Double.NaN;
  }

  /** Returns a trial laid over the present layout, if nothing gives the two a frame. */
  public double[] overlaid(double[] trial) {
    if (part().isTied() || loose.cardinality() == members().length) {
      return trial;
    }
    return Overlay.of(
        trial,
        piece.layout().points(),
        part().dimension(),
        IntStream.range(0, members().length).filter(point -> !loose.get(point)).toArray(),
        Math.max(AGREEING, AGREEING_NOISES * noise));
  }

  /**
   * Returns the points that a trial moves by more than a given distance, but for the loose ones.
   */
  public int[] shifted(double[] trial, IntToDoubleFunction least) {
    IntList shifted = new IntList();
    for (int point = 0; point < members().length; point++) {
      if (!loose.get(point)
          && Points.distance(trial, point, piece.layout().points(), point, part().dimension())
              > least.applyAsDouble(point)) {
        shifted.add(point);
      }
    }
    return shifted.toArray();
  }
}
