package org.menger.study.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.io.internal.file.Source;
import org.menger.study.scene.Look;
import org.menger.study.scene.Offer;
import org.menger.study.scene.Scene;
import org.menger.study.scene.Subject;
import org.menger.study.source.Origin;

/** What a file's values are taken for reaches the solve, and what that finds reaches the user. */
class ValuesTest {
  private static final Options PLANE = Options.defaults().withDimension(2);

  private static SolveJob job(String rows, ReadOptions reading, Options options) {
    Source file = Source.of("in.csv", rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    return SolveJob.of(new Origin.Measured(file, reading), options);
  }

  private static Scene map(SolveOutcome outcome) {
    return Subject.of(outcome).scene(new Offer(Look.FIRST)).orElseThrow();
  }

  /** The corners of a 3 by 4 rectangle have the sums of squares 16 and 9 along its sides. */
  @Test
  void onlyPrincipalCoordinatesArePlottedWithTheirShares() {
    String rectangle = "0,3,5,4/3,0,4,5/5,4,0,3/4,5,3,0";
    Options classical = PLANE.withMethod(Method.CMDS);
    SolveOutcome own = job(rectangle, ReadOptions.defaults(), classical.withRefine(false)).run();
    assertEquals(List.of("PCo1 (64.0%)", "PCo2 (36.0%)"), map(own).axes());
    assertTrue(String.join(" ", own.summary()).contains("64.0% and 36.0%"));
    String bent = rectangle.replace('5', '6');
    Scene scene = map(job(bent, ReadOptions.defaults(), classical).run());
    String refined = scene.headline() + scene.axes();
    assertFalse(refined.contains("PCo"));
    // Longer diagonals add 5.5 to each sum of squares, which makes them 21.5 and 14.5.
    assertTrue(refined.contains("the axes of classical scaling held 59.7% and 40.3%"), refined);
  }

  @Test
  void boundsAreReadingsInCellsThatSaySoOrOnRequest() {
    String columns = "a,b,lower,upper/A,B,3,3/B,C,4,4/A,C,5,";
    ReadOptions guess = ReadOptions.defaults();
    assertFalse(
        job(columns, guess, PLANE).read(Optional.empty()).edited().problem().hasNoisyBounds());
    assertTrue(
        job(columns, guess.withNoisyBounds(true), PLANE)
            .read(Optional.empty())
            .edited()
            .problem()
            .hasNoisyBounds());
    assertTrue(
        job("a,b,distance/A,B,3/B,C,4/A,C,>5", guess, PLANE)
            .read(Optional.empty())
            .edited()
            .problem()
            .hasNoisyBounds());
  }

  @Test
  void readingsStayReadingsInAListThatIsWritten(@TempDir Path folder) throws IOException {
    Problem given =
        job("a,b,distance/A,B,3/B,C,<4/A,C,>5", ReadOptions.defaults(), PLANE)
            .read(Optional.empty())
            .edited()
            .problem();
    Tables.writeDistances(given, folder.resolve("out.csv"));
    Problem read =
        Tables.readDistances(folder.resolve("out.csv"), ReadOptions.defaults()).content();
    assertTrue(read.hasNoisyBounds());
    IntStream.range(0, 3)
        .forEach(pair -> assertEquals(given.measurement(pair), read.measurement(pair)));
  }

  @Test
  void aDoubtOfTheReaderIsACriticalFinding() {
    Finding first =
        job("bin1,bin2,count/1,2,40/1,3,12/2,3,35", ReadOptions.defaults(), PLANE)
            .run()
            .findings()
            .get(0);
    assertEquals(FindingKind.DOUBTFUL_READING, first.kind());
    assertEquals(Severity.CRITICAL, first.severity());
  }

  @Test
  void namesThatLookAlikeAreAWarningThatSaysSo() {
    SolveOutcome outcome =
        job(
                "a,b,distance/Mill,u,3/Mill,v,4/Mill,w,5/u,v,5/u,w,4/v,w,3/mill,u,2.5/mill,v,2.5/mill,w,2.5",
                ReadOptions.defaults(),
                PLANE)
            .run();
    Finding first = outcome.findings().get(0);
    assertEquals(FindingKind.ALIKE_NAMES, first.kind());
    assertEquals(Severity.WARNING, first.severity());
    assertEquals(
        "Trust this answer only in part: check the names that differ only in case or in spaces.",
        Headline.of(outcome));
  }
}
