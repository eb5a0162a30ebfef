package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.cli.flags.EnsembleFlags;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.terminal.Terminal;
import org.menger.nmr.Nmr;
import org.menger.nmr.RestraintOptions;
import org.menger.option.Option;
import org.menger.study.options.OptionTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Anyone's ensemble, judged against its restraints. */
@Command(description = "Judges an ensemble against NMR restraints.")
final class ValidateCommand implements Task {
  @Parameters(index = "0", paramLabel = "ENSEMBLE", description = "The models, in PDB or mmCIF.")
  private Path ensemble = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Restraints in NEF, NMR-STAR, CYANA or X-PLOR.")
  private List<Path> files = List.of();

  @Mixin private EnsembleFlags output = new EnsembleFlags();

  /** The ensemble shows its own bonds, so those cannot be declared. */
  @Mixin
  private OptionFlags<RestraintOptions> reading =
      new OptionFlags<>(OptionTables.RESTRAINTS, option -> option.is(Option.Trait.COMMON));

  @Override
  public void run(Terminal terminal) throws IOException {
    output.check(Stream.concat(Stream.of(ensemble), files.stream()).toList());
    output.finish(
        Nmr.validate(ensemble, files, reading.applyTo(RestraintOptions.defaults())),
        Optional.empty(),
        Optional.empty(),
        terminal);
  }
}
