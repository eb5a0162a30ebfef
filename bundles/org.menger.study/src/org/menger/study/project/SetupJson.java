package org.menger.study.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.site.Units;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.RestraintOptions;
import org.menger.option.OptionTable;
import org.menger.pdb.Selection;
import org.menger.study.options.OptionTables;
import org.menger.study.options.OptionsJson;
import org.menger.study.site.Annotations;
import org.menger.study.site.FloorPlan;
import org.menger.study.site.Spot;
import org.menger.study.source.Correction;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PairName;
import org.menger.study.source.PointFile;
import org.menger.study.source.Setup;

/** Set-ups in a project file. Each input file is stored whole, as it was opened. */
final class SetupJson {
  private final Attachments attachments;

  /** Set-ups that shared a file when they were saved share it again, and so compare as equal. */
  private final Map<Json, Source> sources = new HashMap<>();

  private final Map<Json, PointFile> pointFiles = new HashMap<>();

  SetupJson(Attachments attachments) {
    this.attachments = attachments;
  }

  Json write(Setup setup) {
    return Json.object()
        .with("origin", write(setup.origin()))
        .with("anchors", setup.anchors().map(attachments::write))
        .with("truth", setup.truth().map(attachments::write))
        .withAll(
            "excluded",
            setup.excluded(),
            pair -> Json.object().with("a", pair.first()).with("b", pair.second()))
        .withAll(
            "corrected",
            setup.corrected().entrySet(),
            entry ->
                Json.object()
                    .with("a", entry.getKey().first())
                    .with("b", entry.getKey().second())
                    .with("distance", entry.getValue().toString()))
        .with("options", write(setup.options()));
  }

  Setup read(Json json) {
    return new Setup(
        origin(json.child("origin")),
        json.optional("anchors").map(attachments::positions),
        json.optional("truth").map(attachments::positions),
        Set.copyOf(json.all("excluded", pair -> new PairName(pair.string("a"), pair.string("b")))),
        json.allOrNone("corrected", entry -> entry).stream()
            .collect(
                Collectors.toMap(
                    entry -> new PairName(entry.string("a"), entry.string("b")),
                    entry -> Correction.parse(entry.string("distance")))),
        options(json.child("options")));
  }

  Json write(Annotations annotations) {
    return Json.object()
        .with(
            "plan",
            annotations
                .plan()
                .map(
                    plan ->
                        Json.object()
                            .with("image", write(plan.image()))
                            .with("width", plan.width())
                            .with("height", plan.height())
                            .with("left", plan.left())
                            .with("top", plan.top())
                            .with("pixel", plan.pixel())
                            .with("scaled", plan.scaled())))
        .withAll(
            "planned",
            annotations.planned(),
            spot -> Json.object().with("x", spot.x()).with("y", spot.y()))
        .with("unit", annotations.unit().map(Units::symbol).orElse(""))
        .with("attributes", annotations.attributes().map(this::write));
  }

  Annotations annotations(Json json) {
    return new Annotations(
        json.optional("plan")
            .map(
                plan ->
                    new FloorPlan(
                        source(plan.child("image")),
                        plan.integer("width"),
                        plan.integer("height"),
                        plan.number("left"),
                        plan.number("top"),
                        plan.number("pixel"),
                        plan.flag("scaled"))),
        json.all("planned", spot -> new Spot(spot.number("x"), spot.number("y"))),
        Units.named(json.string("unit")),
        json.optional("attributes").map(this::source));
  }

  static Json write(Options options) {
    return write(OptionTables.SOLVER, options);
  }

  static FoldOptions folding(Json json) {
    return OptionsJson.read(OptionTables.FOLDING, FoldOptions.defaults(), json.members());
  }

  static Options options(Json json) {
    return OptionsJson.read(OptionTables.SOLVER, Options.defaults(), json.members());
  }

  static <O> Json write(OptionTable<O> table, O holder) {
    StringWriter text = new StringWriter();
    try {
      OptionsJson.write(table, holder, new JsonWriter(text));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return Json.parse(text.toString());
  }

  private Json write(Origin origin) {
    Json json = Json.object();
    if (origin instanceof Origin.Measured measured) {
      json.with("kind", "measured")
          .with("file", write(measured.source()))
          .with("reading", write(OptionTables.READING, measured.reading()));
    } else if (origin instanceof Origin.Restrained restrained) {
      json.with("kind", "restrained")
          .withAll("files", restrained.files(), this::write)
          .with("reading", write(OptionTables.RESTRAINTS, restrained.reading()))
          .with("folding", write(OptionTables.FOLDING, restrained.folding()))
          .with("models", restrained.models().map(this::write))
          .with("reference", restrained.reference().map(this::write));
    } else if (origin instanceof Origin.Known known) {
      json.with("kind", "known")
          .with("file", write(known.file().source()).with("structure", known.file().isStructure()))
          .with("selection", write(OptionTables.SELECTION, known.selection()));
    } else if (origin instanceof Origin.Generated generated) {
      json.with("kind", "generated")
          .with("generator", generated.generator())
          .with("points", generated.count());
    }
    if (origin instanceof Origin.Sampled sampled) {
      json.with(
          "sampling",
          write(OptionTables.SAMPLING, sampled).with("seed", sampled.sampling().seed()));
    }
    return json;
  }

  private Origin origin(Json json) {
    String kind = json.string("kind");
    if (kind.equals("measured")) {
      return new Origin.Measured(
          source(json.child("file")),
          OptionsJson.read(
              OptionTables.READING, ReadOptions.defaults(), json.child("reading").members()));
    }
    if (kind.equals("restrained")) {
      return new Origin.Restrained(
          json.all("files", this::source),
          OptionsJson.read(
              OptionTables.RESTRAINTS,
              RestraintOptions.defaults(),
              json.child("reading").members()),
          folding(json.child("folding")),
          json.optional("models").map(this::source),
          json.optional("reference").map(this::source));
    }
    Json sampling = json.child("sampling");
    Origin.Sampled points =
        kind.equals("known")
            ? Origin.Known.usual(
                pointFile(json.child("file")),
                OptionsJson.read(
                    OptionTables.SELECTION, Selection.DEFAULT, json.child("selection").members()),
                sampling.whole("seed"))
            : Origin.Generated.usual(
                json.constant("generator", Generator.class),
                json.integer("points"),
                sampling.whole("seed"));
    return OptionsJson.read(OptionTables.SAMPLING, points, sampling.members());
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
    return Source.of(file.string("name"), attachments.bytes(file.integer("content")));
  }
}
