package org.menger.cli;

import java.io.IOException;
import org.menger.cli.terminal.Terminal;
import org.menger.core.InvalidInputException;
import org.menger.study.job.Failures;
import org.menger.study.options.Wording;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The entry point of the command line. */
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
    // PNG is drawn with Java 2D, which would otherwise look for a display.
    System.setProperty("java.awt.headless", "true");
    Terminal terminal = Terminal.system();
    Thread notice =
        new Thread(
            () -> terminal.error("Interrupted. Files that were not yet written are unchanged."));
    Runtime.getRuntime().addShutdownHook(notice);
    int status = run(terminal, arguments);
    if (withdraw(notice)) {
      System.exit(status);
    }
  }

  /** Takes back what was to be done on an interruption, and returns false if one is under way. */
  static boolean withdraw(Thread hook) {
    try {
      return Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      Commands commands = new Commands(terminal, arguments.length > 0 ? arguments[0] : "");
      return commands.run(arguments) ? 0 : BAD_INPUT;
    } catch (ParameterException refusal) {
      terminal.error(refusal.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(refusal, terminal.err());
      terminal
          .err()
          .println("See " + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
      return BAD_INPUT;
    } catch (InvalidInputException refusal) {
      terminal.error(Wording.FLAGS.of(refusal));
      return BAD_INPUT;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
      terminal.error(Failures.sentence(failure, Wording.FLAGS));
      if (System.getenv("MENGER_TRACE") != null) {
        failure.printStackTrace(terminal.err());
      }
      return FAILED;
    } finally {
      terminal.flush();
    }
  }
}
