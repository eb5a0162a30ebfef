package org.menger.nmr.chemistry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.menger.pdb.Residue;

class AlignmentTest {
  private static final String NAMES = "MET GLY LEU CYS VAL";

  private static List<Residue> chain(String chain, int first, String names) {
    String[] each = names.split(" ");
    return IntStream.range(0, each.length)
        .mapToObj(at -> new Residue(chain, each[at], first + at, ""))
        .toList();
  }

  private static List<Residue> both(List<Residue> one, List<Residue> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  @Test
  void matchesADimerThatIsNumberedThrough() {
    Alignment alignment =
        Alignment.of(
            both(chain("A", 1, NAMES), chain("A", 201, NAMES)),
            both(chain("A", 1, NAMES), chain("B", 1, NAMES)));
    assertArrayEquals(IntStream.range(0, 10).toArray(), alignment.partners());
    assertEquals(List.of("5 residues from A:201 to those from B:1"), alignment.changes());
  }

  @Test
  void leavesATagWithoutPartners() {
    assertArrayEquals(
        new int[] {-1, -1, 0, 1, 2, 3, 4},
        Alignment.of(chain("A", 1, "HIS HIS " + NAMES), chain("A", 1, NAMES)).partners());
  }

  @Test
  void matchesNothingOfAnotherMolecule() {
    assertArrayEquals(
        new int[] {-1, -1, -1, -1, -1},
        Alignment.of(chain("A", 1, NAMES), chain("A", 1, "MET TRP TRP CYS ALA")).partners());
  }
}
