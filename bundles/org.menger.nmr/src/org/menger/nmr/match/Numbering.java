package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.nmr.chemistry.Alignment;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/**
 * The chains and numbers by which one file refers to the residues of a molecule.
 *
 * @param chains for each chain, the index of the residue that each of its codes means
 * @param segments the chain that each of the file's segments stands for
 * @param shift what is added to the file's numbers
 */
record Numbering(
    List<Residue> residues,
    Map<String, Map<String, Integer>> chains,
    Map<String, String> segments,
    int shift) {
  private static final Pattern CODE = Pattern.compile("(-?\\d{1,8})([A-Za-z]?)");

  /**
   * Returns a file's numbering. A file with a sequence has its own; any other has the molecule's,
   * less a shift.
   *
   * @param notes receives what had to be assumed
   */
  static Numbering of(Contents file, List<Residue> residues, int shift, Consumer<String> notes) {
    Optional<List<Residue>> own =
        file.sequence().filter(sequence -> file.isNumbered()).map(Sequence::residues);
    List<Residue> named = own.orElse(residues);
    Alignment alignment = Alignment.of(named, residues);
    if (!alignment.changes().isEmpty() && !file.mentions().isEmpty()) {
      notes.accept(
          "%s numbers its residues otherwise. By sequence, Menger matched %s."
              .formatted(file.place(0), TextFormat.list(alignment.changes())));
    }
    Map<String, Map<String, Integer>> chains = new LinkedHashMap<>();
    for (int at = 0; at < named.size(); at++) {
      Map<String, Integer> chain =
          chains.computeIfAbsent(named.get(at).chain(), absent -> new HashMap<>());
      if (alignment.partners()[at] >= 0) {
        chain.put(named.get(at).code(), alignment.partners()[at]);
      }
    }
    Map<String, String> segments = own.isPresent() ? Map.of() : Segments.of(file, residues, shift);
    if (!segments.isEmpty() && chains.size() > 1 && !segments.containsValue("")) {
      notes.accept(
          "%s: Took the segments %s for the chains %s."
              .formatted(
                  file.place(0),
                  TextFormat.list(List.copyOf(segments.keySet())),
                  TextFormat.list(List.copyOf(segments.values()))));
    }
    return new Numbering(residues, chains, segments, own.isPresent() ? 0 : shift);
  }

  /** Returns this numbering with more added to every number that the file gives. */
  Numbering shifted(int more) {
    return new Numbering(residues, chains, segments, shift + more);
  }

  /** Returns whether a segment stands for a chain. One without a name stands for all. */
  boolean covers(String segment, String chain) {
    String meant = segments.getOrDefault(segment, segment);
    return meant.isEmpty() || meant.equals(chain);
  }

  /** Returns the residues that a site's chain and number lead to, whatever their names. */
  List<Integer> at(Named site) {
    String code = shifted(site.code());
    List<Integer> found = new ArrayList<>(1);
    chains.forEach(
        (chain, codes) -> {
          if (codes.containsKey(code) && covers(site.chain(), chain)) {
            found.add(codes.get(code));
          }
        });
    return found;
  }

  /** Returns those of them that have the name that the site gives. */
  List<Integer> agreeing(Named site) {
    List<Integer> found = at(site);
    found.removeIf(
        residue ->
            !site.residue().isEmpty()
                && !ResidueName.agree(site.residue(), residues.get(residue).name()));
    return found;
  }

  private String shifted(String code) {
    Matcher parts = CODE.matcher(code);
    return shift != 0 && parts.matches()
        ? Integer.parseInt(parts.group(1)) + shift + parts.group(2)
        : code;
  }
}
