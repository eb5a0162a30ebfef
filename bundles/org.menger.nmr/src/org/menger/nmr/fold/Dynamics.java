package org.menger.nmr.fold;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.nmr.field.Riders;
import org.menger.nmr.field.SoftTerm;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.Term;

/**
 * Langevin dynamics on an objective, by the leapfrog rule. Each atom's mass follows its stiffness,
 * so that all vibrate about as fast and none holds the step down.
 */
final class Dynamics {
  /** In radians of a typical vibration. At 1.1 the fastest are unstable. */
  private static final double STEP = 0.8;

  /** Every so many steps, the velocities keep a share and the rest is drawn anew. */
  private static final int REFRESH_STEPS = 20;

  /** Soft terms give one kick for so many steps, as in Tuckerman, Berne and Martyna's RESPA. */
  private static final int SOFT_STEPS = 2;

  /** No coordinate moves farther in one step, in ångströms, however great the strain. */
  private static final double LONGEST_MOVE = 0.5;

  /** Every atom gets this share of the mean mass besides, for the terms that state no stiffness. */
  private static final double SPARE_MASS = 0.45;

  private static final double LEAST_MASS = 27;

  private final List<Term> soft;
  private final List<Term> stiff;
  private final Riders riders;
  private final double kept;
  private final int width;
  private final SplittableRandom random;
  private final double[] mobilities;
  private final double[] spreads;
  private final double[] moves;
  private final double[] gradient;

  /** Takes the share of the velocities that each refreshing keeps, and places the riders. */
  Dynamics(
      Objective objective, Riders riders, double kept, double[] values, SplittableRandom random) {
    this.riders = riders;
    this.kept = kept;
    width = objective.unknowns().width();
    riders.place(values, width);
    soft = objective.terms().stream().filter(SoftTerm.class::isInstance).toList();
    stiff = objective.terms().stream().filter(term -> !soft.contains(term)).toList();
    this.random = random;
    double[] stiffness = new double[objective.unknowns().pointCount()];
    for (Curvature.Springs springs : objective.linearize(values).springs()) {
      for (int pair = 0; pair < springs.pairs().pairCount(); pair++) {
        stiffness[springs.pairs().first(pair)] += 2 * springs.stiffness(pair);
        stiffness[springs.pairs().second(pair)] += 2 * springs.stiffness(pair);
      }
    }
    riders.handOver(stiffness);
    // Ions alone may have no stiffness at all.
    double least = Math.max(LEAST_MASS, SPARE_MASS * Vectors.sum(stiffness) / stiffness.length);
    mobilities = new double[values.length];
    for (int atom = 0; atom < stiffness.length; atom++) {
      double mobility = riders.rides(atom) ? 0 : STEP * STEP / (least + stiffness[atom]);
      Arrays.fill(mobilities, width * atom, width * (atom + 1), mobility);
    }
    spreads = Arrays.stream(mobilities).map(Math::sqrt).toArray();
    moves = new double[values.length];
    gradient = new double[values.length];
  }

  /** Moves the atoms for so many steps, while the temperature falls evenly. */
  void run(double[] values, int steps, double hot, double cold, Run run) {
    for (int step = 0; step < steps && !run.stopped(); step++) {
      if (step % REFRESH_STEPS == 0) {
        refresh(step == 0 ? 0 : kept, hot + (cold - hot) * step / steps);
      }
      findGradient(values, step % SOFT_STEPS == 0);
      for (int at = 0; at < values.length; at++) {
        double free = moves[at] - mobilities[at] * gradient[at];
        double move = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, free));
        moves[at] = move;
        values[at] += move;
      }
      riders.place(values, width);
    }
  }

  private void findGradient(double[] values, boolean withSoft) {
    Arrays.fill(gradient, 0);
    if (withSoft) {
      soft.forEach(term -> term.evaluate(values, gradient));
      Vectors.scale(gradient, SOFT_STEPS);
    }
    stiff.forEach(term -> term.evaluate(values, gradient));
    riders.carry(values, gradient, width);
  }

  /** Uniform kicks of the right variance serve as well as normal ones, and cost less. */
  private void refresh(double share, double temperature) {
    double size = Math.sqrt(12 * temperature * (1 - share * share));
    for (int at = 0; at < moves.length; at++) {
      moves[at] = share * moves[at] + size * spreads[at] * (random.nextDouble() - 0.5);
    }
  }
}
