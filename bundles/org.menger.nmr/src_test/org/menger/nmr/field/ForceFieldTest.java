package org.menger.nmr.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.nmr.Molecules;
import org.menger.nmr.formats.Samples;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Naming;
import org.menger.nmr.model.Topology;
import org.menger.refine.descent.Effort;
import org.menger.refine.descent.Minimizer;
import org.menger.refine.objective.Term;

class ForceFieldTest {
  private static final Experiment EXPERIMENT =
      Molecules.experiment(
              Molecules.AMINO_ACIDS + " DAL ALA PL RGUA DT",
              Molecules.distance("2 HB#", "11 HD#", 1.8, 3)
                  + Molecules.distance("3 HN", "19 HE1", 9, 30)
                  + Molecules.distance("5 O", "9 N", 2.7, 3.1)
                  + Molecules.angle(-60, 20, "4 C", "5 N", "5 CA", "5 C")
                  + Molecules.angle(170, 5, "8 N", "8 CA", "8 CB", "8 CG")
                  + IntStream.of(2, 3, 4, 5, 6, 8, 9, 10, 11)
                      .mapToObj(
                          at ->
                              Samples.xplorCoupling(99, at + " N", at + " HN", at * 7 % 11 - 5)
                                  + Samples.xplorCoupling(99, at + " CA", at + " C", at % 3 - 0.8))
                      .collect(Collectors.joining()))
          .withSymmetries(
              List.of(List.of(new AtomPair(1, 30), new AtomPair(50, 70), new AtomPair(90, 5))));

  @ParameterizedTest
  @CsvSource({"4, SKELETON, 0, false", "3, HEAVY, 1, true", "3, ALL, 1, false"})
  void everyTermsGradientIsThatOfItsCost(int width, Bulk bulk, double priors, boolean doubting) {
    ForceField field = new ForceField(EXPERIMENT, doubting);
    SplittableRandom random = new SplittableRandom(width);
    double[] values = Points.resize(relaxed(field), 3, width);
    Arrays.setAll(values, at -> values[at] + random.nextDouble(-0.06, 0.06));
    for (Term term :
        field
            .objective(
                width, new Weights(10, 20, 12, 4, 10, 3, bulk, priors, 5), new Naming(EXPERIMENT))
            .terms()) {
      double[] gradient = new double[values.length];
      term.evaluate(values, gradient);
      assertTrue(Vectors.norm(gradient) > 0, term + " is idle");
      for (int trial = 0; trial < 5; trial++) {
        double[] direction = random.doubles(values.length, -1, 1).toArray();
        double[] costs = new double[2];
        for (int side = 0; side < 2; side++) {
          double[] moved = values.clone();
          Vectors.add(moved, (2 * side - 1) * 1e-6, direction);
          costs[side] = term.evaluate(moved, new double[values.length]);
        }
        assertEquals(
            (costs[1] - costs[0]) / 2e-6,
            Vectors.dot(gradient, direction),
            1e-5 * Vectors.norm(gradient) + 1e-6,
            term.getClass().getName());
      }
    }
  }

  /** Returns a crowded conformation whose bond angles are sound. */
  private static double[] relaxed(ForceField field) {
    SplittableRandom random = new SplittableRandom(5);
    Topology topology = EXPERIMENT.topology();
    double[] values = new double[3 * topology.size()];
    Arrays.setAll(
        values,
        at ->
            random.nextDouble(3)
                + 7 * Math.sin((at % 3 + 1) * 0.2 * topology.residueOf(at / 3) + at % 3));
    new Minimizer(
            field.objective(
                3, new Weights(10, 0.1, 0, 0, 0, 0.05, Bulk.ALL, 0, 0), new Naming(EXPERIMENT)),
            3,
            Run.unwatched(0))
        .minimize(values, Effort.FAIR);
    return values;
  }

  @Test
  void aRestraintActsOnTheSumOfInverseSixthPowers() {
    Experiment one = EXPERIMENT.without(EXPERIMENT.distances().subList(1, 3));
    Weights weights = new Weights(0, 0, 0, 1, 0, 0, Bulk.ALL, 0, 0);
    SplittableRandom random = new SplittableRandom(1);
    for (double size = 10; size < 1e4; size *= 1.7) {
      double[] values = random.doubles(3L * one.topology().size(), 0, size).toArray();
      double distance =
          Math.pow(
              one.distances().get(0).pairs().stream()
                  .mapToDouble(
                      pair -> Math.pow(Points.distance(values, 3, pair.first(), pair.second()), -6))
                  .sum(),
              -1.0 / 6);
      double expected = 2 * (Math.hypot(1, one.distances().get(0).excess(distance)) - 1);
      assertEquals(
          expected,
          new DistanceCosts(one, false).new Weighed(new Naming(one), 3, weights)
              .evaluate(values, new double[values.length]),
          1e-9 * size);
    }
  }

  @Test
  void aLiftedRangeIsMetJustWhereItsAngleIs() {
    ForceField field = new ForceField(EXPERIMENT, false);
    Dihedral four = EXPERIMENT.dihedrals().get(0).alternatives().get(0).dihedral();
    double[] values = relaxed(field);
    new Minimizer(
            field.objective(
                3, new Weights(100, 0, 0, 0, 0, 0, Bulk.ALL, 0, 0), new Naming(EXPERIMENT)),
            3,
            Run.unwatched(0))
        .minimize(values, Effort.FAIR);
    for (int offset = -180; offset < 180; offset += 30) {
      double cost =
          LocalShape.ofAngles(
                  List.of(new Arc(four, four.degrees(values) + offset, 40)),
                  field.geometry(),
                  values.length / 3)
              .at(3, 1, 1)
              .stream()
              .mapToDouble(term -> term.evaluate(values, new double[values.length]))
              .sum();
      assertEquals(Math.abs(offset) < 40, cost < 0.004, offset + " costs " + cost);
    }
  }
}
