package org.menger.refine.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;

/**
 * How the value v of each pair follows from its length ℓ and from some parameters p: v = (1 +
 * p[scale]) g(ℓ) + Σ p[offset]. A common offset, a device's own, a delay and a clock differ only in
 * which pairs share them. Each call covers a run of pairs.
 *
 * @param logarithmic whether g is the logarithm, as for decibels; else it is ℓ itself
 * @param scale the index of that parameter, or {@link #ABSENT}
 * @param offsets for each summand, the index of each pair's parameter, or {@link #ABSENT}
 */
public record Response(boolean logarithmic, int scale, List<int[]> offsets) {
  /** Stands in place of a parameter's index. */
  public static final int ABSENT = -1;

  /** That of values which are the lengths themselves. */
  public static final Response NONE = new Response(false, ABSENT, List.of());

  /**
   * The logarithm levels off this near, in typical distances, so that points can pass each other.
   */
  private static final double NEAR_FIELD = 0.01;

  /** Returns whether the values are the lengths themselves. */
  public boolean isNone() {
    return !logarithmic && scale == ABSENT && offsets.isEmpty();
  }

  /** Returns this with one more summand, given each pair's parameter. */
  public Response plus(int[] parameters) {
    return new Response(
        logarithmic, scale, Stream.concat(offsets.stream(), Stream.of(parameters)).toList());
  }

  /** Returns that of some of the pairs, whose parameters are numbered afresh. */
  public Response select(int[] rows, IntUnaryOperator renumbered) {
    IntUnaryOperator index = old -> old == ABSENT ? ABSENT : renumbered.applyAsInt(old);
    return new Response(
        logarithmic,
        index.applyAsInt(scale),
        offsets.stream()
            .map(all -> Arrays.stream(rows).map(row -> index.applyAsInt(all[row])).toArray())
            .toList());
  }

  /** Sets the value that each length would give. The parameters begin at an index of an array. */
  public void predict(
      double[] values, int start, int from, int count, double[] lengths, double[] predicted) {
    double factor = factor(values, start);
    for (int at = 0; at < count; at++) {
      predicted[at] = factor * curve(lengths[at]);
    }
    for (int[] parameters : offsets) {
      for (int at = 0; at < count; at++) {
        predicted[at] +=
            parameters[from + at] == ABSENT ? 0 : values[start + parameters[from + at]];
      }
    }
  }

  /**
   * Returns the length at which a pair would have a value; the reverse of {@link #predict}. It may
   * be negative.
   */
  public double length(double[] parameters, int pair, double value) {
    double rest = value;
    for (int[] own : offsets) {
      rest -= own[pair] == ABSENT ? 0 : parameters[own[pair]];
    }
    return logarithmic ? Math.exp(rest / factor(parameters, 0)) : rest / factor(parameters, 0);
  }

  /** Returns the value that a length would give one pair. */
  public double value(double[] parameters, int pair, double length) {
    double value = factor(parameters, 0) * curve(length);
    for (int summand = 0; summand < offsets.size(); summand++) {
      int parameter = offsets.get(summand)[pair];
      value += parameter == ABSENT ? 0 : parameters[parameter];
    }
    return value;
  }

  /** Returns the derivative of a value by its length. */
  public double slope(double[] parameters, double length) {
    return factor(parameters, 0) * curveSlope(length);
  }

  /** Returns the mean derivative of the value between two lengths. */
  public double slope(double[] parameters, double length, double other) {
    double secant = logarithmic ? (curve(length) - Math.log(other)) / (length - other) : 1;
    return factor(parameters, 0)
        * (secant > 0 && secant < 1 / NEAR_FIELD
            ? secant
            : curveSlope(Math.max(length, NEAR_FIELD)));
  }

  /**
   * Turns the derivatives by the predictions into those by the lengths, in place, and adds those by
   * the parameters to a gradient that begins with the first parameter.
   */
  void pullBack(
      double[] values,
      int start,
      int from,
      int count,
      double[] lengths,
      double[] slopes,
      double[] gradient) {
    for (int[] parameters : offsets) {
      for (int at = 0; at < count; at++) {
        if (parameters[from + at] != ABSENT) {
          gradient[parameters[from + at]] += slopes[at];
        }
      }
    }
    double factor = factor(values, start);
    for (int at = 0; at < count && scale != ABSENT; at++) {
      gradient[scale] += slopes[at] * curve(lengths[at]);
    }
    for (int at = 0; at < count && (logarithmic || scale != ABSENT); at++) {
      slopes[at] *= factor * curveSlope(lengths[at]);
    }
  }

  /** Returns all pairs as springs, given their stiffness against a change of the prediction. */
  Curvature.Springs springs(
      Network pairs, double[] values, int start, double[] lengths, double[] stiffness) {
    double factor = factor(values, start);
    double[] slopes =
        Arrays.stream(lengths)
            .map(length -> factor * curveSlope(Math.max(length, NEAR_FIELD)))
            .toArray();
    List<Curvature.Coupling> couplings = new ArrayList<>();
    for (int[] parameters : offsets) {
      couplings.add(coupling(start, slopes, pair -> parameters[pair], pair -> 1));
    }
    if (scale != ABSENT) {
      couplings.add(coupling(start, slopes, pair -> scale, pair -> curve(lengths[pair])));
    }
    return new Curvature.Springs(
        pairs, Vectors.times(stiffness, Vectors.times(slopes, slopes)), couplings);
  }

  private static Curvature.Coupling coupling(
      int start, double[] slopes, IntUnaryOperator parameter, IntToDoubleFunction derivative) {
    Curvature.Coupling coupling =
        new Curvature.Coupling(new int[slopes.length], new double[slopes.length]);
    for (int pair = 0; pair < slopes.length; pair++) {
      if (parameter.applyAsInt(pair) != ABSENT) {
        coupling.unknowns()[pair] = start + parameter.applyAsInt(pair);
        coupling.slopes()[pair] = derivative.applyAsDouble(pair) / slopes[pair];
      }
    }
    return coupling;
  }

  private double factor(double[] values, int start) {
    return scale == ABSENT ? 1 : 1 + values[start + scale];
  }

  /** Returns g(ℓ), which is the derivative of a value by the scale. */
  public double curve(double length) {
    return logarithmic ? Math.log(length * length + NEAR_FIELD * NEAR_FIELD) / 2 : length;
  }

  private double curveSlope(double length) {
    return logarithmic ? length / (length * length + NEAR_FIELD * NEAR_FIELD) : 1;
  }
}
