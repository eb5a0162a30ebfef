package org.menger.study.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.Units;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.RestraintOptions;
import org.menger.pdb.Selection;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Job;
import org.menger.study.json.Json;
import org.menger.study.options.OptionTables;
import org.menger.study.options.OptionsJson;
import org.menger.study.site.Annotations;
import org.menger.study.site.FloorPlan;
import org.menger.study.site.Spot;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Correction;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PairName;
import org.menger.study.source.PointFile;

/** Set-ups in a project file. Each input file is stored whole, as it was opened. */
final class SetupJson {
  private final Attachments attachments;
  private final int version;

  /** Set-ups that shared a file when they were saved share it again, and so compare as equal. */
  private final Map<Json, Source> sources = new HashMap<>();

  private final Map<Json, PointFile> pointFiles = new HashMap<>();

  SetupJson(Attachments attachments, int version) {
    this.version = version;
    this.attachments = attachments;
  }

  Json write(Job job) {
    return job instanceof FoldJob fold
        ? Json.object().with("origin", write(fold))
        : write((SolveJob) job);
  }

  Job read(Json json) {
    return json.child("origin").string("kind").equals("restrained")
        ? foldJob(json)
        : solveJob(json);
  }

  private Json write(FoldJob job) {
    return Json.object()
        .with("kind", "restrained")
        .withAll("files", job.files(), this::write)
        .with("reading", OptionsJson.write(OptionTables.RESTRAINTS, job.reading()))
        .with("folding", OptionsJson.write(OptionTables.FOLDING, job.folding()))
        .with("models", job.models().map(this::write))
        .with("reference", job.reference().map(this::write));
  }

  FoldJob foldJob(Json setup) {
    Json json = setup.child("origin");
    return new FoldJob(
        json.all("files", this::source),
        OptionsJson.read(
            OptionTables.RESTRAINTS, RestraintOptions.defaults(), json.child("reading")),
        folding(json.child("folding")),
        json.optional("models").map(this::source),
        json.optional("reference").map(this::source));
  }

  private Json write(SolveJob setup) {
    return Json.object()
        .with("origin", write(setup.origin()))
        .with("anchors", setup.anchors().map(attachments::write))
        .with("truth", setup.truth().map(attachments::write))
        .withAll("excluded", setup.excluded(), SetupJson::write)
        .withAll(
            "corrected",
            setup.corrected().keySet(),
            pair -> write(pair).with("distance", setup.corrected().get(pair).toString()))
        .with("options", OptionsJson.write(OptionTables.SOLVER, setup.options()));
  }

  SolveJob solveJob(Json json) {
    Map<PairName, Correction> corrected = new HashMap<>();
    for (Json entry : json.has("corrected") ? json.objects("corrected") : List.<Json>of()) {
      corrected.put(pair(entry), Correction.parse(entry.string("distance")));
    }
    SolveJob job =
        new SolveJob(
            origin(json.child("origin")),
            json.optional("anchors").map(attachments::positions),
            json.optional("truth").map(attachments::positions),
            Set.copyOf(json.all("excluded", SetupJson::pair)),
            corrected,
            options(json.child("options")));
    boolean timed =
        Stream.concat(job.excluded().stream(), corrected.keySet().stream())
            .anyMatch(pair -> DeviceLabels.anyTimed(List.of(pair.first(), pair.second())));
    return version < 4 && timed ? inWindows(job) : job;
  }

  /** Before format 4, a window of time was labelled with the time of its first reading. */
  private static SolveJob inWindows(SolveJob job) {
    DeviceLabels devices;
    try {
      devices = new DeviceLabels(job.loadWhole().problem());
    } catch (InvalidInputException unreadable) {
      // The project must open all the same, and its next solve names the fault.
      return job;
    }
    UnaryOperator<PairName> renamed = pair -> pair.inWindows(devices, job.origin());
    Map<PairName, Correction> corrected = new HashMap<>();
    job.corrected().forEach((pair, distance) -> corrected.put(renamed.apply(pair), distance));
    Set<PairName> excluded = job.excluded().stream().map(renamed).collect(Collectors.toSet());
    return new SolveJob(
        job.origin(), job.anchors(), job.truth(), excluded, corrected, job.options());
  }

