package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.Coordinates;
import org.menger.structure.SecondaryStructure;
import org.menger.structure.Structure;
import org.menger.study.figure.Palette;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.job.Picked;
import org.menger.study.molecule.Conformations;
import org.menger.study.scene.Floor;
import org.menger.study.site.FloorPlan;
import org.menger.study.site.Spot;
import org.menger.text.TextFormat;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.Views;
import org.menger.ui.table.CellTable;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.SquareChart;

/** The four things that people come to do, from the first click to the exported file. */
class JourneysTest {
  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void aProteinIsFoldedFromNmrFiles() throws IOException {
    // In the crystal these two atoms are far apart, on opposite faces of the core.
    Path wrong =
        Files.writeString(folder.resolve("extra.upl"), "  22 ALA  HA    72 ILE  H      3.00\n");
    user.drop(User.EXAMPLES.resolve("1hpv-simulated.nef"));
    user.drop(wrong);
    assertTrue(
        Widgets.words(user.show(Views.SETUP)).contains("99 residues, 1,732 distances, 136 angles"));
    user.type(Views.SETUP, "Conformers to keep", "200");
    user.run(MenuCommand.LOAD_TRUTH, User.EXAMPLES.resolve("1hpv.pdb"));
    user.start(MenuCommand.SOLVE.id());
    user.await(() -> user.canvas().scene().isPresent());
    assertTrue(
        user.document().isBusy() && !user.scene().body().meshes().isEmpty(),
        "Conformers should show as they arrive.");
    user.run(MenuCommand.STOP.id());
    user.type(Views.SETUP, "Conformers to keep", "4");
    user.solve();

    assertTrue(user.page().isPartVisible(user.page().findView(Views.VERDICT.id())));
    assertTrue(user.ensemble().validation().violationsPerModel() >= 1);
    user.type(Views.RESTRAINTS, "Filter", "extra");
    CellTable restraints = user.table(Views.RESTRAINTS);
    assertEquals("extra.upl:1", Widgets.cell(restraints, 0, "File"));
    assertTrue(
        user.scene().marks().lines().stream()
            .anyMatch(lines -> lines.colour() == Palette.VERMILION && lines.count() > 0));
    user.click(restraints, new Point(10, restraints.bounds(0, 0).y + 5));
    assertEquals(List.of("A:ALA:22:HA", "A:ILE:72:H"), user.document().selection().labels());
    user.type(Views.RESTRAINTS, "Filter", "");
    user.press(Views.VERDICT, "Fold Again");

    assertEquals(1731 + 136, user.ensemble().validation().fits().size());
    assertTrue(user.ensemble().agreement().orElseThrow().rmsd() < 1.5);
    assertTrue(user.ensemble().validation().violationsPerModel() < 1);
    assertEquals(4, user.scene().body().meshes().size());
    user.push("▶");
    user.push("▶");
    assertArrayEquals(
        user.ensemble().validation().ensemble().model(1).toArray(),
        user.scene().dots().positions());
    assertEquals(1, user.scene().body().meshes().size());

    SquareChart contacts = user.first(Views.CONTACTS, SquareChart.class);
    user.click(contacts, contacts.locate(76.5 / 99, 32.5 / 99));
    assertEquals(List.of("A:LEU:33:CA", "A:VAL:77:CA"), user.document().selection().labels());
    restraints = user.table(Views.RESTRAINTS);
    assertTrue(
        Widgets.cell(restraints, restraints.row(), "Atoms").matches("(?=.*:33:)(?=.*:77:).*"));

    user.run(MenuCommand.EXPORT_STRUCTURE, folder.resolve("ensemble.pdb"));
    assertEquals(4, Structure.read(folder.resolve("ensemble.pdb")).modelCount());
    String verdict = user.verdict();
    assertTrue(user.editor().storage().saveTo(folder.resolve("fold.menger")));
    user.closeAll();
    user.open(folder.resolve("fold.menger"));
    assertEquals(verdict, user.verdict());
    assertEquals(3, user.table(Views.RUNS).model().rowCount());

    // Another reference needs no new fold.
    FoldOutcome folded = user.ensemble();
    user.run(MenuCommand.LOAD_TRUTH, folder.resolve("ensemble.pdb"));
    assertSame(folded.validation(), user.ensemble().validation());
    assertNotEquals(folded.agreement(), user.ensemble().agreement());
    assertFalse(user.document().isStale(user.ensemble()));
  }

