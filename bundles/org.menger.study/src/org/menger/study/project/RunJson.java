package org.menger.study.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.menger.api.Finding;
import org.menger.api.internal.result.Solution;
import org.menger.api.internal.result.Verdict;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.io.site.EarthMap;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.job.Outcome;
import org.menger.study.job.Trace;
import org.menger.study.json.Json;
import org.menger.study.options.OptionTables;
import org.menger.study.options.OptionsJson;
import org.menger.study.site.AnchorLayout;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Dataset;

/**
 * Runs in a project file. Each keeps the very pairs that it solved, so that it opens the same
 * whatever a later release's readers or samplers would make of its input.
 */
final class RunJson {
  private final Attachments attachments;
  private final SetupJson setups;
  private final ResultJson results;
  private final ProblemJson problems;
  private final FoldJson folds;
  private final Map<Json, Dataset> datasets = new HashMap<>();

  RunJson(Attachments attachments, SetupJson setups) {
    this.attachments = attachments;
    this.setups = setups;
    results = new ResultJson(attachments);
    problems = new ProblemJson(attachments);
    folds = new FoldJson(attachments, setups, results);
  }

  Json write(Outcome outcome) {
    return outcome instanceof SolveOutcome run
        ? writeSolve(run)
        : folds.write((FoldOutcome) outcome);
  }

  Outcome read(Json json) {
    return json.has("validation") ? folds.read(json) : readSolve(json);
  }

  private Json writeSolve(SolveOutcome run) {
    Solution result = Solution.behind(run.result());
    return Json.object()
        .with("setup", setups.write(run.job()))
        .with("dataset", write(run.dataset()))
        // The ranges that were solved differ from the dataset's where they were reduced to a map.
        .with("reduced", run.dataset().map().map(map -> problems.write(result.problem())))
        .with("optionsUsed", OptionsJson.write(OptionTables.SOLVER, result.options()))
        .with("coordinates", attachments.write(result.coordinates()))
        .with("unrefined", result.unrefinedCoordinates().map(attachments::write))
        .with("verdict", results.write(result.verdict()))
        .with("account", results.write(result.log()))
        .withAll("findings", result.findings(), results::write)
        .with("handChosen", run.handChosen())
        .with("trace", attachments.add(run.trace().values()));
  }

  private SolveOutcome readSolve(Json json) {
    Dataset dataset = datasets.computeIfAbsent(json.child("dataset"), this::dataset);
    Coordinates coordinates = attachments.coordinates(json.child("coordinates"));
    Verdict verdict = results.verdict(json.child("verdict"), coordinates.dimension());
    if (verdict.components().length != dataset.problem().pointCount()
        || verdict.standardized().length != dataset.problem().pairCount()) {
      throw new IllegalStateException("The verdict is not of this problem.");
    }
    Solution result =
        new Solution(
            json.optional("reduced").map(problems::read).orElseGet(dataset::problemWithUnit),
            SetupJson.options(json.child("optionsUsed")),
            coordinates,
            json.optional("unrefined").map(attachments::coordinates),
            verdict,
            results.log(json.child("account")));
    SolveJob job = setups.solveJob(json.child("setup"));
    AnchorLayout anchors = AnchorLayout.of(job.anchors(), dataset, dataset);
    List<Finding> findings =
        results.findings(json, finding -> FormerButtons.ofSolve(finding, result, anchors));
    Trace trace = new Trace(attachments.doubles(json, "trace"));
    return SolveOutcome.of(
        job, dataset, result.withFindings(findings), json.flag("handChosen"), trace);
  }

  private Json write(Dataset dataset) {
    return problems
        .write(dataset.problem())
        .with("map", dataset.map())
        .with("atoms", attachments.addAtoms(dataset.atoms()))
        .with("truth", dataset.truth().map(attachments::write))
        .with("sampled", dataset.sampled())
        .with("messages", dataset.notes());
  }

  private Dataset dataset(Json json) {
    Problem plain = problems.read(json);
    Function<Json, EarthMap> earth =
        map ->
            new EarthMap(map.number("latitude"), map.number("longitude"), map.integer("dimension"));
    // Any doubts are among the findings by now.
    return new Dataset(
        json.optional("map").map(earth).map(plain::withSurface).orElse(plain),
        attachments.atoms(json, "atoms"),
        json.optional("truth").map(attachments::coordinates),
        json.flag("sampled"),
        MessageJson.notes(json),
        List.of());
  }
}
