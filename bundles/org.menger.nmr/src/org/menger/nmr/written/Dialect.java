package org.menger.nmr.written;

/** How a file names atoms. */
public enum Dialect {
  /**
   * NEF and NMR-STAR: today's names, with % for digits, * for any text, and x and y for open pairs.
   */
  NEF,
  /** CYANA from version 2: today's names, and pseudo-atoms. */
  CYANA,
  /** CYANA and DYANA files in which glycine has HA1 and HA2. */
  OLD_CYANA,
  /** Rosetta: the old archive's names, in which 1HB and 2HB are today's HB2 and HB3. */
  ROSETTA,
  /** X-PLOR and CNS: * for any text, % for one character, # for any digits and + for one. */
  XPLOR
}
