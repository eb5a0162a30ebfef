package org.menger.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.api.Menger;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.io.site.Positions;
import org.menger.study.options.PositionText;
import org.menger.study.source.PointFile;

/** Logs, units and the earth, from the files that go in to those that come out. */
class RangingCommandsTest {
  /**
   * On WGS 84, in metres: a degree of the equator, and the meridian from 0° to 10° and 89° to 90°.
   */
  private static final double EQUATOR_DEGREE = 111_319.490_793;

  private static final double TEN_DEGREES_NORTH = 1_105_854.833;
  private static final double LAST_DEGREE = 111_693.865;

  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  @Test
  void aWindowMayBeNamedByItsFirstTime() throws IOException {
    write("anchors.csv", "id,x,y/A,0,0/B,6,0/C,0,8/D,6,8");
    write("log.csv", "time,tag,anchor,range/1,T,A,5/1.1,T,B,5/1.2,T,C,7/1.3,T,D,9");
    run(
        "solve @log.csv --anchors @anchors.csv --time time --time-window 0.5 --exclude T@1 D --set T@1 C 5 -o @out.csv");
    assertEquals(4, number("T", "y"), 1e-6);
  }

  @Test
  void labelsThatPdbCannotHoldDrawAWarning() throws IOException {
    write("pairs.csv", "North,East,3/East,West,4/North,West,5");
    run("solve @pairs.csv -o @out.pdb");
    assertTrue(printed.toString().contains("cannot hold \"North\""), printed.toString());
    assertTrue(Files.readString(folder.resolve("out.pdb")).contains("East"));
  }

  @Test
  void aLogBecomesATrackInTheAnchorsUnit() throws IOException {
    write("anchors.csv", "id,x (m),y (m)/A,0,0/B,6,0/C,0,8");
    write(
        "log.csv",
        "time,tag,A (mm),B (mm),C (mm)/2026-03-01T12:00:01+01:00,=T,10000,8000,6000/2026-03-01T12:00:00+01:00,=T,5000,5000,5000");
    write(
        "truth.csv",
        "id,time,x_cm,y_cm/=T,2026-03-01T11:00:00Z,300,400/=T,2026-03-01T11:00:01Z,600,900");
    run(
        "solve @log.csv --anchors @anchors.csv --time time --truth @truth.csv -o @out.csv --plot @out.svg");
    assertEquals("2026-03-01T12:00:01+01:00", cell("'=T", "time"));
    assertEquals(8, number("'=T", "y"), 1e-6);
    assertEquals("", cell("A", "time"));
    assertTrue(printed.toString().contains("RMSD 0.7071 m over 2 points"), printed.toString());
    assertTrue(Files.readString(folder.resolve("out.svg")).contains("<polyline"));
    run("solve @log.csv --anchors @anchors.csv --time time --truth @out.csv --exclude =T A");
    assertTrue(printed.toString().contains("Left out 2 pairs"), printed.toString());
  }

  /** The tag is at (3, 4) throughout, and the truth has it t further east at the time t. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,x,y/0.5,3.5,4/1.5,4.5,4/2.5,5.5,4/2.5,5.5,4/3.5,6.5,4/4.5,7.5,4/14.5,17.5,4",
        "x,y,z,time_ms/3.5,4,9,500/4.5,4,9,1500/5.5,4,9,2500/6.5,4,9,3500/7.5,4,9,4500/17.5,4,9,14500",
        "%time,field.header.stamp,field.pose.position.x,field.pose.position.y,field.pose.orientation.x/1,500000000,3.5,4,0/2,1500000000,4.5,4,0/3,2500000000,5.5,4,0"
      })
  void theTruthIsInterpolatedButNotAcrossGapsOrBeyondItsEnds(String truth) throws IOException {
    write("anchors.csv", "id,x,y/A,0,0/B,6,0/C,0,8");
    write("log.csv", "time,A,B,C/0,5,5,5/1,5,5,5/2,5,5,5/9,5,5,5");
    write("truth.csv", truth);
    run("solve @log.csv --anchors @anchors.csv --time time --truth @truth.csv");
    assertTrue(printed.toString().contains("RMSD 1.581 over 2 points"), printed.toString());
    assertTrue(printed.toString().contains("scores 2 of the 4 times"), printed.toString());
  }

  /** The last command of docs/ranging.md. The example's ranges have 3 cm of noise. */
  @Test
  void theForkliftsTrackIsCalibratedBelowItsNoise() throws IOException {
    for (String part : List.of("log", "anchors", "truth")) {
      Files.copy(
          Path.of(System.getProperty("menger.root"), "examples", "forklift-" + part + ".csv"),
          folder.resolve(part + ".csv"));
    }
    run("solve @log.csv --anchors @anchors.csv --truth @truth.csv --time time --height 1.2 --auto");
    assertTrue(printed.toString().contains("This answer can be trusted"), printed.toString());
    assertTrue(printed.toString().contains("RMSD 0.01"), printed.toString());
  }

