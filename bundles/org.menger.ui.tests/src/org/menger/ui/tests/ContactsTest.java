package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.nmr.Nmr;
import org.menger.nmr.Similarity;
import org.menger.study.fold.FoldJob;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.Views;

class ContactsTest {
  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  @Test
  void anEntryIsRebuiltFromItsOwnMapAndSwept() throws IOException {
    List<String> hairpin =
        Files.readAllLines(User.EXAMPLES.resolve("1hpv.pdb")).stream()
            .filter(line -> line.matches("ATOM.{17}A  (1\\d|2[0-3]) .*"))
            .toList();
    user.drop(Files.write(folder.resolve("a.pdb"), hairpin));
    user.follow(Views.SETUP, "own contact map", "Fold it");
    user.type(Views.SETUP, "Conformers to keep", "2");
    user.type(Views.SETUP, "Conformers to start", "32");
    user.solve();
    assertEquals(0, user.ensemble().similarity().orElseThrow().rmsd(), 2.5);
    assertTrue(
        Widgets.words(user.show(Views.VERDICT)).contains("likely contacts"),
        user.ensemble().validation().headline());
    user.show(Views.CONTACTS);
    for (String variable : List.of("missing-contacts", "false-contacts")) {
      user.choose(Views.SWEEP, "Variable", variable);
      user.type(Views.SWEEP, "steps", "2");
      user.press(Views.SWEEP, "Sweep");
      assertEquals(2, Widgets.curve(user.show(Views.SWEEP), "first model").length);
    }
    assertEquals(2, user.document().project().sweeps().values().size());
  }

  @Test
  void aMapThatIsDroppedWithItsSequenceGivesAWholeProtein() throws IOException {
    Path entry = User.EXAMPLES.resolve("1hpv.pdb");
    List<String> alphas =
        Files.readAllLines(entry).stream()
            .filter(line -> line.matches("ATOM.{9}CA .{5}A  (4[2-9]|5\\d) .*"))
            .toList();
    List<String> map =
        alphas.stream()
            .map(
                one ->
                    alphas.stream()
                        .map(other -> Double.toString(distance(one, other)))
                        .collect(Collectors.joining(",")))
            .toList();
    user.drop(
        Files.write(folder.resolve("map.csv"), map),
        Files.writeString(folder.resolve("a.fasta"), ">a\nWKPKMIGGIGGFIKVRQY\n"),
        Files.writeString(folder.resolve("a.txt"), "CEEEEEECCCCEEEEEEC\n"));
    assertEquals(3, user.document().job(FoldJob.class).orElseThrow().files().size());
    assertTrue(user.verdict().contains("Atom of a contact"), user.verdict());
    user.choose(Views.SETUP, "Atom of a contact", "ca");
    user.type(Views.SETUP, "Conformers to keep", "2");
    user.type(Views.SETUP, "Conformers to start", "8");
    user.solve();
    user.run(MenuCommand.LOAD_TRUTH, entry);
    assertTrue(user.verdict().contains("TM-score"), user.verdict());
    user.run(MenuCommand.EXPORT_STRUCTURE, folder.resolve("models.pdb"));
    Similarity scores = Nmr.compare(folder.resolve("models.pdb"), entry);
    assertEquals(0, scores.rmsd(), 0.7);
    assertTrue(scores.allAtomLddt().orElseThrow() > 0.6, scores.toString());
  }

  private static double distance(String one, String other) {
    return Math.sqrt(
        IntStream.of(30, 38, 46)
            .mapToDouble(
                at ->
                    Math.pow(
                        Double.parseDouble(one.substring(at, at + 8))
                            - Double.parseDouble(other.substring(at, at + 8)),
                        2))
            .sum());
  }
}
