package org.menger.nmr.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.chemistry.CovalentGeometry;
import org.menger.nmr.chemistry.Torsions;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Naming;
import org.menger.nmr.model.Restraint;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.Term;
import org.menger.refine.objective.Unknowns;

/**
 * An experiment prepared for folding. It is immutable, and makes the objective of any stage for any
 * thread.
 */
public final class ForceField {

  /** In degrees. No real peptide bond is twisted further. */
  private static final double MOST_TWIST = 45;

  /** No restraint counts more than so many typical ones, or dynamics would need shorter steps. */
  private static final double HEAVIEST = 4;

  /** A departure from symmetry costs this share of a violation. Each atom is in two dozen. */
  private static final double SYMMETRY = 0.08;

  private final Experiment experiment;
  private final boolean doubting;
  private final CovalentGeometry geometry;
  private final Naming naming;
  private final Riders riders;
  private final LocalShape covalent;
  private final LocalShape carrying;
  private final AngleCosts carried;
  private final List<Arc> flatAmides;
  private final LocalShape amides;
  private final LocalShape ranges;
  private final AngleCosts torsions;
  private final DistanceCosts restraints;
  private final Contacts contacts;

  /**
   * Prepares an experiment on a molecule that was built from its sequence.
   *
   * @param doubting whether a restraint that is far from met all but lets go
   */
  public ForceField(Experiment experiment, boolean doubting) {
    this.experiment = experiment;
    this.doubting = doubting;
    geometry = CovalentGeometry.of(experiment.topology());
    naming = new Naming(experiment);
    covalent = LocalShape.covalent(geometry, experiment.topology());
    riders = new Riders(experiment.topology(), geometry);
    carrying = LocalShape.carrying(geometry, experiment.topology(), riders);
    Torsions known = Torsions.of(experiment.topology());
    flatAmides = known.amides();
    amides = LocalShape.ofAngles(flatAmides, geometry, experiment.topology().size());
    List<Arc> plain = experiment.plainDihedrals().stream().map(DihedralRestraint::arc).toList();
    ranges = LocalShape.ofAngles(plain, geometry, experiment.topology().size());
    torsions = new AngleCosts(experiment, known, doubting);
    List<Torsions.Rotor> turning =
        known.rotors().stream()
            .filter(rotor -> !riders.includeAny(rotor.dihedral().atoms()))
            .toList();
    carried = new AngleCosts(experiment, new Torsions(flatAmides, turning), doubting);
    restraints = new DistanceCosts(experiment, doubting);
    contacts = new Contacts(experiment);
  }

  private ForceField(ForceField whole, Experiment fewer) {
    experiment = fewer;
    doubting = false;
    naming = new Naming(fewer);
    restraints = new DistanceCosts(fewer, false);
    geometry = whole.geometry;
    riders = whole.riders;
    covalent = whole.covalent;
    carrying = whole.carrying;
    flatAmides = whole.flatAmides;
    amides = whole.amides;
    ranges = whole.ranges;
    torsions = whole.torsions;
    carried = whole.carried;
    contacts = whole.contacts;
  }

  /** Returns this field without some distance restraints, sharing all else. */
  public ForceField without(List<DistanceRestraint> dropped) {
    return new ForceField(this, experiment.without(dropped));
  }

  /** Returns weights as multiples of their median, since files state them on any scale. */
  static double[] relative(List<? extends Restraint> restraints) {
    double[] weights = restraints.stream().mapToDouble(Restraint::weight).toArray();
    double median = Statistics.median(weights);
    return Arrays.stream(weights).map(weight -> Math.min(HEAVIEST, weight / median)).toArray();
  }

  /** Returns what is being folded. */
  public Experiment experiment() {
    return experiment;
  }

  /** Returns the shape that the bonds give. */
  public CovalentGeometry geometry() {
    return geometry;
  }

  /** Returns a new naming in which every name stands for its own atom. */
  public Naming naming() {
    return naming.copy();
  }

  /** Returns whether it doubts restraints that are far from met. */
  public boolean isDoubting() {
    return doubting;
  }

  /**
   * Returns whether a conformer has every hand right, and every amide and double bond on its side.
   */
  public boolean isSound(double[] positions) {
    return geometry.hands().stream().allMatch(hand -> hand.isKept(positions))
        && geometry.keepsSides(experiment.topology(), positions)
        && flatAmides.stream().allMatch(amide -> amide.excess(positions) < MOST_TWIST);
  }

  /** Returns the cost of a layout in three or four dimensions. Priors need three. */
  public Objective objective(int width, Weights weights, Naming names) {
    return objective(width, weights, names, covalent, torsions);
  }

  /** The same for dynamics, without the terms that would hold the {@link #riders}. */
  public Objective ridden(int width, Weights weights, Naming names) {
    return objective(width, weights, names, carrying, carried);
  }

  /** Returns the hydrogens that ride in dynamics. */
  public Riders riders() {
    return riders;
  }

  private Objective objective(
      int width, Weights weights, Naming names, LocalShape shape, AngleCosts angles) {
    List<Term> terms = new ArrayList<>(shape.at(width, weights.covalent(), weights.hands()));
    if (width == 3 && weights.priors() > 0) {
      terms.add(angles.new Weighed(weights));
    } else {
      terms.addAll(amides.at(width, weights.amides(), weights.amides()));
      terms.addAll(ranges.at(width, weights.dihedrals(), weights.dihedrals()));
    }
    terms.add(restraints.new Weighed(names, width, weights));
    terms.add(contacts.repulsion(weights.bulk(), width, weights.clashes()));
    if (width == 3 && weights.priors() > 0 && weights.bulk() == Bulk.ALL) {
      terms.addAll(contacts.attractions(weights.priors()));
    }
    if (width == 3) {
      experiment
          .symmetries()
          .forEach(
              images ->
                  terms.add(
                      new SymmetryTerm(
                          images,
                          SYMMETRY * weights.distances() / experiment.symmetries().size())));
    }
    if (width == 3 && weights.couplings() > 0) {
      experiment
          .couplings()
          .forEach(
              list ->
                  terms.add(
                      new CouplingTerm(
                          list, experiment.topology(), geometry, weights.couplings())));
    }
    int count = experiment.topology().size();
    return new Objective(new Unknowns(count, width, new boolean[width * count]), terms);
  }

  /** Returns the cost of each distance restraint at any distance, for one thread. */
  public Naming.Cost restraintCost(Weights weights) {
    double[] slope = new double[1];
    return (restraint, distance) -> restraints.cost(restraint, distance, weights, slope);
  }
}
