package org.menger.io.internal.text;

import java.util.List;
import java.util.Optional;
import org.menger.core.Remedy;

/** Gives a file's rows in order, without comments. A row may be empty. */
public interface RowSource {
  /** A table is recognized from this many rows at its top. */
  int SAMPLE_ROWS = 200;

  /** Returns how many rows are looked at before any is taken. */
  default int sampleSize() {
    return SAMPLE_ROWS;
  }

  /** Returns the next row, or null after the last. */
  Row next();

  /**
   * Hands over the rows that come next, as long as they are plain and are taken. Returns the line
   * of the last, or 0.
   *
   * @param margin how many cells at the start of each row are passed over
   */
  default long takePlain(int margin, PlainRow.Taker taker) {
    return 0;
  }

  /** Returns how the rows were told apart, for the notes: "separated by commas". */
  String description();

  /** Returns the ways to get other rows of the same file, such as those of another sheet. */
  default List<Remedy> alternatives() {
    return List.of();
  }

  /** Returns the name of the sheet or the variable that holds the rows, or else nothing. */
  default String name() {
    return "";
  }

  /** Returns the comments above the data, with their marks. A header among them may be removed. */
  default List<Row> leadingComments() {
    return List.of();
  }

  /** Returns how many comment lines have been passed over, without any that were removed. */
  default long commentCount() {
    return 0;
  }

  /** Returns whether empty cells at a row's end are left out, so that a short row is no fault. */
  default boolean dropsEmptyEnds() {
    return false;
  }

  /**
   * Returns a sentence, with a space before it, on a flaw that may be the real cause of any
   * refusal.
   */
  default String caveat() {
    return "";
  }

  /** Returns the style of numbers to assume where they do not show it, if the form implies one. */
  default Optional<Numbers> usualNumbers() {
    return Optional.of(Numbers.POINT);
  }
}
