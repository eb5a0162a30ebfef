package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.menger.nmr.chemistry.ModernNames;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
import org.menger.pdb.Residue;

/** Decides which chains the segments of a file without a sequence stand for. */
final class Segments {
  /** Another chain than the likely one must fit all but one in so many names. */
  private static final int NAMES_PER_MISFIT = 10;

  private Segments() {}

  /**
   * Returns a chain for each segment that is no chain's name: the one that it ends in, or else the
   * next free one, unless its names fit another far better. A lone segment may stand for all
   * chains, which is the empty name.
   */
  static Map<String, String> of(Contents file, List<Residue> residues, int shift) {
    Map<String, List<Named>> written =
        file.mentions().stream()
            .filter(site -> !site.chain().isEmpty())
            .collect(Collectors.groupingBy(Named::chain, TreeMap::new, Collectors.toList()));
    List<String> chains = residues.stream().map(Residue::chain).distinct().toList();
    List<String> free = new ArrayList<>(chains);
    free.removeAll(written.keySet());
    if (written.size() == 1) {
      free.add("");
    }
    Map<String, List<Residue>> byNumber =
        residues.stream()
            .collect(
                Collectors.groupingBy(residue -> residue.number() - shift + residue.insertion()));
    Map<String, String> segments = new LinkedHashMap<>();
    for (Map.Entry<String, List<Named>> entry : written.entrySet()) {
      String segment = entry.getKey();
      List<Named> sites = entry.getValue();
      if (!chains.contains(segment) && !free.isEmpty()) {
        ToLongFunction<String> misfits =
            chain -> sites.stream().filter(site -> !fitsAny(site, chain, byNumber)).count();
        String ending = segment.substring(segment.length() - 1);
        String likely = free.contains(ending) ? ending : free.get(0);
        String best = Collections.min(free, Comparator.comparingLong(misfits));
        long fewest = misfits.applyAsLong(best);
        boolean better =
            NAMES_PER_MISFIT * fewest <= sites.size() && 2 * fewest < misfits.applyAsLong(likely);
        segments.put(segment, better ? best : likely);
        free.remove(segments.get(segment));
      }
    }
    return segments;
  }

  private static boolean fitsAny(Named site, String chain, Map<String, List<Residue>> byNumber) {
    return byNumber.getOrDefault(site.code(), List.of()).stream()
        .anyMatch(residue -> fits(site, chain, residue));
  }

  /** No atoms are built yet, so it is enough that the residue can have one that begins so. */
  private static boolean fits(Named site, String chain, Residue residue) {
    String stem = site.atom().replaceFirst("^(QQ|Q|M)", "H").replaceFirst("[*%#+].*", "");
    Predicate<Template> hasStem =
        known ->
            known.atoms().stream()
                .anyMatch(atom -> atom.startsWith(ModernNames.modern(stem, known)));
    return (chain.isEmpty() || chain.equals(residue.chain()))
        && (site.residue().isEmpty() || ResidueName.agree(site.residue(), residue.name()))
        && Template.of(residue.name()).stream().allMatch(hasStem);
  }
}
