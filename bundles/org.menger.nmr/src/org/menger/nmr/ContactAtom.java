package org.menger.nmr;

/** The atom of each residue between which a list of contacts or a map measures. */
public enum ContactAtom {
  /** CB, or CA in glycine, as in CASP. */
  CB,
  /** CA. */
  CA
}
