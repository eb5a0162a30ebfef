package org.menger.study.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.menger.api.Calibration;
import org.menger.api.Comparison;
import org.menger.api.Fit;
import org.menger.api.Motion;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.api.Rival;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.study.figure.Shapes;
import org.menger.study.job.Html;
import org.menger.study.json.Json;
import org.menger.study.options.OptionTables;
import org.menger.study.options.OptionsJson;
import org.menger.study.options.PositionText;
import org.menger.text.TextFormat;

/** What the reports say of a solve. */
final class SolveReport {
  private SolveReport() {}

  static void describe(SolveOutcome outcome, Json report) {
    Result result = outcome.result();
    Problem problem = result.problem();
    Json seconds = Json.object();
    result
        .times()
        .forEach((phase, time) -> seconds.with(TextFormat.name(phase), time.toNanos() / 1e9));
    Optional<Json> before =
        result.unrefinedFit().map(own -> fit(Json.object(), own, outcome.unrefinedComparison()));
    Json noise = Json.object().with("model", result.noiseModel()).with("size", result.noiseSize());
    report
        .with("method", result.method())
        .with("stopReason", result.stopReason())
        .with("dimension", result.coordinates().dimension());
    fit(report, result.fit(), outcome.comparison())
        .with("scoredPoints", outcome.comparison().map(Comparison::matched))
        .with("lowerBound", result.lowerBound())
        .with("beforeRefinement", before)
        .with("noise", noise)
        .with("axes", result.axes())
        .with("components", result.componentCount())
        .with("ambiguous", result.ambiguous())
        .withAll("rivals", result.rivals(), SolveReport::rival)
        .with("suspectPoints", result.suspectPoints())
        .withAll("worstPairs", result.worstPairs(), SolveReport::pair)
        .withAll("outliers", result.outliers(), SolveReport::pair)
        .with("calibration", result.calibration().map(SolveReport::calibration))
        .with("motion", result.motion().map(SolveReport::motion))
        .with(
            "counts",
            Json.object()
                .with("points", problem.pointCount())
                .with("pairs", problem.pairCount())
                .with("anchors", problem.anchors().map(Coordinates::size).orElse(0))
                .with("density", problem.density()))
        .with("options", OptionsJson.write(OptionTables.SOLVER, result.options()))
        .with("linearAlgebra", result.linearAlgebra())
        .with("seconds", seconds.with("total", outcome.seconds()));
  }

  private static Json fit(Json json, Fit fit, Optional<Comparison> comparison) {
    return json.with("stress", fit.stress())
        .with("objective", fit.objective())
        .with("rmsResidual", fit.rmsResidual())
        .with("largestResidual", fit.largestResidual())
        .with("certified", fit.certified())
        .with("rmsd", comparison.map(Comparison::rmsd))
        .with("mirrored", comparison.map(Comparison::mirrored));
  }

  private static Json rival(Rival rival) {
    Coordinates points = rival.positions();
    Function<String, Json> point =
        label -> Json.object().with("id", label).with("position", points.position(label));
    return Json.object().with("odds", rival.odds()).withAll("points", points.labels(), point);
  }

  private static Json pair(PairFit pair) {
    return Json.object()
        .with("a", pair.first())
        .with("b", pair.second())
        .with("measured", pair.measured())
        .with("fitted", pair.fitted())
        .with("standardized", pair.standardized());
  }

  private static Json motion(Motion motion) {
    return Json.object()
        .with("acceleration", motion.acceleration())
        .with("verticalAcceleration", motion.verticalAcceleration())
        .with("errors", motion.errors());
  }

  private static Json calibration(Calibration calibration) {
    return Json.object()
        .with("offset", calibration.offset())
        .with("scale", calibration.scale())
        .with("pathLossExponent", calibration.pathLossExponent())
        .with("referenceStrength", calibration.referenceStrength())
        .with("deviceSpread", calibration.deviceSpread())
        .with("deviceOffsets", calibration.deviceOffsets());
  }

  static void describe(SolveOutcome outcome, Html page) {
    Result result = outcome.result();
    String unit = outcome.dataset().unitHeading();

    String given = result.calibration().isPresent() ? "Calibrated" : "Given";
    List<PairFit> pairs = result.outliers().isEmpty() ? result.worstPairs() : result.outliers();
    String value = result.options().ordinal() ? "Disparity" : given;
    page.table(
        result.outliers().isEmpty() ? "Worst pairs" : "Pairs that were set aside",
        List.of("From", "To", value + unit, "Fitted" + unit, "Off by σ"),
        pairs,
        pair ->
            List.of(
                pair.first(),
                pair.second(),
                Html.number(pair.measured(), 5),
                Html.number(pair.fitted(), 5),
                Html.number(pair.standardized(), 2)));
    page.table(
        "Offsets",
        List.of("Device", "Offset" + unit, "σ" + unit),
        outcome.deviceOffsets().entrySet(),
        device ->
            List.of(
                device.getKey(),
                Html.number(device.getValue().value(), 3),
                Html.number(device.getValue().error(), 2)));
    Coordinates points = result.coordinates();
    List<String> headings = new ArrayList<>(List.of("Point"));
    PositionText.axisNames(points.dimension()).forEach(axis -> headings.add(axis + unit));
    result.errorBars().ifPresent(bars -> headings.add("σ" + unit));
    int digits = Shapes.digits(points);
    page.table(
        "Points",
        headings,
        IntStream.range(0, points.size()).boxed().toList(),
        point -> {
          List<String> cells = new ArrayList<>(List.of(points.labels().get(point)));
          IntStream.range(0, points.dimension())
              .forEach(axis -> cells.add(Html.number(points.get(point, axis), digits)));
          result.errorBars().ifPresent(bars -> cells.add(Html.number(bars.sigma(point), 2)));
          return cells;
        });
  }
}
