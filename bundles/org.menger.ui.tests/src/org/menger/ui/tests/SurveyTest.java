package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.Coordinates;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.study.job.Picked;
import org.menger.text.TextFormat;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.PartServices;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Document;
import org.menger.ui.model.Example;
import org.menger.ui.table.CellTable;

/** Mending a survey, and comparing the engines. */
class SurveyTest {
  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void aLogIsTrackedAmongAnchorsThatArePartlyKnown() throws IOException {
    user.open(
        Files.writeString(
            folder.resolve("log.csv"),
            "time,tag,anchor,range_mm\n0,T,A,5000\n0,T,B,5000\n0,T,C,5000\n0,T,D,4000\n1,T,A,10000\n1,T,B,8000\n1,T,C,6000\n1,T,D,3000\n"));
    user.run(
        MenuCommand.LOAD_ANCHORS,
        Files.writeString(
            folder.resolve("anchors.csv"),
            "id,x (m),y (m),sigma\nA,0,0,\nB,6,0,\nC,0,8,\nD,3,8,0.5\n"));
    user.type(Views.SETUP, "Time column", "time");
    assertTrue(
        Widgets.words(user.show(Views.SETUP))
            .contains("4 anchors in 2 dimensions, in m, 1 with a sigma"));
    user.solve();
    assertArrayEquals(
        new double[] {6, 8}, user.outcome().result().coordinates().position("T@1"), 1e-4);
    assertEquals("x (m)", user.table(Views.POINTS).model().headings().get(1).title());
  }

  @Test
  void aWildRangeIsFoundSwitchedOffAndRestored() throws IOException {
    user.open(User.EXAMPLES.resolve("hall-ranges.csv"));
    assertTrue(Widgets.words(user.show(Views.SETUP)).contains("Read as a pair list"));
    user.type(Views.SETUP, "Distance", "nowhere");
    assertTrue(user.verdict().startsWith("Error:"));
    user.type(Views.SETUP, "Distance", "3");
    user.run(MenuCommand.LOAD_ANCHORS, User.EXAMPLES.resolve("hall-anchors.csv"));
    user.tick("Choose from the data");
    user.solve();
    assertTrue(user.verdict().contains("1 distance fits far worse"));
    double wild = user.outcome().result().fit().stress();

    user.follow("forklift - saw", "forklift - saw");
    assertEquals(
        Picked.pair("saw", "forklift"),
        PartServices.picked(user.window().getSelectionService().getSelection()));
    CellTable pairs = user.table(Views.PAIRS);
    assertEquals(
        Set.of("forklift", "saw"),
        Set.of(Widgets.cell(pairs, pairs.row(), "From"), Widgets.cell(pairs, pairs.row(), "To")));
    user.run(MenuCommand.SWITCH_OFF.id());
    assertTrue(user.verdict().contains("Out of date"));
    user.press(Views.VERDICT, "Solve Again");
    assertTrue(user.verdict().startsWith("✔ Run 2: no warning"));
    assertTrue(user.outcome().result().fit().stress() < wild / 4);

    user.click(user.canvas(), user.canvas().locate("saw").orElseThrow());
    CellTable points = user.table(Views.POINTS);
    assertEquals("saw", Widgets.cell(points, points.row(), "Point"));
    user.run(MenuCommand.EXPORT_COORDINATES, folder.resolve("out.csv"));
    Coordinates written =
        Tables.readPositions(folder.resolve("out.csv"), ReadOptions.defaults()).content();
    assertArrayEquals(new double[] {42, 24}, written.position("NE"), 1e-9);
    assertArrayEquals(
        user.outcome().result().coordinates().position("saw"), written.position("saw"), 1e-6);

    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(wild, user.outcome().result().fit().stress());
    assertEquals("current set-up", Widgets.cell(user.table(Views.RUNS), 0, "Remark"));
    assertEquals("", Widgets.cell(user.table(Views.RUNS), 1, "Remark"));
    user.press(Views.VERDICT, "Solve Robustly");
    assertEquals(1, user.outcome().result().outliers().size());
  }

