package org.menger.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.cli.terminal.Terminal;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;

class NmrCommandsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("menger.root"), "examples");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void aProjectIsFoldedWithoutTheRestraintsThatAreExcluded() throws IOException {
    Project project =
        Project.opening(
            List.of(
                Files.writeString(folder.resolve("a.fasta"), ">a\nALKAW\n"),
                Files.writeString(
                    folder.resolve("a.upl"),
                    "1 ALA HA 2 LEU H 3.0\n2 LEU HA 3 LYS H 3.0\n1 ALA QB 4 ALA QB 5.0\n")));
    ProjectFile.write(project, folder.resolve("a.menger"));
    assertEquals(
        0,
        run("fold @a.menger --keep 2 --exclude a.upl:1,a.upl:3 --report @report.json"),
        err.toString());
    JsonObject used = report().getAsJsonObject("restraints").getAsJsonObject("used");
    assertEquals(
        List.of(1, 0),
        List.of(used.get("sequential").getAsInt(), used.get("medium-range").getAsInt()));
    assertEquals(2, run("solve @a.menger"));
    assertTrue(err.toString().contains("Use menger fold."), err.toString());
  }

  @Test
  void contactsAreSentToFoldAndProteinsAreComparedBySequence() throws IOException {
    assertEquals(2, run("solve %1hpv-simulated.rr"));
    assertTrue(err.toString().contains("Use menger fold."), err.toString());
    assertEquals(2, run("fold %1hpv-simulated.rr --secondary %1hpv.pdb"));
    assertTrue(err.toString().contains("a line of H, E and C"), err.toString());
    Files.write(
        folder.resolve("a.pdb"),
        Files.readAllLines(EXAMPLES.resolve("1hpv.pdb")).stream()
            .filter(line -> line.matches("ATOM.{17}A  \\d.*"))
            .map(line -> line.substring(0, 21) + "X 3" + line.substring(24))
            .toList());
    assertEquals(0, run("compare @a.pdb %1hpv.pdb"), err.toString());
    assertTrue(
        out.toString()
            .contains(
                "TM-score 0.909, GDT-TS 0.909, lDDT 1.000 and RMSD 0.00 Å, over the CA atoms of 90 of 99"),
        out.toString());
  }

  /** A helix's CA atoms have a radius of 2.3 Å, and rise 1.5 Å with each turn of 100°. */
  @ParameterizedTest
  @CsvSource({
    "distances,0,true",
    "contacts,2,true",
    "pairs,2,true",
    "scores,0,true",
    "line,0,false",
    "similarities,2,false"
  })
  void solvePointsToFoldForWhatLooksLikeResidues(String kind, int status, boolean pointed)
      throws IOException {
    StringBuilder text = new StringBuilder();
    for (int row = 1; row <= 30; row++) {
      for (int column = 1; column <= 30; column++) {
        int gap = Math.abs(row - column);
        double distance = Math.hypot(1.5 * gap, 4.6 * Math.sin(Math.toRadians(50 * gap)));
        String pair = column > row + 2 && distance < 8 ? row + " " + column : "";
        text.append(
            switch (kind) {
              case "distances" -> distance + " ";
              case "line" -> 3.8 * gap + " ";
              case "contacts" -> distance < 8 ? "1 " : "0 ";
              case "similarities" -> 1 - gap / 100.0 + " ";
              default ->
                  pair.isEmpty() ? "" : pair + (kind.equals("pairs") ? "\n" : " 0." + row + "\n");
            });
      }
      text.append(kind.matches("pairs|scores") ? "" : "\n");
    }
    Files.writeString(folder.resolve("a.txt"), text);
    assertEquals(status, run("solve @a.txt"), err.toString());
    assertEquals(pointed, (out + " " + err).contains("menger fold"), out + " " + err);
  }

  @Test
  void aTraceIsRebuiltWithAPointerToItsOwnMap() {
    assertEquals(0, run("reconstruct %1hpv.pdb --chains A --atoms ca --radius 12"), err.toString());
    assertTrue(out.toString().contains("menger fold --own-map 8"), out.toString());
  }

  @Test
  void theExampleFoldsIntoTheProteaseAndValidates() throws Exception {
    assertEquals(
        0,
        run(
            "fold %1hpv-simulated.nef --keep 3 -o @out.pdb --report @report.json --plot @plot.svg --reference %1hpv.pdb"),
        err.toString());
    assertTrue(
        out.toString()
            .lines()
            .findFirst()
            .orElseThrow()
            .matches("\\d\\d of 99 residues are well defined, to 0.\\d+ Å over 3 models."),
        out.toString());
    JsonObject folded = report();
    assertEquals(0, folded.get("rmsd").getAsDouble(), 1.2);
    assertEquals(1731, folded.getAsJsonObject("restraints").get("distance").getAsInt());
    assertEquals(3, folded.getAsJsonObject("folding").get("converged").getAsInt());
    assertTrue(
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("plot.svg").toFile())
                .getElementsByTagName("rect")
                .getLength()
            > 400);
    double factor =
        Files.readAllLines(folder.resolve("out.pdb")).stream()
            .filter(line -> line.matches("ATOM.{8} (N |CA|C )  ASP A  25.*"))
            .mapToDouble(line -> Double.parseDouble(line.substring(60, 66)))
            .average()
            .orElseThrow();
    assertEquals(
        folded.getAsJsonArray("residues").get(24).getAsJsonObject().get("spread").getAsDouble(),
        factor,
        0.02);
    assertValidatesAsFolded(folded);
  }

  private void assertValidatesAsFolded(JsonObject folded) throws Exception {
    Files.writeString(
        folder.resolve("more.tbl"),
        "assign (resid 2 and name HN) (resid 50 and name HN) 4 2 1\nassign (resid 2 and name HZ) (resid 5 and name HN) 4 2 1\n");
    writeAnotherMolecule();
    assertEquals(2, run("validate @out.pdb %1hpv-simulated.nef --reference @other.pdb"));
    assertTrue(err.toString().contains("other.pdb: Its sequence does not match"), err.toString());
    assertEquals(
        0,
        run(
            "validate @out.pdb %1hpv-simulated.nef --ignore dihedrals,couplings --report @report.json"));
    assertTrue(Files.readString(folder.resolve("report.json")).contains("left out on request"));
    assertEquals(0, run("validate @out.pdb %1hpv-simulated.nef @more.tbl --report @report.json"));
    assertEquals(folded.get("wellDefined"), report().get("wellDefined"));
    assertEquals(
        folded.get("violationsPerModel").getAsDouble() + 1,
        report().get("violationsPerModel").getAsDouble(),
        1e-9);
    assertEquals(
        "A:ILE:50:H",
        report()
            .getAsJsonArray("violatedDistances")
            .get(0)
            .getAsJsonObject()
            .get("b")
            .getAsString());
    assertEquals(
        2,
        report()
            .getAsJsonObject("restraints")
            .getAsJsonArray("unused")
            .get(0)
            .getAsJsonObject()
            .get("line")
            .getAsInt());
    assertTrue(
        err.toString().contains("more.tbl, line 2") && err.toString().contains("more.tbl, line 1"),
        err.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fold %1hpv-simulated.nef -o @out.csv | must end in .pdb",
        "fold %1hpv-simulated.nef --report %1hpv-simulated.nef | would be overwritten",
        "fold %1hpv-simulated.nef --reference @absent.pdb | no such file",
        "fold %1hpv-simulated.nef --reference @other.pdb | other.pdb: Its sequence does not match",
        "fold %1hpv-simulated.nef --keep 0 | --keep: The conformers to keep must be from 1",
        "fold %1hpv-simulated.nef --assigned @out.nef | no assignment to write",
        "fold %1hpv-simulated.nef --assign | no file has shifts",
        "fold %1hpv-simulated.nef --link 5:SG | --link",
        "fold %hall-ranges.csv | hall-ranges.csv: It holds no restraints",
        "validate %1hpv.pdb %1hpv-simulated.nef --cis 9 | Unknown option"
      })
  void badInputIsRefusedBeforeAnyFolding(String command, String message) throws IOException {
    writeAnotherMolecule();
    assertEquals(2, run(command));
    assertTrue(err.toString().contains(message), err.toString());
    assertEquals("", out.toString());
  }

  private void writeAnotherMolecule() throws IOException {
    Files.write(
        folder.resolve("other.pdb"),
        IntStream.rangeClosed(1, 5)
            .mapToObj(
                "ATOM      %1$s  CA  TRP A   %1$s       %1$s.000   0.000   0.000  1.00  0.00           C"
                    ::formatted)
            .toList());
  }

  private JsonObject report() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("report.json")))
        .getAsJsonObject();
  }

  /** A word that begins with % names an example, and with @ a file of this test. */
  private int run(String command) {
    return Main.run(
        new Terminal(
            InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false),
        Stream.of(command.split(" "))
            .map(
                word ->
                    word.startsWith("%")
                        ? EXAMPLES.resolve(word.substring(1)).toString()
                        : word.startsWith("@")
                            ? folder.resolve(word.substring(1)).toString()
                            : word)
            .toArray(String[]::new));
  }
}
