package org.menger.study.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.Problem;
import org.menger.io.internal.file.Source;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;
import org.menger.study.fold.FoldJob;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.fold.PeakTable;
import org.menger.study.fold.RestraintList;
import org.menger.study.job.Export;
import org.menger.study.job.Job;
import org.menger.study.job.Picked;
import org.menger.study.job.Reports;
import org.menger.study.job.Watcher;
import org.menger.study.site.Annotations;
import org.menger.study.site.Spot;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.solve.Sweep;
import org.menger.study.source.Sources;

/** Projects of NMR restraints, and of sites. */
class FoldProjectTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("menger.root"), "bundles/org.menger.study/src_test/fixtures");

  @TempDir Path folder;

  /** A peptide whose fourth restraint makes a disulfide, and whose last repeats its first. */
  private FoldJob peptide() throws IOException {
    FoldJob job =
        FoldJob.of(
            Sources.of(
                List.of(
                    Files.writeString(folder.resolve("a.fasta"), ">a\nCALAAC\n"),
                    Files.writeString(
                        folder.resolve("a.upl"),
                        "1 CYS HA 2 ALA H 3.0\n2 ALA HA 3 LEU H 3.0\n2 ALA QB 5 ALA QB 5.0\n1 CYS SG 6 CYS SG 2.1\n1 CYS HA 2 ALA H 3.0\n"))));
    return job.with(job.folding().withKeep(3));
  }

  @Test
  void aRestraintThatIsSwitchedOffTakesItsRepeatAndItsBondWithIt() throws IOException {
    FoldJob all = peptide();
    assertEquals(
        List.of("a.upl:1", "a.upl:2", "a.upl:3", "a.upl:4"),
        all.read(Optional.empty()).entries().stream().map(RestraintList.Entry::name).toList());
    assertFalse(all.restraints().atoms().contains("A:CYS:1:HG"));
    Validation fewer = folded(without(all, "a.upl:1", "a.upl:4")).validation();
    assertEquals(List.of(2, 3), fewer.fits().stream().map(RestraintFit::line).toList());
    assertTrue(fewer.restraints().atoms().contains("A:CYS:1:HG"));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> without(all, "a.upl:9").restraints())
            .getMessage()
            .contains("No restraint begins at \"a.upl:9\""));
  }

  @Test
  void aReferenceThatWasCutShortDrawsAWarning() throws IOException {
    FoldOutcome plain = folded(peptide());
    Path whole = folder.resolve("whole.cif");
    plain.write(Export.COORDINATES, whole);
    List<String> lines = Files.readAllLines(whole);
    Path cut = Files.write(folder.resolve("cut.cif"), lines.subList(0, lines.size() - 20));
    for (Path reference : List.of(whole, cut)) {
      Job compared = plain.job().comparing(reference).apply(plain.job());
      assertEquals(
          reference.equals(cut), Reports.json(plain.adoptedBy(compared)).contains("cut short"));
    }
  }

  @Test
  void anEnsembleComesBackWithAllItsFigures() throws IOException {
    FoldJob setup = without(peptide(), "a.upl:2");
    FoldOutcome outcome = folded(setup);
    ProjectFile.write(Project.of(setup).plus(outcome), folder.resolve("a.menger"));
    Project read = ProjectFile.read(folder.resolve("a.menger"));
    assertEquals(read.job(), read.history().get(0).job());
    assertEquals(setup.command().toString(), read.job().command().toString());
    assertEquals(Reports.json(outcome), Reports.json(((FoldOutcome) read.history().get(0))));
    assertEquals(
        outcome.validation().ensemble().model(2),
        ((FoldOutcome) read.history().get(0)).validation().ensemble().model(2));
  }

  @Test
  void aFoldFromItsOwnMapComesBackWithItsSweep() throws IOException {
    List<String> hairpin =
        Files.readAllLines(Path.of(System.getProperty("menger.root"), "examples/1hpv.pdb")).stream()
            .filter(line -> line.matches("ATOM.{17}A  (1\\d|2[0-3]) .*"))
            .map(line -> line.substring(0, 21) + " " + line.substring(22))
            .toList();
    FoldJob plain = FoldJob.of(Sources.of(List.of(Files.write(folder.resolve("a.pdb"), hairpin))));
    FoldJob setup =
        plain
            .with(plain.reading().withOwnMap(8))
            .with(plain.folding().withKeep(2).withConformers(32));
    FoldOutcome outcome = folded(setup);
    assertEquals(0, outcome.similarity().orElseThrow().rmsd(), 2.5);
    assertTrue(setup.read(Optional.empty()).counts().endsWith(" likely contacts"));

    List<Sweep> grown = new ArrayList<>();
    MapSweep.run(
        setup, Sweep.Variable.MISSING_CONTACTS, new double[] {0, 0.95}, () -> false, grown::add);
    double[] errors = grown.get(1).of(Method.AUTO, Sweep.Sample::rmsd);
    assertTrue(errors[0] < errors[1], grown.toString());
    ProjectFile.write(
        Project.of(setup).plus(outcome).withSweeps(Ledger.<Sweep>empty().plus(grown.get(1))),
        folder.resolve("a.menger"));
    Project read = ProjectFile.read(folder.resolve("a.menger"));
    assertEquals(List.of(grown.get(1)), read.sweeps().values());
    assertEquals(setup.command().toString(), read.job().command().toString());
    assertEquals(Reports.json(outcome), Reports.json(read.history().get(0)));
    assertTrue(Reports.json(outcome).contains("confidence"));
  }

  @Test
  void anAssignmentAndCouplingsComeBackToo() throws IOException {
    StringBuilder shifts = new StringBuilder();
    StringBuilder peaks =
        new StringBuilder("# Number of dimensions 2\n99 7.2 1.0 1 U 9e9 0 e 0 0 0\n");
    StringBuilder couplings = new StringBuilder();
    for (int at = 2; at <= 10; at++) {
      shifts.append("%s %s 0.0 H %s\n".formatted(at, 7 + at / 10.0, at));
      peaks.append("%s %s %s 1 U 1e5 0 e 0 0 0\n".formatted(at, 7 + at / 10.0, 7.1 + at / 10.0));
      couplings.append("%s ALA N %s ALA H %s\n".formatted(at, at, at % 4 - 1.5));
    }
    FoldJob plain =
        FoldJob.of(
            Sources.of(
                List.of(
                    Files.writeString(folder.resolve("a.fasta"), ">a\nAAAAAAAAAAK\n"),
                    Files.writeString(folder.resolve("a.prot"), shifts),
                    Files.writeString(folder.resolve("a.peaks"), peaks),
                    Files.writeString(folder.resolve("a.rdc"), couplings))));
    PeakTable table = plain.read(Optional.empty()).peaks().orElseThrow();
    FoldJob job =
        without(plain.with(plain.folding().withKeep(3)), "a.peaks:3")
            .overruling("a.peaks:4", table.parse("3:h - 5:QB or A:3:H-A:4:H"));
    assertEquals(job.reading(), job.without(job.files().get(3)).reading());
    assertEquals(plain.reading(), job.without(job.files().get(2)).reading());
    assertEquals("11 residues, 9 couplings, 10 peaks", job.read(Optional.empty()).counts());
    FoldOutcome outcome = folded(job);
    ProjectFile.write(Project.of(job).plus(outcome), folder.resolve("a.menger"));
    for (Source file : job.files()) {
      Files.delete(Path.of(file.name()));
    }
    FoldOutcome read = (FoldOutcome) ProjectFile.read(folder.resolve("a.menger")).history().get(0);
    assertEquals(job.reading(), read.job().reading());
    List<PeakTable.Row> rows =
        read.job()
            .read(Optional.empty())
            .peaks()
            .orElseThrow()
            .survey(read.job(), Optional.of(read))
            .rows();
    assertEquals(Optional.empty(), rows.get(1).fit());
    assertEquals(
        Set.of("A:ALA:3:H-A:ALA:5:HB%", "A:ALA:3:H-A:ALA:4:H"),
        Set.copyOf(rows.get(2).fit().orElseThrow().pairs()));
    RestraintFit fit =
        read.validation().fits().stream().filter(own -> own.line() == 4).findFirst().orElseThrow();
    assertEquals(
        fit.values().stream().mapToDouble(own -> own).average().orElseThrow(),
        rows.get(2).distance(),
        0.05);
    assertTrue(Reports.html("a", read, Map.of()).contains("measured coupling"));
    assertEquals(9, read.validation().assignment().orElseThrow().peaks());
    assertEquals(outcome.validation().assignment(), read.validation().assignment());
    assertEquals(9, read.validation().couplings().get(0).rows().size());
    assertEquals(Reports.json(outcome), Reports.json(read));
    read.write(Export.ASSIGNMENT, folder.resolve("a.nef"));
    assertTrue(
        Files.readString(folder.resolve("a.nef")).contains("save_nef_rdc_restraint_list_a_"));
  }

  @Test
  void aLigandsDefinitionIsKeptWhenItsFileHasGone() throws IOException {
    String definition =
        "data_CYN\n"
            + "loop_ comp_id atom_id type_symbol x y z\n".replace(" ", "\n_chem_comp_atom.")
            + "CYN C1 C 0 0 0\nCYN N1 N 1.15 0 0\n"
            + "loop_ comp_id atom_id_1 atom_id_2 type\n".replace(" ", "\n_chem_comp_bond.")
            + "CYN C1 N1 triple\n";
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("a.seq"), "ALA 1\nALA\nALA\nPL\nCYN 9\n"),
            Files.writeString(folder.resolve("a.upl"), "2 ALA HA 9 CYN N1 4.0\n"),
            Files.writeString(folder.resolve("cyn.cif"), definition));
    ProjectFile.write(Project.opening(files), folder.resolve("a.menger"));
    for (Path file : files) {
      Files.delete(file);
    }
    FoldJob job = (FoldJob) ProjectFile.read(folder.resolve("a.menger")).job();
    Coordinates model =
        folded(job.with(job.folding().withKeep(2))).validation().ensemble().model(0);
    int[] ends = model.indicesOf(List.of("B:CYN:9:C1", "B:CYN:9:N1"));
    assertEquals(1.15, model.distance(ends[0], ends[1]), 0.03);
  }

  @Test
  void anEnsembleInFormat3Opens() {
    Project project = ProjectFile.read(FIXTURES.resolve("format-3-folded.menger"));
    Validation saved = ((FoldOutcome) project.history().get(0)).validation();
    assertEquals(List.of(1, 3, 4), saved.fits().stream().map(RestraintFit::line).toList());
    assertEquals(
        ((FoldJob) project.job()).restraints().atoms(), saved.ensemble().model(2).labels());
    Coordinates model = saved.ensemble().model(0);
    int[] sulfurs = model.indicesOf(List.of("A:CYS:1:SG", "A:CYS:6:SG"));
    assertEquals(2.04, model.distance(sulfurs[0], sulfurs[1]), 0.1);
  }

  private static FoldJob without(FoldJob job, String... lines) {
    FoldJob fewer = job;
    for (String line : lines) {
      fewer = fewer.using(new Picked(List.of(), false, Optional.of(line)), false);
    }
    return fewer;
  }

  private static FoldOutcome folded(FoldJob job) {
    return job.run(Optional.empty(), OptionalInt.empty(), Watcher.NONE);
  }

  @Test
  void aSiteInFormat3Opens() {
    Project project = ProjectFile.read(FIXTURES.resolve("format-3-site.menger"));
    Annotations annotations = project.annotations();
    assertEquals(26, annotations.plan().orElseThrow().right(), 1e-9);
    assertEquals(List.of(new Spot(3, 4)), annotations.planned());
    Problem problem = ((SolveJob) project.job()).read(Optional.empty()).edited().problem();
    assertEquals(List.of("new", "old", "old"), annotations.columns(problem).get(0).texts());
    assertEquals(12, IntStream.range(0, 3).mapToDouble(problem::lower).sum(), 1e-12);
    assertEquals(
        4, ((SolveOutcome) project.history().get(0)).result().coordinates().distance(1, 2), 1e-6);
  }
}
