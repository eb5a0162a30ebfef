package org.menger.api.internal.examine;

import java.util.function.Consumer;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Result;
import org.menger.api.Severity;

/** Whether the run came to its end, and gave all that was asked for. */
final class EndingCheck implements Check {
  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    switch (result.stopReason()) {
      case CANCELLED ->
          found.accept(
              unfinished(Severity.CRITICAL, "The run was stopped")
                  .withRemedy("Let it run to its end."));
      case TIME_LIMIT ->
          found.accept(
              unfinished(Severity.CRITICAL, "The time limit was reached")
                  .withRemedy("Allow more time."));
      case ITERATION_LIMIT ->
          found.accept(
              unfinished(Severity.WARNING, "The fit was still creeping when its steps ran out"));
      default -> {}
    }
    if (result.options().uncertainty() && result.errorBars().isEmpty()) {
      found.accept(
          examination.wasCutShort()
              ? Finding.of(FindingKind.NO_ERROR_BARS, Severity.WARNING, "There are no error bars.")
              : Finding.of(
                      FindingKind.NO_ERROR_BARS,
                      Severity.WARNING,
                      "There are no error bars: no distance is redundant, so the noise is unknown.")
                  .withRemedy("State each distance's sigma."));
    }
  }

  private static Finding unfinished(Severity severity, String cause) {
    return Finding.of(
        FindingKind.UNFINISHED,
        severity,
        cause + "; these are the best coordinates found until then.");
  }
}
