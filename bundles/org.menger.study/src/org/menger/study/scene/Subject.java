package org.menger.study.scene;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.job.Once;
import org.menger.study.job.Outcome;
import org.menger.study.job.Watcher;
import org.menger.study.molecule.Portrait;
import org.menger.study.site.Annotations;
import org.menger.study.site.FloorPlan;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;

/**
 * What a scene is made from: a project as it stood at one moment.
 *
 * @param live what there is to draw of a run in progress
 * @param work the entry of the history that is shown
 * @param setup the current set-up, if it is one of distances
 * @param loaded its data, with the edits
 * @param annotations the plan and the table of attributes
 * @param molecule the molecule, if the points are atoms in space
 * @param others the molecules of other runs, by their names
 * @param plans decodes a floor plan
 */
public record Subject(
    Watcher.Glimpse live,
    Optional<Outcome> work,
    Optional<SolveJob> setup,
    Optional<Dataset> loaded,
    Annotations annotations,
    Optional<Supplier<Portrait>> molecule,
    Map<String, Supplier<Portrait>> others,
    Function<FloorPlan, PlanPixels> plans) {
  /** Takes an outcome by itself, which has no floor plan. */
  public static Subject of(Outcome outcome) {
    Optional<SolveOutcome> solve =
        Optional.of(outcome).filter(SolveOutcome.class::isInstance).map(SolveOutcome.class::cast);
    return new Subject(
        Watcher.Glimpse.NONE,
        Optional.of(outcome),
        solve.map(SolveOutcome::job),
        solve.map(SolveOutcome::dataset),
        Annotations.NONE,
        outcome.molecule().map(Once::new),
        Map.of(),
        plan -> {
          throw new IllegalStateException("An outcome has no plan.");
        });
  }

  /** Returns the scene of live fixes, on the floor of the solve that is shown. */
  public Optional<Scene> scene(Offer offer, Trails trails) {
    Optional<SolveOutcome> outcome =
        work.filter(SolveOutcome.class::isInstance).map(SolveOutcome.class::cast);
    return outcome.map(own -> new PointScenes(this, own.dataset(), outcome, offer).build(trails));
  }

  /** Returns the scene, if there is anything to draw yet. */
  public Optional<Scene> scene(Offer offer) {
    if (live.shape().isPresent()) {
      return live.shape().map(PointScenes::ofShape);
    } else if (live.conformers().isPresent()) {
      return live.conformers().map(molecule -> MoleculeScenes.ofConformers(molecule.get(), offer));
    } else if (work.orElse(null) instanceof FoldOutcome fold) {
      return molecule.map(known -> MoleculeScenes.ofEnsemble(fold, known.get(), others, offer));
    }
    Optional<SolveOutcome> outcome = work.map(SolveOutcome.class::cast);
    return outcome
        .map(SolveOutcome::dataset)
        .or(() -> loaded)
        .flatMap(dataset -> new PointScenes(this, dataset, outcome, offer).build());
  }
}
