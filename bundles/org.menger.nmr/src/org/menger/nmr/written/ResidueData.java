package org.menger.nmr.written;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.menger.nmr.model.Place;

/** What a file says of whole residues, which it gives by their numbers or their order. */
public sealed interface ResidueData {
  /** Returns where it begins. */
  Place place();

  /** Returns the places of the rows that can be left out one by one. */
  default Stream<Place> rowPlaces() {
    return this instanceof PairRows list ? list.pairs().stream().map(Pair::place) : Stream.empty();
  }

  /**
   * Two residues that may be near each other.
   *
   * @param chains those of the two residues, each empty if it is not named
   * @param score a probability or a rank, the higher the likelier; NaN for none
   */
  record Pair(
      List<String> chains,
      int first,
      int second,
      double lower,
      double upper,
      double score,
      Place place) {}

  /**
   * A list of contacts.
   *
   * @param crossLinks whether they are cross-links, which reach from CA to CA
   */
  record PairRows(List<Pair> pairs, boolean crossLinks, Place place) implements ResidueData {}

  /** A square map of distances or of scores, with NaN where it has none. */
  record Square(double[][] values, Place place) implements ResidueData {}

  /**
   * The arrays of trRosetta (Yang and others, PNAS 117, 1496-1503, 2020). Each has for every
   * ordered pair of residues the probabilities of its bins, of which the first stands for more than
   * 20 Å.
   *
   * @param arrays by their names: dist, and any of omega, theta and phi
   */
  record Distogram(int length, Map<String, double[]> arrays, Place place) implements ResidueData {
    /** The number of bins of each array. */
    public static final Map<String, Integer> BINS =
        Map.of("dist", 37, "omega", 25, "theta", 25, "phi", 13);

    /** Returns the probabilities of one pair in one array. */
    public double[] bins(String name, int one, int other) {
      int start = (one * length + other) * BINS.get(name);
      return Arrays.copyOfRange(arrays.get(name), start, start + BINS.get(name));
    }
  }

  /** Secondary structure, as H, E or C for each residue. */
  record Secondary(String letters, Place place) implements ResidueData {}
}
