package org.menger.sparse.lobe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.Refinement;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.finish.Settings;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.sparse.start.Patches;
import org.menger.sparse.start.Restarts;

/**
 * Solves the neck of a lobe from many starts, to find the other ways in which the lobe can hang.
 */
public final class NeckSearch {
  /** The present layout, its mirrored lobe, and fresh starts for the rest. */
  private static final int STARTS = 10;

  /** A lobe with a smaller share of the points, such as a field's corner, is only mirrored. */
  private static final double LARGE_SHARE = 0.05;

  /** A layout is plausible if it costs less than so many noise variances more than the present. */
  private static final double ALLOWANCE = 30;

  /**
   * On an antibody's hinges the search has ended up to about this far above the fit from the truth.
   */
  private static final double UNCONFIRMED_ALLOWANCE = 100;

  /** Within so many variances a rival draws a warning by its own odds. */
  private static final double TIE = 3;

  /** Two layouts differ if their RMSD is above this share of a typical pair. */
  private static final double DIFFERENT = 0.5;

  /**
   * A neck whose roughly fitted mirror image costs so many variances more is too stiff to search.
   */
  private static final double STIFF = 300;

  private final Part part;

  private final Loss loss;
  private final Neck neck;
  private final Trial[] trials;

  /** The cost that a trial must stay below to be worth carrying out. */
  private final double bar;

  private record Trial(double[] layout, double cost) {}

  /** A whole layout, in no particular frame, in which a lobe hangs in another way. */
  private record Alternative(int[] lobe, double[] layout, double extraCost, boolean confirmed) {
    Swing swing(int[] moved, int[] held, double[] present, int dimension) {
      double[] shifts =
          RigidMotion.fit(
                  Points.select(layout, dimension, held),
                  Points.select(present, dimension, held),
                  dimension,
                  true)
              .apply(Points.select(layout, dimension, moved));
      Vectors.add(shifts, -1, Points.select(present, dimension, moved));
      return new Swing(moved, shifts, extraCost, confirmed);
    }
  }

  /** Searches the neck of one lobe of a fitted layout. */
  public NeckSearch(Estimate estimate, int[] lobe, Run run) {
    part = estimate.part();

    loss = estimate.loss();
    neck = new Neck(part, estimate.points(), lobe);
    Part braced = neck.braced(run.random(0), part.network().usualWeight());
    int starts = lobe.length < LARGE_SHARE * part.pointCount() ? 2 : STARTS;
    trials = new Trial[isStiff(braced, run) ? 1 : starts];
    run.workers()
        .forEach(trials.length, index -> trials[index] = attempt(braced, index, run.task(index)));
    // To swing a heavy lobe slightly takes thousands of steps in the whole, but few in the neck.
    boolean unsettled =
        new Residuals(braced, trials[0].layout, loss).size()
            < new Residuals(braced, neck.present(), loss).size() / 2;
    bar = unsettled ? Double.POSITIVE_INFINITY : trials[0].cost - loss.size() * loss.size();
  }

  /**
   * Another way for a lobe to hang.
   *
   * @param lobe its points
   * @param shifts where each would go from the present layout, with the rest held
   * @param extraCost by how much that fits worse
   * @param confirmed whether many starts came back to the present way
   */
  public record Swing(int[] lobe, double[] shifts, double extraCost, boolean confirmed) {
    /** Returns whether it fits about as well. If not, it only shows that the starts disagree. */
    public boolean isRival(Loss loss) {
      return extraCost < (confirmed ? ALLOWANCE : TIE) * loss.size() * loss.size();
    }
  }

  /**
   * Returns the lobes that can hang in another way. Where no anchor holds the rest and it is
   * smaller than such a lobe, that lobe counts as the fixed part, and it is the rest that swings.
   */
  public static List<Swing> swings(Estimate estimate, List<int[]> lobes, Run run) {
    Part part = estimate.model().measured();
    List<Alternative> found = new ArrayList<>();
    for (int[] lobe : lobes) {
      if (!run.stopped()) {
        new NeckSearch(estimate, lobe, run).rival(lobe).ifPresent(found::add);
      }
    }
    int[] rest =
        outside(part, found.stream().flatMapToInt(each -> Arrays.stream(each.lobe)).toArray());
    found.sort(Comparator.comparingInt(each -> -each.lobe.length));
    List<Swing> swings = new ArrayList<>();
    for (Alternative each : found) {
      if (each != found.get(0) || part.anchors().count() > 0 || rest.length >= each.lobe.length) {
        swings.add(
            each.swing(each.lobe, outside(part, each.lobe), estimate.points(), part.dimension()));
      } else if (rest.length > 0) {
        swings.add(each.swing(rest, each.lobe, estimate.points(), part.dimension()));
      }
    }
    return swings;
  }

