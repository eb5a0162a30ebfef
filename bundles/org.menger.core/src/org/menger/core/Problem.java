package org.menger.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.collections.PackedLabels;
import org.menger.core.internal.graph.MergedPairs;
import org.menger.core.internal.graph.Network;
import org.menger.text.TextFormat;

/**
 * Labelled points, what is known of the distances between them, and any anchors. Immutable.
 *
 * <p>Each pair occurs once and has a lower and an upper bound, which are equal for a plain
 * distance. Distances are not squared, and keep the user's units. Points and pairs are numbered
 * from zero in the order in which they were first given.
 */
public final class Problem {
  private final List<String> labels;
  private final MergedPairs merged;
  private final Network pairs;
  private final Meaning meaning;
  private final Optional<KnownPositions> known;
  private final Optional<Coordinates> anchors;
  private final List<Track> tracks;

  /** What the pairs' numbers stand for. */
  private record Meaning(boolean sigmas, boolean signalStrength, Optional<String> unit) {}

  Problem(List<String> labels, MergedPairs merged, boolean sigmas, boolean signalStrength) {
    this(
        PackedLabels.copyOf(labels),
        merged,
        new Meaning(sigmas, signalStrength, Optional.empty()),
        Optional.empty(),
        List.of());
  }

  private Problem(
      List<String> labels,
      MergedPairs merged,
      Meaning meaning,
      Optional<KnownPositions> known,
      List<Track> tracks) {
    this.labels = labels;
    this.merged = merged;
    this.meaning = meaning;
    this.known = known;
    this.tracks = tracks;
    pairs = merged.network();
    anchors = known.map(KnownPositions::exact).filter(exact -> exact.size() > 0);
  }

  /** Starts an empty problem. */
  public static ProblemBuilder builder() {
    return new ProblemBuilder();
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
    return pairs.first()[pair];
  }

  /** Returns the index of a pair's second point. */
  public int second(int pair) {
    return pairs.second()[pair];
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
    return pairs.weight()[pair];
  }

  /** Returns whether the weights are reciprocals of stated standard deviations. */
  public boolean hasSigmas() {
    return meaning.sigmas();
  }

  /** Returns how many distances were merged into a pair; 1 without repeats. */
  public int repeatCount(int pair) {
    return merged.count(Objects.checkIndex(pair, pairCount()));
  }

  /** Returns the sample standard deviation of a pair's repeated distances; NaN without repeats. */
  public double repeatSpread(int pair) {
    return merged.spread(Objects.checkIndex(pair, pairCount()));
  }

  /** Returns whether each distance is 10^(−dB/20) of a signal's strength, and not a length. */
  public boolean isSignalStrength() {
    return meaning.signalStrength();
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
    return new Problem(
        labels, merged, new Meaning(hasSigmas(), isSignalStrength(), unit), known, tracks);
  }

  /** Returns whether any pair is an interval, as opposed to a plain distance. */
  public boolean hasBounds() {
    return pairs.hasBounds();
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
              + ".");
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
    List<String> moving = given.stream().flatMap(track -> track.labels().stream()).toList();
    int[] points = Labels.indices(labels, moving);
    BitSet seen = new BitSet();
    for (int at = 0; at < points.length; at++) {
      if (points[at] < 0) {
        throw new InvalidInputException("A track holds " + moving.get(at) + ", which is no point.");
      }
      if (seen.get(points[at])) {
        throw new InvalidInputException("The tracks hold point " + moving.get(at) + " twice.");
      }
      seen.set(points[at]);
    }
    return new Problem(labels, merged, meaning, known, List.copyOf(given));
  }

  /** Returns this problem with only the pairs whose index passes the test. All points stay. */
  public Problem keepingPairs(IntPredicate keep) {
    return withPairs(merged.keepingPairs(keep), isSignalStrength());
  }

  /** Returns the pairs themselves. ProblemPairs calls it by name. */
  MergedPairs mergedPairs() {
    return merged;
  }

  /** Returns this problem with other pairs. ProblemPairs calls it by name. */
  Problem withPairs(MergedPairs other, boolean signalStrength) {
    return new Problem(
        labels, other, new Meaning(hasSigmas(), signalStrength, unit()), known, tracks);
  }
}
