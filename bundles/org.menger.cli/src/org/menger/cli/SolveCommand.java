package org.menger.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.menger.cli.flags.EditFlags;
import org.menger.cli.flags.Given;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.flags.OutputFlags;
import org.menger.cli.flags.Syntax;
import org.menger.cli.terminal.Terminal;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.option.Option;
import org.menger.study.options.OptionTables;
import org.menger.study.project.ProjectFile;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Origin;
import org.menger.study.source.Sources;

/** Distances in, coordinates out. */
final class SolveCommand extends Task {
  private final Given<Path> file =
      syntax.argument(
          "FILE",
          Path.class,
          Syntax.Count.ONE,
          "A pair list, a matrix, a log or a .menger project; - for standard input.");
  private final Given<Path> further =
      syntax.argument("MORE", Path.class, Syntax.Count.ANY, "Further files of the same log.");
  private final OutputFlags output = OutputFlags.ofSolve(syntax);
  private final OptionFlags<Options> solving = new OptionFlags<>(syntax, OptionTables.SOLVER);
  private final EditFlags edits = new EditFlags(syntax);
  private final OptionFlags<ReadOptions> reading = new OptionFlags<>(syntax, OptionTables.READING);

  @Override
  public void run(Terminal terminal) throws IOException {
    Path path = file.required();
    ReadOptions forMain = reading.applyTo(ReadOptions.defaults());
    ReadOptions forAll =
        reading.applyTo(ReadOptions.defaults(), option -> option.is(Option.Trait.EVERY_FILE));
    boolean project = ProjectFile.isProject(path);
    if (project && !forMain.equals(forAll)) {
      throw new InvalidInputException(
          path
              + ": A project records how its data is read. Leave out the flags for reading, or change that in the workbench.");
    }
    if (project && !further.values().isEmpty()) {
      throw new InvalidInputException(
          path + ": A project holds all of its data, so give no further files.");
    }
    SolveJob setup =
        project
            ? saved(path)
            : SolveJob.of(
                (path.toString().equals("-")
                        ? Origin.Measured.of("standard input", terminal.in(), forMain)
                        : Origin.Measured.of(path, forMain))
                    .continuedIn(further.values()),
                Options.defaults());
    try {
      output.run(
          edits.load(setup.with(solving.applyTo(setup.options())), forAll),
          Stream.of(List.of(path), further.values(), edits.files()).flatMap(List::stream).toList(),
          terminal);
    } catch (InvalidInputException refusal) {
      throw project ? refusal : Sources.pointingToFold(refusal, path);
    }
  }

  private static SolveJob saved(Path project) {
    if (ProjectFile.read(project).job() instanceof SolveJob job) {
      return job;
    }
    throw new InvalidInputException(
        project + " holds NMR restraints, not distances. Use menger fold.");
  }
}
