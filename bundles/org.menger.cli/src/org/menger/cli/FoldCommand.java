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
import org.menger.core.InvalidInputException;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.Folding;
import org.menger.nmr.Nmr;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.Restraints;
import org.menger.study.ensemble.EnsembleOutcome;
import org.menger.study.options.OptionTables;
import org.menger.study.project.ProjectFile;
import org.menger.study.source.Origin;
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
      description = "Restraints in NEF, NMR-STAR, CYANA or X-PLOR, or a .menger project.")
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
    output.check(inputs);
    Optional<Origin.Restrained> saved =
        ProjectFile.isProject(files.get(0)) ? Optional.of(project(inputs)) : Optional.empty();
    if (saved.flatMap(Origin.Restrained::models).isPresent()) {
      terminal.warn(
          "The project is set to judge an ensemble, which is passed over: its restraints are folded anew.");
    }
    FoldOptions options =
        folding.applyTo(saved.map(Origin.Restrained::folding).orElse(FoldOptions.defaults()));
    Restraints restraints =
        saved
            .map(own -> EnsembleOutcome.restraints(own.with(reading.applyTo(own.reading()))))
            .orElseGet(() -> Nmr.read(inputs, reading.applyTo(RestraintOptions.defaults())));
    Folding result;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      result = Nmr.fold(restraints, options, bar::folding);
    }
    output.finish(result.validation(), Optional.of(result), saved, terminal);
  }

  private static Origin.Restrained project(List<Path> inputs) {
    if (inputs.size() > 1) {
      throw new InvalidInputException("A project holds all its files, so give it alone.");
    }
    return ProjectFile.read(inputs.get(0))
        .setup()
        .restrained()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    inputs.get(0) + " holds no NMR restraints. Use menger solve."));
  }
}
