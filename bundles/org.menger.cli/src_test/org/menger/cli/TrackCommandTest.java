package org.menger.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.api.LiveFix;
import org.menger.api.TrackerModel;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.site.Positions;
import org.menger.study.live.Feed;
import org.menger.study.live.TrackJob;

/**
 * From the lines that come in to the rows that go out. The tag is at (1 + t / 10, 2), under anchors
 * at the corners of 8 by 6.
 */
class TrackCommandTest {
  private static final String ANCHORS =
      " --anchor A=0,0 --anchor B=8,0 --anchor C=8,6 --anchor D=0,6";
  private static final double[][] CORNERS = {{0, 0}, {8, 0}, {8, 6}, {0, 6}};

  @TempDir Path folder;
  private final StringWriter rows = new StringWriter();
  private final StringWriter remarks = new StringWriter();
  private final Random random = new Random(1);

  @Test
  void garbledAndLateLinesAreCountedAndOnlyFixesGoToTheOutput() {
    String lines =
        "time,tag,anchor,range\n"
            + log(0, 100, 0)
            + "10.0,T,\u0001\"A\n3.0,T,A,5\n10.0,T,A,4.1.2\n"
            + log(100, 200, 0);
    assertEquals(0, run("track -" + ANCHORS, lines));
    assertEquals(
        "id,time,x,y,speed,sigma,status", rows.toString().lines().findFirst().orElseThrow());
    assertOnTrack(200, 0.03);
    assertTrue(remarks.toString().contains("standard input, line 102"), remarks.toString());
    assertTrue(
        remarks.toString().contains("1 late and 0 without an anchor. Garbled lines: 2."),
        remarks.toString());
  }

  @Test
  void aSavedCalibrationTakesOutWhatTheSolveFound() throws IOException {
    Files.writeString(folder.resolve("log.csv"), "time,tag,anchor,range\n" + log(0, 300, 0.5));
    assertEquals(
        0,
        run(
            "solve @log.csv --time time --smooth --offset common --report @report.json" + ANCHORS,
            ""));
    assertEquals(0, run("track @log.csv --calibration @report.json --lag 2" + ANCHORS, ""));
    assertOnTrack(300, 0.02);
    assertEquals(2, run("track @log.csv --calibration @log.csv" + ANCHORS, ""));
    assertTrue(
        remarks.toString().contains("log.csv: This is not the JSON report"), remarks.toString());
  }

  @Test
  void aShellsLinesNeedNothingButTheHeight() {
    StringBuilder lines =
        new StringBuilder(
            "DWM1001 TWR Real Time Location System\r\n\r\nCopyright : 2016-2019 LEAPS\r\ndwm> les\r\n");
    for (int step = 0; step < 100; step++) {
      for (int anchor = 0; anchor < 4; anchor++) {
        lines.append(
            String.format(
                Locale.ROOT,
                "1A0%d[%.2f,%.2f,2.50]=%.2f ",
                anchor,
                CORNERS[anchor][0],
                CORNERS[anchor][1],
                Math.hypot(range(step, anchor), 1.5)));
      }
      lines.append("\r\n");
    }
    assertEquals(0, run("track - --height 1 --rate 10", lines.toString()));
    assertOnTrack(100, 0.03);
  }

  /** At the equator a degree is 111,319.49 m to the east and 110,574.28 m to the north. */
  @Test
  void geographicAnchorsGiveLatitudesAndAWideLogPassesMidnight() {
    StringBuilder lines = new StringBuilder("time;A (cm);B (cm);C (cm);D (cm)\n");
    StringBuilder anchors = new StringBuilder();
    for (int step = 0; step < 40; step++) {
      lines.append(
          LocalTime.of(23, 59, 58)
              .plusNanos(step * 100_000_000L)
              .format(DateTimeFormatter.ISO_LOCAL_TIME));
      for (int anchor = 0; anchor < 4; anchor++) {
        lines.append(String.format(Locale.GERMAN, ";%.1f", 100 * range(step, anchor)));
        anchors.append(
            step > 0
                ? ""
                : String.format(
                    Locale.ROOT,
                    " --anchor %c=%.10fN,%.10fE",
                    'A' + anchor,
                    CORNERS[anchor][1] / 110_574.28,
                    CORNERS[anchor][0] / 111_319.49));
      }
      lines.append('\n');
    }
    assertEquals(0, run("track -" + anchors, lines.toString()), remarks.toString());
    String[] last = rows.toString().lines().toList().get(40).split(",");
    assertEquals("00:00:01.9", last[1]);
    assertEquals(2, Double.parseDouble(last[4]) * 110_574.28, 0.05);
    assertEquals(1.39, Double.parseDouble(last[5]) * 111_319.49, 0.05);
  }

