package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.StopReason;
import org.menger.study.job.Picked;
import org.menger.study.project.ProjectFile;
import org.menger.study.scene.Scene;
import org.menger.text.TextFormat;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.Views;
import org.menger.ui.help.HelpView;
import org.menger.ui.model.Change;
import org.menger.ui.model.Example;
import org.menger.ui.table.CellTable;

/** Saving, stopping, bad files and tidiness. */
class EditorTest {
  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void aSavedProjectOpensWithItsEditsAndResults() {
    user.open(User.EXAMPLES.resolve("hall-ranges.csv"));
    assertFalse(user.editor().isDirty());
    user.tick("Set gross errors aside");
    user.solve();
    assertTrue(user.editor().isDirty());
    String verdict = user.verdict();
    assertTrue(user.editor().storage().saveTo(folder.resolve("hall.menger")));
    assertFalse(user.editor().isDirty());
    user.closeAll();
    user.open(folder.resolve("hall.menger"));
    assertEquals(verdict, user.verdict());
    assertTrue(user.field(Views.SETUP, Button.class, "Set gross errors aside").getSelection());
  }

  @Test
  void projectsOfTheFirstReleaseOpenWithTheirRuns() {
    for (String kind : List.of("generated", "known", "measured")) {
      Path file =
          User.EXAMPLES.resolveSibling(
              "bundles/org.menger.study/src_test/fixtures/format-1-" + kind + ".menger");
      user.open(file);
      assertEquals(
          ProjectFile.read(file).history().size(), user.table(Views.RUNS).model().rowCount());
      assertEquals(user.outcome().result().coordinates().labels(), user.scene().dots().labels());
      assertTrue(
          user.verdict()
              .contains(TextFormat.figure(user.outcome().result().fit().stress()) + "\nstress"),
          user.verdict());
      assertFalse(user.editor().isDirty());
    }
  }

  @Test
  void aTableReachesItsLastRow() {
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    CellTable pairs = user.table(Views.PAIRS);
    user.key(pairs, SWT.END);
    assertEquals(27_998, pairs.row());
    assertTrue(pairs.getClientArea().contains(5, pairs.bounds(27_998, 0).y));
    assertEquals(
        Picked.pair(Widgets.cell(pairs, 27_998, "From"), Widgets.cell(pairs, 27_998, "To")),
        user.document().selection());
  }

  @Test
  void pointsAreColouredByAColumnOfASecondTable() {
    user.open(User.EXAMPLES.resolve("latencies.csv"));
    user.solve();
    user.run(MenuCommand.LOAD_ATTRIBUTES, User.EXAMPLES.resolve("latency-hosts.csv"));
    Scene.Dots dots = user.scene().dots();
    for (int point = 0; point < 24; point++) {
      assertEquals(
          dots.labels().get(point).startsWith("eu"), dots.colours()[point] == dots.colours()[0]);
    }
    user.pick("colouring", "load (%)");
    assertEquals("load (%)", user.scene().legend().scales().get(0).title());
  }

  @Test
  void restraintsWithoutASequenceWaitForOneAndAFoldCanBeStopped() throws IOException {
    user.drop(
        Files.writeString(
            folder.resolve("one.tbl"),
            "assign (segid A and resid 1 and name CA) (segid A and resid 3 and name CA) 6 1 1\n"));
    assertTrue(user.verdict().startsWith("Error: No file has a sequence"), user.verdict());
    user.drop(User.EXAMPLES.resolve("1hpv.pdb"));
    assertTrue(Widgets.words(user.show(Views.SETUP)).contains("198 residues, 1 distance"));
    user.type(Views.SETUP, "Conformers to keep", "200");
    user.start(MenuCommand.SOLVE.id());
    user.await(
        () -> user.document().live().flatMap(live -> live.glimpse().conformers()).isPresent());
    user.run(MenuCommand.STOP.id());
    assertEquals("", user.document().failure());
    assertEquals(StopReason.CANCELLED, user.ensemble().folding().orElseThrow().stopReason());
  }

