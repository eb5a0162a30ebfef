package org.menger.study.fold;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.menger.nmr.Assignment;
import org.menger.nmr.CouplingFit;
import org.menger.nmr.Folding;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Restraints;
import org.menger.nmr.Validation;
import org.menger.nmr.model.Place;
import org.menger.study.job.Html;
import org.menger.study.json.Json;
import org.menger.study.options.OptionTables;
import org.menger.study.options.OptionsJson;
import org.menger.text.TextFormat;

/** What the reports say of an ensemble. */
final class FoldReport {
  private final FoldOutcome outcome;
  private final Validation validation;
  private final List<Validation.Bin> distanceBins;
  private final List<Validation.Bin> dihedralBins;

  FoldReport(FoldOutcome outcome) {
    this.outcome = outcome;
    validation = outcome.validation();
    distanceBins = validation.distanceBins();
    dihedralBins = validation.dihedralBins();
  }

  void describe(Json report) {
    Restraints read = validation.restraints();
    Json restraints =
        Json.object()
            .with("distance", read.distanceCount())
            .with("dihedral", read.dihedralCount())
            .with("used", kinds(outcome::count))
            .with("unused", read.unused());
    Json bins = Json.object().with("distance", distanceBins).with("dihedral", dihedralBins);
    report
        .with("models", validation.ensemble().size())
        .with("restraints", restraints)
        .with("violationsPerModel", validation.violationsPerModel())
        .with("violationsBySize", bins)
        .with("clashScore", validation.clashScore())
        .with("backboneOutliers", validation.backboneOutliers())
        .with("rmsd", outcome.agreement().map(Validation.Agreement::rmsd))
        .with("accuracy", validation.accuracy())
        .with("similarity", outcome.similarity())
        .with("contacts", validation.contacts())
        .with("wellDefined", outcome.wellDefined())
        .with("parts", validation.parts())
        .withAll("outliers", outcome.outliers(), this::fit)
        .withAll("violatedDistances", violated(false, distanceBins.get(0).above()), this::fit)
        .withAll("violatedDihedrals", violated(true, dihedralBins.get(0).above()), this::fit)
        .withAll("residues", validation.residues(), FoldReport::residue)
        .withAll("couplings", validation.couplings(), FoldReport::couplings)
        .with("assignment", validation.assignment().map(FoldReport::assignment))
        .with("folding", outcome.folding().map(FoldReport::folding))
        .with("seconds", outcome.seconds());
  }

  void describe(Html page) {

    List<String> headings = List.of("Atoms", "File and line", "Mean violation", "Largest");
    page.table("Restraints that were set aside", headings, outcome.outliers(), FoldReport::cells);
    page.table(
        "Restraints that a model breaks by more than 0.2 Å or 10°",
        headings,
        Stream.concat(violated(false, 0.2).stream(), violated(true, 10).stream()).toList(),
        FoldReport::cells);
    validation.assignment().ifPresent(assignment -> describe(assignment, page));
    if (!validation.couplings().isEmpty()) {
      page.picture(
          "Dipolar couplings", FoldDiagrams.couplings(validation.couplings(), row -> false));
    }
  }

  private static void describe(Assignment assignment, Html page) {
    page.table(
        "Cycles of assignment",
        List.of("Peaks assigned", "Restraints", "Long-range", "Spread", "Drift to the end"),
        assignment.cycles(),
        cycle ->
            List.of(
                TextFormat.whole(cycle.assigned()),
                TextFormat.whole(cycle.restraints()),
                TextFormat.whole(cycle.longRange()),
                Html.number(cycle.spread(), 2) + " Å",
                Html.number(cycle.drift(), 2) + " Å"));
    page.table(
        "Strong peaks that nothing explains",
        List.of("Spectrum", "Peak", "Position in ppm", "Limit", "Pairs that fit its shifts"),
        assignment.unexplained(),
        peak ->
            List.of(
                peak.spectrum(),
                peak.peak(),
                String.join(", ", peak.position().stream().map(TextFormat::exact).toList()),
                Html.number(peak.limit(), 2) + " Å",
                TextFormat.whole(peak.candidates())));
  }

  private static Json couplings(CouplingFit fit) {
    return Json.object()
        .with("list", fit.list())
        .with("count", fit.rows().size())
        .with("q", fit.quality())
        .with("magnitude", fit.magnitude())
        .with("rhombicity", fit.rhombicity())
        .with("tensor", fit.tensor())
        .with("rows", fit.rows());
  }

  private static Json assignment(Assignment assignment) {
    return Json.object()
        .with("peaks", assignment.peaks())
        .with("assigned", assignment.assigned())
        .with("leftOver", assignment.leftOver())
        .with("explained", assignment.explained())
        .with("completeness", assignment.completeness())
        .with("spectra", assignment.spectra())
        .with("cycles", assignment.cycles())
        .with("unexplained", assignment.unexplained());
  }

  private static List<String> cells(RestraintFit fit) {
    String unit = isAngle(fit) ? "°" : " Å";
    return List.of(
        String.join(" - ", fit.atoms()),
        new Place(fit.file(), fit.line()).names().get(0),
        Html.number(fit.meanViolation(), 2) + unit,
        Html.number(fit.largestViolation(), 2) + unit);
  }

  private static Json kinds(ToLongFunction<RestraintFit.Kind> count) {
    Json json = Json.object();
    for (RestraintFit.Kind kind : RestraintFit.Kind.values()) {
      json.with(TextFormat.name(kind), count.applyAsLong(kind));
    }
    return json;
  }

  private List<RestraintFit> violated(boolean angles, double size) {
    return validation.fits().stream()
        .filter(fit -> angles == isAngle(fit) && fit.largestViolation() > size)
        .sorted(Comparator.comparingDouble(RestraintFit::meanViolation).reversed())
        .toList();
  }

  private static boolean isAngle(RestraintFit fit) {
    return fit.kind() == RestraintFit.Kind.DIHEDRAL;
  }

  private Json fit(RestraintFit fit) {
    Json json = Json.object();
    for (int atom = 0; atom < fit.atoms().size(); atom++) {
      json.with(Character.toString('a' + atom), fit.atoms().get(atom));
    }
    return json.with("file", fit.file())
        .with("line", fit.line())
        .with("kind", fit.kind())
        .with("lower", fit.lower())
        .with("upper", fit.upper())
        .with("models", fit.modelsOver((isAngle(fit) ? dihedralBins : distanceBins).get(0).above()))
        .with("meanViolation", fit.meanViolation())
        .with("largestViolation", fit.largestViolation());
  }

  private static Json residue(ResidueFit residue) {
    return Json.object()
        .with("residue", residue.label())
        .with("name", residue.name())
        .with("restraints", kinds(kind -> residue.restraints().getOrDefault(kind, 0)))
        .with("distanceViolations", residue.distanceViolations())
        .with("dihedralViolations", residue.dihedralViolations())
        .with("clashes", residue.clashes())
        .with("backboneOutliers", residue.backboneOutliers())
        .with("spread", residue.spread());
  }

  private static Json folding(Folding folding) {
    return Json.object()
        .with("stopReason", folding.stopReason())
        .with("starts", folding.starts())
        .with("converged", folding.converged())
        .with("cisProlines", folding.cisProlines())
        .with("options", OptionsJson.write(OptionTables.FOLDING, folding.options()));
  }
}
