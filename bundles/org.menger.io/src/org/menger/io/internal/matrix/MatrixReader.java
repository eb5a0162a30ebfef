package org.menger.io.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.internal.collections.Labels;
import org.menger.io.Layout;
import org.menger.io.internal.arrays.Packing;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.matrix.SquareMatrix.Cell;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.Similarities;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.PlainRow;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** Reads a table as a matrix of a known shape within known margins. */
final class MatrixReader {
  /** A distance from a point to itself, such as a ping, is below this share of its largest. */
  private static final double SELF_SHARE = 0.1;

  private static final String UNSHARED = "The table's rows and columns share no label, ";

  private final Table table;
  private final Margins margins;
  private final Shape shape;
  private final List<Long> lines = new ArrayList<>();
  private final List<String> edge = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final Map<Cell, Censoring> censored = new LinkedHashMap<>();
  private final List<Row> titles;
  private final Optional<Row> header;
  private final Block block;
  private long entries;

  /** Takes all rows. */
  MatrixReader(Table table, Margins margins, Shape shape) {
    this.table = table;
    this.margins = margins;
    this.shape = shape;
    header = margins.header() ? Optional.of(table.next()) : Optional.empty();
    titles = new ArrayList<>(table.titles());
    if (margins.corner()) {
      titles.add(new Row(header.orElseThrow().line(), List.of(), header.orElseThrow().cell(0)));
    }
    table.recognizeNumbers(column -> column >= margins.start());
    table.forEachRow(this::takePlain, this::take);
    Block all = Block.of(margins, header, edge, rows, true, table.origin().dropsEmptyEnds());
    block = shape.packing() == Packing.FULL ? Totals.without(table, all) : all;
    censored
        .keySet()
        .removeIf(
            cell -> cell.row() >= block.rows().size() || cell.column() >= block.length(cell.row()));
  }

  Problem read() {
    boolean rectangle =
        shape == Shape.ROWS && table.layout() == Layout.MATRIX && block.isRectangle();
    if (!rectangle) {
      requireCounts();
    }
    if (margins.tails()) {
      table.note(
          margins.rowLabels() || block.rowLabels().isEmpty()
              ? "Passed over the text at the end of each row."
              : "Took the labels from the end of each row.");
    }
    if (shape == Shape.LABELLED || rectangle) {
      return rectangle ? rectangle() : labelled();
    }
    List<String> labels = labels(shape.size(block));
    String ofFullRows = shape.isRagged(block) ? "a lower triangle" : "a square matrix";
    String layout = shape.packing() == Packing.FULL ? ofFullRows : "an upper triangle";
    table.takeFor(layout + PointNames.phrase(table, labels));
    return square(PointNames.of(table, labels, shape.size(block)), shape::row);
  }

  private void take(Row row) {
    double[] values = new double[margins.end(row) - margins.start()];
    for (int column = 0; column < values.length; column++) {
      values[column] = table.numberOrLimit(row, column + margins.start());
      Censoring censoring = Censoring.of(row.cell(column + margins.start()));
      if (censoring != Censoring.NONE) {
        censored.put(new Cell(rows.size(), column), censoring);
      }
    }
    if (margins.rowLabels()) {
      table.label(row, 0);
    }
    add(row.line(), margins.rowLabels() ? row.cell(0) : margins.tail(row), values);
  }

  /** Takes a row that has only numbers after any label. */
  private boolean takePlain(PlainRow row) {
    if (row.width() <= margins.start() || row.isEmpty(0)) {
      return false;
    }
    double[] values = new double[row.width() - margins.start()];
    for (int column = 0; column < values.length; column++) {
      values[column] = table.number(row, column + margins.start());
      if (Double.isNaN(values[column])) {
        return false;
      }
    }
    add(row.line(), margins.rowLabels() ? row.cell(0) : "", values);
    return true;
  }

  private void add(long line, String label, double[] values) {
    edge.add(label);
    rows.add(values);
    lines.add(line);
    entries += values.length;
    Limits.requireRoomForEntries(table.source(), line, rows.size(), entries);
  }

