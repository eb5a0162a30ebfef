package org.menger.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Turns files of a further format into the rows of a table. Menger reads those as it would a CSV
 * file, so units, times, repeats and all {@link ReadOptions} on columns apply to them.
 *
 * <p>Readers are found by {@link java.util.ServiceLoader}, and are asked before Menger's own. A
 * plug-in for Eclipse also says {@code Eclipse-RegisterBuddy: org.menger.io} in its manifest. Each
 * file gets a new instance.
 */
public interface MeasurementReader {

  /** Returns the format's name, for the note on how a file was read. */
  String name();

  /**
   * Returns whether a file is of this format.
   *
   * @param fileName what the user calls it, perhaps with its folders
   * @param head its first 4,096 bytes after any unpacking, one to a character
   */
  boolean recognizes(String fileName, String head);

  /**
   * Returns the cells of each row, beginning with a header such as {@code from, to, distance (mm)}.
   * Menger's messages count these rows as lines. The caller closes the stream.
   *
   * @throws org.menger.core.InvalidInputException to refuse the file, with the place and the cause
   */
  List<List<String>> read(InputStream content) throws IOException;
}
