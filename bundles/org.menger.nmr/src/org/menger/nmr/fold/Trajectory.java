package org.menger.nmr.fold;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.runtime.Run;
import org.menger.nmr.field.ForceField;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Naming;
import org.menger.refine.descent.Effort;
import org.menger.refine.descent.Minimizer;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.RankPenalty;
import org.menger.refine.objective.Term;

/** One conformer on its way through the stages. */
final class Trajectory {
  /** Open prochiral pairs are looked at again after about so many steps of dynamics. */
  private static final int STEPS_PER_NAMING = 200;

  /** A descent ends early once a step gains less than this share of the cost. */
  private static final double TOLERANCE = 1e-5;

  private final ForceField field;
  private final IntFunction<List<Term>> guides;
  private final Naming naming;
  private final Run run;
  private final SplittableRandom random;
  private double[] values;
  private int width;

  /** Takes a copy of a layout in three or four dimensions. */
  Trajectory(ForceField field, double[] values, Run run) {
    this(field, any -> List.of(), values, run);
  }

  /** The same, with further terms for a layout of each width. */
  Trajectory(ForceField field, IntFunction<List<Term>> guides, double[] values, Run run) {
    this.guides = guides;
    this.field = field;
    naming = field.naming();
    this.values = values.clone();
    this.run = run;
    width = values.length / field.experiment().topology().size();
    random = run.random(1);
  }

  /** Takes the conformer through a stage. */
  void advance(AnnealingStage stage) {
    values = Points.resize(values, width, stage.width());
    width = stage.width();
    if (stage.hot() == 0) {
      new Minimizer(objective(stage), 3, run)
          .minimize(values, new Effort(TOLERANCE, stage.steps()));
      return;
    }
    int pieces = Math.max(1, stage.steps() / STEPS_PER_NAMING);
    double fall = (stage.hot() - stage.cold()) / pieces;
    for (int piece = 0; piece < pieces && !run.stopped(); piece++) {
      double hot = stage.hot() - piece * fall;
      double cold = stage.hot() - (piece + 1) * fall;
      new Dynamics(objective(stage), field.riders(), stage.kept(), values, random)
          .run(values, stage.steps() / pieces, hot, cold, run);
    }
  }

  /** Anneals the conformer with some effort, and returns it unless the run was stopped. */
  Optional<Conformer> finish(int effort) {
    AnnealingStage.annealing(effort).forEach(this::advance);
    if (run.stopped()) {
      return Optional.empty();
    }
    double cost = objective(AnnealingStage.SETTLE).cost(values);
    return Optional.of(new Conformer(values, cost, field.isSound(values), broken()));
  }

  private int broken() {
    List<DistanceRestraint> restraints = field.experiment().distances();
    IntPredicate isBroken =
        at -> restraints.get(at).excess(naming.distance(at, values, 3)) > DistanceRestraint.SERIOUS;
    return (int) IntStream.range(0, restraints.size()).filter(isBroken).count();
  }

  private Objective objective(AnnealingStage stage) {
    naming.improve(values, width, field.restraintCost(stage.weights()), Double.POSITIVE_INFINITY);
    Objective objective =
        stage.hot() > 0
            ? field.ridden(width, stage.weights(), naming)
            : field.objective(width, stage.weights(), naming);
    for (Term guide : guides.apply(width)) {
      objective = objective.plus(guide);
    }
    return width == 3
        ? objective
        : objective.plus(new RankPenalty(objective.unknowns(), 3, stage.flattening()));
  }

  double[] positions() {
    return Points.resize(values, width, 3);
  }
}
