package org.menger.core.internal.graph;

import java.util.Arrays;
import org.menger.core.internal.linear.Vectors;

/** A growing list of pairs, from which a {@link Network} is made. */
public final class PairList {
  private int[] first;
  private int[] second;
  private double[] lower;

  /** The same array as {@link #lower} until an interval comes. */
  private double[] upper;

  /** Empty until a weight other than 1 comes. */
  private double[] weight = new double[0];

  /** The order that all pairs so far have kept, so that their ends are not listed; or null. */
  private MatrixOrder matrix;

  private int size;
  private boolean bounds;

  /** Creates an empty list. */
  public PairList() {
    this(64);
  }

  /** Creates an empty list with room for a known number of pairs. */
  public PairList(int capacity) {
    first = new int[capacity];
    second = new int[capacity];
    lower = new double[capacity];
    upper = lower;
  }

  /** Makes room for so many pairs in all, which may be those of a whole matrix of some points. */
  public void expect(int count, int pointCount) {
    if (size == 0 && MatrixOrder.suits(pointCount, count)) {
      matrix = new MatrixOrder(pointCount, true);
      lower = new double[count];
      upper = lower;
    } else if (count > lower.length) {
      resize(count);
    }
  }

  /** Appends a pair. */
  public void add(int from, int to, double low, double high, double factor) {
    if (size == lower.length) {
      resize(2 * size + 16);
    }
    if (!bounds && high > low) {
      bounds = true;
      upper = lower.clone();
    }
    if (matrix == null || !staysInOrder(from, to)) {
      first[size] = from;
      second[size] = to;
    }
    lower[size] = low;
    upper[size] = high;
    if (factor != 1 && weight.length == 0) {
      weight = Vectors.filled(lower.length, 1);
    }
    if (weight.length > 0) {
      weight[size] = factor;
    }
    size++;
  }

  /**
   * The two triangles' orders part at the third pair. With a pair that is in neither, all are
   * listed.
   */
  private boolean staysInOrder(int from, int to) {
    matrix = size == 2 && from == 0 ? new MatrixOrder(matrix.pointCount(), false) : matrix;
    if (from >= to || to >= matrix.pointCount() || matrix.pair(from, to) != size) {
      listEnds(lower.length);
    }
    return matrix != null;
  }

  private void listEnds(int capacity) {
    first = new int[capacity];
    second = new int[capacity];
    matrix.list(size, first, second);
    matrix = null;
  }

  /** Appends the bounds and weight of a network's pair, between the given points. */
  public void add(int from, int to, Network source, int pair) {
    add(from, to, source.lower()[pair], source.upper()[pair], source.weight(pair));
  }

  /** Returns the number of pairs. */
  public int size() {
    return size;
  }

  /** Returns the pairs so far. Later additions do not change the network. */
  public Network toNetwork(int pointCount) {
    if (size < lower.length || matrix != null && matrix.pointCount() != pointCount) {
      resize(size);
    }
    return new Network(
        matrix == null ? new Ends(pointCount, first, second) : new Ends(matrix),
        lower,
        upper,
        weight);
  }

  private void resize(int capacity) {
    if (matrix == null) {
      first = Arrays.copyOf(first, capacity);
      second = Arrays.copyOf(second, capacity);
    } else {
      listEnds(capacity);
    }
    lower = Arrays.copyOf(lower, capacity);
    upper = bounds ? Arrays.copyOf(upper, capacity) : lower;
    weight = weight.length == 0 ? weight : Arrays.copyOf(weight, capacity);
  }
}
