package org.menger.study.fold;

import static org.menger.text.TextFormat.count;
import static org.menger.text.TextFormat.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.Assignment;
import org.menger.nmr.ContactFit;
import org.menger.nmr.CouplingFit;
import org.menger.nmr.Folding;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;
import org.menger.nmr.judge.Resemblance;
import org.menger.study.job.Figure;
import org.menger.text.TextFormat;

/** An ensemble's figures in a few sentences. */
final class FoldSummary {
  private FoldSummary() {}

  /** Returns the headline, and then the figures. */
  static List<String> of(FoldOutcome outcome) {
    Validation validation = outcome.validation();
    List<String> lines = new ArrayList<>(List.of(validation.headline()));
    int models = validation.ensemble().size();
    if (outcome.folding().isPresent()) {
      Folding folding = outcome.folding().get();
      String converged = folding.converged() == models ? "all" : folding.converged() + " of them";
      String ran =
          "Ran " + count(folding.starts(), "start") + " in " + figure(outcome.seconds(), 2);
      lines.add(ran + " s, and kept " + count(models, "model") + ", " + converged + " converged.");
    }
    validation
        .assignment()
        .map(FoldSummary::sentence)
        .or(() -> validation.contacts().map(FoldSummary::sentence))
        .ifPresent(lines::add);
    List<String> used =
        Stream.of(RestraintFit.Kind.values())
            .filter(kind -> outcome.count(kind) > 0)
            .map(kind -> TextFormat.whole(outcome.count(kind)) + " " + TextFormat.name(kind))
            .toList();

    if (!used.isEmpty() && validation.contacts().isEmpty()) {
      lines.add("Restraints in use: " + TextFormat.list(used) + ".");
    }
    for (CouplingFit fit : validation.couplings()) {
      lines.add(
          "Dipolar couplings of %s: Q is %s over %s, with a magnitude of %s Hz and a rhombicity of %s."
              .formatted(
                  fit.list(),
                  figure(fit.quality(), 2),
                  TextFormat.whole(fit.rows().size()),
                  figure(fit.magnitude(), 3),
                  figure(fit.rhombicity(), 2)));
    }
    if (outcome.count(RestraintFit.Kind.DIHEDRAL) < validation.fits().size()
        && validation.contacts().isEmpty()) {
      lines.add("Distance violations in a model: " + bins(validation.distanceBins(), " Å"));
    }
    if (outcome.count(RestraintFit.Kind.DIHEDRAL) > 0) {
      lines.add("Dihedral violations in a model: " + bins(validation.dihedralBins(), "°"));
    }
    lines.add(
        "Geometry: %s overlaps for each 1,000 atoms, and rare backbone angles in %s of the %sresidues."
            .formatted(
                figure(validation.clashScore(), 2),
                TextFormat.percent(validation.backboneOutliers()),
                validation.parts().isEmpty() ? "" : "well-defined "));
    List<String> all = validation.residues().stream().map(ResidueFit::label).toList();
    for (Validation.Part part : validation.parts()) {
      String title = part.equals(validation.parts().get(0)) ? "Well defined" : "Defined on its own";
      lines.add(
          "%s: %s, with a backbone spread of %s Å."
              .formatted(title, stretches(part.residues(), all), figure(part.spread(), 2)));
    }
    validation
        .accuracy()
        .ifPresent(
            error ->
                lines.add(
                    "Judged by folds from half of the restraints, the well-defined backbone may be about %s Å off."
                        .formatted(figure(error, 2))));
    lines.addAll(againstReference(outcome));
    return lines;
  }

  private static List<String> againstReference(FoldOutcome outcome) {
    List<String> lines = new ArrayList<>();
    if (outcome.agreement().isPresent()) {
      Validation.Agreement agreement = outcome.agreement().get();
      String atom = agreement.wellDefined() ? "well-defined backbone atom" : "backbone atom";
      lines.add(
          "RMSD to the reference: %s Å between the means, over %s."
              .formatted(figure(agreement.rmsd()), count(agreement.atoms(), atom)));
    }
    outcome
        .similarity()
        .ifPresent(
            own -> lines.add("The first model against the reference: " + Resemblance.words(own)));
    return lines;
  }

  private static String sentence(ContactFit fit) {
    ToDoubleFunction<Character> share =
        letter ->
            fit.secondary().chars().filter(own -> own == letter).count()
                / (double) fit.secondary().length();
    String sentence =
        "Of %s about %s should be true, and the first model meets %s. It is %s helix and %s strand."
            .formatted(
                count(fit.likely(), "likely contact"),
                TextFormat.whole(Math.round(fit.expected())),
                TextFormat.whole(fit.met()),
                TextFormat.percent(share.applyAsDouble('H')),
                TextFormat.percent(share.applyAsDouble('E')));
    return fit.starts() == 0
        ? sentence
        : sentence
            + " Its residues have a mean confidence of %s."
                .formatted(
                    figure(
                        fit.confidence().stream()
                            .mapToDouble(Double::doubleValue)
                            .average()
                            .orElse(0),
                        2));
  }

