package org.menger.study.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.option.OptionTable;
import org.menger.pdb.Selection;
import org.menger.study.options.OptionTables;
import org.menger.study.options.OptionsJson;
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
        .with("options", write(setup.options()));
  }

  Setup read(Json json) {
    return new Setup(
        origin(json.child("origin")),
        json.optional("anchors").map(attachments::positions),
        json.optional("truth").map(attachments::positions),
        Set.copyOf(json.all("excluded", pair -> new PairName(pair.string("a"), pair.string("b")))),
        options(json.child("options")));
  }

  static Json write(Options options) {
    return write(OptionTables.SOLVER, options);
  }

  static Options options(Json json) {
    return OptionsJson.read(OptionTables.SOLVER, Options.defaults(), json.members());
  }

  private static <O> Json write(OptionTable<O> table, O holder) {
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
