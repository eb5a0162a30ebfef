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
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.StopReason;
import org.menger.ui.editor.Opening;
import org.menger.ui.handlers.Commands;
import org.menger.ui.model.Example;
import org.menger.ui.model.Live;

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
    assertTrue(user.editor().saveTo(folder.resolve("hall.menger")));
    assertFalse(user.editor().isDirty());
    user.closeAll();
    user.open(folder.resolve("hall.menger"));
    assertEquals(verdict, user.verdict());
    assertTrue(user.field("setup", Button.class, "Set gross errors aside").getSelection());
  }

  @Test
  void aDamagedProjectGetsASentence() throws IOException {
    user.open(Files.writeString(folder.resolve("torn.menger"), "PK"));
    assertTrue(user.labels("verdict").matches(".*torn.menger.*damaged.*"), user.labels("verdict"));
    assertFalse(Commands.SOLVE.isEnabled(user.page()));
  }

  @Test
  void aMistypedNumberIsNamedAndChangesNothing() {
    user.open(User.EXAMPLES.resolve("latencies.csv"));
    user.type("setup", "Dimension", "two");
    assertTrue(user.labels("setup").contains("The dimension must be a whole number, not \"two\""));
    assertFalse(user.editor().isDirty());
  }

  @Test
  void stopKeepsTheBestResultSoFar() {
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    user.choose("setup", "Method", "embed");
    user.start(Commands.SOLVE.id());
    user.await(() -> user.document().live().flatMap(Live::shape).isPresent());
    user.start(Commands.STOP.id());
    user.settle();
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

  /** The workbench keeps its own icons and fonts, whichever of our calls made it draw. */
  private static boolean isOurs(String trace) {
    return Stream.of(trace.split(", "))
        .filter(frame -> !frame.matches(".*(org\\.eclipse\\.swt\\.|java\\.base).*"))
        .findFirst()
        .orElse("")
        .matches(".*(org\\.menger|swtchart).*");
  }

  private void tour() {
    for (Example example : List.of(Example.SURVEY, Example.HELIX)) {
      Opening.example(user.page().getWorkbenchWindow(), example);
      user.settle();
      Stream.of("points", "pairs", "runs", "convergence", "residuals", "spectrum", "sweep")
          .forEach(user::show);
      user.run(Commands.EXPORT_PICTURE, folder.resolve("chart.png"));
      user.page().activate(user.editor());
      user.run(Commands.EXPORT_PICTURE, folder.resolve("geometry.png"));
    }
    user.closeAll();
  }
}
