package org.menger.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.nmr.RestraintFit;
import org.menger.study.project.SavedFold;
import org.menger.study.project.SavedRun;
import org.menger.study.project.SavedWork;
import org.menger.study.source.Origin;
import org.menger.study.verdict.Assessment;
import org.menger.study.verdict.Remedies;
import org.menger.study.verdict.Remedy;
import org.menger.text.TextFormat;
import org.menger.ui.model.Picked;

/**
 * What the verdict says of a run. It is made in a job.
 *
 * @param work the run
 * @param assessment its headline, figures and findings
 * @param remedies what can be done about each finding
 * @param suspects the measurements that fit worst
 */
record Verdict(
    SavedWork work,
    Assessment assessment,
    Map<Finding, List<Remedy>> remedies,
    List<Suspect> suspects) {
  private static final int SUSPECTS = 4;

  /**
   * A measurement that is worth a second look.
   *
   * @param picked the pair or the restraint
   * @param figure how far off it is
   */
  record Suspect(Picked picked, String figure) {}

  static Verdict of(SavedWork work) {
    Assessment assessment = Assessment.of(work);
    return new Verdict(
        work,
        assessment,
        assessment.findings().stream()
            .distinct()
            .collect(Collectors.toMap(finding -> finding, finding -> Remedies.of(finding, work))),
        (work instanceof SavedRun run
                ? pairs(run.outcome().result())
                : restraints((SavedFold) work))
            .limit(SUSPECTS)
            .toList());
  }

  private static Stream<Suspect> pairs(Result result) {
    // What the run has set aside needs no switch.
    Set<Integer> aside = result.outliers().stream().map(PairFit::index).collect(Collectors.toSet());
    return result.worstPairs().stream()
        .filter(pair -> result.noiseSize().isPresent() && !aside.contains(pair.index()))
        .map(
            pair ->
                new Suspect(
                    Picked.pair(pair.first(), pair.second()),
                    TextFormat.figure(Math.abs(pair.standardized()), 2) + "\u00a0σ"));
  }

  private static Stream<Suspect> restraints(SavedFold fold) {
    Origin.Restrained origin = fold.setup().restrained().orElseThrow();
    return Stream.concat(
            fold.outcome().outliers().stream(), fold.outcome().validation().fits().stream())
        .filter(fit -> fit.kind() != RestraintFit.Kind.DIHEDRAL && fit.meanViolation() > 0.1)
        .sorted(Comparator.comparingDouble(RestraintFit::meanViolation).reversed())
        .map(
            fit ->
                new Suspect(
                    new Picked(
                        fit.atoms(), true, Optional.of(origin.nameOf(fit.file(), fit.line()))),
                    TextFormat.figure(fit.meanViolation(), 2) + "\u00a0Å"));
  }
}
