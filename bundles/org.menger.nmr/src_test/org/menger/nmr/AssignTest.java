package org.menger.nmr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.api.FindingKind;
import org.menger.api.Severity;
import org.menger.core.Progress;
import org.menger.nmr.judge.Superposed;
import org.menger.nmr.match.Matched;
import org.menger.nmr.model.Spectrum;

/** Folds a piece of HIV-1 protease from simulated peaks. */
class AssignTest {
  private static final Simulation FLAP =
      new Simulation(
          Molecules.PROTEASE,
          residue ->
              residue.chain().equals("A") && residue.number() >= 42 && residue.number() <= 59);
  private static final SimulatedSpectra SPECTRA = new SimulatedSpectra(FLAP);
  private static final FoldOptions FEW = FoldOptions.defaults().withKeep(4).withThreads(2);

  @TempDir Path folder;

  @Test
  void aHairpinIsFoundAndItsRestraintsAreTrueWhateverTheThreads() throws IOException {
    Restraints peaks = read(SPECTRA.nef(peak -> peak));
    Validation folded = Nmr.fold(peaks, FEW).validation();
    Assignment assignment = folded.assignment().orElseThrow();
    assertEquals(List.of(), folded.warnings());
    assertEquals(0, folded.compare(Molecules.PROTEASE).rmsd(), 1.2);
    assertEquals(SPECTRA.peaks("C").size() + SPECTRA.peaks("N").size(), assignment.peaks());
    assertEquals(1, assignment.explained(), 0.1);
    assertEquals(1, assignment.completeness(), 0.01);
    assertEquals(
        assignment.nef(),
        Nmr.fold(peaks, FEW.withThreads(1)).validation().assignment().orElseThrow().nef());

    Path nef = Files.writeString(folder.resolve("assigned.nef"), assignment.nef());
    Superposed.of(FLAP.truth()).write(folder.resolve("truth.pdb"));
    Validation truth =
        Nmr.validate(folder.resolve("truth.pdb"), List.of(nef), RestraintOptions.defaults());
    assertEquals(
        folded.fits().stream().map(RestraintFit::upper).toList(),
        truth.fits().stream().map(RestraintFit::upper).toList());
    assertEquals(0, truth.violationsPerModel(), 0.03 * truth.fits().size());

    // What was written can be assigned again, and then counts as the user's own.
    RestraintOptions again = RestraintOptions.defaults().withIgnored(List.of("distances"));
    Restraints written = Nmr.read(List.of(nef), again);
    assertEquals(peaks.atoms(), written.atoms());
    Assignment kept = Nmr.fold(written, FEW).validation().assignment().orElseThrow();
    assertEquals(
        assignment.assigned(),
        kept.spectra().stream().mapToInt(Assignment.PeakCounts::given).sum());
  }

  @Test
  void aFoldedAndMisreferencedSpectrumIsCorrectedAndAStrayPeakIsNamed() throws IOException {
    double[] errors = {2.66, -0.1, 0.07};
    int[] count = {0};
    Validation folded =
        Nmr.fold(
                read(
                    SPECTRA.nef(
                        peak -> {
                          double[] moved =
                              IntStream.range(0, 3)
                                  .mapToDouble(axis -> peak.position()[axis] + errors[axis])
                                  .toArray();
                          moved[0] -= moved[0] > 45 && moved[0] < 80 ? 40 : 0;
                          boolean stray = ++count[0] == 7;
                          moved[2] = stray ? 11.5 : moved[2];
                          return new SimulatedSpectra.Peak(
                              peak.own(), peak.other(), moved, stray ? -1e7 : peak.volume());
                        })),
                FEW)
            .validation();
    Assignment assignment = folded.assignment().orElseThrow();
    for (Assignment.PeakCounts spectrum : assignment.spectra()) {
      IntStream.range(0, 3)
          .forEach(
              axis ->
                  assertEquals(
                      errors[axis], spectrum.offsets().get(axis), axis == 0 ? 0.03 : 0.003));
    }
    assertEquals(
        2,
        folded.findings().stream()
            .filter(finding -> finding.kind() == FindingKind.CALIBRATED)
            .count());
    assertEquals("7", assignment.unexplained().get(0).peak());
    assertTrue(
        folded.findings().stream()
            .anyMatch(
                finding ->
                    finding.kind() == FindingKind.PEAKS_UNEXPLAINED
                        && finding.statement().contains(": 7 of ")));
    assertEquals(0, folded.compare(Molecules.PROTEASE).rmsd(), 1.2);
  }

