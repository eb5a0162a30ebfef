package org.menger.study.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.PairFit;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Rival;
import org.menger.api.Severity;
import org.menger.core.Coordinates;
import org.menger.core.OffsetModel;
import org.menger.core.Problem;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Table;
import org.menger.io.site.Positions;
import org.menger.option.Option;
import org.menger.study.job.Fix;
import org.menger.study.site.AnchorLayout;
import org.menger.study.site.Spot;
import org.menger.study.source.Origin;
import org.menger.text.TextFormat;

/**
 * The fixes of a solve: those that follow from a finding's remedies, and those that take a look at
 * the job or the answer. It goes by the finding's kind and figures, and never by its words.
 */
final class SolveFixes {
  /**
   * A rough position has a sigma of this share of the way to the other place, which makes that e¹⁸
   * times less likely.
   */
  private static final double ROUGHNESS = 1 / 6.0;

  /** Each time of a track is located by itself and needs its own rough position, up to so many. */
  private static final int MOST_TIMES = 300;

  /** A picture shows no more dimensions. */
  private static final int PICTURED = 3;

  private static final Setting BY_ORDER = Setting.of("ordinal", true);

  private static final Setting EACH_OFFSET = Setting.of("offset", OffsetModel.EACH);

  private SolveFixes() {}

  static Stream<Fix> of(Finding finding, SolveOutcome run) {
    Result result = run.result();
    Stream<Fix> stated = Fix.following(finding);
    Setting nextSeed = new Setting("seed", Long.toString(result.options().seed() + 1));
    return switch (finding.kind()) {
      case GROSS_ERRORS -> grossErrors(finding, run);
      case BIAS_SUSPECTED ->
          Stream.concat(stated, fix(EACH_OFFSET, !finding.figures().containsKey(Quantity.FACTOR)));
      case REPEATS_DIFFER -> Stream.concat(times(run).stream(), stated);
      case RIVALS, WEAK_ANCHORS ->
          finding.severity() == Severity.NOTE ? stated : places(finding, run);
      case DIMENSION_COST ->
          result.coordinates().dimension() > PICTURED ? pictured(finding) : Stream.empty();
      // Sampled distances follow the same seed, so another would be another problem.
      case STARTS_DISAGREE, UNCHECKED_POINTS ->
          Stream.concat(places(finding, run), fix(nextSeed, !run.dataset().sampled()));
      case UNFINISHED -> Stream.concat(stated, fix(new Setting("timeLimit", Option.NONE), true));
      default -> stated;
    };
  }

  private static Stream<Fix> fix(Setting setting, boolean offered) {
    return offered ? Stream.of(Fix.of(setting)) : Stream.empty();
  }

  /** Ratings and the like need many dimensions as lengths, and few by their order. */
  private static Stream<Fix> pictured(Finding cost) {
    int dimension = cost.figures().get(Quantity.DIMENSION).intValue();
    return Stream.concat(
        fix(new Setting("dim", Integer.toString(dimension)), true),
        fix(BY_ORDER, dimension < PICTURED));
  }

  private static Fix refined(String option) {
    return Fix.of(Setting.of(option, true), Setting.of("refine", true));
  }

  /** A blocked path makes a range too long and never too short, and seldom comes alone. */
  private static Stream<Fix> grossErrors(Finding finding, SolveOutcome run) {
    Result result = run.result();
    List<PairFit> wild =
        result.worstPairs().stream()
            .limit(finding.figures().getOrDefault(Quantity.COUNT, 0.0).longValue())
            .toList();
    if (wild.size() <= 2 || !result.isAnchored() || !run.dataset().hasLengths()) {
      return Stream.of(refined("robust"));
    }
    Fix blocked = refined("nlos");
    return 4 * wild.stream().filter(pair -> pair.standardized() > 0).count() >= 3L * wild.size()
        ? Stream.of(blocked, refined("robust"))
        : Stream.of(refined("robust"), blocked);
  }

  /** Returns the column of times or, if it was given, a window that holds about one round. */
  private static Optional<Fix> times(SolveOutcome run) {
    if (!(run.job().origin() instanceof Origin.Measured measured)) {
      return Optional.empty();
    }
    if (measured.reading().timeColumn().isPresent()) {
      Problem problem = run.result().problem();
      double rounds =
          IntStream.range(0, problem.pairCount()).map(problem::repeatCount).average().orElse(1);
      double window = measured.reading().timeWindow() / Math.ceil(rounds);
      return Optional.of(Fix.of(new Setting("timeWindow", TextFormat.exact(window))));
    }
    return timeColumn(measured).map(Fix::of);
  }

