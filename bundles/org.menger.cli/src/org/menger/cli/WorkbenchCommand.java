package org.menger.cli;

import java.util.ArrayList;
import java.util.List;
import org.menger.core.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the workbench in the help. The launcher starts it itself, since it needs Equinox. */
@Command(description = "Opens the workbench.")
final class WorkbenchCommand implements Task {
  @Parameters(paramLabel = "FILE", description = "Structures, distances or projects to open.")
  private List<String> files = new ArrayList<>();

  @Override
  public void run(Terminal terminal) {
    throw new InvalidInputException(
        "The workbench is started by the launcher: menger workbench " + String.join(" ", files));
  }
}
