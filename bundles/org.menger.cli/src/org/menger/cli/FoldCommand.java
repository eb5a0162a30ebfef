package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.menger.cli.flags.Given;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.flags.OutputFlags;
import org.menger.cli.flags.Syntax;
import org.menger.cli.terminal.Terminal;
import org.menger.core.InvalidInputException;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.RestraintOptions;
import org.menger.study.fold.FoldJob;
import org.menger.study.options.OptionTables;
import org.menger.study.project.ProjectFile;
import org.menger.study.source.Sources;

/** NMR restraints in, an ensemble out. */
final class FoldCommand extends Task {
  private final Given<Path> files =
      syntax.argument(
          "FILE",
          Path.class,
          Syntax.Count.ONE_OR_MORE,
          "Restraints, or shifts and NOESY peaks, in NEF or another format; contacts, a map or a distogram; or a .menger project.");
  private final Given<Path> sequence =
      syntax.flag(
          "--sequence",
          "FILE",
          Path.class,
          "FASTA, a CYANA .seq file, or a structure of which only the sequence is taken.");
  private final Given<Path> components =
      syntax.repeatedFlag(
          "--component",
          "FILE",
          Path.class,
          "A residue or ligand, as the wwPDB's Chemical Component Dictionary defines it.");

  private final Given<Path> secondary =
      syntax.flag(
          "--secondary",
          "FILE",
          Path.class,
          "For contacts or a map: the secondary structure, as a line of H, E and C.");

  private final OutputFlags output = OutputFlags.ofFold(syntax);

  private final OptionFlags<FoldOptions> folding = new OptionFlags<>(syntax, OptionTables.FOLDING);
  private final OptionFlags<RestraintOptions> reading =
      new OptionFlags<>(syntax, OptionTables.RESTRAINTS);

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> inputs =
        Stream.of(
                sequence.value().stream().toList(),
                files.values(),
                components.values(),
                secondary.value().map(FoldJob::secondary).stream().toList())
            .flatMap(List::stream)
            .toList();
    FoldJob job =
        ProjectFile.isProject(files.values().get(0))
            ? saved(inputs)
            : FoldJob.of(Sources.of(inputs));
    if (job.models().isPresent()) {
      terminal.warn(
          "The project is set to judge an ensemble, which is passed over: its restraints are folded anew.");
    }
    job =
        job.foldedAnew().with(folding.applyTo(job.folding())).with(reading.applyTo(job.reading()));
    output.run(job, inputs, terminal);
  }

  private static FoldJob saved(List<Path> inputs) {
    if (inputs.size() > 1) {
      throw new InvalidInputException("A project holds all its files, so give it alone.");
    }
    if (ProjectFile.read(inputs.get(0)).job() instanceof FoldJob job) {
      return job;
    }
    throw new InvalidInputException(inputs.get(0) + " holds no NMR restraints. Use menger solve.");
  }
}