  @Test
  void aDistanceIsTypedOverAndThatIsUndoneAndRedone() {
    user.open(Example.SURVEY);
    CellTable pairs = user.table(Views.PAIRS);
    String wild = Widgets.cell(pairs, 0, "Measured");
    user.typeInto(
        pairs, 0, 2, TextFormat.exact(Math.round(100 * (Double.parseDouble(wild) - 2.4))) + " cm");
    assertEquals("changed from " + wild, Widgets.cell(pairs, 0, "Remark"));
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(wild, Widgets.cell(pairs, 0, "Measured"));
    user.run(IWorkbenchCommandConstants.EDIT_REDO);
    user.solve();
    assertEquals(0.06, user.outcome().result().noiseSize().orElseThrow(), 0.02);
  }

  @Test
  void aRivalIsDrawnAsAGhostAndCanBeTaken() throws IOException {
    // The anchors are all but in line, so T fits at (4, 3) and at (4, -3).
    user.open(
        Files.writeString(
            folder.resolve("line.csv"),
            "from,to,range\nT,A,5.02\nT,B,4.98\nT,C,8.56\nT,D,12.35\nT,E,2.99\n"));
    user.run(
        MenuCommand.LOAD_ANCHORS,
        Files.writeString(
            folder.resolve("anchors.csv"), "id,x,y\nA,0,0\nB,8,0.01\nC,12,0\nD,16,-0.01\nE,4,0\n"));
    user.solve();
    double side = user.outcome().result().coordinates().position("T")[1];
    assertEquals(3, Math.abs(side), 0.1);
    assertArrayEquals(new double[] {4, -side, 0}, user.scene().marks().ghosts(), 0.1);
    user.press(Views.VERDICT, "Take the Other Side for T");
    assertArrayEquals(
        new double[] {4, -side}, user.outcome().result().coordinates().position("T"), 0.1);
    assertEquals(List.of(), user.outcome().result().ambiguous());
  }

  @Test
  void theEnginesAreComparedAndSwept() {
    user.open(Example.SENSORS);
    double refined = user.outcome().comparison().orElseThrow().rmsd();
    assertTrue(user.outcome().unrefinedComparison().orElseThrow().rmsd() > 3 * refined);
    assertTrue(series(Views.CONVERGENCE, "penalty").length > 5);
    user.choose(Views.SETUP, "Method", "sparse");
    user.solve();
    assertEquals(refined, user.outcome().comparison().orElseThrow().rmsd(), 0.05 * refined);
    CellTable runs = user.table(Views.RUNS);
    assertEquals(
        List.of("embed", "sparse"),
        List.of(Widgets.cell(runs, 0, "Method"), Widgets.cell(runs, 1, "Method")));
    double[] spectrum = series(Views.SPECTRUM, "eigenvalue");
    assertTrue(spectrum[1] > 10 * spectrum[2], "The sensors lie in a plane.");

    user.type(Views.SETUP, "Points", "150");
    user.choose(Views.SWEEP, "Variable", "noise");
    user.type(Views.SWEEP, "steps", "3");
    user.press(Views.SWEEP, "Sweep");
    for (String engine : List.of("EMBED", "sparse")) {
      double[] errors = series(Views.SWEEP, engine);
      assertEquals(3, errors.length);
      assertTrue(errors[0] < errors[2], engine + "'s error should grow with the noise.");
    }
    user.run(MenuCommand.EXPORT_PICTURE, folder.resolve("sweep.png"));
    assertTrue(JourneysTest.colours(folder.resolve("sweep.png")) > 10);
  }

  private double[] series(Views view, String name) {
    return Widgets.curve(user.show(view), name);
  }

  @Test
  void aPlanThatIsDroppedWithItsRangesGoesUnderThem() {
    user.open(User.EXAMPLES.resolve("hall-ranges.csv"));
    Document other = user.document();
    user.drop(
        User.EXAMPLES.resolve("forklift-plan.png"), User.EXAMPLES.resolve("forklift-log.csv"));
    assertTrue(user.document().project().annotations().plan().isPresent());
    assertTrue(other.project().annotations().plan().isEmpty());
  }
}
