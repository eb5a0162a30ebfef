package org.menger.nmr.chemistry;

/** The sizes of atoms, in ångströms. */
public final class Elements {
  private Elements() {}

  /** Returns the length of a single bond, or of a bond to an ion: the sum of two radii. */
  public static double bondLength(String one, String other) {
    return bondRadius(one) + bondRadius(other);
  }

  private static double bondRadius(String element) {
    return switch (element) {
      case "H" -> 0.33;
      case "C" -> 0.77;
      case "N" -> 0.70;
      case "O" -> 0.67;
      case "S", "P", "CL" -> 1.02;
      case "F" -> 0.58;
      case "B" -> 0.82;
      case "SE", "BR", "SI", "AS" -> 1.17;
      case "CA", "NA", "SR", "LA", "YB", "TB" -> 1.72;
      case "K", "RB", "CS", "BA" -> 2.1;
      case "CD", "HG", "AG" -> 1.52;
      case "MG", "MN" -> 1.45;
      default -> 1.32;
    };
  }

  /** Returns whether an element forms the covalent bonds of proteins and nucleic acids. */
  public static boolean isOrganic(String element) {
    return switch (element) {
      case "H", "D", "C", "N", "O", "S", "P", "SE" -> true;
      default -> false;
    };
  }

  /** Returns whether an element is a metal. */
  public static boolean isMetal(String element) {
    return !isOrganic(element) && !element.matches("B|F|SI|CL|AS|BR|I|TE");
  }

  /** Returns the van der Waals radius. That of an ion lets it touch its ligands. */
  public static double contactRadius(String element) {
    return switch (element) {
      case "H", "D" -> 1.1;
      case "C" -> 1.7;
      case "N" -> 1.55;
      case "O", "F" -> 1.4;
      case "S", "P", "SE", "CL", "BR", "I", "B", "SI", "AS", "TE" -> 1.8;
      default -> 0.55;
    };
  }
}
