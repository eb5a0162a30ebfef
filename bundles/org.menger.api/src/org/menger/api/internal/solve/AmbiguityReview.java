package org.menger.api.internal.solve;

import java.util.Optional;
import org.menger.analysis.rival.Ambiguity;
import org.menger.analysis.rival.Incumbent;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.analysis.rival.RivalMove;
import org.menger.core.Phase;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.finish.Estimate;
import org.menger.refine.finish.Review;
import org.menger.refine.objective.Loss;
import org.menger.refine.range.Clearance;
import org.menger.sparse.SparseEngine;
import org.menger.sparse.lobe.NeckSearch;

/** Examines a part for what the data leaves open, at the step of the finish where that is done. */
final class AmbiguityReview implements Review {
  private final SparseEngine engine;
  private final NoiseEvidence elsewhere;
  private final Run run;
  private Ambiguity result;

  AmbiguityReview(Part part, SparseEngine engine, NoiseEvidence elsewhere, Run run) {
    this.engine = engine;
    this.elsewhere = elsewhere;
    this.run = run;
    result = Ambiguity.unchecked(part);
  }

  @Override
  public void apply(Part fitted, double[] points, Loss loss, Optional<Clearance> clearance) {
    if (!run.stopped()) {
      run.enter(Phase.VERDICT);
      Incumbent incumbent = new Incumbent(fitted, points, loss, clearance, elsewhere);
      result = Ambiguity.of(incumbent, engine.minima(loss), run);
      NoiseEvidence noise = result.evidence(incumbent);
      result =
          result.plus(
              NeckSearch.swings(fitted, Estimate.under(loss, points), run).stream()
                  .map(
                      swing ->
                          new RivalMove(
                              swing.lobe(),
                              swing.shifts(),
                              noise.likelihoodRatio(swing.extraCost()),
                              Double.POSITIVE_INFINITY))
                  .toList());
      run.enter(Phase.REFINEMENT);
    }
  }

  Ambiguity result() {
    return result;
  }
}
