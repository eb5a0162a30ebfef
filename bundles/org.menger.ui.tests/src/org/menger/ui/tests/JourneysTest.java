package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.Coordinates;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.text.TextFormat;
import org.menger.ui.editor.Opening;
import org.menger.ui.handlers.Commands;
import org.menger.ui.model.Example;

/** The three things that people come to do, from the first click to the exported file. */
class JourneysTest {
  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void aMoleculeIsRebuiltAndExported() throws IOException {
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    assertTrue(user.labels("setup").contains("1,516 atoms, 27,999 pairs"));
    user.type("setup", "Chains", "A");
    assertTrue(user.labels("setup").contains("758 atoms"));
    int pairs = user.document().loaded().orElseThrow().edited().problem().pairCount();
    user.type("setup", "Radius", "7");
    assertTrue(user.document().loaded().orElseThrow().edited().problem().pairCount() > 1.3 * pairs);
    user.type("setup", "Noise", "0,02");
    user.solve();
    double rmsd = user.outcome().comparison().orElseThrow().rmsd();
    assertEquals(0.06, rmsd, 0.04);
    assertTrue(user.verdict().startsWith("Run 1: RMSD " + TextFormat.figure(rmsd)));
    assertEquals(758, user.first("points", Table.class).getItemCount());
    assertTrue(series("convergence", "refinement").length > 5);

    user.run(Commands.EXPORT_STRUCTURE, folder.resolve("out.pdb"));
    List<String> atoms =
        Files.readAllLines(folder.resolve("out.pdb")).stream()
            .filter(line -> line.startsWith("ATOM"))
            .toList();
    assertEquals(758, atoms.size());
    assertEquals(" N   PRO A   1", atoms.get(0).substring(12, 26));
    user.page().activate(user.editor());
    user.run(Commands.EXPORT_PICTURE, folder.resolve("out.png"));
    assertTrue(colours(folder.resolve("out.png")) > 500, "The atoms should be shaded.");
  }

  @Test
  void aLogIsTrackedAmongAnchorsThatArePartlyKnown() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "time,tag,anchor,range_mm\n0,T,A,5000\n0,T,B,5000\n0,T,C,5000\n0,T,D,4000\n1,T,A,10000\n1,T,B,8000\n1,T,C,6000\n1,T,D,3000\n");
    Path anchors =
        Files.writeString(
            folder.resolve("anchors.csv"),
            "id,x (m),y (m),sigma\nA,0,0,\nB,6,0,\nC,0,8,\nD,3,8,0.5\n");
    user.open(log);
    user.run(Commands.LOAD_ANCHORS, anchors);
    user.type("setup", "Time column", "time");
    assertTrue(user.labels("setup").contains("4 anchors in 2 dimensions, in m, 1 with a sigma"));
    user.solve();
    assertArrayEquals(
        new double[] {6, 8}, user.outcome().result().coordinates().position("T@1"), 1e-4);
    assertEquals("x (m)", user.first("points", Table.class).getColumn(1).getText());
  }

  @Test
  void aWildRangeIsFoundSwitchedOffAndRestored() throws IOException {
    user.open(User.EXAMPLES.resolve("hall-ranges.csv"));
    assertTrue(user.labels("setup").contains("Read as a pair list"));
    user.type("setup", "Distance", "nowhere");
    assertTrue(user.verdict().startsWith("Error:"));
    user.type("setup", "Distance", "3");
    user.run(Commands.LOAD_ANCHORS, User.EXAMPLES.resolve("hall-anchors.csv"));
    user.solve();
    assertTrue(user.verdict().contains("1 distance fits far worse"));
    double wild = user.outcome().result().fit().stress();

    user.follow("Worst pairs", "forklift - saw");
    assertEquals(List.of("forklift", "saw"), user.document().selection());
    Table pairs = user.first("pairs", Table.class);
    assertEquals(
        Set.of("forklift", "saw"),
        Set.of(pairs.getSelection()[0].getText(0), pairs.getSelection()[0].getText(1)));
    user.follow("Worst pairs", "switch");
    assertTrue(user.verdict().contains("Out of date"));
    user.follow("Out of date", "Solve again");
    assertFalse(user.verdict().contains("Warning"));
    assertTrue(user.outcome().result().fit().stress() < wild / 4);

    Point saw = user.editor().picture().locate("saw").orElseThrow();
    user.mouse(user.editor().picture(), SWT.MouseDown, saw.x, saw.y);
    user.mouse(user.editor().picture(), SWT.MouseUp, saw.x, saw.y);
    assertEquals("saw", user.first("points", Table.class).getSelection()[0].getText(0));
    user.run(Commands.EXPORT_COORDINATES, folder.resolve("out.csv"));
    Coordinates written =
        Tables.readPositions(folder.resolve("out.csv"), ReadOptions.defaults()).content();
    assertArrayEquals(new double[] {42, 24}, written.position("NE"), 1e-9);
    assertArrayEquals(
        user.outcome().result().coordinates().position("saw"), written.position("saw"), 1e-6);

    user.start(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(wild, user.outcome().result().fit().stress());
    assertEquals("2 (stale)", user.first("runs", Table.class).getItem(1).getText(0));

    user.follow("Warning", "Solve robustly");
    assertEquals(1, user.outcome().result().outliers().size());
  }

  @Test
  void theEnginesAreComparedAndSwept() {
    Opening.example(user.page().getWorkbenchWindow(), Example.SENSORS);
    user.settle();
    double refined = user.outcome().comparison().orElseThrow().rmsd();
    assertTrue(user.outcome().unrefinedComparison().orElseThrow().rmsd() > 3 * refined);
    assertTrue(series("convergence", "penalty").length > 5);
    user.choose("setup", "Method", "sparse");
    user.solve();
    assertEquals(refined, user.outcome().comparison().orElseThrow().rmsd(), 0.05 * refined);
    Table runs = user.first("runs", Table.class);
    assertEquals(
        List.of("embed", "sparse"), Stream.of(runs.getItems()).map(run -> run.getText(1)).toList());
    double[] spectrum = series("spectrum", "eigenvalue");
    assertTrue(spectrum[1] > 10 * spectrum[2], "The sensors lie in a plane.");

    user.type("setup", "Points", "150");
    user.choose("sweep", "Variable", "noise");
    user.type("sweep", "steps", "3");
    user.press("sweep", "Sweep");
    for (String engine : List.of("EMBED", "sparse")) {
      double[] errors = series("sweep", engine);
      assertEquals(3, errors.length);
      assertTrue(errors[0] < errors[2], engine + "'s error should grow with the noise.");
    }
    user.run(Commands.EXPORT_PICTURE, folder.resolve("sweep.png"));
    assertTrue(colours(folder.resolve("sweep.png")) > 10);
  }

  private double[] series(String view, String name) {
    return user.first(view, Chart.class).getSeriesSet().getSeries(name).getYSeries();
  }

  private static long colours(Path picture) {
    ImageData data = new ImageData(picture.toString());
    return IntStream.range(0, data.width * data.height)
        .map(at -> data.getPixel(at % data.width, at / data.width))
        .distinct()
        .count();
  }
}
