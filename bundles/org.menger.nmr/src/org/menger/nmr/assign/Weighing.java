package org.menger.nmr.assign;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.model.ProtonGroup;
import org.menger.nmr.model.Topology;

/**
 * Gives each candidate of each peak its chance, from the shifts, the network and the last models.
 */
final class Weighing {
  private static final int ROUNDS = 5;

  /** The weight of a peak's being an artefact, or of protons that have no shift. */
  private static final double STRAY = 0.05;

  /**
   * The same within the network, which could not begin to grow if lone peaks counted for nothing.
   */
  private static final double STRAY_IN_NETWORK = 0.003;

  /** In tolerances: the usual miss before any is known, and the least that is believed. */
  private static final double FIRST_SCATTER = 0.35;

  private static final double LEAST_SCATTER = 0.08;

  /** The share of the wide scatter. Without it, a quarter of the long-range peaks were lost. */
  private static final double PICKED = 0.4;

  /** The agreement on an axis whose atom has no shift. */
  private static final double UNKNOWN = 0.2;

  /** A pair may be this many times as far apart as its limit, at no cost to its chance. */
  private static final double LEEWAY = 1.1;

  /** A pair that gives a fifth of a volume is this many times as far apart as all together. */
  private static final double SHARED = 1.3;

  /** A candidate adds to a volume if its shifts agree at least this share as well as the best's. */
  private static final double FITTING = 0.1;

  /** In ångströms: the limit of a spectrum's median peak until there are models, and its range. */
  private static final double FIRST_MEDIAN = 4.4;

  private static final double LEAST_MEDIAN = 3.5;
  private static final double MOST_MEDIAN = 5.5;

  /** A limit is this many times the likeliest distance, about which volumes scatter by a fifth. */
  private static final double MARGIN = 1.4;

  /** The limit of each peak. */
  private final Map<CrossPeak, Double> limits = new IdentityHashMap<>();

  final List<CrossPeak> peaks;
  private final List<List<CrossPeak>> spectra;
  private final List<ProtonGroup> groups;
  private final Anchoring anchoring;

  Weighing(
      Topology topology,
      List<ProtonGroup> groups,
      Neighbours neighbours,
      List<List<CrossPeak>> spectra) {
    this.spectra = spectra;
    this.groups = groups;
    peaks = spectra.stream().flatMap(List::stream).toList();
    anchoring = new Anchoring(topology, groups, neighbours, peaks);
  }

  /** Weighs all peaks anew, given the last models or none. */
  void weigh(Cycle cycle, List<double[]> models) {
    spectra.forEach(spectrum -> calibrate(spectrum, models));
    if (!models.isEmpty()) {
      peaks.forEach(peak -> measure(peak, cycle, models));
    }
    for (int round = 0; round < ROUNDS; round++) {
      spectra.forEach(Weighing::compareShifts);
      if (round > 0) {
        anchoring.update();
      }
      peaks.forEach(peak -> share(peak, cycle));
    }
  }

  /** Returns a peak's upper limit in ångströms. */
  double limit(CrossPeak peak) {
    return limits.get(peak);
  }

  /** Scales a spectrum by the distances that its likely peaks have in the best model. */
  private void calibrate(List<CrossPeak> spectrum, List<double[]> models) {
    double[] medians =
        spectrum.stream()
            .filter(
                peak ->
                    !models.isEmpty() && peak.chance() > 0.5 && Double.isFinite(peak.relative()))
            .mapToDouble(
                peak ->
                    MARGIN
                        * Math.pow(
                            peak.candidates().stream()
                                .filter(one -> one.chance > 0.1)
                                .mapToDouble(one -> sum(one, models.get(0)))
                                .sum(),
                            -1.0 / 6)
                        / peak.relative())
            .toArray();
    double median =
        medians.length < 10
            ? FIRST_MEDIAN
            : Math.max(LEAST_MEDIAN, Math.min(MOST_MEDIAN, Statistics.median(medians)));

    spectrum.forEach(peak -> limits.put(peak, peak.limit(median)));
  }

