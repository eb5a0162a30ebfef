package org.menger.nmr.assign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.model.Spectrum;
import org.menger.text.TextFormat;

/**
 * A peak with the pairs of protons that it may come from.
 *
 * @param relative the distance that its volume gives, as a multiple of that of its spectrum's
 *     median peak
 * @param diagonal whether it fits one signal with itself, and so says nothing
 * @param fixed whether the user has assigned both of its protons
 */
record CrossPeak(
    Spectrum.Peak peak,
    List<Candidate> candidates,
    double relative,
    boolean diagonal,
    boolean fixed) {
  /** The least and the greatest upper limit, in ångströms. */
  private static final double SHORTEST = 2.6;

  static final double LONGEST = 5.2;

  /** A spectrum may have so many candidates in all. */
  private static final int MOST_CANDIDATES = 3_000_000;

  /** Returns the peaks of a spectrum. A volume falls as the sixth power of the distance. */
  static List<CrossPeak> of(Referencing reading) {
    List<CrossPeak> peaks = new ArrayList<>();
    int count = 0;
    for (Spectrum.Peak peak : reading.spectrum().peaks()) {
      peaks.add(of(peak, reading));
      count += peaks.get(peaks.size() - 1).candidates.size();
      if (count > MOST_CANDIDATES) {
        throw peak.place()
            .error(
                "Up to this peak, the shifts allow more than %s of the spectrum, which is too ambiguous.",
                TextFormat.count(MOST_CANDIDATES, "assignment"));
      }
    }
    double[] volumes =
        peaks.stream()
            .filter(one -> !one.diagonal && !one.candidates.isEmpty())
            .mapToDouble(CrossPeak::volume)
            .filter(volume -> volume > 0)
            .toArray();
    double median = volumes.length == 0 ? 1 : Statistics.median(volumes);
    peaks.replaceAll(
        one -> {
          double relative =
              one.volume() > 0
                  ? Math.pow(median / one.volume(), 1.0 / 6)
                  : Double.POSITIVE_INFINITY;
          return new CrossPeak(one.peak, one.candidates, relative, one.diagonal, one.fixed);
        });
    return peaks;
  }

  private static CrossPeak of(Spectrum.Peak peak, Referencing reading) {
    Map<List<Integer>, Candidate> found = new LinkedHashMap<>();
    for (Map<Integer, Integer> given :
        peak.given().isEmpty() ? List.of(Map.<Integer, Integer>of()) : peak.given()) {
      List<Spectrum.Signal> seconds = signals(peak, reading, given, 1);
      for (Spectrum.Signal one : signals(peak, reading, given, 0)) {
        for (Spectrum.Signal other : seconds) {
          found.putIfAbsent(
              List.of(one.group(), other.group()),
              new Candidate(one.group(), other.group(), reading.miss(peak, one, other)));
        }
      }
    }
    boolean fixed =
        !peak.given().isEmpty() && peak.given().stream().allMatch(given -> given.size() == 2);
    boolean diagonal = found.values().stream().anyMatch(one -> one.first == one.second);
    return new CrossPeak(
        peak, diagonal ? List.of() : List.copyOf(found.values()), 1, diagonal, fixed);
  }

  /** What the user has assigned need not fit any shift. */
  private static List<Spectrum.Signal> signals(
      Spectrum.Peak peak, Referencing reading, Map<Integer, Integer> given, int end) {
    Integer group = given.get(reading.route().protons().get(end));
    return group == null
        ? reading.signals(peak, end, 1)
        : List.of(new Spectrum.Signal(group, Double.NaN, "", new double[0]));
  }

  /** Returns its volume without a sign, which folding may turn. */
  double volume() {
    return Math.abs(peak.volume());
  }

  /** Returns the chance that it comes from any of its candidates. */
  double chance() {
    return candidates.stream().mapToDouble(one -> one.chance).sum();
  }

  /** Returns its upper limit, given that of its spectrum's median peak. */
  double limit(double median) {
    return Math.max(SHORTEST, Math.min(LONGEST, relative * median));
  }
}
