package org.menger.nmr.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.Points;

/**
 * Which atom each name in the distance restraints stands for in one model, once prochiral pairs may
 * be swapped.
 */
public final class Naming {
  /** Swaps interact only through restraints between two pairs, so a few sweeps settle them. */
  private static final int SWEEPS = 4;

  private final boolean[] open;
  private final List<ProchiralPair> pairs;
  private final int[] atoms;

  /** For each prochiral pair, the restraints that its swap changes. */
  private final int[][] affected;

  /** The named atoms of each restraint, two for each of its pairs. */
  private final int[][] named;

  /** Returns a cost for each restraint at a distance. */
  @FunctionalInterface
  public interface Cost {
    /** Returns the cost of the restraint with the given index, at the given summed distance. */
    double of(int restraint, double distance);
  }

  /** Starts with every name standing for its own atom. */
  public Naming(Experiment experiment) {

    pairs = experiment.prochiralPairs();
    open = new boolean[pairs.size()];
    IntStream.range(0, open.length)
        .forEach(pair -> open[pair] = experiment.openPairs().contains(pairs.get(pair)));
    atoms = IntStream.range(0, experiment.topology().size()).toArray();
    named = experiment.distances().stream().map(DistanceRestraint::ends).toArray(int[][]::new);
    affected = findAffected();
  }

  private Naming(Naming other) {
    open = other.open;
    pairs = other.pairs;
    atoms = other.atoms.clone();
    affected = other.affected;
    named = other.named;
  }

  /** Returns a naming that starts as this one, and changes on its own. */
  public Naming copy() {
    return new Naming(this);
  }

  private int[][] findAffected() {
    int[] owner = new int[atoms.length];
    Arrays.fill(owner, -1);
    for (int pair = 0; pair < pairs.size(); pair++) {
      for (int atom : pairs.get(pair).atoms().toList()) {
        owner[atom] = pair;
      }
    }
    List<IntStream.Builder> found =
        Stream.generate(IntStream::builder).limit(pairs.size()).toList();
    for (int restraint = 0; restraint < named.length; restraint++) {
      long[] literal = keys(restraint);
      for (int pair :
          Arrays.stream(named[restraint]).map(atom -> owner[atom]).distinct().toArray()) {
        if (pair >= 0) {
          swap(pair);
          if (!Arrays.equals(literal, keys(restraint))) {
            found.get(pair).add(restraint);
          }
          swap(pair);
        }
      }
    }
    return found.stream().map(some -> some.build().toArray()).toArray(int[][]::new);
  }

  /** Returns a restraint's atom pairs in a form that does not depend on any order. */
  private long[] keys(int restraint) {
    long[] keys = new long[named[restraint].length / 2];
    for (int at = 0; at < keys.length; at++) {
      int one = atoms[named[restraint][2 * at]];
      int other = atoms[named[restraint][2 * at + 1]];
      keys[at] = (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }
    Arrays.sort(keys);
    return keys;
  }

  /** Returns the atom that the name of the given atom stands for. */
  public int atom(int name) {
    return atoms[name];
  }

  /** Returns the pairs that the files name stereospecifically, and so many namings swap. */
  static List<ProchiralPair> misnamed(List<Naming> namings, int fewest) {
    Naming first = namings.get(0);
    return IntStream.range(0, first.pairs.size())
        .filter(pair -> !first.open[pair])
        .filter(pair -> namings.stream().filter(naming -> naming.isSwapped(pair)).count() >= fewest)
        .mapToObj(first.pairs::get)
        .toList();
  }

  /** Returns a restraint's (Σ r⁻⁶)^(-1/6) in a layout of three or four dimensions. */
  public double distance(int restraint, double[] positions, int width) {
    int[] ends = named[restraint];
    double sum = 0;
    for (int at = 0; at < ends.length; at += 2) {
      double square =
          Points.squaredDistance(positions, width, atoms[ends[at]], atoms[ends[at + 1]]);
      sum += 1 / (square * square * square);
    }
    return 1 / Math.sqrt(Math.cbrt(sum));
  }

  /**
   * Swaps pairs until no single swap lowers the cost. A pair that the files do not leave open is
   * held swapped only while that gains more than the given price.
   */
  public void improve(double[] positions, int width, Cost cost, double price) {
    boolean changed = true;
    for (int sweep = 0; sweep < SWEEPS && changed; sweep++) {
      changed = false;
      for (int pair = 0; pair < pairs.size(); pair++) {
        double toll = open[pair] ? 0 : price;
        if (affected[pair].length > 0 && Double.isFinite(toll)) {
          double before = total(pair, positions, width, cost, toll);
          swap(pair);
          if (total(pair, positions, width, cost, toll) < before) {
            changed = true;
          } else {
            swap(pair);
          }
        }
      }
    }
  }

  private double total(int pair, double[] positions, int width, Cost cost, double toll) {
    double sum = isSwapped(pair) ? toll : 0;
    for (int restraint : affected[pair]) {
      sum += cost.of(restraint, distance(restraint, positions, width));
    }
    return sum;
  }

  private boolean isSwapped(int pair) {
    int atom = pairs.get(pair).first().get(0);
    return atoms[atom] != atom;
  }

  private void swap(int pair) {
    ProchiralPair groups = pairs.get(pair);
    for (int member = 0; member < groups.first().size(); member++) {
      int one = groups.first().get(member);
      int other = groups.second().get(member);
      int held = atoms[one];
      atoms[one] = atoms[other];
      atoms[other] = held;
    }
  }
}