  private static int[] outside(Part part, int[] points) {
    BitSet outside = new BitSet();
    outside.set(0, part.pointCount());
    Arrays.stream(points).forEach(outside::clear);
    return outside.stream().toArray();
  }

  /** Returns the lobes worth a search. Exact distances leave no doubt that noise could hide. */
  public static List<int[]> lobes(Estimate estimate, Run run) {
    Part part = estimate.part();
    return run.stopped()
            || part.isStar()
            || new Residuals(part, estimate.points(), estimate.loss()).exact()
        ? List.of()
        : Lobes.of(part, estimate.points(), run);
  }

  /** Returns the points on which a large lobe hangs loosely; none if it is small or stiff. */
  int[] looseHinge() {
    return trials.length == STARTS ? neck.hinge() : new int[0];
  }

  private boolean isStiff(Part braced, Run run) {
    Descent descent = new Descent(braced, run.quiet());
    double[] mirrored = neck.mirrored();
    descent.minimize(mirrored, Loss.SQUARES, Effort.ROUGH);
    descent.minimize(mirrored, loss, Effort.ROUGH);
    return descent.cost(mirrored, loss)
        > descent.cost(neck.present(), loss) + STIFF * loss.size() * loss.size();
  }

  private Trial attempt(Part braced, int index, Run run) {
    Refinement refinement = new Refinement(Model.of(braced), Settings.of(loss), run);
    Network plain = refinement.plain().network();

    int dimension = part.dimension();
    double[] start =
        switch (plain.graph().isSplit() ? Math.min(index, 1) : index) {
          case 0 -> neck.present();
          case 1 -> neck.mirrored();
          case 2 ->
              Patches.layout(plain, dimension, run)
                  .orElseGet(() -> Restarts.lifted(plain, dimension, run));
          default -> Restarts.shaken(plain, dimension, run);
        };
    double[] layout = index == 0 ? start : refinement.fitFrom(start).points();
    new Descent(braced, run).minimize(layout, loss, Effort.FULL);
    return new Trial(layout, refinement.cost(Layout.of(layout), loss));
  }

  /**
   * Returns the whole layout around the best neck, unless the present one is as good and settled.
   */
  Optional<double[]> better() {
    return Arrays.stream(trials)
        .filter(trial -> trial.cost < bar)
        .min(Comparator.comparingDouble(Trial::cost))
        .map(trial -> neck.carry(trial.layout));
  }

  /**
   * Returns the best clearly different way for the lobe to hang, if that fits about as well. Where
   * few starts have come back to the present way, the search may have missed better ones, and a
   * worse fit counts too.
   */
  private Optional<Alternative> rival(int[] lobe) {
    double[] present = neck.carry(trials[0].layout);
    long agreeing =
        Arrays.stream(trials)
            .filter(trial -> apart(neck.carry(trial.layout), present) <= DIFFERENT)
            .count();
    boolean confirmed = trials.length < STARTS || 2 * agreeing >= STARTS;
    double allowance = confirmed ? ALLOWANCE : UNCONFIRMED_ALLOWANCE;
    return Arrays.stream(trials)
        .filter(trial -> trial.cost < trials[0].cost + allowance * loss.size() * loss.size())
        .filter(trial -> apart(neck.carry(trial.layout), present) > DIFFERENT)
        .min(Comparator.comparingDouble(Trial::cost))
        .map(
            trial ->
                new Alternative(
                    lobe, neck.carry(trial.layout), trial.cost - trials[0].cost, confirmed));
  }

  private double apart(double[] one, double[] other) {
    int dimension = part.dimension();
    return Points.rmsd(RigidMotion.fit(one, other, dimension, true).apply(one), other, dimension);
  }
}
