package org.menger.nmr.field;

import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Term;

/**
 * The squared errors of distances that are fixed, as by bonds and their angles, or kept within a
 * range. Gathering, arithmetic and scattering each have a loop of their own, so that the roots run
 * on vector units; that takes a third off the time.
 */
final class SpanTerm implements Term {
  private final Network spans;
  private final boolean lifted;
  private final double strength;
  private final int[] firsts;
  private final int[] seconds;
  private final double[] weights;
  private final double[] lengths;
  private final double[] errors;
  private final double[] slopes;

  /** Takes pairs whose weight is their stiffness, as a share of the given strength. */
  SpanTerm(Network spans, int width, double strength) {
    this.spans = spans;
    this.strength = strength;
    lifted = width > 3;
    firsts = Arrays.stream(spans.firstPoints()).map(atom -> width * atom).toArray();
    seconds = Arrays.stream(spans.secondPoints()).map(atom -> width * atom).toArray();
    weights = spans.weights();
    lengths = new double[firsts.length];
    errors = new double[firsts.length];
    slopes = new double[firsts.length];
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    gather(values);
    findErrors(spans.lower(), spans.upper());
    double cost = weigh(weights);
    scatter(values, gradient);
    return cost;
  }

  private void gather(double[] values) {
    for (int span = 0; span < lengths.length; span++) {
      lengths[span] = Pairs.square(values, firsts[span], seconds[span], lifted) + Pairs.TINY;
    }
  }

  private void scatter(double[] values, double[] gradient) {
    for (int span = 0; span < slopes.length; span++) {
      Pairs.stretch(values, gradient, firsts[span], seconds[span], lifted, slopes[span]);
    }
  }

  private void findErrors(double[] lower, double[] upper) {
    for (int span = 0; span < lengths.length; span++) {
      lengths[span] = Math.sqrt(lengths[span]);
    }
    for (int span = 0; span < lengths.length; span++) {
      errors[span] = Pairs.excess(lengths[span], lower[span], upper[span]);
    }
  }

  private double weigh(double[] weights) {
    for (int span = 0; span < lengths.length; span++) {
      slopes[span] = strength * weights[span] * errors[span];
    }
    double cost = Vectors.dot(slopes, errors);
    for (int span = 0; span < lengths.length; span++) {
      slopes[span] /= lengths[span];
    }
    return cost;
  }

  @Override
  public void linearize(double[] values, Curvature into) {
    into.add(new Curvature.Springs(spans, Vectors.scaled(weights, strength), List.of()));
  }
}
