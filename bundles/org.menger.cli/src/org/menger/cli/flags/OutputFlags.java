package org.menger.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.menger.cli.terminal.ProgressBar;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Options;
import org.menger.study.Outcome;
import org.menger.study.OutputFiles;
import org.menger.study.report.Export;
import org.menger.study.report.Summary;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;
import picocli.CommandLine.Option;

/** The flags that name a solve's files, and the steps from loaded data to written answer. */
public final class OutputFlags {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The coordinates: .csv, .geojson, .pdb, .cif or .xyz.")
  private Optional<Path> coordinates = Optional.empty();

  @Option(
      names = "--edm",
      paramLabel = "FILE",
      description = "The completed matrix of distances, not squared, as CSV.")
  private Optional<Path> matrix = Optional.empty();

  @Option(names = "--report", paramLabel = "FILE", description = "All figures, as JSON.")
  private Optional<Path> report = Optional.empty();

  @Option(names = "--plot", paramLabel = "FILE", description = "A picture, as SVG.")
  private Optional<Path> plot = Optional.empty();

  @Option(
      names = "--shepard",
      paramLabel = "FILE",
      description = "A Shepard diagram of the map's lengths against the given values, as SVG.")
  private Optional<Path> shepard = Optional.empty();

  /** Checks the outputs, solves, prints the verdict and writes the files. */
  public void solve(Dataset dataset, Options options, List<Path> inputs, Terminal terminal)
      throws IOException {
    Map<Export, Path> files = new EnumMap<>(Export.class);
    coordinates.ifPresent(file -> files.put(Export.COORDINATES, file));
    matrix.ifPresent(file -> files.put(Export.MATRIX, file));
    report.ifPresent(file -> files.put(Export.REPORT, file));
    plot.ifPresent(file -> files.put(Export.PLOT, file));
    shepard.ifPresent(file -> files.put(Export.SHEPARD, file));
    OutputFiles.requireDistinct(inputs, files.values());
    files.forEach((export, file) -> export.require(file, dataset, options.dimension().orElse(1)));
    terminal.say(dataset.notes());
    terminal.say(List.of(dataset.counts() + "."));
    Outcome outcome;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      outcome = Outcome.solve(dataset, options, bar);
    }
    terminal.say(Summary.of(outcome));
    terminal.say(outcome.result().notes());
    outcome.result().warnings().forEach(terminal::warn);
    for (Map.Entry<Export, Path> file : files.entrySet()) {
      file.getKey().write(outcome, file.getValue());
    }
    terminal.say(
        List.of(
            files.isEmpty()
                ? "Nothing was written; -o FILE saves the coordinates."
                : "Wrote "
                    + TextFormat.list(files.values().stream().map(Path::toString).toList())
                    + "."));
  }
}