  @Test
  void aPeptideIsFoldedFromPeaksAndCouplings() throws IOException {
    StringBuilder shifts = new StringBuilder();
    StringBuilder peaks = new StringBuilder("# Number of dimensions 2\n");
    StringBuilder couplings = new StringBuilder();
    for (int at = 2; at <= 10; at++) {
      shifts.append("%s %s 0.0 H %s\n".formatted(at, 7 + at / 10.0, at));
      peaks.append("%s %s %s 1 U 1e5 0 e 0 0 0\n".formatted(at, 7 + at / 10.0, 7.1 + at / 10.0));
      couplings.append("%s ALA N %s ALA H %s\n".formatted(at, at, at % 4 - 1.5));
    }
    user.drop(
        Files.writeString(folder.resolve("a.fasta"), ">a\nAAAAAAAAAAK\n"),
        Files.writeString(folder.resolve("a.prot"), shifts),
        Files.writeString(folder.resolve("a.peaks"), peaks),
        Files.writeString(folder.resolve("a.rdc"), couplings));
    assertTrue(Widgets.words(user.show(Views.SETUP)).contains("9 couplings, 9 peaks"));
    user.type(Views.SETUP, "Conformers to keep", "3");
    user.solve();
    user.views().forEach(user::show);
    String verdict = user.verdict();
    assertTrue(verdict.contains("The peaks do not support this fold"), verdict);
    assertTrue(user.editor().storage().saveTo(folder.resolve("peaks.menger")));
    user.closeAll();
    user.open(folder.resolve("peaks.menger"));
    assertEquals(verdict, user.verdict());
    assertEquals(8, user.ensemble().validation().assignment().orElseThrow().assigned());
    assertEquals(9, user.ensemble().validation().couplings().get(0).rows().size());
  }

  @Test
  void aForkliftIsCalibratedAndTrackedOnAFloorPlan() throws IOException {
    user.open(User.EXAMPLES.resolve("forklift-log.csv"));
    Path anchors = folder.resolve("five.csv");
    Files.write(
        anchors,
        Files.readAllLines(User.EXAMPLES.resolve("forklift-anchors.csv")).stream()
            .filter(line -> !line.startsWith("NE"))
            .toList());
    user.run(MenuCommand.LOAD_ANCHORS, anchors);
    user.drop(User.EXAMPLES.resolve("forklift-plan.png"));
    // The hall's lower corners are at the pixels (80, 720) and (1040, 720), and its far one at
    // (1040, 80).
    user.click(user.canvas(), onPlan(80, 720));
    user.answer(
        () -> user.click(user.canvas(), onPlan(1040, 720)), Map.of("Distance (m)", "2400 cm"));
    assertEquals(1 / 40.0, plan().pixel(), 2e-4);
    user.push("Place Anchors");
    user.answer(
        () -> user.click(user.canvas(), onPlan(900, 200)),
        Map.of("Device", "NE", "Height, if known (m)", "4"));
    user.drag(user.canvas(), onPlan(900, 200), onPlan(1040, 80));
    Spot placed = user.scene().floor().orElseThrow().pins().get(5).spot();
    assertArrayEquals(new double[] {24, 16}, new double[] {placed.x(), placed.y()}, 0.15);
    user.answer(
        () -> user.click(user.canvas(), onPlan(1040, 80)), Map.of("x (m)", "24", "y (m)", "16"));
    user.key(user.canvas(), SWT.ESC);

    user.type(Views.SETUP, "Known height", "1,2");
    user.solve();
    user.press(Views.VERDICT, "Track by the Column “time”");
    user.run(MenuCommand.LOAD_TRUTH, User.EXAMPLES.resolve("forklift-truth.csv"));
    user.solve();
    assertTrue(user.verdict().contains("This answer can be trusted"), user.verdict());
    assertTrue(user.outcome().comparison().orElseThrow().rmsd() < 0.03);
    assertTrue(
        user.scene().legend().entries().stream()
            .anyMatch(entry -> entry.meaning().equals("blocked path")));
    assertTrue(
        user.scene()
            .marks()
            .captions()
            .get(user.scene().dots().labels().indexOf("NE"))
            .matches("NE  [+-][\\d.]+ m"));

    Scale slider = Widgets.all(user.canvas().getParent(), Scale.class).findFirst().orElseThrow();
    slider.setSelection(15);
    slider.notifyListeners(SWT.Selection, new Event());
    CellTable points = user.table(Views.POINTS);
    assertEquals(
        user.outcome().result().problem().tracks().get(0).labels().get(15),
        Widgets.cell(points, points.row(), "Point"));

    user.push("Expected Error");
    double outside = expectedAt(-10, 8);
    assertTrue(expectedAt(12, 8) < 0.05 && outside > expectedAt(12, 8));
    user.push("Place Anchors");
    user.answer(
        () -> user.click(user.canvas(), onPlan(560, 400)), Map.of("x (m)", "-10", "y (m)", "20"));
    assertTrue(expectedAt(-10, 8) < 0.8 * outside);
    assertFalse(user.document().isStale(user.document().shown().orElseThrow()));
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(outside, expectedAt(-10, 8));
  }

