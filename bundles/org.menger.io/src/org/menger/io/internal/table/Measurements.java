package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** Takes the values that any layout yields, applies the rules they share, and counts exceptions. */
public final class Measurements {
  /** Two values that differ by less than this share are one measurement, written twice. */
  public static final double SAME = 1e-9;

  private final Table table;
  private final ProblemBuilder builder = Problem.builder();
  private final ValueCells cells;

  /** Every reading, but only if repeats are to be screened. */
  private final PairList readings = new PairList();

  private final Similarities similarities;

  /** Kept only for the refusals of similarities. */
  private final List<String> labels = new ArrayList<>();

  private final boolean likeness;
  private final boolean negativesAsZero;
  private final boolean screening;

  /** How many more pairs came with the lower index first than with it last. */
  private long forwards;

  private int points;
  private long missing;
  private long selfPairs;
  private long zerosMissing;
  private long zerosKept;
  private long weightless;

  /** Starts with no values; refusals will name the table's file. */
  public Measurements(Table table) {
    this.table = table;
    cells = new ValueCells(table);
    similarities = new Similarities(table);
    likeness = ValueCells.isLikeness(table.options());
    negativesAsZero = table.options().negativesAsZero();
    screening = table.options().screenRepeats();
  }

  /** Returns the index of a label, and adds the point if it is new. */
  public int point(String label) {
    int point = builder.point(label);
    if (point == points && likeness) {
      labels.add(label);
    }
    points = Math.max(points, point + 1);
    return point;
  }

  /** States that each weight is one over a standard deviation. */
  public void weightsAreInverseSigmas() {
    builder.weightsAreInverseSigmas();
  }

  /** Returns what turns the cells into distances. */
  public ValueCells cells() {
    return cells;
  }

  /** Returns the number of points so far. */
  int pointCount() {
    return points;
  }

  /** Returns a cell as a distance, or NaN if it is missing: blank, NA, -1 or infinite. */
  public double distance(Row row, int column) {
    return cells.distance(row, column);
  }

  /** Returns a cell as a standard deviation in the distances' unit. */
  public double sigma(Row row, int column) {
    double value = table.number(row, column);
    if (!(value > 0)) {
      throw table.error(
          row.line(),
          Source.quote(row.cell(column))
              + " in column "
              + (column + 1)
              + " is no standard deviation, which must be above 0. Correct it, or pass over the column with --columns.");
    }
    return value * cells.factor(column);
  }

  /** Returns whether a distance between two points says nothing, and counts it if so. */
  public boolean leavesOut(double distance, boolean zeroIsDistance) {
    if (distance == 0) {
      ReadOptions.Zeros rule = table.options().zeros();
      boolean left =
          cells.isSignal()
              || rule == ReadOptions.Zeros.MISSING
              || rule == ReadOptions.Zeros.AUTO && !zeroIsDistance;
      zerosMissing += left ? 1 : 0;
      return left;
    }
    missing += Double.isNaN(distance) ? 1 : 0;
    return Double.isNaN(distance);
  }

  /** Adds a plain distance, or a similarity if the file holds those. It may be NaN. */
  public void add(
      long line, int first, int second, double value, double weight, boolean zeroIsDistance) {
    similarities.watch(line, first, second, value);
    if (!likeness) {
      addDistance(line, first, second, value, weight, zeroIsDistance || negativesAsZero);
    } else if (first != second && !leavesOut(value, true)) {
      similarities.hold(first, second, value, weight);
      Limits.requireRoom(table.source(), line, points, 2L * similarities.heldCount());
    }
  }

