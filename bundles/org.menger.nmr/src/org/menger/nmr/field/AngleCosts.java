package org.menger.nmr.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.nmr.chemistry.Ramachandran;
import org.menger.nmr.chemistry.Torsions;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Term;

/**
 * The costs on dihedral angles, in three dimensions. A restraint or an amide that is δ outside its
 * range costs 2 (1 - cos δ). The priors are the negative logarithms of the densities of φ and ψ and
 * of each other single bond.
 */
final class AngleCosts {
  /** No density of φ and ψ is above e² per square radian, so this keeps their cost positive. */
  private static final double BACKBONE_FLOOR = 2;

  /** When doubting, a cost turns into a logarithm from this square of radians on: 22°. */
  private static final double DOUBT = 0.15;

  /**
   * What the costs of a restraint, an amide and a residue's φ and ψ fade into at a straight bond
   * angle. These are far below their peaks, so a chain that is twisted too far can unwind there.
   */
  private static final double FADED_RANGE = 0.5;

  private static final double FADED_AMIDE = 1.5;
  private static final double FADED_BACKBONE = 5.5;

  private final boolean doubting;
  private final List<Range[]> restraints = new ArrayList<>();
  private final List<Range> amides = new ArrayList<>();
  private final List<MainChain> backbones = new ArrayList<>();
  private final List<Series> rotors = new ArrayList<>();

  private final int[] atoms;
  private final Map<Dihedral, Integer> indices = new LinkedHashMap<>();

  /** An arc, by the cosines and sines of its centre and of its half width. */
  private record Range(
      int angle, double weight, double cosine, double sine, double edgeCosine, double edgeSine) {}

  /** A residue's φ and ψ, with -1 as the sign of a D amino acid. */
  private record MainChain(int phi, int psi, Ramachandran map, int sign) {}

  /** A series, and the constant that keeps its sum above zero. */
  private record Series(int angle, double[] series, double floor) {}

  AngleCosts(Experiment experiment, Torsions torsions, boolean doubting) {
    this.doubting = doubting;
    double[] weights = ForceField.relative(experiment.dihedrals());
    for (DihedralRestraint restraint : experiment.dihedrals()) {
      double weight = weights[restraints.size()];
      restraints.add(
          restraint.alternatives().stream().map(arc -> range(arc, weight)).toArray(Range[]::new));
    }

    torsions.amides().forEach(amide -> amides.add(range(amide, 1)));

    for (Ramachandran.PhiPsi site : Ramachandran.sites(experiment.topology())) {
      backbones.add(
          new MainChain(
              index(site.phi()), index(site.psi()), site.map(), site.mirrored() ? -1 : 1));
    }
    for (Torsions.Rotor rotor : torsions.rotors()) {
      double floor = Arrays.stream(rotor.series()).map(Math::abs).sum();
      rotors.add(new Series(index(rotor.dihedral()), rotor.series(), floor));
    }
    atoms = indices.keySet().stream().flatMapToInt(four -> IntStream.of(four.atoms())).toArray();
  }

  private Range range(Arc arc, double weight) {
    double centre = Math.toRadians(arc.centre());
    double edge = Math.toRadians(arc.halfWidth());
    int angle = index(arc.dihedral());
    return new Range(
        angle, weight, Math.cos(centre), Math.sin(centre), Math.cos(edge), Math.sin(edge));
  }

  private int index(Dihedral dihedral) {
    indices.putIfAbsent(dihedral, indices.size());
    return indices.get(dihedral);
  }

  /** The term of one stage, for one thread. */
  final class Weighed implements Term {
    private final Weights weights;
    private final Angles angles = new Angles(atoms);
    private final double[] waves = new double[4];
    private final double[] slopes = new double[2];

    Weighed(Weights weights) {

      this.weights = weights;
    }

    @Override
    public double evaluate(double[] values, double[] gradient) {
      angles.measure(values);
      double cost = ranges() + backbones(weights.priors()) + rotors(weights.rotors());
      angles.spread(values, gradient);
      return cost;
    }

