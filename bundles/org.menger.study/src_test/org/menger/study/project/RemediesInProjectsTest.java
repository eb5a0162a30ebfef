package org.menger.study.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Fix;
import org.menger.study.job.Outcome;
import org.menger.study.job.Reports;
import org.menger.study.json.Json;
import org.menger.study.options.Wording;
import org.menger.study.solve.SolveJob;

/** The fixtures were saved in the formats that their names give, and must never be changed. */
class RemediesInProjectsTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("menger.root"), "bundles/org.menger.study/src_test/fixtures");

  /** Each has a tag's log, solved without the offset that its ranges have. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void aSavedRemedyCanBeWordedAndApplied(int format) {
    Outcome run =
        ProjectFile.read(FIXTURES.resolve("format-" + format + "-biased.menger")).history().get(0);
    Finding bias =
        run.findings().stream()
            .filter(finding -> finding.kind() == FindingKind.BIAS_SUSPECTED)
            .findFirst()
            .orElseThrow();
    assertTrue(Wording.FLAGS.of(bias).endsWith("Fit it (--offset common)."), bias.toString());
    assertTrue(run.job().labels().of(bias).endsWith("Fit it (Offset: common)."));
    SolveJob mended = (SolveJob) Fix.offered(bias, run).get(0).edit().apply(run.job());
    assertEquals(
        0.5,
        mended.run().result().calibration().orElseThrow().offset().orElseThrow().value(),
        0.03);
  }

  @Test
  void anEnsembleInFormat4OffersTheBondThatItSuspects() {
    Outcome run = ProjectFile.read(FIXTURES.resolve("format-4-folded.menger")).history().get(0);
    Fix fix =
        run.findings().stream()
            .flatMap(finding -> Fix.offered(finding, run).stream())
            .filter(each -> each.name().option().equals("link"))
            .findFirst()
            .orElseThrow();
    assertEquals(List.of("A:6:C-A:1:N"), ((FoldJob) fix.edit().apply(run.job())).reading().links());
  }

  /** The workbench that saved these runs offered each of these settings as a button. */
  @ParameterizedTest
  @CsvSource({
    "advised, 1, WEAK_ANCHORS, '[below = 3, above = 3]'",
    "advised, 2, UNITS_DIFFER, [fitScale = true]",
    "advised, 3, REPEATS_DIFFER, [robust = true]",
    "advised, 4, REPEATS_DIFFER, '[time = time, robust = true]'",
    "advised, 5, NOT_EUCLIDEAN, [ordinal = true]",
    "advised, 6, ORDER_TOO_WEAK, [ordinal = false]",
    "advised-folds, 1, BOND_SUSPECTED, [link = A:6:C-A:1:N]",
    "advised-folds, 2, GROSS_ERRORS, [robust = true]"
  })
  void aRunInFormat3KeepsItsButtonsAlsoWhenSavedAgain(
      String name, int number, FindingKind kind, String buttons, @TempDir Path folder)
      throws IOException {
    Project old = ProjectFile.read(FIXTURES.resolve("format-3-" + name + ".menger"));
    ProjectFile.write(old, folder.resolve("again.menger"));
    for (Project project : List.of(old, ProjectFile.read(folder.resolve("again.menger")))) {
      Outcome run = project.history().get(number - 1);
      Finding finding =
          run.findings().stream().filter(each -> each.kind() == kind).findFirst().orElseThrow();
      assertEquals(buttons, Fix.offered(finding, run).stream().map(Fix::name).toList().toString());
      assertFalse(Reports.json(run).contains("  (--"), "A button adds no words to the report.");
    }
  }

  @Test
  void aSentenceThatOffersSeveralFlagsKeepsItsWords() {
    String sentence = "A side (--below, --above) or a height (--height) would settle that.";
    assertEquals(
        "So. " + sentence,
        Wording.FLAGS.of(
            MessageJson.read(Json.object().with("statement", "So.").with("remedy", sentence))));
  }
}