  private static Json write(PairName pair) {
    return Json.object().with("a", pair.first()).with("b", pair.second());
  }

  private static PairName pair(Json json) {
    return new PairName(json.string("a"), json.string("b"));
  }

  Json write(Annotations annotations) {
    return Json.object()
        .with("plan", annotations.plan().map(this::write))
        .with("planned", annotations.planned())
        .with("unit", annotations.unit().map(Units::symbol).orElse(""))
        .with("attributes", annotations.attributes().map(this::write));
  }

  private Json write(FloorPlan plan) {
    return Json.object()
        .with("image", write(plan.image()))
        .with("width", plan.width())
        .with("height", plan.height())
        .with("left", plan.left())
        .with("top", plan.top())
        .with("pixel", plan.pixel())
        .with("scaled", plan.scaled());
  }

  private FloorPlan plan(Json json) {
    return new FloorPlan(
        source(json.child("image")),
        json.integer("width"),
        json.integer("height"),
        json.number("left"),
        json.number("top"),
        json.number("pixel"),
        json.flag("scaled"));
  }

  Annotations annotations(Json json) {
    return new Annotations(
        json.optional("plan").map(this::plan),
        json.all("planned", spot -> new Spot(spot.number("x"), spot.number("y"))),
        Units.named(json.string("unit")),
        json.optional("attributes").map(this::source));
  }

  static FoldOptions folding(Json json) {
    return OptionsJson.read(OptionTables.FOLDING, FoldOptions.defaults(), json);
  }

  static Options options(Json json) {
    return OptionsJson.read(OptionTables.SOLVER, Options.defaults(), json);
  }

  private Json write(Origin origin) {
    Json json = Json.object();
    if (origin instanceof Origin.Measured measured) {
      json.with("kind", "measured")
          .with("file", write(measured.source()))
          .with("reading", OptionsJson.write(OptionTables.READING, measured.reading()));
    } else if (origin instanceof Origin.Known known) {
      json.with("kind", "known")
          .with("file", write(known.file().source()).with("structure", known.file().isStructure()))
          .with("selection", OptionsJson.write(OptionTables.SELECTION, known.selection()));
    } else if (origin instanceof Origin.Generated generated) {
      json.with("kind", "generated")
          .with("generator", generated.generator())
          .with("points", generated.count());
    }
    if (origin instanceof Origin.Sampled sampled) {
      Json sampling = OptionsJson.write(OptionTables.SAMPLING, sampled);
      json.with("sampling", sampling.with("seed", sampled.sampling().seed()));
    }
    return json;
  }

  private Origin origin(Json json) {
    String kind = json.string("kind");
    if (kind.equals("measured")) {
      return new Origin.Measured(
          source(json.child("file")),
          OptionsJson.read(OptionTables.READING, ReadOptions.defaults(), json.child("reading")));
    }
    Json sampling = json.child("sampling");
    long seed = sampling.whole("seed");
    Origin.Sampled points;
    if (kind.equals("known")) {
      Selection atoms =
          OptionsJson.read(OptionTables.SELECTION, Selection.DEFAULT, json.child("selection"));
      points = Origin.Known.usual(pointFile(json.child("file")), atoms, seed);
    } else {
      Generator generator = json.constant("generator", Generator.class);
      points = Origin.Generated.usual(generator, json.integer("points"), seed);
    }
    return OptionsJson.read(OptionTables.SAMPLING, points, sampling);
  }

  private PointFile pointFile(Json json) {
    return pointFiles.computeIfAbsent(
        json, file -> new PointFile(source(file), file.flag("structure"), ReadOptions.defaults()));
  }

  private Json write(Source source) {
    return Json.object()
        .with("name", source.name())
        .with("content", attachments.add(source.bytes()))
        .with("labels", source.labels().map(this::write));
  }

  private Source source(Json json) {
    return sources.computeIfAbsent(
        json, file -> stored(file).with(file.optional("labels").map(this::stored)));
  }

  private Source stored(Json file) {
    return Source.of(file.string("name"), attachments.bytes(file, "content"));
  }
}
