package org.menger.nmr.chemistry;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Topology;

class TopologyBuilderTest {
  private static final Place PLACE = new Place("s", 1);

  private static Topology build(String names, Link... links) {
    List<Monomer> monomers = new ArrayList<>();
    for (String name : names.split(" ")) {
      monomers.add(
          Monomer.of(
              "A", ResidueName.of(name), monomers.size() + 1, "", !monomers.isEmpty(), PLACE));
    }
    return TopologyBuilder.build(new Sequence(monomers, List.of(links)));
  }

  private static String formula(Topology topology, IntStream atoms) {
    Map<String, Long> counts =
        atoms
            .mapToObj(atom -> topology.element(atom))
            .collect(
                Collectors.groupingBy(element -> element, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(entry -> entry.getKey() + (entry.getValue() > 1 ? entry.getValue() : ""))
        .collect(Collectors.joining());
  }

  private static String formula(Topology topology) {
    return formula(topology, IntStream.range(0, topology.size()));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
"""
ALA, C3H5NO, 0
ARG, C6H13N4O, 0
ASN, C4H6N2O2, 0
ASP, C4H4NO3, 0
CYS, C3H5NOS, 0
GLN, C5H8N2O2, 0
GLU, C5H6NO3, 0
GLY, C2H3NO, 0
HIS, C6H7N3O, 1
ILE, C6H11NO, 0
LEU, C6H11NO, 0
LYS, C6H13N2O, 0
MET, C5H9NOS, 0
PHE, C9H9NO, 1
PRO, C5H7NO, 1
SER, C3H5NO2, 0
THR, C4H7NO2, 0
TRP, C11H10N2O, 2
TYR, C9H9NO2, 1
VAL, C5H9NO, 0
MSE, C5H9NOSE, 0
TYS, C9H8NO5S, 1
DPR, C5H7NO, 1
DAL, C3H5NO, 0
HIS+, C6H8N3O, 1
HIST, C6H7N3O, 1
ASH, C4H5NO3, 0
CYSS, C3H4NOS, 0
DA, C10H11N5O5P, 3
DC, C9H11N3O6P, 2
DG, C10H11N5O6P, 3
DT, C10H12N2O7P, 2
A, C10H11N5O6P, 3
C, C9H11N3O7P, 2
G, C10H11N5O7P, 3
U, C9H10N2O8P, 2
""")
  void givesAResidueInAChainItsFormulaAndRings(String name, String formula, int rings) {
    Topology topology = build(String.join(" ", name, name, name));
    assertEquals(
        formula, formula(topology, topology.atomsOf(1).values().stream().mapToInt(atom -> atom)));
    assertEquals(topology.size() - 1 + 3 * rings, topology.bonds().size());
    assertDoesNotThrow(() -> CovalentGeometry.of(topology));
    assertDoesNotThrow(() -> Torsions.of(topology));
  }

  @ParameterizedTest
  @CsvSource({
    "GLY, C2H5NO2",
    "PRO, C5H9NO2",
    "GLY GLY, C4H8N2O3",
    "ACE ALA NH2, C5H10N2O2",
    "ACE PRO NH2, C7H12N2O2",
    "DT, C10H14N2O5",
    "A U, C19H23N7O12P",
    "ZN2, ZN",
    "FE2, FE",
    "GLY CA GLY, C4CAH10N2O4"
  })
  void capsTheEndsOfChains(String names, String formula) {
    Topology topology = build(names);
    assertEquals(formula, formula(topology));
    assertDoesNotThrow(() -> CovalentGeometry.of(topology));
    assertDoesNotThrow(() -> Torsions.of(topology));
  }

  @ParameterizedTest
  @CsvSource({
    "CYS GLY CYS, SG, SG, C8H13N3O4S2",
    "GLY GLY GLY, N, C, C6H9N3O3",
    "PRO GLY GLY, N, C, C9H13N3O3",
    "LYS GLY ASP, NZ, CG, C12H20N4O5",
    "GLY GLY GLU, N, CD, C9H12N3O5",
    "SER GLY GLY, OG, C, C7H12N3O4",
    "CYS GLY ALA, SG, CB, C8H13N3O4S",
    "DT DT DT, P, O3', C30H36N6O21P3",
    "CYS GLY ZN, SG, ZN, C5H9N2O3SZN"
  })
  void takesAwayWhatALinkReplaces(String names, String first, String last, String formula) {
    Topology topology =
        build(names, new Link(new Link.End(0, first), new Link.End(2, last), PLACE));
    assertEquals(formula, formula(topology));
    assertDoesNotThrow(() -> CovalentGeometry.of(topology));
    assertDoesNotThrow(() -> Torsions.of(topology));
  }

  @Test
  void mirrorsOnlyTheDextroForms() {
    assertEquals("ASN", Template.of("DSG").orElseThrow().parent());
    assertTrue(Template.of("DSG").orElseThrow().isMirrored());
    assertFalse(Template.of("ASN").orElseThrow().isMirrored());
  }

  @ParameterizedTest
  @CsvSource({
    "ALA, ''",
    "GLY, HA2/HA3",
    "VAL, CG1 HG11 HG12 HG13/CG2 HG21 HG22 HG23",
    "ILE, HG12/HG13",
    "ASN, HB2/HB3; HD21/HD22",
    "PHE, CD1 HD1 CE1 HE1/CD2 HD2 CE2 HE2; HB2/HB3",
    "DC, H5'/H5''; H2'/H2''; H41/H42"
  })
  void findsTheProchiralPairs(String name, String expected) {
    Topology topology = build(name);
    Function<List<Integer>, String> names =
        atoms -> atoms.stream().map(atom -> topology.name(atom)).collect(Collectors.joining(" "));
    assertEquals(
        expected,
        ProchiralPairs.of(topology).stream()
            .map(pair -> names.apply(pair.first()) + "/" + names.apply(pair.second()))
            .collect(Collectors.joining("; ")));
  }
}
