package org.menger.nmr.judge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Assignment;
import org.menger.nmr.ContactFit;
import org.menger.nmr.CouplingFit;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Restraints;
import org.menger.nmr.Validation;
import org.menger.nmr.chemistry.SequenceMatch;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Models;

/**
 * An ensemble's figures together with the findings on them. It is plain data, so that a project can
 * keep it. {@link Validation} defines all components but the last.
 *
 * @param frame the atoms on which the models are superposed
 */
public record Judgement(
    String headline,
    List<Finding> findings,
    Restraints restraints,
    Superposed ensemble,
    List<RestraintFit> fits,
    List<ResidueFit> residues,
    double violationsPerModel,
    List<Part> parts,
    double clashScore,
    double backboneOutliers,
    List<CouplingFit> couplings,
    Optional<ContactFit> contacts,
    Optional<Assignment> assignment,
    OptionalDouble accuracy,
    int[] frame)
    implements Validation {
  /** Returns this with one more finding, which casts no doubt. */
  public Judgement noting(Finding note) {
    return new Judgement(
        headline,
        Stream.concat(findings.stream(), Stream.of(note)).toList(),
        restraints,
        ensemble,
        fits,
        residues,
        violationsPerModel,
        parts,
        clashScore,
        backboneOutliers,
        couplings,
        contacts,
        assignment,
        accuracy,
        frame);
  }

  @Override
  public List<Bin> distanceBins() {
    return bins(false);
  }

  @Override
  public List<Bin> dihedralBins() {
    return bins(true);
  }

  /** Sorts the violations of the angles or of the distances by size. */
  private List<Bin> bins(boolean angles) {
    List<Double> edges = Measures.edges(angles);
    double[] sizes =
        fits.stream()
            .filter(fit -> angles == Measures.isAngle(fit))
            .flatMap(fit -> fit.violations().stream())
            .mapToDouble(Double::doubleValue)
            .filter(size -> size > edges.get(0))
            .toArray();
    List<Bin> bins = new ArrayList<>();
    for (int bin = 1; bin < edges.size(); bin++) {
      double above = edges.get(bin - 1);
      double upTo = edges.get(bin);
      double[] own = Arrays.stream(sizes).filter(size -> size > above && size <= upTo).toArray();
      double largest = Arrays.stream(own).max().orElse(0);
      bins.add(new Bin(above, upTo, own.length / (double) ensemble.size(), largest));
    }
    return List.copyOf(bins);
  }

  @Override
  public Agreement compare(Path reference) {
    return compare(Source.of(reference));
  }

  /** Compares the ensemble with the models of a source. */
  public Agreement compare(Source source) {
    Observed theirs = Observed.read(source);
    Topology ours = Topology.of(ensemble.models().atoms(), new int[0]);
    int[] partners = SequenceMatch.partners(ours.residues(), theirs.topology().residues());
    IntUnaryOperator partner =
        atom ->
            partners[ours.residueOf(atom)] < 0
                ? -1
                : theirs.topology().find(partners[ours.residueOf(atom)], ours.name(atom));
    int[] shared = Arrays.stream(frame).filter(atom -> partner.applyAsInt(atom) >= 0).toArray();
    if (shared.length < 3) {
      throw source.error("Its sequence does not match the ensemble's.");
    }
    int[] there = Arrays.stream(shared).map(partner).toArray();
    Models models = new Models(theirs.topology().atoms(), theirs.positions());
    double[] target = Points.select(Superposed.on(there, models).mean(), 3, there);
    double[] mean = Points.select(Superposed.on(shared, ensemble.models()).mean(), 3, shared);
    double rmsd = Points.rmsd(RigidMotion.fit(mean, target, 3, false).apply(mean), target, 3);
    return new Agreement(rmsd, shared.length, !parts.isEmpty());
  }
}
