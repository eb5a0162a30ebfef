package org.menger.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Problem;
import org.menger.core.Track;

/** Logs, decibels, units and anchors that are partly known. A slash ends a line. */
class RangingTest {
  private static final ReadOptions GUESS = ReadOptions.defaults();
  private static final ReadOptions LOG = GUESS.withTimeColumn("time");
  private static final ReadOptions SIGNAL = GUESS.withValues(ReadOptions.Values.RSSI);

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.menger.io.Samples#logs")
  void everySpellingOfALogGivesTheSameTrack(String text) throws IOException {
    Problem problem = read(text, Samples.LOG_ANCHORS, LOG).content();
    assertEquals(1, problem.tracks().size());
    Track track = problem.tracks().get(0);
    assertEquals(4, problem.pointCount());
    assertEquals(1.5, track.time(1) - track.time(0), 1e-6);
    double[] ranges =
        IntStream.range(0, 4)
            .mapToDouble(
                at -> between(problem, track.labels().get(at / 2), at % 2 == 0 ? "A" : "B"))
            .toArray();
    assertArrayEquals(new double[] {3, 4, 5, 6}, ranges, 1e-12);
  }

  @Test
  void eachTagHasItsOwnTimesAndAnchorsHaveNone() throws IOException {
    Problem problem =
        read("time,a,b,range/1,T,A,3/2,U,B,4/2,T,U,5/,A,B,7/3,B,A,9", Samples.LOG_ANCHORS, LOG)
            .content();
    assertEquals(
        List.of(List.of("T@1", "T@2"), List.of("U@2")),
        problem.tracks().stream().map(Track::labels).toList());
    assertEquals(5, between(problem, "T@2", "U@2"));
    assertEquals(8, between(problem, "A", "B"));
  }

  @Test
  void aWindowJoinsTheReadingsOfOneRound() throws IOException {
    String log = "time,anchor,range/0.99,A,3/1.01,B,4/1.99,A,5/2.02,B,6";

    Problem problem = read(log, Samples.LOG_ANCHORS, LOG.withTimeWindow(0.5)).content();
    assertEquals(List.of("tag@1", "tag@2.005"), problem.tracks().get(0).labels());
    assertEquals(6, between(problem, "tag@2.005", "B"));
  }

