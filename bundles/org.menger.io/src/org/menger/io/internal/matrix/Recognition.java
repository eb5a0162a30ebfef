package org.menger.io.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.Layout;
import org.menger.io.ReadOptions.Header;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;

/**
 * Weighs each way to read a table, as a matrix of some shape within some margins or as a list of
 * pairs. It takes a clear winner, and otherwise refuses and names the readings.
 */
public final class Recognition {

  /** The winner must lead by so many points of {@link Evidence}. */
  private static final double CLEAR_LEAD = 2;

  /**
   * With this much, a first row labels a matrix even if it could name the columns of a pair list.
   */
  private static final double BEYOND_NAMES = 10;

  /** A table with more columns than this is no list of pairs. */
  private static final int WIDEST_PAIR_LIST = 50;

  private static final Remedy AS_MATRIX = Advice.state("If it is a matrix, say so", Layout.MATRIX);

  /** One way to read a table as a matrix. */
  private record Candidate(
      Margins margins, Shape shape, Block block, double evidence, double ofMargins) {
    Optional<Problem> read(Table table) {
      return Optional.of(new MatrixReader(table, margins, shape).read());
    }

    boolean labelsClearly(double needed) {
      return evidence >= needed + (shape == Shape.LABELLED ? BEYOND_NAMES / 2 : 0);
    }

    boolean hasMeasuredLabels() {
      return shape == Shape.LABELLED && new LabelColumn(block.labels().toList()).fractions() > 0;
    }

    String phrase() {
      return shape.phrase()
          + (margins.header() ? ", with a header" : ", with no header")
          + (margins.rowLabels() ? " and with" : " and without")
          + " labels in its first column";
    }
  }

  private Recognition() {}

  /** Returns whether a row and those below it are clearly a matrix with a header. */
  public static boolean labelsMatrix(Table table, Row header, List<Row> below) {
    List<Row> rows = Stream.concat(Stream.of(header), below.stream()).toList();
    // No list has rows that all differ in width.
    long widths = below.stream().map(Row::width).distinct().count();
    double needed = widths > 2 && widths == below.size() ? BEYOND_NAMES / 2 : BEYOND_NAMES;
    return !below.isEmpty()
        && !hasSecondLabels(below)
        && candidates(table, rows).stream().anyMatch(reading -> reading.labelsClearly(needed));
  }

  /** Reads the rows ahead as a matrix, or leaves them if they are a list of pairs. */
  public static Optional<Problem> read(Table table) {
    List<Row> rows = table.ahead().stream().limit(RowSource.SAMPLE_ROWS).toList();
    boolean stated = table.options().layout() == Layout.MATRIX;
    Row top = rows.get(0);
    boolean headed =
        !top.hasNumber() || top.cell(0).isEmpty() || table.options().header() == Header.YES;
    List<Row> body = rows.subList(rows.size() > 1 && headed ? 1 : 0, rows.size());
    if (!stated && hasSecondLabels(body)) {
      return Optional.empty();
    }
    List<Candidate> matrices = candidates(table, rows);
    double pairs =
        stated || headsRowsAndColumns(rows)
            ? Double.NEGATIVE_INFINITY
            : forPairs(body, table.isWhole()) + (body.size() < rows.size() ? 4 : 0);
    double best = matrices.isEmpty() ? Double.NEGATIVE_INFINITY : matrices.get(0).evidence;
    long line = rows.get(0).line();
    if (pairs >= Math.max(0, best + CLEAR_LEAD)) {
      return Optional.empty();
    }
    // What fits no square may be a rectangle, of whose margins only their labels tell.
    boolean unlikely =
        stated && !top.cell(0).isEmpty() && (best < 0 || matrices.get(0).hasMeasuredLabels());
    Optional<Candidate> rectangle =
        matrices.stream()
            .filter(one -> unlikely && one.shape == Shape.ROWS && one.block.headerFits())
            .max(Comparator.comparingDouble(Candidate::ofMargins))
            .filter(candidate -> candidate.block.isRectangle());
    if (rectangle.isPresent()) {
      return rectangle.get().read(table);
    }
    if (matrices.isEmpty() || !stated && best < -CLEAR_LEAD) {
      throw table.error(
          line,
          "This is neither a matrix of distances, which is square or a triangle and has nothing on its diagonal, nor a list of pairs, in which two columns name the points.",
          Advice.AS_FEATURES,
          AS_MATRIX,
          Advice.AS_PAIRS);
    }
    Candidate first = matrices.get(0);
    if (pairs > best - CLEAR_LEAD) {
      String both = "a list of pairs, or " + first.phrase();
      throw table.error(line, "This could be " + both + ".", Advice.AS_PAIRS, AS_MATRIX);
    }
    if (matrices.size() > 1 && matrices.get(1).evidence > best - CLEAR_LEAD && best >= 0) {
      String both = first.phrase() + "; or " + matrices.get(1).phrase();
      throw table.error(line, "This could be " + both + ".", settling(first, matrices.get(1)));
    }
    return first.read(table);
  }

