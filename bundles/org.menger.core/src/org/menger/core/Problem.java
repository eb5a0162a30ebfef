package org.menger.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.collections.PackedLabels;
import org.menger.core.internal.graph.Lending;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.text.Spelling;
import org.menger.text.TextFormat;

/**
 * Labelled points, what is known of the distances between them, and any anchors. Immutable.
 *
 * <p>Each pair occurs once and has a lower and an upper bound, which are equal for a plain
 * distance. Distances are not squared, and keep the user's units. Points and pairs are numbered
 * from zero in the order in which they were first given.
 */
public final class Problem {
  static {
    Lending.offer(Problem.class, problem -> problem.pairs);
  }

  private final List<String> labels;
  private final PairStore merged;
  private final Network pairs;
  private final Meaning meaning;
  private final Optional<KnownPositions> known;
  private final Optional<Coordinates> anchors;
  private final List<Track> tracks;

  /** What the pairs' numbers stand for. */
  private record Meaning(
      boolean sigmas, boolean noisyBounds, Optional<String> unit, Optional<Surface> surface) {}

  Problem(List<String> labels, PairStore merged, boolean sigmas) {
    this(
        PackedLabels.copyOf(labels),
        merged,
        new Meaning(sigmas, false, Optional.empty(), Optional.empty()),
        Optional.empty(),
        List.of());
  }

  private Problem(
      List<String> labels,
      PairStore merged,
      Meaning meaning,
      Optional<KnownPositions> known,
      List<Track> tracks) {
    this.labels = labels;
    this.merged = merged;
    this.meaning = meaning;
    this.known = known;
    this.tracks = tracks;
    pairs = merged.pairs().network();
    anchors = known.map(KnownPositions::exact).filter(exact -> exact.size() > 0);
  }

  /** Starts an empty problem. */
  public static ProblemBuilder builder() {
    return new ProblemBuilder();
  }

  /**
   * Returns the problem of a square matrix, whose points are labelled 1 to n. NaN marks a missing
   * distance, and the diagonal is passed over. Where both triangles give a pair, the two are
   * repeats, unless they are equal.
   */
  public static Problem ofMatrix(double[][] distances) {
    return builder().matrix(Labels.numbered(distances.length), distances).build();
  }

  /**
   * Returns the problem of some pairs among points that are indexed from 0, and labelled from 1.
   */
  public static Problem ofPairs(int pointCount, int[] first, int[] second, double[] distances) {
    return builder()
        .pairs(
            Labels.numbered(pointCount),
            first,
            second,
            distances,
            Vectors.filled(distances.length, 1))
        .build();
  }

  /** Returns the number of points. */
  public int pointCount() {
    return labels.size();
  }

  /** Returns the points' labels, in order. */
  public List<String> labels() {
    return PackedLabels.copyOf(labels);
  }

  /** Returns the number of measured pairs. */
  public int pairCount() {
    return pairs.pairCount();
  }

  /** Returns the measured share of all pairs, from 0 to 1. */
  public double density() {
    return pairs.density();
  }

  /** Returns the index of a pair's first point. */
  public int first(int pair) {
    return pairs.first(pair);
  }

  /** Returns the index of a pair's second point. */
  public int second(int pair) {
    return pairs.second(pair);
  }

  /** Returns a pair's distance or its lower bound, which is 0 if there is none. */
  public double lower(int pair) {
    return pairs.lower()[pair];
  }

  /** Returns a pair's distance or its upper bound, which is infinite if there is none. */
  public double upper(int pair) {
    return pairs.upper()[pair];
  }

  /** Returns the factor on a pair's residual before squaring: the paper's Hᵢⱼ, or 1/σ. */
  public double weight(int pair) {
    return pairs.weight(pair);
  }

  /** Returns whether the weights are reciprocals of stated standard deviations. */
  public boolean hasSigmas() {
    return meaning.sigmas();
  }

  /** Returns how many distances were merged into a pair; 1 without repeats. */
  public int repeatCount(int pair) {
    return merged.pairs().count(Objects.checkIndex(pair, pairCount()));
  }

  /** Returns the sample standard deviation of a pair's repeated distances; NaN without repeats. */
  public double repeatSpread(int pair) {
    return merged.pairs().spread(Objects.checkIndex(pair, pairCount()));
  }

  /** Returns what a pair's value stands for. */
  public MeasurementKind kind(int pair) {
    return merged.kind(Objects.checkIndex(pair, pairCount()));
  }

  /** Returns the kinds that its pairs have. */
  public Set<MeasurementKind> kinds() {
    return merged.kinds();
  }

  /** Returns all that is known of one pair. */
  public Measurement measurement(int pair) {
    return new Measurement(
        kind(pair),
        first(pair),
        second(pair),
        lower(pair),
        upper(pair),
        weight(pair),
        new Measurement.Repeats(repeatCount(pair), repeatSpread(pair)),
        merged.clock(pair));
  }

