package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.Setting;
import org.menger.io.ReadOptions;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.ui.Ids;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.Views;

/** What is typed or opened is taken as it was meant, or else refused. */
class SetupTest {

  private static final String HEIGHT = "Known height";
  private static final String RANGES = "a,b,d (mm)\nA,T,5000\nB,T,4000\nC,T,3000\nA,B,3000\n";

  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private double height() {
    return user.document().distances().options().height().orElseThrow();
  }

  @Test
  void aTypedLengthKeepsItsMeaning() throws IOException {
    user.open(file("ranges.csv", RANGES));
    user.type(Views.SETUP, HEIGHT, "1,2 m");
    assertEquals(1200, height());
    String anchors = "id,x (m),y (m),z (m)\nA,0,0,1.2\nB,3,0,1.2\nC,0,4,1.2\n";
    user.run(MenuCommand.LOAD_ANCHORS, file("anchors.csv", anchors));
    assertEquals(1.2, height());
    assertEquals("1.2", user.field(Views.SETUP, Text.class, HEIGHT).getText());

    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(1200, height());
    user.run(IWorkbenchCommandConstants.EDIT_REDO);
    user.solve();
    assertArrayEquals(
        new double[] {3, 4, 1.2}, user.outcome().result().coordinates().position("T"), 1e-6);
    assertFalse(user.document().isStale(user.outcome()));
  }

  @Test
  void aTypedSpeedKeepsItsMeaning() throws IOException {
    String anchors = "id,x (mm),y (mm)\nA,0,0\nB,3000,0\nC,0,4000\n";
    user.drop(
        file("flights.csv", "a,b,d\nA,T,0.05\nB,T,0.04\nC,T,0.03\n"), file("fine.csv", anchors));
    user.type(Views.SETUP, "Speed of the signal", "100 m/s");
    assertEquals(1e5, reading().speed().orElseThrow());
    user.run(
        MenuCommand.LOAD_ANCHORS,
        file("coarse.csv", anchors.replace("mm", "m").replace("000", "")));
    assertEquals(100, reading().speed().orElseThrow());
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(1e5, reading().speed().orElseThrow());
    user.run(IWorkbenchCommandConstants.EDIT_REDO);
    user.solve();
    assertArrayEquals(
        new double[] {3, 4}, user.outcome().result().coordinates().position("T"), 1e-6);
  }

  @Test
  void aTimeWindowIsTypedInAnyUnitOfTime() throws IOException {
    String log =
        "time (ms),tag,anchor,range\n0,T,A,5\n100,T,B,4\n200,T,C,3\n1000,T,A,5\n1100,T,B,4\n1200,T,C,3\n";
    user.drop(file("log.csv", log), file("anchors.csv", "id,x,y\nA,0,0\nB,3,0\nC,0,4\n"));
    user.type(Views.SETUP, "Time window", "0.5 s");
    assertEquals(0, reading().timeWindow());
    user.type(Views.SETUP, "Time column", "1");
    user.await(() -> reading().timeWindow() > 0);
    user.settle();
    assertEquals(500, reading().timeWindow());
    assertEquals(
        2, user.document().dataset().orElseThrow().problem().tracks().get(0).labels().size());
    user.document().edit("", user.document().job().with(new Setting("timeUnit", "s")));
    user.await(() -> reading().timeWindow() != 500);
    assertEquals(0.5, reading().timeWindow());
  }

  private ReadOptions reading() {
    return ((Origin.Measured) user.document().distances().origin()).reading();
  }

  @Test
  void nothingIsSolvedPastARefusedField() throws IOException {
    user.open(file("ranges.csv", RANGES.replace(" (mm)", "")));
    user.type(Views.SETUP, HEIGHT, "1.2 m");
    user.type(Views.SETUP, "Time limit", "2 min");
    assertEquals(
        Optional.of(Duration.ofMinutes(2)), user.document().distances().options().timeLimit());
    user.solve();
    assertEquals(Optional.empty(), user.document().shown());
    String news = user.document().message();
    assertTrue(news.startsWith("Nothing was solved. Known height: The data names no unit"), news);
    user.type(Views.SETUP, HEIGHT, "");
    user.solve();
    assertEquals(1, user.document().shownNumber());
  }

  @Test
  void rangesAnchorsAndTruthMakeOneProblem() throws IOException {
    Path ranges = file("ranges.csv", RANGES);
    String anchors = "id,x (m),y (m)\nA,0,0\nB,3,0\nC,0,4\n";
    Path all = file("one.csv", anchors + "T,3,4\n");
    user.drop(all, ranges, file("two.csv", anchors));
    assertEquals(1, user.page().findEditors(null, Ids.EDITOR, IWorkbenchPage.MATCH_ID).length);
    user.solve();
    assertEquals(List.of("A", "B", "C"), user.outcome().dataset().anchorLabels());
    assertEquals(0, user.outcome().comparison().orElseThrow().rmsd(), 1e-6);

    user.drop(ranges, all);
    assertEquals(Optional.empty(), user.document().distances().anchors());
    assertEquals(4, user.document().distances().truth().orElseThrow().size());
  }

  @Test
  void aLogOpensWithItsAnchorsAndItsTruth() {
    user.drop(
        Stream.of("truth", "anchors", "log")
            .map(role -> User.EXAMPLES.resolve("forklift-" + role + ".csv"))
            .toArray(Path[]::new));
    assertEquals("", user.document().failure());
    Dataset data = user.document().dataset().orElseThrow();
    assertTrue(data.isAnchored() && data.truth().isPresent());
    assertEquals(1, data.problem().tracks().size());
  }

  @Test
  void aTrueTrackNeedsNoNameBeforeItsTimes() throws IOException {
    Path log =
        file(
            "log.csv",
            "time,tag,anchor,range\n1,T,A,5\n1,T,B,4\n1,T,C,3\n2,T,A,4\n2,T,B,1\n2,T,C,5.656854\n");
    Path anchors = file("anchors.csv", "id,x,y\nA,0,0\nB,3,0\nC,0,4\n");
    Path truth = file("truth.csv", "time,x,y\n1,3,4\n1,3,4\n2,4,0\n");
    user.drop(log, anchors, truth);
    user.solve();
    assertEquals(0, user.outcome().comparison().orElseThrow().rmsd(), 0.01);
    user.drop(log, anchors);
    user.run(MenuCommand.LOAD_TRUTH, truth);
    user.solve();
    assertEquals(0, user.outcome().comparison().orElseThrow().rmsd(), 0.01);
  }

  @Test
  void aStructureThatWasCutShortSaysSo() throws IOException {
    List<String> lines = Files.readAllLines(User.EXAMPLES.resolve("1hpv.pdb"));
    user.open(Files.write(folder.resolve("cut.pdb"), lines.subList(0, lines.size() / 2)));
    assertTrue(Widgets.words(user.show(Views.SETUP)).contains("may have been cut short"));
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    assertFalse(Widgets.words(user.show(Views.SETUP)).contains("cut short"));
  }

  @Test
  void aTruthInAnotherUnitIsNamed() throws IOException {
    String ranges = "a,b,d\nA,B,3000\nB,C,5000\nA,C,4000\n";
    user.drop(file("ranges.csv", ranges), file("truth.csv", "id,x,y\nA,0,0\nB,3,0\nC,0,4\n"));
    user.solve();
    assertTrue(
        user.verdict().matches("(?s).*a truth that is 1,?000 times smaller.*"), user.verdict());
  }
}
