package org.menger.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Row;
import org.menger.io.site.Units;
import org.menger.text.TextFormat;

/** Turns cells into distances in one unit, whether they hold lengths, their squares or decibels. */
public final class ValueCells {

  /** No radio receives this many dBm. Loggers write 100 or 127 where they heard nothing. */
  private static final int UNHEARD = 50;

  private static final double MOST_DECIBELS = 999;

  /**
   * Rounding may move an arrival by this length. Radio's nanoseconds since 1970 are far coarser.
   */
  private static final double COARSEST = 0.01;

  private final Table table;
  private final Negatives negatives;
  private final Values kind;
  private final boolean squared;
  private final Map<Integer, Double> factors = new HashMap<>();
  private Optional<Units> unit;

  private final boolean onEarth;
  private boolean anyReceived;
  private long firstUnheard;

  /** Starts with no values. Between latitudes and longitudes, they are brought into metres. */
  ValueCells(Table table, boolean onEarth) {
    this.table = table;
    negatives = new Negatives(table);
    kind = table.kind();
    squared = table.options().squared();
    unit = onEarth ? Optional.of(Units.METRE) : table.site().unit();
    this.onEarth = onEarth;
    if (kind != Values.DISTANCE && squared) {
      throw table.error(
          "Only distances can be squared, and these are values of the kind %s."
              .formatted(TextFormat.name(kind)),
          Remedy.of("Take them as they stand", Setting.of("squared", false)),
          Advice.state("Or take them as distances", Values.DISTANCE));
    }
  }

  /**
   * Takes the headers of the columns that hold distances and bounds, and of a column of sigmas. A
   * column that names no unit has that of the first that does.
   *
   * @param sigma the column of sigmas, or -1
   */
  void name(Row header, List<Integer> columns, int sigma) {
    for (int column : columns) {
      Similarities.requireUnlike(table, header.line(), header.cell(column));
      Timings.requireFitting(table, header, column);
      if (kind != Values.RSSI && ColumnNames.isDecibels(header.cell(column))) {
        throw table.error(
            header.line(),
            header.name(column) + " names a signal strength in decibels, which is no distance.",
            Advice.AS_SIGNAL);
      }
    }
    if (kind != Values.DISTANCE && !table.holdsTimings()) {
      if (table.options().speed().isPresent()) {
        throw table.error(
            "Values of the kind " + TextFormat.name(kind) + " are no times.",
            Advice.choose("Give no speed", "speed"));
      }
      return;
    }
    if (table.options().speed().isPresent()) {
      columns.forEach(column -> convertTimes(header, column, columns.get(0)));
      IntStream.of(sigma)
          .filter(column -> column >= 0)
          .forEach(column -> convertTimes(header, column, columns.get(0)));
      return;
    }
    Optional<Units> own =
        columns.stream()
            .flatMap(column -> Units.inHeader(header.cell(column), onEarth).stream())
            .findFirst();
    Optional<Units> wanted = unit;
    unit = unit.or(() -> own);
    columns.forEach(column -> convert(header, column, own));
    if (sigma >= 0) {
      convert(header, sigma, own);
    }
    if (own.isPresent() && wanted.isEmpty() && table.site().anchors().isPresent()) {
      table.note(
          "The anchors name no unit, so they are taken to be in " + own.get().symbol() + " too.");
    }
  }

  private void convertTimes(Row header, int column, int first) {
    Units own =
        Units.inHeader(header.cell(column))
            .or(() -> Units.inHeader(header.cell(first)))
            .orElse(Units.SECOND);
    if (own.isLength()
        || Units.isUnknownIn(header.cell(column))
            && !header.cell(column).matches("(?i).*(ticks|samples).")) {
      throw table.error(
          header.line(),
          header.name(column) + " is not in s, ms, µs or ns.",
          Advice.choose("If it holds lengths, give no speed", "speed"));
    }
    double speed = table.options().speed().orElseThrow();
    factors.put(column, speed / own.perSecond());
    table.note(
        "Multiplied the values by %s to make lengths of them."
            .formatted(TextFormat.figure(factor(column), 9)));
  }

  private void convert(Row header, int column, Optional<Units> usual) {
    Optional<Units> from = Units.inHeader(header.cell(column), onEarth).or(() -> usual);
    if (unit.isPresent() && Units.isUnknownIn(header.cell(column))) {
      table.note(
          "%s names no known unit, so it was taken to be in %s."
              .formatted(header.name(column), from.or(() -> unit).orElseThrow().symbol()));
    }
    if (from.isPresent() && !from.equals(unit)) {
      factors.put(column, Units.factor(from, unit));
      table.note(from.get().conversion(header.name(column), unit));
    }
  }

