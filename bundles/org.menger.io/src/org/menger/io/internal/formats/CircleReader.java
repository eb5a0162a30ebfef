package org.menger.io.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.io.Column;
import org.menger.io.ReadOptions;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.Timeline;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Stamp;
import org.menger.io.site.Anchoring;
import org.menger.io.site.Positions;

/** Reads rows of latitude, longitude and distance: the places from which a target was ranged. */
final class CircleReader {
  private static final String TARGET = "target";
  private static final String TARGETS = "target|tag|tagid|device";
  private static final String STATIONS = "id|name|label|station|anchor|anchorid";

  private final Table table;
  private final Row header;
  private final PairCollector measurements;
  private final Timeline timeline;
  private final Function<Row, Optional<Stamp>> times;
  private final PositionColumns places;
  private final int distance;
  private final int sigma;
  private final int target;
  private final int station;
  private final int time;
  private final Map<List<Double>, String> labelsByPlace = new HashMap<>();
  private final List<String> stations = new ArrayList<>();
  private final Set<String> targets = new HashSet<>();
  private final Set<String> taken = new HashSet<>();

  CircleReader(Table table) {
    table.requireRanges("A table of circles");
    this.table = table;
    header = table.header().orElseThrow();
    if (table.site().anchors().isPresent()) {
      throw table.error(
          header.line(),
          "Rows of latitude, longitude and distance bring their own anchors, so give no others.");
    }

    places = new PositionColumns(table, header, PositionColumns.geographicAxes(header), false);

    int other = header.find(CircleReader::namesOtherKind);
    int length = header.find(ColumnNames.as(Column.DISTANCE));
    int usual = length < 0 || table.kind() != Values.DISTANCE && other >= 0 ? other : length;
    distance = ColumnNames.stated(table, header, table.options().distanceColumn(), usual);
    ColumnNames.timing(header.cell(distance)).ifPresent(table::assume);
    measurements = new PairCollector(table, true);
    sigma = table.kind() == Values.RSSI ? -1 : header.find(ColumnNames.as(Column.SIGMA));
    target = header.find(ColumnNames.keyed(TARGETS));
    station = header.find(ColumnNames.keyed(STATIONS));
    time = ColumnNames.stated(table, header, table.options().timeColumn(), -1);
    timeline = new Timeline(table, measurements, time >= 0);
    times = LogReader.times(table, time, header);
  }

  /** Returns whether a row names a latitude, a longitude and a distance, and no pair of labels. */
  static boolean isHeader(Row row, ReadOptions options) {
    if (PositionColumns.geographicAxes(row).length == 0 || !options.columns().isEmpty()) {
      return false;
    }
    List<Column> roles = row.cells().stream().map(ColumnNames::role).toList();
    return (roles.contains(Column.DISTANCE)
            || row.any(CircleReader::namesOtherKind)
            || options.distanceColumn().isPresent())
        && !(roles.contains(Column.A) && roles.contains(Column.B));
  }

  private static boolean namesOtherKind(String name) {
    return ColumnNames.isSignal(name) || ColumnNames.timing(name).isPresent();
  }

  /** Where the rows name two points each, their latitudes are mere remarks. */
  static boolean recognizes(Table table) {
    Row header = table.header().orElseThrow();
    List<Row> body = table.ahead();
    IntStream others = header.columns(ColumnNames.keyed(TARGETS).or(ColumnNames::isTime).negate());
    return isHeader(header, table.options())
        && others.takeWhile(column -> new LabelColumn(body, column).all(Numbers::isText)).count()
            < 2;
  }

  Problem read() {
    table.takeFor("ranges from known latitudes and longitudes");
    measurements.name(header, List.of(distance), sigma);
    table.recognizeNumbers(column -> places.uses(column) || column == distance || column == sigma);
    table.forEachRow(this::add);
    List<Integer> used = List.of(distance, sigma, target, station, time);
    IntStream unused =
        IntStream.range(0, header.filledWidth())
            .filter(column -> !places.uses(column) && !used.contains(column));
    String ofSigma = sigma < 0 ? "" : " and its sigma from " + header.name(sigma);
    String sources = header.name(distance) + ofSigma + Headers.passedOver(header, unused);
    table.note("Took the distance from " + sources + ".");
    Problem problem = timeline.finish();
    Optional<Positions> anchors = Optional.of(places.finish(stations));
    return new Anchoring(anchors, table.site().dimension()).anchor(problem, table::note);
  }

  private void add(Row row) {
    table.requireWithin(row, header.filledWidth());
    double value = measurements.cells().distance(row, distance);
    if (measurements.leavesOut(value, true)
        || time >= 0 && !timeline.advance(times.apply(row), row.line())) {
      return;
    }
    String name = target < 0 ? TARGET : table.label(row, target);
    if (targets.add(name) && !taken.add(name)) {
      throw table.error(
          row.line(), Source.quote(name) + " names both a target and a station. Rename one.");
    }
    int sought = timeline.point(row.line(), name);
    int known = measurements.point(stationAt(row));
    double weight = sigma < 0 ? 1 : measurements.cells().inverseSigma(row, sigma);
    measurements.add(row.line(), sought, known, value, Censoring.of(row.cell(distance)), weight);
  }

  /** Rows at one place are repeats. A name that comes again at another place gets its line. */
  private String stationAt(Row row) {
    double[] place = places.coordinates(row);
    if (Double.isNaN(place[0])) {
      throw table.error(
          row.line(),
          "The row has a distance, but no latitude and longitude. Complete it, or put # before it.");
    }
    List<Double> key = Arrays.stream(place).boxed().toList();
    if (!labelsByPlace.containsKey(key)) {
      String label =
          station < 0 ? Integer.toString(stations.size() + 1) : table.label(row, station);
      while (!taken.add(label)) {
        label = label.concat(" (line " + row.line() + ")");
      }
      stations.add(label);
      places.add(row);
      labelsByPlace.put(key, label);
    }
    return labelsByPlace.get(key);
  }
}
