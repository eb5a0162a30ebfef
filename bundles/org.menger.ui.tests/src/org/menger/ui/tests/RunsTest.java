package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.study.solve.Sweep;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Example;
import org.menger.ui.table.CellTable;

/** Runs and sweeps are named, marked and deleted, and a project keeps all that. */
class RunsTest {
  private static final String ROBUST = "Set gross errors aside";

  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  /** Solves three times, the second time robustly. */
  private CellTable threeRuns() {
    user.open(User.EXAMPLES.resolve("hall-ranges.csv"));
    for (int run = 0; run < 3; run++) {
      user.solve();
      if (run < 2) {
        user.tick(ROBUST);
      }
    }
    return user.table(Views.RUNS);
  }

  private List<String> column(String heading) {
    CellTable runs = user.table(Views.RUNS);
    return IntStream.range(0, runs.model().rowCount())
        .mapToObj(row -> Widgets.cell(runs, row, heading))
        .toList();
  }

  private void menu(CellTable table, String text) {
    Stream.of(table.getMenu().getItems())
        .filter(item -> item.getText().equals(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    user.settle();
  }

  private void saveAndReopen() {
    assertTrue(user.editor().storage().saveTo(folder.resolve("a.menger")));
    user.closeAll();
    user.open(folder.resolve("a.menger"));
  }

  @Test
  void aRunKeepsItsNumberItsNameAndItsMark() {
    CellTable runs = threeRuns();
    user.typeInto(runs, 1, 1, " A&B  <robust> ");
    runs.go(1, 0);
    user.key(runs, SWT.SPACE);
    runs.go(0, 0);
    user.key(runs, SWT.DEL);
    saveAndReopen();
    assertEquals(List.of("2", "3"), column("Run"));
    assertEquals(List.of("A&B <robust>", ""), column("Name"));
    assertEquals(List.of("kept", "current set-up"), column("Remark"));
    user.table(Views.RUNS).go(0, 0);
    assertTrue(user.verdict().contains("Run 2 “A&&B <robust>”"), user.verdict());
    assertTrue(user.outcome().job().options().robust());
  }

  @Test
  void aKeptRunIsNotOutOfDate() {
    threeRuns().go(1, 0);
    assertTrue(user.verdict().contains("Out of date"), user.verdict());
    user.press(Views.VERDICT, "Keep It");
    assertFalse(user.verdict().contains("Out of date") || user.document().isOutOfDate());
    assertTrue(user.verdict().contains("kept for comparison"), user.verdict());
    menu(user.table(Views.RUNS), "Delete All That Are Not Kept");
    assertEquals(List.of("2"), column("Run"));
    user.press(Views.VERDICT, "Restore Its Set-up");
    assertEquals(List.of("kept, current set-up"), column("Remark"));
  }

  @Test
  void deletingIsUndoneEvenAfterAnotherRun() {
    CellTable runs = threeRuns();
    user.views().forEach(user::show);
    menu(runs, "Delete");
    assertEquals(2, user.document().shownNumber());
    menu(runs, "Delete All That Are Not Kept");
    assertTrue(user.verdict().startsWith("Nothing has been solved"), user.verdict());
    user.views().forEach(user::show);
    user.solve();
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of("1", "2", "3", "4"), column("Run"));
    assertEquals(3, user.document().shownNumber());
    user.run(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(List.of("1", "2", "4"), column("Run"));
  }

  @Test
  void aStoppedRunSaysSo() {
    user.open(User.EXAMPLES.resolve("1hpv.pdb"));
    user.type(Views.SETUP, "Time limit", "0.001");
    user.solve();
    saveAndReopen();
    assertEquals(List.of("stopped early, current set-up"), column("Remark"));
    assertTrue(user.verdict().contains("Run 1, stopped early: "), user.verdict());
  }

  @Test
  void severalSweepsAreKeptAndExported() throws IOException {
    user.open(Example.LATENCIES);
    assertFalse(MenuCommand.EXPORT_SWEEPS.isEnabled(user.window()));
    user.type(Views.SWEEP, "to", "3");
    for (String steps : List.of("2", "3", "2")) {
      user.type(Views.SWEEP, "steps", steps);
      user.press(Views.SWEEP, "Sweep");
      user.tick(ROBUST);
    }
    Combo kept = user.field(Views.SWEEP, Combo.class, "Sweeps");
    user.choose(Views.SWEEP, "Sweeps", kept.getItem(0));
    user.follow(Views.SWEEP, "Delete", "Delete");
    saveAndReopen();
    String[] titles = user.field(Views.SWEEP, Combo.class, "Sweeps").getItems();
    assertTrue(
        titles[0].matches("2: dimension .*--robust.*") && !titles[1].contains("robust"),
        List.of(titles).toString());
    user.run(MenuCommand.EXPORT_SWEEPS, folder.resolve("sweeps.csv"));
    List<String[]> rows =
        Files.readAllLines(folder.resolve("sweeps.csv")).stream()
            .map(line -> line.split(","))
            .toList();
    assertEquals(
        "sweep 2 2 2 2 2 2 3 3 3 3",
        rows.stream().map(row -> row[0]).collect(Collectors.joining(" ")));
    Sweep.Sample last = user.document().sweeps().shown().orElseThrow().value().samples().get(3);
    assertEquals(List.of("dimension", "3.0", "sparse", ""), List.of(rows.get(10)).subList(1, 5));
    assertEquals(last.stress(), Double.parseDouble(rows.get(10)[6]), 1e-9);
    assertEquals("true", rows.get(10)[9]);
  }
}
