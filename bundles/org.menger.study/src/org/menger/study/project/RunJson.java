package org.menger.study.project;

import java.util.HashMap;
import java.util.Map;
import org.menger.api.internal.result.Solution;
import org.menger.api.internal.result.Verdict;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.internal.access.ProblemPairs;
import org.menger.core.internal.graph.Network;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.study.Outcome;
import org.menger.study.source.Dataset;

/**
 * Runs in a project file. Each keeps the very pairs that it solved, so that it opens the same
 * whatever a later release's readers or samplers would make of its input.
 */
final class RunJson {
  private final Attachments attachments;
  private final SetupJson setups;
  private final ResultJson results;
  private final Map<Json, Dataset> datasets = new HashMap<>();

  RunJson(Attachments attachments, SetupJson setups) {
    this.attachments = attachments;
    this.setups = setups;
    results = new ResultJson(attachments);
  }

  Json writeRun(SavedRun run) {
    Solution result = Solution.behind(run.outcome().result());
    return Json.object()
        .with("number", run.number())
        .with("setup", setups.write(run.setup()))
        .with("dataset", write(run.outcome().dataset()))
        .with("optionsUsed", SetupJson.write(result.options()))
        .with("coordinates", attachments.write(result.coordinates()))
        .with("unrefined", result.unrefinedCoordinates().map(attachments::write))
        .with("verdict", results.write(result.verdict()))
        .with("account", results.write(result.log()))
        .withAll("findings", result.findings(), results::write)
        .with("handChosen", run.outcome().handChosen())
        .with("trace", attachments.add(run.trace().values()));
  }

  SavedRun read(Json json) {
    Dataset dataset = datasets.computeIfAbsent(json.child("dataset"), this::dataset);
    Coordinates coordinates = attachments.coordinates(json.child("coordinates"));
    Verdict verdict = results.verdict(json.child("verdict"), coordinates.dimension());
    if (verdict.components().length != dataset.problem().pointCount()
        || verdict.standardized().length != dataset.problem().pairCount()) {
      throw new IllegalStateException("The verdict is not of this problem.");
    }
    Solution result =
        new Solution(
                dataset.problem(),
                SetupJson.options(json.child("optionsUsed")),
                coordinates,
                json.optional("unrefined").map(attachments::coordinates),
                verdict,
                results.log(json.child("account")))
            .withFindings(results.findings(json));
    return new SavedRun(
        json.integer("number"),
        setups.read(json.child("setup")),
        Outcome.of(dataset, result, json.flag("handChosen")),
        new Trace(attachments.doubles(json.integer("trace"))));
  }

  private Json write(Dataset dataset) {
    Problem problem = dataset.problem();
    Network pairs = ProblemPairs.of(problem);
    return Json.object()
        .with("labels", attachments.addLabels(problem.labels()))
        .with("first", attachments.add(pairs.first()))
        .with("second", attachments.add(pairs.second()))
        .with("lower", attachments.add(pairs.lower()))
        .with("upper", attachments.add(pairs.upper()))
        .with("weight", attachments.add(pairs.weight()))
        .with("sigmas", problem.hasSigmas())
        .with("anchors", problem.anchors().map(attachments::write))
        .with(
            "atoms",
            attachments.add(Json.object().withAll("atoms", dataset.atoms(), RunJson::write)))
        .with("truth", dataset.truth().map(attachments::write))
        .with("sampled", dataset.sampled())
        .with("notes", dataset.notes());
  }

  private Dataset dataset(Json json) {
    ProblemBuilder builder =
        json.flag("sigmas") ? Problem.builder().weightsAreInverseSigmas() : Problem.builder();
    attachments.labels(json.integer("labels")).forEach(builder::point);
    int[] first = attachments.ints(json.integer("first"));
    int[] second = attachments.ints(json.integer("second"));
    double[] lower = attachments.doubles(json.integer("lower"));
    double[] upper = attachments.doubles(json.integer("upper"));
    double[] weight = attachments.doubles(json.integer("weight"));
    for (int pair = 0; pair < first.length; pair++) {
      builder.pair(first[pair], second[pair], lower[pair], upper[pair], weight[pair]);
    }
    Problem problem = builder.build();
    return new Dataset(
        json.optional("anchors")
            .map(attachments::coordinates)
            .map(problem::withAnchors)
            .orElse(problem),
        attachments.json(json.integer("atoms")).all("atoms", RunJson::atom),
        json.optional("truth").map(attachments::coordinates),
        json.flag("sampled"),
        json.strings("notes"));
  }

  private static Json write(Atom atom) {
    Residue residue = atom.residue();
    return Json.object()
        .with("chain", residue.chain())
        .with("residue", residue.name())
        .with("number", residue.number())
        .with("insertion", residue.insertion())
        .with("name", atom.name())
        .with("element", atom.element())
        .with("hetero", atom.hetero());
  }

  private static Atom atom(Json json) {
    return new Atom(
        new Residue(
            json.string("chain"),
            json.string("residue"),
            json.integer("number"),
            json.string("insertion")),
        json.string("name"),
        json.string("element"),
        json.flag("hetero"));
  }
}