  private void addDistance(
      long line, int first, int second, double distance, double weight, boolean zeroIsDistance) {
    if (first != second && distance == 0) {
      if (leavesOut(distance, zeroIsDistance)) {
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
      selfPairs += lower > 0 || upper > 0 ? 1 : 0;
    } else if (Double.isNaN(lower) && Double.isNaN(upper)) {
      missing++;
    } else if (weight == 0) {
      weightless++;
    } else {
      double low = Double.isNaN(lower) ? 0 : lower;
      double high = Double.isNaN(upper) ? Double.POSITIVE_INFINITY : upper;
      try {
        put(builder, first, second, low, high, weight);
        forwards += first < second ? 1 : -1;
        if (screening) {
          readings.add(first, second, low, high, weight);
        }
      } catch (InvalidInputException refusal) {
        throw new InvalidInputException(
            table.error(line, refusal.getMessage()).getMessage(), refusal);
      }
    }
    Limits.requireRoom(
        table.source(), line, points, (long) builder.measurementCount() + readings.size());
  }

  private void put(
      ProblemBuilder into, int first, int second, double lower, double upper, double weight) {
    if (cells.isSignal()) {
      into.signalStrength(first, second, ValueCells.decibels(lower));
    } else {
      into.pair(first, second, lower, upper, weight);
    }
  }

  /** Returns the problem built again without its wild readings. */
  private Problem without(BitSet wild, Network all, Problem whole) {
    ProblemBuilder kept = withoutPairs(whole);
    for (int at = wild.nextClearBit(0); at < all.pairCount(); at = wild.nextClearBit(at + 1)) {
      put(
          kept,
          all.first()[at],
          all.second()[at],
          all.lower()[at],
          all.upper()[at],
          all.weight()[at]);
    }
    List<String> pairs =
        wild.stream()
            .mapToObj(
                at ->
                    whole.labels().get(all.first()[at])
                        + " - "
                        + whole.labels().get(all.second()[at]))
            .distinct()
            .toList();
    table.note(
        "Dropped "
            + TextFormat.count(wild.cardinality(), "wild reading")
            + " among the repeats of "
            + TextFormat.list(pairs)
            + ", and kept the others.");
    return kept.build();
  }

  private static ProblemBuilder withoutPairs(Problem whole) {
    ProblemBuilder empty =
        whole.hasSigmas() ? Problem.builder().weightsAreInverseSigmas() : Problem.builder();
    whole.labels().forEach(empty::point);
    return empty;
  }

  /** A symmetric matrix that is listed in full has each pair twice, but measured it once. */
  private boolean isMirrored(Problem problem) {
    return forwards == 0
        && problem.pairCount() > 2
        && !problem.hasBounds()
        && builder.measurementCount() == 2L * problem.pairCount()
        && IntStream.range(0, problem.pairCount())
            .allMatch(
                pair ->
                    problem.repeatCount(pair) == 2
                        && problem.repeatSpread(pair) <= SAME * problem.lower(pair));
  }

  private Problem halved(Problem mirrored) {
    ProblemBuilder once = withoutPairs(mirrored);
    for (int pair = 0; pair < mirrored.pairCount(); pair++) {
      put(
          once,
          mirrored.first(pair),
          mirrored.second(pair),
          mirrored.lower(pair),
          mirrored.lower(pair),
          mirrored.weight(pair) / Math.sqrt(2));
    }
    table.note("Each pair is listed in both directions with the same value, and counts once.");
    return once.build();
  }

  /** Returns the problem, and notes what was left out or merged. */
  public Problem finish() {
    if (likeness) {
      similarities.convert(
          labels,
          (first, second, distance, weight) -> {
            zerosKept += distance == 0 ? 1 : 0;
            addBounds(0, first, second, distance, distance, weight);
          });
    } else if (!cells.isSignal()) {
      similarities.requireNone(cells.negatives() > 0);
      cells.suggestiveName().ifPresent(similarities::doubtName);
    }
    String unit = cells.finish();
    if (builder.measurementCount() == 0 && points != 1) {
      throw table.error(
          "The file holds no distance between two points."
              + (zerosMissing > 0
                  ? " Zeros were taken as missing; --zeros distance keeps them."
                  : ""));
    }
    Problem problem = builder.build();
    boolean mirrored = isMirrored(problem);
    BitSet wild = new BitSet();
    if (mirrored) {
      problem = halved(problem);
    } else if (readings.size() > problem.pairCount()) {
      Network all = readings.toNetwork(points);
      wild = RepeatScreen.wild(all, cells.isSignal() ? ValueCells::decibels : value -> value);
      problem = wild.isEmpty() ? problem : without(wild, all, problem);
    }
    note(selfPairs, "Left out %s of a point to itself.", "distance");
    note(missing - cells.negatives(), "Left out %s without a value.", "pair");
    note(weightless, "Left out %s of weight 0.", "pair");
    note(
        zerosMissing,
        cells.isSignal()
            ? "Took %s as missing."
            : "Took %s as missing; --zeros distance takes them as coincident points.",
        "zero");
    note(
        zerosKept,
        likeness
            ? "Took %s, as alike as a point and itself, as coincident points."
            : "Took %s as coincident points; --zeros missing leaves them out.",
        likeness ? "pair" : "zero");
    note(
        mirrored ? 0 : builder.measurementCount() - wild.cardinality() - problem.pairCount(),
        "Merged %s: a pair gets the weighted mean, and k repeats weigh √k times one.",
        "repeat");
    return problem.withUnit(unit);
  }

  /** Doubts a table that was only taken for a list, if its points are far from themselves. */
  public void doubtSelfPairs(Problem problem) {
    if (selfPairs > 1
        && table.isGuessingDistances()
        && similarities.typicalOwn()
            > Statistics.quantile(problem.pairCount(), problem::lower, 0.5) / 2) {
      table.doubt(
          "The rows were taken as pairs, but some put a point as far from itself as from others."
              + Remedies.AS_FEATURES
              + " If they are pairs, --layout pairs says so.");
    }
  }

  private void note(long count, String sentence, String noun) {
    if (count > 0) {
      table.note(sentence.replace("%s", TextFormat.count(count, noun)));
    }
  }
}
