package org.menger.refine.descent;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.PairTerm;
import org.menger.refine.objective.Term;
import org.menger.refine.objective.Unknowns;

class MinimizerTest {
  /** Draws the parameter after two points on a line towards the second point's coordinate. */
  private static final class Follower implements Term {
    @Override
    public double evaluate(double[] values, double[] gradient) {
      double gap = values[4] - values[2];
      gradient[4] += 2 * gap;
      gradient[2] -= 2 * gap;
      return gap * gap;
    }

    @Override
    public void linearize(double[] values, Curvature into) {
      into.addToDiagonal(2, 1);
      into.addToDiagonal(4, 1);
    }
  }

  @Test
  void singleCoordinatesAreHeldAndOtherParametersMove() {
    PairList pairs = new PairList();
    pairs.add(0, 1, 5, 5, 1);
    Unknowns unknowns = new Unknowns(2, 2, new boolean[] {true, true, false, true, false});
    Objective objective =
        new Objective(
            unknowns,
            List.of(
                new PairTerm(pairs.toNetwork(2), unknowns, Loss.SQUARES, Workers.SERIAL),
                new Follower()));
    double[] values = {0, 0, 1, 3, 0};
    assertTrue(new Minimizer(objective, 2, Run.unwatched(0)).minimize(values, Effort.FULL));
    assertArrayEquals(new double[] {0, 0, 4, 3, 4}, values, 1e-8);
  }
}
