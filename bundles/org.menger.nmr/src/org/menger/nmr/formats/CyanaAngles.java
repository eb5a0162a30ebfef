package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Dialect;
import org.menger.pdb.chemistry.Backbone;

/** The atoms of the angles that CYANA knows by name. */
final class CyanaAngles {
  /**
   * An atom of the previous residue begins with -, and one of the next with +. Unlike IUPAC, CYANA
   * gives a residue the ZETA before its phosphorus, as it does OMEGA.
   */
  private static final Map<String, List<String>> BACKBONE =
      ResidueName.table(
          """
      PHI: -C N CA C;  PSI: N CA C +N;  OMEGA: -CA -C N CA
      ALPHA: -O3' P O5' C5';  BETA: P O5' C5' C4';  GAMMA: O5' C5' C4' C3'
      DELTA: C5' C4' C3' O3';  EPSI EPSILON: C4' C3' O3' +P;  ZETA: -C3' -O3' P O5'
      NU0: C4' O4' C1' C2';  NU1: O4' C1' C2' C3';  NU2: C1' C2' C3' C4'
      NU3: C2' C3' C4' O4';  NU4: C3' C4' O4' C1'
      """);

  private CyanaAngles() {}

  /** Returns the four atoms of an angle in a residue, or none if there is no such angle. */
  static List<String> atoms(String angle, String residue) {
    if (BACKBONE.containsKey(angle)) {
      return BACKBONE.get(angle);
    }
    Optional<Template> template = Template.of(ResidueName.of(residue).name());
    if (template.isEmpty()) {
      return List.of();
    }
    if (angle.equals("CHI") && template.get().is(Backbone.NUCLEIC)) {
      return template.get().has("N9")
          ? List.of("O4'", "C1'", "N9", "C4")
          : List.of("O4'", "C1'", "N1", "C2");
    }
    // Isoleucine's second angle is named for its branch.
    String plain = angle.equals("CHI21") && template.get().parent().equals("ILE") ? "CHI2" : angle;
    if (!plain.matches("CHI[1-5]")) {
      return List.of();
    }
    List<String> chain = new ArrayList<>(List.of("N", "CA", "CB"));
    for (char position : "GDEZH".toCharArray()) {
      template.get().atoms().stream()
          .filter(atom -> atom.matches("[CNOS]" + position + "1?"))
          .findFirst()
          .ifPresent(chain::add);
    }
    int start = plain.charAt(3) - '1';
    return start + 4 <= chain.size() ? chain.subList(start, start + 4) : List.of();
  }

  /** Returns an atom of a residue, or of its neighbour if the name begins with - or +. */
  static AtomChoice site(String chain, int number, String residue, String atom, Dialect dialect) {
    int step =
        switch (atom.charAt(0)) {
          case '-' -> -1;
          case '+' -> 1;
          default -> 0;
        };
    return new AtomChoice.Named(
        chain,
        Integer.toString(number + step),
        step == 0 ? residue : "",
        atom.substring(Math.abs(step)).toUpperCase(Locale.ROOT),
        dialect);
  }
}