  private static String sentence(Assignment assignment) {
    Assignment.CycleFit first = assignment.cycles().get(0);
    return "Assigned %s of %s off the diagonal (%s), with shifts for %s of the protons. The first cycle had a spread of %s Å, and lay %s Å from the end."
        .formatted(
            TextFormat.whole(assignment.assigned()),
            count(assignment.assigned() + assignment.leftOver(), "peak"),
            TextFormat.percent(assignment.explained()),
            TextFormat.percent(assignment.completeness()),
            figure(first.spread(), 2),
            figure(first.drift(), 2));
  }

  static List<Figure> figures(FoldOutcome outcome) {
    Validation validation = outcome.validation();
    List<Figure> figures = new ArrayList<>();
    outcome
        .similarity()
        .ifPresent(
            own ->
                figures.add(
                    Figure.of("TM-score", "TM-score of the whole chain", own.tmScore(), 2, "")));
    Optional<Double> rmsd = outcome.agreement().map(Validation.Agreement::rmsd);
    rmsd.ifPresent(own -> figures.add(Figure.of("RMSD", "RMSD to the reference", own, 3, " Å")));
    validation
        .contacts()
        .ifPresent(
            fit -> {
              double share = fit.met() / Math.max(1.0, fit.likely());
              figures.add(
                  new Figure(
                      "Met", "of the likely contacts met", share, TextFormat.percent(share)));
              fit.confidence().stream()
                  .mapToDouble(own -> own)
                  .average()
                  .ifPresent(
                      mean -> figures.add(Figure.of("Confidence", "mean confidence", mean, 2, "")));
            });
    if (!validation.parts().isEmpty()) {
      figures.add(
          Figure.of("Spread", "backbone spread", validation.parts().get(0).spread(), 2, " Å"));
    }
    validation
        .assignment()
        .map(Assignment::explained)
        .ifPresent(
            share ->
                figures.add(
                    new Figure(
                        "Explained", "of the peaks explained", share, TextFormat.percent(share))));
    double violations = validation.violationsPerModel();
    double rare = validation.backboneOutliers();
    if (validation.contacts().isEmpty()) {
      figures.add(Figure.of("Violations", "violations over 0.5 Å in a model", violations, 2, ""));
    }
    Collections.addAll(
        figures,
        Figure.of("Overlaps", "overlaps in 1,000 atoms", validation.clashScore(), 2, ""),
        new Figure("Rare angles", "rare backbone angles", rare, TextFormat.percent(rare)),
        Figure.of("Time", "time", outcome.seconds(), 2, " s"),
        Figure.of("Models", "models", validation.ensemble().size()),
        Figure.of("Well defined", "well-defined residues", outcome.wellDefined().size()));
    return figures;
  }

  private static String bins(List<Validation.Bin> bins, String unit) {
    double largest = bins.stream().mapToDouble(Validation.Bin::largest).max().orElse(0);
    if (largest == 0) {
      return "none above " + figure(bins.get(0).above(), 2) + unit + ".";
    }
    List<String> counts =
        bins.stream().map(bin -> figure(bin.perModel(), 2) + range(bin) + unit).toList();
    return TextFormat.list(counts) + "; the largest is " + figure(largest, 2) + unit + ".";
  }

  private static String range(Validation.Bin bin) {
    String least = figure(bin.above(), 2);
    return Double.isFinite(bin.upTo())
        ? " of " + least + " to " + figure(bin.upTo(), 2)
        : " above " + least;
  }

  /** Returns some residues as runs, such as A:2-48 and A:55-80. */
  static String stretches(List<String> residues, List<String> all) {
    Map<String, String> next = new HashMap<>();
    IntStream.range(1, all.size())
        .filter(at -> chain(all.get(at)).equals(chain(all.get(at - 1))))
        .forEach(at -> next.put(all.get(at - 1), all.get(at)));
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < residues.size(); at++) {
      String last = residues.get(at);
      if (at + 1 == residues.size() || !residues.get(at + 1).equals(next.get(last))) {
        String number = last.substring(chain(last).length() + 1);
        runs.add(at == start ? last : residues.get(start) + "-" + number);
        start = at + 1;
      }
    }
    return TextFormat.list(runs);
  }

  /** Returns the chain of a residue's label. */
  static String chain(String label) {
    return label.substring(0, label.lastIndexOf(':'));
  }
}
