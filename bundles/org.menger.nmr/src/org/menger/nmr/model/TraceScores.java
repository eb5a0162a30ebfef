package org.menger.nmr.model;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.linear.Vectors;
import org.menger.nmr.Similarity;

/**
 * How alike two traces of a protein are, by the scores of structure prediction. A trace is x, y and
 * z of one atom of each residue. No score mirrors or scales either trace.
 */
public final class TraceScores {
  /**
   * The cut-offs of GDT-TS (Zemla, 2003), in ångströms. lDDT's are half as large (Mariani and
   * others, 2013).
   */
  private static final double[] CUTOFFS = {1, 2, 4, 8};

  /** lDDT looks at the distances that are shorter than this in the reference. */
  public static final double INCLUSION = 15;

  private static final int SHORTEST_SEED = 4;
  private static final int MOST_ROUNDS = 12;

  /** Longer chains have no more seeds of each length than this, so that the time stays linear. */
  private static final int MOST_SEEDS = 100;

  /**
   * TM-score's scale falls to 0.5 Å for a peptide. In sorting models into folds it stays at that of
   * this length, 2 Å.
   */
  private static final int SHORTEST_FOLD = 45;

  private final double[] model;
  private final double[] reference;
  private final int count;
  private final double scale;
  private final double[] within = new double[CUTOFFS.length];
  private double bestSum = -1;
  private RigidMotion bestMotion;

  private TraceScores(double[] model, double[] reference, int length) {
    this.model = model;
    this.reference = reference;
    count = model.length / 3;
    scale = Math.max(0.5, 1.24 * Math.cbrt(length - 15.0) - 1.8);
  }

  /** Scores two traces of the same residues, out of a reference of some length. */
  public static Similarity of(
      double[] model, double[] reference, int length, OptionalDouble allAtomLddt) {
    TraceScores scores = new TraceScores(model, reference, length);
    scores.search(SHORTEST_SEED, scores.usualCutoff());
    scores.search(SHORTEST_SEED, scores.scale);
    Arrays.stream(CUTOFFS).forEach(cutoff -> scores.search(SHORTEST_SEED, cutoff));
    double[][] kept = keptDistances(model, reference);
    return new Similarity(
        scores.bestSum / length,
        Vectors.sum(scores.within) / CUTOFFS.length / length,
        Vectors.sum(kept[0]) / Math.max(1, Vectors.sum(kept[1])),
        Points.rmsd(RigidMotion.fit(model, reference, 3, false).apply(model), reference, 3),
        scores.count,
        length,
        allAtomLddt);
  }

  /** Returns the TM-score from long seeds alone, which is enough to sort models into folds. */
  public static double roughTmScore(double[] model, double[] reference) {
    return rough(model, reference).bestSum / (model.length / 3.0);
  }

  /** Returns the motion that gives that score. */
  public static RigidMotion superposition(double[] model, double[] reference) {
    return rough(model, reference).bestMotion;
  }

  private static TraceScores rough(double[] model, double[] reference) {
    TraceScores scores =
        new TraceScores(model, reference, Math.max(SHORTEST_FOLD, model.length / 3));
    scores.search(Math.max(SHORTEST_SEED, scores.count / 4), scores.usualCutoff());
    return scores;
  }

  /** Returns each residue's lDDT. */
  public static double[] lddts(double[] model, double[] reference) {
    double[][] kept = keptDistances(model, reference);
    return IntStream.range(0, kept[0].length)
        .mapToDouble(at -> kept[0][at] / Math.max(1, kept[1][at]))
        .toArray();
  }

  /** Returns for each residue how many of its distances the model keeps, and how many it has. */
  private static double[][] keptDistances(double[] model, double[] reference) {
    double[][] sums = new double[2][model.length / 3];
    for (int one = 0; one < sums[0].length; one++) {
      for (int other = 0; other < sums[0].length; other++) {
        double distance = Points.distance(reference, 3, one, other);
        if (one != other && distance < INCLUSION) {
          sums[0][one] += kept(Points.distance(model, 3, one, other) - distance);
          sums[1][one]++;
        }
      }
    }
    return sums;
  }

  /** Returns the share of lDDT's four cut-offs that the error of a distance is within. */
  public static double kept(double error) {
    double share = 0;
    for (double cutoff : CUTOFFS) {
      share += Math.abs(error) < cutoff / 2 ? 1.0 / CUTOFFS.length : 0;
    }
    return share;
  }

  private double usualCutoff() {
    return Math.min(8, Math.max(4.5, scale));
  }

  /**
   * Grows superpositions from stretches of the chain (Zhang and Skolnick, Proteins 57, 702-710,
   * 2004).
   */
  private void search(int shortest, double cutoff) {
    for (int width = count; width >= Math.min(shortest, count); width /= 2) {
      int stride = Math.max((width + 1) / 2, count / MOST_SEEDS);
      for (int first = 0; first + width <= count; first += stride) {
        int[] chosen = IntStream.range(first, first + width).toArray();
        for (int round = 0; round < MOST_ROUNDS && chosen.length > 0; round++) {
          int[] near = score(chosen, cutoff);
          chosen = near.length < 3 || Arrays.equals(near, chosen) ? new int[0] : near;
        }
      }
    }
  }

  /**
   * Superposes on some residues, notes the scores, and returns the residues that are then within a
   * cut-off.
   */
  private int[] score(int[] chosen, double cutoff) {
    RigidMotion motion =
        RigidMotion.fit(
            Points.select(model, 3, chosen), Points.select(reference, 3, chosen), 3, false);
    double[] moved = motion.apply(model);
    int[] near = new int[count];
    int nearCount = 0;
    int[] counts = new int[CUTOFFS.length];
    double sum = 0;
    for (int at = 0; at < count; at++) {
      double square = Points.squaredDistance(moved, at, reference, at, 3);
      sum += 1 / (1 + square / (scale * scale));
      for (int level = 0; level < counts.length; level++) {
        counts[level] += square <= CUTOFFS[level] * CUTOFFS[level] ? 1 : 0;
      }
      if (square <= cutoff * cutoff) {
        near[nearCount++] = at;
      }
    }
    Arrays.setAll(within, level -> Math.max(within[level], counts[level]));
    if (sum > bestSum) {
      bestSum = sum;
      bestMotion = motion;
    }
    return Arrays.copyOf(near, nearCount);
  }
}
