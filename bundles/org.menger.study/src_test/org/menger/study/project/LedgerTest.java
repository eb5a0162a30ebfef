package org.menger.study.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.io.internal.file.Source;
import org.menger.study.job.Outcome;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.Sweep;

/** Runs and sweeps keep their numbers, and what the user has said of them. */
class LedgerTest {
  @TempDir Path folder;

  @Test
  void aProjectOfAnEarlierFormatTakesNamesAndMarks() throws IOException {
    Project old =
        ProjectFile.read(
            Path.of(
                System.getProperty("menger.root"),
                "bundles/org.menger.study/src_test/fixtures/format-3-advised.menger"));
    Ledger.Entry<Outcome> second =
        old.runs().find(2).orElseThrow().named(" a\n\"b\" ").marked(true);
    Ledger<Outcome> runs =
        old.runs().replacing(Set.of(1, 2, 6), List.of(second)).plus(second.value());
    ProjectFile.write(old.withRuns(runs), folder.resolve("a.menger"));
    Ledger<Outcome> read = ProjectFile.read(folder.resolve("a.menger")).runs();
    assertEquals(
        List.of("2a \"b\"true", "3false", "4false", "5false", "7false"),
        read.entries().stream().map(run -> run.number() + run.name() + run.kept()).toList());
    assertEquals(2, read.latest(Ledger.Entry::kept));
    assertThrows(IllegalArgumentException.class, () -> read.replacing(Set.of(), List.of(second)));
  }

  @Test
  void aSweepThatIsStoppedSaysSoInItsTable() {
    SolveJob job =
        SolveJob.opening(
            Source.of(
                "a.csv", "a,b,d (m)\nA,B,3\nB,C,4\nA,C,5\n".getBytes(StandardCharsets.UTF_8)));
    List<Sweep> grown = new ArrayList<>();
    Sweep.run(job, Sweep.Variable.DIMENSION, new double[] {1, 2}, () -> false, grown::add);
    List<String[]> rows =
        SweepTable.of(Ledger.<Sweep>empty().plus(grown.get(2)).plus(grown.get(3)))
            .lines()
            .skip(1)
            .map(line -> line.split(","))
            .toList();
    assertEquals(
        "1false 1false 1false 2true 2true 2true 2true",
        rows.stream().map(row -> row[0] + row[9]).collect(Collectors.joining(" ")));
    // The triangle fits a plane, and no line.
    assertTrue(Double.parseDouble(rows.get(4)[6]) > 0.1);
    assertEquals(0, Double.parseDouble(rows.get(6)[6]), 1e-6);
    assertEquals("m", rows.get(6)[5]);
  }
}
