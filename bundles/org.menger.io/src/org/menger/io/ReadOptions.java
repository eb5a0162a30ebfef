package org.menger.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.menger.core.InvalidInputException;

/** Overrides for what a reader would otherwise guess. Immutable. */
public final class ReadOptions {
  private Layout layout = Layout.AUTO;
  private Delimiter delimiter = Delimiter.AUTO;
  private Decimal decimal = Decimal.AUTO;
  private Zeros zeros = Zeros.AUTO;
  private Header header = Header.AUTO;
  private Optional<Charset> encoding = Optional.empty();
  private Optional<String> distanceColumn = Optional.empty();
  private List<Column> columns = List.of();
  private Optional<String> sheet = Optional.empty();
  private int skippedLines;
  private boolean squared;

  /** What separates the cells of a row. */
  public enum Delimiter {
    /** Recognized from the content. */
    AUTO,
    /** A tab. */
    TAB,
    /** A semicolon. */
    SEMICOLON,
    /** A comma. */
    COMMA,
    /** A vertical bar. */
    BAR,
    /** Any run of spaces and tabs. */
    SPACE
  }

  /** What marks the decimals of a number. */
  public enum Decimal {
    /** Recognized from the content. */
    AUTO,
    /** A point; commas may group thousands. */
    POINT,
    /** A comma; points may group thousands. */
    COMMA
  }

  /** What a zero between two different points means. */
  public enum Zeros {
    /** A distance in a pair list; in a matrix, missing unless the two rows are the same. */
    AUTO,
    /** Not measured. */
    MISSING,
    /** The points coincide. */
    DISTANCE
  }

  /** Whether the first row names the columns. */
  public enum Header {
    /** Recognized from the content. */
    AUTO,
    /** It does. */
    YES,
    /** It is data. */
    NO
  }

  private ReadOptions() {}

  /** Returns options that guess everything. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** Returns the layout. */
  public Layout layout() {
    return layout;
  }

  /** States the layout. */
  public ReadOptions withLayout(Layout value) {
    return changed(copy -> copy.layout = Objects.requireNonNull(value));
  }

  /** Returns the delimiter. */
  public Delimiter delimiter() {
    return delimiter;
  }

  /** States the delimiter. */
  public ReadOptions withDelimiter(Delimiter value) {
    return changed(copy -> copy.delimiter = Objects.requireNonNull(value));
  }

  /** Returns the decimal mark. */
  public Decimal decimal() {
    return decimal;
  }

  /** States the decimal mark. */
  public ReadOptions withDecimal(Decimal value) {
    return changed(copy -> copy.decimal = Objects.requireNonNull(value));
  }

  /** Returns the meaning of zeros. */
  public Zeros zeros() {
    return zeros;
  }

  /** States the meaning of zeros. */
  public ReadOptions withZeros(Zeros value) {
    return changed(copy -> copy.zeros = Objects.requireNonNull(value));
  }

  /** Returns whether there is a header. */
  public Header header() {
    return header;
  }

  /** States whether there is a header. */
  public ReadOptions withHeader(Header value) {
    return changed(copy -> copy.header = Objects.requireNonNull(value));
  }

  /** Returns the text encoding, if stated. */
  public Optional<Charset> encoding() {
    return encoding;
  }

  /** States the text encoding. */
  public ReadOptions withEncoding(Charset value) {
    return changed(copy -> copy.encoding = Optional.of(value));
  }

  /** Returns the column of a pair list that holds the distance, if stated. */
  public Optional<String> distanceColumn() {
    return distanceColumn;
  }

  /** Picks the distance column by its name, or by its number from 1. */
  public ReadOptions withDistanceColumn(String value) {
    return changed(copy -> copy.distanceColumn = Optional.of(value));
  }

  /** Leaves the distance column to be recognized. */
  public ReadOptions withoutDistanceColumn() {
    return changed(copy -> copy.distanceColumn = Optional.empty());
  }

  /** Returns what each column of a pair list holds; empty if that is to be recognized. */
  public List<Column> columns() {
    return columns;
  }

  /** States what each column of a pair list holds. */
  public ReadOptions withColumns(List<Column> value) {
    return changed(copy -> copy.columns = List.copyOf(value));
  }

  /** Returns the workbook's sheet, if stated. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** Picks a workbook's sheet by its name, or by its number from 1. */
  public ReadOptions withSheet(String value) {
    return changed(copy -> copy.sheet = Optional.of(value));
  }

  /** Takes the first sheet that has a table of numbers. */
  public ReadOptions withoutSheet() {
    return changed(copy -> copy.sheet = Optional.empty());
  }

  /** Returns how many lines at the top are passed over unread. */
  public int skippedLines() {
    return skippedLines;
  }

  /** Passes over so many lines at the top. */
  public ReadOptions withSkippedLines(int value) {
    if (value < 0) {
      throw new InvalidInputException(
          "The number of lines to skip must be 0 or more, not " + value + ".");
    }
    return changed(copy -> copy.skippedLines = value);
  }

  /** Returns whether the file holds squared distances. */
  public boolean squared() {
    return squared;
  }

  /** States whether the file holds squared distances. */
  public ReadOptions withSquared(boolean value) {
    return changed(copy -> copy.squared = value);
  }

  private ReadOptions changed(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.layout = layout;
    copy.delimiter = delimiter;
    copy.decimal = decimal;
    copy.zeros = zeros;
    copy.header = header;
    copy.encoding = encoding;
    copy.distanceColumn = distanceColumn;
    copy.columns = columns;
    copy.sheet = sheet;
    copy.skippedLines = skippedLines;
    copy.squared = squared;
    change.accept(copy);
    return copy;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ReadOptions that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<Object> state() {
    return List.of(
        layout,
        delimiter,
        decimal,
        zeros,
        header,
        encoding,
        distanceColumn,
        columns,
        sheet,
        skippedLines,
        squared);
  }
}
