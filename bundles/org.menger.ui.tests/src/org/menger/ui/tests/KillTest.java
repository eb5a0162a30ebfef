package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.study.job.OutputFiles;
import org.menger.study.project.ProjectFile;
import org.menger.study.site.FloorPlan;
import org.menger.study.source.Sources;
import org.menger.ui.Ids;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Document;

/** A second workbench is killed in the middle of its work, and a third starts in its workspace. */
class KillTest {
  private static final String FOLDER = "menger.killed";
  private static final String ROBUST = "Set gross errors aside";

  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void unsavedWorkOutlivesAKill() throws IOException {
    Process victim = start(Before.class);
    try {
      user.await(() -> Files.exists(folder.resolve("verdict")) || !victim.isAlive());
      assertTrue(victim.isAlive(), Files.readString(folder.resolve("log")));
    } finally {
      victim.destroyForcibly().onExit().join();
    }
    Process heir = start(After.class);
    try {
      user.await(() -> !heir.isAlive());
      assertTrue(
          heir.exitValue() == 0 && Files.exists(folder.resolve("saved.menger")),
          Files.readString(folder.resolve("log")));
    } finally {
      heir.destroyForcibly();
    }
  }

  /** Starts this workbench again, with folders of its own, to run the tests of one class. */
  private Process start(Class<?> tests) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of(System.getProperty("eclipse.commands").strip().split("\n")));
    Path configuration = Files.createDirectory(folder.resolve(tests.getSimpleName()));
    Path ours =
        Path.of(arguments.set(arguments.indexOf("-configuration") + 1, configuration.toString()));
    Files.copy(ours.resolve("config.ini"), configuration.resolve("config.ini"));
    arguments.set(arguments.indexOf("-data") + 1, folder.resolve("workspace").toString());
    Path plan = configuration.resolve("tests.properties");
    List<String> lines =
        new ArrayList<>(
            Files.readAllLines(
                Path.of(arguments.set(arguments.indexOf("-testproperties") + 1, plan.toString()))));
    lines.removeIf(line -> line.startsWith("__provider.tc."));
    lines.add("__provider.tc.0=" + tests.getName());
    lines.add("reportsdirectory=" + configuration.toString().replace('\\', '/'));
    Files.write(plan, lines);
    List<String> command =
        new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    Collections.addAll(
        command, "-D" + FOLDER + "=" + folder, "-jar", System.getProperty("java.class.path"));
    command.addAll(arguments);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private static Path shared(String name) {
    return Path.of(System.getProperty(FOLDER), name);
  }

  /** Works, says so once the last change has been copied, and waits to be killed. */
  static class Before {
    @RegisterExtension final User user = new User();

    @Test
    void works() throws IOException {
      user.drop(
          User.EXAMPLES.resolve("hall-ranges.csv"), User.EXAMPLES.resolve("hall-anchors.csv"));
      user.solve();
      user.tick(ROBUST);
      user.solve();
      Document document = user.document();
      FloorPlan plan =
          FloorPlan.around(Sources.held(User.EXAMPLES.resolve("forklift-plan.png")), List.of());
      document.edit(
          "Plan",
          document
              .annotations()
              .withPlan(
                  Optional.of(
                      new FloorPlan(
                          plan.image(), plan.width(), plan.height(), -1, 25, 0.04, true))));
      user.typeInto(user.table(Views.RUNS), 1, 1, "last");
      File unsaved =
          Platform.getStateLocation(Platform.getBundle(Ids.PLUGIN)).append("unsaved").toFile();
      user.await(
          () ->
              Stream.ofNullable(unsaved.listFiles())
                  .flatMap(Stream::of)
                  .map(File::toPath)
                  .filter(ProjectFile::isProject)
                  .anyMatch(
                      copy ->
                          ProjectFile.read(copy).runs().latest(run -> run.name().equals("last"))
                              == 2));
      user.settle();
      OutputFiles.write(shared("verdict"), user.verdict());
      user.await(() -> false);
    }
  }

  /** Finds the work on offer, without having opened anything. */
  static class After {
    @RegisterExtension final User user = new User();

    @Test
    void findsIt() throws IOException {
      assertTrue(Widgets.words(user.shell()).contains("has recovered it"));
      assertEquals(Files.readString(shared("verdict")), user.verdict());
      assertEquals(2, user.table(Views.RUNS).model().rowCount());
      assertEquals(0.04, user.document().annotations().plan().orElseThrow().pixel());
      assertTrue(
          user.editor().isDirty() && user.field(Views.SETUP, Button.class, ROBUST).getSelection());
      assertTrue(user.editor().storage().saveTo(shared("saved.menger")));
    }
  }
}
