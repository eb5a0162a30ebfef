package org.menger.nmr.formats.star;

import java.util.List;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Section;

/** Reads a file in STAR syntax as NEF or as NMR-STAR, whichever its tables are. */
public final class StarFile {
  private StarFile() {}

  /** Reads a whole file, or one part of those that the archive joins. */
  public static void read(Section section, Contents contents) {
    List<StarLoop> loops =
        StarText.read(
            section,
            contents,
            category -> NefFormat.wants(category) || NmrStarFormat.wants(category));
    if (loops.stream().anyMatch(loop -> loop.category().startsWith("nef_"))) {
      NefFormat.read(loops, contents);
    } else {
      NmrStarFormat.read(loops, contents);
    }
    loops.forEach(loop -> loop.reportIfUnused(contents));
    if (contents.statements().isEmpty()
        && contents.sequence().isEmpty()
        && contents.unused().isEmpty()) {
      throw contents
          .place(0)
          .error(
              "It is a STAR file, but has neither a sequence nor restraints in NEF 1.1 or NMR-STAR 3.");
    }
  }
}
