package org.menger.nmr.formats;

import java.util.List;
import org.menger.io.internal.file.Source;

/**
 * Tells files on residues from tables of distances. Every solve asks, so it loads none of the other
 * readers.
 */
public final class ResidueFiles {
  private ResidueFiles() {}

  /** Returns whether a file is a list of contacts or cross-links, or a distogram. */
  public static boolean recognizes(Source source) {
    List<String> lines = source.peek().lines().toList();
    return MapFormat.isDistogram(source)
        || ContactFormat.isDeclared(lines)
        || lines.stream().limit(1).anyMatch(line -> CrossLinkFormat.position(line).isPresent());
  }
}
