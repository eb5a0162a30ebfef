package org.menger.nmr.judge;

import org.menger.pdb.Atom;
import java.util.Comparator;
import org.menger.nmr.fold.Conformer;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.api.Finding;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.fold.Folded;
import org.menger.nmr.Folding;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.menger.nmr.match.Matched;
import org.menger.nmr.match.Matching;
import org.menger.pdb.Residue;
import org.menger.nmr.RestraintFit;
import java.util.Set;
import org.menger.io.internal.file.Source;
import java.util.stream.Stream;
import org.menger.nmr.Validation;
/** Judges a folded ensemble and anyone else's by the same measures. */
public final class Judge {
  private Judge() {}

  /** Judges what folding gave. A restraint that was set aside counts again if the ensemble meets it after all. */
  public static Folding ofFolded(Matched matched, Folded folded, FoldOptions options) {
    Experiment all = matched.experiment();
    List<double[]> positions = folded.conformers().stream().map(Conformer::positions).toList();
    Map<DistanceRestraint, RestraintFit> outliers = new HashMap<>();
    if (!folded.setAside().isEmpty()) {
      List<RestraintFit> fits = new Violations(all, positions).fits();
      Set<DistanceRestraint> aside = Set.copyOf(folded.setAside());
      IntStream.range(0, all.distances().size()).filter(at -> aside.contains(all.distances().get(at)) && 2 * fits.get(at).modelsOver(Measures.SERIOUS) > positions.size())
          .forEach(at -> outliers.put(all.distances().get(at), fits.get(at)));
    }
    List<RestraintFit> worstFirst = outliers.values().stream().sorted(Comparator.comparingDouble(RestraintFit::meanViolation).reversed()).toList();
    Measures measures = new Measures(all.with(all.distances().stream().filter(restraint -> !outliers.containsKey(restraint)).toList()), positions);
    String remedy = options.robust() ? "Check their assignments." : "If they are misassigned, --robust folds without them.";
    return new Folding(judge(matched, measures, SearchFindings.of(folded, options, worstFirst, measures), remedy), options, folded.stopReason(),
        folded.starts(), folded.converged(), worstFirst, folded.cisProlines().stream().map(Residue::label).toList());
  }

  /** Judges the models of a file. */
  public static Validation ofFile(Source ensemble, Matching restraints) {
    Observed observed = Observed.read(ensemble);
    if (observed.topology().atoms().stream().noneMatch(Atom::isHydrogen) && restraints.namesProtons()) {
      throw ensemble.error("It has no hydrogens, and the restraints are on those. Add them first.");
    }
    Matched matched = restraints.toMolecule(observed.topology(), observed.positions().get(0), observed.notes());
    return judge(matched, new Measures(matched.experiment(), observed.positions()), List.of(), "Check their assignments.");
  }

  private static Validation judge(Matched matched, Measures measures, List<Finding> ofSearch, String remedy) {
    return new Judgement(matched, measures,
        Stream.of(FixityFindings.of(measures), FitFindings.of(matched), FitFindings.of(measures, remedy), ofSearch).flatMap(List::stream).toList());
  }
}