  @Test
  void aPastedMatrixOfRanksBecomesAnOrdinalMap() {
    double[][] places = {
      {0, 0}, {9, 1}, {4, 7}, {1, 10}, {11, 8}, {6, 3}, {2, 4}, {8, 12}, {13, 3}, {5, 11}, {10, 5},
      {3, 1}
    };
    List<String> names =
        IntStream.range(0, places.length)
            .mapToObj(point -> "item " + (char) ('A' + point))
            .toList();
    ToDoubleBiFunction<Integer, Integer> length =
        (one, other) ->
            Math.hypot(places[one][0] - places[other][0], places[one][1] - places[other][1]);
    // The cubes of the lengths have their order, and nothing else of them.
    String cells =
        IntStream.range(0, places.length)
            .mapToObj(
                row ->
                    names.get(row)
                        + IntStream.range(0, places.length)
                            .mapToObj(
                                column ->
                                    "\t"
                                        + Math.round(
                                            10 * Math.pow(length.applyAsDouble(row, column), 3)))
                            .collect(Collectors.joining()))
            .collect(Collectors.joining("\r\n", "\t" + String.join("\t", names) + "\r\n", "\r\n"));
    user.run(MenuCommand.NEW_PROBLEM.id());
    CellTable sheet =
        Widgets.all(user.canvas().getParent().getParent(), CellTable.class)
            .findFirst()
            .orElseThrow();
    Dialogs.copy(sheet.getDisplay(), cells);
    sheet.paste();
    user.settle();
    assertTrue(Widgets.words(sheet.getParent()).contains("12 points, 66 pairs"));

    String before = sheet.model().text(1, 3);
    user.typeInto(sheet, 1, 3, "many");
    assertTrue(
        Widgets.words(sheet.getParent()).contains("\"many\""), Widgets.words(sheet.getParent()));
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(before, sheet.model().text(1, 3));

    user.type(Views.SETUP, "Dimension", "2");
    user.tick("Only the order counts");
    user.solve();
    Coordinates map = user.outcome().result().coordinates();
    double scale = map.distance(0, 7) / length.applyAsDouble(0, 7);
    for (int point = 1; point < places.length; point++) {
      assertEquals(
          length.applyAsDouble(point - 1, point), map.distance(point - 1, point) / scale, 0.7);
    }
    assertTrue(user.verdict().contains("stress-1"));
    assertEquals(66, Widgets.curve(user.show(Views.SHEPARD), "pair").length);
    SquareChart matrix = user.first(Views.MATRIX, SquareChart.class);
    user.click(matrix, matrix.locate(5.5 / 12, 2.5 / 12));
    assertEquals(Picked.pair("item C", "item F"), user.document().selection());
  }

