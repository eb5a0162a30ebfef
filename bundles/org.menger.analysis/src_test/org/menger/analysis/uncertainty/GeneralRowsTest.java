package org.menger.analysis.uncertainty;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Measurements;
import org.menger.refine.model.Model;
import org.menger.refine.model.Priors;
import org.menger.refine.model.Ranges;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Term;
import org.menger.refine.objective.Unknowns;

/**
 * A kind of measurement whose rows have three points gets error bars and leverages like any other.
 */
class GeneralRowsTest {
  /**
   * In one dimension, the second difference of three successive points. Row k names the pair of k
   * and k + 1.
   *
   * @param pairs the measured bends
   */
  private record Bends(Network pairs) implements Measurements {
    private static final double[] STENCIL = {1, -2, 1};

    @Override
    public Measurements select(Selection selection) {
      return new Bends(selection.pairs());
    }

    @Override
    public Network rough(double[] parameters) {
      return pairs.mapped((row, value) -> 1);
    }

    @Override
    public Network distances(Layout layout, Loss loss) {
      return pairs.mapped(
          (row, value) -> pairs.length(row, layout.points(), 1) - error(layout.points(), row));
    }

    private double error(double[] values, int row) {
      int point = pairs.first(row);
      return values[point] - 2 * values[point + 1] + values[point + 2] - pairs.lower()[row];
    }

    @Override
    public Term term(Unknowns unknowns, Loss loss, Workers workers) {
      int[] columns =
          IntStream.range(0, 3 * pairs.pairCount())
              .map(at -> pairs.first(at / 3) + at % 3)
              .toArray();
      return new Term() {
        @Override
        public double evaluate(double[] values, double[] gradient) {
          IntStream.range(0, columns.length)
              .forEach(at -> gradient[columns[at]] += 2 * STENCIL[at % 3] * error(values, at / 3));
          return IntStream.range(0, pairs.pairCount())
              .mapToDouble(row -> Math.pow(error(values, row), 2))
              .sum();
        }

        @Override
        public void linearize(double[] values, Curvature into) {
          into.add(
              new Curvature.Derivatives(
                  3,
                  columns,
                  IntStream.range(0, columns.length).mapToDouble(at -> STENCIL[at % 3]).toArray()));
        }
      };
    }
  }

  @Test
  void aBendBesideTwoRangesGivesTheClosedForm() {
    PairList ranges = new PairList();
    ranges.add(0, 1, 1.3, 1.3, 1);
    ranges.add(1, 2, 0.7, 0.7, 1);
    PairList bends = new PairList();
    bends.add(0, 1, 0, 0, 1);
    Layout layout = Layout.of(new double[] {0, 0.8, 2});
    Part places =
        new Part(ranges.toNetwork(3), 1, Anchors.at(new int[] {0, 2}, layout.points(), 1));
    Model model =
        new Model(
            places,
            List.of(Ranges.of(places.network()), new Bends(bends.toNetwork(3))),
            Priors.NONE);
    new Descent(model, Run.unwatched(0)).minimize(layout, Loss.SQUARES, Effort.FULL);
    // The ranges say 1.3 with the precision 1 + 1, and the bend says 1 with the precision 4.
    assertEquals(1.1, layout.points()[1], 1e-7);
    Estimate estimate = new Estimate(model, layout, Loss.SQUARES);
    assertEquals(3 * 0.04, Residuals.of(estimate).squares(), 1e-7);
    Sensitivity sensitivity = new Sensitivity(estimate, 0.1, Run.unwatched(0));
    assertArrayEquals(new double[] {1.0 / 6, 1.0 / 6, 4.0 / 6}, sensitivity.allLeverages(), 1e-6);
    assertEquals(0.01 / 6, sensitivity.covariances(new BitSet()).orElseThrow()[1], 1e-8);
    assertEquals(1.0 / 6, sensitivity.simulated(new BitSet())[1], 1e-6);
  }
}
