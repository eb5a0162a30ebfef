package org.menger.ui.views;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.KnownPositions;
import org.menger.core.Problem;
import org.menger.study.Outcome;
import org.menger.study.options.PositionText;
import org.menger.study.project.SavedRun;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Loaded;
import org.menger.ui.widgets.Rows;
import org.menger.ui.widgets.VirtualTable;

/** The points, with their coordinates and errors once there is a result. */
public final class PointsView extends DocumentView {
  private static final int MOST_AXES = 10;

  /** Creates the view. */
  public PointsView() {
    super("The points and their coordinates are listed here.");
  }

  @Override
  Consumer<Change> build(Composite parent, Document document) {
    VirtualTable table = new VirtualTable(parent, document, false, "");
    return change -> {
      if (change == Change.RESULT || change == Change.DATA && document.shown().isEmpty()) {
        Optional<Outcome> outcome = document.shown().map(SavedRun::outcome);
        Optional<Dataset> dataset =
            outcome.map(Outcome::dataset).or(() -> document.loaded().map(Loaded::edited));
        table.show(() -> dataset.map(data -> rows(data, outcome)).orElse(Rows.NONE));
      } else if (change == Change.SELECTION) {
        table.follow();
      }
    };
  }

  private static Rows rows(Dataset dataset, Optional<Outcome> outcome) {
    Problem problem = dataset.problem();
    int[] degrees = new int[problem.pointCount()];
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      degrees[problem.first(pair)]++;
      degrees[problem.second(pair)]++;
    }
    List<Rows.Field> fields = new ArrayList<>();
    fields.add(Rows.Field.text("Point", "Its label", problem.labels()::get));
    outcome.ifPresent(known -> addFigures(fields, known));
    fields.add(Rows.Field.number("Pairs", "How many distances it has", 9, point -> degrees[point]));
    Map<String, String> remarks = new HashMap<>();
    outcome
        .map(Outcome::result)
        .ifPresent(
            result -> {
              result.suspectPoints().forEach(label -> remarks.put(label, "suspect"));
              result.ambiguous().forEach(label -> remarks.put(label, "not fixed"));
            });
    Set<String> whole = Set.copyOf(dataset.anchorLabels());
    Set<String> exact = Set.copyOf(problem.anchors().map(Coordinates::labels).orElse(List.of()));
    for (String label : problem.knownPositions().map(KnownPositions::labels).orElse(List.of())) {
      String kind =
          exact.contains(label)
              ? "anchor"
              : whole.contains(label) ? "anchor with a sigma" : "partly known";
      remarks.merge(label, kind, (old, own) -> own + ", " + old);
    }
    fields.add(
        Rows.Field.text(
            "Remark",
            "Anchor, not fixed by the data, or with high residuals",
            point -> remarks.getOrDefault(problem.labels().get(point), "")));
    return new Rows(problem.pointCount(), fields, point -> List.of(problem.labels().get(point)));
  }

  private static void addFigures(List<Rows.Field> fields, Outcome outcome) {
    Result result = outcome.result();
    Coordinates points = result.coordinates();
    String unit = outcome.dataset().unitHeading();
    DoubleSummaryStatistics xs =
        IntStream.range(0, points.size())
            .mapToDouble(point -> points.get(point, 0))
            .summaryStatistics();
    // Positions in a national grid need more digits than their spread alone would.
    int digits = Math.max(4, TextFormat.digitsToTellApart(xs.getMin(), xs.getMax()) + 1);
    List<String> axes = PositionText.axisNames(points.dimension());
    IntStream.range(0, Math.min(MOST_AXES, axes.size()))
        .forEach(
            axis ->
                fields.add(
                    Rows.Field.number(
                        axes.get(axis) + unit,
                        "A coordinate, in the input's units",
                        digits,
                        point -> points.get(point, axis))));
    outcome
        .dataset()
        .map()
        .ifPresent(
            map -> {
              fields.add(
                  Rows.Field.number(
                      "Latitude",
                      "On WGS 84, in degrees",
                      9,
                      point -> map.place(points, point).latitude()));
              fields.add(
                  Rows.Field.number(
                      "Longitude",
                      "On WGS 84, in degrees",
                      10,
                      point -> map.place(points, point).longitude()));
            });
    outcome
        .comparison()
        .ifPresent(
            known ->
                fields.add(
                    Rows.Field.number(
                        "Error" + unit,
                        "Its distance from its true position",
                        3,
                        point -> known.errors()[point])));
    result
        .errorBars()
        .ifPresent(
            bars ->
                fields.add(
                    Rows.Field.number(
                        "σ" + unit,
                        "Its error bar: the distance expected from its true position",
                        3,
                        bars::sigma)));
    if (result.componentCount() > 1) {
      fields.add(
          Rows.Field.number(
              "Part", "The connected part that it is in", 9, point -> result.component(point) + 1));
    }
  }
}
