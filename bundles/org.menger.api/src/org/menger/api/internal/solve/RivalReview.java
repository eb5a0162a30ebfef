package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.menger.analysis.rival.Ambiguity;
import org.menger.analysis.rival.Incumbent;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.analysis.rival.RivalMove;
import org.menger.analysis.rival.RivalSearch;
import org.menger.analysis.rival.TrackFlips;
import org.menger.core.Phase;
import org.menger.core.internal.graph.Trail;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.sparse.SparseEngine;
import org.menger.sparse.lobe.NeckSearch;

/**
 * The last of the search, which looks for other layouts that fit about as well, and takes any that
 * fits better.
 */
final class RivalReview {
  private RivalReview() {}

  /**
   * Searches around a layout that minimizes its final objective, and returns what the data leaves
   * open at the best one met.
   *
   * @param minima what other starts have reached, the best first
   * @param engine the search so far
   * @param measured the model with the rows that have been set aside since, if it was sifted for
   *     gross errors. Those may have hidden a neck from the engine
   */
  static Ambiguity of(
      Incumbent incumbent,
      List<Layout> minima,
      SparseEngine engine,
      Optional<Model> measured,
      List<Trail> paths,
      Run run) {
    Estimate estimate = incumbent.estimate();
    Ambiguity unchecked = Ambiguity.unchecked(estimate.model().measured());
    if (run.stopped()) {
      return unchecked;
    }
    run.enter(Phase.VERDICT);
    Ambiguity found = Ambiguity.of(incumbent, minima, run);
    NoiseEvidence noise = incumbent.evidence(found.swinging());
    List<RivalMove> swung =
        new ArrayList<>(
            measured
                .map(all -> RivalSearch.withOtherOutliers(incumbent, all, run))
                .orElse(List.of()));
    for (NeckSearch.Swing swing :
        NeckSearch.swings(
            estimate,
            measured.isPresent() ? NeckSearch.lobes(estimate, run) : engine.lobes(estimate),
            run)) {
      if (swing.isRival(estimate.loss())) {
        swung.add(
            new RivalMove(
                swing.lobe(),
                swing.shifts(),
                noise.likelihoodRatio(swing.extraCost()),
                Double.POSITIVE_INFINITY));
      } else {
        found = found.disputing(swing.lobe());
      }
    }
    found = found.plus(swung);
    if (run.stopped()) {
      return unchecked;
    }
    found =
        paths.isEmpty()
            ? found
            : TrackFlips.settle(
                found,
                paths,
                estimate.points(),
                estimate.model().measured().dimension(),
                noise.size(),
                measured.isEmpty() && !estimate.loss().heavyTails());
    run.enter(Phase.REFINEMENT);
    return found;
  }
}
