package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.core.Measurement;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.Remedy;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.ReadOptions;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.Row;
import org.menger.io.site.Positions;
import org.menger.text.TextFormat;

/** Takes the values that any layout yields, applies the rules they share, and counts exceptions. */
public final class PairCollector {
  /** Two values that differ by less than this share are one measurement, written twice. */
  public static final double SAME = 1e-9;

  private static final Remedy KEEP_ZEROS =
      Advice.state("They can be taken as coincident points", ReadOptions.Zeros.DISTANCE);

  private final Table table;
  private final ProblemBuilder builder = Problem.builder();
  private final ValueCells cells;

  /** Every reading, but only if repeats are to be screened. */
  private final PairList readings = new PairList();

  /** The similarities, which wait for those of the points to themselves. */
  private final PairList held = new PairList();

  private final Similarities similarities;

  private final Timings timings;

  /** Not kept for plain distances, which may be very many. */
  private final List<String> labels = new ArrayList<>();

  private final Values kind;
  private final boolean holdsTimings;
  private final boolean likeness;

  private final boolean screening;

  /** How many more pairs came with the lower index first than with it last. */
  private long forwards;

  /** The pairs of a matrix that seems to have all, whose room was checked with its entries. */
  private long wholeMatrix;

  private String valueName = "";
  private boolean sigmas;
  private int points;
  private long missing;
  private long selfPairs;
  private long zerosMissing;
  private long zerosKept;
  private long weightless;
  private long censored;

  /** Starts with no values; refusals will name the table's file. */
  public PairCollector(Table table) {
    this(table, table.site().anchors().filter(Positions::geographic).isPresent());
  }

  /** The same, where the rows themselves may show that the points are places on the earth. */
  public PairCollector(Table table, boolean onEarth) {
    this.table = table;
    cells = new ValueCells(table, onEarth);
    similarities = new Similarities(table);
    timings = new Timings(table);
    kind = table.kind();
    holdsTimings = table.holdsTimings();
    likeness = table.holdsLikeness();

    screening = table.options().screenRepeats();
  }

  /** Returns the index of a label, and adds the point if it is new. */
  public int point(String label) {
    int point = builder.point(label);
    if (point == points && kind != Values.DISTANCE) {
      labels.add(label);
    }
    points = Math.max(points, point + 1);
    return point;
  }

  /** Makes room for so many pairs of a square matrix, whose points have been added. */
  public void expectMatrix(long pairs) {
    long all = points * (points - 1L) / 2;
    wholeMatrix = pairs >= all ? all : 0;

    builder.expecting((int) Math.min(pairs, all));
  }

  /** Takes the headers of the columns of values, and of a column of sigmas unless that is -1. */
  public void name(Row header, List<Integer> columns, int sigma) {
    cells.name(header, columns, sigma);
    valueName = columns.isEmpty() ? "" : header.cell(columns.get(0));
    if (sigma >= 0) {
      builder.weightsAreInverseSigmas();
    }
    sigmas = sigma >= 0;
  }

  /** Returns whether the weights come from a column of sigmas. */
  public boolean hasSigmas() {
    return sigmas;
  }

  /** Returns what turns the cells into distances. */
  public ValueCells cells() {
    return cells;
  }

  /** Returns the number of points so far. */
  int pointCount() {
    return points;
  }

  /** Returns whether a distance between two points says nothing, and counts it if so. */
  public boolean leavesOut(double distance, boolean zeroIsDistance) {
    if (distance == 0) {
      ReadOptions.Zeros rule = table.options().zeros();
      boolean left =
          kind == Values.RSSI
              || rule == ReadOptions.Zeros.MISSING
              || rule == ReadOptions.Zeros.AUTO && !zeroIsDistance && !holdsTimings;
      zerosMissing += left ? 1 : 0;
      return left;
    }
    missing += Double.isNaN(distance) ? 1 : 0;
    return Double.isNaN(distance);
  }

