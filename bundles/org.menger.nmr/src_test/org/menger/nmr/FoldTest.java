package org.menger.nmr;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.core.Coordinates;
import org.menger.core.Setting;
import org.menger.core.StopReason;
import org.menger.nmr.fold.ConformerSearch;
import org.menger.nmr.fold.Folded;
import org.menger.nmr.judge.Judge;
import org.menger.nmr.match.Matched;

/** Folds the flap of HIV-1 protease, and small molecules whose shapes are in the textbooks. */
class FoldTest {
  private static final Simulation FLAP =
      new Simulation(
          Molecules.PROTEASE,
          residue ->
              residue.chain().equals("A") && residue.number() >= 42 && residue.number() <= 59);
  private static final FoldOptions FEW = FoldOptions.defaults().withKeep(5).withThreads(2);

  @TempDir Path folder;

  @Test
  void aHairpinComesOutAsItWasAndIsJudgedTheSameFromItsFile() throws IOException {
    Path nef = write("flap.nef", FLAP.nef(0.6, 1));
    Folding folding = fold(FEW, nef);
    Validation folded = folding.validation();
    assertEquals(List.of(), folded.warnings());
    assertEquals(StopReason.CONVERGED, folding.stopReason());
    assertEquals(0, folded.compare(Molecules.PROTEASE).rmsd(), 1.2);
    assertEquals(0, folded.violationsPerModel(), 0.4);
    for (String name : List.of("flap.pdb", "flap.cif.gz")) {
      folded.ensemble().write(folder.resolve(name));
      Validation read =
          Nmr.validate(folder.resolve(name), List.of(nef), RestraintOptions.defaults());
      assertEquals(folded.headline(), read.headline());
      assertEquals(folded.restraints().atoms(), read.restraints().atoms());
      assertEquals(folded.clashScore(), read.clashScore(), 1);
    }
  }

  @Test
  void sideChainsAreStaggeredWhereNoLimitSaysOtherwise() throws IOException {
    Ensemble ensemble =
        fold(FEW.withKeep(10), write("flap.nef", FLAP.nef(0.15, 1))).validation().ensemble();
    List<String> sites =
        List.of(
            "43 CG", "45 CG", "46 CG", "47 CG1", "50 CG1", "53 CG", "54 CG1", "55 CG", "56 CG1",
            "57 CG", "58 CG");
    int eclipsed = 0;
    for (int model = 0; model < ensemble.size(); model++) {
      for (String site : sites) {
        String residue = site.substring(0, 3);
        double chi =
            Molecules.torsion(
                ensemble.model(model), residue + "N", residue + "CA", residue + "CB", site);
        eclipsed += Math.abs(Math.IEEEremainder(chi, 120)) < 25 ? 1 : 0;
      }
    }
    assertEquals(0, eclipsed, 2);
  }

  @Test
  void theSeedFixesTheAnswerWhateverTheThreads() throws IOException {
    Path nef = write("flap.nef", FLAP.nef(0.6, 1));
    List<double[]> last =
        Stream.of(FEW.withThreads(1), FEW.withThreads(3), FEW.withSeed(9))
            .map(options -> fold(options, nef).validation().ensemble().model(4).toArray())
            .toList();
    assertArrayEquals(last.get(0), last.get(1));
    assertFalse(Arrays.equals(last.get(0), last.get(2)));
  }

  @Test
  void aMisassignedRestraintIsNamedAndThenSetAside() throws IOException {
    Path[] files = {
      write("flap.nef", FLAP.nef(0.8, 2)),
      write("wrong.tbl", "\n" + Molecules.distance("43 HN", "51 HN", 1.8, 3))
    };
    Finding broken = Molecules.finding(fold(FEW, files).validation(), FindingKind.GROSS_ERRORS);
    assertTrue(broken.statement().contains("wrong.tbl, line 2"), broken.statement());
    assertEquals(
        List.of(Setting.of("robust", true)), broken.message().remedies().get(0).settings());
    Folding robust = fold(FEW.withRobust(true), files);
    assertEquals(
        List.of(List.of("A:LYS:43:H", "A:GLY:51:H")),
        robust.outliers().stream().map(RestraintFit::atoms).toList());
    assertEquals(
        List.of("A:LYS:43:H", "A:GLY:51:H"),
        Molecules.finding(robust.validation(), FindingKind.RESTRAINTS_SET_ASIDE).points());
    assertEquals(0, robust.validation().compare(Molecules.PROTEASE).rmsd(), 1.2);
  }

  @Test
  void withoutDistantRestraintsTheHeadlineSaysThatTheFoldIsOpen() throws IOException {
    Validation open =
        fold(
                FEW.withKeep(8),
                write("a.fasta", ">a\n" + "GSKDG".repeat(6)),
                write("a.tbl", Molecules.distance("3 HA", "4 HN", 1.8, 3.5)))
            .validation();
    assertTrue(open.headline().startsWith("The restraints do not fix the fold"), open.headline());
    assertEquals(FindingKind.FOLD_UNDETERMINED, open.findings().get(0).kind());
  }

