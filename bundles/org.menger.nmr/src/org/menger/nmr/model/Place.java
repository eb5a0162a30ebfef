package org.menger.nmr.model;

import org.menger.core.InvalidInputException;

/**
 * Where something was written.
 *
 * @param file the file's name as the user gave it, or an option's flag
 * @param line its first line there, from 1; or 0 for the file as a whole
 */
public record Place(String file, int line) {
  /** Returns a refusal of what was written here. */
  public InvalidInputException error(String sentence) {
    return new InvalidInputException(this + ": " + sentence);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ", line " + line;
  }
}