  private void requireCounts() {
    int size = shape.size(block);
    int count = block.rows().size();
    if (block.columnLabels().contains("")) {
      table.label(
          header.orElseThrow(), block.columnLabels().indexOf("") + (margins.corner() ? 1 : 0));
    }
    OptionalInt misfit = shape.misfits(block).findFirst();
    boolean even = IntStream.range(0, count).allMatch(row -> block.length(row) == block.length(0));
    if (shape.packing() != Packing.FULL
        ? count < size - shape.packing().start(0) || count > size
        : shape == Shape.ROWS && misfit.isPresent() && even) {
      throw table.error(
          lines.get(count - 1),
          "The matrix ends after %s, but has %s."
              .formatted(
                  TextFormat.count(count, "row"), TextFormat.count(block.widest(), "column")),
          Advice.AS_PAIRS,
          Advice.AS_RECTANGLE,
          Advice.AS_FEATURES);
    }
    if (misfit.isPresent()) {
      int row = misfit.getAsInt();
      String given = TextFormat.count(block.length(row), "value");
      throw table.error(
          lines.get(row),
          "This row has %s, but should have %s as a row of %s. Write NA for a missing value."
              .formatted(given, shape.lengths(block).applyAsInt(row), shape.phrase()),
          Advice.AS_PAIRS);
    }
  }

  /**
   * The rows' labels are preferred, since programs respell or number the columns'; unless they only
   * count.
   */
  private List<String> labels(int size) {
    List<String> ofRows = block.rowLabels();
    List<String> ofColumns = block.columnLabels();
    boolean oneShort = ofColumns.size() == size - 1;
    if (oneShort && ofRows.size() == size - 1 && shape == Shape.BEYOND_DIAGONAL) {
      return Stream.concat(Stream.of(ofRows.get(0)), ofColumns.stream()).toList();
    }
    boolean counted =
        Numbers.countUp(ofRows)
            && !Numbers.countUp(
                ofColumns.stream().map(label -> label.replaceFirst("^(V|X|Var)", "")).toList());
    List<String> labels =
        ofColumns.isEmpty() || ofRows.size() == size && (!counted || ofColumns.size() != size)
            ? ofRows
            : ofColumns;
    boolean headerFits =
        ofColumns.isEmpty() || ofColumns.size() == size || oneShort && shape != Shape.FROM_DIAGONAL;
    if (!labels.isEmpty() && labels.size() != size || !headerFits) {
      String given = TextFormat.count((headerFits ? labels : ofColumns).size(), "label");
      throw table.error(
          lines.get(0),
          "There are " + given + " for a matrix of " + TextFormat.count(size, "point") + ".",
          Advice.AS_PAIRS);
    }
    if (ofRows.size() == size && ofColumns.size() == size && !ofRows.equals(ofColumns)) {
      table.note(
          "The rows and the columns are named differently. They were taken to be the same points in the same order, under the "
              + (labels == ofRows ? "rows'" : "columns'")
              + " labels.");
    }
    return labels;
  }

  /** Returns the problem of a square matrix, given the point that each row is of. */
  private Problem square(List<String> labels, IntUnaryOperator pointOf) {
    SquareMatrix matrix = new SquareMatrix(table, labels, lines.get(0));
    Packing packing = shape.packing();
    for (int row = 0; row < block.rows().size(); row++) {
      matrix.put(
          pointOf.applyAsInt(row), lines.get(row), packing.place(row, block.rows().get(row)));
    }
    for (Map.Entry<Cell, Censoring> bound : censored.entrySet()) {
      int row = bound.getKey().row();
      matrix.censor(
          pointOf.applyAsInt(row), packing.start(row) + bound.getKey().column(), bound.getValue());
    }
    // Without a diagonal, only a title can tell similarities from distances. A diagonal of zeros
    // speaks against the title, but may have been cleared.
    if (IntStream.range(0, labels.size()).allMatch(at -> Double.isNaN(matrix.get(at, at)))) {
      requireUnlikeTitles();
    }
    titles.forEach(title -> Similarities.doubtTitle(table, title.text().strip()));
    return matrix.toCheckedProblem();
  }