  @Test
  void aDamagedProjectGetsASentence() throws IOException {
    user.open(Files.writeString(folder.resolve("torn.menger"), "PK"));
    assertTrue(user.verdict().matches(".*torn.menger.*damaged.*"), user.verdict());
    assertFalse(MenuCommand.SOLVE.isEnabled(user.window()));
  }

  @Test
  void aMistypedNumberIsNamedAndChangesNothing() {
    user.open(User.EXAMPLES.resolve("latencies.csv"));
    user.type(Views.SETUP, "Dimension", "two");
    assertTrue(
        Widgets.words(user.show(Views.SETUP))
            .contains("The dimension must be a whole number, not \"two\""));
    assertFalse(user.editor().isDirty());
  }

  @Test
  void stopKeepsTheBestResultSoFar() {
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    user.choose(Views.SETUP, "Method", "embed");
    // Without refinement the loop runs for thousands of steps, and the first shape stops it.
    user.tick("Refine");
    user.document()
        .listen(
            user.canvas(),
            change -> {
              if (change == Change.LIVE
                  && user.document().live().flatMap(live -> live.glimpse().shape()).isPresent()) {
                MenuCommand.STOP.run(user.window());
              }
            });
    user.run(MenuCommand.SOLVE.id());
    assertEquals(StopReason.CANCELLED, user.outcome().result().stopReason());
    assertEquals(1516, user.outcome().result().coordinates().size());
  }

  @Test
  void closingAnEditorLeaksNoResource() {
    // The first tour fills the workbench's own caches of icons and fonts.
    tour();
    Display display = Display.getCurrent();
    display.setTracking(true);
    try {
      new Image(display, 1, 1).dispose();
      Image control = new Image(display, 1, 1);
      tour();
      DeviceData left = display.getDeviceData();
      List<String> origins =
          IntStream.range(0, left.objects.length)
              .filter(index -> left.objects[index] != control)
              .mapToObj(index -> Arrays.toString(left.errors[index].getStackTrace()))
              .filter(EditorTest::isOurs)
              .toList();
      assertTrue(List.of(left.objects).contains(control), "Tracking must see a live image.");
      control.dispose();
      assertEquals(List.of(), origins);
    } finally {
      display.setTracking(false);
    }
  }

  /**
   * The workbench keeps its own icons and fonts, whichever of our calls or event loops made it
   * draw.
   */
  private static boolean isOurs(String trace) {
    return Stream.of(trace.split(", "))
        .filter(frame -> !frame.matches(".*(org\\.eclipse\\.swt\\.|java\\.base).*"))
        .findFirst()
        .orElse("")
        .matches(".*org\\.menger(?!\\.ui\\.tests\\.User).*");
  }

  private void tour() {
    for (Example example : List.of(Example.SURVEY, Example.TRACK, Example.PROTEIN)) {
      user.open(example);
      for (Views view : user.views()) {
        user.show(view);
        user.run(MenuCommand.EXPORT_PICTURE, folder.resolve("chart.png"));
      }
      user.page().activate(user.editor());
      user.run(MenuCommand.EXPORT_PICTURE, folder.resolve("geometry.png"));
    }
    user.run(MenuCommand.START_PAGE.id());
    user.run(MenuCommand.HELP.id());
    user.page().hideView(user.page().findView(HelpView.ID));
    user.closeAll();
  }

  @Test
  void classicalScalingShowsTheSharesOfItsAxes() {
    user.open(Example.LATENCIES);
    user.choose(Views.SETUP, "Method", "cmds");
    user.type(Views.SETUP, "Dimension", "2");
    user.solve();
    String refined = user.scene().headline();
    assertTrue(refined.matches(".*classical scaling held [\\d.]+% and [\\d.]+%"), refined);
    user.tick("Refine");
    user.solve();
    String own = String.join("; ", user.scene().axes());
    assertTrue(own.matches("PCo1 \\([\\d.]+%\\); PCo2 \\([\\d.]+%\\)"), own);
  }
}
