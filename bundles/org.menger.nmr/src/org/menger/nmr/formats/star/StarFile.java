package org.menger.nmr.formats.star;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;

/** Reads a file in STAR syntax as NEF or as NMR-STAR, whichever its tables are. */
public final class StarFile {
  private static final Pattern FRAME = Pattern.compile("(?i)\\s*save_\\S");
  private static final Pattern LOOP = Pattern.compile("(?i)\\s*loop_\\s*$");
  private static final Pattern BLOCK = Pattern.compile("(?i)\\s*data_");
  private static final Pattern NEF = Pattern.compile("(?i)\\s*(loop_\\s+)?_nef_");
  private static final Pattern ASSEMBLY =
      Pattern.compile("(?i)\\s*_(entity|chem_comp)_assembly\\.");
  private static final Pattern RESTRAINTS =
      Pattern.compile(
          "(?i)\\s*_(nef_|gen_dist_constraint\\.|torsion_angle_constraint\\.|rdc_constraint\\.)");

  private static final Pattern WANTED =
      Pattern.compile(NefFormat.TABLES + "|" + NmrStarFormat.TABLES);

  private StarFile() {}

  /** Returns how well a text suits these formats. mmCIF has tables too, but no frames. */
  public static Suitability suitability(Passage passage) {
    if (passage.has(RESTRAINTS) || passage.whole() && passage.has(FRAME)) {
      return Suitability.CERTAIN;
    }
    return Suitability.LIKELY.when(passage.whole() && passage.has(LOOP));
  }

  /** Reads a whole file, or one part of those that the archive joins. */
  public static void read(Passage passage) {
    Contents contents = passage.contents();
    Predicate<String> wanted =
        WANTED
            .asMatchPredicate()
            .or(category -> contents.isAssigning() && category.matches(StarSpectra.TABLES));
    List<StarLoop> loops = StarText.read(firstProject(passage), wanted);
    if (loops.stream().anyMatch(loop -> loop.category().startsWith("nef_"))) {
      NefFormat.read(loops, contents);
    } else {
      NmrStarFormat.read(loops, contents);
    }
    loops.forEach(loop -> loop.reportIfUnused(contents));
    if (contents.statements().isEmpty()
        && contents.sequence().isEmpty()
        && contents.unused().isEmpty()
        && contents.couplings().isEmpty()
        && contents.shifts().isEmpty()
        && contents.peakLists().isEmpty()) {
      Place whole = contents.place(0);
      throw whole.error(
          "It is a STAR file, but has neither a sequence nor restraints in NEF 1.1 or NMR-STAR 3.");
    }
  }

  /**
   * Each data block of NEF is a project of its own, and by the specification the first is read. The
   * blocks of NMR-STAR add to each other, unless several describe the molecule.
   */
  private static Passage firstProject(Passage passage) {
    boolean[] inText = {false};
    List<Passage> blocks =
        passage.splitAt(
            line -> {
              inText[0] ^= line.startsWith(";");
              return !inText[0] && BLOCK.matcher(line).lookingAt();
            });
    boolean several = blocks.stream().filter(block -> block.has(ASSEMBLY)).count() > 1;
    Optional<Passage> chosen =
        blocks.stream()
            .filter(block -> block.has(NEF))
            .findFirst()
            .or(
                () ->
                    blocks.stream().filter(block -> several && block.has(RESTRAINTS)).findFirst());
    for (Passage block : blocks) {
      if (chosen.isPresent() && !block.equals(chosen.get()) && block.has(BLOCK)) {
        passage.contents().skip(block.place(0), Cause.OTHER_DATA, "other data blocks");
      }
    }
    return chosen.orElse(passage);
  }
}
