package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.io.Column;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Measurements;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** Reads one pair to a row. */
final class PairListReader {
  private final Table table;
  private final Optional<Row> header;
  private final PairColumns columns;
  private final Measurements measurements;
  private final Map<Integer, AtomName> atoms = new HashMap<>();
  private final int first;
  private final int second;
  private final int distance;
  private final int lower;
  private final int upper;
  private final int weight;
  private final int sigma;

  /** Prepares to read the rows ahead; the header, if there is one, has been taken. */
  PairListReader(Table table, Optional<Row> header) {
    if (table.ahead().isEmpty()) {
      throw table.error("The file holds a header and no data.");
    }
    this.table = table;
    this.header = header;
    columns = new PairColumns(table, header);
    measurements = new Measurements(table);
    first = columns.of(Column.A);
    second = columns.of(Column.B);
    distance = columns.of(Column.DISTANCE);
    lower = columns.of(Column.LOWER);
    upper = columns.of(Column.UPPER);
    weight = columns.of(Column.WEIGHT);
    sigma = columns.of(Column.SIGMA);
  }

  DistanceFile read() throws IOException {
    if (weight >= 0 && sigma >= 0) {
      throw table.error(
          "There is both a weight and a sigma column. Choose one by naming every column with"
              + " --columns, using skip for the other.");
    }
    table.recognizeNumbers(
        column ->
            IntStream.of(distance, lower, upper, weight, sigma).anyMatch(value -> value == column));
    table.note(columns.description());
    if (sigma >= 0) {
      measurements.weightsAreInverseSigmas();
    }
    boolean namesAtoms = columns.namesAtoms();
    if (namesAtoms) {
      table.note("Took the names of atoms and residues from the last four columns.");
    }
    int needed =
        IntStream.of(
                    first,
                    second,
                    distance >= 0
                        ? distance
                        : Math.min(lower < 0 ? upper : lower, upper < 0 ? lower : upper))
                .max()
                .orElseThrow()
            + 1;
    int allowed = columns.width();
    String firstName = header.map(row -> row.cell(first)).orElse(null);
    for (Row row = table.next(); row != null; row = table.next()) {
      // Files joined end to end repeat their header.
      if (!(row.cell(first).equals(firstName)
          && row.cells().equals(header.orElseThrow().cells()))) {
        requireWidth(row, table.origin().dropsEmptyEnds() ? 0 : needed, allowed);
        add(row, namesAtoms);
      }
    }
    Problem problem = measurements.finish();
    List<AtomName> names =
        namesAtoms
            ? IntStream.range(0, problem.pointCount()).mapToObj(atoms::get).toList()
            : List.of();
    return new DistanceFile(
        problem, table.notes(namesAtoms ? "an MDjeep list" : "a pair list"), names);
  }

  private void requireWidth(Row row, int needed, int allowed) {
    if (row.width() < needed) {
      throw table.error(
          row.line(),
          Source.quote(row.text())
              + " has "
              + TextFormat.count(row.width(), "column")
              + " where "
              + needed
              + " are needed. Complete the row, or put # before it.");
    }
    if (row.width() > allowed && row.cells().stream().skip(allowed).anyMatch(Numbers::isNumber)) {
      throw table.error(
          row.line(),
          Source.quote(row.text())
              + " has more than the table's "
              + allowed
              + " columns. Put quotes around a label or a number that contains the delimiter.");
    }
  }

  private void add(Row row, boolean namesAtoms) {
    int one = measurements.point(table.label(row, first));
    int other = measurements.point(table.label(row, second));
    double plain = distance < 0 ? Double.NaN : measurements.distance(row, distance);
    if (Double.isNaN(plain) && (lower >= 0 || upper >= 0)) {
      double low = lower < 0 ? Double.NaN : measurements.distance(row, lower);
      double high = upper < 0 ? Double.NaN : measurements.distance(row, upper);
      if (low > high) {
        throw table.error(
            row.line(),
            "The lower bound "
                + row.cell(lower)
                + " is above the upper bound "
                + row.cell(upper)
                + ". Swap or correct them.");
      }
      measurements.addBounds(row.line(), one, other, low, high, weightOf(row, false));
    } else {
      measurements.add(
          row.line(),
          one,
          other,
          plain,
          one == other || Double.isNaN(plain) ? 1 : weightOf(row, true),
          true);
    }
    if (namesAtoms) {
      int width = columns.width();
      atoms.putIfAbsent(
          one,
          new AtomName(row.cell(width - 4), row.cell(width - 2), width == 10 ? row.cell(2) : ""));
      atoms.putIfAbsent(
          other,
          new AtomName(row.cell(width - 3), row.cell(width - 1), width == 10 ? row.cell(3) : ""));
    }
  }

  private double weightOf(Row row, boolean plain) {
    if (weight < 0 && sigma < 0) {
      return 1;
    }
    int column = Math.max(weight, sigma);
    double value = table.number(row, column);
    if (Double.isNaN(value) && (sigma < 0 || !plain)) {
      return 1;
    }
    if (sigma >= 0 ? !(value > 0) : value < 0) {
      throw table.error(
          row.line(),
          Source.quote(row.cell(column))
              + " in column "
              + (column + 1)
              + (sigma >= 0
                  ? " is no standard deviation, which must be above 0."
                  : " is no weight, which must be 0 or more.")
              + " Correct it, or pass over the column with --columns.");
    }
    return sigma >= 0 ? 1 / value : value;
  }
}
