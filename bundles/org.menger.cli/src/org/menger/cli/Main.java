package org.menger.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.menger.cli.terminal.Terminal;
import org.menger.core.InvalidInputException;
import org.menger.study.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of the command line. */
@Command(
    name = "menger",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    versionProvider = Main.Version.class,
    description =
        "Turns incomplete, noisy distances into coordinates, and says how far to trust them.")
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  /**
   * Runs a command. The exit status is 0 for an answer, 2 for bad input and 1 for anything else.
   */
  public static void main(String[] arguments) {
    // No flag has these types, whose converters picocli would load at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Terminal terminal = Terminal.system();
    Thread notice =
        new Thread(
            () -> terminal.error("Interrupted. Files that were not yet written are unchanged."));
    Runtime.getRuntime().addShutdownHook(notice);
    int status = run(terminal, arguments);
    Runtime.getRuntime().removeShutdownHook(notice);
    System.exit(status);
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      CommandLine line = parser(terminal, arguments.length > 0 ? arguments[0] : "");
      ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(terminal.err());
        return BAD_INPUT;
      }
      ((Task) parsed.subcommand().commandSpec().userObject()).run(terminal);
      return 0;
    } catch (ParameterException refusal) {
      terminal.error(refusal.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(refusal, terminal.err());
      terminal
          .err()
          .println("See " + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
      return BAD_INPUT;
    } catch (InvalidInputException refusal) {
      terminal.error(refusal.getMessage());
      return BAD_INPUT;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
      terminal.error(Failures.sentence(failure));
      if (System.getenv("MENGER_TRACE") != null) {
        failure.printStackTrace(terminal.err());
      }
      return FAILED;
    } finally {
      terminal.flush();
    }
  }

  /** Reading a command's annotations takes time, so only the command that is named is read. */
  static CommandLine parser(Terminal terminal, String named) {
    Map<String, Supplier<Task>> tasks = new LinkedHashMap<>();
    tasks.put("solve", SolveCommand::new);
    tasks.put("fold", FoldCommand::new);
    tasks.put("validate", ValidateCommand::new);
    tasks.put("reconstruct", ReconstructCommand::new);
    tasks.put("sample", SampleCommand::new);
    tasks.put("compare", CompareCommand::new);
    tasks.put("paper", PaperCommand::new);
    tasks.put("benchmark", BenchmarkCommand::new);
    tasks.put("workbench", WorkbenchCommand::new);
    CommandLine line = new CommandLine(new Main());
    tasks.forEach(
        (name, task) -> {
          if (name.equals(named) || !tasks.containsKey(named)) {
            line.addSubcommand(name, task.get());
          }
        });
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err());
  }

  /** Gives the version that the jar's manifest states. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Menger "
            + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
