package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.menger.ui.tests.Widgets.cell;
import static org.menger.ui.tests.Widgets.curve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.nmr.Assignment;
import org.menger.nmr.Nmr;
import org.menger.nmr.RestraintOptions;
import org.menger.study.job.Picked;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Change;
import org.menger.ui.table.CellTable;
import org.menger.ui.table.TableModel;

/** From unassigned peaks and couplings to an ensemble, on the flap of the simulated protease. */
class PeaksTest {
  private static final String FLAP = "(4[2-9]|5\\d)";

  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void peaksAreFoldedOverruledExportedAndKept() throws IOException {
    Path[] files = {peaks(), couplings()};
    user.drop(files[0]);
    user.drop(files[1]);
    user.type(Views.SETUP, "Conformers to keep", "3");
    Set<String> watched = new HashSet<>();
    user.document()
        .listen(
            user.canvas(),
            change ->
                user.document()
                    .live()
                    .filter(
                        live -> change == Change.LIVE && live.glimpse().conformers().isPresent())
                    .ifPresent(live -> watched.add(live.status())));
    user.solve();
    assertTrue(watched.stream().anyMatch(status -> status.contains("cycle")), watched.toString());
    assertEquals(
        0, user.ensemble().validation().compare(User.EXAMPLES.resolve("1hpv.pdb")).rmsd(), 2);
    assertEquals(7, curve(user.show(Views.CYCLES), "peaks assigned").length);
    user.table(Views.COUPLINGS).go(0, 0);
    user.settle();
    assertEquals(
        Double.parseDouble(cell(user.table(Views.COUPLINGS), 0, "Fitted")),
        curve(user.show(Views.COUPLINGS), "selected")[0],
        0.01);

    CellTable peaks = user.table(Views.PEAKS);
    user.document().select(Picked.point("A:PHE:53:CA"));
    user.settle();
    int row = peaks.row();
    assertTrue(cell(peaks, row, "Assignment").contains("PHE:53:"), cell(peaks, row, "Assignment"));
    overrule(peaks, row);
    user.solve();
    Assignment.PeakFit fit =
        user.ensemble().validation().assignment().orElseThrow().fits().get(row);
    assertEquals(Assignment.Fate.GIVEN, fit.fate());
    assertEquals(Set.of("A:ILE:47:HA", "A:ILE:54:HA"), Set.of(fit.pairs().get(0).split("-")));
    user.run(MenuCommand.EXPORT_ASSIGNMENT, folder.resolve("assigned.nef"));
    assertEquals(
        user.ensemble().validation().fits().size(),
        Nmr.read(List.of(folder.resolve("assigned.nef")), RestraintOptions.defaults())
            .distanceCount());

    assertTrue(user.editor().storage().saveTo(folder.resolve("flap.menger")));
    user.settle();
    user.closeAll();
    for (Path file : files) {
      Files.delete(file);
    }
    user.open(folder.resolve("flap.menger"));
    peaks = user.table(Views.PEAKS);
    assertEquals("overruled", cell(peaks, row, "State"));
    assertTrue(Double.parseDouble(cell(peaks, row, "Å")) < fit.limit() + 1);
    assertEquals(18, user.table(Views.COUPLINGS).model().rowCount());
  }

  /** Ticks a candidate and undoes that, is refused a proton, and then types a pair. */
  private void overrule(CellTable peaks, int row) {
    CellTable candidates = Widgets.all(user.show(Views.PEAKS), CellTable.class).toList().get(1);
    int ambiguous = 0;
    do {
      peaks.go(ambiguous++, 0);
      user.settle();
    } while (candidates.model().rowCount() < 2 || candidates.model().box(1).orElseThrow());
    String other = cell(candidates, 1, "Candidates");
    user.click(candidates, new Point(10, candidates.bounds(1, 0).y + 5));
    assertEquals(other, cell(peaks, ambiguous - 1, "Assignment"));
    assertTrue(user.document().isStale(user.ensemble()));
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(user.document().isStale(user.ensemble()));

    int column =
        peaks.model().headings().stream()
            .map(TableModel.Heading::title)
            .toList()
            .indexOf("Assignment");
    user.typeInto(peaks, row, column, "47:HZ - 54:HA");
    assertEquals("ILE A:47 has no proton \"HZ\".", user.document().message());
    user.typeInto(peaks, row, column, "47:HA - 54:HA");
    peaks.go(row, column);
    user.key(peaks, SWT.DEL);
    assertEquals("assigned", cell(peaks, row, "State"));
    user.run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("ILE:47:HA - ILE:54:HA", cell(peaks, row, "Assignment"));
  }

  /** Keeps of the example the flap's residues, and the peaks that lie at their protons' shifts. */
  private Path peaks() throws IOException {
    List<String> lines = Files.readAllLines(User.EXAMPLES.resolve("1hpv-simulated-peaks.nef"));
    lines.removeIf(line -> line.matches("A (?!" + FLAP + " ).*"));
    List<String[]> shifts =
        lines.stream()
            .filter(line -> line.matches("A \\d+ \\w+ \\S+ \\S+"))
            .map(line -> line.split(" "))
            .toList();
    Predicate<String[]> own =
        peak ->
            IntStream.range(0, shifts.size())
                    .anyMatch(
                        at ->
                            isNear(shifts.get(at)[4], peak[3], 0.012)
                                && (shifts.get(at)[3].matches("HA%?")
                                    || at + 1 < shifts.size()
                                        && isNear(shifts.get(at + 1)[4], peak[2], 0.15)))
                && shifts.stream().anyMatch(shift -> isNear(shift[4], peak[4], 0.012));
    lines.removeIf(line -> line.matches("\\d+ \\d+( -?[\\d.]+){3}") && !own.test(line.split(" ")));
    return Files.write(folder.resolve("flap.nef"), lines);
  }

  private static boolean isNear(String one, String other, double tolerance) {
    return Math.abs(Double.parseDouble(one) - Double.parseDouble(other)) < tolerance;
  }

  /** The couplings of the bonds from CA to C, for an alignment along z. */
  private Path couplings() throws IOException {
    List<String> atoms =
        Files.readAllLines(User.EXAMPLES.resolve("1hpv.pdb")).stream()
            .filter(line -> line.matches("ATOM.{9}C[A ] .{5}A  " + FLAP + " .*"))
            .toList();
    List<String> rows = new ArrayList<>();
    for (int at = 0; at < atoms.size(); at += 2) {
      double cosine =
          (Double.parseDouble(atoms.get(at).substring(46, 54))
                  - Double.parseDouble(atoms.get(at + 1).substring(46, 54)))
              / 1.52;
      String residue = atoms.get(at).substring(22, 27) + atoms.get(at).substring(17, 20);
      rows.add(residue + " CA " + residue + " C " + (3 * cosine * cosine - 1));
    }
    return Files.write(folder.resolve("gel.rdc"), rows);
  }
}
