package org.menger.refine.finish;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;

/** Takes the best layout of a search to the final answer, through a list of stages. */
public final class Finish {
  private Finish() {}

  /**
   * Runs the stages.
   *
   * @param radioRange the distance that unmeasured pairs exceed. If empty it is inferred, and at 0
   *     nothing is known of them
   */
  public static Estimate of(
      Part part, Estimate start, OptionalDouble radioRange, Review review, Run run) {
    List<Stage> stages =
        new ArrayList<>(
            List.of(
                new SetOutliersAside(),
                new MeasureNoise(),
                new RemoveScaleBias(),
                new HardenBounds()));
    boolean ranged = radioRange.orElse(1) > 0;
    if (ranged) {
      stages.add(new RespectRadioRange(radioRange));
    }
    stages.add((draft, same) -> review.apply(draft.fitted, draft.toEstimate(), draft.clearance));
    if (ranged) {
      stages.add(new FitRangeCutoff());
    }
    stages.add(new DescendToTheEnd());
    stages.add(new NameBlockedPaths());
    Draft draft = new Draft(part, start);
    stages.forEach(stage -> stage.apply(draft, run));
    return draft.toEstimate();
  }
}
