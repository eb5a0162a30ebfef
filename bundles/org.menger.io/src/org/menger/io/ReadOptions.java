package org.menger.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.menger.core.InvalidInputException;
import org.menger.option.Option;
import org.menger.option.Option.Trait;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;
import org.menger.option.OptionValues;

/** Overrides for what a reader would otherwise guess. Immutable. */
public final class ReadOptions {
  private static final OptionTable<ReadOptions> TABLE =
      new OptionTable<ReadOptions>(
              options -> options.values,
              (old, values) -> new ReadOptions(values),
              InvalidInputException::new)
          .sharedFor(ReadOptions.class);

  private static final Option<Layout> LAYOUT =
      TABLE
          .option("layout", "Layout", OptionType.choice(Layout.class))
          .byDefault(Layout.AUTO)
          .is(Trait.COMMON)
          .help("How the file arranges its distances.");
  private static final Option<String> COLUMN =
      TABLE
          .option("column", "Distance", OptionType.TEXT)
          .unsetMeans("auto")
          .is(Trait.COMMON)
          .help("The column that holds the distance, by name or by number from 1.");
  private static final Option<List<Column>> COLUMNS =
      TABLE
          .option("columns", "Columns", OptionType.choice(Column.class).list())
          .byDefault(List.of())
          .placeholder("ROLE")
          .unsetMeans("auto")
          .help("Each column's role, such as a,b,distance,sigma.");
  private static final Option<Values> VALUES =
      TABLE
          .option("values", "Values", OptionType.choice(Values.class))
          .byDefault(Values.DISTANCE)
          .placeholder("KIND")
          .help("What the file holds: distances, or signal strengths in decibels.");
  private static final Option<String> TIME =
      TABLE
          .option("time", "Time column", OptionType.TEXT)
          .placeholder("COLUMN")
          .unsetMeans("none")
          .help(
              "The column of times in a log, by name or by number from 1. Each device that is no anchor gets one position for each time.");
  private static final Option<Double> TIME_WINDOW =
      TABLE
          .option("timeWindow", "Time window", OptionType.NUMBER)
          .byDefault(0.0)
          .mustBe("0 or more", value -> value >= 0)
          .placeholder("SPAN")
          .help(
              "A device's readings that come less than this after one of its times belong to that time. For dates it is in seconds.");
  private static final Option<Boolean> SCREEN_REPEATS =
      TABLE
          .option("screenRepeats", "Drop wild repeats", OptionType.SWITCH)
          .byDefault(false)
          .help(
              "Drop negative readings, and those far from their pair's other repeats. A robust solve does this too.");
  private static final Option<Boolean> SQUARED =
      TABLE
          .option("squared", "Distances are squared", OptionType.SWITCH)
          .byDefault(false)
          .help("The file holds squared distances.");
  private static final Option<Zeros> ZEROS =
      TABLE
          .option("zeros", "Zeros", OptionType.choice(Zeros.class))
          .byDefault(Zeros.AUTO)
          .placeholder("MEANING")
          .help("Whether a zero is a missing value, or two points at one place.");
  private static final Option<Delimiter> DELIMITER =
      TABLE
          .option("delimiter", "Delimiter", OptionType.choice(Delimiter.class))
          .byDefault(Delimiter.AUTO)
          .help("What separates the cells of a row.");
  private static final Option<Decimal> DECIMAL =
      TABLE
          .option("decimal", "Decimal", OptionType.choice(Decimal.class))
          .byDefault(Decimal.AUTO)
          .placeholder("MARK")
          .is(Trait.EVERY_FILE)
          .help("What marks the decimals of a number.");
  private static final Option<Charset> ENCODING =
      TABLE
          .option(
              "encoding",
              "Encoding",
              OptionType.text("a known one, such as UTF-8", Charset::forName, Charset::name))
          .unsetMeans("auto")
          .is(Trait.EVERY_FILE)
          .help("The encoding of the text, such as Shift_JIS.");
  private static final Option<Header> HEADER =
      TABLE
          .option("header", "Header", OptionType.choice(Header.class))
          .byDefault(Header.AUTO)
          .placeholder("yes|no")
          .help("Whether the first row names the columns.");
  private static final Option<Integer> SKIP =
      TABLE
          .option("skip", "Lines to skip", OptionType.INTEGER)
          .byDefault(0)
          .mustBe("0 or more", value -> value >= 0)
          .help("Pass over so many lines at the top.");
  private static final Option<String> SHEET =
      TABLE
          .option("sheet", "Sheet", OptionType.TEXT)
          .unsetMeans("auto")
          .help("A workbook's sheet, by name or by number from 1.");

  private final OptionValues values;

  /** What the values of a file are. Later releases may add constants. */
  public enum Values {
    /** Distances, or bounds on them. */
    DISTANCE,
    /** Received signal strengths, in decibels. */
    RSSI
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

  /** Whether the first row names the columns. */
  public enum Header {
    /** Recognized from the content. */
    AUTO,
    /** It does. */
    YES,
    /** It is data. */
    NO
  }

