package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.cli.flags.SamplingFlags;
import org.menger.cli.terminal.Terminal;
import org.menger.io.Tables;
import org.menger.study.OutputFiles;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Known points in, distances out. */
@Command(description = "Makes a list of noisy distances from a structure or from points.")
final class SampleCommand implements Task {
  @Mixin private SamplingFlags sampling = new SamplingFlags();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the choice of pairs and the noise. Default: 0.")
  private long seed;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The pair list, as CSV.")
  private Path output = Path.of("");

  @Option(
      names = "--truth-output",
      paramLabel = "FILE",
      description = "The true positions, as CSV.")
  private Optional<Path> truthOutput = Optional.empty();

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> outputs = Stream.concat(Stream.of(output), truthOutput.stream()).toList();
    OutputFiles.requireUsable(sampling.file().stream().toList(), outputs);

    Dataset dataset = sampling.origin(seed).load();
    Tables.writeDistances(dataset.problem(), output);
    if (truthOutput.isPresent()) {
      Tables.writePositions(dataset.truth().orElseThrow(), truthOutput.get());
    }
    terminal.say(dataset.notes());
    terminal.say(
        List.of(
            dataset.counts() + ".",
            "Wrote " + TextFormat.list(outputs.stream().map(Path::toString).toList()) + "."));
  }
}