  /** Returns the setting that names a file's column of times, if its header has one. */
  static Optional<Setting> timeColumn(Origin.Measured measured) {
    return Table.read(
            measured.source(),
            measured.reading(),
            table ->
                table.ahead().stream()
                    .limit(1)
                    .flatMap(header -> header.cells().stream())
                    .filter(ColumnNames::isTime)
                    .findFirst())
        .map(name -> new Setting("time", name));
  }

  /**
   * Where no side settles a doubt, a rough position does, and the present place is the likelier.
   * But neither place is worth keeping if it was fitted to a wrong height.
   */
  private static Stream<Fix> places(Finding finding, SolveOutcome run) {
    Result result = run.result();
    if (Fix.following(finding).anyMatch(side -> !side.name().value().isEmpty())
        || SolveSummary.has(result, FindingKind.LIMIT_REFUTED)) {
      return Fix.following(finding);
    }
    AnchorLayout anchors = AnchorLayout.of(run.job().anchors(), run.dataset(), run.dataset());
    if (!result.isAnchored() || !anchors.isEditable()) {
      return Stream.empty();
    }
    List<Coordinates> others =
        rivals(finding, result)
            .limit(result.problem().tracks().isEmpty() ? 1 : MOST_TIMES + 1)
            .toList();
    others =
        others.isEmpty() && finding.kind() == FindingKind.WEAK_ANCHORS
            ? mirrored(finding, result, anchors.pins()).stream().toList()
            : others;
    return others.isEmpty() || others.size() > MOST_TIMES
        ? Stream.empty()
        : Stream.of(rough(true, others, run), rough(false, others, run));
  }

  /** Gives each of some points a rough position, at its other place or at its present one. */
  private static Fix rough(boolean stay, List<Coordinates> others, SolveOutcome outcome) {
    String name =
        others.size() == 1
            ? others.get(0).labels().get(0)
            : TextFormat.count(others.size(), "point");
    return new Fix(
        new Setting(stay ? "thisSide" : "otherSide", name),
        SolveJob.edit(job -> placed(job, stay, others, outcome)));
  }

  private static SolveJob placed(
      SolveJob job, boolean stay, List<Coordinates> others, SolveOutcome outcome) {
    Optional<Positions> anchors = job.anchors();
    for (Coordinates other : others) {
      String label = other.labels().get(0);
      double[] here = outcome.result().coordinates().position(label);
      double[] there = other.toArray();
      double sigma = ROUGHNESS * Math.sqrt(Points.squaredDistance(here, 0, there, 0, here.length));
      AnchorLayout layout = AnchorLayout.of(anchors, outcome.dataset(), outcome.dataset());
      anchors = Optional.of(layout.with(label, stay ? here : there, OptionalDouble.of(sigma)));
    }
    return job.withAnchors(anchors);
  }

  /** Returns the likeliest other place of each of a finding's points that has one. */
  private static Stream<Coordinates> rivals(Finding finding, Result result) {
    Set<String> wanted = new HashSet<>(finding.points());
    return result.rivals().stream()
        .map(Rival::positions)
        .flatMap(
            points ->
                IntStream.range(0, points.size())
                    .filter(point -> wanted.remove(points.labels().get(point)))
                    .mapToObj(point -> points.select(new int[] {point})));
  }

  /**
   * Returns the mirror image, in the line through a map's only two anchors, of the point farthest
   * from it.
   */
  private static Optional<Coordinates> mirrored(
      Finding finding, Result result, List<AnchorLayout.Pin> pins) {
    Coordinates points = result.coordinates();
    if (pins.size() != 2 || points.dimension() != 2) {
      return Optional.empty();
    }
    Spot origin = pins.get(0).spot();
    double[] normal = {pins.get(1).spot().y() - origin.y(), origin.x() - pins.get(1).spot().x()};
    IntToDoubleFunction aside =
        point ->
            (normal[0] * (points.get(point, 0) - origin.x())
                    + normal[1] * (points.get(point, 1) - origin.y()))
                / Vectors.dot(normal, normal);
    return Arrays.stream(points.indicesOf(finding.points()))
        .boxed()
        .filter(point -> Math.abs(aside.applyAsDouble(point)) > 0)
        .max(Comparator.comparingDouble(point -> Math.abs(aside.applyAsDouble(point))))
        .map(
            point -> {
              Coordinates one = points.select(new int[] {point});
              double[] image = one.toArray();
              Vectors.add(image, -2 * aside.applyAsDouble(point), normal);
              return one.withValues(image);
            });
  }
}
