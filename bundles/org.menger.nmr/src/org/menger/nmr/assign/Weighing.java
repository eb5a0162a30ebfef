package org.menger.nmr.assign;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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

  /** The agreement on an axis whose atom has no shift. */
  private static final double UNKNOWN = 0.2;

  /** One of several pairs under a peak may be this many times as far apart as its limit. */
  private static final double SHARED = 1.1;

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
      peaks.forEach(
          peak -> peak.candidates().forEach(one -> measure(one, limit(peak), cycle, models)));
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

  private void measure(Candidate one, double limit, Cycle cycle, List<double[]> models) {
    one.met = 0;
    one.strength = 0;
    for (double[] model : models) {
      double sum = sum(one, model);
      double excess = Math.max(0, Math.pow(sum, -1.0 / 6) - SHARED * limit) / cycle.slack();
      one.met += Math.exp(-excess * excess) / models.size();
      one.strength += sum / models.size();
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

  /** The scatter of each axis is learnt from the peaks that are sure. Its tails are Student's. */
  private static void compareShifts(List<CrossPeak> spectrum) {
    List<Candidate> all = spectrum.stream().flatMap(peak -> peak.candidates().stream()).toList();
    all.forEach(one -> one.agreement = 1);
    for (int at = 0; !all.isEmpty() && at < all.get(0).miss.length; at++) {
      int axis = at;
      double[] misses =
          all.stream()
              .filter(one -> one.chance > 0.5)
              .mapToDouble(one -> Math.abs(one.miss[axis]))
              .filter(Double::isFinite)
              .toArray();
      double scatter =
          misses.length < 20
              ? FIRST_SCATTER
              : Math.max(
                  LEAST_SCATTER, Statistics.quantile(misses.length, index -> misses[index], 0.75));
      for (Candidate one : all) {
        double spread = 1 + Math.pow(one.miss[axis] / scatter, 2) / 3;
        one.agreement *= Double.isNaN(spread) ? UNKNOWN : 1 / (spread * spread);
      }
    }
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