  @ParameterizedTest
  @CsvSource({"3 HA, 0", "3 HD#, 180"})
  void aProlineIsCisOrTransAsItsPeaksSay(String partner, double omega) throws IOException {
    Folding folding =
        fold(
            FEW,
            write("a.seq", "ALA TYR PRO ALA"),
            write("a.tbl", Molecules.distance("2 HA", partner, 1.8, 2.8)));
    assertEquals(omega == 0 ? List.of("A:3") : List.of(), folding.cisProlines());
    assertEquals(
        folding.cisProlines(),
        folding.validation().findings().stream()
            .filter(finding -> finding.kind() == FindingKind.CIS_PEPTIDE)
            .flatMap(finding -> finding.points().stream())
            .toList());
    assertEquals(
        omega,
        Math.abs(
            Molecules.torsion(
                folding.validation().ensemble().model(0), "2 CA", "2 C", "3 N", "3 CA")),
        15);
  }

  @Test
  void aRingWithADisulfideAndAMirroredResidueIsSound() throws IOException {
    List<Path> files =
        List.of(
            write("a.seq", "GLY CYS THR DPR PRO ILE CYS MSE"),
            write("a.tbl", Molecules.distance("3 HN", "6 HN", 1.8, 5)));
    Folding folding =
        Nmr.fold(
            Nmr.read(files, RestraintOptions.defaults().withLinks(List.of("2:SG-7:SG", "8:C-1:N"))),
            FEW);
    Coordinates best = folding.validation().ensemble().model(0);
    assertEquals(5, folding.converged());
    assertEquals(2.04, Molecules.between(best, "2 SG", "7 SG"), 0.06);
    assertEquals(1.33, Molecules.between(best, "8 C", "1 N"), 0.04);
    assertEquals(65, Molecules.torsion(best, "3 C", "4 N", "4 CA", "4 C"), 25);
    assertEquals(-65, Molecules.torsion(best, "4 C", "5 N", "5 CA", "5 C"), 25);
    assertTrue(
        folding.validation().findings().stream()
            .noneMatch(finding -> finding.kind() == FindingKind.INVERTED_CENTRES));
  }

  @Test
  void theRemedyForASuspectedBondMakesItAndTheFileRecordsIt() throws IOException {
    Path[] files = {
      write("a.seq", "GLY CYS ALA GLY GLY CYS ALA"),
      write("a.tbl", Molecules.distance("2 SG", "6 SG", 3.3, 4.1))
    };
    Setting link =
        Molecules.finding(fold(FEW, files).validation(), FindingKind.BOND_SUSPECTED)
            .message()
            .remedies()
            .get(0)
            .settings()
            .get(0);
    assertEquals(new Setting("link", "A:2:SG-A:6:SG"), link);
    write("a.tbl", Molecules.distance("2 SG", "6 SG", 0, 4.1));
    Restraints bonded =
        Nmr.read(List.of(files), RestraintOptions.defaults().withLinks(List.of(link.value())));
    Nmr.fold(bonded, FEW).validation().ensemble().write(folder.resolve("a.pdb"));
    assertTrue(
        Files.readString(folder.resolve("a.pdb")).contains("SSBOND   1 CYS A    2    CYS A    6"));
  }

  @Test
  void ionsAloneHaveNoBondsToHoldThemAndStillSettle() throws IOException {
    Coordinates best =
        fold(
                FEW,
                write("a.seq", "ZN 1 MG 2"),
                write("a.tbl", Molecules.distance("1 ZN", "2 MG", 3.9, 4.1)))
            .validation()
            .ensemble()
            .model(0);
    assertEquals(4, best.distance(0, 1), 0.11);
  }

  @Test
  void aZincLiesAmongItsLigands() throws IOException {
    String table =
        Stream.of("1 SG", "4 SG", "8 SG", "11 SG")
            .map(sulfur -> Molecules.distance("20 ZN", sulfur, 2.25, 2.35))
            .collect(Collectors.joining());
    Coordinates best =
        fold(
                FEW,
                write("a.seq", "CYS GLY GLY CYS GLY GLY GLY CYS GLY GLY CYS ZN 20"),
                write("a.tbl", table))
            .validation()
            .ensemble()
            .model(0);
    assertEquals(2.3, Molecules.between(best, "20 ZN", "8 SG"), 0.15);
    assertTrue(best.labels().stream().noneMatch(label -> label.endsWith(":HG")));
  }

