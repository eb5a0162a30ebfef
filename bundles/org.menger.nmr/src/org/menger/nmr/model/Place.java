package org.menger.nmr.model;

import java.util.List;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;

/**
 * Where something was written.
 *
 * @param file the file's name as the user gave it, or words for an option's value
 * @param line its first line there, from 1; or 0 for the file as a whole
 */
public record Place(String file, int line) {
  /** Returns a refusal of what was written here. */
  public InvalidInputException error(String sentence, Remedy... remedies) {
    return InvalidInputException.of(this + ": " + sentence, remedies);
  }

  /** Returns a refusal whose sentence has a %s for each of some words. */
  public InvalidInputException error(String sentence, String word, String... more) {
    return error(sentence.formatted(Stream.concat(Stream.of(word), Stream.of(more)).toArray()));
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ", line " + line;
  }

  /**
   * Returns the names by which an option can mean this place: with the file's own name, and with
   * its whole path. A comma would part a list, so it is written as an underscore.
   */
  public List<String> names() {
    String whole = file.replace(',', '_') + ":" + line;
    return List.of(
        whole.substring(Math.max(whole.lastIndexOf('/'), whole.lastIndexOf('\\')) + 1), whole);
  }
}
