package org.menger.sparse.track;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Model;
import org.menger.refine.model.Parameters;
import org.menger.refine.model.Priors;
import org.menger.refine.model.Ranges;
import org.menger.refine.objective.Response;

/**
 * A model of tracks as one of points that stand still, a point for each window. The engines and
 * checks for those can work on it.
 */
final class Windows {
  private Windows() {}

  /** Returns the model of the windows, with some values for the same rows. */
  static Model of(Model model, Knots knots, Network values, Response response) {
    Part part = model.measured();
    int dimension = part.dimension();
    int[] anchors = part.anchors().points();
    int[] kept =
        IntStream.range(0, anchors.length)
            .filter(at -> knots.point(knots.window(anchors[at])) == anchors[at])
            .toArray();
    Network pairs = knots.betweenWindows(values);
    Anchors fixed =
        new Anchors(
            Arrays.stream(kept).map(at -> knots.window(anchors[at])).toArray(),
            Points.select(part.anchors().positions(), dimension, kept));
    List<Parameters.Parameter> parameters =
        model.parameters().all().stream()
            .map(
                old ->
                    old.owner() == Parameters.SHARED
                        ? old
                        : new Parameters.Parameter(
                            old.role(), old.mean(), old.deviation(), knots.window(old.owner())))
            .toList();
    double[] sigmas = model.priors().anchorSigmas();
    return new Model(
        new Part(pairs, dimension, fixed, part.limits().select(knots.points(), dimension), 0),
        List.of(new Ranges(pairs, response)),
        new Priors(
            new Parameters(parameters, model.parameters().learned()),
            sigmas.length == 0 ? sigmas : Points.select(sigmas, dimension, kept),
            model.priors().statedNoise()));
  }

  /**
   * Returns a fit of tracks with each row reduced to its knots, so that it has the same error
   * there.
   */
  static Estimate reduced(Estimate estimate, Knots knots, Response response) {
    Network pairs = estimate.model().measured().network();
    int dimension = estimate.model().measured().dimension();
    double[] points = Points.select(estimate.points(), dimension, knots.points());
    double[] parameters = estimate.layout().parameters();
    Network values =
        pairs.mapped(
            (row, value) ->
                value
                    + response.value(
                        parameters,
                        row,
                        Points.distance(
                            points,
                            dimension,
                            knots.window(pairs.first(row)),
                            knots.window(pairs.second(row))))
                    - response.value(
                        parameters, row, pairs.length(row, estimate.points(), dimension)));
    return new Estimate(
        of(estimate.model(), knots, values, response),
        estimate.layout().at(points),
        estimate.loss());
  }
}
