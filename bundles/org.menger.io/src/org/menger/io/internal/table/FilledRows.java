package org.menger.io.internal.table;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.PlainRow;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;

/**
 * A file's rows without the empty ones, those that the user skips, and a caption: prose that an
 * empty line sets below the table, as in MEGA's exports, with no numbers after it.
 */
final class FilledRows {
  private static final int FEWEST_WORDS = 4;

  private final RowSource rows;
  private final int skippedLines;
  private final Consumer<String> notes;
  private final Deque<Row> held = new ArrayDeque<>();
  private Row last;

  /** The line of the last plain row, which had a number. */
  private long lastPlain;

  FilledRows(RowSource rows, int skippedLines, Consumer<String> notes) {
    this.notes = notes;
    this.rows = rows;
    this.skippedLines = skippedLines;
  }

  /** Returns the next row, or null after the last. */
  Row next() {
    if (held.isEmpty()) {
      Row row = read();
      if (row == null) {
        return null;
      }
      held.add(row);
      if (mayBeginCaption(row) && holdsToEnd()) {
        notes.accept("Passed over the text below the table, from line " + row.line() + ".");
        held.clear();
        return null;
      }
    }
    last = held.remove();
    return last;
  }

  /** See {@link RowSource#takePlain}. */
  void takePlain(int margin, PlainRow.Taker taker) {
    if (held.isEmpty()) {
      lastPlain = Math.max(lastPlain, rows.takePlain(margin, taker));
    }
  }

  private boolean mayBeginCaption(Row row) {
    if (last == null
        || row.line() <= Math.max(last.line(), lastPlain) + 1
        || row.filledCount() > 1) {
      return false;
    }
    String[] words = row.last().split("\\s+");
    long texts = Arrays.stream(words).filter(Numbers::isText).count();
    return (lastPlain > last.line() || last.hasNumber())
        && texts >= FEWEST_WORDS
        && 2 * texts > words.length;
  }

  /** Reads on while rows have no numbers, and returns whether that reached the file's end. */
  private boolean holdsToEnd() {
    for (Row row = read(); row != null; row = read()) {
      held.add(row);
      if (row.hasNumber() || held.size() > Table.TOP_ROWS) {
        return false;
      }
    }
    return true;
  }

  private Row read() {
    Row row = rows.next();
    while (row != null && (row.filledWidth() == 0 || row.line() <= skippedLines)) {
      row = rows.next();
    }
    return row;
  }
}
