package org.menger.api.internal.examine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.analysis.rival.Ambiguity;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Rival;
import org.menger.api.Severity;
import org.menger.api.internal.part.GivenPlaces;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.internal.geometry.Points;
import org.menger.refine.search.Hold;
import org.menger.text.TextFormat;

/** Which points the data does not fix, and why. */
final class FixityCheck implements Check {
  /** A direction within about 25 degrees of the last axis is called vertical. */
  private static final double UPRIGHT = 0.9;

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    separateParts(result).ifPresent(found);
    // Each point is named once, under the first cause that applies to it.
    Set<String> named = new HashSet<>();
    List<Finding> causes = new ArrayList<>();
    Function<Function<Ambiguity, IntStream>, List<String>> unnamed =
        cause -> labels(result, examination, cause).stream().filter(named::add).toList();
    Severity severity = severity(result.ambiguous().size(), result);
    causes.add(
        weakAnchors(
            unnamed.apply(
                part ->
                    part.rigidity().weakAnchors()
                        ? part.rigidity().loose().stream()
                        : IntStream.empty()),
            severity,
            result));
    causes.add(loose(unnamed.apply(part -> part.rigidity().loose().stream()), severity));
    causes.add(disputed(unnamed.apply(part -> part.disputed().stream()), severity, result));
    causes.add(
        unheld(
            unnamed.apply(part -> part.slack().stream().mapToInt(Ambiguity.Unheld::point)),
            severity,
            examination,
            result));
    causes.add(rivals(unnamed.apply(part -> part.points().stream()), severity, result));
    causes.add(
        rivals(
            unnamed.apply(
                part ->
                    part.rivals().stream().flatMapToInt(rival -> Arrays.stream(rival.points()))),
            Severity.NOTE,
            result));
    causes.stream().filter(finding -> !finding.points().isEmpty()).forEach(found);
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

  /** Returns how serious a doubt about so many points is: critical if they are most. */
  static Severity severity(int count, Result result) {
    return 2L * count
            > IntStream.range(0, result.problem().pointCount()).filter(result::isLocated).count()
        ? Severity.CRITICAL
        : Severity.WARNING;
  }

  private static List<String> labels(
      Result result, Examination examination, Function<Ambiguity, IntStream> cause) {
    return examination.parts().stream()
        .flatMapToInt(
            part -> cause.apply(part.ambiguity()).map(point -> part.mapped().points()[point]))
        .sorted()
        .mapToObj(result.problem().labels()::get)
        .toList();
  }

  private static Finding weakAnchors(List<String> points, Severity severity, Result result) {
    int dimension = result.coordinates().dimension();
    return Finding.of(
            FindingKind.WEAK_ANCHORS,
            severity,
            "The anchors are too few or too flat to fix the frame, so a mirrored or turned position fits as well for "
                + TextFormat.list(points)
                + ".")
        .about(points)
        .withRemedies(
            remedies(
                Sides.of(result),
                "Give "
                    + (dimension + 1)
                    + " anchors that are not "
                    + flat(dimension)
                    + "; a rough place with a sigma will do"));
  }

  private static String flat(int dimension) {
    return switch (dimension) {
      case 1 -> "at one place";
      case 2 -> "on one line";
      default -> "in one plane";
    };
  }

  /** Returns the remedies that are options, and then one that takes further measurements. */
  private static Remedy[] remedies(List<Remedy> options, String measurement) {
    return Stream.concat(options.stream(), Stream.of(Remedy.of(measurement)))
        .toArray(Remedy[]::new);
  }

  private static Finding loose(List<String> points, Severity severity) {
    return Finding.of(
            FindingKind.LOOSE_POINTS,
            severity,
            "The data does not fix "
                + TextFormat.count(points.size(), "point")
                + ", which can flip or swing without a worse fit: "
                + TextFormat.list(points)
                + ".")
        .about(points)
        .withRemedy("More distances to the rest would settle that.");
  }

