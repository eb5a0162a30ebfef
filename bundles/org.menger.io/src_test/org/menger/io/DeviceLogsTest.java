package org.menger.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.MeasurementKind;
import org.menger.core.Problem;
import org.menger.core.Track;

/** Logs as devices write them, with made-up values. */
class DeviceLogsTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final ReadOptions LOG = PLAIN.withTimeColumn("time");
  private static final String LES =
      "1A01[0.00,8.00,2.50]=3.38 1A02[8.00,0.00,2.50]=5.49 le_us=3082 est[6.97,5.17,1.20,53]";
  private static final String LEC =
      "DIST,2,AN0,1A01,0.00,8.00,2.50,3.38,AN1,1A02,8.00,0.00,2.50,5.49,POS,6.97,5.17,1.20,53";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {LES, LEC})
  void theShellsLinesBringTheirAnchorsThroughNoise(String line) throws IOException {
    String garbled = line.substring(0, line.indexOf("5.49") + 1);
    Reading<Problem> read =
        Tables.readDistances(
            write(
                "capture.txt",
                "@\1\0\"DWM1001 TWR",
                "dwm> " + line,
                line,
                garbled,
                line.replace("[0.00", "[9.00").replace("01,0.00", "01,9.00")),
            PLAIN.withRate(2));
    Problem problem = read.content();
    assertEquals(List.of("tag@0", "tag@0.5", "tag@1.5"), problem.tracks().get(0).labels());
    assertArrayEquals(new double[] {0, 8, 2.5}, problem.anchors().orElseThrow().position("1A01"));
    assertEquals(List.of(3.38, 5.49, 3.38, 5.49, 5.49), values(problem));
    assertEquals(Optional.of("m"), problem.unit());
    assertTrue(read.notes().toString().contains("Passed over 2 lines"), read.notes().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[2026-03-01 14:05:0#.250] |1772373909.25",
        "14:05:0#.250 -> |50709.25",
        "177237390#250,|1772373909.25"
      })
  void aTerminalsTimeBeforeALineIsTaken(String prefix, double seconds) throws IOException {
    Path file =
        write(
            "capture.txt",
            prefix.replace('#', '8') + " " + LEC,
            prefix.replace('#', '9') + " " + LEC);
    assertEquals(
        seconds, Tables.readDistances(file, PLAIN).content().tracks().get(0).time(1), 1e-6);
  }

  @Test
  void aSpreadsheetMayHaveSavedTheLines() throws IOException {
    Path file =
        write(
            "lec.csv",
            LEC.replace(',', ';').replace(".00", "").replace('.', ',').replace("3,38", "3"));
    assertEquals(List.of(3.0, 5.49), values(Tables.readDistances(file, PLAIN).content()));
  }

  @Test
  void aTrekReportsMillimetresInHexadecimalUnderAMask() throws IOException {
    Path file =
        write(
            "trek.log",
            "mc 0b 00000d34 00001572 ffffffff 00002332 0102 c1 00024c24 a3:0",
            "mr 0b 00000d00 00001500 00000000 00002300 0102 c1 40424042 a3:0",
            "ma 08 00000000 00000000 00000000 00001000 0103 26 00024c30 a0:0",
            "mc 01 00000d35 00000000 00000000 00000000 0104 c2 00024c88 a3:0");
    Problem problem =
        Tables.readDistances(file, write("anchors.csv", "id,x (cm),y (cm)", "A0,0,0"), PLAIN)
            .content();
    assertEquals(List.of("T3@150.564", "A0", "A1", "A3", "A2", "T3@150.664"), problem.labels());
    assertArrayEquals(
        new double[] {338, 549, 901, 409.6, 338.1},
        values(problem).stream().mapToDouble(Double::doubleValue).toArray(),
        1e-9);
  }

  @Test
  void rosWritesAFileForEachAnchor() throws IOException {
    String header =
        "%time,field.header.seq,field.header.stamp,field.header.frame_id,field.min_range,field.range";
    Path first =
        write(
            "uwb_A.csv",
            header,
            "9500000000,1,9000000000,uwb,0.1,3.5",
            "10500000000,2,10000000000,uwb,0.1,4");
    Path second = write("B.csv", header, "9700000000,1,9250000000,uwb,0.1,6");
    Problem problem = Tables.readLog(List.of(first, second), anchors(), PLAIN).content();
    assertEquals(
        List.of("tag@9000000000", "A", "tag@10000000000", "tag@9250000000", "B"), problem.labels());
    assertEquals(9.25, problem.tracks().get(0).time(1));
    assertEquals(List.of(3.5, 4.0, 6.0), values(problem));
  }

  @Test
  void aRosMessageMayHoldSeveralAnchorsWithTheirPlaces() throws IOException {
    String fields =
        ",field.anchors#.id,field.anchors#.x,field.anchors#.y,field.anchors#.z,field.anchors#.distance";
    Path file =
        write(
            "topic.csv",
            "%time" + fields.replace('#', '0') + fields.replace('#', '1'),
            "5000000000,7,1,2,3,4.5,9,0,0,2,6.5",
            "6000000000,9,0,0,2,7.5");
    Problem problem = Tables.readDistances(file, PLAIN).content();
    assertArrayEquals(new double[] {1, 2, 3}, problem.anchors().orElseThrow().position("7"));
    assertEquals("9", problem.labels().get(problem.second(2)));
    assertEquals(List.of(4.5, 6.5, 7.5), values(problem));
  }

  @Test
  void severalFilesMayDifferInTheirColumnsAndAreNamedInRefusals() throws IOException {
    Path first = write("one.csv", "time,tag,anchor,range (m)", "1,T,A,3");
    Problem problem =
        Tables.readLog(
                List.of(
                    first,
                    write("two.csv", "range (mm);anchor;tag;time", "4000;B;T;1"),
                    write("U.csv", "time,A,B", "1,5,6")),
                anchors(),
                PLAIN)
            .content();
    assertEquals(List.of("T@1", "A", "B", "U@1"), problem.labels());
    assertEquals(List.of(3.0, 4.0, 5.0, 6.0), values(problem));
    List<Path> faulty =
        List.of(first, write("bad.csv", "time,tag,anchor,range", "1,T,B,4", "soon,T,B,4"));
    Path anchors = anchors();
    String refusal =
        assertThrows(InvalidInputException.class, () -> Tables.readLog(faulty, anchors, PLAIN))
            .getMessage();
    assertTrue(refusal.contains("bad.csv, line 3"), refusal);
  }

  @ParameterizedTest
  @CsvSource({
    "time,1772373909.25,1772373909.25",
    "time,1772373909250,1772373909.25",
    "time,1772373909250000,1772373909.25",
    "time,1772373909250000000,1772373909.25",
    "time (ms),250,0.25",
    "time_us,250000,0.25"
  })
  void timesComeToSeconds(String name, String time, double seconds) throws IOException {
    Problem problem =
        Tables.readDistances(
                write("log.csv", name + ",anchor,range", time + ",A,3"), anchors(), LOG)
            .content();
    assertEquals(seconds, problem.tracks().get(0).time(0), 1e-6);
    assertEquals("tag@" + time, problem.labels().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-01T23:59:59.9+01:00,2026-03-02T00:00:00.2+01:00,2026-03-02T00:00:00.05+01:00",
    "7.3,7,7.15",
    "-0.3,0,-0.15"
  })
  void aWindowCarriesTheMeanTime(String first, String second, String mean) throws IOException {
    Path log = write("log.csv", "time,anchor,range", first + ",A,3", second + ",B,4");
    assertEquals(
        List.of("tag@" + mean),
        Tables.readDistances(log, anchors(), LOG.withTimeWindow(0.5))
            .content()
            .tracks()
            .get(0)
            .labels());
  }

  @Test
  void aShuffledLongLogHasOnePointForEachTimeInOrder() throws IOException {
    List<String> rows =
        IntStream.range(0, 2000)
            .mapToObj(row -> row / 2 + (row % 2 == 0 ? ".50,A," : ".5,B,") + (1 + row))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(rows, new Random(1));
    rows.add(0, "time,anchor,range");
    Track track =
        Tables.readDistances(write("log.csv", rows.toArray(String[]::new)), anchors(), LOG)
            .content()
            .tracks()
            .get(0);
    assertEquals(1000, track.labels().size());
    IntStream.range(0, 1000).forEach(step -> assertEquals(step + 0.5, track.time(step)));
  }

  @ParameterizedTest
  @CsvSource({"tof,0.01,15", "tof (ms),10,15", "toa_us,10000,15", "travel time (s),0.02,30"})
  void aSpeedMakesLengthsOfTimes(String name, String value, double length) throws IOException {
    Path log = write("log.csv", "time,tag,anchor," + name, "1,T,A," + value);
    assertEquals(
        length, Tables.readDistances(log, anchors(), LOG.withSpeed(1500)).content().lower(0), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"range (m)|3|is not in s", "toa (ns)|1772373909250000000|more digits"})
  void aSpeedIsRefusedWhereItWouldMislead(String name, String value, String cause)
      throws IOException {
    Path log = write("log.csv", "time,tag,anchor," + name, "1,T,A," + value);
    Path anchors = anchors();
    String refusal =
        assertThrows(
                InvalidInputException.class,
                () -> Tables.readDistances(log, anchors, LOG.withSpeed(3e8)))
            .getMessage();
    assertTrue(refusal.contains(cause), refusal);
  }

  @Test
  void aReferenceIsNeverARange() throws IOException {
    Path anchors = anchors();
    Path valued = write("log.csv", "time,tag,anchor,reference,value", "1,T,A,B,3");
    assertEquals(
        Set.of(MeasurementKind.ARRIVAL),
        Tables.readDistances(valued, anchors, LOG).content().kinds());
    Path alone = write("log.csv", "time,tag,anchor,reference", "1,T,A,3.5");
    assertThrows(InvalidInputException.class, () -> Tables.readDistances(alone, anchors, LOG));
  }

  private static List<Double> values(Problem problem) {
    return IntStream.range(0, problem.pairCount()).mapToObj(problem::lower).toList();
  }

  private Path anchors() throws IOException {
    return write("anchors.csv", "id,x,y", "A,0,0", "B,6,0");
  }

  private Path write(String name, String... lines) throws IOException {
    return Files.writeString(folder.resolve(name), String.join("\r\n", lines) + "\r\n");
  }
}
