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

  /** Appends a pair. */
  public void add(int from, int to, double low, double high, double factor) {
    if (size == first.length) {
      resize(2 * size + 16);
    }
    if (!bounds && high > low) {
      bounds = true;
      upper = lower.clone();
    }
    first[size] = from;
    second[size] = to;
    lower[size] = low;
    upper[size] = high;
    if (factor != 1 && weight.length == 0) {
      weight = Vectors.filled(first.length, 1);
    }
    if (weight.length > 0) {
      weight[size] = factor;
    }
    size++;
  }

  /** Appends the bounds and weight of a network's pair, between the given points. */
  public void add(int from, int to, Network source, int pair) {
    add(from, to, source.lower()[pair], source.upper()[pair], source.weight()[pair]);
  }

  /** Returns the number of pairs. */
  public int size() {
    return size;
  }

  /** Returns the pairs so far. Later additions do not change the network. */
  public Network toNetwork(int pointCount) {
    if (size < first.length) {
      resize(size);
    }
    return new Network(
        pointCount,
        first,
        second,
        lower,
        upper,
        weight.length == 0 ? Vectors.filled(size, 1) : weight);
  }

  private void resize(int capacity) {
    first = Arrays.copyOf(first, capacity);
    second = Arrays.copyOf(second, capacity);
    lower = Arrays.copyOf(lower, capacity);
    upper = bounds ? Arrays.copyOf(upper, capacity) : lower;
    weight = weight.length == 0 ? weight : Arrays.copyOf(weight, capacity);
  }
}
