package org.menger.pdb.formats;

import java.util.HashSet;
import java.util.Set;

/** What an mmCIF file says of its own extent. The format has no record that marks its end. */
final class CifOutline {
  private static final String SUBCHAINS = "_struct_asym.";

  private final Set<String> declared = new HashSet<>();
  private boolean hasSequence;
  private boolean closesTables;
  private boolean listing;
  private boolean endsClosed;

  /** Takes a line from before the atoms. */
  void skim(String line) {
    String text = line.strip();
    hasSequence |= text.startsWith("_entity_poly");
    closesTables |= text.equals("#");
    if (text.startsWith("_") || text.startsWith("#") || text.startsWith("loop_")) {
      listing = text.equals(SUBCHAINS + "id") || listing && text.startsWith(SUBCHAINS);
    } else if (listing && line.matches("\\w+\\s.*")) {
      declared.add(text.split("\\s", 2)[0]);
    }
  }

  /** Takes a later line, or null at the end, and hands it on. */
  String passing(String line) {
    endsClosed = line == null || line.isBlank() ? endsClosed : line.startsWith("#");
    return line;
  }

  /**
   * Returns whether a file that ends with its atoms should go on. It should if it is a whole entry
   * that closes each table but the last with a hash, or declares a subchain that has no atom.
   */
  boolean promisesMoreThan(Set<String> subchains) {
    return !endsClosed && (hasSequence && closesTables || !subchains.containsAll(declared));
  }
}
