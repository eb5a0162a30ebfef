package org.menger.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Coordinates;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.Layout;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.io.internal.file.Source;
import org.menger.io.site.Positions;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Correction;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PairName;
import org.menger.text.TextFormat;

class CommandsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("menger.root"), "examples");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private String input = "";

  @ParameterizedTest
  @ValueSource(strings = {"auto", "embed"})
  void theProteaseIsRebuiltInTheRightHand(String method) throws IOException {
    assertEquals(
        0,
        run(
            "reconstruct %1hpv.pdb -o @rebuilt.pdb --report @report.json --uncertainty --method "
                + method),
        err.toString());
    double rmsd = report().get("rmsd").getAsDouble();
    assertEquals(0.2, rmsd, 0.05);
    assertEquals(0, run("compare @rebuilt.pdb %1hpv.pdb --superpose rotation"));
    assertTrue(
        out.toString().contains("RMSD " + TextFormat.figure(rmsd, 4).substring(0, 4))
            && out.toString().contains("1,516 points"),
        out.toString());
    double meanFactor =
        Files.readString(folder.resolve("rebuilt.pdb"))
            .lines()
            .filter(line -> line.startsWith("ATOM"))
            .mapToDouble(line -> Double.parseDouble(line.substring(60, 66)))
            .average()
            .orElseThrow();
    assertEquals(rmsd, meanFactor, 0.15);
  }

  @Test
  void sampledAtomsKeepTheirNamesThroughAPairList() {
    assertEquals(
        0,
        run(
            "sample %1hpv.pdb --atoms backbone --chains B --radius 8 --noise-factor 0 -o @pairs.csv.gz"));
    assertEquals(0, run("solve @pairs.csv.gz -o @out.cif"));
    assertEquals(0, run("compare @out.cif %1hpv.pdb --atoms backbone --chains B"));
    assertTrue(
        out.toString()
            .matches(
                "RMSD \\S+e-\\d+ Å over 396 points.*did not mirror.\\s*Matched by sequence.*TM-score 1.000.*\\s*"),
        out.toString());
  }

  @Test
  void theSurveysWildRangeIsNamedThenSetAside() throws Exception {
    String survey =
        "solve %hall-ranges.csv --anchors %hall-anchors.csv --report @report.json -o @out.csv --plot @map.svg --uncertainty";
    assertEquals(0, run(survey));
    assertTrue(
        err.toString().contains("saw - forklift") && err.toString().contains("--robust"),
        err.toString());
    assertEquals(0, run(survey + " --robust"));
    assertEquals("", err.toString());
    assertEquals(
        "forklift",
        report().getAsJsonArray("outliers").get(0).getAsJsonObject().get("b").getAsString());
    assertEquals(0.06, report().getAsJsonObject("noise").get("size").getAsDouble(), 0.02);
    assertArrayEquals(
        new double[] {25, 11},
        Tables.readPositions(folder.resolve("out.csv"), ReadOptions.defaults())
            .content()
            .position("forklift"),
        0.15);
    assertEquals(
        "id,x,y,component,sigma,cov_xx,cov_xy,cov_yy",
        Files.readAllLines(folder.resolve("out.csv")).get(0));
    // One ellipse for each of the twelve free points, and one in the key.
    assertEquals(
        13,
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("map.svg").toFile())
            .getElementsByTagName("ellipse")
            .getLength());
  }

  @Test
  void theReportHasEveryPromisedKey() throws IOException {
    assertEquals(0, run("solve %latencies.csv --report @report.json --edm @full.csv"));
    assertTrue(
        report()
            .keySet()
            .containsAll(
                List.of(
                    "formatVersion method stopReason warnings stress objective lowerBound certified components ambiguous worstPairs outliers rmsd options counts seconds"
                        .split(" "))));
    assertEquals(2, report().get("dimension").getAsInt());
    assertEquals(
        1,
        Tables.readDistances(folder.resolve("full.csv"), ReadOptions.defaults())
            .content()
            .density());
  }

  @Test
  void standardInputAndMarkupInLabels() throws Exception {
    input = "<a>&,=1+1,3\n=1+1,c,4\n<a>&,c,5\n";
    assertEquals(
        0, run("solve - --dim 2 --frame =1+1,<a>&,c -o @out.csv --plot @map.svg"), err.toString());
    assertArrayEquals(
        new double[] {3, 0, 0, 0, 0, 4},
        Tables.readPositions(folder.resolve("out.csv"), ReadOptions.defaults()).content().toArray(),
        1e-6);
    assertTrue(
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("map.svg").toFile())
            .getDocumentElement()
            .getTextContent()
            .contains("<a>&"));
  }

  @ParameterizedTest
  @CsvSource({
    "solve @absent.csv, no such file",
    "solve %hall-ranges.csv --dim 0, from 1 to 100",
    "solve %hall-ranges.csv --dimm 2, --dim",
    "solve %hall-ranges.csv --method magic, magic",
    "solve %hall-ranges.csv --anchor nobody=1, nobody",
    "solve %hall-ranges.csv --anchors %hall-anchors.csv --dim 3, 2 coordinates",
    "solve %hall-ranges.csv --exclude saw moon, moon - saw",
    "solve %hall-ranges.csv --report @kept.csv, named twice",
    "solve %hall-ranges.csv --report @no/report.json, does not exist",
    "solve %hall-ranges.csv --no-refine --robust, refinement",
    "solve %1hpv.pdb, reconstruct",
    "reconstruct %1hpv.pdb --chains Z, no chain Z",
    "reconstruct %1hpv.pdb --radius -1, positive"
  })
  void badInputExitsWithTwoAndKeepsEarlierOutput(String command, String clue) throws IOException {
    Path kept = Files.writeString(folder.resolve("kept.csv"), "earlier");
    assertEquals(2, run(command + " -o @kept.csv"));
    assertTrue(err.toString().contains(clue) && !err.toString().contains("\tat "), err.toString());
    assertEquals("earlier", Files.readString(kept));
  }

  @Test
  void aCopiedCommandAndAProjectBothRepeatTheirSetup() throws IOException {
    Coordinates anchors =
        Tables.readPositions(EXAMPLES.resolve("hall-anchors.csv"), ReadOptions.defaults())
            .content();
    SolveJob survey =
        new SolveJob(
            new Origin.Measured(
                Source.of(EXAMPLES.resolve("hall-ranges.csv")),
                ReadOptions.defaults().withLayout(Layout.PAIRS)),
            Optional.of(Positions.of(anchors)),
            Optional.empty(),
            Set.of(new PairName("saw", "forklift")),
            Map.of(new PairName("NW", "door"), Correction.parse("1310cm")),
            Options.defaults().withNoise(NoiseModel.ADDITIVE));
    for (SolveJob setup :
        List.of(
            survey,
            SolveJob.of(
                new Origin.Generated(Generator.SNLB, 60, Sampling.randomShare(0.5, 0.05, 4)),
                Options.defaults().withSeed(4)))) {
      Coordinates expected = setup.run().result().coordinates();
      ProjectFile.write(Project.of(setup), folder.resolve("saved.menger"));
      for (List<String> command :
          List.of(setup.command().arguments(), List.of("solve", "@saved.menger"))) {
        assertEquals(
            0, run(Stream.concat(command.stream(), Stream.of("-o", "@out.csv"))), err.toString());
        assertEquals(
            expected,
            Tables.readPositions(folder.resolve("out.csv"), ReadOptions.defaults()).content());
      }
    }
    assertEquals(2, run("solve @saved.menger --squared"));
    assertTrue(err.toString().contains("records how its data is read"), err.toString());
  }

  @Test
  void tableTwoIsReproduced() {
    assertEquals(0, run("paper --table 2 --repeats 5"));
    List<String[]> rows =
        out.toString()
            .lines()
            .filter(line -> line.matches("\\| (helix|SNL).*"))
            .map(line -> line.split("\\|"))
            .toList();
    assertEquals(3, rows.size());
    for (String[] cells : rows) {
      assertEquals(
          1, Double.parseDouble(cells[6]) / Double.parseDouble(cells[5]), 0.12, cells[1] + " obj");
      assertEquals(
          1, Double.parseDouble(cells[9]) / Double.parseDouble(cells[8]), 0.2, cells[1] + " RMSD");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, latencies",
    "3, helix | 501 |",
    "4, SNLb | 500 |",
    "5, No file was given for 1GM2"
  })
  void everyOtherTableIsPrinted(int table, String expected) {

    assertEquals(
        0,
        run("paper --repeats 1 --max-points 501 --table " + table + " --latency %latencies.csv"));
    assertTrue(out.toString().contains(expected), out.toString());
  }

  @Test
  void theBenchmarkFindsUsNearTheOracle() {
    assertEquals(0, run("benchmark --sensors 300 --seed 1 --radio-range 0 --plot @growth.svg"));
    List<String> names = List.of(out.toString().lines().toList().get(0).split(" ?\\| ?"));
    String[] cells = out.toString().lines().toList().get(2).replace(",", "").split("\\|");
    ToDoubleFunction<String> figure = name -> Double.parseDouble(cells[names.indexOf(name)]);
    assertEquals(1, figure.applyAsDouble("Ratio"), 0.25);
    assertTrue(figure.applyAsDouble("Passes") > 20);
    assertEquals(
        1,
        figure.applyAsDouble("ns per pair")
            / figure.applyAsDouble("Passes")
            / figure.applyAsDouble("ns per pair and pass"),
        0.15);
  }

  @Test
  void theRehearsalForTheClassArchiveRunsThrough() throws IOException {
    assertEquals(0, ClassDataTraining.run(folder, terminal()), err.toString());
  }

  private int run(String command) {
    return run(Stream.of(command.split(" ")));
  }

  /** A leading @ stands for the scratch folder and % for the examples. */
  private int run(Stream<String> words) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    return Main.run(
        terminal(),
        words
            .map(
                word ->
                    word.matches("[@%].*")
                        ? (word.startsWith("@") ? folder : EXAMPLES)
                            .resolve(word.substring(1))
                            .toString()
                        : word)
            .toArray(String[]::new));
  }

  private Terminal terminal() {
    return new Terminal(
        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
        new PrintWriter(out),
        new PrintWriter(err),
        false);
  }

  private JsonObject report() throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("report.json")))
        .getAsJsonObject();
  }
}
