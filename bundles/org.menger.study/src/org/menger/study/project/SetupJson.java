package org.menger.study.project;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.menger.core.Frame;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.internal.sampling.Sampling;
import org.menger.core.internal.text.TextFormat;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Selection;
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
        json.optional("anchors").map(attachments::coordinates),
        json.optional("truth").map(attachments::coordinates),
        Set.copyOf(json.all("excluded", pair -> new PairName(pair.string("a"), pair.string("b")))),
        options(json.child("options")));
  }

  static Json write(Options options) {
    StringWriter text = new StringWriter();
    try {
      OptionsJson.write(options, new JsonWriter(text));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return Json.parse(text.toString());
  }

  /** The number of threads belongs to the machine, and is not restored. */
  static Options options(Json json) {
    Options options =
        Options.defaults()
            .withMethod(json.constant("method", Method.class))
            .withRefine(json.flag("refine"))
            .withNoise(json.constant("noise", NoiseModel.class))
            .withRobust(json.flag("robust"))
            .withUncertainty(json.flag("uncertainty"))
            .withSeed(json.whole("seed"));
    options =
        json.optionalNumber("dim").isPresent()
            ? options.withDimension(json.integer("dim"))
            : options;
    options =
        json.optionalNumber("radioRange").isPresent()
            ? options.withRadioRange(json.number("radioRange"))
            : options;
    options =
        json.optionalNumber("timeLimit").isPresent()
            ? options.withTimeLimit(Duration.ofNanos(Math.round(1e9 * json.number("timeLimit"))))
            : options;
    return json.strings("frame").isEmpty()
        ? options
        : options.withFrame(new Frame(json.strings("frame")));
  }

  private Json write(Origin origin) {
    Json json = Json.object();
    if (origin instanceof Origin.Measured measured) {
      json.with("kind", "measured")
          .with("file", write(measured.source()))
          .with("reading", write(measured.reading()));
    } else if (origin instanceof Origin.Known known) {
      json.with("kind", "known")
          .with("file", write(known.file().source()).with("structure", known.file().isStructure()))
          .with("selection", write(known.selection()));
    } else if (origin instanceof Origin.Generated generated) {
      json.with("kind", "generated")
          .with("generator", generated.generator())
          .with("points", generated.count());
    }
    if (origin instanceof Origin.Sampled sampled) {
      Sampling sampling = sampled.sampling();
      json.with(
          "sampling",
          Json.object()
              .with("radius", sampling.radius().orElse(Double.NaN))
              .with("fraction", sampling.fraction())
              .with("noiseFactor", sampling.noiseFactor())
              .with("seed", sampling.seed()));
    }
    return json;
  }

  private Origin origin(Json json) {
    return switch (json.string("kind")) {
      case "measured" ->
          new Origin.Measured(source(json.child("file")), reading(json.child("reading")));
      case "known" ->
          new Origin.Known(
              pointFiles.computeIfAbsent(
                  json.child("file"),
                  file ->
                      new PointFile(source(file), file.flag("structure"), ReadOptions.defaults())),
              selection(json.child("selection")),
              sampling(json.child("sampling")));
      default ->
          new Origin.Generated(
              json.constant("generator", Generator.class),
              json.integer("points"),
              sampling(json.child("sampling")));
    };
  }

  private Json write(Source source) {
    return Json.object()
        .with("name", source.name())
        .with("content", attachments.add(source.bytes()));
  }

  private Source source(Json json) {
    return sources.computeIfAbsent(
        json, file -> Source.of(file.string("name"), attachments.bytes(file.integer("content"))));
  }

  private static Sampling sampling(Json json) {
    return new Sampling(
        json.optionalNumber("radius"),
        json.number("fraction"),
        json.number("noiseFactor"),
        json.whole("seed"));
  }

  private static Json write(Selection selection) {
    return Json.object()
        .with("model", selection.model())
        .with("chains", selection.chains())
        .with("atoms", selection.atoms())
        .with("hydrogens", selection.hydrogens())
        .with("hetero", selection.hetero());
  }

  private static Selection selection(Json json) {
    return new Selection(
        json.integer("model"),
        json.strings("chains"),
        json.constant("atoms", Selection.Atoms.class),
        json.flag("hydrogens"),
        json.flag("hetero"));
  }

  private static Json write(ReadOptions reading) {
    return Json.object()
        .with("layout", reading.layout())
        .with("delimiter", reading.delimiter())
        .with("decimal", reading.decimal())
        .with("zeros", reading.zeros())
        .with("header", reading.header())
        .with("encoding", reading.encoding().map(Charset::name).orElse(null))
        .with("column", reading.distanceColumn().orElse(null))
        .with("columns", reading.columns().stream().map(TextFormat::name).toList())
        .with("sheet", reading.sheet().orElse(null))
        .with("skip", reading.skippedLines())
        .with("squared", reading.squared());
  }

  private static ReadOptions reading(Json json) {
    ReadOptions reading =
        ReadOptions.defaults()
            .withLayout(json.constant("layout", Layout.class))
            .withDelimiter(json.constant("delimiter", ReadOptions.Delimiter.class))
            .withDecimal(json.constant("decimal", ReadOptions.Decimal.class))
            .withZeros(json.constant("zeros", ReadOptions.Zeros.class))
            .withHeader(json.constant("header", ReadOptions.Header.class))
            .withColumns(
                json.strings("columns").stream()
                    .map(name -> TextFormat.constant(Column.class, name))
                    .toList())
            .withSkippedLines(json.integer("skip"))
            .withSquared(json.flag("squared"));
    reading =
        json.optionalString("encoding")
            .map(Charset::forName)
            .map(reading::withEncoding)
            .orElse(reading);
    reading = json.optionalString("column").map(reading::withDistanceColumn).orElse(reading);
    return json.optionalString("sheet").map(reading::withSheet).orElse(reading);
  }
}
