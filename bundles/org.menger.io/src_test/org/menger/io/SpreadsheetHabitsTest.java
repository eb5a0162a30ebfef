package org.menger.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.Problem;

/** What people add to a table, or call its columns, does not turn into points or wrong lengths. */
class SpreadsheetHabitsTest {
  private static final String RECTANGLE =
      "A-p 1.5, A-q 2.5, A-r 3.5, B-p 4.5, B-q 6.5, B-r 5.5, C-p 7.5, C-q 9.5, C-r 8.5";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,B,C/p,1.5,4.5,7.5/q,2.5,6.5,9.5/r,3.5,5.5,8.5",
        "#query,A,B,C/p,1.5,4.5,7.5/q,2.5,6.5,9.5/r,3.5,5.5,8.5"
      })
  void stationsCalledAAndBAreNoColumnsOfLabels(String text) {
    assertEquals(RECTANGLE, Samples.pairs(Samples.read(text)));
  }

  @Test
  void norAreTheyWhereTheRangesAreWhole() throws IOException {
    Problem problem =
        Samples.read(
                folder,
                "id,A,B,D/p,15,45,75/q,15,65,95/r,45,55,85",
                Samples.LOG_ANCHORS,
                ReadOptions.defaults())
            .content();
    assertEquals(Set.of("A", "B", "D", "p", "q", "r"), Set.copyOf(problem.labels()));
  }

  @Test
  void withoutNamesForItsRowsSuchATableIsReadOnlyOnRequest() {
    byte[] bytes = Samples.bytes("A,B,D/1.5,4.5,7.5/2.5,6.5,9.5/3.5,5.5,8.5/1.25,2.25,3.25");
    assertTrue(Samples.refusal(bytes, ReadOptions.defaults()).contains("holds measured values"));
    assertEquals(
        12,
        Samples.read(bytes, ReadOptions.defaults().withLayout(Layout.MATRIX))
            .content()
            .pairCount());
  }

  @Test
  void aUnitMayStandInFullWidthBrackets() {
    assertEquals(
        1000, read("lat,lon,distance（km）/46,7,1/46.01,7,2/46,7.01,3").content().lower(0), 1e-9);
  }

  @Test
  void aListMayStillNameItsRows() {
    assertEquals(
        "1-2 3.5, 1-3 4.5, 2-3 5.5",
        Samples.pairs(Samples.read("edge,a,b,d/e1,1,2,3.5/e2,1,3,4.5/e3,2,3,5.5")));
    assertEquals(
        "1-2 3.5, 3-4 4.5, 5-6 5.5",
        Samples.pairs(Samples.read("edge,a,b,distance/e1,1,2,3.5/e2,3,4,4.5/e3,5,6,5.5")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",A,B,C/p,1.5,4.5,7.5/q,2.5,6.5,9.5/r,3.5,5.5,8.5/Total,7.5,16.5,25.5 | row, \"Total\"",
        ",A,B,C/p,1.5,4.5,7.5/q,2.5,6.5,9.5/r,3.5,5.5,8.5/Average,2.5,5.5,8.5 | row, \"Average\"",
        ",A,B,C,Yhteensä/p,1.5,4.5,7.5,13.5/q,2.5,6.5,9.5,18.5/r,3.5,5.5,8.5,17.5 | column, \"Yhteensä\"",
        ",A,B,C,All/p,1.5,4.5,7.5,13.5/q,2.5,6.5,9.5,18.5/r,3.5,5.5,8.5,17.5/All,7.5,16.5,25.5,49.5 | column, \"All\""
      })
  void totalsAreNoPoints(String text, String which) {
    Reading<Problem> read = read(text);
    assertEquals(RECTANGLE, Samples.pairs(read.content()));
    assertTrue(
        read.notes().toString().contains("Passed over the last " + which), read.notes()::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",p,q,r,Sum/p,0,3,5,8/q,3,0,4,7/r,5,4,0,9/Sum,8,7,9,24",
        ",p,q,r,Sum/p,0,3,5,8/q,3,0,4,7/r,5,4,0,9",
        ",p,q,r/p,0,3,5/q,3,0,4/r,5,4,0/Sum,8,7,9"
      })
  void norAreThoseOfASquareMatrix(String text) {
    assertEquals("p-q 3, p-r 5, q-r 4", Samples.pairs(Samples.read(text)));
  }

  @Test
  void aPointMayBeCalledMean() {
    assertEquals(3, Samples.read(",p,q,Mean/p,0,3,5/q,3,0,4/Mean,5,4,0").pointCount());
  }

  @Test
  void aPointWithOnlyLowerBoundsIsNamed() {
    assertTrue(
        read(Samples.PAIRS + "z,a,>30")
            .notes()
            .toString()
            .contains("Only lower bounds are given for z,"));
    assertFalse(read(Samples.PAIRS + "z,a,>30/z,b,<40").notes().toString().contains("Only lower"));
  }

  @ParameterizedTest
  @CsvSource({"86398 86399 0 1, true", "235958.5 235959.5 000000.5, true", "500 900 0 1, false"})
  void aClockThatIsWrittenAsANumberIsDoubtedAtMidnight(String times, boolean doubted)
      throws IOException {
    String log = "time,A,B/" + times.replace(" ", ",3.5,4.5/") + ",3.5,4.5";
    Reading<Problem> read =
        Samples.read(
            folder, log, Samples.LOG_ANCHORS, ReadOptions.defaults().withTimeColumn("time"));
    assertEquals(doubted, read.doubts().toString().contains("midnight"));
  }

  @ParameterizedTest
  @CsvSource({"n.m., 1852, false", "naut. mi, 1852, false", "cables, 1, true"})
  void aUnitIsKnownOrIsSaidNotToBe(String unit, double metres, boolean said) {
    Reading<Problem> read = read("lat,lon,range (" + unit + ")/46,7,1/46.01,7,2/46,7.01,3");
    assertEquals(metres, read.content().lower(0), 1e-9);
    assertEquals(said, read.notes().toString().contains("names no known unit"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"425a683931415926535900", "fd377a585a000004", "28b52ffd0458"})
  void otherWaysOfPackingAreRefusedByName(String start) {
    assertTrue(
        Samples.refusal(HexFormat.of().parseHex(start), ReadOptions.defaults())
            .contains("bzip2, xz"));
  }

  private static Reading<Problem> read(String text) {
    return Samples.read(Samples.bytes(text), ReadOptions.defaults());
  }
}
