package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.menger.io.site.Anchoring;

/** Reads rows of latitude, longitude and distance: the places from which a target was ranged. */
final class CircleReader {
  private static final String TARGET = "target";
  private static final Set<String> TARGETS = Set.of(TARGET, "tag", "tagid", "device");
  private static final Set<String> STATIONS =
      Set.of("id", "name", "label", "station", "anchor", "anchorid");

  private final Table table;
  private final Row header;
  private final PairCollector measurements;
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

  private CircleReader(Table table, Row header) {
    table.requireRanges("A table of circles");
    this.table = table;
    this.header = header;
    if (table.site().anchors().isPresent()) {
      throw table.error(
          header.line(),
          "Rows of latitude, longitude and distance bring their own anchors, so give no others.");
    }

    places = new PositionColumns(table, header, PositionColumns.geographicAxes(header), false);

    int other = header.find(CircleReader::namesOtherKind);
    int length = header.find(name -> ColumnNames.role(name) == Column.DISTANCE);
    int usual = length < 0 || table.kind() != Values.DISTANCE && other >= 0 ? other : length;
    distance =
        table.options().distanceColumn().map(name -> table.column(header, name)).orElse(usual);
    ColumnNames.timing(header.cell(distance)).ifPresent(table::assume);
    measurements = new PairCollector(table);
    sigma =
        table.kind() == Values.RSSI
            ? -1
            : header.find(name -> ColumnNames.role(name) == Column.SIGMA);
    target = header.find(name -> TARGETS.contains(ColumnNames.key(name)));
    station = header.find(name -> STATIONS.contains(ColumnNames.key(name)));
    time = table.options().timeColumn().map(name -> table.column(header, name)).orElse(-1);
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
  static boolean recognizes(Headed rows) {
    Row header = rows.header();
    List<Row> body = rows.table().ahead();
    IntStream others =
        header.columns(
            name -> !ColumnNames.isTime(name) && !TARGETS.contains(ColumnNames.key(name)));
    return isHeader(header, rows.table().options())
        && !body.isEmpty()
        && others.takeWhile(column -> new LabelColumn(body, column).all(Numbers::isText)).count()
            < 2;
  }

  static DistanceFile read(Headed rows) throws IOException {
    return new CircleReader(rows.table(), rows.header()).readRows();
  }

  private DistanceFile readRows() throws IOException {
    measurements.cells().measureOnEarth();
    measurements.cells().name(header, List.of(distance), sigma);
    table.recognizeNumbers(column -> places.uses(column) || column == distance || column == sigma);
    if (sigma >= 0) {
      measurements.weightsAreInverseSigmas();
    }
    Timeline timeline = new Timeline(table, measurements, time);
    for (Row row = table.next(); row != null; row = table.next()) {
      if (!row.cells().equals(header.cells())) {
        add(row, timeline);
      }
    }
    List<Integer> used = List.of(distance, sigma, target, station, time);
    IntStream unused =
        IntStream.range(0, header.filledWidth())
            .filter(column -> !places.uses(column) && !used.contains(column));
    String ofSigma = sigma < 0 ? "" : " and its sigma from " + header.name(sigma);
    table.note(
        "Took the distance from "
            + header.name(distance)
            + ofSigma
            + Headers.passedOver(header, unused)
            + ".");
    Problem problem = timeline.finish();
    Anchoring site = new Anchoring(Optional.of(places.finish(stations)), table.site().dimension());
    return new DistanceFile(table, problem, "ranges from known latitudes and longitudes").at(site);
  }

  private void add(Row row, Timeline timeline) {
    table.requireWithin(row, header.filledWidth());
    double value = measurements.distance(row, distance);
    if (measurements.leavesOut(value, true) || !timeline.advance(row)) {
      return;
    }
    String name = target < 0 ? TARGET : table.label(row, target);
    if (targets.add(name) && !taken.add(name)) {
      throw table.error(
          row.line(), Source.quote(name) + " names both a target and a station. Rename one.");
    }
    int sought = timeline.point(row, name);
    int known = measurements.point(stationAt(row));
    double weight = sigma < 0 ? 1 : 1 / measurements.sigma(row, sigma);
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
    return labelsByPlace.computeIfAbsent(
        Arrays.stream(place).boxed().toList(),
        key -> {
          String label =
              station < 0 ? Integer.toString(stations.size() + 1) : table.label(row, station);
          while (!taken.add(label)) {
            label = label.concat(" (line " + row.line() + ")");
          }
          stations.add(label);
          places.add(row);
          return label;
        });
  }
}
