package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.menger.io.Column;
import org.menger.io.ReadOptions;
import org.menger.io.internal.text.Row;

/** A header that begins with "#", as those of Mash, QIIME, PLINK 2 and NumPy do. */
final class CommentedHeader {
  /** What programs put first in such a header. */
  private static final Predicate<String> CORNER =
      ColumnNames.keyed("query|(sample|otu|feature|[fi])?id1?|names?|time(stamp)?");

  /** Words that sentences have, and the names of columns do not. */
  private static final Pattern PROSE =
      Pattern.compile("in|of|the|between|and|for|with|by|on|at|is|are|was|this");

  private static final Pattern WORD = Pattern.compile("\\p{Ll}{2,}.?");

  private CommentedHeader() {}

  /** Moves the comment that names the columns, and any row of units below it, among the rows. */
  static void restore(List<Row> rows, List<Row> comments, ReadOptions options) {
    Optional<Row> header =
        comments.stream()
            .filter(comment -> options.header() != ReadOptions.Header.NO && heads(comment, rows))
            .max(Comparator.comparingLong(CommentedHeader::knownNames));
    if (header.isPresent()) {
      int index = comments.indexOf(header.get());
      comments.remove(index);
      int place = placeOf(header.get(), rows);
      Row units = index < comments.size() ? comments.get(index) : header.get();
      List<Row> trial = new ArrayList<>(List.of(header.get(), units, rows.get(place)));
      UnitsRow.merge(trial, options);
      rows.add(place, trial.get(0));
    }
  }

  private static int placeOf(Row comment, List<Row> rows) {
    return (int) rows.stream().takeWhile(row -> row.line() < comment.line()).count();
  }

  /** Returns whether a comment has a word of a sentence among its cells. */
  static boolean isProse(Row comment) {
    return comment.any(cell -> PROSE.matcher(cell).matches() || cell.split(" ").length > 4);
  }

  private static boolean heads(Row comment, List<Row> rows) {
    int names = comment.filledWidth();
    int place = placeOf(comment, rows);
    List<Row> body = rows.subList(place, rows.size());
    // Above it there may be titles, but no other header.
    Predicate<Row> title = row -> row.filledWidth() < names && row.filledCount() <= 2;
    if (body.isEmpty()
        || !comment.text().strip().startsWith("#")
        || !rows.stream().limit(place).allMatch(title)) {
      return false;
    }
    int width = Math.max(body.get(0).filledWidth(), body.get(body.size() - 1).filledWidth());
    boolean corner = CORNER.test(comment.cell(0));
    LabelColumn labels = new LabelColumn(body, 0);
    if (labels.distinct() > 2
        && !labels.repeats()
        && comment.cells().containsAll(labels.cells())
        && (names > 3 || !comment.hasNumber())) {
      return true;
    }
    if (names < 2 || names != width && names != width - 1 || isProse(comment)) {
      return false;
    }
    boolean spaced = comment.text().matches("\\s*#+ [^,;|\\t]*");
    if (!body.get(0).hasNumber()) {
      // The first row is a header itself, unless the table has nothing but text.
      return corner && !spaced && names == width && knownNames(body.get(0)) == 0;
    }
    // Numbers make it a row that was set aside, and small words between spaces a remark.
    return corner
        || !comment.hasNumber()
            && (spaced
                ? width > 3 && !comment.any(WORD.asMatchPredicate())
                : names == width || !comment.text().contains(" "));
  }

  private static long knownNames(Row row) {
    return row.columns(CORNER.or(ColumnNames.as(Column.SKIP).negate())).limit(10).count();
  }
}
