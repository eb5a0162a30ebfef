package org.menger.study.job;

/** What can be written of an outcome. Each file is replaced whole or not at all. */
public enum Export {
  /** The points or the models, in the format that the file's name asks for. */
  COORDINATES,
  /** The completed matrix of distances. */
  MATRIX,
  /** The JSON report. */
  REPORT,

  /** The assigned NOESY peaks and their restraints, as NEF. */
  ASSIGNMENT
}
