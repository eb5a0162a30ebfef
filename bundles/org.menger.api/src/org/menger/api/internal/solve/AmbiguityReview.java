package org.menger.api.internal.solve;

import java.util.List;
import java.util.Optional;
import org.menger.analysis.rival.Ambiguity;
import org.menger.analysis.rival.Incumbent;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.analysis.rival.RivalMove;
import org.menger.analysis.rival.TrackFlips;
import org.menger.core.Phase;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.finish.Estimate;
import org.menger.refine.finish.Review;
import org.menger.refine.range.Clearance;
import org.menger.sparse.SparseEngine;
import org.menger.sparse.lobe.NeckSearch;

/** Examines a part for what the data leaves open, at the step of the finish where that is done. */
final class AmbiguityReview implements Review {
  private final PartTask task;
  private final SparseEngine engine;
  private final Run run;
  private Ambiguity result;

  AmbiguityReview(PartTask task, SparseEngine engine, Run run) {
    this.task = task;
    this.engine = engine;
    this.run = run;
    result = Ambiguity.unchecked(task.mapped().part());
  }

  @Override
  public void apply(Part fitted, Estimate estimate, Optional<Clearance> clearance) {
    if (run.stopped()) {
      return;
    }
    run.enter(Phase.VERDICT);
    Incumbent incumbent =
        new Incumbent(
            fitted,
            estimate.points(),
            estimate.loss(),
            clearance,
            task.elsewhere(),
            task.calibrator().map(calibrator -> calibrator.joint().without(estimate.outliers())));
    Ambiguity found = Ambiguity.of(incumbent, engine.minima(estimate.loss()), run);
    NoiseEvidence noise = found.evidence(incumbent);
    // Pairs that were set aside may have hidden a neck from the search.
    List<int[]> lobes =
        estimate.outliers().isEmpty()
            ? engine.lobes(estimate)
            : NeckSearch.lobes(fitted, estimate, run);
    List<NeckSearch.Swing> swings = NeckSearch.swings(fitted, estimate, lobes, run);
    for (NeckSearch.Swing swing : swings) {
      found = swing.isRival(estimate.loss()) ? found : found.disputing(swing.lobe());
    }
    found =
        found.plus(
            swings.stream()
                .filter(swing -> swing.isRival(estimate.loss()))
                .map(
                    swing ->
                        new RivalMove(
                            swing.lobe(),
                            swing.shifts(),
                            noise.likelihoodRatio(swing.extraCost()),
                            Double.POSITIVE_INFINITY))
                .toList());
    if (!run.stopped()) {
      result =
          task.paths().isEmpty()
              ? found
              : TrackFlips.settle(
                  found, task.paths(), estimate.points(), fitted.dimension(), noise.size());
    }
    run.enter(Phase.REFINEMENT);
  }

  Ambiguity result() {
    return result;
  }
}
