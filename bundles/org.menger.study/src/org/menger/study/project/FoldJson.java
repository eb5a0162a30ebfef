package org.menger.study.project;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.menger.core.StopReason;
import org.menger.nmr.Assignment;
import org.menger.nmr.ContactFit;
import org.menger.nmr.CouplingFit;
import org.menger.nmr.Folding;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Restraints;
import org.menger.nmr.Similarity;
import org.menger.nmr.Unused;
import org.menger.nmr.Validation;
import org.menger.nmr.judge.Judgement;
import org.menger.nmr.judge.Superposed;
import org.menger.pdb.Models;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.json.Json;
import org.menger.study.options.OptionTables;
import org.menger.study.options.OptionsJson;
import org.menger.study.options.Wording;

/**
 * Ensembles in a project file. Each keeps all its figures, so that it opens the same whatever a
 * later release would make of its restraints.
 */
record FoldJson(Attachments attachments, SetupJson setups, ResultJson results) {
  /** How the restraints were read. */
  private record Account(
      List<String> atoms,
      int distanceCount,
      int dihedralCount,
      List<Unused> unused,
      List<String> notes)
      implements Restraints {}

  Json write(FoldOutcome outcome) {
    return Json.object()
        .with("setup", setups.write(outcome.job()))
        .with("validation", attachments.add(write((Judgement) outcome.validation())))
        .with("folding", outcome.folding().map(this::write))
        .with("agreement", outcome.agreement())
        .with("similarity", outcome.similarity())
        .with("seconds", outcome.seconds());
  }

  FoldOutcome read(Json json) {
    Judgement judged = judgement(attachments.json(json, "validation"));
    return new FoldOutcome(
        setups.foldJob(json.child("setup")),
        judged,
        json.optional("folding").map(folding -> folding(folding, judged)),
        json.optional("agreement").map(FoldJson::agreement),
        json.optional("similarity").map(FoldJson::similarity),
        json.number("seconds"));
  }

  private Json write(Folding folding) {
    return Json.object()
        .with("options", OptionsJson.write(OptionTables.FOLDING, folding.options()))
        .with("stopReason", folding.stopReason())
        .with("starts", folding.starts())
        .with("converged", folding.converged())
        .with("outliers", write(folding.outliers()))
        .with("cisProlines", folding.cisProlines());
  }

  private Folding folding(Json json, Judgement judged) {
    return new Folding(
        judged,
        SetupJson.folding(json.child("options")),
        json.constant("stopReason", StopReason.class),
        json.integer("starts"),
        json.integer("converged"),
        fits(json.child("outliers"), judged.ensemble().size()),
        json.strings("cisProlines"));
  }

  private static Validation.Agreement agreement(Json json) {
    return new Validation.Agreement(
        json.number("rmsd"), json.integer("atoms"), json.flag("wellDefined"));
  }

  private static Unused unused(Json json) {
    Unused.Cause cause = json.constant("cause", Unused.Cause.class);
    return new Unused(
        json.string("file"),
        json.integer("line"),
        json.integer("count"),
        cause,
        json.string("reason"));
  }

  private Json write(Judgement judged) {
    Restraints account = judged.restraints();
    Models models = judged.ensemble().models();
    return Json.object()
        .with("headline", judged.headline())
        .withAll("findings", judged.findings(), results::write)
        .with("distances", account.distanceCount())
        .with("dihedrals", account.dihedralCount())
        .with("unused", account.unused())
        .with("notes", Wording.FLAGS.all(account.messages()))
        .with("atoms", attachments.addAtoms(models.atoms()))
        .withAll(
            "models",
            models.positions(),
            model -> Json.object().with("values", attachments.add(model)))
        .with("fits", write(judged.fits()))
        .withAll("residues", judged.residues(), FoldJson::write)
        .with("violationsPerModel", judged.violationsPerModel())
        .with("parts", judged.parts())
        .with("clashScore", judged.clashScore())
        .with("backboneOutliers", judged.backboneOutliers())
        .with("couplings", judged.couplings())
        .with("contacts", judged.contacts())
        .with("assignment", judged.assignment().map(this::write))
        .with("accuracy", judged.accuracy())
        .with("frame", attachments.add(judged.frame()));
  }

  private Judgement judgement(Json json) {
    Models models =
        new Models(
            attachments.atoms(json, "atoms"),
            json.all("models", model -> attachments.doubles(model, "values")));
    return new Judgement(
        json.string("headline"),
        results.findings(json, FormerButtons::ofFold),
        new Account(
            models.model(0).positions().labels(),
            json.integer("distances"),
            json.integer("dihedrals"),
            json.all("unused", FoldJson::unused),
            json.strings("notes")),
        Superposed.of(models),
        fits(json.child("fits"), models.size()),
        json.all("residues", FoldJson::residue),
        json.number("violationsPerModel"),
        json.all(
            "parts", part -> new Validation.Part(part.strings("residues"), part.number("spread"))),
        json.number("clashScore"),
        json.number("backboneOutliers"),
        json.allOrNone("couplings", FoldJson::couplings),
        json.optional("contacts").map(FoldJson::contacts),
        json.optional("assignment").map(this::assignment),
        json.optionalNumber("accuracy"),
        attachments.ints(json, "frame"));
  }

