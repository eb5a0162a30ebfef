package org.menger.ui.views.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.menger.api.Calibration;
import org.menger.api.FindingKind;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.KnownPositions;
import org.menger.core.Problem;
import org.menger.io.site.DeviceLabels;
import org.menger.study.figure.Shapes;
import org.menger.study.job.Picked;
import org.menger.study.options.PositionText;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;
import org.menger.ui.table.Rows;

/** The points, with their coordinates and errors once there is a result. */
public final class PointsView extends TableView {
  private static final int MOST_AXES = 10;

  @Override
  List<Object> sources(Document document) {
    return List.of(document.loaded().filter(data -> document.shown().isEmpty()));
  }

  @Override
  Supplier<Rows> rows(Document document) {
    Optional<SolveOutcome> outcome = document.shown(SolveOutcome.class);
    Optional<Dataset> dataset = outcome.map(SolveOutcome::dataset).or(() -> document.dataset());
    return () -> dataset.map(data -> rows(document, data, outcome)).orElse(Rows.none());
  }

  private static Rows rows(Document document, Dataset dataset, Optional<SolveOutcome> outcome) {
    Problem problem = dataset.problem();
    List<String> labels = problem.labels();
    Rows rows =
        new Rows(
            "PointsView",
            labels.size(),
            point -> document.select(Picked.point(labels.get(point))),
            picked ->
                picked.labels().isEmpty() || picked.joined()
                    ? List.of()
                    : List.of(point -> labels.get(point).equals(picked.labels().get(0))));
    rows.text("point", labels::get);
    Map<String, String> remarks = new HashMap<>();
    if (outcome.isPresent()) {
      Result result = outcome.get().result();
      addPlaces(rows, dataset, result);
      addFigures(rows, outcome.get());
      result.findings().stream()
          .filter(finding -> finding.kind() == FindingKind.SUSPECT_POINTS)
          .flatMap(finding -> finding.points().stream())
          .forEach(label -> remarks.put(label, Messages.get("PointsView.suspect")));
      result.ambiguous().forEach(label -> remarks.put(label, Messages.get("PointsView.notFixed")));
    }
    int[] degrees = Dataset.degrees(problem);
    rows.number("pairs", "", 9, point -> degrees[point]);
    Set<String> whole = Set.copyOf(dataset.anchorLabels());
    Set<String> exact = Set.copyOf(problem.anchors().map(Coordinates::labels).orElse(List.of()));
    for (String label : problem.knownPositions().map(KnownPositions::labels).orElse(List.of())) {
      String inexact =
          whole.contains(label) ? "PointsView.anchorWithSigma" : "PointsView.partlyKnown";
      String kind = Messages.get(exact.contains(label) ? "PointsView.anchor" : inexact);
      remarks.merge(label, kind, (old, own) -> own + ", " + old);
    }
    rows.text("remark", point -> remarks.getOrDefault(labels.get(point), ""));
    return rows;
  }

  private static void addPlaces(Rows rows, Dataset dataset, Result result) {
    Coordinates points = result.coordinates();
    int digits = Shapes.digits(points);
    String tip = Messages.get("PointsView.coordinateInInputs");
    List<String> axes = PositionText.axisNames(points.dimension());
    for (String name : axes.subList(0, Math.min(MOST_AXES, axes.size()))) {
      int axis = axes.indexOf(name);
      String title = name + dataset.unitHeading();
      rows.add(Rows.Field.number(title, tip, digits, point -> points.get(point, axis)));
    }
    if (dataset.map().isPresent()) {
      Coordinates places = dataset.map().orElseThrow().places(points);
      IntPredicate located = dataset.located(result);
      IntFunction<IntToDoubleFunction> angle =
          axis -> point -> located.test(point) ? places.get(point, axis) : Double.NaN;
      rows.number("latitude", "", 9, angle.apply(0));
      rows.number("longitude", "", 10, angle.apply(1));
    }
  }

  private static void addFigures(Rows rows, SolveOutcome outcome) {
    Result result = outcome.result();
    String unit = outcome.dataset().unitHeading();
    outcome
        .comparison()
        .ifPresent(known -> rows.number("error", unit, 3, point -> known.errors()[point]));
    String tip = Messages.get("PointsView.errorBarDistance");
    result
        .errorBars()
        .ifPresent(bars -> rows.add(Rows.Field.number("σ" + unit, tip, 3, bars::sigma)));
    result
        .errorBars()
        .filter(bars -> result.isAnchored() && result.coordinates().dimension() == 3)
        .ifPresent(
            bars -> {
              rows.number(
                  "horizontal",
                  unit,
                  3,
                  point -> Math.sqrt(bars.covariance(point, 0, 0) + bars.covariance(point, 1, 1)));
              rows.number("vertical", unit, 3, point -> Math.sqrt(bars.covariance(point, 2, 2)));
            });
    result
        .motion()
        .ifPresent(motion -> rows.number("speed", unit.replace(")", "/s)"), 3, motion::speed));
    Map<String, Calibration.Parameter> offsets = outcome.deviceOffsets();
    if (!offsets.isEmpty()) {
      DeviceLabels devices = new DeviceLabels(result.problem());
      Calibration.Parameter none = new Calibration.Parameter(Double.NaN, Double.NaN);
      rows.number(
          "offset", unit, 3, point -> offsets.getOrDefault(devices.name(point), none).value());
    }
    if (result.componentCount() > 1) {
      rows.number("part", "", 9, point -> result.component(point) + 1);
    }
  }
}
