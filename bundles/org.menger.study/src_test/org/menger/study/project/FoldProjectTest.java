package org.menger.study.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.nmr.FoldListener;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;
import org.menger.study.ensemble.EnsembleOutcome;
import org.menger.study.ensemble.EnsembleReport;
import org.menger.study.ensemble.RestraintList;
import org.menger.study.options.CommandText;
import org.menger.study.site.Annotations;
import org.menger.study.site.Spot;
import org.menger.study.source.Origin;
import org.menger.study.source.Setup;

/** Projects of NMR restraints, and of sites. */
class FoldProjectTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("menger.root"), "bundles/org.menger.study/src_test/fixtures");

  @TempDir Path folder;

  /** A peptide whose fourth restraint makes a disulfide, and whose last repeats its first. */
  private Setup peptide() throws IOException {
    return Setup.opening(
            List.of(
                Files.writeString(folder.resolve("a.fasta"), ">a\nCALAAC\n"),
                Files.writeString(
                    folder.resolve("a.upl"),
                    "1 CYS HA 2 ALA H 3.0\n2 ALA HA 3 LEU H 3.0\n2 ALA QB 5 ALA QB 5.0\n1 CYS SG 6 CYS SG 2.1\n1 CYS HA 2 ALA H 3.0\n")))
        .folded(origin -> origin.with(origin.folding().withKeep(3)));
  }

  @Test
  void aRestraintThatIsSwitchedOffTakesItsRepeatAndItsBondWithIt() throws IOException {
    Origin.Restrained all = peptide().restrained().orElseThrow();
    assertEquals(
        List.of("a.upl:1", "a.upl:2", "a.upl:3", "a.upl:4"),
        RestraintList.of(all).entries().stream().map(RestraintList.Entry::name).toList());
    assertFalse(EnsembleOutcome.restraints(all).atoms().contains("A:CYS:1:HG"));
    Validation fewer =
        EnsembleOutcome.of(all.using(List.of("a.upl:1", "a.upl:4"), false), FoldListener.NONE)
            .validation();
    assertEquals(List.of(2, 3), fewer.fits().stream().map(RestraintFit::line).toList());
    assertTrue(fewer.restraints().atoms().contains("A:CYS:1:HG"));
    assertTrue(
        assertThrows(
                InvalidInputException.class,
                () -> EnsembleOutcome.restraints(all.using(List.of("a.upl:9"), false)))
            .getMessage()
            .contains("No restraint begins at \"a.upl:9\""));
  }

  @Test
  void anEnsembleComesBackWithAllItsFigures() throws IOException {
    Setup setup = peptide().folded(origin -> origin.using(List.of("a.upl:2"), false));
    EnsembleOutcome outcome =
        EnsembleOutcome.of(setup.restrained().orElseThrow(), FoldListener.NONE);
    ProjectFile.write(
        Project.of(setup).plus(new SavedFold(1, setup, outcome)), folder.resolve("a.menger"));
    Project read = ProjectFile.read(folder.resolve("a.menger"));
    assertEquals(read.setup(), read.folds().get(0).setup());
    assertEquals(CommandText.of(setup), CommandText.of(read.setup()));
    assertEquals(EnsembleReport.of(outcome), EnsembleReport.of(read.folds().get(0).outcome()));
    assertEquals(
        outcome.validation().ensemble().model(2),
        read.folds().get(0).outcome().validation().ensemble().model(2));
  }

  @Test
  void anEnsembleInFormat3Opens() {
    Project project = ProjectFile.read(FIXTURES.resolve("format-3-folded.menger"));
    Validation saved = project.folds().get(0).outcome().validation();
    assertEquals(List.of(1, 3, 4), saved.fits().stream().map(RestraintFit::line).toList());
    assertEquals(
        EnsembleOutcome.restraints(project.setup().restrained().orElseThrow()).atoms(),
        saved.ensemble().model(2).labels());
    Coordinates model = saved.ensemble().model(0);
    int[] sulfurs = model.indicesOf(List.of("A:CYS:1:SG", "A:CYS:6:SG"));
    assertEquals(2.04, model.distance(sulfurs[0], sulfurs[1]), 0.1);
  }

  @Test
  void aSiteInFormat3Opens() {
    Project project = ProjectFile.read(FIXTURES.resolve("format-3-site.menger"));
    Annotations annotations = project.annotations();
    assertEquals(26, annotations.plan().orElseThrow().right(), 1e-9);
    assertEquals(List.of(new Spot(3, 4)), annotations.planned());
    Problem problem = project.setup().load().problem();
    assertEquals(List.of("new", "old", "old"), annotations.columns(problem).get(0).texts());
    assertEquals(12, IntStream.range(0, 3).mapToDouble(problem::lower).sum(), 1e-12);
    assertEquals(4, project.runs().get(0).outcome().result().coordinates().distance(1, 2), 1e-6);
  }
}
