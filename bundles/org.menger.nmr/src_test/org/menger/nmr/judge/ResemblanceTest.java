package org.menger.nmr.judge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.nmr.Molecules;
import org.menger.nmr.Nmr;
import org.menger.nmr.Similarity;
import org.menger.nmr.SimulatedMaps;
import org.menger.nmr.model.TraceScores;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;

class ResemblanceTest {
  private static final double[] TRACE = SimulatedMaps.trace("CA");

  @Test
  void aPartThatIsMovedAwayCountsAsTheFormulasSay() {
    double[] moved = TRACE.clone();
    IntStream.range(69, 99).forEach(at -> moved[3 * at] += 1000);
    Similarity scores = TraceScores.of(moved, TRACE, 110, OptionalDouble.empty());
    assertEquals(69.0 / 110, scores.tmScore(), 1e-4);
    assertEquals(69.0 / 110, scores.gdtTs(), 1e-9);
    List<Integer> near =
        IntStream.range(0, 99 * 99)
            .filter(at -> at / 99 < at % 99 && Points.distance(TRACE, 3, at / 99, at % 99) < 15)
            .boxed()
            .toList();
    assertEquals(
        near.stream().filter(at -> at / 99 < 69 == at % 99 < 69).count() / (double) near.size(),
        scores.lddt(),
        1e-9);
  }

  @Test
  void oneResidueThreeAngstromsOffLosesItsShare() {
    double[] moved = TRACE.clone();
    moved[150] += 3;
    Similarity scores = TraceScores.of(moved, TRACE, 99, OptionalDouble.empty());
    assertEquals(
        (98 + 1 / (1 + Math.pow(3 / (1.24 * Math.cbrt(84) - 1.8), 2))) / 99,
        scores.tmScore(),
        1e-4);
    assertTrue(scores.gdtTs() >= 98.5 / 99 && scores.gdtTs() < 1);
  }

  @Test
  void allAtomLddtSeesSideChainsButNotExchangedNames() {
    Molecule chain = SimulatedMaps.CHAIN;
    List<Atom> atoms = chain.atoms();
    Map<String, String> twins = Map.of("OD1", "OD2", "OD2", "OD1");
    List<Atom> swapped =
        atoms.stream()
            .map(
                atom ->
                    atom.residue().name().equals("ASP")
                        ? Atom.named(atom.residue(), twins.getOrDefault(atom.name(), atom.name()))
                        : atom)
            .toList();
    double[] moved = chain.positions().toArray();
    IntPredicate far = at -> atoms.get(at).name().equals("NZ");
    IntStream.range(0, atoms.size()).filter(far).forEach(at -> moved[3 * at] += 1000 * at);
    int[] counts = new int[2];
    double[] truth = chain.positions().toArray();
    for (int one = 0; one < atoms.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (!atoms.get(one).residue().equals(atoms.get(other).residue())
            && Points.distance(truth, 3, one, other) < 15) {
          counts[far.test(one) || far.test(other) ? 1 : 0]++;
        }
      }
    }
    Similarity scores = Resemblance.of(Molecule.of(swapped, moved), chain).orElseThrow();
    assertEquals(1, scores.lddt(), 1e-12);
    assertEquals(
        counts[0] / (double) (counts[0] + counts[1]), scores.allAtomLddt().orElseThrow(), 1e-9);
    Molecule backbone =
        chain.select(
            IntStream.range(0, atoms.size())
                .filter(at -> atoms.get(at).name().matches("N|CA|C|O"))
                .toArray());
    assertTrue(Resemblance.of(backbone, chain).orElseThrow().allAtomLddt().isEmpty());
    assertTrue(Resemblance.of(chain, backbone).orElseThrow().allAtomLddt().isEmpty());
  }

  @Test
  void aDimerMatchesItselfChainByChain() {
    Similarity scores = Nmr.compare(Molecules.PROTEASE, Molecules.PROTEASE);
    assertEquals(198, scores.matched());
    assertEquals(1, scores.tmScore(), 1e-9);
  }

  @Test
  void aMirrorImageFoolsOnlyLddt() {
    Similarity scores =
        TraceScores.of(Vectors.scaled(TRACE, -1), TRACE, 99, OptionalDouble.empty());
    assertTrue(
        scores.tmScore() < 0.45 && scores.gdtTs() < 0.45 && scores.rmsd() > 5, scores.toString());
    assertEquals(1, scores.lddt(), 1e-12);
  }

  @Test
  void aChainWithALoopCutOutAndAMutationMatchesUnderAnyNumbers() {
    List<Atom> atoms = SimulatedMaps.CHAIN.atoms();
    Molecule cut =
        SimulatedMaps.CHAIN.select(
            IntStream.range(0, atoms.size())
                .filter(
                    at ->
                        atoms.get(at).residue().number() <= 40
                            || atoms.get(at).residue().number() > 55)
                .toArray());
    UnaryOperator<Residue> renamed =
        old ->
            new Residue(
                "Z",
                old.number() == 20 ? "TRP" : old.name(),
                old.number() + (old.number() > 55 ? 185 : 200),
                "");
    Molecule model =
        Molecule.of(
            cut.atoms().stream()
                .map(atom -> Atom.named(renamed.apply(atom.residue()), atom.name()))
                .toList(),
            cut.positions().toArray());
    Similarity scores = Resemblance.of(model, SimulatedMaps.CHAIN).orElseThrow();
    assertEquals(List.of(84, 99), List.of(scores.matched(), scores.length()));
    assertEquals(0, scores.rmsd(), 1e-6);
    assertEquals(84.0 / 99, scores.tmScore(), 1e-6);
    assertEquals(1, Resemblance.of(SimulatedMaps.CHAIN, model).orElseThrow().tmScore(), 1e-6);
  }
}