  private ReadOptions(OptionValues values) {
    this.values = values;
  }

  /** Returns options that guess everything. */
  public static ReadOptions defaults() {
    return new ReadOptions(OptionValues.DEFAULTS);
  }

  /** Returns the layout. */
  public Layout layout() {
    return values.get(LAYOUT);
  }

  /** States the layout. */
  public ReadOptions withLayout(Layout value) {
    return TABLE.with(this, LAYOUT, value);
  }

  /** Returns the delimiter. */
  public Delimiter delimiter() {
    return values.get(DELIMITER);
  }

  /** States the delimiter. */
  public ReadOptions withDelimiter(Delimiter value) {
    return TABLE.with(this, DELIMITER, value);
  }

  /** Returns the decimal mark. */
  public Decimal decimal() {
    return values.get(DECIMAL);
  }

  /** States the decimal mark. */
  public ReadOptions withDecimal(Decimal value) {
    return TABLE.with(this, DECIMAL, value);
  }

  /** Returns the meaning of zeros. */
  public Zeros zeros() {
    return values.get(ZEROS);
  }

  /** States the meaning of zeros. */
  public ReadOptions withZeros(Zeros value) {
    return TABLE.with(this, ZEROS, value);
  }

  /** Returns whether there is a header. */
  public Header header() {
    return values.get(HEADER);
  }

  /** States whether there is a header. */
  public ReadOptions withHeader(Header value) {
    return TABLE.with(this, HEADER, value);
  }

  /** Returns the text encoding, if stated. */
  public Optional<Charset> encoding() {
    return values.find(ENCODING);
  }

  /** States the text encoding. */
  public ReadOptions withEncoding(Charset value) {
    return TABLE.with(this, ENCODING, value);
  }

  /** Returns the column of a pair list that holds the distance, if stated. */
  public Optional<String> distanceColumn() {
    return values.find(COLUMN);
  }

  /** Picks the distance column by its name, or by its number from 1. */
  public ReadOptions withDistanceColumn(String value) {
    return TABLE.with(this, COLUMN, value);
  }

  /** Leaves the distance column to be recognized. */
  public ReadOptions withoutDistanceColumn() {
    return TABLE.without(this, COLUMN);
  }

  /** Returns what each column of a pair list holds; empty if that is to be recognized. */
  public List<Column> columns() {
    return values.get(COLUMNS);
  }

  /** States what each column of a pair list holds. */
  public ReadOptions withColumns(List<Column> value) {
    return TABLE.with(this, COLUMNS, List.copyOf(value));
  }

  /** Returns the workbook's sheet, if stated. */
  public Optional<String> sheet() {
    return values.find(SHEET);
  }

  /** Picks a workbook's sheet by its name, or by its number from 1. */
  public ReadOptions withSheet(String value) {
    return TABLE.with(this, SHEET, value);
  }

  /** Takes the first sheet that has a table of numbers. */
  public ReadOptions withoutSheet() {
    return TABLE.without(this, SHEET);
  }

  /** Returns how many lines at the top are passed over unread. */
  public int skippedLines() {
    return values.get(SKIP);
  }

  /** Passes over so many lines at the top. */
  public ReadOptions withSkippedLines(int value) {

    return TABLE.with(this, SKIP, value);
  }

  /** Returns what the values are. */
  public Values values() {
    return values.get(VALUES);
  }

  /** States what the values are. */
  public ReadOptions withValues(Values value) {
    return TABLE.with(this, VALUES, value);
  }

  /** Returns the column of times, if the file is to be read as a log. */
  public Optional<String> timeColumn() {
    return values.find(TIME);
  }

  /** Reads a log, whose times are in the column with this name, or this number from 1. */
  public ReadOptions withTimeColumn(String value) {
    return TABLE.with(this, TIME, value);
  }

  /** Takes every point as standing still. */
  public ReadOptions withoutTimeColumn() {
    return TABLE.without(this, TIME);
  }

  /** Returns the span within which a device's readings share one time; 0 by default. */
  public double timeWindow() {
    return values.get(TIME_WINDOW);
  }

  /** Gives readings that come less than this after one of a device's times to that time. */
  public ReadOptions withTimeWindow(double value) {
    return TABLE.with(this, TIME_WINDOW, value);
  }

  /** Returns whether negative readings and wild repeats are dropped; false by default. */
  public boolean screenRepeats() {
    return values.get(SCREEN_REPEATS);
  }

  /** States whether negative readings, and those far from their pair's others, are dropped. */
  public ReadOptions withScreenRepeats(boolean value) {
    return TABLE.with(this, SCREEN_REPEATS, value);
  }

  /** Returns whether the file holds squared distances. */
  public boolean squared() {
    return values.get(SQUARED);
  }

  /** States whether the file holds squared distances. */
  public ReadOptions withSquared(boolean value) {
    return TABLE.with(this, SQUARED, value);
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
