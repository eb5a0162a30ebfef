package org.menger.nmr.fold;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.runtime.Run;
import org.menger.nmr.field.ForceField;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;

/** Folds single conformers of one experiment, on any thread. */
final class Annealer {
  private final ForceField field;
  private final StartingLayout start;

  /**
   * The atoms that tell a fold from its mirror image: those of restraints between distant residues,
   * or else all.
   */
  private final int[] core;

  Annealer(Experiment experiment, boolean doubting) {
    field = new ForceField(experiment, doubting);
    start = new StartingLayout(field);

    Topology topology = experiment.topology();
    int[] distant =
        experiment.distances().stream()
            .map(restraint -> restraint.pairs().get(0))
            .filter(pair -> topology.residuesApart(pair) > 4)
            .flatMapToInt(AtomPair::atoms)
            .distinct()
            .toArray();
    core = distant.length >= 10 ? distant : IntStream.range(0, topology.size()).toArray();
  }

  ForceField field() {
    return field;
  }

  Experiment experiment() {
    return field.experiment();
  }

  boolean isDoubting() {
    return field.isDoubting();
  }

  /** Folds a start as it comes, or its mirror image. */
  Optional<Conformer> fold(boolean mirrored, Run run) {
    double[] layout = start.layout(run);
    return finish(relaxed(mirrored ? mirror(layout) : layout, run), 1);
  }

  /**
   * Folds a start in the hand that a conformer has, or in the other. It takes nothing else from
   * that conformer.
   */
  Optional<Conformer> foldLike(Conformer guide, boolean opposite, int effort, Run run) {
    double[] layout = start.layout(run);
    if (isMirrored(Points.resize(layout, StartingLayout.WIDTH, 3), guide) != opposite) {
      layout = mirror(layout);
    }
    Trajectory trajectory = relaxed(layout, run);
    boolean turned = isMirrored(trajectory.positions(), guide) != opposite;
    return finish(turned ? relaxed(mirror(layout), run) : trajectory, effort);
  }

  /** Heats a conformer until its chains can pass each other, and cools it again. */
  Optional<Conformer> refold(Conformer conformer, int effort, Run run) {
    return new Trajectory(field, conformer.positions(), run).finish(effort);
  }

  /** Returns whether a layout is nearer to a conformer's mirror image than to the conformer. */
  boolean isMirrored(double[] positions, Conformer guide) {
    double[] own = Points.select(positions, 3, core);
    double[] guiding = Points.select(guide.positions(), 3, core);
    return CommonOps_DDRM.det(RigidMotion.crossProducts(own, guiding, 3)) < 0;
  }

  private Trajectory relaxed(double[] layout, Run run) {
    Trajectory trajectory = new Trajectory(field, layout, run);
    trajectory.advance(AnnealingStage.RELAX);
    return trajectory;
  }

  private static Optional<Conformer> finish(Trajectory trajectory, int effort) {
    AnnealingStage.SQUEEZE.forEach(trajectory::advance);
    return trajectory.finish(effort);
  }

  static double[] mirror(double[] layout) {
    double[] mirrored = layout.clone();
    for (int at = 0; at < mirrored.length; at += StartingLayout.WIDTH) {
      mirrored[at] = -mirrored[at];
    }
    return mirrored;
  }
}
