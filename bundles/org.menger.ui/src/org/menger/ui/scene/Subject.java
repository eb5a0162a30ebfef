package org.menger.ui.scene;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.menger.study.Outcome;
import org.menger.study.molecule.Conformations;
import org.menger.study.project.SavedFold;
import org.menger.study.project.SavedRun;
import org.menger.study.project.SavedWork;
import org.menger.study.site.Annotations;
import org.menger.study.site.FloorPlan;
import org.menger.study.source.Dataset;
import org.menger.study.source.Setup;
import org.menger.ui.model.Document;
import org.menger.ui.model.Loaded;

/**
 * What a scene is made from: a document as it stood when the job began.
 *
 * @param work the entry of the history that is shown
 * @param setup the current set-up
 * @param loaded its data, with the edits
 * @param annotations the plan and the table of attributes
 * @param molecule the molecule, if the points are atoms in space
 * @param plans decodes a floor plan
 */
public record Subject(
    Optional<SavedWork> work,
    Setup setup,
    Optional<Dataset> loaded,
    Annotations annotations,
    Optional<Supplier<Conformations>> molecule,
    Function<FloorPlan, PlanPixels> plans) {
  /** Takes what a document holds now. */
  public static Subject of(Document document, Function<FloorPlan, PlanPixels> plans) {
    return new Subject(
        document.shown(),
        document.setup(),
        document.inputs().loaded().map(Loaded::edited),
        document.project().annotations(),
        document.molecule(),
        plans);
  }

  /** Returns the scene, if there is anything to draw yet. */
  public Optional<Scene> scene(Offer offer) {
    if (work.isPresent() && work.get() instanceof SavedFold fold) {
      return Optional.of(
          MoleculeScenes.ofEnsemble(fold.outcome(), molecule.orElseThrow().get(), offer));
    }
    Optional<Outcome> outcome = work.map(run -> ((SavedRun) run).outcome());
    return outcome
        .map(Outcome::dataset)
        .or(() -> loaded)
        .flatMap(dataset -> new PointScenes(this, dataset, outcome, offer).build());
  }
}
