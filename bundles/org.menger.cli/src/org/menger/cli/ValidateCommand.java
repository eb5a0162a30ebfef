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
import org.menger.nmr.RestraintOptions;
import org.menger.option.Option;
import org.menger.study.fold.FoldJob;
import org.menger.study.options.OptionTables;
import org.menger.study.source.Sources;

/** Anyone's ensemble, judged against its restraints. */
final class ValidateCommand extends Task {
  private final Given<Path> ensemble =
      syntax.argument("ENSEMBLE", Path.class, Syntax.Count.ONE, "The models, in PDB or mmCIF.");
  private final Given<Path> files =
      syntax.argument(
          "FILE",
          Path.class,
          Syntax.Count.ONE_OR_MORE,
          "Restraints in NEF, NMR-STAR, CYANA or X-PLOR.");
  private final Given<Path> components =
      syntax.repeatedFlag(
          "--component",
          "FILE",
          Path.class,
          "A residue or ligand, as the wwPDB's Chemical Component Dictionary defines it.");

  private final OutputFlags output = OutputFlags.ofEnsemble(syntax);

  /** The ensemble shows its own bonds, so those cannot be declared. */
  private final OptionFlags<RestraintOptions> reading =
      new OptionFlags<>(syntax, OptionTables.RESTRAINTS, option -> option.is(Option.Trait.COMMON));

  @Override
  public void run(Terminal terminal) throws IOException {
    List<Path> inputs =
        Stream.of(List.of(ensemble.required()), files.values(), components.values())
            .flatMap(List::stream)
            .toList();
    FoldJob job =
        FoldJob.of(Sources.of(inputs.subList(1, inputs.size())))
            .withModels(Sources.of(inputs).stream().findFirst());
    output.run(job.with(reading.applyTo(job.reading())), inputs, terminal);
  }
}