  @Test
  void anAnchorMayHaveAPositionForEachTime() throws IOException {
    Problem problem =
        read(
                "time,a,b,range/1.0,ship,X,3/2.0,ship,X,4",
                "id,time,x,y/ship,1,0,0/ship,2,5,0/ship,3,9,0/X,,,",
                LOG)
            .content();
    assertEquals(List.of("ship@1.0", "X", "ship@2.0"), problem.labels());
    assertArrayEquals(new double[] {5, 0}, problem.anchors().orElseThrow().position("ship@2.0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,A,B/0,3,4/01.02.2026 10:00,5,6 | line 3: \"01.02.2026 10:00\" in column 1 is not a time",
        "time,A,B/0,3,4/2026-02-30T10:00,5,6 | line 3: \"2026-02-30T10:00\" in column 1 is not a time",
        "time,A,B/2026-02-01T10:00Z,3,4/2026-02-01T10:01,5,6 | Write all times in one way",
        "time,A,B/0,3,4/1,5 | line 3",
        "when,A,B/0,3,4/1,5,6 | There is no column \"time\"",
        "time,a,b,range/0,A,B,4 | Nothing moves"
      })
  void aBadLogIsRefusedWithItsCause(String text, String clue) {
    assertRefused(clue, () -> read(text, Samples.LOG_ANCHORS, LOG));
  }

  @Test
  void aLogNeedNotHearEveryAnchorButAMisspeltOneIsRefused() throws IOException {
    String anchors = Samples.LOG_ANCHORS + "/C,9,9";
    String log = "time,tag,anchor,range/0,T,A,3/0,T,B,4";
    assertTrue(String.join(" ", read(log, anchors, LOG).notes()).contains("Passed over C"));
    assertRefused("anchor C", () -> read(log + "/0,T,c,5", anchors, LOG));
  }

  @Test
  void aFaultyFirstRowIsNeitherAHeaderNorAComment() {
    assertRefused(
        "line 2", () -> Samples.read(Samples.bytes("a,b,rssi/A,B,weak/A,C,-60/B,C,-50"), SIGNAL));
    assertRefused("line 2", () -> Samples.read("lat,lon,distance/#REF!,7,10/46,7,12/46.1,7,15"));
  }

  @Test
  void aWideLogIsNotTakenForPairs() {
    assertRefused(
        "(time = time)",
        () -> read("time,A,B,D/0,3000,4000,5000/1,5000,6000,7000", Samples.LOG_ANCHORS, GUESS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,rssi/A,B,-40/A,C,-60/B,C,-50/C,B,-70",
        "tx,rx,range,RSSI (dBm),sigma/A,B,1,-40,2/A,C,1,-60,2/B,C,1,-60,2",
        "A,B,-40/A,C,-60/B,C,-60/A,B,0",
        ",A,B,C/A,0,-40,-60/B,-40,0,-50/C,-60,-70,0"
      })
  void decibelsAreReadOnRequest(String text) {
    Problem problem = Samples.read(Samples.bytes(text), SIGNAL).content();
    assertTrue(problem.isSignalStrength());
    assertEquals(100, between(problem, "A", "B"), 1e-9);
    assertEquals(1000, between(problem, "B", "C"), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b,rssi/A,B,40/A,C,60",
        "a,b,value (dBm)/A,B,-40",
        "A,B,-40/A,C,-60/B,C,-60",
        ",A,B,C/A,0,-40,-60/B,-40,0,-50/C,-60,-70,0"
      })
  void decibelsAreOtherwiseRefusedByName(String text) {
    assertRefused(
        "values = rssi", () -> Samples.read(Samples.bytes(text), GUESS.withScreenRepeats(true)));
  }

  @Test
  void glitchesAreDroppedAndTheirLinksKept() {
    byte[] log =
        Samples.bytes(
            "a,b,range/T,A,7.02/T,A,-27.4/T,A,6.98/T,B,5.01/T,B,33.7/T,B,4.99/T,B,5.03/T,B,4.97");
    assertRefused("robust = true", () -> Samples.read(log, GUESS));
    Reading<Problem> reading = Samples.read(log, GUESS.withScreenRepeats(true));
    assertEquals(7, between(reading.content(), "T", "A"), 1e-12);
    assertEquals(5, between(reading.content(), "T", "B"), 1e-12);
    assertEquals(4, reading.content().repeatCount(1));
    String notes = String.join(" ", reading.notes());
    assertTrue(notes.contains("1 negative reading") && notes.contains("1 wild reading"), notes);
  }

  @Test
  void soundRepeatsAreAllKept() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder log = new StringBuilder("a,b,range/");
    for (int reading = 0; reading < 3000; reading++) {
      log.append("T,A")
          .append(reading / 3)
          .append(',')
          .append(10 + 0.03 * random.nextGaussian())
          .append('/');
    }
    Problem problem =
        Samples.read(Samples.bytes(log.toString()), GUESS.withScreenRepeats(true)).content();
    assertEquals(3000, IntStream.range(0, problem.pairCount()).map(problem::repeatCount).sum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "range (mm),sigma/A,B,2500,50 | x [m],y [m] | m | 2.5 | 0.05",
        "dist_km,sigma (m)/A,B,0.003,2 | x_cm,y_cm | cm | 300 | 200",
        "distance in feet,sd_inches/A,B,10,6 | x,y | ft | 10 | 0.5",
        "distance,sigma (mm)/A,B,4,20 | x (m),y (m) | m | 4 | 0.02",
        "rtt (ms),sigma/A,B,4,2 | x,y | ms | 4 | 2"
      })
  void rangesAndSigmasComeInTheAnchorsUnit(
      String ranges, String axes, String unit, double distance, double sigma) throws IOException {
    Problem problem = read("a,b," + ranges, "id," + axes + "/A,0,0", GUESS).content();
    assertEquals(unit, problem.unit().orElseThrow());
    assertEquals(distance, problem.lower(0), 1e-9);
    assertEquals(sigma, 1 / problem.weight(0), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y,z,sigma,sigma_z/T,,,1,,/A,1,2,3,0.1,0.5",
        "name;E (m);N (m);height (cm);sx (mm);sy (mm);sd z/T;NA;NA;100;;;0/A;1;2;300;100;100;0,5",
        "id,x,y,z,sigma_horizontal,sigma_vertical,remark/T,,,1,,,low/A,1,2,3,0.1,0.5,paced"
      })
  void anchorsMayBePartlyKnownOrUncertain(String text) throws IOException {
    KnownPositions known = Tables.readKnownPositions(file("anchors.csv", text), GUESS).content();
    assertArrayEquals(
        new double[] {Double.NaN, Double.NaN, 1, 1, 2, 3},
        IntStream.range(0, 6).mapToDouble(at -> known.get(at / 3, at % 3)).toArray(),
        1e-12);
    assertArrayEquals(
        new double[] {0, 0, 0, 0.1, 0.1, 0.5},
        IntStream.range(0, 6).mapToDouble(at -> known.sigma(at / 3, at % 3)).toArray(),
        1e-12);
  }

  @Test
  void noColumnOfPositionsIsDroppedInSilence() throws IOException {
    Path file = file("anchors.csv", "id,x,y,sigma,floor/A,1,2,0.1,3");
    assertTrue(Tables.readKnownPositions(file, GUESS).notes().contains("Passed over \"floor\"."));
    assertTrue(
        Tables.readPositions(file, GUESS).notes().contains("Passed over \"sigma\" and \"floor\"."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,x,y,sigma/A,1,2,-1 | line 2: \"-1\" in column 4 is no standard deviation",
        "id,x,y,z/A,1,2,3/B,1,2 | line 3",
        "id,lat,lon/A,120,45 | Are the columns swapped",
        "id,lat,lon/A,45, | both the latitude and the longitude",
        "id,lat,lon/A,45,7 | not lengths"
      })
  void badAnchorsAreRefusedWithTheirCause(String text, String clue) {
    assertRefused(clue, () -> Tables.readKnownPositions(file("anchors.csv", text), GUESS));
  }

  private static void assertRefused(String clue, Executable reading) {
    String message = assertThrows(InvalidInputException.class, reading).getMessage();
    assertTrue(message.contains(clue), message);
  }

  private static double between(Problem problem, String one, String other) {
    List<Integer> ends = List.of(problem.labels().indexOf(one), problem.labels().indexOf(other));
    return IntStream.range(0, problem.pairCount())
        .filter(pair -> ends.contains(problem.first(pair)) && ends.contains(problem.second(pair)))
        .mapToDouble(problem::lower)
        .findFirst()
        .orElseThrow();
  }

  private Reading<Problem> read(String ranges, String anchors, ReadOptions options)
      throws IOException {
    return Tables.readDistances(file("ranges.csv", ranges), file("anchors.csv", anchors), options);
  }

  private Path file(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), Samples.bytes(text));
  }
}
