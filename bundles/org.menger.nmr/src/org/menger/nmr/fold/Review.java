package org.menger.nmr.fold;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.Comparator;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.menger.nmr.model.Naming;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.ProchiralPair;
import org.menger.pdb.Residue;
import org.menger.core.internal.statistics.Statistics;
import java.util.stream.Stream;
import org.menger.nmr.model.Topology;
import org.menger.nmr.chemistry.Torsions;
import org.menger.nmr.field.Tune;
/** Asks of the best conformers what they all break, since that is a fault of the input and not of the search. */
final class Review {
  /** A stated stereospecific name gives way where swapping takes this much off the squared violations, in square ångströms. */
  private static final double SWAP_GAIN = Tune.get("swapgain", 0.15);

  /** A proline is in doubt from this strain on: a violation of 0.4 Å, or a peptide bond twisted by 14°. */
  private static final double STRAIN = Tune.get("strain", 0.16);

  private static final double DEGREES_PER_ANGSTROM = 35;

  
  private final Experiment experiment;
  private final List<Conformer> witnesses;
  private final List<Naming> namings;

  Review(Folder folder, List<Conformer> witnesses) {
    
    this.witnesses = witnesses;
    experiment = folder.experiment();
    namings = witnesses.stream().map(witness -> folder.naming().fittedTo(witness.positions(), experiment.distances(), SWAP_GAIN)).toList();
  }

  /** Returns the pairs, not yet open, that most witnesses would have the other way round. */
  List<ProchiralPair> misnamedPairs() {
    Map<ProchiralPair, Long> votes = namings.stream().flatMap(naming -> naming.swapped().stream()).collect(Collectors.groupingBy(pair -> pair, LinkedHashMap::new, Collectors.counting()));
    return votes.keySet().stream().filter(pair -> isMost(votes.get(pair)) && !experiment.openPairs().contains(pair)).toList();
  }

  /** Returns the restraints that most witnesses break by more than a distance, even after swaps. */
  List<DistanceRestraint> broken(double by) {
    return IntStream.range(0, experiment.distances().size())
        .filter(restraint -> isMost(IntStream.range(0, witnesses.size()).filter(witness -> excess(restraint, witness) > by).count()))
        .mapToObj(experiment.distances()::get).toList();
  }

  private boolean isMost(long votes) { return 3 * votes >= 2L * witnesses.size(); }

  private double excess(int restraint, int witness) {
    return experiment.distances().get(restraint).excess(namings.get(witness).distance(restraint, witnesses.get(witness).positions(), 3));
  }

  /** Returns the trans prolines at which the witnesses are strained, the worst first. */
  List<Residue> strainedProlines() {
    Topology topology = experiment.topology();
    Map<Residue, Double> strains = new LinkedHashMap<>();
    for (Torsions.Amide amide : Torsions.of(topology).amides()) {
      int nitrogen = topology.atom(amide.omega().third()).name().equals("N") ? amide.omega().third() : amide.omega().second();
      if (!amide.cis() && topology.neighbour(nitrogen, "CD") >= 0) {
        strains.put(topology.atom(nitrogen).residue(), strain(amide));
      }
    }
    return strains.keySet().stream().filter(proline -> strains.get(proline) > STRAIN).sorted(Comparator.comparing(strains::get).reversed()).toList();
  }

  /** Returns the witnesses' median strain at the bond before a residue. */
  double strainBefore(Residue residue) {
    Topology topology = experiment.topology();
    int nitrogen = topology.find(topology.residues().indexOf(residue), "N");
    return strain(Torsions.of(topology).amides().stream().filter(amide -> amide.omega().second() == nitrogen || amide.omega().third() == nitrogen).findFirst().orElseThrow());
  }

  /** Sums the squared violations of all that touches the bond's two residues, and its own twist. */
  private double strain(Torsions.Amide amide) {
    Topology topology = experiment.topology();
    IntPredicate near = atom -> topology.residueOf(atom) == topology.residueOf(amide.omega().second()) || topology.residueOf(atom) == topology.residueOf(amide.omega().third());
    int[] distances = IntStream.range(0, experiment.distances().size())
        .filter(at -> experiment.distances().get(at).pairs().stream().anyMatch(pair -> near.test(pair.first()) || near.test(pair.second()))).toArray();
    List<DihedralRestraint> angles = Stream.concat(Stream.of(new DihedralRestraint(List.of(amide.range()), 1, new Place("", 0))),
        experiment.dihedrals().stream().filter(restraint -> near.test(restraint.alternatives().get(0).dihedral().second()))).toList();
    return Statistics.median(IntStream.range(0, witnesses.size())
        .mapToDouble(witness -> Arrays.stream(distances).mapToDouble(restraint -> Math.pow(excess(restraint, witness), 2)).sum()
            + angles.stream().mapToDouble(angle -> Math.pow(angle.excess(witnesses.get(witness).positions()) / DEGREES_PER_ANGSTROM, 2)).sum())
        .toArray());
  }
}