  /** Adds what a cell says, which may be a bound. A zero that has come so far is a distance. */
  public void add(
      long line, int first, int second, double value, Censoring censoring, double weight) {
    if (censoring == Censoring.NONE) {
      add(line, first, second, value, weight, true);
    } else if (kind != Values.DISTANCE) {
      throw table.error(
          line, "A value here is a bound, which only a distance can be. Write NA for it.");
    } else {
      boolean least = censoring == Censoring.AT_LEAST;
      addBounds(
          line, first, second, least ? value : Double.NaN, least ? Double.NaN : value, weight);
      censored += first == second ? 0 : 1;
    }
  }

  /** Adds a plain distance, or a similarity if the file holds those. It may be NaN. */
  public void add(
      long line, int first, int second, double value, double weight, boolean zeroIsDistance) {
    if (holdsTimings) {
      addTiming(line, first, second, -1, value, weight);
      return;
    }
    similarities.watch(line, first, second, value);
    boolean zero = first != second && value == 0;
    if (likeness && first != second && !leavesOut(value, true)) {
      held.add(first, second, value, value, weight);
      Limits.requireRoom(table.source(), line, points, 2L * held.size());
    } else if (!likeness
        && !(zero && leavesOut(0, zeroIsDistance || table.options().negativesAsZero()))) {
      zerosKept += zero ? 1 : 0;
      addBounds(line, first, second, value, value, weight);
    }
  }

  /** Adds an arrival, whose reference is -1, or a difference. Either point may be the device. */
  public void addTiming(
      long line, int first, int second, int reference, double value, double weight) {
    if (kind == Values.DIFFERENCE && reference < 0) {
      throw table.error(
          line, "Differences need a row for each, with a column that names its reference.");
    }
    int side =
        first == second || leavesOut(value, true)
            ? -1
            : timings.device(line, labels.get(first), labels.get(second));
    int device = side == 0 ? first : second;
    int station = side == 0 ? second : first;
    try {
      if (side >= 0 && reference < 0) {
        builder.arrival(device, station, value, weight);
      } else if (side >= 0 && (station != reference || value != 0)) {
        // A logger may list the reference against itself, as 0.
        builder.difference(device, station, reference, value, weight);
      }
    } catch (InvalidInputException refusal) {
      throw table.source().error(line, refusal.explanation());
    }
    Limits.requireRoom(table.source(), line, points, 2L * builder.measurementCount());
  }

