package org.menger.refine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.model.Layout;

/**
 * Proposes the mirror images of single points: those under strain, and those so thinly held that a
 * flip hardly shows.
 */
final class Reflections implements Search.Proposer {
  /** Strain is a normal score. One sound point in forty exceeds this, and a reflection is cheap. */
  private static final double WARM = 2;

  /**
   * A reflection that adds more noise variances than this for each pair does not descend to a gain.
   */
  private static final double PROMISING = 6;

  /**
   * Where this share of all pairs is measured, work ends after so many points in a row have stayed.
   * Unless a point is thinly held, its flip strains many pairs, and so comes early in the order.
   */
  private static final int DENSE_PATIENCE = 30;

  private static final double DENSE = 0.5;

  private final IntPredicate thin;
  private final IntPredicate doubted;
  private final BitSet tried;
  private final Budget budget;

  /**
   * Prepares a round, given the thinly held points, those of them to try without strain, and where
   * to mark the surroundings of what moves.
   */
  Reflections(IntPredicate thin, IntPredicate doubted, BitSet tried, Budget budget) {
    this.thin = thin;
    this.doubted = doubted;
    this.tried = tried;
    this.budget = budget;
  }

  @Override
  public void propose(Search search) {
    Part part = search.estimate().part();
    Hold hold = new Hold(part, search.estimate().points(), search.estimate().loss());
    double[] strain = search.strain();
    int failures = 0;
    for (int point : Vectors.indicesAbove(strain, WARM)) {
      if (failures < DENSE_PATIENCE || part.network().density() < DENSE || thin.test(point)) {
        failures = reflect(search, point, hold) ? 0 : failures + 1;
      }
    }
    for (int point = 0; point < strain.length; point++) {
      if (strain[point] <= WARM && thin.test(point) && doubted.test(point)) {
        reflect(search, point, hold);
      }
    }
  }

  /**
   * A hot point's image is always followed up, within the budget. Another's is only if it starts
   * well.
   */
  private boolean reflect(Search search, int point, Hold hold) {
    boolean hot = search.strain()[point] > Repair.HOT;
    if (!search.isFree(point)
        || search.context().stopped()
        || (hot ? !budget.remains() : !hold.of(point).isOneSided())) {
      return false;
    }
    Region region = search.around(point);
    Layout trial = Fragments.mirrored(region, 1);
    boolean promising =
        hot
            || region.rawExtraCost(trial)
                < PROMISING * search.noise() * search.noise() * region.part().network().pairCount();
    boolean won =
        promising && search.attempt(region, trial, Repair.LOCAL, hot ? budget : Budget.unlimited());
    if (won) {
      Arrays.stream(region.members()).forEach(tried::set);
    }
    return won;
  }
}