  private static Remedy settling(Candidate one, Candidate other) {
    if (one.margins.header() != other.margins.header()) {
      return Advice.choose("Say whether it has a header", "header");
    }
    if (one.margins.rowLabels() != other.margins.rowLabels()) {
      return Advice.choose("Say whether its first column has labels", "rowLabels");
    }
    return one.shape != other.shape
        ? Advice.choose("Say whether its diagonal is present or absent", "diagonal")
        : Remedy.of("Put an empty cell above the rows' labels");
  }

  /** Returns the readings as a matrix, the likeliest first. */
  private static List<Candidate> candidates(Table table, List<Row> rows) {
    List<double[]> numbers = rows.stream().map(Row::values).toList();
    Row last = table.ahead().get(table.ahead().size() - 1);
    boolean whole = table.isWhole() && rows.get(rows.size() - 1).equals(last);
    int knownSize = PointNames.beside(table).size();
    List<Candidate> all = new ArrayList<>();
    for (Margins margins : Margins.candidates(rows, table.options())) {

      List<String> edge = new ArrayList<>();
      List<double[]> values = new ArrayList<>();
      for (int at = margins.header() ? 1 : 0; at < rows.size(); at++) {
        Row row = rows.get(at);
        edge.add(margins.rowLabels() ? row.cell(0) : margins.tail(row));
        values.add(Arrays.copyOfRange(numbers.get(at), margins.start(), margins.end(row)));
      }
      Optional<Row> header = Optional.of(rows.get(0)).filter(row -> margins.header());
      Block block = Block.of(margins, header, edge, values, whole, table.origin().dropsEmptyEnds());

      double against = against(margins, rows);
      for (Shape shape : Shape.values()) {
        if (shape.isPossible(block)) {
          Evidence evidence = new Evidence(block, shape);
          double total = evidence.weigh(table.options().diagonal(), knownSize) - against;
          all.add(new Candidate(margins, shape, block, total, evidence.labels() - against));
        }
      }
    }
    all.sort(Comparator.comparingDouble(candidate -> -candidate.evidence));
    return all;
  }

  /** Returns the evidence of the first row against some margins. */
  private static double against(Margins margins, List<Row> rows) {
    Row top = rows.get(0);
    String first = top.cell(0);
    if (margins.corner()) {
      // A corner is blank or a word, and stands above labels.
      if (Numbers.isNumber(first)) {
        return 14;
      }
      if (!margins.rowLabels()) {
        return 8;
      }
      boolean likeData = Numbers.isMissing(first) || first.equals(rows.get(1).cell(0));
      return !first.isEmpty() && likeData ? 4 : 0;
    }
    if (margins.header()) {
      // A header that is as long as the labelled rows has a corner.
      Row next = rows.get(1);
      boolean asLong = top.width() == next.width() && top.filledWidth() >= next.filledWidth();
      return margins.rowLabels() && asLong ? 3 : 0;
    }
    boolean text =
        top.cells().subList(margins.start(), margins.end(top)).stream().anyMatch(Numbers::isText);
    return (text ? 3 : 0)
        + (first.isEmpty() && rows.size() > 1 && !rows.get(1).cell(1).isEmpty() ? 4 : 0);
  }

  /** No list repeats its first column as its first row, and three rows may do so by counting. */
  private static boolean headsRowsAndColumns(List<Row> rows) {
    Row top = rows.get(0);
    return rows.size() > 4
        && top.cell(0).isEmpty()
        && IntStream.range(1, rows.size())
            .allMatch(row -> rows.get(row).cell(0).equals(top.cell(row)));
  }

  /** Text in the second column names a second point. */
  private static boolean hasSecondLabels(List<Row> body) {
    return Margins.isMostlyText(body.stream().map(row -> row.cell(1)).toList());
  }

  /**
   * The rows of a list are equally wide, and begin with two labels that recur, perhaps after a
   * counter.
   */
  private static double forPairs(List<Row> body, boolean whole) {
    int width = (int) Statistics.quantile(body.size(), row -> body.get(row).filledWidth(), 0.5);
    long alike =
        body.stream().filter(row -> row.filledWidth() == width || row.width() == width).count();
    if (width < 3 || width > WIDEST_PAIR_LIST || 4 * alike < 3 * body.size()) {
      return Double.NEGATIVE_INFINITY;
    }
    LabelColumn first = new LabelColumn(body, 0);
    LabelColumn second = new LabelColumn(body, 1);
    LabelColumn third = new LabelColumn(body, 2);
    if (width == 4
        && body.size() > width
        && first.countsRows()
        && second.isPlausible()
        && third.isPlausible()
        && (second.sharesWith(third) || !whole && second.distinct() == 1)) {
      return 9;
    }
    if (!first.isPlausible() || !second.isPlausible()) {
      return Double.NEGATIVE_INFINITY;
    }
    // Each row of a table of features has a name of its own, and so few pairs could fix nothing.
    // The first rows of a long list may all be pairs of one point.
    if (first.repeats() || !whole && second.distinct() == 1) {
      return 7;
    }
    boolean possible =
        body.size() <= width || !whole && !first.countsRows() || second.isMostlyAmong(first);
    return possible ? 3 : Double.NEGATIVE_INFINITY;
  }
}
