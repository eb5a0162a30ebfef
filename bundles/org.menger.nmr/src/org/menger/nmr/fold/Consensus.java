package org.menger.nmr.fold;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.chemistry.Torsions;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.Restraint;
import org.menger.nmr.model.Topology;
import org.menger.nmr.model.Violations;
import org.menger.pdb.Residue;

/**
 * Asks of the best conformers what they all break, since that is a fault of the input and not of
 * the search.
 */
final class Consensus {
  /**
   * A stated stereospecific name gives way where swapping takes this much off the squared
   * violations, in square ångströms.
   */
  private static final double SWAP_GAIN = 0.15;

  /**
   * A proline is in doubt from this strain on: a violation of 0.4 Å, or a peptide bond twisted by
   * 14°.
   */
  private static final double STRAIN = 0.16;

  /** How violations of angles compare with those of distances. */
  private static final double DEGREES_PER_ANGSTROM = 35;

  /** In degrees. A peptide bond that is twisted this far is strained in any conformer. */
  private static final double TWISTED = 30;

  private final Experiment experiment;
  private final Topology topology;
  private final List<double[]> witnesses;
  private final Violations violations;
  private final List<RestraintFit> fits;

  /** The peptide bond before each trans or cis proline. */
  private final Map<Residue, Arc> prolines = new LinkedHashMap<>();

  Consensus(Experiment experiment, List<Conformer> conformers) {
    this.experiment = experiment;
    topology = experiment.topology();
    witnesses = conformers.stream().map(Conformer::positions).toList();
    violations = new Violations(experiment, witnesses, SWAP_GAIN);
    fits = violations.fits();
    for (Arc amide : Torsions.of(topology).amides()) {
      int third = amide.dihedral().third();
      int nitrogen = topology.name(third).equals("N") ? third : amide.dihedral().second();
      if (topology.name(nitrogen).equals("N")
          && topology.neighbour(nitrogen, "CD") >= 0
          && topology.neighbour(nitrogen, "C") >= 0) {
        prolines.put(topology.atom(nitrogen).residue(), amide);
      }
    }
  }

  /** Returns the pairs, not yet open, that most witnesses would have the other way round. */
  List<ProchiralPair> misnamedPairs() {
    return violations.misnamedPairs(quorum());
  }

  /**
   * Returns the restraints that most witnesses break by more than a distance, even after swaps, or
   * by an angle that is as grave.
   */
  List<Restraint> broken(double by) {
    IntToDoubleFunction limit =
        at -> at < experiment.distances().size() ? by : by * DEGREES_PER_ANGSTROM;
    return IntStream.range(0, fits.size())
        .filter(at -> fits.get(at).modelsOver(limit.applyAsDouble(at)) >= quorum())
        .mapToObj(experiment.restraints()::get)
        .toList();
  }

  /** Returns two thirds of the number of witnesses, rounded up. */
  private int quorum() {
    return (2 * witnesses.size() + 2) / 3;
  }

  /** Returns the trans prolines at which the witnesses are strained, the worst first. */
  List<Residue> strainedProlines() {
    return prolines.keySet().stream()
        .filter(proline -> prolines.get(proline).centre() != 0 && strainBefore(proline) > STRAIN)
        .sorted(Comparator.comparing(this::strainBefore).reversed())
        .toList();
  }

  /** Returns those of them whose bond most witnesses twist. */
  List<Residue> twistedProlines() {
    return strainedProlines().stream()
        .filter(
            proline ->
                witnesses.stream()
                        .filter(one -> prolines.get(proline).excess(one) > TWISTED)
                        .count()
                    >= quorum())
        .toList();
  }

  /**
   * Returns the witnesses' median strain at the bond before a proline: the squared violations of
   * the distances that touch its two residues, and its own twist.
   */
  double strainBefore(Residue proline) {
    List<Integer> across = across(proline);
    IntPredicate near = atom -> across.contains(topology.residueOf(atom));
    List<RestraintFit> touching = fitsWhere(one -> Arrays.stream(one.ends()).anyMatch(near));
    double[] strains = new double[witnesses.size()];
    for (int at = 0; at < strains.length; at++) {
      strains[at] =
          Math.pow(prolines.get(proline).excess(witnesses.get(at)) / DEGREES_PER_ANGSTROM, 2);
      for (RestraintFit fit : touching) {
        strains[at] += Math.pow(fit.violations().get(at), 2);
      }
    }
    return Statistics.median(strains);
  }

  /**
   * Returns how long the restrained distances between a proline and the residue before are, as the
   * sum of their squared shares of their upper limits. Peaks between those two are the direct
   * evidence of cis or trans.
   */
  double stretchBefore(Residue proline) {
    Predicate<AtomPair> crosses = pair -> topology.residuesOf(pair).containsAll(across(proline));
    return fitsWhere(one -> one.pairs().stream().allMatch(crosses)).stream()
        .flatMapToDouble(fit -> fit.values().stream().mapToDouble(value -> value / fit.upper()))
        .map(share -> share * share / witnesses.size())
        .sum();
  }

  /** Returns the two residues of the bond before a proline. */
  private List<Integer> across(Residue proline) {
    Dihedral omega = prolines.get(proline).dihedral();
    return topology.residuesOf(new AtomPair(omega.second(), omega.third()));
  }

  private List<RestraintFit> fitsWhere(Predicate<DistanceRestraint> test) {
    return IntStream.range(0, experiment.distances().size())
        .filter(at -> test.test(experiment.distances().get(at)))
        .mapToObj(fits::get)
        .toList();
  }
}
