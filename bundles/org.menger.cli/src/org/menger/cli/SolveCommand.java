package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.menger.cli.flags.EditFlags;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.flags.OutputFlags;
import org.menger.cli.terminal.Terminal;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.option.Option;
import org.menger.study.options.OptionTables;
import org.menger.study.project.ProjectFile;
import org.menger.study.source.Origin;
import org.menger.study.source.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Distances in, coordinates out. */
@Command(description = "Finds coordinates from a file of distances.")
final class SolveCommand implements Task {
  @Parameters(
      paramLabel = "FILE",
      description = "A pair list, a matrix or a .menger project; - for standard input.")
  private Path file = Path.of("-");

  @Mixin private OutputFlags output = new OutputFlags();
  @Mixin private OptionFlags<Options> solving = new OptionFlags<>(OptionTables.SOLVER);
  @Mixin private EditFlags edits = new EditFlags();
  @Mixin private OptionFlags<ReadOptions> reading = new OptionFlags<>(OptionTables.READING);

  @Override
  public void run(Terminal terminal) throws IOException {
    ReadOptions forMain = reading.applyTo(ReadOptions.defaults());
    ReadOptions forAll =
        reading.applyTo(ReadOptions.defaults(), option -> option.is(Option.Trait.EVERY_FILE));
    boolean project = ProjectFile.isProject(file);
    if (project && !forMain.equals(forAll)) {
      throw new InvalidInputException(
          file
              + ": A project records how its data is read. Leave out the flags for reading, or change that in the workbench.");
    }
    Setup setup =
        project
            ? ProjectFile.read(file).setup()
            : Setup.of(
                file.toString().equals("-")
                    ? Origin.Measured.of("standard input", terminal.in(), forMain)
                    : Origin.Measured.of(file, forMain),
                Options.defaults());
    Options options = solving.applyTo(setup.options());
    output.solve(
        edits.load(setup.with(options), forAll),
        options,
        Stream.concat(Stream.of(file), edits.files().stream()).toList(),
        terminal);
  }
}
