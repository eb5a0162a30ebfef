package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Profile;
import org.menger.nmr.model.Proximity;
import org.menger.nmr.model.ResidueContact;
import org.menger.nmr.written.ResidueData;

/**
 * Turns square maps of distances and distograms into ranges, profiles and the contacts that they
 * imply.
 */
final class MapRows {
  private static final double CONTACT = 8;

  /**
   * A predicted map levels off beyond this many ångströms, and then says only that a pair is not
   * near.
   */
  private static final double HORIZON = 16;

  /**
   * A map is that of a real structure if four of its points give all its distances to within this.
   */
  private static final double EXACT = 0.5;

  /** All the distances of such a map hold a residue by so many kT for a square ångström. */
  private static final double EXACT_STIFFNESS = 60;

  /** The pairs of a distogram count from these chances of being within 20 Å on, as in trRosetta. */
  private static final double LEAST_FOR_DISTANCE = 0.15;

  private static final double LEAST_FOR_ANGLES = 0.55;

  /**
   * Without any information, the density of a distance grows by this power (Zhou and Zhou's DFIRE).
   */
  private static final double BACKGROUND = 1.57;

  private static final double FLOOR = 1e-4;
  private static final int HARMONICS = 4;

  /** The rows of a prediction share their errors, so each counts for less than it would alone. */
  private static final double SHARED = 0.3;

  /** Five orientations go with each distance, and say much the same. */
  private static final double ANGLES = 0.5;

  final List<ResidueContact> contacts = new ArrayList<>();
  final List<Proximity> ranges = new ArrayList<>();
  final List<Profile> profiles = new ArrayList<>();

  /**
   * Returns the mean of a pair's two entries, or the one that there is. A 0 opposite a number is an
   * empty triangle.
   */
  static double entry(double[][] map, int one, int other) {
    double upper = map[one][other];
    double lower = map[other][one];
    if (!Double.isFinite(upper) || upper == 0 && Double.isFinite(lower)) {
      return Double.isFinite(lower) ? lower : Double.NaN;
    }
    return Double.isFinite(lower) && lower != 0 ? (upper + lower) / 2 : upper;
  }

  /** Adds a map of distances in ångströms between some atoms, and returns whether it is exact. */
  boolean addDistances(double[][] map, int[] atoms, Place place) {
    boolean exact = isEuclidean(map);
    for (int one = 0; one < atoms.length; one++) {
      for (int other = one + 1; other < atoms.length; other++) {
        double distance = entry(map, one, other);
        if (!(distance > 0)) {
          continue;
        }
        AtomPair pair = new AtomPair(atoms[one], atoms[other]);
        double width = 0.5 + Math.pow(Math.min(HORIZON, distance) / 9, 2);
        if (exact) {
          ranges.add(
              new Proximity(pair, distance, distance, 2, 4 * EXACT_STIFFNESS / atoms.length));
        } else {
          ranges.add(
              new Proximity(
                  pair,
                  Math.min(HORIZON, distance),
                  distance < HORIZON ? distance : Double.POSITIVE_INFINITY,
                  width,
                  2 * SHARED));
        }
        if (distance < CONTACT && other - one > 2) {
          double chance = exact ? 1 : 1 / (1 + Math.exp(2 * (distance - CONTACT) / width));
          contacts.add(
              new ResidueContact(pair, 0, CONTACT, CONTACT, Chances.stated(chance), place));
        }
      }
    }
    return exact;
  }

