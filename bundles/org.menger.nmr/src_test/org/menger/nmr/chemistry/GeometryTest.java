package org.menger.nmr.chemistry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.Molecules;
import org.menger.nmr.Simulation;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Residue;

class GeometryTest {
  @Test
  void standardDistancesAreThoseOfACrystalStructure() {
    Models truth =
        new Simulation(Molecules.PROTEASE, residue -> residue.chain().equals("B")).truth();
    Topology topology =
        Molecules.experiment(
                truth.atoms().stream()
                    .map(Atom::residue)
                    .distinct()
                    .map(Residue::name)
                    .collect(Collectors.joining(" ")),
                Molecules.distance("1 CA", "9 CA", 2, 9))
            .topology();
    CovalentGeometry geometry = CovalentGeometry.of(topology);
    double[] positions = truth.positions().get(0);
    double squares =
        geometry.spans().stream()
            .mapToDouble(
                span ->
                    Math.pow(
                        Points.distance(positions, 3, span.first(), span.second()) - span.length(),
                        2))
            .average()
            .orElseThrow();
    assertEquals(0, Math.sqrt(squares), 0.05);
    assertEquals(
        List.of(),
        geometry.hands().stream()
            .filter(hand -> topology.name(hand.centre()).equals("CA") && !hand.isKept(positions))
            .toList());
    assertEquals(
        0,
        Ramachandran.sites(topology).stream().filter(site -> site.isOutlier(positions)).count(),
        1);
  }

  @ParameterizedTest
  @CsvSource({
    "GENERAL, -63, -43, false",
    "GENERAL, -120, 130, false",
    "GENERAL, 60, 40, false",
    "GENERAL, 60, -100, true",
    "GENERAL, 0, 0, true",
    "GLYCINE, 85, 5, false",
    "GLYCINE, 0, 0, true",
    "PROLINE, -65, 150, false",
    "PROLINE, 60, 40, true",
    "BRANCHED, 60, 40, true"
  })
  void theTextbookRegionsAreTheLikelyOnes(Ramachandran map, double phi, double psi, boolean rare) {
    assertEquals(rare, map.isRare(phi, psi));
  }

  @Test
  void likeAtomsAreNamedByIupacsRules() {
    Topology topology =
        Molecules.experiment("ALA LEU ASN ARG DAL ALA", Molecules.distance("1 CA", "5 CA", 2, 9))
            .topology();
    LocalGeometry local = new LocalGeometry(topology);
    assertTrue(
        local.isCis(
            topology.find(2, "CB"),
            topology.find(2, "CG"),
            topology.find(2, "ND2"),
            topology.find(2, "HD21")));
    assertTrue(
        local.isCis(
            topology.find(3, "CD"),
            topology.find(3, "NE"),
            topology.find(3, "CZ"),
            topology.find(3, "NH1")));
    assertFalse(
        local.isCis(
            topology.find(0, "O"),
            topology.find(0, "C"),
            topology.find(1, "N"),
            topology.find(1, "H")));
    List<List<String>> hands =
        IntStream.of(4, 5)
            .mapToObj(
                residue ->
                    Arrays.stream(local.handed(topology.find(residue, "CA")))
                        .mapToObj(atom -> topology.name(atom))
                        .toList())
            .toList();
    List<String> turned = new ArrayList<>(hands.get(1));
    Collections.swap(turned, 0, 1);
    assertEquals(turned, hands.get(0));
  }
}