  private static Finding disputed(List<String> points, Severity severity, Result result) {
    return Finding.of(
            FindingKind.STARTS_DISAGREE,
            severity,
            "Too few starts found this layout again, so it may be only a local minimum. The starts disagree on "
                + TextFormat.list(points)
                + ".")
        .about(points)
        .withRemedies(
            remedies(
                points.isEmpty() ? List.of() : Sides.of(result),
                "Compare the answers from other seeds, or measure more distances"));
  }

  private static Finding unheld(
      List<String> points, Severity severity, Examination examination, Result result) {
    List<Hold.Slack> all =
        examination.parts().stream()
            .flatMap(part -> part.ambiguity().slack().stream())
            .map(Ambiguity.Unheld::slack)
            .toList();
    double reach =
        all.stream().mapToDouble(Hold.Slack::reach).max().orElse(0)
            * examination.parts().get(0).mapped().lengthUnit();
    boolean vertical =
        result.coordinates().dimension() == 3
            && examination.parts().get(0).mapped().isAnchored()
            && all.stream().allMatch(slack -> Math.abs(slack.axis()[2]) > UPRIGHT);
    return Finding.of(
            FindingKind.NO_HOLD,
            severity,
            TextFormat.list(points)
                + (points.size() == 1 ? " lies" : " lie")
                + " so nearly in "
                + (result.coordinates().dimension() == 2 ? "line" : "one plane")
                + " with the measured neighbours that the "
                + (vertical ? "height" : "position across it")
                + " is known only to about "
                + Lengths.text(result, reach)
                + ".")
        .about(points)
        .with(Quantity.LENGTH, reach)
        .withRemedies(
            vertical
                ? remedies(List.of(Sides.KNOWN_HEIGHT), "Measure from a point well above or below")
                : remedies(List.of(), "Measure from a point well to one side"));
  }

  /** Returns the wanted point that another place moves farthest. */
  private static Optional<String> farthest(
      Coordinates other, Set<String> wanted, Coordinates answer) {
    if (other.labels().stream().noneMatch(wanted::contains)) {
      return Optional.empty();
    }
    double[] here = answer.select(answer.indicesOf(other.labels())).toArray();
    double[] there = other.toArray();
    return IntStream.range(0, other.size())
        .filter(point -> wanted.contains(other.labels().get(point)))
        .boxed()
        .max(
            Comparator.comparingDouble(
                point -> Points.squaredDistance(here, point, there, point, other.dimension())))
        .map(other.labels()::get);
  }

  private static Finding rivals(List<String> points, Severity severity, Result result) {
    Set<String> wanted = Set.copyOf(points);

    Finding none = Finding.of(FindingKind.RIVALS, severity, "");
    for (Rival rival : points.isEmpty() ? List.<Rival>of() : result.rivals()) {
      Optional<String> point = farthest(rival.positions(), wanted, result.coordinates());
      if (point.isPresent()) {
        double[] position = rival.positions().position(point.get());
        double[] present = result.coordinates().position(point.get());
        double distance = Points.distance(position, 0, present, 0, position.length);
        boolean upright =
            result.isAnchored()
                && position.length == 3
                && Math.abs(position[2] - present[2]) > UPRIGHT * distance;
        String opening =
            severity == Severity.NOTE
                ? "Error bars allow for a second place, near or unlikely, for "
                : "Another place fits about as well for ";
        Finding finding =
            Finding.of(
                    FindingKind.RIVALS,
                    severity,
                    opening
                        + TextFormat.list(points)
                        + ". The odds against "
                        + point.get()
                        + " being there, "
                        + Lengths.text(result, distance)
                        + " away, are "
                        + TextFormat.figure(rival.odds(), 2)
                        + " to 1.")
                .about(points)
                .with(Quantity.ODDS, rival.odds())
                .with(Quantity.LENGTH, distance);
        return severity == Severity.NOTE
            ? finding
            : finding.withRemedies(
                remedies(
                    upright ? Sides.of(result) : List.of(),
                    "A distance from another direction would settle that"));
      }
    }
    return none;
  }

  private static Optional<Finding> separateParts(Result result) {
    Problem problem = result.problem();
    Set<String> anchors = Set.copyOf(GivenPlaces.wholeLabels(problem));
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
