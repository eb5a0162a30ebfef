package org.menger.study.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.internal.runtime.Memory;
import org.menger.io.internal.file.AtomicFile;
import org.menger.io.internal.file.Source;
import org.menger.study.json.Json;
import org.menger.study.site.Annotations;
import org.menger.study.solve.Sweep;

/**
 * Reads and writes projects. The archive's first entry is project.json, which has the format's
 * version; input files and large arrays follow as numbered entries.
 */
public final class ProjectFile {
  /** The extension of project files. */
  public static final String EXTENSION = ".menger";

  private static final int FORMAT_VERSION = 4;
  private static final String INDEX = "project.json";

  private ProjectFile() {}

  /** Returns whether a file's name is that of a project. */
  public static boolean isProject(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /** Replaces a file whole or not at all. */
  public static void write(Project project, Path file) throws IOException {
    Attachments attachments = new Attachments();
    SetupJson setups = new SetupJson(attachments, FORMAT_VERSION);
    RunJson runs = new RunJson(attachments, setups);
    Json index =
        Json.object()
            .with("formatVersion", FORMAT_VERSION)
            .with("setup", setups.write(project.job()))
            .with("annotations", setups.write(project.annotations()))
            .with("runs", write(project.runs(), runs::write))
            .with("sweeps", write(project.sweeps(), Json::of));
    AtomicFile.writeBytes(
        file,
        out -> {
          ZipOutputStream archive = new ZipOutputStream(out);
          archive.setLevel(Deflater.BEST_SPEED);
          archive.putNextEntry(new ZipEntry(INDEX));
          archive.write(index.text().getBytes(StandardCharsets.UTF_8));
          attachments.writeTo(archive);
          archive.finish();
        });
  }

  private static <T> List<Json> write(Ledger<T> ledger, Function<T, Json> writer) {
    return ledger.entries().stream()
        .map(
            entry ->
                writer
                    .apply(entry.value())
                    .with("number", entry.number())
                    .with("name", entry.name())
                    .with("kept", entry.kept()))
        .toList();
  }

  /** Reads a file, or says why it cannot be. */
  public static Project read(Path file) {
    Source source = Source.of(file);
    try (InputStream stream = source.open()) {
      return read(source, new ZipInputStream(stream));
    } catch (IOException failure) {
      throw source.error(failure);
    }
  }

  private static Project read(Source source, ZipInputStream archive) throws IOException {
    ZipEntry first = whole(source, archive::getNextEntry);
    if (first == null || !first.getName().equals(INDEX)) {
      throw source.error("This is not a Menger project, or its beginning is damaged.");
    }
    byte[] text = Attachments.readEntry(source, archive, Memory.HEAP / 20);
    Json index = whole(source, () -> Json.parse(new String(text, StandardCharsets.UTF_8)));
    int version = whole(source, () -> index.integer("formatVersion"));
    if (version > FORMAT_VERSION) {
      throw source.error(
          "A newer Menger saved this project, in format "
              + version
              + "; this one reads up to format "
              + FORMAT_VERSION
              + ". Update Menger to open it.");
    }
    Attachments attachments = Attachments.readFrom(source, archive);
    SetupJson setups = new SetupJson(attachments, version);
    RunJson runs = new RunJson(attachments, setups);
    return whole(source, () -> project(index, setups, runs));
  }

  private static Project project(Json index, SetupJson setups, RunJson runs) {
    Annotations annotations =
        index.optional("annotations").map(setups::annotations).orElse(Annotations.NONE);
    // Format 3 has a list of its own for ensembles, and at most one sweep.
    List<Json> outcomes = new ArrayList<>(index.objects("runs"));
    outcomes.addAll(index.allOrNone("folds", fold -> fold));
    List<Json> sweeps = new ArrayList<>(index.allOrNone("sweeps", sweep -> sweep));
    index.optional("sweep").ifPresent(sweeps::add);
    return new Project(
        setups.read(index.child("setup")),
        annotations,
        ledger(outcomes, runs::read),
        ledger(sweeps, ProjectFile::readSweep));
  }

  /** Up to format 3, entries have neither names nor marks, and are numbered by their places. */
  private static <T> Ledger<T> ledger(List<Json> saved, Function<Json, T> reader) {
    List<Ledger.Entry<T>> entries = new ArrayList<>();
    for (Json json : saved) {
      T value = reader.apply(json);
      entries.add(
          json.has("kept")
              ? new Ledger.Entry<>(
                  json.integer("number"), value, json.string("name"), json.flag("kept"))
              : new Ledger.Entry<>(entries.size() + 1, value, "", false));
    }
    return new Ledger<>(entries, 0);
  }

  /** Reads a part of a project. */
  interface Reader<T> {
    T read() throws IOException;
  }

  /** Whatever is missing or of the wrong kind shows as some unchecked exception. */
  static <T> T whole(Source source, Reader<T> reader) throws IOException {
    try {
      return reader.read();
    } catch (RuntimeException failure) {
      throw new InvalidInputException(
          source.name() + " cannot be read: it is damaged or cut short.", failure);
    }
  }

  private static Sweep readSweep(Json json) {
    return new Sweep(
        json.constant("variable", Sweep.Variable.class),
        json.has("setup") ? json.string("setup") : "",
        json.has("unit") ? json.string("unit") : "",
        json.all("samples", ProjectFile::sample),
        !json.has("finished") || json.flag("finished"));
  }

  private static Sweep.Sample sample(Json json) {
    return new Sweep.Sample(
        json.number("value"),
        json.constant("method", Method.class),
        json.number("rmsd"),
        json.number("stress"),
        json.number("seconds"),
        json.has("tmScore") ? json.number("tmScore") : Double.NaN);
  }
}
