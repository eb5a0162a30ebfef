package org.menger.ui.views.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.menger.study.solve.SolveInput;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;
import org.menger.ui.table.Columns;
import org.menger.ui.table.Rows;

/** The points, with their coordinates and errors once there is a result. */
public final class PointsView extends TableView {
  private static final int MOST_AXES = 10;

  /** Creates the view. */
  public PointsView() {
    super(Messages.get("PointsView.pointsTheirCoordinates"), "");
  }

  @Override
  List<Object> sources(Document document) {
    return List.of(document.loaded().filter(data -> document.shown().isEmpty()));
  }

  @Override
  Supplier<Rows> rows(Document document) {
    Optional<SolveOutcome> outcome = document.shown(SolveOutcome.class);
    Optional<Dataset> dataset =
        outcome.map(SolveOutcome::dataset).or(() -> document.loaded().map(SolveInput::edited));
    return () -> dataset.map(data -> rows(document, data, outcome)).orElse(Rows.NONE);
  }

  private static Rows rows(Document document, Dataset dataset, Optional<SolveOutcome> outcome) {
    Problem problem = dataset.problem();
    int[] degrees = new int[problem.pointCount()];
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      degrees[problem.first(pair)]++;
      degrees[problem.second(pair)]++;
    }
    Columns columns = new Columns("PointsView");
    columns.text("point", problem.labels()::get);
    outcome.ifPresent(
        known -> {
          addPlaces(columns, known);
          addFigures(columns, known);
        });
    columns.number("pairs", "", 9, point -> degrees[point]);
    Map<String, String> remarks = new HashMap<>();
    outcome
        .map(SolveOutcome::result)
        .ifPresent(
            result -> {
              result.findings().stream()
                  .filter(finding -> finding.kind() == FindingKind.SUSPECT_POINTS)
                  .flatMap(finding -> finding.points().stream())
                  .forEach(label -> remarks.put(label, Messages.get("PointsView.suspect")));
              result
                  .ambiguous()
                  .forEach(label -> remarks.put(label, Messages.get("PointsView.notFixed")));
            });
    Set<String> whole = Set.copyOf(dataset.anchorLabels());
    Set<String> exact = Set.copyOf(problem.anchors().map(Coordinates::labels).orElse(List.of()));
    for (String label : problem.knownPositions().map(KnownPositions::labels).orElse(List.of())) {
      String kind =
          exact.contains(label)
              ? Messages.get("PointsView.anchor")
              : whole.contains(label)
                  ? Messages.get("PointsView.anchorWithSigma")
                  : Messages.get("PointsView.partlyKnown");
      remarks.merge(label, kind, (old, own) -> own + ", " + old);
    }
    columns.text("remark", point -> remarks.getOrDefault(problem.labels().get(point), ""));
    return new Rows(
        problem.pointCount(),
        columns.all(),
        point -> document.select(Picked.points(List.of(problem.labels().get(point)))),
        Optional.empty(),
        picked ->
            picked.labels().isEmpty() || picked.joined()
                ? List.of()
                : List.of(point -> problem.labels().get(point).equals(picked.labels().get(0))));
  }

  private static void addPlaces(Columns columns, SolveOutcome outcome) {
    Result result = outcome.result();
    Coordinates points = result.coordinates();
    String unit = outcome.dataset().unitHeading();
    int digits = Shapes.digits(points);
    List<String> axes = PositionText.axisNames(points.dimension());
    IntStream.range(0, Math.min(MOST_AXES, axes.size()))
        .forEach(
            axis ->
                columns.add(
                    Rows.Field.number(
                        axes.get(axis) + unit,
                        Messages.get("PointsView.coordinateInInputs"),
                        digits,
                        point -> points.get(point, axis))));
    outcome
        .dataset()
        .map()
        .ifPresent(
            map -> {
              Coordinates places = map.places(points);
              IntPredicate located = outcome.dataset().located(outcome.result());
              columns.number(
                  "latitude",
                  "",
                  9,
                  point -> located.test(point) ? places.get(point, 0) : Double.NaN);
              columns.number(
                  "longitude",
                  "",
                  10,
                  point -> located.test(point) ? places.get(point, 1) : Double.NaN);
            });
  }

  private static void addFigures(Columns columns, SolveOutcome outcome) {
    Result result = outcome.result();
    String unit = outcome.dataset().unitHeading();
    outcome
        .comparison()
        .ifPresent(known -> columns.number("error", unit, 3, point -> known.errors()[point]));
    result
        .errorBars()
        .ifPresent(
            bars ->
                columns.add(
                    Rows.Field.number(
                        "σ" + unit, Messages.get("PointsView.errorBarDistance"), 3, bars::sigma)));
    result
        .calibration()
        .map(Calibration::deviceOffsets)
        .filter(offsets -> !offsets.isEmpty())
        .ifPresent(
            offsets -> {
              DeviceLabels devices = new DeviceLabels(result.problem());
              columns.number(
                  "offset",
                  unit,
                  3,
                  point ->
                      Optional.ofNullable(offsets.get(devices.name(point)))
                          .map(Calibration.Parameter::value)
                          .orElse(Double.NaN));
            });
    if (result.componentCount() > 1) {
      columns.number("part", "", 9, point -> result.component(point) + 1);
    }
  }
}
