package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.cli.flags.EnsembleFlags;
import org.menger.cli.flags.Given;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.flags.Syntax;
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

/** NMR restraints in, an ensemble out. */
final class FoldCommand implements Task {
  private final Given<Path> files;
  private final Given<Path> sequence;
  private final EnsembleFlags output;
  private final OptionFlags<FoldOptions> folding;
  private final OptionFlags<RestraintOptions> reading;

  FoldCommand(Syntax syntax) {
    files =
        syntax.argument(
            "FILE",
            Path.class,
            Syntax.Count.ONE_OR_MORE,
            "Restraints in NEF, NMR-STAR, CYANA or X-PLOR, or a .menger project.");
    sequence =
        syntax.flag(
            "--sequence",
            "FILE",
            Path.class,
            "FASTA, a CYANA .seq file, or a structure of which only the sequence is taken.");
    output = new EnsembleFlags(syntax);
    folding = new OptionFlags<>(syntax, OptionTables.FOLDING);
    reading = new OptionFlags<>(syntax, OptionTables.RESTRAINTS);
  }

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> inputs = Stream.concat(sequence.value().stream(), files.values().stream()).toList();
    output.check(inputs);
    Optional<Origin.Restrained> saved =
        ProjectFile.isProject(files.values().get(0))
            ? Optional.of(project(inputs))
            : Optional.empty();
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
