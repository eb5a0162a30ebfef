package org.menger.api.internal.examine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.text.TextFormat;

/** Which points the data does not fix, and why. */
final class FixityCheck implements Check {
  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    separateParts(result).ifPresent(found);
    List<String> ambiguous = result.ambiguous();
    int dimension = result.coordinates().dimension();
    if (examination.weakAnchors()) {
      found.accept(
          Finding.of(
                  FindingKind.WEAK_ANCHORS,
                  Severity.CRITICAL,
                  "The anchors are too few or too flat to fix the frame, so a mirrored or turned position fits as well for "
                      + TextFormat.list(ambiguous)
                      + ".")
              .about(ambiguous)
              .withRemedy(
                  "Give "
                      + (dimension + 1)
                      + " anchors that are not "
                      + (dimension == 1
                          ? "at one place"
                          : dimension == 2 ? "on one line" : "in one plane")
                      + "."));
    } else if (!ambiguous.isEmpty()) {
      found.accept(
          Finding.of(
                  FindingKind.LOOSE_POINTS,
                  Severity.WARNING,
                  "The data does not fix "
                      + TextFormat.count(ambiguous.size(), "point")
                      + ", which can flip or swing without a worse fit: "
                      + TextFormat.list(ambiguous)
                      + ".")
              .about(ambiguous)
              .withRemedy("More distances to the rest would settle that."));
    }
    int undecided = examination.verdict().undecided();
    if (undecided > 0) {
      found.accept(
          Finding.of(
                  FindingKind.UNCHECKED_POINTS,
                  Severity.WARNING,
                  "It could not be checked whether the data fixes "
                      + TextFormat.count(undecided, "point")
                      + ".")
              .with(Quantity.COUNT, undecided));
    }
  }

  private static Optional<Finding> separateParts(Result result) {
    Problem problem = result.problem();
    Set<String> anchors = Set.copyOf(problem.anchors().map(Coordinates::labels).orElse(List.of()));
    List<String> adrift =
        IntStream.range(0, problem.pointCount())
            .filter(point -> !result.isLocated(point))
            .mapToObj(problem.labels()::get)
            .filter(label -> !anchors.contains(label))
            .toList();
    if (adrift.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.of(
                FindingKind.SEPARATE_PARTS,
                Severity.WARNING,
                "The data falls into "
                    + TextFormat.whole(result.componentCount())
                    + " separate parts. Nothing ties "
                    + TextFormat.list(adrift)
                    + " to "
                    + (anchors.isEmpty() ? "the largest" : "an anchor")
                    + ", so the parts are only laid side by side.")
            .about(adrift)
            .with(Quantity.COUNT, result.componentCount())
            .withRemedy("Measure between the parts."));
  }
}
