package org.menger.pdb.chemistry;

import java.util.List;
import java.util.stream.Stream;
import org.menger.pdb.Atom;

/** The kinds of chain that residues form. */
public enum Backbone {
  PEPTIDE("C", "N"),
  NUCLEIC("O3'", "P");

  /**
   * The longest bond between residues, in ångströms, and DSSP's limit for a break in a chain. It
   * leaves room for noise above a disulphide's 2.05, and is below any contact that is not a bond.
   */
  static final double LONGEST_LINK = 2.5;

  private final String tail;

  private final String head;

  Backbone(String tail, String head) {
    this.tail = tail;
    this.head = head;
  }

  /** Returns the atom that is bonded to the next residue. */
  public String tail() {
    return tail;
  }

  /** Returns the atom that is bonded to the previous residue. */
  public String head() {
    return head;
  }

  /** Returns whether two atoms are the tail and the head of some kind of chain. */
  static boolean joins(Atom before, Atom after) {
    List<String> names = List.of(before.standardName(), after.standardName());
    return Stream.of(values()).anyMatch(kind -> names.equals(List.of(kind.tail, kind.head)));
  }
}
