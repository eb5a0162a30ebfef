package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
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
    user.drop(
        Files.write(folder.resolve("a.pdb"), hairpin),
        Files.writeString(folder.resolve("a.fasta"), ">a\nLVTIKIGGQLKEAL\n"));
    user.type(Views.SETUP, "Cut-off of the own map", "8");
    user.type(Views.SETUP, "Conformers to keep", "2");
    user.type(Views.SETUP, "Conformers to start", "8");
    user.solve();
    assertEquals(0, user.ensemble().similarity().orElseThrow().rmsd(), 2.5);
    assertTrue(
        Widgets.words(user.show(Views.VERDICT)).contains("likely contacts"),
        user.ensemble().validation().headline());
    user.show(Views.CONTACTS);
    user.choose(Views.SWEEP, "Variable", "missing-contacts");
    user.type(Views.SWEEP, "steps", "2");
    user.press(Views.SWEEP, "Sweep");
    assertEquals(2, Widgets.curve(user.show(Views.SWEEP), "first model").length);
  }
}
