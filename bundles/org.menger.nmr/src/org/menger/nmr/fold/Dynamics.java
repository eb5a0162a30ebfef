package org.menger.nmr.fold;

import java.util.Arrays;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Objective;
import org.menger.core.internal.runtime.Run;
import java.util.SplittableRandom;
import org.menger.nmr.field.Tune;
import org.menger.core.internal.linear.Vectors;
/**
 * Langevin dynamics on an objective, by the leapfrog rule. Each atom's mass follows its stiffness, so that all vibrate about as fast
 * and none holds the step down.
 */
final class Dynamics {
  /** In radians of a typical vibration. The fastest become unstable at about twice this. */
  private static final double STEP = Tune.get("dt", 0.75);

  /** Every so many steps, the velocities keep this share and the rest is drawn anew. */
  private static final int REFRESH_STEPS = 20;

  private static final double KEPT = Tune.get("kept", 0.85);

  /** No coordinate moves farther in one step, in ångströms, however great the strain. */
  private static final double LONGEST_MOVE = 0.5;

  private final Objective objective;
  private final SplittableRandom random;
  private final double[] mobilities;
  private final double[] spreads;
  private final double[] moves;
  private final double[] gradient;

  Dynamics(Objective objective, double[] values, SplittableRandom random) {
    this.objective = objective;
    this.random = random;
    int width = objective.unknowns().width();
    double[] stiffness = new double[objective.unknowns().pointCount()];
    for (Curvature.Springs springs : objective.linearize(values).springs()) {
      for (int pair = 0; pair < springs.stiffness().length; pair++) {
        stiffness[springs.pairs().first()[pair]] += 2 * springs.stiffness()[pair];
        stiffness[springs.pairs().second()[pair]] += 2 * springs.stiffness()[pair];
      }
    }
    double least = Tune.get("mass", 0.3) * Vectors.sum(stiffness) / stiffness.length;
    mobilities = new double[values.length];
    Arrays.setAll(mobilities, at -> STEP * STEP / (least + stiffness[at / width]));
    spreads = Arrays.stream(mobilities).map(Math::sqrt).toArray();
    moves = new double[values.length];
    gradient = new double[values.length];
  }

  /** Moves the atoms for so many steps, while the temperature goes evenly from one value to another. */
  void run(double[] values, int steps, double hot, double cold, Run run) {
    for (int step = 0; step < steps && !run.stopped(); step++) {
      if (step % REFRESH_STEPS == 0) {
        refresh(step == 0 ? 0 : KEPT, hot + (cold - hot) * step / steps);
      }
      objective.evaluate(values, gradient);
      for (int at = 0; at < values.length; at++) {
        double move = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, moves[at] - mobilities[at] * gradient[at]));
        moves[at] = move;
        values[at] += move;
      }
    }
  }

  /** Uniform kicks of the right variance serve as well as normal ones, and cost less. */
  private void refresh(double kept, double temperature) {
    double size = Math.sqrt(12 * temperature * (1 - kept * kept));
    for (int at = 0; at < moves.length; at++) {
      moves[at] = kept * moves[at] + size * spreads[at] * (random.nextDouble() - 0.5);
    }
  }
}
