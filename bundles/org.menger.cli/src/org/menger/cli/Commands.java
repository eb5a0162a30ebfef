package org.menger.cli;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.menger.cli.flags.Syntax;
import org.menger.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The table of commands, and the parser that chooses among them. */
final class Commands {
  private static final String DESCRIPTION =
      "Turns incomplete, noisy distances into coordinates, and says how far to trust them.";

  private static final List<Command> ALL =
      List.of(
          new Command("solve", SolveCommand::new, "Finds coordinates from a file of distances."),
          new Command(
              "track", TrackCommand::new, "Gives the fixes of moving tags as their readings come."),
          new Command(
              "fold",
              FoldCommand::new,
              "Folds a molecule from NMR restraints, or a protein from contacts."),
          new Command(
              "validate",
              ValidateCommand::new,
              "Judges an ensemble against NMR restraints or contacts."),
          new Command(
              "reconstruct",
              ReconstructCommand::new,
              "Samples distances from a structure, rebuilds it from them alone, and compares."),
          new Command(
              "sample",
              SampleCommand::new,
              "Makes a list of noisy distances from a structure or from points."),
          new Command(
              "compare",
              CompareCommand::new,
              "Gives the RMSD of two structures or tables of positions. No scale is fitted."),
          new Command(
              "paper",
              PaperCommand::new,
              "Reruns Tables 1 to 5 of Qi and Yuan's paper, beside the published figures."),
          new Command(
              "benchmark",
              BenchmarkCommand::new,
              "Measures time, and error against the maximum-likelihood oracle."),
          new Command("workbench", WorkbenchCommand::new, "Opens the workbench."));

  private final Terminal terminal;
  private final CommandLine parser;
  private final Map<String, Task> tasks = new HashMap<>();

  private record Command(String name, Supplier<Task> declaration, String description) {}

  /** Declaring flags takes time, so if the first word names a command, no other is declared. */
  Commands(Terminal terminal, String firstWord) {
    this.terminal = terminal;
    String version =
        "Menger "
            + Objects.toString(
                Commands.class.getPackage().getImplementationVersion(), "(unpackaged)");
    parser = new CommandLine(new Syntax().finish(DESCRIPTION, version).name("menger"));
    List<Command> named = ALL.stream().filter(command -> command.name.equals(firstWord)).toList();
    for (Command command : named.isEmpty() ? ALL : named) {
      Task task = command.declaration.get();
      tasks.put(command.name, task);
      parser.addSubcommand(
          command.name, new CommandLine(task.syntax.finish(command.description, version)));
    }
    parser
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err());
  }

  CommandLine parser() {
    return parser;
  }

  /**
   * Does what the words ask. Files alone go to the workbench. If there is no command, it prints the
   * usage and returns false.
   */
  boolean run(String... words) throws IOException {
    boolean onlyFiles =
        words.length > 0
            && !tasks.containsKey(words[0])
            && Stream.of(words).allMatch(word -> new File(word).isFile());
    ParseResult parsed =
        parser.parseArgs(
            Stream.concat(Stream.ofNullable(onlyFiles ? "workbench" : null), Stream.of(words))
                .toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return true;
    }
    if (!parsed.hasSubcommand()) {
      parser.usage(terminal.err());
      return false;
    }
    tasks.get(parsed.subcommand().commandSpec().name()).run(terminal);
    return true;
  }
}
