package org.menger.io;

import java.nio.charset.Charset;
import java.util.List;
import org.menger.core.InvalidInputException;
import org.menger.io.ReadOptions.Decimal;
import org.menger.io.ReadOptions.Delimiter;
import org.menger.io.ReadOptions.Header;
import org.menger.io.ReadOptions.Values;
import org.menger.io.ReadOptions.Zeros;
import org.menger.option.Option;
import org.menger.option.Option.Trait;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;

/** The declarations of the {@link ReadOptions}. */
final class ReadKeys {
  static final OptionTable<ReadOptions> TABLE =
      new OptionTable<>(
          ReadOptions::stated,
          (old, values) -> new ReadOptions(values),
          InvalidInputException::new);

  static final Option<Layout> LAYOUT =
      TABLE
          .option("layout", "Layout", OptionType.choice(Layout.class))
          .byDefault(Layout.AUTO)
          .is(Trait.COMMON)
          .help("How the file arranges its distances.");
  static final Option<String> COLUMN =
      TABLE
          .option("column", "Distance", OptionType.TEXT)
          .unsetMeans("auto")
          .is(Trait.COMMON)
          .help("The column that holds the distance, by name or by number from 1.");
  static final Option<List<Column>> COLUMNS =
      TABLE
          .option("columns", "Columns", OptionType.choice(Column.class).list())
          .byDefault(List.of())
          .placeholder("ROLE")
          .unsetMeans("auto")
          .help("Each column's role, such as a,b,distance,sigma.");
  static final Option<Values> VALUES =
      TABLE
          .option("values", "Values", OptionType.choice(Values.class))
          .byDefault(Values.DISTANCE)
          .placeholder("KIND")
          .help(
              "What the file holds. Similarities and correlations are turned into distances; rssi is decibels; an arrival is a range plus a clock, and a difference a range less that to a reference.");
  static final Option<String> TIME =
      TABLE
          .option("time", "Time column", OptionType.TEXT)
          .placeholder("COLUMN")
          .unsetMeans("none")
          .help(
              "The column of times in a log, by name or by number from 1. Each device that is no anchor gets one position for each time.");
  static final Option<Double> TIME_WINDOW =
      TABLE
          .option("timeWindow", "Time window", OptionType.NUMBER)
          .byDefault(0.0)
          .mustBe("0 or more", value -> value >= 0)
          .placeholder("SPAN")
          .help(
              "A device's readings within this span give one position, at their mean time. It is in the column's own unit, and for dates in seconds.");
  static final Option<ReadOptions.TimeUnit> TIME_UNIT =
      TABLE
          .option("timeUnit", "Unit of time", OptionType.choice(ReadOptions.TimeUnit.class))
          .byDefault(ReadOptions.TimeUnit.AUTO)
          .placeholder("UNIT")
          .help(
              "What the numbers in the column of times count. auto goes by the header, and knows times since 1970 by their size.");
  static final Option<Double> RATE =
      TABLE
          .option("rate", "Lines a second", OptionType.NUMBER)
          .byDefault(10.0)
          .mustBe("positive", value -> value > 0)
          .placeholder("HZ")
          .help("How many lines a device writes in a second, if they have no times.");
  static final Option<Double> SPEED =
      TABLE
          .option("speed", "Speed of the signal", OptionType.NUMBER)
          .mustBe("positive", value -> value > 0)
          .placeholder("V")
          .unsetMeans("none")
          .help(
              "The values are times of flight or of arrival, at this speed in the anchors' unit a second. They are seconds unless their header names another unit.");
  static final Option<Boolean> SCREEN_REPEATS =
      TABLE
          .option("screenRepeats", "Drop wild repeats", OptionType.SWITCH)
          .byDefault(false)
          .help(
              "Drop negative readings, and those far from their pair's other repeats. A robust solve does this too.");
  static final Option<Boolean> SQUARED =
      TABLE
          .option("squared", "Distances are squared", OptionType.SWITCH)
          .byDefault(false)
          .help("The file holds squared distances.");
  static final Option<Zeros> ZEROS =
      TABLE
          .option("zeros", "Zeros", OptionType.choice(Zeros.class))
          .byDefault(Zeros.AUTO)
          .placeholder("MEANING")
          .help("Whether a zero is a missing value, or two points at one place.");
  static final Option<Delimiter> DELIMITER =
      TABLE
          .option("delimiter", "Delimiter", OptionType.choice(Delimiter.class))
          .byDefault(Delimiter.AUTO)
          .help("What separates the cells of a row.");
  static final Option<Decimal> DECIMAL =
      TABLE
          .option("decimal", "Decimal", OptionType.choice(Decimal.class))
          .byDefault(Decimal.AUTO)
          .placeholder("MARK")
          .is(Trait.EVERY_FILE)
          .help("What marks the decimals of a number.");
  static final Option<Charset> ENCODING =
      TABLE
          .option(
              "encoding",
              "Encoding",
              OptionType.text("a known one, such as UTF-8", Charset::forName, Charset::name))
          .unsetMeans("auto")
          .is(Trait.EVERY_FILE)
          .help("The encoding of the text, such as Shift_JIS.");
  static final Option<Header> HEADER =
      TABLE
          .option("header", "Header", OptionType.choice(Header.class))
          .byDefault(Header.AUTO)
          .placeholder("yes|no")
          .help("Whether the first row names the columns.");
  static final Option<Integer> SKIP =
      TABLE
          .option("skip", "Lines to skip", OptionType.INTEGER)
          .byDefault(0)
          .mustBe("0 or more", value -> value >= 0)
          .help("Pass over so many lines at the top.");
  static final Option<String> SHEET =
      TABLE
          .option("sheet", "Sheet", OptionType.TEXT)
          .unsetMeans("auto")
          .help("A workbook's sheet, by name or by number from 1.");

  static final Option<String> VARIABLE =
      TABLE
          .option("variable", "Variable", OptionType.TEXT)
          .unsetMeans("auto")
          .help("The array of a .mat or .npz file that holds the distances.");
  static final Option<Header> ROW_LABELS =
      TABLE
          .option("rowLabels", "Row labels", OptionType.choice(Header.class))
          .byDefault(Header.AUTO)
          .placeholder("yes|no")
          .help("Whether a matrix's first column names its rows.");
  static final Option<Triangle> TRIANGLE =
      TABLE
          .option("triangle", "Triangle", OptionType.choice(Triangle.class))
          .byDefault(Triangle.AUTO)
          .placeholder("WHICH")
          .help("Which of a matrix's triangles hold the values.");
  static final Option<Diagonal> DIAGONAL =
      TABLE
          .option("diagonal", "Diagonal", OptionType.choice(Diagonal.class))
          .byDefault(Diagonal.AUTO)
          .placeholder("STATE")
          .help(
              "Whether the file has values of points with themselves, and whether to ignore them.");
  static final Option<Boolean> NEGATIVES_AS_ZERO =
      TABLE
          .option("negativesAsZero", "Take negatives as zero", OptionType.SWITCH)
          .byDefault(false)
          .help("Take negative estimates, such as those of Fst, as distances of 0.");
  static final Option<Boolean> NOISY_BOUNDS =
      TABLE
          .option("noisyBounds", "Bounds are readings", OptionType.SWITCH)
          .byDefault(false)
          .help("Take lower and upper bounds as noisy readings, as cells such as >9 always are.");

  private ReadKeys() {}
}