  private void requireUnlikeTitles() {
    titles.forEach(title -> Similarities.requireUnlike(table, title.line(), title.text().strip()));
  }

  private Problem labelled() {
    requireSamePoints();
    List<String> all = block.labels().distinct().toList();
    if (2 * block.sharedLabels() < all.size()
        || new LabelColumn(block.rowLabels()).repeats()
        || new LabelColumn(block.columnLabels()).repeats()) {
      return rectangle();
    }
    table.takeFor("a matrix whose rows and columns were matched by their labels");
    int[] points = Labels.indices(all, block.rowLabels());
    return square(all, row -> points[row]);
  }

  /** Rows and columns that are merely numbered share their labels, but need not share points. */
  private void requireSamePoints() {
    if (!table.isGuessingDistances()
        || !Numbers.countUp(block.rowLabels())
        || !Numbers.countUp(block.columnLabels())) {
      return;
    }
    int[] columns = Labels.indices(block.columnLabels(), block.rowLabels());
    for (int row = 0; row < columns.length; row++) {
      double own = columns[row] < 0 ? 0 : block.get(row, columns[row]);
      DoubleStream given = Arrays.stream(block.rows().get(row)).filter(Double::isFinite);
      if (columns[row] >= 0 && own > SELF_SHARE * given.max().orElse(0)) {
        throw table.error(
            lines.get(row),
            "Row %1$s has %2$s in column %1$s, so the rows and the columns do not number the same points."
                .formatted(block.rowLabels().get(row), TextFormat.figure(own)),
            Advice.AS_FEATURES,
            Remedy.of(
                "If the values are distances from one set of points to another, give the two sets different labels"),
            Advice.AS_PAIRS);
      }
    }
  }

  private Problem rectangle() {
    requireUnlikeTitles();
    boolean anchored = block.labels().anyMatch(table.site().stationary()::contains);
    // Mash heads its table of distances from queries to references so.
    boolean ofMash = titles.stream().anyMatch(title -> title.text().equals("query"));
    if (block.sharedLabels() == 0 && !anchored && !ofMash && table.layout() == Layout.AUTO) {
      Stream<String> keys = block.columnLabels().stream().limit(2).map(ColumnNames::key);
      if (keys.toList().equals(List.of("x", "y"))) {
        throw table.error(
            "The columns x and y hold positions, not distances.",
            Advice.choose("Give them as anchors", "anchors"),
            Advice.choose("Or give them as true positions", "truth"),
            Advice.AS_FEATURES);
      }
      // Beside classes, or without a column of names, the columns are hardly points.
      if (margins.tails() && margins.rowLabels()
          || new LabelColumn(block.rowLabels()).fractions() > 0) {
        String sign =
            margins.tails() ? "its rows end in text." : "its first column holds measured values.";
        throw table.error(UNSHARED + "and " + sign, Advice.AS_FEATURES, Advice.AS_RECTANGLE);
      }
      table.doubt(
          UNSHARED + "so each value was taken as the distance from a row's point to a column's.",
          Advice.AS_FEATURES,
          Advice.AS_MATRIX);
    }
    int width = block.columnLabels().isEmpty() ? block.widest() : block.columnLabels().size();
    Entries all =
        new Entries(table, block.rows().size(), block.rowLabels(), width, block.columnLabels());
    for (int row = 0; row < block.rows().size(); row++) {
      for (int column = 0; column < Math.min(block.length(row), width); column++) {
        Censoring censoring = censored.getOrDefault(new Cell(row, column), Censoring.NONE);
        all.add(lines.get(row), row + 1, column + 1, block.get(row, column), censoring);
      }
    }
    table.takeFor(Shape.LABELLED.phrase());
    return all.finish();
  }
}
