package org.menger.host;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;

/**
 * Follows the steps in the file that the property "steps" names. Each line is a verb and its words,
 * and is tried until it succeeds, so no step depends on the machine's speed.
 */
public final class Robot implements IStartup {

  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 600));
  private static final int PAUSE_MILLISECONDS = 100;

  private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);

  @Override
  public void earlyStartup() {
    Display.getDefault().syncExec(Screen::maximize);
    new Thread(this::follow, "Robot").start();
  }

  private void follow() {
    try {
      for (String step : Files.readAllLines(Path.of(System.getProperty("steps")))) {
        if (!step.isBlank() && !step.startsWith("#")) {
          out.println("Doing: " + step);
          insist(step);
        }
      }
    } catch (IOException | InterruptedException | CoreException | RuntimeException failure) {
      out.println("Failed: " + failure);
      Display.getDefault().syncExec(() -> out.println(Screen.words()));
      Runtime.getRuntime().halt(1);
    }
  }

  private static void insist(String step) throws IOException, InterruptedException, CoreException {
    String[] parts = (step + " ").split(" ", 2);
    Instant end = Instant.now().plus(PATIENCE);
    while (!attempt(parts[0], parts[1].strip())) {
      if (Instant.now().isAfter(end)) {
        throw new IOException(step);
      }
      Thread.sleep(PAUSE_MILLISECONDS);
    }
  }

  private static boolean attempt(String verb, String words)
      throws IOException, InterruptedException, CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    switch (verb) {
      case "shell" -> {
        return shell(words);
      }
      case "import" -> {
        root.getProject(words).create(null);
        root.getProject(words).open(null);
      }
      case "rename" -> {
        String[] names = words.split(" ");
        IResource old = root.findMember(names[0]);
        old.move(old.getFullPath().removeLastSegments(1).append(names[1]), false, null);
      }
      case "delete" -> root.findMember(words).delete(false, null);
      case "refresh" -> root.refreshLocal(IResource.DEPTH_INFINITE, null);
      default -> {
        return Display.getDefault().syncCall(() -> Screen.attempt(verb, words));
      }
    }
    return true;
  }

  private static boolean shell(String command) throws IOException, InterruptedException {
    return new ProcessBuilder("sh", "-c", command).inheritIO().start().waitFor() == 0;
  }
}
