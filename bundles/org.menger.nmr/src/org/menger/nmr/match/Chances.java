package org.menger.nmr.match;

import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.nmr.written.ResidueData;

/** Turns the scores of a list of contacts into the probabilities that they are true. */
final class Chances {
  /** No list is trusted further than this, so that any one contact can be let go. */
  static final double SUREST = 0.95;

  /**
   * A protein has about two contacts within 8 Å for each residue. Scores that promise thrice that
   * are no probabilities.
   */
  private static final double MOST_PER_RESIDUE = 6;

  /**
   * With so many rows for each residue, most of a list is noise, against which its best can be
   * measured.
   */
  private static final int DEEP = 5;

  /**
   * Scores of coevolution have a heavy tail, so even odds take this many deviations of the noise.
   */
  private static final double EVEN_DEVIATIONS = 3.5;

  /** By rank alone, the odds are even at this many contacts for each residue. */
  private static final double EVEN_RANK = 0.7;

  private Chances() {}

  /** Returns whether the scores of a list on so many residues say only which pairs are likelier. */
  static boolean areRanks(List<ResidueData.Pair> pairs, int length) {
    double[] scores =
        pairs.stream()
            .mapToDouble(ResidueData.Pair::score)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (scores.length == 0 || scores[0] == scores[scores.length - 1]) {
      return false;
    }
    double promised =
        pairs.stream()
            .filter(
                pair -> Math.abs(pair.first() - pair.second()) >= ResidueEvidence.LEAST_SEPARATION)
            .mapToDouble(pair -> pair.score() * Math.pow(8 / pair.upper(), 3))
            .sum();
    boolean floored = scores.length > length * (length / 4.0) && scores[scores.length / 4] > 0.03;
    return scores[0] < 0
        || scores[scores.length - 1] > 1
        || promised > MOST_PER_RESIDUE * length
        || floored;
  }

  /** Returns the probability that a score states. A pair without one is taken to be sure. */
  static double stated(double score) {
    return Double.isNaN(score) ? SUREST : Math.min(SUREST, score);
  }

  /**
   * Returns a probability for each of some falling scores. It follows the rank, and how far the
   * score stands out from the list's own noise, so a clear signal is followed deeper than a faint
   * one.
   */
  static double[] ofRanked(double[] scores, int length) {
    double median = Statistics.median(scores);
    double deviation =
        1.4826
            * Statistics.median(
                Arrays.stream(scores).map(score -> Math.abs(score - median)).toArray());
    boolean deep = scores.length >= DEEP * length && deviation > 0;
    double[] chances = new double[scores.length];
    for (int first = 0, end = 0; first < scores.length; first = end) {
      while (end < scores.length && scores[end] == scores[first]) {
        end++;
      }
      double byRank = -1.5 * Math.log((first + end) / (2 * EVEN_RANK * length));
      double byNoise =
          deep ? Math.min(4, (scores[first] - median) / deviation - EVEN_DEVIATIONS) : byRank;
      Arrays.fill(chances, first, end, SUREST / (1 + Math.exp(-(byRank + byNoise) / 2)));
    }
    return chances;
  }
}
