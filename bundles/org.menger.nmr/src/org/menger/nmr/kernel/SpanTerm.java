package org.menger.nmr.kernel;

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
public final class SpanTerm implements Term {
  private final Network spans;
  private final boolean lifted;
  private final double strength;
  private final int[] firsts;
  private final int[] seconds;
  private final double[] lengths;
  private final double[] errors;
  private final double[] slopes;

  /** Takes pairs whose weight is their stiffness, as a share of the given strength. */
  public SpanTerm(Network spans, int width, double strength) {
    this.spans = spans;
    this.strength = strength;
    lifted = width > 3;
    firsts = new int[spans.pairCount()];
    seconds = new int[firsts.length];
    Arrays.setAll(firsts, span -> width * spans.first()[span]);
    Arrays.setAll(seconds, span -> width * spans.second()[span]);
    lengths = new double[firsts.length];
    errors = new double[firsts.length];
    slopes = new double[firsts.length];
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    Pairs.squares(values, firsts, seconds, lifted, lengths);
    findErrors(spans.lower(), spans.upper());
    double cost = weigh(spans.weight());
    Pairs.stretch(values, gradient, firsts, seconds, lifted, slopes);
    return cost;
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
    into.add(new Curvature.Springs(spans, Vectors.scaled(spans.weight(), strength), List.of()));
  }
}