  private static ContactFit contacts(Json json) {
    return new ContactFit(
        json.integer("likely"),
        json.number("expected"),
        json.integer("met"),
        json.integer("starts"),
        json.integer("agreeing"),
        json.number("agreement"),
        json.numbers("confidence"),
        json.string("secondary"));
  }

  private static Similarity similarity(Json json) {
    return new Similarity(
        json.number("tmScore"),
        json.number("gdtTs"),
        json.number("lddt"),
        json.number("rmsd"),
        json.integer("matched"),
        json.integer("length"),
        json.optionalNumber("allAtomLddt"));
  }

  private static CouplingFit couplings(Json json) {
    return new CouplingFit(
        json.string("list"),
        json.number("quality"),
        json.number("magnitude"),
        json.number("rhombicity"),
        json.numbers("tensor"),
        json.all(
            "rows",
            row ->
                new CouplingFit.Row(
                    row.string("file"),
                    row.integer("line"),
                    row.strings("atoms"),
                    row.number("measured"),
                    row.number("fitted"))));
  }

  private Json write(Assignment assignment) {
    return Json.object()
        .with("completeness", assignment.completeness())
        .with("spectra", assignment.spectra())
        .with("cycles", assignment.cycles())
        .with("peaks", attachments.add(Json.object().with("fits", assignment.fits())))
        .with("nef", attachments.add(assignment.nef().getBytes(StandardCharsets.UTF_8)));
  }

  private static Assignment.PeakFit peak(Json json) {
    return new Assignment.PeakFit(
        json.string("spectrum"),
        json.string("peak"),
        json.string("file"),
        json.integer("line"),
        json.numbers("position"),
        json.number("limit"),
        json.integer("candidates"),
        json.constant("fate", Assignment.Fate.class),
        json.strings("pairs"));
  }

  private Assignment assignment(Json json) {
    return new Assignment(
        json.number("completeness"),
        json.all(
            "spectra",
            own ->
                new Assignment.PeakCounts(
                    own.string("name"),
                    own.integer("peaks"),
                    own.integer("diagonal"),
                    own.integer("assigned"),
                    own.integer("given"),
                    own.numbers("offsets"))),
        json.all(
            "cycles",
            own ->
                new Assignment.CycleFit(
                    own.integer("assigned"),
                    own.integer("restraints"),
                    own.integer("longRange"),
                    own.number("spread"),
                    own.number("drift"))),
        json.has("peaks") ? attachments.json(json, "peaks").all("fits", FoldJson::peak) : List.of(),
        new String(attachments.bytes(json, "nef"), StandardCharsets.UTF_8));
  }

  /**
   * The numbers of each restraint are its two limits, its value in each model, and its violation in
   * each.
   */
  private Json write(List<RestraintFit> fits) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<Json> restraints = new ArrayList<>();
    for (RestraintFit fit : fits) {
      numbers.add(fit.lower()).add(fit.upper());
      fit.values().forEach(numbers::add);
      fit.violations().forEach(numbers::add);
      Json place = Json.object().with("file", fit.file()).with("line", fit.line());
      restraints.add(place.with("atoms", fit.atoms()).with("kind", fit.kind()));
    }
    return Json.object()
        .with("restraints", restraints)
        .with("numbers", attachments.add(numbers.build().toArray()));
  }

  private List<RestraintFit> fits(Json json, int models) {
    double[] numbers = attachments.doubles(json, "numbers");
    List<RestraintFit> fits = new ArrayList<>();
    for (Json fit : json.objects("restraints")) {
      int start = fits.size() * (2 + 2 * models);
      List<Double> own = Arrays.stream(numbers, start + 2, start + 2 + 2 * models).boxed().toList();
      fits.add(
          new RestraintFit(
              fit.string("file"),
              fit.integer("line"),
              fit.strings("atoms"),
              fit.constant("kind", RestraintFit.Kind.class),
              numbers[start],
              numbers[start + 1],
              own.subList(0, models),
              own.subList(models, 2 * models)));
    }
    return List.copyOf(fits);
  }

  private static Json write(ResidueFit residue) {
    return Json.of(residue)
        .withEntries("restraints", residue.restraints(), "kind", "count", count -> count);
  }

  private static ResidueFit residue(Json json) {
    return new ResidueFit(
        json.string("label"),
        json.string("name"),
        json.entries("restraints", "kind", RestraintFit.Kind.class, own -> own.integer("count")),
        json.number("distanceViolations"),
        json.number("dihedralViolations"),
        json.number("clashes"),
        json.number("backboneOutliers"),
        json.number("spread"));
  }
}
