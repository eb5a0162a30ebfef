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
import org.menger.study.solve.SolveJob;

/** Sample, solve, choose the hand and compare. The solver sees neither the truth nor the noise. */
final class ReconstructCommand extends Task {
  private final SamplingFlags sampling = new SamplingFlags(syntax);
  private final OutputFlags output = OutputFlags.ofSolve(syntax);
  private final OptionFlags<Options> solving = new OptionFlags<>(syntax, OptionTables.SOLVER);
  private final EditFlags edits = new EditFlags(syntax);

  @Override
  public void run(Terminal terminal) throws IOException {
    Options options = solving.applyTo(Options.defaults());
    SolveJob setup = SolveJob.of(sampling.origin(options.seed()), options);
    output.run(
        edits.load(setup, ReadOptions.defaults()),
        Stream.concat(sampling.file().stream(), edits.files().stream()).toList(),
        terminal);
  }
}