  /**
   * Takes three steps of Cholesky's factorization of the Gram matrix, each on the point that is
   * farthest from those before.
   */
  private static boolean isEuclidean(double[][] map) {
    int size = map.length;
    ToDoubleBiFunction<Integer, Integer> square =
        (one, other) -> one.equals(other) ? 0 : Math.pow(entry(map, one, other), 2);
    double[] points = new double[3 * size];
    double[] left =
        IntStream.range(0, size).mapToDouble(at -> square.applyAsDouble(0, at)).toArray();
    for (int axis = 0; axis < 3; axis++) {
      int pivot = Math.max(0, Vectors.indexOfLargest(left));
      double height = Math.sqrt(left[pivot]);
      for (int at = 0; at < size; at++) {
        double product =
            (square.applyAsDouble(0, at)
                    + square.applyAsDouble(0, pivot)
                    - square.applyAsDouble(at, pivot))
                / 2;
        for (int earlier = 0; earlier < axis; earlier++) {
          product -= points[3 * at + earlier] * points[3 * pivot + earlier];
        }
        points[3 * at + axis] = product / height;
        left[at] -= Math.pow(product / height, 2);
      }
    }
    double squares = 0;
    for (int one = 0; one < size; one++) {
      for (int other = 0; other < one; other++) {
        squares += Math.pow(Points.distance(points, 3, one, other) - entry(map, one, other), 2);
      }
    }
    return squares < EXACT * EXACT * size * (size - 1) / 2;
  }

  /**
   * Adds a distogram.
   *
   * @param frames for each residue its N, its CA and its CB, or in glycine the hydrogen that lies
   *     where CB would
   */
  void addDistogram(ResidueData.Distogram data, int[][] frames) {
    for (int one = 0; one < frames.length; one++) {
      for (int other = one + 1; other < frames.length; other++) {
        double[] bins = data.bins("dist", one, other);
        double near = Vectors.sum(bins) - bins[0];
        int[] from = frames[one];
        int[] to = frames[other];
        if (near > LEAST_FOR_DISTANCE) {
          profiles.add(new Profile(new int[] {from[2], to[2]}, spline(bins)));
        }
        double chance =
            Arrays.stream(bins, 1, 1 + (int) Math.round((CONTACT - Profile.FIRST) / Profile.STEP))
                .sum();
        if (chance > ContactMatching.LEAST_CHANCE && other - one > 2) {
          contacts.add(
              new ResidueContact(
                  new AtomPair(from[2], to[2]),
                  0,
                  CONTACT,
                  CONTACT,
                  Chances.stated(chance),
                  data.place()));
        }
        if (near > LEAST_FOR_ANGLES) {
          addAngle(data, "omega", one, other, from[1], from[2], to[2], to[1]);
          addAngle(data, "theta", one, other, from[0], from[1], from[2], to[2]);
          addAngle(data, "theta", other, one, to[0], to[1], to[2], from[2]);
          addAngle(data, "phi", one, other, from[1], from[2], to[2]);
          addAngle(data, "phi", other, one, to[1], to[2], from[2]);
        }
      }
    }
  }

  /**
   * Returns the negative logarithm of each bin's probability against the background, from 0 at its
   * best.
   */
  private static double[] spline(double[] bins) {
    double[] costs = new double[bins.length - 1];
    Arrays.setAll(
        costs,
        at ->
            BACKGROUND * Math.log(Profile.FIRST + at * Profile.STEP)
                - Math.log(bins[at + 1] + FLOOR));
    double least = Arrays.stream(costs).min().orElseThrow();
    return Arrays.stream(costs).map(cost -> SHARED * (cost - least)).toArray();
  }

  /**
   * Fits the first harmonics to the negative logarithm. Bins are 15° wide, from -180° for a
   * dihedral and else from 0.
   */
  private void addAngle(ResidueData.Distogram data, String name, int one, int other, int... atoms) {
    if (!data.arrays().containsKey(name)) {
      return;
    }
    double[] bins = data.bins(name, one, other);
    int parts = atoms.length - 2;
    double[] costs = new double[parts * HARMONICS];
    for (int bin = 1; bin < bins.length; bin++) {
      double angle = Math.toRadians(15 * (bin - 0.5) - 180 * (parts - 1));
      double cost = -ANGLES * SHARED * Math.log(bins[bin] + 10 * FLOOR) * 2 / (bins.length - 1);
      for (int at = 0; at < costs.length; at++) {
        int order = at / parts + 1;
        costs[at] += cost * (at % parts == 0 ? Math.cos(order * angle) : Math.sin(order * angle));
      }
    }
    profiles.add(new Profile(atoms, costs));
  }
}
