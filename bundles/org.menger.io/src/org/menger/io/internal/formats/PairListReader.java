package org.menger.io.internal.formats;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.collections.LongIndex;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.AtomName;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.TimeColumn;
import org.menger.io.internal.table.Timeline;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.PlainRow;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Stamp;

/** Reads one pair to a row. */
final class PairListReader {
  private final Table table;

  private final PairColumns columns;
  private final PairCollector measurements;

  private final boolean namesAtoms;
  private final int first;
  private final int second;
  private final int reference;
  private final int distance;
  private final int lower;
  private final int upper;
  private final int weight;
  private final int sigma;
  private final Timeline timeline;
  private final Optional<TimeColumn> times;

  PairListReader(Table table) {
    this.table = table;
    columns = new PairColumns(table, table.options().timeColumn().isPresent(), false);
    namesAtoms = columns.namesAtoms();
    measurements = new PairCollector(table);
    first = columns.of(Column.A);
    second = columns.of(Column.B);
    reference = columns.of(Column.REFERENCE);
    distance = columns.of(Column.DISTANCE);
    lower = columns.of(Column.LOWER);
    upper = columns.of(Column.UPPER);
    weight = columns.of(Column.WEIGHT);
    sigma = columns.of(Column.SIGMA);
    timeline = new Timeline(table, measurements, columns.time() >= 0);
    times =
        Optional.of(columns.time())
            .filter(column -> column >= 0)
            .map(column -> new TimeColumn(table, column, columns.names().cell(column)));
  }

  /** Reads the rows ahead; the header, if there is one, has been taken. */
  Problem read() {
    if (weight >= 0 && sigma >= 0) {
      throw table.error(
          "There is both a weight and a sigma column.",
          Advice.choose("Name every column's role, with skip for one of them", "columns"));
    }
    table.recognizeNumbers(
        List.of(distance, lower, upper, weight, sigma, columns.time())::contains);
    table.note(columns.description());
    noticeTimes();
    List<Integer> values = Stream.of(distance, lower, upper).filter(column -> column >= 0).toList();
    measurements.name(columns.names(), values, sigma);
    if (namesAtoms) {
      table.note("Took the names of atoms and residues from the last four columns.");
    }
    // An open bound at a row's end may be left out.
    int value = distance >= 0 ? distance : Collections.min(values);
    int needed = Math.max(Math.max(value, reference), Math.max(first, second)) + 1;
    table.forEachRow(
        plainRows(),
        row -> {
          table.requireReaching(row, needed);
          table.requireWithin(row, columns.width());
          add(row);
        });
    Problem problem = timeline.finish();
    boolean guessed =
        table.options().columns().isEmpty() && !ColumnNames.headPairs(columns.names());
    if (guessed && !timeline.isLog()) {
      measurements.doubtSelfPairs(problem);
    }
    String list = namesAtoms ? "an MDjeep list" : "a pair list";
    table.takeFor(timeline.isLog() ? "a log of pairs" : list);
    return problem;
  }

  /**
   * Returns what takes the usual rows. A header that reads as a pair could not be told from one
   * where it is repeated.
   */
  private PlainRow.Taker plainRows() {
    boolean usual =
        table.kind() == Values.DISTANCE
            && !namesAtoms
            && distance >= 0
            && IntStream.of(first, second, distance, weight, sigma)
                .allMatch(column -> column < columns.width())
            && !Numbers.isNumber(columns.names().cell(distance));
    if (!usual) {
      return row -> false;
    }
    return timeline.isLog() ? this::takeLogged : new PlainPairs();
  }

  /** Takes a row of a log that has a number for its time, a positive range and nothing else. */
  private boolean takeLogged(PlainRow row) {
    if (row.width() != columns.width()
        || weight >= 0
        || sigma >= 0
        || row.isEmpty(second)
        || first >= 0 && row.isEmpty(first)) {
      return false;
    }
    double value = table.number(row, distance);
    ValueCells cells = measurements.cells();
    Optional<Stamp> time =
        value > 0 && cells.isUsual(value) ? times.orElseThrow().read(row) : Optional.empty();
    if (time.isPresent()) {
      timeline.advance(time, row.line());
      int one =
          timeline.point(
              row.line(), first < 0 ? Timeline.UNNAMED : FormulaGuard.remove(row.cell(first)));
      int other = timeline.point(row.line(), FormulaGuard.remove(row.cell(second)));
      measurements.add(row.line(), one, other, cells.usual(value, cells.factor(distance)), 1, true);
    }
    return time.isPresent();
  }

  /** Where no times are asked for, refuses a wide log, and points out any other's times. */
  private void noticeTimes() {
    Row names = columns.names();
    int time = names.find(ColumnNames::isTime, first, second, distance);
    if (timeline.isLog() || time < 0) {
      return;
    }
    Remedy asLog =
        Remedy.of("Give each time its own position", new Setting("time", names.cell(time)));
    if (table.holdsTimings() && table.options().layout() == Layout.AUTO) {
      throw table.error(
          names.line(),
          "Arrivals at different times do not share a clock.",
          asLog,
          Advice.state("If the times do not matter, say so", Layout.PAIRS));
    }
    boolean guessed =
        table.options().layout() == Layout.AUTO && table.options().columns().isEmpty();
    boolean namesAnchors =
        Stream.of(first, second).map(names::cell).allMatch(table.site().stationary()::contains)
            && table.column(second).all(cell -> !Numbers.isText(cell));
    if (guessed
        && (namesAnchors || !table.column(first).isWhole() && !table.column(second).isWhole())) {
      throw table.error(
          names.line(),
          "This looks like a log with a column for each anchor.",
          asLog,
          Advice.AS_PAIRS);
    }
    table.note("Every point is taken to stand still.", asLog);
  }

