package org.menger.study.solve;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import org.menger.api.ErrorBars;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.site.DeviceLabels;

/** The answer as CSV, with one row for each point. */
final class PointTable {
  private final List<CsvOutput.Extra> extras = new ArrayList<>();
  private final Optional<ErrorBars> bars;

  private PointTable(Result result) {
    bars = result.errorBars();
  }

  static void write(SolveOutcome outcome, Writer out) throws IOException {
    Result result = outcome.result();
    DeviceLabels devices = new DeviceLabels(result.problem());
    PointTable table = new PointTable(result);
    if (!result.problem().tracks().isEmpty()) {
      table.add("time", point -> timeCell(devices.time(point)));
    }
    Optional<Coordinates> places =
        outcome.dataset().map().map(map -> map.places(result.coordinates()));
    places.ifPresent(known -> table.addPlaces(known, outcome.dataset().located(result)));
    table.add("component", point -> Integer.toString(result.component(point) + 1));
    if (result.options().uncertainty()) {
      table.addErrorBars(result.coordinates().dimension(), result.isAnchored());
    }
    result
        .motion()
        .ifPresent(
            motion ->
                table.add(
                    "speed",
                    point ->
                        Double.isNaN(motion.speed(point))
                            ? ""
                            : CsvOutput.number(motion.speed(point))));
    CsvOutput.positions(result.coordinates(), devices::name, table.extras, out);
  }

  /** A time was checked when it was read, so a sign before it begins no formula. */
  private static String timeCell(String time) {
    return time.indexOf(',') < 0 ? time : '"' + time + '"';
  }

  private void addPlaces(Coordinates places, IntPredicate located) {
    List<String> names = List.of("lat", "lon", "height");
    for (String name : names) {
      int axis = names.indexOf(name);
      IntPredicate known = point -> axis < places.dimension() && located.test(point);
      add(name, point -> known.test(point) ? CsvOutput.number(places.get(point, axis)) : "");
    }
  }

  private void addErrorBars(int dimension, boolean anchored) {
    addFigure("sigma", ErrorBars::sigma);
    List<String> axes = CsvOutput.axisNames(dimension);
    for (int entry = 0; entry < dimension * dimension && dimension <= 3; entry++) {
      int row = entry / dimension;
      int column = entry % dimension;
      if (row <= column) {
        addFigure(
            "cov_" + axes.get(row) + axes.get(column),
            (own, at) -> own.covariance(at, row, column));
      }
    }
    if (anchored && dimension == 3) {
      addFigure(
          "sigma_horizontal",
          (own, at) -> Math.sqrt(own.covariance(at, 0, 0) + own.covariance(at, 1, 1)));
      addFigure("sigma_vertical", (own, at) -> Math.sqrt(own.covariance(at, 2, 2)));
    }
  }

  private void addFigure(String name, ToDoubleBiFunction<ErrorBars, Integer> figure) {
    add(name, at -> bars.map(own -> CsvOutput.number(figure.applyAsDouble(own, at))).orElse(""));
  }

  private void add(String name, IntFunction<String> cell) {
    extras.add(new CsvOutput.Extra(name, cell));
  }
}
