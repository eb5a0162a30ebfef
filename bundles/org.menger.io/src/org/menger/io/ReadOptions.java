package org.menger.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.core.Setting;
import org.menger.option.OptionTable;
import org.menger.option.OptionValues;

/** Overrides for what a reader would otherwise guess. Immutable. */
public final class ReadOptions {
  private static final OptionTable<ReadOptions> TABLE = ReadKeys.TABLE;

  private final OptionValues values;

  /** What the values of a file are. Later releases may add constants. */
  public enum Values {
    /** Distances, or bounds on them. */
    DISTANCE,
    /** Received signal strengths, in decibels. */
    RSSI,
    /** Similarities s, which become S − s, where S is a point's similarity to itself. */
    SIMILARITY,
    /** Correlations r, which become √(2(1 − r)). */
    CORRELATION,
    /**
     * Arrivals as lengths, or pseudoranges: ranges plus an unknown constant for each device and
     * time.
     */
    ARRIVAL,
    /** Differences between a device's range to a station and its range to a reference station. */
    DIFFERENCE
  }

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

  /** Whether the first row names the columns, or the first column the rows. */
  public enum Header {
    /** Recognized from the content. */
    AUTO,
    /** It does. */
    YES,
    /** It is data. */
    NO
  }

  /** What the numbers in a column of times count. */
  public enum TimeUnit {
    /** Recognized from the header, or from the size of times since 1970; else seconds. */
    AUTO,
    /** Seconds. */
    S,
    /** Milliseconds. */
    MS,
    /** Microseconds. */
    US,
    /** Nanoseconds. */
    NS
  }

  ReadOptions(OptionValues values) {
    this.values = values;
  }

  OptionValues stated() {
    return values;
  }

  /** Returns options that guess everything. */
  public static ReadOptions defaults() {
    return new ReadOptions(OptionValues.DEFAULTS);
  }

  /**
   * Returns the declarations, from which Menger's own front ends make their flags and fields.
   *
   * @hidden The table's package is not promised, and so neither is this method.
   */
  public static OptionTable<ReadOptions> table() {
    return TABLE;
  }

  /** Applies a remedy's setting, and refuses one that is not among these options. */
  public ReadOptions with(Setting setting) {
    return TABLE.withText(this, setting.option(), setting.value());
  }

  /** Returns the layout. */
  public Layout layout() {
    return values.get(ReadKeys.LAYOUT);
  }

  /** States the layout. */
  public ReadOptions withLayout(Layout value) {
    return TABLE.with(this, ReadKeys.LAYOUT, value);
  }

  /** Returns the delimiter. */
  public Delimiter delimiter() {
    return values.get(ReadKeys.DELIMITER);
  }

  /** States the delimiter. */
  public ReadOptions withDelimiter(Delimiter value) {
    return TABLE.with(this, ReadKeys.DELIMITER, value);
  }

  /** Returns the decimal mark. */
  public Decimal decimal() {
    return values.get(ReadKeys.DECIMAL);
  }

  /** States the decimal mark. */
  public ReadOptions withDecimal(Decimal value) {
    return TABLE.with(this, ReadKeys.DECIMAL, value);
  }

  /** Returns the meaning of zeros. */
  public Zeros zeros() {
    return values.get(ReadKeys.ZEROS);
  }

  /** States the meaning of zeros. */
  public ReadOptions withZeros(Zeros value) {
    return TABLE.with(this, ReadKeys.ZEROS, value);
  }

  /** Returns whether there is a header. */
  public Header header() {
    return values.get(ReadKeys.HEADER);
  }

  /** States whether there is a header. */
  public ReadOptions withHeader(Header value) {
    return TABLE.with(this, ReadKeys.HEADER, value);
  }

  /** Returns the text encoding, if stated. */
  public Optional<Charset> encoding() {
    return values.find(ReadKeys.ENCODING);
  }

  /** States the text encoding. */
  public ReadOptions withEncoding(Charset value) {
    return TABLE.with(this, ReadKeys.ENCODING, value);
  }

  /** Returns the column of a pair list that holds the distance, if stated. */
  public Optional<String> distanceColumn() {
    return values.find(ReadKeys.COLUMN);
  }

  /** Picks the distance column by its name, or by its number from 1. */
  public ReadOptions withDistanceColumn(String value) {
    return TABLE.with(this, ReadKeys.COLUMN, value);
  }

  /** Leaves the distance column to be recognized. */
  public ReadOptions withoutDistanceColumn() {
    return TABLE.without(this, ReadKeys.COLUMN);
  }

  /** Returns what each column of a pair list holds; empty if that is to be recognized. */
  public List<Column> columns() {
    return values.get(ReadKeys.COLUMNS);
  }

  /** States what each column of a pair list holds. */
  public ReadOptions withColumns(List<Column> value) {
    return TABLE.with(this, ReadKeys.COLUMNS, List.copyOf(value));
  }

  /** Returns the workbook's sheet, if stated. */
  public Optional<String> sheet() {
    return values.find(ReadKeys.SHEET);
  }

  /** Picks a workbook's sheet by its name, or by its number from 1. */
  public ReadOptions withSheet(String value) {
    return TABLE.with(this, ReadKeys.SHEET, value);
  }

  /** Takes the first sheet that has a table of numbers. */
  public ReadOptions withoutSheet() {
    return TABLE.without(this, ReadKeys.SHEET);
  }

