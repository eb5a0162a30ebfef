package org.menger.nmr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.api.Severity;
import org.menger.nmr.judge.Resemblance;
import org.menger.nmr.judge.Superposed;

class ContactFoldTest {
  private static final FoldOptions QUICK = FoldOptions.defaults().withKeep(3).withConformers(12);

  @TempDir Path folder;

  private Path fasta(int length) throws IOException {
    return Files.writeString(
        folder.resolve("a.fasta"), ">a\n" + SimulatedMaps.SEQUENCE.substring(0, length));
  }

  private static Validation fold(RestraintOptions reading, Path... files) {
    return Nmr.fold(Nmr.read(List.of(files), reading), QUICK).validation();
  }

  private static Similarity scores(Validation folded) {
    return Resemblance.of(((Superposed) folded.ensemble()).models().model(0), SimulatedMaps.CHAIN)
        .orElseThrow();
  }

  @Test
  void theExampleIsWhatTheSimulationMakesAndFoldsIntoTheProtease() throws IOException {
    Path example = Molecules.PROTEASE.resolveSibling("1hpv-simulated.rr");
    assertEquals(SimulatedMaps.ranking().lines().toList(), Files.readAllLines(example));
    Validation folded = fold(RestraintOptions.defaults(), example);
    assertTrue(scores(folded).tmScore() > 0.55, scores(folded).toString());
    ContactFit fit = folded.contacts().orElseThrow();
    assertTrue(fit.met() > 0.7 * fit.likely(), fit.toString());
    assertTrue(fit.secondary().contains("EE"), fit.secondary());
    // The ends belong to the dimer's interface, and touch little of their own chain.
    assertTrue(fit.confidence().get(0) < fit.confidence().get(84), fit.confidence().toString());
  }

  @Test
  void anExactMapGivesTheChainInItsOwnHand() throws IOException {
    Path map = Files.writeString(folder.resolve("map.txt"), SimulatedMaps.map("CA", 45, 1));
    Validation folded = fold(RestraintOptions.defaults().withAtom(ContactAtom.CA), map, fasta(45));
    assertEquals(0, scores(folded).rmsd(), 0.3);
    assertTrue(folded.headline().startsWith("The first model meets"), folded.headline());
  }

  @Test
  void aDistogramGivesTheSameAnswerOnAnyThreads() throws IOException {
    Restraints read =
        Nmr.read(
            List.of(Files.write(folder.resolve("a.npz"), SimulatedMaps.distogram(36)), fasta(36)),
            RestraintOptions.defaults());
    Validation folded = Nmr.fold(read, QUICK.withConformers(4).withThreads(1)).validation();
    assertEquals(0, scores(folded).rmsd(), 1.2);
    assertEquals(
        folded.ensemble().model(0),
        Nmr.fold(read, QUICK.withConformers(4).withThreads(3)).validation().ensemble().model(0));
  }

  @Test
  void randomContactsAreDeniedInTheHeadline() throws IOException {
    Random random = new Random(2);
    String pairs =
        IntStream.range(0, 110)
            .mapToObj(any -> (1 + random.nextInt(50)) + " " + (1 + random.nextInt(50)) + "\n")
            .collect(Collectors.joining());
    Validation folded =
        fold(
            RestraintOptions.defaults(),
            Files.writeString(folder.resolve("pairs.txt"), pairs),
            fasta(50));
    assertEquals(Severity.CRITICAL, folded.findings().get(0).severity());
    assertEquals(folded.findings().get(0).statement(), folded.headline());
    assertFalse(
        folded.findings().toString().matches("(?s).*(NMR|restraint|assign).*"),
        folded.findings().toString());
  }

  @Test
  void theTrueStructureMeetsItsOwnMapButNotTheFalsePartOfIt() {
    RestraintOptions own =
        RestraintOptions.defaults().withOwnMap(8).withMissing(0.5).withFalseShare(0.25);
    ContactFit fit =
        Nmr.validate(Molecules.PROTEASE, List.of(Molecules.PROTEASE), own).contacts().orElseThrow();
    assertEquals(0.75, fit.met() / (double) fit.likely(), 0.07);
    ContactFit whole =
        Nmr.validate(
                Molecules.PROTEASE,
                List.of(Molecules.PROTEASE),
                own.withMissing(0).withFalseShare(0))
            .contacts()
            .orElseThrow();
    assertEquals(whole.likely(), whole.met());
    assertEquals(0.5, fit.met() / (double) whole.met(), 0.05);
  }

  @Test
  void afterTheTimeLimitOnlyTwoDraftsAreMadeAndFinished() throws IOException {
    Path map = Files.writeString(folder.resolve("map.txt"), SimulatedMaps.map("CA", 45, 1));
    Restraints read =
        Nmr.read(List.of(map, fasta(45)), RestraintOptions.defaults().withAtom(ContactAtom.CA));
    AtomicInteger annealed = new AtomicInteger();
    Folding hasty =
        Nmr.fold(
            read,
            QUICK.withThreads(1).withTimeLimit(Duration.ofNanos(1)),
            progress -> annealed.accumulateAndGet(progress.annealed(), Math::max) >= 0);
    assertTrue(annealed.get() <= 4, annealed + " annealings");
    assertEquals(List.of(2, 2), List.of(hasty.starts(), hasty.validation().ensemble().size()));
    assertTrue(hasty.validation().warnings().toString().contains("stopped early"));
  }

  @Test
  void aListenerCanStopItBeforeAnyModel() throws IOException {
    Restraints read =
        Nmr.read(
            List.of(Molecules.PROTEASE.resolveSibling("1hpv-simulated.rr")),
            RestraintOptions.defaults());
    assertThrows(CancellationException.class, () -> Nmr.fold(read, QUICK, progress -> false));
  }
}