  @Test
  @Timeout(120)
  void aGrowingFileIsFollowedThroughAPauseAndWhenItIsReplaced() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("log.csv"), "time,tag,anchor,range\n" + log(0, 50, 0) + "5.0,T,");
    List<LiveFix> fixes = new ArrayList<>();
    String rest = log(50, 100, 0).substring("5.0,T,".length());
    Coordinates anchors =
        new Coordinates(
            List.of("A", "B", "C", "D"),
            2,
            Stream.of(CORNERS).flatMapToDouble(Arrays::stream).toArray());
    try (Feed feed = Feed.of(file, true)) {
      new TrackJob(
              Optional.of(Positions.of(anchors)),
              ReadOptions.defaults(),
              Options.defaults(),
              TrackerModel.UNCALIBRATED,
              0.2)
          .run(
              feed,
              (fix, row) -> {
                fixes.add(fix);
                try {
                  switch (fixes.size()) {
                    case 50 -> Files.writeString(file, rest, StandardOpenOption.APPEND);
                    case 100 ->
                        Files.writeString(file, "time,tag,anchor,range\n" + log(100, 120, 0));
                    case 120 -> feed.close();
                    default -> rows.flush();
                  }
                } catch (IOException failure) {
                  throw new UncheckedIOException(failure);
                }
              });
    }
    assertEquals(11.9, fixes.get(119).time());
    assertEquals(2.19, fixes.get(119).position()[0], 0.1);
  }

  /** A named pipe stands for a serial port: it never holds more than has been written. */
  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aPortsFewLinesGiveTheirFixesWhileItStaysOpen() throws IOException, InterruptedException {
    Path port = folder.resolve("port");
    assertEquals(0, new ProcessBuilder("mkfifo", port.toString()).start().waitFor());
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(() -> run("track @port --lag 0.1" + ANCHORS, ""));
    try (Writer device = Files.newBufferedWriter(port)) {
      device.append("time,tag,anchor,range\n" + log(0, 20, 0)).flush();
      while (!rows.toString().contains("T,1.9,")) {
        Thread.sleep(20);
      }
    }
    assertEquals(0, status.join());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "track -|Give them with --anchors",
        "track - --lag -1" + ANCHORS + "|0 or more",
        "track - --height 1" + ANCHORS + "|anchors that have heights",
        "track @absent.csv" + ANCHORS + "|no such file"
      })
  void whatCannotWorkIsRefusedAtOnce(String command, String cause) {
    assertEquals(2, run(command, "time,tag,anchor,range\n" + log(0, 10, 0)));
    assertTrue(remarks.toString().contains(cause), remarks.toString());
    assertEquals("", rows.toString());
  }

  private String log(int from, int to, double offset) {
    return IntStream.range(from, to)
        .mapToObj(
            step ->
                String.format(
                    Locale.ROOT,
                    "%.1f,T,%c,%.3f\n",
                    step / 10.0,
                    'A' + step % 4,
                    range(step, step % 4) + offset))
        .collect(Collectors.joining());
  }

  private double range(int step, int anchor) {
    return Math.hypot(1 + step / 100.0 - CORNERS[anchor][0], 2 - CORNERS[anchor][1])
        + 0.02 * random.nextGaussian();
  }

  private void assertOnTrack(int count, double error) {
    List<String[]> cells = rows.toString().lines().skip(1).map(line -> line.split(",")).toList();
    assertEquals(count, cells.size());
    double squares =
        cells.stream()
            .mapToDouble(
                row ->
                    Math.pow(Double.parseDouble(row[2]) - 1 - Double.parseDouble(row[1]) / 10, 2)
                        + Math.pow(Double.parseDouble(row[3]) - 2, 2))
            .sum();
    assertEquals(0, Math.sqrt(squares / count), error);
  }

  /** A leading @ stands for the scratch folder. */
  private int run(String command, String input) {
    rows.getBuffer().setLength(0);
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(rows),
            new PrintWriter(remarks),
            false);
    return Main.run(
        terminal,
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new));
  }
}