  @Test
  void ratingsThatNeedManyDimensionsAreBroughtToThePlaneByAButton() {
    user.open(User.EXAMPLES.resolve("hue-ratings.csv"));
    user.solve();
    assertTrue(user.outcome().result().coordinates().dimension() > 3);
    user.press(Views.VERDICT, "Map in 2 Dimensions");
    assertEquals(2, user.outcome().result().coordinates().dimension());
    assertFalse(user.outcome().result().options().ordinal());
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    user.press(Views.VERDICT, "Use Only the Order");
    assertEquals(2, user.outcome().result().coordinates().dimension());
    assertTrue(user.outcome().result().options().ordinal());
  }

  @Test
  void aPdbEntryIsRebuiltAndExported() throws IOException {
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    assertTrue(Widgets.words(user.show(Views.SETUP)).contains("1,516 atoms, 27,999 pairs"));
    user.type(Views.SETUP, "Chains", "A");
    assertTrue(Widgets.words(user.show(Views.SETUP)).contains("758 atoms"));
    user.type(Views.SETUP, "Radius", "7");
    user.type(Views.SETUP, "Noise", "0,02");
    user.solve();
    double rmsd = user.outcome().comparison().orElseThrow().rmsd();
    assertTrue(rmsd > 0.005 && rmsd < 0.1);
    assertTrue(user.verdict().contains(TextFormat.figure(rmsd) + " Å\nRMSD"));
    assertEquals(758, user.table(Views.POINTS).model().rowCount());

    // The entry's own records have a helix from residue 87 to 90, and a strand from 62 to 66.
    Conformations molecule = user.scene().body().molecule().orElseThrow();
    assertEquals(1, user.scene().body().meshes().size());
    assertEquals(
        List.of(SecondaryStructure.HELIX, SecondaryStructure.STRAND),
        List.of(molecule.folds().get(88), molecule.folds().get(62)));
    user.page().activate(user.editor());
    user.settle();
    ImageData cartoon = Widgets.shot(user.canvas());
    // Outside the strands, whose pleat is smoothed away, the cartoon runs through every α carbon.
    IntStream.range(1, 98)
        .filter(residue -> molecule.folds().get(residue) != SecondaryStructure.STRAND)
        .mapToObj(residue -> user.canvas().locate(molecule.label(residue)).orElseThrow())
        .forEach(
            place ->
                assertNotEquals(
                    new RGB(255, 255, 255),
                    cartoon.palette.getRGB(cartoon.getPixel(place.x, place.y))));
    user.click(user.canvas(), user.canvas().locate("A:PRO:1:CA").orElseThrow());
    CellTable points = user.table(Views.POINTS);
    assertEquals("A:PRO:1:CA", Widgets.cell(points, points.row(), "Point"));
    user.pick("style", "Bonds");
    assertTrue(user.scene().body().sticks().length > 2 * 758);

    user.run(MenuCommand.EXPORT_STRUCTURE, folder.resolve("out.pdb"));
    List<String> atoms =
        Files.readAllLines(folder.resolve("out.pdb")).stream()
            .filter(line -> line.startsWith("ATOM"))
            .toList();
    assertEquals(758, atoms.size());
    assertEquals(" N   PRO A   1", atoms.get(0).substring(12, 26));
    user.page().activate(user.editor());
    user.run(MenuCommand.EXPORT_PICTURE, folder.resolve("out.png"));
    assertTrue(colours(folder.resolve("out.png")) > 500, "The atoms should be shaded.");
    user.run(MenuCommand.EXPORT_HTML, folder.resolve("out.html"));
    assertTrue(
        Files.readString(folder.resolve("out.html"))
            .contains("href=\"data:image/png;base64,iVBOR"));
  }

  static long colours(Path picture) {
    ImageData data = new ImageData(picture.toString());
    return IntStream.range(0, data.width * data.height)
        .map(at -> data.getPixel(at % data.width, at / data.width))
        .distinct()
        .count();
  }

  private FloorPlan plan() {
    return user.scene().floor().orElseThrow().annotations().plan().orElseThrow();
  }

  private Point onPlan(int column, int row) {
    return user.canvas()
        .locate(
            new Spot(plan().left() + column * plan().pixel(), plan().top() - row * plan().pixel()));
  }

  private double expectedAt(double x, double y) {
    Floor floor = user.scene().floor().orElseThrow();
    return floor.heat().orElseThrow().error().at(floor.positions(), x, y);
  }
}