  /** Returns how many lines at the top are passed over unread. */
  public int skippedLines() {
    return values.get(ReadKeys.SKIP);
  }

  /** Passes over so many lines at the top. */
  public ReadOptions withSkippedLines(int value) {

    return TABLE.with(this, ReadKeys.SKIP, value);
  }

  /** Returns what the values are. */
  public Values values() {
    return values.get(ReadKeys.VALUES);
  }

  /** States what the values are. */
  public ReadOptions withValues(Values value) {
    return TABLE.with(this, ReadKeys.VALUES, value);
  }

  /** Returns the column of times, if the file is to be read as a log. */
  public Optional<String> timeColumn() {
    return values.find(ReadKeys.TIME);
  }

  /** Reads a log, whose times are in the column with this name, or this number from 1. */
  public ReadOptions withTimeColumn(String value) {
    return TABLE.with(this, ReadKeys.TIME, value);
  }

  /** Takes every point as standing still. */
  public ReadOptions withoutTimeColumn() {
    return TABLE.without(this, ReadKeys.TIME);
  }

  /** Returns the span within which a device's readings share one time; 0 by default. */
  public double timeWindow() {
    return values.get(ReadKeys.TIME_WINDOW);
  }

  /** Gives a device's readings within this span one position, at their mean time. */
  public ReadOptions withTimeWindow(double value) {
    return TABLE.with(this, ReadKeys.TIME_WINDOW, value);
  }

  /** Returns what the numbers in the column of times count. */
  public TimeUnit timeUnit() {
    return values.get(ReadKeys.TIME_UNIT);
  }

  /** States what the numbers in the column of times count. */
  public ReadOptions withTimeUnit(TimeUnit value) {
    return TABLE.with(this, ReadKeys.TIME_UNIT, value);
  }

  /** Returns how many lines without times a device writes in a second; 10 by default. */
  public double rate() {
    return values.get(ReadKeys.RATE);
  }

  /** States how many lines without times a device writes in a second. */
  public ReadOptions withRate(double value) {
    return TABLE.with(this, ReadKeys.RATE, value);
  }

  /** Returns the signal's speed, if the values are times. */
  public OptionalDouble speed() {
    return values.findNumber(ReadKeys.SPEED);
  }

  /** Takes the values as times, of a signal that covers so many units of length in a second. */
  public ReadOptions withSpeed(double value) {
    return TABLE.with(this, ReadKeys.SPEED, value);
  }

  /** Returns whether negative readings and wild repeats are dropped; false by default. */
  public boolean screenRepeats() {
    return values.get(ReadKeys.SCREEN_REPEATS);
  }

  /** States whether negative readings, and those far from their pair's others, are dropped. */
  public ReadOptions withScreenRepeats(boolean value) {
    return TABLE.with(this, ReadKeys.SCREEN_REPEATS, value);
  }

  /** Returns whether the file holds squared distances. */
  public boolean squared() {
    return values.get(ReadKeys.SQUARED);
  }

  /** States whether the file holds squared distances. */
  public ReadOptions withSquared(boolean value) {
    return TABLE.with(this, ReadKeys.SQUARED, value);
  }

  /** Returns the array of a .mat or .npz file that is read, if stated. */
  public Optional<String> variable() {
    return values.find(ReadKeys.VARIABLE);
  }

  /** Picks an array by its name. That of a structure's field is "structure.field". */
  public ReadOptions withVariable(String value) {
    return TABLE.with(this, ReadKeys.VARIABLE, value);
  }

  /** Takes the only array that can hold distances. */
  public ReadOptions withoutVariable() {
    return TABLE.without(this, ReadKeys.VARIABLE);
  }

  /** Returns whether a matrix's first column names its rows. */
  public Header rowLabels() {
    return values.get(ReadKeys.ROW_LABELS);
  }

  /** States whether a matrix's first column names its rows. */
  public ReadOptions withRowLabels(Header value) {
    return TABLE.with(this, ReadKeys.ROW_LABELS, value);
  }

  /** Returns which of a matrix's triangles are read. */
  public Triangle triangle() {
    return values.get(ReadKeys.TRIANGLE);
  }

  /** States which of a matrix's triangles are read. */
  public ReadOptions withTriangle(Triangle value) {
    return TABLE.with(this, ReadKeys.TRIANGLE, value);
  }

  /** Returns what is known of the diagonal. */
  public Diagonal diagonal() {
    return values.get(ReadKeys.DIAGONAL);
  }

  /** States whether there is a diagonal, or that it means nothing. */
  public ReadOptions withDiagonal(Diagonal value) {
    return TABLE.with(this, ReadKeys.DIAGONAL, value);
  }

  /** Returns whether negative values are distances of 0; false by default. */
  public boolean negativesAsZero() {
    return values.get(ReadKeys.NEGATIVES_AS_ZERO);
  }

  /** States whether negative values, other than the -1 that marks a missing one, are 0. */
  public ReadOptions withNegativesAsZero(boolean value) {
    return TABLE.with(this, ReadKeys.NEGATIVES_AS_ZERO, value);
  }

  /** Returns whether lower and upper bounds are noisy readings; false by default. */
  public boolean noisyBounds() {
    return values.get(ReadKeys.NOISY_BOUNDS);
  }

  /** States whether they are. A cell such as &gt;9 makes them so in any case. */
  public ReadOptions withNoisyBounds(boolean value) {
    return TABLE.with(this, ReadKeys.NOISY_BOUNDS, value);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ReadOptions that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