  /** A pair is near enough by itself, or as a fair part of a volume that several make up. */
  private void measure(CrossPeak peak, Cycle cycle, List<double[]> models) {
    List<Candidate> candidates = peak.candidates();
    double fitting =
        FITTING * candidates.stream().mapToDouble(one -> one.agreement).max().orElse(0);
    for (Candidate one : candidates) {
      one.met = 0;
      one.strength = 0;
    }
    for (double[] model : models) {
      double[] sums = candidates.stream().mapToDouble(one -> sum(one, model)).toArray();
      double together =
          Math.pow(
              IntStream.range(0, sums.length)
                  .filter(at -> candidates.get(at).agreement >= fitting)
                  .mapToDouble(at -> sums[at])
                  .sum(),
              -1.0 / 6);
      for (int at = 0; at < sums.length; at++) {
        double own = Math.pow(sums[at], -1.0 / 6);
        double distance = Math.min(own, Math.max(together, own / SHARED));
        double excess = Math.max(0, distance - LEEWAY * limit(peak)) / cycle.slack();
        candidates.get(at).met += Math.exp(-excess * excess) / models.size();
        candidates.get(at).strength += sums[at] / models.size();
      }
    }
  }

  /** Returns a candidate's Σ r⁻⁶ in a model. */
  double sum(Candidate one, double[] model) {
    double sum = 0;
    for (int first : groups.get(one.first).atoms()) {
      for (int second : groups.get(one.second).atoms()) {
        double square = Points.squaredDistance(model, 3, first, second);
        sum += first == second ? 0 : 1 / (square * square * square);
      }
    }
    return sum;
  }

  /**
   * The scatter of each axis is learnt from the peaks that are sure. But lists mix peaks that were
   * placed at the shifts with peaks that were picked, so the first, wide scatter keeps a share.
   */
  private static void compareShifts(List<CrossPeak> spectrum) {
    List<Candidate> all = spectrum.stream().flatMap(peak -> peak.candidates().stream()).toList();
    double[] learnt = new double[all.isEmpty() ? 0 : all.get(0).miss.length];
    Arrays.setAll(
        learnt,
        axis -> {
          double[] misses =
              all.stream()
                  .filter(one -> one.chance > 0.5)
                  .mapToDouble(one -> Math.abs(one.miss[axis]))
                  .filter(Double::isFinite)
                  .toArray();
          return misses.length < 20
              ? FIRST_SCATTER
              : Math.max(LEAST_SCATTER, Statistics.quantile(misses.length, at -> misses[at], 0.75));
        });
    double[] wide =
        Arrays.stream(learnt).map(scatter -> Math.max(FIRST_SCATTER, scatter)).toArray();
    all.forEach(
        one ->
            one.agreement =
                (1 - PICKED) * agreement(one.miss, learnt) + PICKED * agreement(one.miss, wide));
  }

  /** Returns Student's density with three degrees of freedom, as a share of its peak. */
  private static double agreement(double[] miss, double[] scatter) {
    double product = 1;
    for (int axis = 0; axis < miss.length; axis++) {
      double spread = 1 + Math.pow(miss[axis] / scatter[axis], 2) / 3;
      product *= Double.isNaN(spread) ? UNKNOWN : 1 / (spread * spread);
    }
    return product;
  }

  private static void share(CrossPeak peak, Cycle cycle) {
    double total = 0;
    for (Candidate one : peak.candidates()) {
      one.chance =
          peak.fixed()
              ? 1
              : one.agreement * (one.support + cycle.isolated()) * Math.max(cycle.doubt(), one.met);
      total += one.chance;
    }
    for (Candidate one : peak.candidates()) {
      one.share = one.chance / (total + (peak.fixed() ? 0 : STRAY_IN_NETWORK));
      one.chance /= total + (peak.fixed() ? 0 : STRAY);
    }
  }
}