    private double ranges() {
      double cost = 0;
      for (int at = 0; at < restraints.size(); at++) {
        Range[] alternatives = restraints.get(at);
        Range nearest = alternatives[0];
        for (int other = 1; other < alternatives.length; other++) {
          nearest = outside(alternatives[other]) < outside(nearest) ? alternatives[other] : nearest;
        }
        double weight = weights.dihedrals() * nearest.weight();
        double square = outside(nearest);
        double share = doubting ? square / DOUBT : 0;
        double own = share > 0 ? DOUBT * Math.log1p(share) : square;
        double faded = doubting ? DOUBT * Math.log1p(FADED_RANGE / DOUBT) : FADED_RANGE;
        cost +=
            angles.add(
                nearest.angle(), weight * own, weight * slopes[0] / (1 + share), weight * faded);
      }
      double weight = weights.amides();
      for (int at = 0; at < amides.size(); at++) {
        double square = outside(amides.get(at));
        cost +=
            angles.add(
                amides.get(at).angle(), weight * square, weight * slopes[0], weight * FADED_AMIDE);
      }
      return cost;
    }

    /** Returns 2 (1 - cos δ), and leaves its slope in the first cell. */
    private double outside(Range range) {
      double cosine =
          angles.cosines[range.angle()] * range.cosine()
              + angles.sines[range.angle()] * range.sine();
      if (cosine >= range.edgeCosine()) {
        slopes[0] = 0;
        return 0;
      }
      double sine =
          angles.sines[range.angle()] * range.cosine()
              - angles.cosines[range.angle()] * range.sine();
      double edgeSine = Math.copySign(range.edgeSine(), sine);
      slopes[0] = 2 * (sine * range.edgeCosine() - cosine * edgeSine);
      return 2 * (1 - cosine * range.edgeCosine() - sine * edgeSine);
    }

    private double backbones(double weight) {
      double sum = 0;
      for (int at = 0; at < backbones.size(); at++) {
        MainChain residue = backbones.get(at);
        waves[0] = angles.cosines[residue.phi()];
        waves[1] = residue.sign() * angles.sines[residue.phi()];
        waves[2] = angles.cosines[residue.psi()];
        waves[3] = residue.sign() * angles.sines[residue.psi()];
        double cost = weight * (BACKBONE_FLOOR + residue.map().cost(waves, slopes));
        double ofPhi = angles.shares[residue.phi()];
        double ofPsi = angles.shares[residue.psi()];
        double above = cost - weight * FADED_BACKBONE;
        angles.add(residue.phi(), ofPsi * above, ofPsi * weight * residue.sign() * slopes[0], 0);
        angles.add(residue.psi(), ofPhi * above, ofPhi * weight * residue.sign() * slopes[1], 0);
        sum += weight * FADED_BACKBONE + ofPhi * ofPsi * above;
      }
      return sum;
    }

    private double rotors(double weight) {
      double sum = 0;
      for (int at = 0; at < rotors.size(); at++) {
        Series rotor = rotors.get(at);
        double[] series = rotor.series();
        double cosine = angles.cosines[rotor.angle()];
        double sine = angles.sines[rotor.angle()];
        double doubleCosine = 2 * cosine * cosine - 1;
        double doubleSine = 2 * sine * cosine;
        double tripleCosine = doubleCosine * cosine - doubleSine * sine;
        double tripleSine = doubleSine * cosine + doubleCosine * sine;
        double cost =
            series[0] * cosine
                + series[1] * sine
                + series[2] * doubleCosine
                + series[3] * doubleSine
                + series[4] * tripleCosine
                + series[5] * tripleSine;
        double slope =
            series[1] * cosine
                - series[0] * sine
                + 2 * (series[3] * doubleCosine - series[2] * doubleSine)
                + 3 * (series[5] * tripleCosine - series[4] * tripleSine);
        sum += weight * rotor.floor() + angles.add(rotor.angle(), weight * cost, weight * slope, 0);
      }
      return sum;
    }

    /**
     * Each range counts as a spring between its outer atoms and a stiffer one along its axis, which
     * is about how it resists.
     */
    @Override
    public void linearize(double[] values, Curvature into) {
      PairList springs = new PairList();
      restraints.forEach(alternatives -> addSprings(alternatives[0], weights.dihedrals(), springs));
      amides.forEach(amide -> addSprings(amide, weights.amides(), springs));
      Network network = springs.toNetwork(values.length / 3);
      into.add(new Curvature.Springs(network, network.weights(), List.of()));
    }

    private void addSprings(Range range, double strength, PairList springs) {
      int at = 4 * range.angle();
      springs.add(atoms[at], atoms[at + 3], 0, 0, strength * range.weight() / 2);
      springs.add(atoms[at + 1], atoms[at + 2], 0, 0, strength * range.weight());
    }
  }
}
