package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.menger.cli.flags.Given;
import org.menger.cli.flags.SamplingFlags;
import org.menger.cli.terminal.Terminal;
import org.menger.io.Tables;
import org.menger.study.job.OutputFiles;
import org.menger.study.options.Wording;
import org.menger.study.source.Dataset;

/** Known points in, distances out. */
final class SampleCommand extends Task {
  private final SamplingFlags sampling = new SamplingFlags(syntax);
  private final Given<Long> seed =
      syntax.flag(
          "--seed", "N", Long.class, "Fixes the choice of pairs and the noise. Default: 0.");
  private final Given<Path> output =
      syntax.requiredFlag("-o, --output", "FILE", Path.class, "The pair list, as CSV.");
  private final Given<Path> truthOutput =
      syntax.flag("--truth-output", "FILE", Path.class, "The true positions, as CSV.");

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> outputs =
        Stream.concat(Stream.of(output.required()), truthOutput.value().stream()).toList();
    OutputFiles.requireUsable(sampling.file().stream().toList(), outputs);

    Dataset dataset = sampling.origin(seed.value().orElse(0L)).load();
    Tables.writeDistances(dataset.problem(), output.required());
    if (truthOutput.value().isPresent()) {
      Tables.writePositions(dataset.truth().orElseThrow(), truthOutput.value().orElseThrow());
    }
    Wording.FLAGS.all(dataset.notes()).forEach(terminal::say);
    terminal.say(dataset.counts() + ".");
    terminal.wrote(outputs);
  }
}
