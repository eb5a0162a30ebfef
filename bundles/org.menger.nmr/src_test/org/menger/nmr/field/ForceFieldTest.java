package org.menger.nmr.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.nmr.FoldListener;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.Molecules;
import org.menger.nmr.chemistry.CovalentGeometry;
import org.menger.nmr.chemistry.Torsions;
import org.menger.nmr.fold.ConformerSearch;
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
  private static final String SEQUENCE = Molecules.AMINO_ACIDS + " DAL ALA PL RGUA DT";
  private static final Experiment EXPERIMENT =
      Molecules.experiment(
              SEQUENCE,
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
                width,
                new Weights(10, 20, 7, 12, 4, 10, 3, bulk, priors, priors, 5),
                new Naming(EXPERIMENT))
            .terms()) {
      double[] gradient = new double[values.length];
      term.evaluate(values, gradient);
      assertTrue(Vectors.norm(gradient) > 0, term + " is idle");
      assertSlope(
          moved -> term.evaluate(moved, new double[moved.length]), values, gradient, random);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCostsOfTorsionsStaySmoothWhereBondAnglesAreStraight(boolean doubting) {
    Term term =
        new AngleCosts(EXPERIMENT, Torsions.of(EXPERIMENT.topology()), doubting)
        .new Weighed(new Weights(0, 0, 7, 12, 0, 0, 0, Bulk.ALL, 1, 1, 0));
    SplittableRandom random = new SplittableRandom(3);
    // In so small a box, most normals are short and some all but vanish.
    double[] values = random.doubles(3L * EXPERIMENT.topology().size(), 0, 2).toArray();
    double[] gradient = new double[values.length];
    term.evaluate(values, gradient);
    assertSlope(moved -> term.evaluate(moved, new double[moved.length]), values, gradient, random);
    assertTrue(Arrays.stream(gradient).allMatch(slope -> Math.abs(slope) < 300));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void ridersPassTheirForcesOnByTheChainRule(int width) {
    Riders riders = new ForceField(EXPERIMENT, false).riders();
    SplittableRandom random = new SplittableRandom(width);
    double[] values = random.doubles((long) width * EXPERIMENT.topology().size(), 0, 3).toArray();
    double[] forces = random.doubles(values.length, -1, 1).toArray();
    double[] gradient = forces.clone();
    riders.carry(values, gradient, width);
    Arrays.setAll(gradient, at -> riders.rides(at / width) ? 0 : gradient[at]);
    ToDoubleFunction<double[]> work =
        moved -> {
          riders.place(moved, width);
          return Vectors.dot(forces, moved);
        };
    assertSlope(work, values, gradient, random);
  }

  @Test
  void onSoundHeavyAtomsRidersHaveTheStandardGeometryAndTheirOwnHands() {
    ForceField field = new ForceField(EXPERIMENT, false);
    Topology topology = EXPERIMENT.topology();
    double[] values =
        ConformerSearch.fold(
                Molecules.experiment(SEQUENCE, Molecules.distance("2 HA", "3 HA", 1.8, 9)),
                FoldOptions.defaults().withKeep(1).withConformers(1),
                FoldListener.NONE)
            .conformers()
            .get(0);
    int[] riding = IntStream.range(0, topology.size()).filter(field.riders()::rides).toArray();
    Arrays.stream(riding).forEach(atom -> Arrays.fill(values, 3 * atom, 3 * atom + 3, 0));
    field.riders().place(values, 3);
    for (CovalentGeometry.Span span : field.geometry().spans()) {
      assertEquals(
          span.length(),
          Points.distance(values, 3, span.first(), span.second()),
          0.2,
          topology.atom(span.first()).label() + " to " + topology.name(span.second()));
    }
    assertTrue(field.isSound(values));
    List<String> free =
        IntStream.range(0, topology.size())
            .filter(atom -> topology.isHydrogen(atom) && !field.riders().rides(atom))
            .mapToObj(atom -> topology.element(topology.neighbours(atom).sum()))
            .distinct()
            .sorted()
            .toList();
    assertEquals(List.of("O", "S"), free);
  }

  private static void assertSlope(
      ToDoubleFunction<double[]> cost,
      double[] values,
      double[] gradient,
      SplittableRandom random) {
    for (int trial = 0; trial < 5; trial++) {
      double[] direction = random.doubles(values.length, -1, 1).toArray();
      double[] costs = new double[2];
      for (int side = 0; side < 2; side++) {
        double[] moved = values.clone();
        Vectors.add(moved, (2 * side - 1) * 1e-6, direction);
        costs[side] = cost.applyAsDouble(moved);
      }
      assertEquals(
          (costs[1] - costs[0]) / 2e-6,
          Vectors.dot(gradient, direction),
          1e-5 * Vectors.norm(gradient) + 1e-6);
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
                3,
                new Weights(10, 0.1, 7, 0, 0, 0, 0.05, Bulk.ALL, 0, 0, 0),
                new Naming(EXPERIMENT)),
            3,
            Run.unwatched(0))
        .minimize(values, Effort.FAIR);
    return values;
  }

  @Test
  void aRestraintActsOnTheSumOfInverseSixthPowers() {
    Experiment one = EXPERIMENT.without(EXPERIMENT.distances().subList(1, 3));
    Weights weights = new Weights(0, 0, 0, 0, 1, 0, 0, Bulk.ALL, 0, 0, 0);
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
                3, new Weights(100, 0, 70, 0, 0, 0, 0, Bulk.ALL, 0, 0, 0), new Naming(EXPERIMENT)),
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