  /**
   * Returns this problem with so many other pairs among its points. They are taken as they come,
   * and not merged.
   *
   * @throws InvalidInputException if a builder would refuse one, or leave it out
   */
  public Problem withMeasurements(int count, IntFunction<Measurement> measurements) {
    return new Problem(labels, PairStore.of(labels, count, measurements), meaning, known, tracks);
  }

  /** Returns whether each distance is 10^(−dB/20) of a signal's strength, and not a length. */
  public boolean isSignalStrength() {
    return merged.common() == MeasurementKind.SIGNAL_STRENGTH;
  }

  /** Returns the symbol of the unit of lengths, such as "m", if it is known. */
  public Optional<String> unit() {
    return meaning.unit();
  }

  /**
   * Returns this problem with a name for its unit, or with none if it is blank. Nothing is scaled.
   */
  public Problem withUnit(String symbol) {
    Optional<String> unit = Optional.of(symbol.strip()).filter(text -> !text.isEmpty());
    return with(new Meaning(hasSigmas(), meaning.noisyBounds(), unit, surface()));
  }

  /** Returns the curved world of which the coordinates are a map, if they are. */
  public Optional<Surface> surface() {
    return meaning.surface();
  }

  /**
   * Returns this problem with coordinates that are a map of a curved world, in the distances' unit.
   */
  public Problem withSurface(Surface world) {
    return with(new Meaning(hasSigmas(), meaning.noisyBounds(), unit(), Optional.of(world)));
  }

  private Problem with(Meaning other) {
    return new Problem(labels, merged, other, known, tracks);
  }

  /** Returns whether any pair is an interval, as opposed to a plain distance. */
  public boolean hasBounds() {
    return pairs.hasBounds();
  }

  /** Returns whether it has bounds, and they are readings; see {@link #withNoisyBounds}. */
  public boolean hasNoisyBounds() {
    return meaning.noisyBounds() && hasBounds();
  }

  /**
   * Returns this problem with its bounds as readings, such as those beyond a detection limit, or as
   * certain, which they are at first. A reading is as noisy as a plain distance of its weight, so
   * the answer may miss it by the noise.
   */
  public Problem withNoisyBounds(boolean noisy) {
    return with(new Meaning(hasSigmas(), noisy, unit(), surface()));
  }

  /** Returns the points whose positions are given wholly and exactly, if any. */
  public Optional<Coordinates> anchors() {
    return anchors;
  }

  /**
   * Returns this problem with the given anchors in place of any others.
   *
   * @throws InvalidInputException if an anchor is given twice or matches no point
   */
  public Problem withAnchors(Coordinates given) {
    return withKnownPositions(KnownPositions.of(given));
  }

  /** Returns all that is known of the points' places, the anchors included. */
  public Optional<KnownPositions> knownPositions() {
    return known;
  }

  /**
   * Returns this problem with the given positions in place of any others, and of any anchors.
   *
   * @throws InvalidInputException if a position is given twice or matches no point
   */
  public Problem withKnownPositions(KnownPositions given) {
    int[] points = Labels.indices(labels, given.labels());
    List<String> unknown = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int anchor = 0; anchor < points.length; anchor++) {
      if (points[anchor] < 0) {
        unknown.add(given.labels().get(anchor));
      } else if (seen.get(points[anchor])) {
        throw new InvalidInputException(
            "Anchor " + given.labels().get(anchor) + " is given twice.");
      } else {
        seen.set(points[anchor]);
      }
    }
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(
          "No measured point has the label of "
              + (unknown.size() == 1 ? "anchor " : "the anchors ")
              + TextFormat.list(unknown)
              + ". Labels must match exactly; the points are "
              + TextFormat.list(labels)
              + "."
              + Spelling.suggestion(unknown, labels));
    }
    return new Problem(
        labels, merged, meaning, given.size() == 0 ? Optional.empty() : Optional.of(given), tracks);
  }

  /** Returns the moving devices. A point that is in no track stands still. */
  public List<Track> tracks() {
    return List.copyOf(tracks);
  }

  /**
   * Returns this problem with the given tracks in place of any others.
   *
   * @throws InvalidInputException if a label of a track matches no point, or occurs twice
   */
  public Problem withTracks(List<Track> given) {
    BitSet seen = new BitSet();
    int[][] points = Labels.indicesOfEach(labels, given.stream().map(Track::labels).toList());
    for (int track = 0; track < points.length; track++) {
      List<String> moving = given.get(track).labels();
      for (int at = 0; at < points[track].length; at++) {
        if (points[track][at] < 0) {
          throw new InvalidInputException(
              "A track holds " + moving.get(at) + ", which is no point.");
        }
        if (seen.get(points[track][at])) {
          throw new InvalidInputException("The tracks hold point " + moving.get(at) + " twice.");
        }
        seen.set(points[track][at]);
      }
    }
    return new Problem(labels, merged, meaning, known, List.copyOf(given));
  }

  /** Returns this problem with only the pairs whose index passes the test. All points stay. */
  public Problem keepingPairs(IntPredicate keep) {
    int[] kept = IntStream.range(0, pairCount()).filter(keep).toArray();
    return withMeasurements(kept.length, index -> measurement(kept[index]));
  }
}
