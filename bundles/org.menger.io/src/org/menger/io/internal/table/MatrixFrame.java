package org.menger.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.io.ReadOptions;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;

/**
 * Which edges of a matrix are labels.
 *
 * @param header whether the first row labels the columns
 * @param rowLabels whether the first column labels the rows
 */
public record MatrixFrame(boolean header, boolean rowLabels) {
  /** Recognizes labels, numeric ones included, from a table's first rows. */
  public static MatrixFrame of(List<Row> rows, boolean whole, ReadOptions.Header stated) {
    boolean header =
        stated == ReadOptions.Header.AUTO
            ? hasHeader(rows, whole)
            : stated == ReadOptions.Header.YES;
    List<Row> body = rows.subList(header ? 1 : 0, rows.size());
    return new MatrixFrame(
        header,
        !body.isEmpty()
            && hasRowLabels(header ? Optional.of(rows.get(0)) : Optional.empty(), body));
  }

  private static boolean hasHeader(List<Row> rows, boolean whole) {
    Row top = rows.get(0);
    if (top.cells().stream().skip(1).anyMatch(Numbers::isText)) {
      return 2 * top.cells().stream().skip(1).filter(Numbers::isText).count()
              >= top.filledCount() - 1
          || isDistinct(top) && !isZero(top.cell(0)) && !isZero(top.cell(1));
    }
    if (rows.size() < 3 || top.filledCount() < 2 || !isDistinct(top)) {
      return false;
    }
    // Numbers that label the columns come back as the rows' labels, beside a corner that is no
    // zero.
    boolean repeated =
        top.cell(1).equals(rows.get(1).cell(0)) && top.cell(2).equals(rows.get(2).cell(0));
    if (repeated && !isZero(top.cell(0))) {
      return Numbers.isText(top.cell(0))
          || !top.cell(0).equals(rows.get(1).cell(1)) && Numbers.isMissing(top.cell(0))
          || top.cell(0).isEmpty() && countsUp(top.from(1));
    }
    boolean shifted =
        top.cell(0).equals(rows.get(1).cell(0))
            && top.cell(1).equals(rows.get(2).cell(0))
            && rows.get(1).width() == top.width() + 1;
    return shifted
        || countsUp(top)
            && isZero(rows.get(1).cell(0))
            && isZero(rows.get(2).cell(1))
            && (!whole || rows.size() == top.width() + 1);
  }

  private static boolean hasRowLabels(Optional<Row> header, List<Row> body) {
    long texts = body.stream().filter(row -> Numbers.isText(row.cell(0))).count();
    int widest = body.stream().mapToInt(Row::filledWidth).max().orElseThrow();
    if (2 * texts >= body.size()
        || header
            .filter(
                top ->
                    top.cell(0).isEmpty()
                        || widest > top.filledWidth()
                        || top.cell(1).equals(body.get(0).cell(0)) && !isZero(top.cell(1)))
            .isPresent()) {
      return true;
    }
    boolean distinct = body.stream().map(row -> row.cell(0)).distinct().count() == body.size();
    return distinct
        && hasZeroDiagonal(body, 1)
        && (!hasZeroDiagonal(body, 0) || widest > body.size());
  }

  private static boolean hasZeroDiagonal(List<Row> rows, int shift) {
    return IntStream.range(0, rows.size())
        .allMatch(index -> isZero(rows.get(index).cell(index + shift)));
  }

  private static boolean countsUp(Row row) {
    return IntStream.rangeClosed(0, 1)
        .anyMatch(
            start ->
                IntStream.range(0, row.filledWidth())
                    .allMatch(column -> row.cell(column).equals(Integer.toString(start + column))));
  }

  private static boolean isDistinct(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count()
            == row.filledCount()
        && row.filledCount() >= row.filledWidth() - 1;
  }

  /** Returns whether a cell is the number 0, with either decimal mark. */
  public static boolean isZero(String cell) {
    return Numbers.POINT.parse(cell.replace(',', '.')) == 0;
  }
}