  @Test
  void aThousandKilometresAcrossTheDateLineAreRightToMillimetres() throws IOException {
    write(
        "circles.csv",
        "lat,lon,distance/0,170,"
            + 9 * EQUATOR_DEGREE
            + "/0,-175,"
            + 6 * EQUATOR_DEGREE
            + "/10,179,"
            + TEN_DEGREES_NORTH);
    run("solve @circles.csv -o @out.csv");
    assertEquals(0, number("target", "lat"), 2e-8);
    assertEquals(179, number("target", "lon"), 2e-8);
    run("solve @circles.csv -o @out.geojson");
    JsonArray third =
        JsonParser.parseString(Files.readString(folder.resolve("out.geojson")))
            .getAsJsonObject()
            .getAsJsonArray("features")
            .get(2)
            .getAsJsonObject()
            .getAsJsonObject("geometry")
            .getAsJsonArray("coordinates");
    assertEquals(-175, third.get(0).getAsDouble(), 1e-11);
    assertEquals(0, third.get(1).getAsDouble(), 1e-11);
  }

  @Test
  void aProgramGetsTheSamePlaceFromTheLibrary() throws IOException {
    write("anchors.csv", "id,lat,lon/A,0,170/B,0,-175/C,10,179");
    write(
        "ranges.csv",
        "a,b,range/ship,A,%s/ship,B,%s/ship,C,%s"
            .formatted(9 * EQUATOR_DEGREE, 6 * EQUATOR_DEGREE, TEN_DEGREES_NORTH));
    Problem problem =
        Tables.readDistances(
                folder.resolve("ranges.csv"), folder.resolve("anchors.csv"), ReadOptions.defaults())
            .content();
    Coordinates map = Menger.solve(problem, Options.defaults()).coordinates();
    assertArrayEquals(
        new double[] {0, 179}, Tables.toGeographic(problem, map).position("ship"), 2e-8);
  }

  @Test
  void pointsThatAreTiedToNoAnchorHaveNoPlace() throws IOException {
    write("anchors.csv", "id,lat,lon/A,10,20/B,10.002,20/C,10,20.002");
    write("ranges.csv", "a,b,range/T,A,156/T,B,156/T,C,156/U,V,10");
    run("solve @ranges.csv --anchors @anchors.csv -o @out.geojson");
    assertEquals(
        2, Files.readString(folder.resolve("out.geojson")).split("\"geometry\":null").length - 1);
    run("solve @ranges.csv --anchors @anchors.csv -o @out.csv");
    assertEquals(10.001, number("T", "lat"), 1e-4);
    assertEquals(
        2,
        Files.readAllLines(folder.resolve("out.csv")).stream()
            .filter(row -> row.matches("[UV],.*,,,.*"))
            .count());
  }

  @Test
  void thePoleIsFound() throws IOException {
    write(
        "circles.csv",
        "lat,lon,dist_km/-89,0,#/-89,100,#/-89,-150,#"
            .replace("#", Double.toString(LAST_DEGREE / 1000)));
    run("solve @circles.csv -o @out.csv");
    assertEquals(-90, number("target", "lat"), 2e-8);
  }

