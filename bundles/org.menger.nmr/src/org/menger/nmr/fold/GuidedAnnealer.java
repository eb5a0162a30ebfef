package org.menger.nmr.fold;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.menger.core.internal.runtime.Run;
import org.menger.nmr.field.ForceField;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.refine.objective.Term;

/**
 * Anneals single conformers of one experiment under further terms that guide them, on any thread.
 */
public final class GuidedAnnealer {
  /**
   * The physical cost scatters between conformers of one fold, so it ranks them only by this share.
   */
  private static final double PHYSICAL_SHARE = 0.4;

  private final ForceField field;
  private final IntFunction<List<Term>> guides;

  /**
   * An annealed conformer.
   *
   * @param cost lower is better, among those of one annealer and one stage
   * @param sound whether every hand is right and every peptide bond on its side
   */
  public record Annealed(double[] positions, double cost, boolean sound) {}

  /**
   * Takes the terms that guide a layout of each width. Restraints that are far from met all but let
   * go.
   */
  public GuidedAnnealer(Experiment experiment, IntFunction<List<Term>> guides) {
    field = new ForceField(experiment, true);
    this.guides = guides;
  }

  /**
   * Folds a start roughly, without its hydrogens' bulk. It is empty if the run was stopped.
   *
   * @param ties the distances from which the start is laid out
   * @param early what guides it until it has its overall shape
   */
  public Optional<Annealed> draft(
      List<DistanceRestraint> ties, IntFunction<List<Term>> early, boolean mirrored, Run run) {
    double[] layout = new StartingLayout(field, ties).layout(run);
    Trajectory trajectory =
        new Trajectory(field, early, mirrored ? Annealer.mirror(layout) : layout, run);
    trajectory.advance(AnnealingStage.RELAX);
    AnnealingStage.SQUEEZE.forEach(trajectory::advance);
    return redraft(trajectory.positions(), run);
  }

  /** Heats a conformer until its chains can pass each other, and cools it roughly. */
  public Optional<Annealed> redraft(double[] positions, Run run) {
    return through(AnnealingStage.DRAFT, positions, run);
  }

  /** Packs all atoms of a conformer, which keeps its fold. */
  public Optional<Annealed> finish(double[] positions, Run run) {
    return through(AnnealingStage.FINISH, positions, run);
  }

  private Optional<Annealed> through(List<AnnealingStage> stages, double[] positions, Run run) {
    Trajectory trajectory = new Trajectory(field, guides, positions, run);
    stages.forEach(trajectory::advance);
    double[] end = trajectory.positions();
    double physical =
        field.objective(3, stages.get(stages.size() - 1).weights(), field.naming()).cost(end);
    double guided =
        guides.apply(3).stream()
            .mapToDouble(term -> term.evaluate(end, new double[end.length]))
            .sum();
    return run.stopped()
        ? Optional.empty()
        : Optional.of(new Annealed(end, guided + PHYSICAL_SHARE * physical, field.isSound(end)));
  }
}
