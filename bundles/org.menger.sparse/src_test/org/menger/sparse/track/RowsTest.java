package org.menger.sparse.track;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Trail;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.model.Model;
import org.menger.refine.model.Parameters;
import org.menger.refine.model.Priors;
import org.menger.refine.model.Ranges;
import org.menger.refine.model.Role;
import org.menger.refine.objective.Response;
import org.menger.refine.objective.Tails;

/** The rows of a spline against finite differences and closed forms. */
class RowsTest {
  private static final int TIMES = 40;
  private static final int ANCHORS = 4;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] times = random.doubles(TIMES, 0, 10).sorted().toArray();
  private final Model model = model();
  private final Spline spline =
      new Spline(
          model,
          new Knots(
              model.measured().network(),
              List.of(new Trail(IntStream.range(ANCHORS, ANCHORS + TIMES).toArray(), times)),
              2),
          model.unknowns(2, 1).held());

  /** A tag polls three anchors and one point of unknown place, with a scale and an offset. */
  private Model model() {
    PairList pairs = new PairList();
    for (int time = 0; time < TIMES; time++) {
      double range = random.nextDouble(0.5, 1.5);
      pairs.add(time % ANCHORS, ANCHORS + time, range, range, random.nextDouble(0.5, 2));
    }
    Network network = pairs.toNetwork(ANCHORS + TIMES);
    return new Model(
        new Part(network, 2, new Anchors(new int[] {0, 1, 2}, new double[] {-1, 0, 1, 0, 0, 1})),
        List.of(
            new Ranges(
                network,
                new Response(
                    false, 0, List.of(IntStream.generate(() -> 1).limit(TIMES).toArray())))),
        new Priors(
            new Parameters(
                List.of(
                    Parameters.Parameter.of(Role.SCALE, Parameters.SHARED),
                    Parameters.Parameter.of(Role.OFFSET, Parameters.SHARED)),
                0),
            new double[] {0, 0, 0, 0, 0.1, 0.2},
            OptionalDouble.empty()));
  }

  private double cost(Rows rows, double[] unknowns) {
    double[] costs = new double[spline.knots().count() + 1];
    rows.addCosts(Course.of(spline, unknowns), costs);
    return Vectors.sum(costs);
  }

  @ParameterizedTest
  @EnumSource(
      value = Tails.class,
      names = {"NORMAL", "HEAVY", "LONG"})
  void eachKindsRowsGiveTheGradientOfItsCost(Tails tails) {
    double[] unknowns = random.doubles(spline.size(), -0.5, 0.5).toArray();
    ErrorLaw first = ErrorLaw.first(new ErrorLaw.Width(0.1, 0), tails);
    ErrorLaw law =
        new ErrorLaw(first.open(), first.blocked(), first.blockedShare() / 3, first.heavy());
    Readings readings = new Readings((Ranges) model.kinds().get(0), spline, law, false);
    Accelerations motion = new Accelerations(spline, false);
    motion.guess(unknowns, 0.1);
    for (Rows rows : List.of(readings, motion, new Beliefs(model, spline, readings))) {
      double[] gradient = new double[unknowns.length];
      rows.linearize(
          Course.of(spline, unknowns),
          (slopes, shortfall, precision) -> slopes.addTo(gradient, -2 * precision * shortfall));
      for (int at = 0; at < unknowns.length; at++) {
        double[] moved = unknowns.clone();
        moved[at] += 1e-6;
        double ahead = cost(rows, moved);
        moved[at] -= 2e-6;
        assertEquals(
            (ahead - cost(rows, moved)) / 2e-6,
            gradient[at],
            1e-6 * Vectors.norm(gradient),
            rows.getClass().getSimpleName());
      }
    }
  }

  /** For x = t³, the integral of the squared acceleration is 12 t³. */
  @Test
  void aCubicIsMetExactlyAndCostsTheIntegralOfItsSquaredAcceleration() {
    Knots knots = spline.knots();
    double[] unknowns = new double[spline.size()];
    for (int knot = 0; knot < knots.movingCount(); knot++) {
      unknowns[spline.column(knot, 0)] = Math.pow(knots.time(knot), 3) / 1000;
      unknowns[spline.column(knot, 0) + 1] = 3 * Math.pow(knots.time(knot), 2) / 1000;
    }
    double last = knots.time(knots.movingCount() - 1);
    for (int time = 0; time < TIMES && times[time] <= last; time++) {
      assertEquals(
          Math.pow(times[time], 3) / 1000,
          Course.of(spline, unknowns).layout().points()[2 * (ANCHORS + time)],
          1e-12);
      assertEquals(
          3 * Math.pow(times[time], 2) / 1000,
          spline.velocities(unknowns)[2 * (ANCHORS + time)],
          1e-12);
    }
    Accelerations motion = new Accelerations(spline, false);
    motion.guess(unknowns, 0.1);
    double integral = 12e-6 * (Math.pow(last, 3) - Math.pow(times[0], 3));
    assertEquals(
        integral, cost(motion, unknowns) * motion.movement(unknowns).acceleration(), 1e-12);
  }
}