  private void add(Row row) {
    String firstLabel = first < 0 ? Timeline.UNNAMED : table.label(row, first);
    String secondLabel = table.label(row, second);
    double plain = distance < 0 ? Double.NaN : measurements.cells().distance(row, distance);
    boolean bounded = Double.isNaN(plain) && (lower >= 0 || upper >= 0);
    if (timeline.isLog() && !isLogged(row, firstLabel, secondLabel, bounded ? 1 : plain)) {
      return;
    }
    int one = timeline.point(row.line(), firstLabel);
    int other = timeline.point(row.line(), secondLabel);
    if (bounded) {
      double low = bound(row, lower, Censoring.AT_MOST);
      double high = bound(row, upper, Censoring.AT_LEAST);
      if (low > high) {
        throw table.error(
            row.line(),
            "The lower bound %s is above the upper bound %s. Swap or correct them."
                .formatted(row.cell(lower), row.cell(upper)));
      }
      measurements.addBounds(row.line(), one, other, low, high, weightOf(row, false));
    } else {
      Censoring censoring = Censoring.of(row.cell(distance));
      double factor =
          one == other || Double.isNaN(plain) ? 1 : weightOf(row, censoring == Censoring.NONE);
      if (reference < 0 || censoring != Censoring.NONE || Double.isNaN(plain)) {
        measurements.add(row.line(), one, other, plain, censoring, factor);
      } else {
        int base = timeline.point(row.line(), table.label(row, reference));
        measurements.addTiming(row.line(), one, other, base, plain, factor);
      }
    }
    if (namesAtoms) {
      nameAtom(row, 0, one);
      nameAtom(row, 1, other);
    }
  }

  /** Takes the first atom, 0, or the second of a row of MDjeep's, if its point is new. */
  private void nameAtom(Row row, int end, int point) {
    int width = columns.width();
    String group = width == 10 ? row.cell(2 + end) : "";
    if (point == table.atoms().size()) {
      table.atoms().add(new AtomName(row.cell(width - 4 + end), row.cell(width - 2 + end), group));
    }
  }

  /** Returns a bound; NaN if there is none, or if it may lie anywhere further out. */
  private double bound(Row row, int column, Censoring outwards) {
    if (column < 0 || Censoring.of(row.cell(column)) == outwards) {
      return Double.NaN;
    }
    measurements.count(Censoring.of(row.cell(column)));
    return measurements.cells().distance(row, column);
  }

  /** A row of a log that has no range or no time gives its moving devices no point. */
  private boolean isLogged(Row row, String one, String other, double value) {
    boolean moving =
        timeline.moves(one)
            || timeline.moves(other)
            || reference >= 0 && timeline.moves(row.cell(reference));
    // A radio writes 0 where it heard nothing.
    if (measurements.leavesOut(value, false)
        || moving && !timeline.advance(times.orElseThrow().read(row), row.line())) {
      timeline.mention(one);
      timeline.mention(other);
      return false;
    }
    return true;
  }

  private double weightOf(Row row, boolean plain) {
    return weight < 0 && sigma < 0 ? 1 : columns.weightOf(row, measurements.cells(), plain);
  }

  /**
   * Takes the rows of a pair list that have two labels, a distance, perhaps a weight or a sigma,
   * and nothing wrong.
   */
  private final class PlainPairs implements PlainRow.Taker {
    /** The labels of so many rows are looked up in one loop, where the waits for memory overlap. */
    private static final int BATCH = 512;

    private final int width = columns.width();

    /**
     * The short labels that have been met, and the point of each. A map of strings would take four
     * fetches from memory for each.
     */
    private final LongIndex keys = new LongIndex();

    private final IntList points = new IntList();

    /** The rows that have been put by, with the keys of each one's two labels. */
    private final long[] lines = new long[BATCH];

    private final long[] labels = new long[2 * BATCH];
    private final int[] ends = new int[2 * BATCH];
    private final double[] distances = new double[BATCH];
    private final double[] weights = new double[BATCH];
    private int count;

    @Override
    public boolean take(PlainRow row) {
      if (row.width() != width || row.isEmpty(first) || row.isEmpty(second)) {
        return false;
      }
      ValueCells cells = measurements.cells();
      double value = table.number(row, distance);
      double stated = weight < 0 && sigma < 0 ? 1 : table.number(row, Math.max(weight, sigma));
      if (!cells.isUsual(value) || !(stated > 0)) {
        return false;
      }
      double length = cells.usual(value, cells.factor(distance));
      double factor = sigma < 0 ? stated : 1 / (stated * cells.factor(sigma));
      long one = row.key(first);
      long other = row.key(second);
      if (one < 0 || other < 0) {
        flush();
        measurements.add(
            row.line(), point(row.cell(first)), point(row.cell(second)), length, factor, true);
        return true;
      }
      lines[count] = row.line();
      labels[2 * count] = one;
      labels[2 * count + 1] = other;
      distances[count] = length;
      weights[count] = factor;
      if (++count == BATCH) {
        flush();
      }
      return true;
    }

    @Override
    public void flush() {
      for (int at = 0; at < 2 * count; at++) {
        ends[at] = keys.numberOf(labels[at]);
      }
      while (points.size() < keys.size()) {
        points.add(point(PlainRow.text(keys.key(points.size()))));
      }
      for (int at = 0; at < 2 * count; at++) {
        ends[at] = points.get(ends[at]);
      }
      for (int row = 0; row < count; row++) {
        measurements.add(
            lines[row], ends[2 * row], ends[2 * row + 1], distances[row], weights[row], true);
      }
      count = 0;
    }

    private int point(String cell) {
      return measurements.point(FormulaGuard.remove(cell));
    }
  }
}
