package org.menger.nmr.fold;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.menger.core.internal.runtime.Run;
import org.menger.nmr.field.ForceField;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;

/**
 * Anneals conformers again, each under a random half of the distances. How far they then stray
 * shows how much the fold hangs on single restraints, which the spread under all of them cannot.
 */
final class Resampling {
  private static final int COUNT = 6;

  private Resampling() {}

  /**
   * Returns the new positions, or none if the run is stopped. Its tasks take numbers from a given
   * one on.
   */
  static List<double[]> of(ForceField field, List<Conformer> conformers, Run run, int firstTask) {
    Experiment experiment = field.experiment();
    double[][] positions = new double[COUNT][];
    IntConsumer task =
        index -> {
          if (run.stopped()) {
            return;
          }
          // Each two share a draw, and take its opposite halves.
          SplittableRandom random = run.random(firstTask + COUNT + index / 2);
          // The restraints between two residues rise and fall together.
          Map<AtomPair, Boolean> drawn = new HashMap<>();
          List<DistanceRestraint> dropped = new ArrayList<>();
          for (DistanceRestraint restraint : experiment.distances()) {
            List<Integer> residues = experiment.topology().residuesOf(restraint.pairs().get(0));
            if (drawn.computeIfAbsent(
                    AtomPair.sorted(residues.get(0), residues.get(1)),
                    absent -> random.nextBoolean())
                == (index % 2 == 0)) {
              dropped.add(restraint);
            }
          }
          Trajectory trajectory =
              new Trajectory(
                  field.without(dropped),
                  conformers.get(index % conformers.size()).positions(),
                  run.task(firstTask + index));
          AnnealingStage.annealing(1).forEach(trajectory::advance);
          positions[index] = trajectory.positions();
        };
    run.workers().forEach(COUNT, task);
    return run.stopped() ? List.of() : List.of(positions);
  }
}
