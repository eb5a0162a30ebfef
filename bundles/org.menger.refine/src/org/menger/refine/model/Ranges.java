package org.menger.refine.model;

import java.util.Arrays;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.PairTerm;
import org.menger.refine.objective.Response;
import org.menger.refine.objective.Term;
import org.menger.refine.objective.Unknowns;

/**
 * Values that follow from their pairs' lengths by a {@link Response}, or bounds on such values:
 * distances, biased ranges, signal strengths and round-trip times.
 *
 * @param pairs the values
 * @param response how they follow from the lengths
 */
public record Ranges(Network pairs, Response response) implements Measurements {
  /** Returns plain distances and bounds. */
  public static Ranges of(Network distances) {
    return new Ranges(distances, Response.NONE);
  }

  @Override
  public Measurements select(Selection selection) {
    return new Ranges(selection.pairs(), response.select(selection.rows(), selection.parameter()));
  }

  @Override
  public Term term(Unknowns unknowns, Loss loss, Workers workers) {
    return new PairTerm(pairs, unknowns, response, loss, workers);
  }

  @Override
  public Network rough(double[] parameters) {
    return isPlain()
        ? pairs
        : pairs.mapped((pair, value) -> Math.max(0, response.length(parameters, pair, value)));
  }

  @Override
  public Network distances(Layout layout, Loss loss) {
    if (isPlain()) {
      return pairs;
    }
    Network corrected =
        pairs.mapped((pair, value) -> response.length(layout.parameters(), pair, value));
    double[] weights = pairs.lengths(layout.points(), layout.points().length / pairs.pointCount());
    Arrays.setAll(
        weights,
        pair ->
            pairs.weight(pair)
                * response.slope(layout.parameters(), weights[pair], corrected.lower()[pair]));
    return corrected.withWeights(weights);
  }

  @Override
  public boolean isPlain() {
    return response.isNone();
  }
}
