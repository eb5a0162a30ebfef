package org.menger.pdb.chemistry;

/** The kinds of chain that residues form. */
enum Backbone {
  /** Amino acids. */
  PEPTIDE("C", "N"),
  /** Nucleotides. */
  NUCLEIC("O3'", "P");

  /**
   * The longest bond between residues, in ångströms, and DSSP's limit for a break in a chain. It
   * leaves room for noise above a disulphide's 2.05, and is below any contact that is not a bond.
   */
  static final double LONGEST_LINK = 2.5;

  /** The atom that is bonded to the next residue. */
  final String tail;

  /** The atom that is bonded to the previous residue. */
  final String head;

  Backbone(String tail, String head) {
    this.tail = tail;
    this.head = head;
  }
}