  @Test
  void basePairsPeaksAndTorsionsGiveTheRightHandedDoubleHelix() throws IOException {
    StringBuilder table = new StringBuilder();
    for (int base = 1; base <= 12; base++) {
      String own = base + " ";
      String partner = 13 - base + " ";
      if (base % 2 == 1) {
        table
            .append(Molecules.distance(own + "N1", partner + "N3", 2.85, 3.05))
            .append(Molecules.distance(own + "O6", partner + "N4", 2.8, 3.0))
            .append(Molecules.distance(own + "N2", partner + "O2", 2.75, 2.95))
            .append(Molecules.distance(own + "C1'", partner + "C1'", 10.5, 10.9));
      }
      table
          .append(
              Molecules.angle(
                  -115,
                  15,
                  own + "O4'",
                  own + "C1'",
                  own + (base % 2 == 1 ? "N9" : "N1"),
                  own + (base % 2 == 1 ? "C4" : "C2")))
          .append(Molecules.angle(130, 15, own + "C5'", own + "C4'", own + "C3'", own + "O3'"));
      if (base % 6 != 0) {
        String next = base + 1 + " ";
        String ring = next + (base % 2 == 1 ? "H6" : "H8");
        table
            .append(Molecules.distance(own + "H2''", ring, 1.8, 3))
            .append(Molecules.distance(own + "H1'", ring, 1.8, 4.2))
            // The peaks leave the helix free to stretch by a fifth. This is its chord at a radius
            // of 5.9 Å.
            .append(Molecules.distance(own + "C1'", next + "C1'", 4.7, 5.2));
        table
            .append(Molecules.angle(-170, 15, own + "C4'", own + "C3'", own + "O3'", next + "P"))
            .append(Molecules.angle(-100, 15, own + "C3'", own + "O3'", next + "P", next + "O5'"))
            .append(Molecules.angle(-62, 15, own + "O3'", next + "P", next + "O5'", next + "C5'"))
            .append(Molecules.angle(176, 15, next + "P", next + "O5'", next + "C5'", next + "C4'"))
            .append(
                Molecules.angle(52, 15, next + "O5'", next + "C5'", next + "C4'", next + "C3'"));
      }
    }
    Ensemble models =
        fold(
                FEW,
                write("a.fasta", ">one\nGCGCGC\n>two\nGCGCGC\n"),
                write("a.tbl", table.toString()))
            .validation()
            .ensemble();
    assertEquals(5 * 3.4, Molecules.between(models.model(0), "1 N1", "6 N3"), 2.5);
    // The twist of single models scatters by about 13°.
    double twist =
        IntStream.range(0, models.size())
            .mapToDouble(
                at -> Molecules.torsion(models.model(at), "2 C1'", "2 N3", "4 N3", "4 C1'"))
            .average()
            .orElseThrow();
    assertEquals(2 * 36, twist, 25);
  }

  @Test
  void aStopKeepsWhatIsFinishedAndSaysSo() throws IOException {
    Restraints restraints =
        Nmr.read(List.of(write("flap.nef", FLAP.nef(0.6, 1))), RestraintOptions.defaults());
    FoldOptions many = FoldOptions.defaults().withKeep(1000).withThreads(1);
    Folding stopped = Nmr.fold(restraints, many, progress -> progress.annealed() < 3);
    assertEquals(StopReason.CANCELLED, stopped.stopReason());
    assertTrue(
        Molecules.finding(stopped.validation(), FindingKind.UNFINISHED)
            .statement()
            .contains("of 1,000 conformers converged before folding was stopped"));
    Folding timed = Nmr.fold(restraints, many.withTimeLimit(Duration.ofNanos(1)));
    assertEquals(StopReason.TIME_LIMIT, timed.stopReason());
    assertEquals(2, timed.validation().ensemble().size());
    assertEquals(7, Nmr.fold(restraints, many.withConformers(7)).validation().ensemble().size());
  }

  @Test
  void aStopAfterTheLastConformerIsNotSilent() throws IOException {
    Restraints restraints =
        Nmr.read(List.of(write("flap.nef", FLAP.nef(0.6, 1))), RestraintOptions.defaults());
    Folded enough =
        ConformerSearch.fold(((Matched) restraints).experiment(), FEW, FoldListener.NONE);
    Folded stopped =
        new Folded(
            enough.conformers(),
            enough.converged(),
            enough.starts(),
            List.of(),
            List.of(),
            enough.pairing(),
            List.of(),
            StopReason.TIME_LIMIT);
    Validation judged = Judge.ofFolded((Matched) restraints, stopped, FEW).validation();
    assertTrue(Molecules.finding(judged, FindingKind.UNFINISHED).statement().contains("accuracy"));
  }

  private static Folding fold(FoldOptions options, Path... files) {
    return Nmr.fold(Nmr.read(List.of(files), RestraintOptions.defaults()), options);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
