package org.menger.cli;

import java.io.IOException;
import java.util.stream.Stream;
import org.menger.cli.flags.EditFlags;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.flags.OutputFlags;
import org.menger.cli.flags.SamplingFlags;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.study.options.OptionTables;
import org.menger.study.source.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Sample, solve, choose the hand and compare. The solver sees neither the truth nor the noise. */
@Command(
    description = "Samples distances from a structure, rebuilds it from them alone, and compares.")
final class ReconstructCommand implements Task {
  @Mixin private SamplingFlags sampling = new SamplingFlags();
  @Mixin private OutputFlags output = new OutputFlags();
  @Mixin private OptionFlags<Options> solving = new OptionFlags<>(OptionTables.SOLVER);
  @Mixin private EditFlags edits = new EditFlags();

  @Override
  public void run(Terminal terminal) throws IOException {
    Options options = solving.applyTo(Options.defaults());
    Setup setup = Setup.of(sampling.origin(options.seed()), options);
    output.solve(
        edits.load(setup, ReadOptions.defaults()),
        options,
        Stream.concat(sampling.file().stream(), edits.files().stream()).toList(),
        terminal);
  }
}
