package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Remedy;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.Diagonal;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.text.TextFormat;

/**
 * Values that are larger for points that are more alike. They are known by those of the points with
 * themselves, which may come anywhere in a file, so they are judged and converted at its end.
 */
public final class Similarities {
  /** Rounding may put a value above a point's own by this share. */
  private static final double ROUNDING = 1e-6;

  private static final double PERCENT = 100;

  /**
   * Identities of genomes come without a diagonal. They are all above the first of these, and some
   * above the second.
   */
  private static final double LEAST_IDENTITY = 70;

  private static final double HIGH_IDENTITY = 95;

  /** So many points in a plane or in space are hardly ever so nearly equally far apart. */
  private static final int FEWEST_FOR_BAND = 6;

  /** Whole numbers are tested for being counts on so many points. */
  private static final int SAMPLED_POINTS = 40;

  /** Counts that fall as one over the distance break about half of all triangles. */
  private static final double MOST_BROKEN = 0.35;

  /** Fewer pairs than those of six points may break so many by chance. */
  private static final int FEWEST_SAMPLED = 15;

  private final Table table;

  /** Each point's value with itself, or NaN; and its largest with another point. */
  private double[] own = new double[0];

  private double[] nearest = new double[0];

  /** The values among the first points, with the higher index first. */
  private final double[][] sample = new double[SAMPLED_POINTS][SAMPLED_POINTS];

  private boolean whole = true;
  private long firstLine;
  private double least = Double.POSITIVE_INFINITY;
  private double extreme;
  private long extremeLine;

  Similarities(Table table) {
    this.table = table;
  }

  /** Refuses values whose name or title calls them similarities, unless they are read so. */
  public static void requireUnlike(Table table, long line, String name) {
    Optional<Values> named = ColumnNames.likeness(name);
    if (named.isPresent() && table.kind() == Values.DISTANCE) {
      throw table.error(
          line,
          "%s names a %s, which is no distance."
              .formatted(Source.quote(name), TextFormat.name(named.get())),
          remedy(named.get()),
          Remedy.of("If they are distances all the same, call them so"));
    }
  }

  /** Warns if a title or the like calls the values similarities, though they were not converted. */
  public static void doubtTitle(Table table, String title) {
    Optional<Values> named = ColumnNames.likeness(title);
    if (named.isPresent() && table.isGuessingDistances()) {
      table.doubt(
          "%s names a %s, but the values were taken as distances."
              .formatted(Source.quote(title), TextFormat.name(named.get())),
          remedy(named.get()),
          Advice.AS_MATRIX);
    }
  }

  private static Remedy remedy(Values kind) {
    return kind == Values.CORRELATION ? Advice.AS_CORRELATION : Advice.AS_SIMILARITY;
  }

  /** Looks at a value, whatever it is taken for. */
  void watch(long line, int first, int second, double value) {
    if (Math.max(first, second) >= own.length) {
      int known = own.length;
      own = Arrays.copyOf(own, 2 * Math.max(first, second) + 2);
      nearest = Arrays.copyOf(nearest, own.length);
      Arrays.fill(own, known, own.length, Double.NaN);
    }
    if (first == second && table.options().diagonal() != Diagonal.IGNORED) {
      own[first] = value;
      firstLine = firstLine == 0 && value > 0 ? line : firstLine;
    } else if (first != second && !Double.isNaN(value)) {
      least = value > 0 ? Math.min(least, value) : least;
      whole = whole && value == Math.rint(value);
      if (Math.max(first, second) < SAMPLED_POINTS) {
        sample[Math.max(first, second)][Math.min(first, second)] = value;
      }
      nearest[first] = Math.max(nearest[first], value);
      nearest[second] = Math.max(nearest[second], value);
      extremeLine = Math.abs(value) > Math.abs(extreme) ? line : extremeLine;
      extreme = Math.abs(value) > Math.abs(extreme) ? value : extreme;
    }
  }

  /** Refuses, as distances, values of which most points have their largest with themselves. */
  void requireNone(boolean anyNegative) {
    long given = Arrays.stream(own).filter(value -> value >= 0).count();
    long topmost =
        IntStream.range(0, own.length)
            .filter(point -> own[point] > 0 && own[point] >= (1 - ROUNDING) * nearest[point])
            .count();
    if (given == 0
        && least >= LEAST_IDENTITY
        && extreme > HIGH_IDENTITY
        && extreme <= PERCENT
        && table.options().diagonal() == Diagonal.AUTO
        && Arrays.stream(nearest).filter(value -> value > 0).count() >= FEWEST_FOR_BAND) {
      table.doubt(
          "All values lie between %s and 100, as percentages of identity do and distances seldom."
              .formatted(TextFormat.figure(least)),
          Advice.AS_SIMILARITY,
          Advice.AS_DISTANCES);
    }
    if (topmost < 2 || 2 * topmost <= given || extreme == 0 && !anyNegative) {
      return;
    }
    double typical = typicalOwn();
    boolean unit = Math.abs(typical - 1) < ROUNDING;
    boolean correlations = unit && anyNegative;
    List<Remedy> remedies =
        new ArrayList<>(correlations ? List.of() : List.of(Advice.AS_SIMILARITY));
    if (whole && !anyNegative && !unit && typical != PERCENT) {
      remedies.add(0, Advice.AS_COUNTS);
    }
    if (unit || anyNegative) {
      remedies.add(Advice.AS_CORRELATION);
    }
    remedies.add(Advice.state("If they are distances all the same, say so", Diagonal.IGNORED));
    throw table.error(
        firstLine,
        "These look like %s, not distances: the diagonal, which pairs each point with itself, has the largest values, about %s."
            .formatted(correlations ? "correlations" : "similarities", TextFormat.figure(typical)),
        remedies.toArray(Remedy[]::new));
  }