  /** Returns the factor that brings a column's lengths into the problem's unit. */
  public double factor(int column) {
    return factors.isEmpty() ? 1 : factors.getOrDefault(column, 1.0);
  }

  /** Returns a cell as a distance, or NaN if it is missing: blank, NA, -1 or infinite. */
  public double distance(Row row, int column) {
    return distance(
        table.numberOrLimit(row, column), factor(column), row.line(), () -> row.place(column));
  }

  /** Returns the weight that a cell's standard deviation gives. */
  public double inverseSigma(Row row, int column) {
    double value = table.number(row, column);
    if (!(value > 0)) {
      throw table.error(
          row, column, "is no standard deviation, which must be above 0.", Advice.SKIP_COLUMN);
    }
    return 1 / (value * factor(column));
  }

  /** Returns an entry of a matrix as a distance. Its place is given as in "at 2, 3". */
  public double distance(double value, long line, Supplier<String> place) {
    return distance(
        value, 1, line, () -> Source.quote(TextFormat.figure(value, 10)) + " " + place.get());
  }

  /**
   * Returns a number as a distance, or NaN if it is missing. Decibels give 10^(−dB/20), but 0
   * stays. A similarity stays too, until those of the points to themselves are known.
   *
   * @param place names the value in a refusal
   */
  private double distance(double value, double factor, long line, Supplier<String> place) {
    if (!Double.isFinite(value) || value == -1 && kind == Values.DISTANCE) {
      return Double.NaN;
    }
    return switch (kind) {
      case RSSI -> ofDecibels(value, line, place);
      case SIMILARITY, CORRELATION -> value;
      case ARRIVAL, DIFFERENCE -> ofTiming(value, factor, line, place);
      case DISTANCE -> value < 0 ? negatives.take(value, line, place) : usual(value, factor);
    };
  }

  /**
   * Returns whether a number is one that {@link #usual} takes, and about which nothing can be
   * wrong.
   */
  public boolean isUsual(double value) {
    return value >= 0 && value < Double.POSITIVE_INFINITY && kind == Values.DISTANCE;
  }

  /** Returns such a number as a distance. */
  public double usual(double value, double factor) {
    negatives.pass(value);
    return factor * (squared ? Math.sqrt(value) : value);
  }

  /** Returns the decibels that a distance was made from. */
  public static double decibels(double distance) {
    return -20 * Math.log10(distance);
  }

  private double ofTiming(double value, double factor, long line, Supplier<String> place) {
    if (factor * Math.ulp(value) > COARSEST && table.options().speed().isPresent()) {
      throw table.error(
          line,
          place.get()
              + " has more digits than can be kept. Subtract the whole seconds from the arrivals of each time.");
    }
    return factor * value;
  }

  private double ofDecibels(double value, long line, Supplier<String> place) {
    anyReceived |= value <= Negatives.STRONGEST;
    firstUnheard = firstUnheard == 0 && value >= UNHEARD ? line : firstUnheard;
    if (Math.abs(value) >= MOST_DECIBELS) {
      throw table.error(
          line, place.get() + " is no signal strength in decibels. Write NA if there is no value.");
    }
    return value == 0 ? 0 : Math.pow(10, -value / 20);
  }

  /** Returns how many negative readings were dropped. */
  long negatives() {
    return negatives.count();
  }

  /** Returns the unit that the values are brought into. */
  public Optional<Units> unit() {
    return unit;
  }

  /**
   * Notes what was done to the values, and returns the symbol of their unit, which may be empty.
   */
  public String finish() {
    negatives.finish();
    if (anyReceived && firstUnheard > 0) {
      throw table.error(
          firstUnheard,
          "A signal strength here is %s dB or more, while others are negative. If it stands for no signal, write NA."
              .formatted(UNHEARD));
    }
    if (kind == Values.RSSI) {
      String sense = ", the larger the nearer. If they are path losses, put a minus before each.";
      table.note("Took the values as signal strengths in decibels" + (anyReceived ? "." : sense));
    }
    if (squared) {
      table.note("Took the root of each value.");
    }

    return unit.map(Units::symbol).orElse("");
  }
}
