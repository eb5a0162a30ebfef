package org.menger.nmr.judge;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.menger.api.Finding;
import org.menger.api.Severity;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Ensemble;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Restraints;
import org.menger.nmr.Validation;
import org.menger.nmr.chemistry.Alignment;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Models;
import org.menger.text.TextFormat;

/** An ensemble's figures together with the findings on them. */
final class Judgement implements Validation {
  private final Restraints restraints;
  private final Measures measures;
  private final List<Finding> findings;

  /** Takes findings in their order of precedence, and puts the more severe first. */
  Judgement(Restraints restraints, Measures measures, List<Finding> findings) {
    this.restraints = restraints;
    this.measures = measures;
    this.findings =
        findings.stream().sorted(Comparator.comparing(Finding::severity).reversed()).toList();
  }

  @Override
  public String headline() {
    if (!findings.isEmpty() && findings.get(0).severity() == Severity.CRITICAL) {
      return findings.get(0).statement();
    }
    int doubts = warnings().size();
    String caveat = doubts == 0 ? "." : ", with " + TextFormat.count(doubts, "warning") + ".";
    if (measures.parts.isEmpty()) {
      long broken = Math.round(violationsPerModel());
      return (measures.ensemble.size() == 1 ? "The single model breaks " : "A model breaks ")
          + (broken == 0 ? "no upper limit" : TextFormat.count(broken, "upper limit"))
          + " by more than 0.5 Å"
          + caveat;
    }
    Part core = measures.parts.get(0);
    return TextFormat.whole(core.residues().size())
        + " of "
        + TextFormat.count(measures.polymer.cardinality(), "residue")
        + " are well defined, to "
        + TextFormat.figure(core.spread(), 2)
        + " Å over "
        + TextFormat.count(measures.ensemble.size(), "model")
        + caveat;
  }

  @Override
  public List<Finding> findings() {
    return findings;
  }

  @Override
  public Restraints restraints() {
    return restraints;
  }

  @Override
  public Ensemble ensemble() {
    return measures.ensemble;
  }

  @Override
  public List<RestraintFit> fits() {
    return measures.fits;
  }

  @Override
  public List<ResidueFit> residues() {
    return measures.residues();
  }

  @Override
  public double violationsPerModel() {
    return measures.violationsPerModel();
  }

  @Override
  public List<Bin> distanceBins() {
    return Violations.bins(
        measures.distances(), Violations.DISTANCE_EDGES, measures.ensemble.size());
  }

  @Override
  public List<Bin> dihedralBins() {
    return Violations.bins(
        measures.dihedrals(), Violations.DIHEDRAL_EDGES, measures.ensemble.size());
  }

  @Override
  public List<Part> parts() {
    return measures.parts;
  }

  @Override
  public double clashScore() {
    return measures.soundness.clashScore();
  }

  @Override
  public double backboneOutliers() {
    return measures.backboneOutliers();
  }

  @Override
  public Agreement compare(Path reference) {
    Source source = Source.of(reference);
    Observed theirs = Observed.read(source);
    Topology ours = measures.topology;
    int[] partners = Alignment.of(ours.residues(), theirs.topology().residues()).partners();
    IntUnaryOperator partner =
        atom ->
            partners[ours.residueOf(atom)] < 0
                ? -1
                : theirs.topology().find(partners[ours.residueOf(atom)], ours.atom(atom).name());
    int[] shared =
        Arrays.stream(measures.frame()).filter(atom -> partner.applyAsInt(atom) >= 0).toArray();
    if (shared.length < 3) {
      throw source.error("Its sequence does not match the ensemble's.");
    }
    int[] there = Arrays.stream(shared).map(partner).toArray();
    double[] target =
        Points.select(
            Superposed.on(there, new Models(theirs.topology().atoms(), theirs.positions())).mean(),
            3,
            there);
    double[] mean =
        Points.select(Superposed.on(shared, measures.ensemble.models()).mean(), 3, shared);
    return new Agreement(
        Points.rmsd(RigidMotion.fit(mean, target, 3, false).apply(mean), target, 3),
        shared.length,
        !measures.core.isEmpty());
  }
}
