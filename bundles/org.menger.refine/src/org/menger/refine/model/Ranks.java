package org.menger.refine.model;

import java.util.Arrays;
import org.menger.core.internal.collections.LongIndex;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Workers;
import org.menger.core.internal.statistics.MonotoneFit;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.OrdinalTerm;
import org.menger.refine.objective.Unknowns;

/**
 * Values of which only the order counts. The distances that they are worth are the disparities of
 * an {@link OrdinalTerm}.
 */
public final class Ranks implements Measurements {
  /**
   * Under heavy tails the monotone fit is reweighted so often. A gross error has then lost its pull
   * on the values beside it.
   */
  private static final int REWEIGHTINGS = 5;

  private final Network pairs;
  private final MonotoneFit order;

  /** The verdict asks for the disparities of one layout many times, and each fit sorts the ties. */
  private volatile Fitted latest;

  /** Disparities, and what they were fitted to. */
  private record Fitted(double[] points, Loss loss, Network disparities) {}

  /** Takes plain values. */
  public Ranks(Network pairs) {
    this.pairs = pairs;
    order = new MonotoneFit(pairs.lower());
  }

  @Override
  public Network pairs() {
    return pairs;
  }

  @Override
  public Measurements select(Selection selection) {
    return new Ranks(selection.pairs());
  }

  /**
   * The stress is a sum of squares under any loss, so gross errors count until they are set aside.
   */
  @Override
  public OrdinalTerm term(Unknowns unknowns, Loss loss, Workers workers) {
    return new OrdinalTerm(pairs, order.copy(), unknowns);
  }

  /** Among evenly spread points in the plane, the rank of a distance grows as its square. */
  @Override
  public Network rough(double[] parameters) {
    return pairs.withDistances(Arrays.stream(order.ranks()).map(Math::sqrt).toArray());
  }

  @Override
  public Network distances(Layout layout, Loss loss) {
    Loss deciding = loss.heavyTails() ? loss : Loss.SQUARES;
    Fitted known = latest;
    if (known == null
        || !known.loss.equals(deciding)
        || !Arrays.equals(known.points, layout.points())) {
      known = new Fitted(layout.points().clone(), deciding, disparities(layout, deciding));
      latest = known;
    }
    return known.disparities;
  }

  private Network disparities(Layout layout, Loss loss) {
    double[] lengths = pairs.lengths(layout.points(), layout.points().length / pairs.pointCount());
    double[] weights = Vectors.times(pairs.weights(), pairs.weights());
    double[] disparities = new double[lengths.length];
    MonotoneFit monotone = order.copy();
    monotone.fit(lengths, weights, disparities);
    for (int round = 0; round < REWEIGHTINGS && loss.heavyTails() && loss.size() > 0; round++) {
      Arrays.setAll(
          weights,
          pair ->
              Math.pow(pairs.weight(pair), 2)
                  * loss.trust(pairs.weight(pair) * (lengths[pair] - disparities[pair])));
      monotone.fit(lengths, weights, disparities);
    }
    return pairs.withDistances(disparities);
  }

  /**
   * A monotone fit takes one degree of freedom for each of its levels (Meyer and Woodroofe, Annals
   * of Statistics 28, 2000).
   */
  @Override
  public int[] levels(Layout layout) {
    LongIndex distinct = new LongIndex();
    return Arrays.stream(distances(layout, Loss.SQUARES).lower())
        .mapToInt(level -> distinct.numberOf(Double.doubleToLongBits(level)))
        .toArray();
  }
}