  /** At this size the earth falls hundreds of metres below a tangent plane. */
  @ParameterizedTest
  @CsvSource({"46, 7", "-20, 179.9", "89.2, -60"})
  void straightRangesGiveAHeightAboveTheEllipsoid(double latitude, double longitude)
      throws IOException {
    double[][] stations = {
      {0.5, 0, 200}, {-0.4, 0.9, 3000}, {-0.3, -0.8, 0}, {0.05, 0.1, 1200}, {0.6, 0.7, 4000}
    };
    double[] target = inSpace(latitude, longitude, 9000);
    StringBuilder rows = new StringBuilder("lat,lon,height,range");
    for (double[] station : stations) {
      double[] place = inSpace(latitude + station[0], longitude + station[1], station[2]);
      double range =
          Math.hypot(Math.hypot(place[0] - target[0], place[1] - target[1]), place[2] - target[2]);
      rows.append(
          "/"
              + (latitude + station[0])
              + ","
              + (longitude + station[1])
              + ","
              + station[2]
              + ","
              + range);
    }
    write("circles.csv", rows.toString());
    run("solve @circles.csv -o @out.csv");
    assertEquals(latitude, number("target", "lat"), 1e-7);
    assertEquals(longitude, number("target", "lon"), 1e-6);
    assertEquals(9000, number("target", "height"), 0.01);
    run("solve @circles.csv --height 9000 -o @out.csv");
    assertEquals(latitude, number("target", "lat"), 1e-7);
    assertEquals(longitude, number("target", "lon"), 1e-6);
  }

  @Test
  void degreesGivenAsLengthsDrawAWarningAndSmallAnchorsDoNot() throws IOException {
    write("ranges.csv", "T,A,144.74/T,B,128.35/T,C,151.79");
    run(
        "solve @ranges.csv --anchor A=46.001,7.0005 --anchor B=46.0002,7.0031 --anchor C=45.9986,7.0009");
    assertTrue(printed.toString().contains("look like degrees"));
    write("ranges.csv", "T,A,50/T,B,49.406/T,C,49.204");
    run("solve @ranges.csv --anchor A=46,7 --anchor B=47,7 --anchor C=46,8");
    assertFalse(printed.toString().contains("look like degrees"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y,z/A,1e-7,2,3/T,,,1",
        "id,x (in),y (in),sigma/\"a,=b\",1,-2,0.5/B,3,4,",
        "id,lat,lon,height,sigma_lat,sigma_height/A,-4.5,-132.25,10,2,5/B,4,1e-5,,,/T,,,3,,",
        "id,time,x,y/ship,1,0,0/ship,2,5,0"
      })
  void anchorsComeBackFromTheirFlagsAndTheirRows(String text) {
    Positions anchors = PointFile.typedAnchors(text.replace('/', '\n'));
    assertEquals(anchors, PositionText.fromWords(PositionText.words(anchors)).orElseThrow());
    assertEquals(anchors, PointFile.typedAnchors(PositionText.rows(anchors)));
  }

  private static double[] inSpace(double latitude, double longitude, double height) {
    double major = 6_378_137;
    double minor = 6_356_752.314_245;
    double north = Math.toRadians(latitude);
    double reduced = Math.atan(minor / major * Math.tan(north));
    double radius = major * Math.cos(reduced) + height * Math.cos(north);
    return new double[] {
      radius * Math.cos(Math.toRadians(longitude)),
      radius * Math.sin(Math.toRadians(longitude)),
      minor * Math.sin(reduced) + height * Math.sin(north)
    };
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('/', '\n'));
  }

  private double number(String id, String column) throws IOException {
    return Double.parseDouble(cell(id, column));
  }

  private String cell(String id, String column) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("out.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return rows.stream()
        .filter(row -> row.get(0).equals(id))
        .findFirst()
        .orElseThrow()
        .get(rows.get(0).indexOf(column));
  }

  /** A leading @ stands for the scratch folder. */
  private void run(String command) {
    printed.getBuffer().setLength(0);
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(printed),
            new PrintWriter(printed),
            false);
    String[] words =
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    assertEquals(0, Main.run(terminal, words), printed.toString());
  }
}