  @Test
  void anOverruledPeakRestrainsThePairThatItWasGivenInEitherOrder() throws IOException {
    Path nef = Files.writeString(folder.resolve("peaks.nef"), SPECTRA.nef(peak -> peak));
    List<Spectrum.Peak> peaks =
        ((Matched) Nmr.read(List.of(nef), RestraintOptions.defaults()))
            .spectra()
            .orElseThrow()
            .lists()
            .get(1)
            .peaks();
    int first = peaks.get(0).place().line();
    SimulatedSpectra.Peak second = SPECTRA.peaks("N").get(1);
    String reversed =
        Stream.of(second.other(), second.own())
            .map(own -> FLAP.topology().atom(own.group().protons()[0]).label())
            .collect(Collectors.joining("-"));
    List<FoldListener.Cycle> heard = new ArrayList<>();
    FoldListener listener =
        new FoldListener() {
          @Override
          public boolean proceed(Progress progress) {
            return true;
          }

          @Override
          public void begin(FoldListener.Cycle cycle) {
            heard.add(cycle);
          }
        };
    RestraintOptions overruled =
        RestraintOptions.defaults()
            .withOverrules(
                List.of(
                    "peaks.nef:" + first + "=43:ha-A:GLN:58:HA",
                    "peaks.nef:" + (first + 1) + "=" + reversed));
    Validation folded = Nmr.fold(Nmr.read(List.of(nef), overruled), FEW, listener).validation();
    Assignment assignment = folded.assignment().orElseThrow();
    List<Assignment.PeakFit> given =
        assignment.fits().stream().filter(fit -> fit.fate() == Assignment.Fate.GIVEN).toList();
    assertEquals(List.of(first, first + 1), given.stream().map(Assignment.PeakFit::line).toList());
    assertEquals(
        Set.of("A:LYS:43:HA", "A:GLN:58:HA"), Set.of(given.get(0).pairs().get(0).split("-")));
    assertTrue(given.get(1).pairs().get(0).startsWith(reversed.split("-")[1]), given.toString());
    assertTrue(
        folded.fits().stream()
            .anyMatch(fit -> Set.copyOf(fit.atoms()).equals(Set.of("A:LYS:43:HA", "A:GLN:58:HA"))));
    assertEquals(
        assignment.cycles().stream().map(Assignment.CycleFit::assigned).toList(),
        heard.stream().map(cycle -> cycle.figures().assigned()).toList());
    assertEquals(
        assignment.assigned(),
        assignment.fits().stream().filter(fit -> !fit.pairs().isEmpty()).count());
    assertTrue(heard.get(0).drafts().isEmpty() && !heard.get(1).drafts().isEmpty());
  }

  @Test
  void scrambledPeaksAreSaidNotToSupportTheirFold() throws IOException {
    List<SimulatedSpectra.Peak> all = SPECTRA.peaks("C");
    Random random = new Random(1);
    Validation folded =
        Nmr.fold(
                read(
                    SPECTRA.nef(
                        peak -> {
                          double[] position = {
                            peak.position()[0],
                            peak.position()[1],
                            all.get(random.nextInt(all.size())).position()[2]
                          };
                          return new SimulatedSpectra.Peak(
                              peak.own(), peak.other(), position, peak.volume());
                        })),
                FEW)
            .validation();
    assertTrue(
        folded.headline().startsWith("The peaks do not support this fold"), folded.headline());
    assertTrue(
        folded.findings().stream()
            .anyMatch(
                finding ->
                    finding.kind() == FindingKind.ASSIGNMENT_IN_DOUBT
                        && finding.severity() == Severity.CRITICAL));
  }

  @Test
  void theCyclesCanBeStoppedOrRunOutOfTime() throws IOException {
    Restraints peaks = read(SPECTRA.nef(peak -> peak));
    assertThrows(CancellationException.class, () -> Nmr.fold(peaks, FEW, progress -> false));
    Validation hasty = Nmr.fold(peaks, FEW.withTimeLimit(Duration.ofNanos(1))).validation();
    assertTrue(
        hasty.headline().startsWith("The time limit came before the peaks were assigned"),
        hasty.headline());
  }

  private Restraints read(String nef) throws IOException {
    return Nmr.read(
        List.of(Files.writeString(folder.resolve("peaks.nef"), nef)), RestraintOptions.defaults());
  }
}
