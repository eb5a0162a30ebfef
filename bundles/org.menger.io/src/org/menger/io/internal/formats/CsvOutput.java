package org.menger.io.internal.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Measurement;
import org.menger.core.MeasurementKind;
import org.menger.core.Problem;
import org.menger.io.internal.text.FormulaGuard;

/**
 * Writes CSV at full precision, with labels that stay text and that our readers get back exactly.
 */
public final class CsvOutput {
  /** These powers of ten are exact. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private CsvOutput() {}

  /**
   * A further column of a table of points.
   *
   * @param name its header
   * @param cell each point's cell, which needs no quotes
   */
  public record Extra(String name, IntFunction<String> cell) {}

  /** Returns the names of the axes: x, y and z, or x1 to xR above three dimensions. */
  public static List<String> axisNames(int dimension) {
    return dimension <= 3
        ? List.of("x", "y", "z").subList(0, dimension)
        : IntStream.rangeClosed(1, dimension).mapToObj(axis -> "x" + axis).toList();
  }

  /** Writes one row for each point, under names that need not be their labels. */
  public static void positions(
      Coordinates points, IntFunction<String> names, List<Extra> extras, Writer out)
      throws IOException {
    List<String> header = new ArrayList<>(axisNames(points.dimension()));
    extras.forEach(extra -> header.add(extra.name));
    out.append("id," + String.join(",", header) + "\n");
    StringBuilder row = new StringBuilder();
    for (int point = 0; point < points.size(); point++) {
      row.setLength(0);
      row.append(cell(names.apply(point)));
      for (int axis = 0; axis < points.dimension(); axis++) {
        append(row.append(','), points.get(point, axis));
      }
      for (Extra extra : extras) {
        row.append(',').append(extra.cell.apply(point));
      }
      out.append(row.append('\n'));
    }
  }

  /** Writes one row for each pair, and a row without a value for each point that has no pair. */
  public static void pairs(Problem problem, Writer out) throws IOException {
    boolean signal = problem.isSignalStrength();
    boolean weighted =
        problem.hasSigmas()
            || IntStream.range(0, problem.pairCount()).anyMatch(pair -> problem.weight(pair) != 1);
    out.append("a,b,")
        .append(valueHeader(problem))
        .append(!weighted ? "\n" : problem.hasSigmas() ? ",sigma\n" : ",weight\n");
    List<String> cells = problem.labels().stream().map(CsvOutput::cell).toList();
    BitSet paired = new BitSet();
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      paired.set(problem.first(pair));
      paired.set(problem.second(pair));
      boolean reading = problem.hasNoisyBounds() && problem.upper(pair) > problem.lower(pair);
      out.append(cells.get(problem.first(pair)))
          .append(',')
          .append(cells.get(problem.second(pair)))
          .append(reading ? ",>" : ",")
          .append(number(signal ? -20 * Math.log10(problem.lower(pair)) : problem.lower(pair)));
      if (problem.hasBounds()) {
        out.append(',').append(number(problem.upper(pair)));
      }
      if (weighted) {
        out.append(',')
            .append(number(problem.hasSigmas() ? 1 / problem.weight(pair) : problem.weight(pair)));
      }
      out.append('\n');
    }
    for (int point = 0; point < cells.size(); point++) {
      out.append(paired.get(point) ? "" : cells.get(point) + "," + cells.get(point) + ",0\n");
    }
  }

  private static String valueHeader(Problem problem) {
    Map<Integer, Integer> clocks = new HashMap<>();
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      int clock = problem.measurement(pair).clock();
      if (problem.kind(pair) != problem.kind(0)
          || clock != Measurement.NO_CLOCK
              && clocks.computeIfAbsent(problem.first(pair), device -> clock) != clock) {
        throw new InvalidInputException(
            "A list holds one kind of value, and one clock for each device. This problem has more.");
      }
    }
    return switch (problem.pairCount() == 0 ? MeasurementKind.DISTANCE : problem.kind(0)) {
      case SIGNAL_STRENGTH -> "rssi";
      case ARRIVAL -> "pseudorange";
      case DISTANCE -> problem.hasBounds() ? "lower,upper" : "distance";
    };
  }

  /** The entries of a square matrix. */
  @FunctionalInterface
  public interface Entries {
    /** Returns one entry. */
    double get(int row, int column);
  }

  /** Writes a labelled square matrix. */
  public static void matrix(List<String> labels, Entries entries, Writer out) throws IOException {
    List<String> cells = labels.stream().map(CsvOutput::cell).toList();
    out.append(',').append(String.join(",", cells)).append('\n');
    for (int row = 0; row < cells.size(); row++) {
      out.append(cells.get(row));
      for (int column = 0; column < cells.size(); column++) {
        out.append(',').append(number(entries.get(row, column)));
      }
      out.append('\n');
    }
  }

  /** Returns a number that parses back to the same value; an infinite one is an empty cell. */
  public static String number(double value) {
    return Double.isFinite(value) ? append(new StringBuilder(), value).toString() : "";
  }

  /**
   * Appends 15 digits if those give the value back, and otherwise 17, which always do. Java 17's
   * search for the fewest would take most of the time to write a long track.
   */
  private static StringBuilder append(StringBuilder text, double value) {
    double size = Math.abs(value);
    if (!(size >= 1e-3 && size < 1e7)) {
      return text.append(value + 0.0);
    }
    int decimals = 8;
    while (size * POWERS[decimals] < 1e14) {
      decimals++;
    }
    long digits = Math.round(size * POWERS[decimals]);
    if (Double.compare(digits / POWERS[decimals], size) != 0) {
      decimals += 2;
      double rounded = size * POWERS[decimals];
      digits = (long) rounded + Math.round(Math.fma(size, POWERS[decimals], -rounded));
    }
    for (; decimals > 1 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    int start = text.append(value < 0 ? "-" : "").length();
    text.append(digits);
    while (text.length() - start <= decimals) {
      text.insert(start, '0');
    }
    return text.insert(text.length() - decimals, '.');
  }

  /** Returns a label, or any text of the user's, as a cell. */
  public static String cell(String label) {
    String guarded = FormulaGuard.add(label);
    boolean plain = !guarded.isEmpty() && "#%/".indexOf(guarded.charAt(0)) < 0;
    for (int at = 0; at < guarded.length() && plain; at++) {
      char next = guarded.charAt(at);
      plain =
          ",;|\"\t\r\n\f".indexOf(next) < 0
              && (next != ' ' && next != '\u00a0' || at > 0 && at < guarded.length() - 1);
    }
    return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
  }
}