  /** Returns the median value of a point with itself. */
  double typicalOwn() {
    return Statistics.quantile(own.length, point -> own[point], 0.5);
  }

  /** Doubts values whose name is often a similarity's, unless their size or the diagonal tells. */
  void doubtName(String name) {
    if (table.options().diagonal() != Diagonal.AUTO) {
      return;
    }
    if (ColumnNames.isCount(name)) {
      table.doubt(
          Source.quote(name) + " often names how many times two points met, which is no distance.",
          Advice.AS_COUNTS,
          Advice.AS_DISTANCES);
    } else if (ColumnNames.mayBeLikeness(name)
        && Math.abs(extreme) <= 1
        && Arrays.stream(own).allMatch(Double::isNaN)) {
      table.doubt(
          Source.quote(name)
              + " often names a similarity or a correlation, and no value is above 1.",
          Advice.AS_SIMILARITY,
          Advice.AS_CORRELATION,
          Advice.AS_DISTANCES);
    }
  }

  /** Doubts whole numbers that are far from any geometry, unless the user expects outliers. */
  void doubtCounts() {
    long sampled =
        Arrays.stream(sample).flatMapToDouble(Arrays::stream).filter(value -> value > 0).count();
    int size = Math.min(SAMPLED_POINTS, nearest.length);
    if (!whole
        || sampled < FEWEST_SAMPLED
        || !table.isGuessingDistances()
        || table.options().screenRepeats()
        || !table.doubts().isEmpty()) {
      return;
    }
    double broken =
        TriangleInequality.brokenShare(
            size, (low, high) -> sample[high][low] > 0 ? sample[high][low] : Double.NaN);
    if (broken > MOST_BROKEN) {
      table.doubt(
          "The values are whole numbers, and break %s of the triangle inequalities, as counts do and distances seldom."
              .formatted(TextFormat.percent(broken)),
          Advice.AS_COUNTS,
          Advice.AS_DISTANCES);
    }
  }

  /** Overwrites each pair's lower value, a similarity, with its distance, and notes the rule. */
  void convert(List<String> labels, Network pairs) {
    boolean correlations = table.kind() == Values.CORRELATION;
    double[] given = Arrays.stream(own).filter(value -> value > 0).sorted().toArray();
    double largest = Arrays.stream(nearest).max().orElse(0);
    double assumed = correlations || largest <= 1 + ROUNDING ? 1 : Math.max(PERCENT, largest);
    double usual = given.length > 0 ? Statistics.median(given) : assumed;
    Arrays.setAll(own, point -> own[point] > 0 ? own[point] : usual);

    for (int pair = 0; pair < pairs.pairCount(); pair++) {
      int first = pairs.first(pair);
      int second = pairs.second(pair);
      double value = pairs.lower()[pair];
      double top =
          correlations ? Math.sqrt(own[first] * own[second]) : (own[first] + own[second]) / 2;
      if ((correlations ? Math.abs(value) : value) > (1 + ROUNDING) * top
          && !(value > 0 && table.options().negativesAsZero())) {
        throw table.error(
            value == extreme ? extremeLine : 0,
            "The value %s of %s %s %s."
                .formatted(
                    TextFormat.exact(value),
                    Source.quote(Stream.of(first, second).map(labels::get)),
                    correlations
                        ? "is no correlation, whose size is at most"
                        : "is above their similarity to themselves,",
                    TextFormat.figure(top)),
            Advice.choose("Check what the values are", "values"),
            Advice.turnOn("Or take such points as coincident", "negativesAsZero"));
      }
      double gap = Math.max(0, top - value);
      pairs.lower()[pair] = correlations ? Math.sqrt(2 * gap / top) : gap;
    }
    boolean varied = given.length > 0 && given[given.length - 1] > (1 + ROUNDING) * given[0];
    String rule = "Took each similarity s as the distance " + TextFormat.figure(usual, 6) + " - s";
    if (correlations) {
      boolean scaled = varied || Math.abs(usual - 1) > ROUNDING;
      table.note(
          "Took each correlation r as the distance √(2(1 - r))"
              + (scaled ? ", after dividing by the roots of the diagonal." : "."));
    } else if (varied) {
      table.note(
          "Took each similarity's distance as its shortfall from the mean of its two points' similarities to themselves, which differ.");
    } else if (given.length > 0) {
      table.note(rule + ".");
    } else {
      table.note(
          rule + ", since the file gives no similarity of a point to itself.",
          Advice.turnOn("That number does not matter to a fit of their order alone", "ordinal"));
    }
  }
}
