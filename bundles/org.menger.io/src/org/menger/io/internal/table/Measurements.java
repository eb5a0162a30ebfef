package org.menger.io.internal.table;

import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** Takes the values that any layout yields, applies the rules they share, and counts exceptions. */
public final class Measurements {
  private final Table table;
  private final ProblemBuilder builder = Problem.builder();
  private int points;
  private long missing;
  private long selfPairs;
  private long zerosMissing;
  private long zerosKept;
  private long weightless;

  /** Starts with no values; refusals will name the table's file. */
  public Measurements(Table table) {
    this.table = table;
  }

  /** Returns the index of a label, and adds the point if it is new. */
  public int point(String label) {
    int point = builder.point(label);
    points = Math.max(points, point + 1);
    return point;
  }

  /** States that each weight is one over a standard deviation. */
  public void weightsAreInverseSigmas() {
    builder.weightsAreInverseSigmas();
  }

  /** Returns a cell as a distance, or NaN if it is missing: blank, NA, -1 or infinite. */
  public double distance(Row row, int column) {
    double value = table.number(row, column);
    if (value < 0 && value != -1) {
      throw table.error(
          row.line(),
          Source.quote(row.cell(column))
              + " in column "
              + (column + 1)
              + " is negative, which no distance is. Correct it, or write NA if there is no"
              + " value.");
    }
    return value < 0 || Double.isInfinite(value)
        ? Double.NaN
        : table.options().squared() ? Math.sqrt(value) : value;
  }

  /** Adds a plain distance, which may be NaN. */
  public void add(
      long line, int first, int second, double distance, double weight, boolean zeroIsDistance) {
    if (first != second && distance == 0) {
      ReadOptions.Zeros rule = table.options().zeros();
      if (rule == ReadOptions.Zeros.MISSING || rule == ReadOptions.Zeros.AUTO && !zeroIsDistance) {
        zerosMissing++;
        return;
      }
      zerosKept++;
    }
    addBounds(line, first, second, distance, distance, weight);
  }

  /** Adds an interval; a side that is NaN is open. */
  public void addBounds(
      long line, int first, int second, double lower, double upper, double weight) {
    if (first == second) {
      selfPairs++;
    } else if (Double.isNaN(lower) && Double.isNaN(upper)) {
      missing++;
    } else if (weight == 0) {
      weightless++;
    } else {
      try {
        builder.pair(
            first,
            second,
            Double.isNaN(lower) ? 0 : lower,
            Double.isNaN(upper) ? Double.POSITIVE_INFINITY : upper,
            weight);
      } catch (InvalidInputException refusal) {
        throw new InvalidInputException(
            table.error(line, refusal.getMessage()).getMessage(), refusal);
      }
    }
    Limits.requireRoom(table.source(), line, points, builder.measurementCount());
  }

  /** Returns the problem, and notes what was left out or merged. */
  public Problem finish() {
    if (builder.measurementCount() == 0 && points != 1) {
      throw table.error(
          "The file holds no distance between two points."
              + (zerosMissing > 0
                  ? " Zeros were taken as missing; --zeros distance keeps them."
                  : ""));
    }
    Problem problem = builder.build();
    note(selfPairs, "Left out %s of a point to itself.", "distance");
    note(missing, "Left out %s without a value.", "pair");
    note(weightless, "Left out %s of weight 0.", "pair");
    note(
        zerosMissing,
        "Took %s as missing; --zeros distance takes them as coincident points.",
        "zero");
    note(zerosKept, "Took %s as coincident points; --zeros missing leaves them out.", "zero");
    note(
        builder.measurementCount() - problem.pairCount(),
        "Merged %s: a pair gets the weighted mean, and k repeats weigh √k times one.",
        "repeat");
    if (table.options().squared()) {
      table.note("Took the root of each value.");
    }
    return problem;
  }

  private void note(long count, String sentence, String noun) {
    if (count > 0) {
      table.note(sentence.replace("%s", TextFormat.count(count, noun)));
    }
  }
}
