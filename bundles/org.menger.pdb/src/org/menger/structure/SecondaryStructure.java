package org.menger.structure;

/** The local fold of a protein's chain. Later releases may add constants. */
public enum SecondaryStructure {
  /** An α, 3₁₀ or π helix: H, G and I in DSSP. */
  HELIX,
  /** A strand of a β sheet: E in DSSP. */
  STRAND,
  /** Anything else, which includes every residue that lacks one of N, CA, C and O. */
  OTHER;

  static SecondaryStructure ofLetter(int letter) {
    return switch (letter) {
      case 'H', 'G', 'I' -> HELIX;
      case 'E' -> STRAND;
      default -> OTHER;
    };
  }
}
