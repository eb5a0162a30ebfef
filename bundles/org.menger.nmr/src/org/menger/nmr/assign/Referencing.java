package org.menger.nmr.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.model.Spectrum;

/**
 * How a spectrum's positions are to be read: which axes belong together, and by how much each is
 * off against the shifts.
 *
 * @param offsets in ppm for each axis, to be taken from its positions
 */
record Referencing(Spectrum spectrum, Spectrum.Route route, double[] offsets) {
  /** In ppm: how far a peak may lie from a proton's shift, and from another atom's. */
  private static final double PROTON_TOLERANCE = 0.035;

  private static final double CARRIER_TOLERANCE = 0.45;

  /** An error is looked for within so many tolerances, which covers the 2.7 ppm from TMS to DSS. */
  private static final int REACH = 8;

  /** An offset must match this many times as many expected peaks as none does, and ten more. */
  private static final double GAIN = 1.25;

  private static final int FEWEST_GAINED = 10;

  /** Beyond this many votes, more only take time. */
  private static final int MOST_VOTES = 300_000;

  /** One peak's miss of one pair of protons, in tolerances on each axis. */
  private record Vote(int pair, double[] miss) {}

  /** Returns the reading under which the most pairs that the bonds keep near have a peak. */
  static Referencing of(Spectrum spectrum, Neighbours neighbours) {
    Referencing best = null;
    long most = -1;
    for (Spectrum.Route route : spectrum.routes()) {
      Referencing plain = new Referencing(spectrum, route, new double[spectrum.axes().size()]);
      List<Vote> votes = plain.votes(neighbours);
      double[] mode = mode(votes, plain.offsets);
      long moved = matched(votes, mode);
      long unmoved = matched(votes, plain.offsets);
      // A small offset changes no count, but is still worth taking out.
      boolean taken =
          moved >= GAIN * unmoved + FEWEST_GAINED
                  && plain.fitting(mode) > plain.fitting(plain.offsets)
              || isWithin(mode, plain.offsets, 1) && moved >= Math.max(unmoved, FEWEST_GAINED);
      if ((taken ? moved : unmoved) > most) {
        most = taken ? moved : unmoved;
        best = plain;
        Arrays.setAll(plain.offsets, axis -> taken ? mode[axis] * plain.tolerance(axis) : 0);
      }
    }
    return best;
  }

  double tolerance(int axis) {
    return spectrum.axes().get(axis).isProton() ? PROTON_TOLERANCE : CARRIER_TOLERANCE;
  }

  /** Returns the signals that fit one end of a peak within so many tolerances. */
  List<Spectrum.Signal> signals(Spectrum.Peak peak, int end, double reach) {
    int axis = route.protons().get(end);
    int carrier = route.carriers().get(end);
    List<Spectrum.Signal> found = new ArrayList<>();
    for (Spectrum.Signal signal : spectrum.signals()) {
      if (Math.abs(miss(peak, axis, signal.ppm())) <= reach
          && (carrier < 0
              || carries(carrier, signal)
                  && !(Math.abs(carrierMiss(peak, carrier, signal)) > reach))) {
        found.add(signal);
      }
    }
    return found;
  }

  private boolean carries(int axis, Spectrum.Signal signal) {
    String element = spectrum.axes().get(axis).element();
    return element.isEmpty() ? signal.carrier().length > 0 : element.equals(signal.element());
  }

  /** Returns a peak's miss of two signals on each axis, in tolerances; NaN for an unknown shift. */
  double[] miss(Spectrum.Peak peak, Spectrum.Signal one, Spectrum.Signal other) {
    double[] miss = new double[offsets.length];
    for (int end = 0; end < 2; end++) {
      Spectrum.Signal signal = end == 0 ? one : other;
      miss[route.protons().get(end)] = miss(peak, route.protons().get(end), signal.ppm());
      int carrier = route.carriers().get(end);
      if (carrier >= 0) {
        miss[carrier] = carrierMiss(peak, carrier, signal);
      }
    }
    return miss;
  }

  private double miss(Spectrum.Peak peak, int axis, double shift) {
    return spectrum.axes().get(axis).miss(peak.position()[axis] - offsets[axis], shift)
        / tolerance(axis);
  }

  private double carrierMiss(Spectrum.Peak peak, int axis, Spectrum.Signal signal) {
    double least = Double.NaN;
    for (double shift : signal.carrier()) {
      double miss = miss(peak, axis, shift);
      least = Math.abs(miss) >= Math.abs(least) ? least : miss;
    }
    return least;
  }

  /** Returns how many peaks fit any shifts, if the axes are off by so many tolerances. */
  private long fitting(double[] miss) {
    Referencing moved =
        new Referencing(
            spectrum,
            route,
            IntStream.range(0, miss.length)
                .mapToDouble(axis -> miss[axis] * tolerance(axis))
                .toArray());
    return spectrum.peaks().stream()
        .filter(
            peak -> IntStream.of(0, 1).noneMatch(end -> moved.signals(peak, end, 0.5).isEmpty()))
        .count();
  }

  private List<Vote> votes(Neighbours neighbours) {
    List<Vote> votes = new ArrayList<>();
    for (int at = 0; at < spectrum.peaks().size() && votes.size() < MOST_VOTES; at++) {
      Spectrum.Peak peak = spectrum.peaks().get(at);
      List<Spectrum.Signal> seconds = signals(peak, 1, REACH);
      for (Spectrum.Signal one : signals(peak, 0, REACH)) {
        for (Spectrum.Signal other : seconds) {
          if (one.group() != other.group() && neighbours.areNear(one.group(), other.group())) {
            votes.add(new Vote(one.group() << Short.SIZE ^ other.group(), miss(peak, one, other)));
          }
        }
      }
    }
    votes.removeIf(vote -> Double.isNaN(Vectors.sum(vote.miss())));
    return votes;
  }

  /** Starts from the fullest cell of a grid, and moves to the median of the votes around. */
  private static double[] mode(List<Vote> votes, double[] none) {
    Map<List<Long>, Set<Integer>> cells = new LinkedHashMap<>();
    for (Vote vote : votes) {
      cells
          .computeIfAbsent(
              Arrays.stream(vote.miss()).mapToObj(Math::round).toList(), absent -> new HashSet<>())
          .add(vote.pair());
    }
    double[] centre =
        cells.keySet().stream()
            .max(Comparator.comparingInt(cell -> cells.get(cell).size()))
            .map(cell -> cell.stream().mapToDouble(Long::doubleValue).toArray())
            .orElse(none.clone());
    for (double radius : new double[] {1, 0.7, 0.5, 0.5}) {
      List<Vote> around =
          votes.stream().filter(vote -> isWithin(vote.miss(), centre, radius)).toList();
      if (!around.isEmpty()) {
        Arrays.setAll(
            centre,
            axis ->
                Statistics.median(
                    around.stream().mapToDouble(vote -> vote.miss()[axis]).toArray()));
      }
    }
    return centre;
  }

  private static long matched(List<Vote> votes, double[] centre) {
    return votes.stream()
        .filter(vote -> isWithin(vote.miss(), centre, 0.5))
        .mapToInt(Vote::pair)
        .distinct()
        .count();
  }

  private static boolean isWithin(double[] miss, double[] centre, double radius) {
    return IntStream.range(0, miss.length)
        .allMatch(axis -> Math.abs(miss[axis] - centre[axis]) <= radius);
  }
}
