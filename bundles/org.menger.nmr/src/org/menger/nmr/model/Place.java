package org.menger.nmr.model;

/**
 * Where a restraint was written.
 *
 * @param file the file's name as the user gave it
 * @param line its first line there, from 1
 */
public record Place(String file, int line) {
  @Override
  public String toString() {
    return file + ", line " + line;
  }
}