  /** Takes note of whether a cell among the bounds was written as a reading, such as &gt;9. */
  public void count(Censoring censoring) {
    censored += censoring == Censoring.NONE ? 0 : 1;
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
        throw table.source().error(line, refusal.explanation());
      }
    }
    Limits.requireRoom(
        table.source(), line, points, builder.measurementCount() - wholeMatrix + readings.size());
  }

  private void put(
      ProblemBuilder into, int first, int second, double lower, double upper, double weight) {
    if (kind == Values.RSSI) {
      into.signalStrength(first, second, ValueCells.decibels(lower));
    } else {
      into.pair(first, second, lower, upper, weight);
    }
  }

  /** Returns the problem built again without its wild readings. */
  private Problem without(BitSet wild, Network all, Problem whole) {
    ProblemBuilder kept =
        whole.hasSigmas() ? Problem.builder().weightsAreInverseSigmas() : Problem.builder();
    whole.labels().forEach(kept::point);
    for (int at = wild.nextClearBit(0); at < all.pairCount(); at = wild.nextClearBit(at + 1)) {
      double lower = all.lower()[at];
      put(kept, all.first(at), all.second(at), lower, all.upper()[at], all.weight(at));
    }
    IntFunction<String> name =
        at -> whole.labels().get(all.first(at)) + " - " + whole.labels().get(all.second(at));
    List<String> pairs = wild.stream().mapToObj(name).distinct().toList();
    table.note(
        "Dropped %s among the repeats of %s, and kept the others."
            .formatted(
                TextFormat.count(wild.cardinality(), "wild reading"), TextFormat.list(pairs)));
    return kept.build();
  }

  /** A symmetric matrix that is listed in full has each pair twice, but measured it once. */
  private boolean isMirrored(Problem problem) {
    return forwards == 0
        && !holdsTimings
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
    table.note("Each pair is listed in both directions with the same value, and counts once.");
    return mirrored.withMeasurements(
        mirrored.pairCount(),
        pair ->
            new Measurement(
                mirrored.kind(pair),
                mirrored.first(pair),
                mirrored.second(pair),
                mirrored.lower(pair),
                mirrored.upper(pair),
                mirrored.weight(pair) / Math.sqrt(2),
                Measurement.Repeats.NONE,
                Measurement.NO_CLOCK));
  }

  /** Returns the problem, and notes what was left out or merged. */
  public Problem finish() {
    if (likeness) {
      Network pairs = held.toNetwork(points);
      similarities.convert(labels, pairs);
      for (int at = 0; at < pairs.pairCount(); at++) {
        double distance = pairs.lower()[at];
        zerosKept += distance == 0 ? 1 : 0;
        addBounds(0, pairs.first(at), pairs.second(at), distance, distance, pairs.weight(at));
      }
    } else if (holdsTimings) {
      timings.finish();
    } else if (kind == Values.DISTANCE) {
      similarities.requireNone(cells.negatives() > 0);
      similarities.doubtName(valueName);
      similarities.doubtCounts();
    }
    String unit = cells.finish();
    if (builder.measurementCount() == 0 && points != 1) {
      String none = "The file holds no distance between two points.";
      throw zerosMissing == 0
          ? table.error(none)
          : table.error(none + " Zeros were taken as missing.", KEEP_ZEROS);
    }
    Problem problem = builder.build();
    boolean mirrored = isMirrored(problem);
    BitSet wild = new BitSet();
    if (mirrored) {
      problem = halved(problem);
    } else if (readings.size() > problem.pairCount()) {
      Network all = readings.toNetwork(points);
      wild = RepeatScreen.wild(all, kind == Values.RSSI ? ValueCells::decibels : value -> value);
      problem = wild.isEmpty() ? problem : without(wild, all, problem);
    }
    noteExceptions();
    if (problem.hasBounds()) {
      noteUnplaced(problem);
    }
    long merged = builder.measurementCount() - wild.cardinality() - problem.pairCount();
    if (!mirrored && kind != Values.DIFFERENCE) {
      table.note(
          merged,
          "repeat",
          "Merged %s: a pair gets the weighted mean, and k repeats weigh √k times one.");
    }
    return problem.withUnit(unit).withNoisyBounds(censored > 0 || table.options().noisyBounds());
  }

  /** A point may lie anywhere beyond its lower bounds. */
  private void noteUnplaced(Problem problem) {
    BitSet loose = new BitSet();
    BitSet tied = new BitSet();
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      BitSet ends = Double.isFinite(problem.upper(pair)) ? tied : loose;
      ends.set(problem.first(pair));
      ends.set(problem.second(pair));
    }
    loose.andNot(tied);
    if (!loose.isEmpty()) {
      String names = TextFormat.list(loose.stream().mapToObj(problem.labels()::get).toList());
      table.note("Only lower bounds are given for " + names + ", and those cannot place a point.");
    }
  }

  private void noteExceptions() {
    table.note(selfPairs, "distance", "Left out %s of a point to itself.");
    table.note(missing - cells.negatives(), "pair", "Left out %s without a value.");
    table.note(
        censored, "value", "Took %s with < or > as a bound. All bounds count as noisy readings.");
    table.note(weightless, "pair", "Left out %s of weight 0.");
    Remedy[] keep = kind == Values.RSSI ? new Remedy[0] : new Remedy[] {KEEP_ZEROS};
    table.note(zerosMissing, "zero", "Took %s as missing.", keep);
    if (likeness) {
      table.note(
          zerosKept, "pair", "Took %s, as alike as a point and itself, as coincident points.");
    } else {
      Remedy leave = Advice.state("They can be left out", ReadOptions.Zeros.MISSING);
      table.note(zerosKept, "zero", "Took %s as coincident points.", leave);
    }
  }

  /** Doubts a table that was only taken for a list, if its points are far from themselves. */
  public void doubtSelfPairs(Problem problem) {
    if (selfPairs > 1
        && table.isGuessingDistances()
        && similarities.typicalOwn()
            > Statistics.quantile(problem.pairCount(), problem::lower, 0.5) / 2) {
      table.doubt(
          "The rows were taken as pairs, but some put a point as far from itself as from others.",
          Advice.AS_FEATURES,
          Advice.AS_PAIRS);
    }
  }
}
