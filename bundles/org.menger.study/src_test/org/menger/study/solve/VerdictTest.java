package org.menger.study.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.study.job.Fix;
import org.menger.study.job.Job;
import org.menger.study.job.Reports;
import org.menger.study.job.Trust;
import org.menger.study.plot.Figures;
import org.menger.study.source.Origin;
import org.menger.study.source.PointFile;
import org.menger.study.source.Sheet;

/** The remedies and the HTML report. */
class VerdictTest {
  @Test
  void theUsersTextStaysTextInTheReport() throws IOException {
    String label = "<script>alert(1)</script>&";
    SolveJob setup =
        SolveJob.typed()
            .with(
                Sheet.EMPTY.pasted(
                    0,
                    0,
                    String.join(
                        "\n",
                        "from\tto\trange",
                        label + "\tB\t3",
                        "B\tC\t4",
                        label + "\tC\t5",
                        "C\t<img src=x>\t1")));
    String page =
        Reports.html(
            "</title><b>", solved(setup), Figures.ofReport(solved(setup), Optional.empty()));
    assertTrue(page.contains("<td>&lt;script&gt;alert(1)&lt;/script&gt;&amp;</td>"));
    Set<String> elements =
        Pattern.compile("<(\\w+)")
            .matcher(page)
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    assertTrue(
        Collections.disjoint(elements, Set.of("script", "img", "b", "a", "link")),
        elements.toString());
    assertEquals(2, page.split("</title>").length);
  }

  @Test
  void theOtherSideOfTwoAnchorsIsTheMirrorImage() {
    SolveJob setup =
        SolveJob.typed()
            .with(Sheet.EMPTY.pasted(0, 0, "from,to,range\nA,C,5\nB,C,3\nA,D,3\nB,D,5\nC,D,4\n"))
            .withAnchors(Optional.of(PointFile.typedAnchors("A,0,0\nB,4,0")));
    SolveOutcome run = solved(setup);
    double side = run.result().coordinates().position("C")[1];
    Fix remedy =
        run.result().findings().stream()
            .flatMap(finding -> Fix.offered(finding, run).stream())
            .filter(each -> each.name().option().equals("otherSide"))
            .findFirst()
            .orElseThrow();
    Coordinates other = solved(remedy.edit().apply(setup)).result().coordinates();
    assertEquals(3, Math.abs(side), 1e-6);
    assertArrayEquals(new double[] {4, -side}, other.position("C"), 1e-4);
    assertArrayEquals(new double[] {0, -side}, other.position("D"), 1e-4);
  }

  @Test
  void theOtherSideOfACorridorIsTakenAtAllTimes() {
    StringBuilder log = new StringBuilder("time,tag,anchor,range\n");
    for (int reading = 0; reading < 18; reading++) {
      int time = reading / 3;
      double range =
          Math.hypot(2 + 3 * time - 10 * (reading % 3), 4) + 0.02 * Math.sin(7.0 * reading);
      log.append(time + ",T," + "ABC".charAt(reading % 3) + "," + range + "\n");
    }
    SolveJob setup =
        SolveJob.of(
                new Origin.Measured(
                    Source.of("log.csv", log.toString().getBytes(StandardCharsets.UTF_8)),
                    ReadOptions.defaults().withTimeColumn("time")),
                Options.defaults())
            .withAnchors(Optional.of(PointFile.typedAnchors("A,0,0\nB,10,0\nC,20,0")));
    SolveOutcome run = solved(setup);
    Fix remedy =
        run.result().findings().stream()
            .flatMap(finding -> Fix.offered(finding, run).stream())
            .filter(each -> each.name().option().equals("otherSide"))
            .findFirst()
            .orElseThrow();
    Result other = solved(remedy.edit().apply(setup)).result();
    assertEquals(List.of(), other.ambiguous());
    for (int time = 0; time < 6; time++) {
      assertEquals(
          -run.result().coordinates().position("T@" + time)[1],
          other.coordinates().position("T@" + time)[1],
          0.05);
    }
  }

  @Test
  void anAnswerThatNothingChecksIsNotCalledSound() {
    assertEquals(
        Trust.UNCHECKED,
        Trust.of(
            solved(
                SolveJob.typed()
                    .with(Sheet.EMPTY.pasted(0, 0, "A,B,3\nB,C,4\nA,C,5\n"))
                    .with(Options.defaults()))));
  }

  private static SolveOutcome solved(Job job) {
    return ((SolveJob) job).run();
  }
}
