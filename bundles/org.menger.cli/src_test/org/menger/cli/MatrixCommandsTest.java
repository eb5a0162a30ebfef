package org.menger.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;

/** Analysts' matrices, from the files that go in to those that come out. */
class MatrixCommandsTest {
  private static final String LATENCIES =
      Path.of(System.getProperty("menger.root"), "examples", "latencies.csv").toString();

  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();
  private final StringWriter warned = new StringWriter();

  @Test
  void anOrdinalMapComesWithItsShepardDiagram() throws IOException {
    Path diagram = folder.resolve("shepard.svg");
    assertEquals(0, run("solve", LATENCIES, "--ordinal", "--shepard", diagram.toString()));
    assertTrue(printed.toString().contains("Kruskal's stress-1 is 0.0"), printed.toString());
    Matcher line = Pattern.compile("points=\"([^\"]*)\"").matcher(Files.readString(diagram));
    assertTrue(line.find());
    double[] heights =
        Stream.of(line.group(1).split(" "))
            .mapToDouble(point -> Double.parseDouble(point.split(",")[1]))
            .toArray();
    assertTrue(
        heights.length > 20
            && IntStream.range(1, heights.length).allMatch(at -> heights[at] <= heights[at - 1]));
  }

  @Test
  void theCompletedMatrixOfLatenciesIncludesTheDelays() throws IOException {
    Path completed = folder.resolve("completed.csv");
    assertEquals(0, run("solve", LATENCIES, "--offset", "delay", "--edm", completed.toString()));
    assertTrue(printed.toString().contains("held-out pairs predicted"), printed + " " + warned);
    Problem given = Tables.readDistances(Path.of(LATENCIES), ReadOptions.defaults()).content();
    List<String> rows = Files.readAllLines(completed);
    double[] errors =
        IntStream.range(0, given.pairCount())
            .mapToDouble(
                pair ->
                    Math.abs(
                        Double.parseDouble(
                                    rows.get(given.first(pair) + 1)
                                        .split(",")[given.second(pair) + 1])
                                / given.lower(pair)
                            - 1))
            .sorted()
            .toArray();
    assertTrue(errors[errors.length / 2] < 0.05, Arrays.toString(errors));
  }

  @Test
  void aTableOfFeaturesDrawsAWarning() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("counts.csv"), ",sp1,sp2,sp3\nA,1,1,2\nB,7,1,7\nC,7,9,1\nD,1,9,4\n");
    assertEquals(0, run("solve", table.toString(), "--dim", "2"));
    assertTrue(
        printed
            .toString()
            .contains("Do not trust this answer: check that the file holds distances"),
        printed.toString());
    assertTrue(warned.toString().contains("table of features"), warned.toString());
  }

  private int run(String... words) {
    return Main.run(
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(printed),
            new PrintWriter(warned),
            false),
        words);
  }
}
