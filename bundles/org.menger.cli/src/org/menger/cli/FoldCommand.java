package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.cli.flags.EnsembleFlags;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.terminal.ProgressBar;
import org.menger.cli.terminal.Terminal;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.Folding;
import org.menger.nmr.Nmr;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.Restraints;
import org.menger.study.options.OptionTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** NMR restraints in, an ensemble out. */
@Command(description = "Folds a molecule from NMR restraints.")
final class FoldCommand implements Task {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Restraints in NEF, NMR-STAR, CYANA or X-PLOR.")
  private List<Path> files = List.of();

  @Option(
      names = "--sequence",
      paramLabel = "FILE",
      description = "FASTA, a CYANA .seq file, or a structure of which only the sequence is taken.")
  private Optional<Path> sequence = Optional.empty();

  @Mixin private EnsembleFlags output = new EnsembleFlags();
  @Mixin private OptionFlags<FoldOptions> folding = new OptionFlags<>(OptionTables.FOLDING);
  @Mixin private OptionFlags<RestraintOptions> reading = new OptionFlags<>(OptionTables.RESTRAINTS);

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> inputs = Stream.concat(sequence.stream(), files.stream()).toList();
    FoldOptions options = folding.applyTo(FoldOptions.defaults());
    output.check(inputs);
    Restraints restraints = Nmr.read(inputs, reading.applyTo(RestraintOptions.defaults()));
    Folding result;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      result = Nmr.fold(restraints, options, bar::folding);
    }
    output.finish(result.validation(), Optional.of(result), terminal);
  }
}
