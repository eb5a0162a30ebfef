package org.menger.io.internal.matrix;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.ReadOptions.Header;
import org.menger.io.ReadOptions.Values;
import org.menger.io.Triangle;
import org.menger.io.internal.arrays.Packing;
import org.menger.io.internal.arrays.StoredArray;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.LabelColumn;
import org.menger.io.internal.table.Similarities;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.TriangleInequality;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/**
 * One triangle as a single run of values: the first point's distances to all others, then the
 * second's to the later ones, and so on. SciPy's and MATLAB's pdist and R's dist share that order.
 * Any column of numbers could have such a length, so the triangle inequality has to bear the
 * reading out.
 */
public final class Condensed {
  /**
   * Unrelated numbers break about half of all triangles, and real dissimilarities a few in a
   * hundred.
   */
  private static final double MOST_BROKEN = 0.12;

  /** What programs call a column that has no name. */
  private static final Pattern NAMELESS = Pattern.compile("(?i)|x|0|v1|var1");

  private static final Pattern OF_PAIRS = Pattern.compile("(?i).*(dist|dissim|simil|corr).*");

  /** With fewer points, a wrong order may break no triangle by chance. */
  private static final int FEWEST_FOR_CONTRAST = 8;

  private static final Remedy AS_FEATURE =
      Remedy.of(
          "If it is one feature of each point, compute the distances between the points first");
  private static final Remedy AS_CONDENSED =
      Advice.state(
          "If they are in the order of SciPy's pdist and R's dist, say so", Layout.CONDENSED);

  private Condensed() {}

  /**
   * Returns whether the rows ahead are a single row or column of numbers, perhaps with a name and
   * row numbers.
   */
  public static boolean recognizes(Table table) {
    List<Row> rows = table.ahead();
    if (rows.size() == 1) {
      return rows.get(0).filledWidth() > 4
          && rows.get(0).cells().stream().noneMatch(Numbers::isText);
    }
    List<Row> body = rows.subList(1, rows.size());
    return body.size() > 1
        && (isNumbered(body) || rows.stream().allMatch(row -> row.filledWidth() == 1))
        && body.stream().anyMatch(Row::hasNumber);
  }

  private static boolean isNumbered(List<Row> body) {
    List<String> counters = new LabelColumn(body, 0).cells();
    return body.stream().allMatch(row -> row.filledWidth() <= 2 && row.width() > 1)
        && (Numbers.countUp(counters)
            || Numbers.countUp(Stream.concat(Stream.of("1"), counters.stream()).toList()));
  }

  /** Reads the rows ahead. */
  public static Problem read(Table table) {
    List<Row> rows = table.ahead();
    Row top = rows.get(0);
    int start = rows.size() > 2 && isNumbered(rows.subList(1, rows.size())) ? 1 : 0;
    Header stated = table.options().header();
    boolean named =
        stated == Header.YES
            || stated == Header.AUTO
                && rows.size() > 1
                && (top.any(Numbers::isText) || top.cell(0).isEmpty());
    String name = named ? table.next().cell(top.filledWidth() - 1) : "";
    Similarities.requireUnlike(table, top.line(), name);
    table.recognizeNumbers(column -> column >= start);
    DoubleStream.Builder all = DoubleStream.builder();
    long count = 0;
    for (Row row = table.next(); row != null; row = table.next()) {
      int end = Math.max(start + 1, row.filledWidth());
      for (int column = start; column < end; column++, count++) {
        all.add(table.number(row, column));
      }
      Limits.requireRoom(table.source(), row.line(), 0, count);
    }
    double[] values = all.build().toArray();
    // pandas heads a column without a name with 0.
    boolean headed =
        !named
            && stated == Header.AUTO
            && top.text().strip().equals("0")
            && StoredArray.pointsOfPairs(count) == 0
            && StoredArray.pointsOfPairs(count - 1) > 0;
    return of(table, Arrays.copyOfRange(values, headed ? 1 : 0, values.length), List.of(), name);
  }

  /** Returns the matrix of some values, whose name may be empty. */
  static Problem of(Table table, double[] values, List<String> labels, String name) {
    int size = StoredArray.pointsOfPairs(values.length);
    if (size < 2) {
      throw table.error(
          "A single run of %s is no condensed matrix, which has n(n - 1)/2 of them for n points."
              .formatted(TextFormat.count(values.length, "value")),
          AS_FEATURE);
    }
    Packing packing = table.options().triangle() == Triangle.LOWER ? Packing.LOWER : Packing.UPPER;
    if (table.options().layout() != Layout.CONDENSED
        && table.options().triangle() == Triangle.AUTO) {
      weigh(table, values, size, name);
    }
    String order =
        packing == Packing.UPPER ? "SciPy's pdist and R's dist" : "a lower triangle's rows";
    String unlabelled = labels.isEmpty() ? PointNames.phrase(table, labels) : "";
    table.takeFor(
        "a condensed matrix in the order of "
            + order
            + unlabelled.replace(" without", ", without"));
    List<String> names = PointNames.of(table, labels, size);
    return new SquareMatrix(table, names, packing.unpack(values, size)).toProblem(true);
  }

  /** Returns whether a name says that its values are of pairs of points. */
  static boolean namesPairs(String name) {
    return OF_PAIRS.matcher(name).matches() || ColumnNames.role(name) == Column.DISTANCE;
  }

  /** Refuses values that speak against the reading, and doubts those that do not speak for it. */
  private static void weigh(Table table, double[] values, int size, String name) {
    double broken = brokenShare(table, values, size, Packing.UPPER);
    double otherwise = brokenShare(table, values, size, Packing.LOWER);
    String objection = "";
    if (!namesPairs(name) && !NAMELESS.matcher(name).matches()) {
      objection = "their name does not say so";
    } else if (size < 4) {
      objection = "they are too few to tell";
    } else if (broken > MOST_BROKEN) {
      objection =
          "in that order they break "
              + TextFormat.percent(broken)
              + " of the triangle inequalities";
    } else if (otherwise < broken / 2) {
      objection = "they keep the triangle inequality better in another order";
    }
    if (!objection.isEmpty()) {
      throw table.error(
          "These %s values could be the condensed matrix of %s points, but %s."
              .formatted(values.length, size, objection),
          AS_CONDENSED,
          Advice.state("If they are a lower triangle row by row, say so", Triangle.LOWER),
          AS_FEATURE);
    }
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    boolean borneOut =
        size < FEWEST_FOR_CONTRAST ? range.getMax() >= 2 * range.getMin() : broken < otherwise / 2;
    if (!borneOut && !namesPairs(name) && table.kind() == Values.DISTANCE) {
      table.doubt(
          "The %s values were taken as the condensed matrix of %s points, but would pass for one in any order."
              .formatted(values.length, size),
          AS_FEATURE,
          AS_CONDENSED);
    }
  }

  private static double brokenShare(Table table, double[] values, int size, Packing packing) {
    ToDoubleBiFunction<Integer, Integer> length =
        (low, high) -> {
          long below = high * (high - 1L) / 2 + low;
          long above = low * (2L * size - low - 3) / 2 + high - 1;
          double value = values[(int) (packing == Packing.LOWER ? below : above)];
          return table.options().squared() ? Math.sqrt(value) : value;
        };
    return table.kind() == Values.DISTANCE ? TriangleInequality.brokenShare(size, length) : 0;
  }
}
