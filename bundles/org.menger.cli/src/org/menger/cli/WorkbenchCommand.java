package org.menger.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.menger.cli.flags.Given;
import org.menger.cli.flags.Syntax;
import org.menger.cli.terminal.Terminal;

/** Starts the workbench in a Java of its own, since it runs on Equinox and the commands do not. */
final class WorkbenchCommand extends Task {
  /** The exit statuses by which Eclipse asks to be started again. */
  private static final Set<Integer> RESTART = Set.of(23, 24);

  private final Given<Path> files =
      syntax.argument(
          "FILE", Path.class, Syntax.Count.ANY, "Structures, distances or projects to open.");

  @Override
  public void run(Terminal terminal) throws IOException {
    String system = System.getProperty("os.name");
    if (system.equals("Linux")
        && System.getenv("DISPLAY") == null
        && System.getenv("WAYLAND_DISPLAY") == null) {
      throw new IOException(
          "The workbench needs a display, but DISPLAY is not set. The other commands need none.");
    }
    // Windows's installer has a launcher for it, since java.exe loses letters outside the code
    // page.
    String own = System.getProperty("menger.workbench");
    List<String> words = own == null ? java(system) : new ArrayList<>(List.of(own));
    files.values().forEach(file -> words.add(file.toAbsolutePath().toString()));
    int status;
    do {
      Process workbench = new ProcessBuilder(words).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
      status = workbench.onExit().join().exitValue();
    } while (RESTART.contains(status));
    if (status != 0) {
      throw new IOException(
          "The workbench ended with status "
              + status
              + ". It needs GTK 3 on Linux; its log is in .menger/workspace/.metadata in your home"
              + " folder.");
    }
  }

  private static List<String> java(String system) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.add("-Xmx" + Runtime.getRuntime().maxMemory() / (1 << 20) + "m");
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-D") || option.startsWith("--"))
        // Plug-ins may add readers to the workbench.
        .filter(option -> !option.startsWith("-Dmenger.ownReadersOnly"))
        .forEach(words::add);
    if (system.startsWith("Mac")) {
      words.add("-XstartOnFirstThread");
    }
    words.addAll(List.of("-jar", launcher().toString()));
    return words;
  }

  /** Equinox's launcher lies beside this bundle. */
  private static Path launcher() throws IOException {
    Path own =
        Path.of(
            URI.create(
                WorkbenchCommand.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString()));
    try (Stream<Path> bundles = Files.list(own.resolveSibling(""))) {
      return bundles
          .filter(
              bundle ->
                  String.valueOf(bundle.getFileName()).startsWith("org.eclipse.equinox.launcher_"))
          .findFirst()
          .orElseThrow(() -> new IOException("This copy of Menger has no workbench."));
    }
  }
}
