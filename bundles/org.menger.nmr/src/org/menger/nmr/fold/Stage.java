package org.menger.nmr.fold;

import java.util.List;
import java.util.stream.Stream;
import org.menger.nmr.contact.Bulk;
import org.menger.nmr.field.Weights;

/**
 * One stretch of folding. A conformer first finds its overall shape in four dimensions, and is then
 * annealed in three while its atoms grow hard. Bonds stay soft until the last descent, since their
 * stiffness alone limits the step of the dynamics. Of some forty schedules, this gave the lowest
 * final costs for their time on 1pqx, 2kpu, 2png, 2loj and 2kzn.
 *
 * @param steps how many steps it takes
 * @param flattening the cost of a square ångström along the fourth axis; infinite in three
 *     dimensions
 * @param hot the temperature at which its dynamics begin, or 0 for a descent
 * @param cold the temperature at which they end
 * @param weights the other costs
 */
record Stage(int steps, double flattening, double hot, double cold, Weights weights) {
  private static final double FLAT = Double.POSITIVE_INFINITY;

  /** Gives a start its bonds. */
  static final Stage RELAX =
      new Stage(40, 0, 0, 0, new Weights(1, 3, 0.5, 0.03, 0, 0.02, Bulk.SKELETON, 0));

  private static final Weights LIFTED = new Weights(10, 20, 10, 2, 0, 0.2, Bulk.SKELETON, 0);

  /** Presses the fourth dimension out, as EMBED's rank penalty does. */
  static final List<Stage> SQUEEZE =
      List.of(new Stage(200, 0.3, 1, 1, LIFTED), new Stage(60, 3, 1, 1, LIFTED));

  /** Lets chains pass through each other, and then ever less. */
  private static final List<Stage> UNTANGLE =
      List.of(
          new Stage(150, FLAT, 2, 1.5, new Weights(12, 20, 12, 4, 10, 0.05, Bulk.HEAVY, 1)),
          new Stage(150, FLAT, 1.5, 1.5, new Weights(9, 12, 12, 3, 10, 0.4, Bulk.HEAVY, 1)));

  /** Packs the side chains, and then cools with all hydrogens and attractions. */
  private static final List<Stage> COOL =
      List.of(
          new Stage(400, FLAT, 1.5, 1.2, new Weights(9, 12, 12, 3, 10, 2, Bulk.HEAVY, 1)),
          new Stage(400, FLAT, 1.2, 0.4, new Weights(15, 20, 20, 4, 10, 3, Bulk.ALL, 1)));

  /** The last descent, whose cost ranks the conformers. */
  static final Stage SETTLE =
      new Stage(120, FLAT, 0, 0, new Weights(100, 100, 250, 25, 20, 10, Bulk.ALL, 1));

  /**
   * Returns the stages in three dimensions, at an effort of 1 or more. What makes a fold hard is
   * mostly its tangles.
   */
  static List<Stage> annealing(int effort) {
    return Stream.of(
            UNTANGLE.stream().map(stage -> stage.slowed(effort * effort)),
            COOL.stream().map(stage -> stage.slowed(effort)),
            Stream.of(SETTLE.slowed(effort)))
        .flatMap(stages -> stages)
        .toList();
  }

  /** Returns how many times as long as the quickest an annealing takes. */
  static double work(int effort) {
    return annealing(effort).stream().mapToDouble(Stage::steps).sum()
        / annealing(1).stream().mapToDouble(Stage::steps).sum();
  }

  int width() {
    return Double.isInfinite(flattening) ? 3 : Start.WIDTH;
  }

  private Stage slowed(int factor) {
    return new Stage(steps * factor, flattening, hot, cold, weights);
  }
}
