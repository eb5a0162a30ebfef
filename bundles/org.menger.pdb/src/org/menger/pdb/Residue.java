package org.menger.pdb;

import java.util.Set;

/**
 * A residue's identity.
 *
 * @param chain the author's name of its chain, which may be empty
 * @param name such as LYS
 * @param number the author's number
 * @param insertion its insertion code, or empty
 */
public record Residue(String chain, String name, int number, String insertion) {
  private static final Set<String> WATER = Set.of("HOH", "DOD", "WAT", "H2O", "SOL", "TIP", "TIP3");

  /** Returns whether its name is one of water's. */
  public boolean isWater() {
    return WATER.contains(name);
  }
}
