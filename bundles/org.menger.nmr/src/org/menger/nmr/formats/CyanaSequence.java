package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Format.Suitability;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Backbone;

/**
 * CYANA's .seq files: residue names, each perhaps followed by its number. Linkers part the chains,
 * and a jump in the numbers does not. But deposited files have often lost their linkers, so a chain
 * also begins at a jump that goes back, that no bond could cross, or after which an earlier chain
 * is repeated.
 */
final class CyanaSequence {
  private static final Pattern NUMBER = Pattern.compile("([A-Za-z]?)(-?\\d{1,8})");

  /** Fewer residues than this may repeat others by chance. */
  private static final int SHORTEST_COPY = 3;

  private final Contents contents;

  /** The residues as written, with the linkers. Each is joined if its number follows the last. */
  private final List<Monomer> written = new ArrayList<>();

  private final List<Monomer> monomers = new ArrayList<>();

  private CyanaSequence(Contents contents) {
    this.contents = contents;
  }

  /** Most words must be numbers or the names of residues. */
  static Suitability suitability(Passage passage) {
    List<String> names =
        passage.lines().stream()
            .flatMap(line -> Passage.words(line).stream())
            .filter(word -> !NUMBER.matcher(word).matches())
            .limit(1000)
            .toList();
    long known =
        names.stream()
            .map(ResidueName::of)
            .filter(name -> name.isDummy() || Template.of(name.name()).isPresent())
            .count();
    return Suitability.LIKELY.when(
        2 * known > names.size()
            && passage.lines().stream().noneMatch(line -> line.startsWith(">")));
  }

  static void read(Passage passage) {
    Contents contents = passage.contents();
    contents.recognize("a CYANA sequence");
    CyanaSequence reader = new CyanaSequence(contents);
    Map<Place, List<String>> links = new LinkedHashMap<>();
    for (int at = 0; at < passage.lines().size(); at++) {
      List<String> words = Passage.words(passage.lines().get(at));
      Place place = passage.place(at);
      if (words.size() == 5 && words.get(0).equalsIgnoreCase("link")) {
        links.put(place, words);
      } else {
        reader.readLine(words, place);
      }
    }
    reader.formChains();
    if (reader.monomers.isEmpty()) {
      throw passage.place(0).error("The sequence has no residue with atoms.");
    }
    List<Link> bonds = new ArrayList<>();
    links.forEach(
        (place, words) -> {
          Link.End first = reader.end(words.get(1), words.get(2), place);
          bonds.add(new Link(first, reader.end(words.get(3), words.get(4), place), place));
        });
    contents.declare(new Sequence(reader.monomers, bonds), true);
  }

  /** Some programs put the number before the name. */
  private void readLine(List<String> line, Place place) {
    List<String> words =
        line.size() == 2 && line.get(0).matches("-?\\d+")
            ? List.of(line.get(1), line.get(0))
            : line;
    int at = 0;
    while (at < words.size()) {
      if (words.get(at).matches("-?[\\d.]+")) {
        throw place.error(
            "The number " + Source.quote(words.get(at)) + " follows no residue's name.");
      }
      boolean begins = ResidueName.beginsStrand(words.get(at));
      ResidueName name = ResidueName.of(words.get(at++));
      Matcher stated = NUMBER.matcher(at < words.size() ? words.get(at) : "");
      boolean numbered = stated.matches();
      at += numbered ? 1 : 0;
      int last = written.isEmpty() ? 0 : written.get(written.size() - 1).residue().number();
      int number = numbered ? Integer.parseInt(stated.group(2)) : last + 1;
      if (begins) {
        written.add(Monomer.of("", ResidueName.of("LL"), last, "", false, place));
      }
      String chain = numbered ? stated.group(1) : "";
      written.add(Monomer.of(chain, name, number, "", Sequence.follows(last, number), place));
      Sequence.requireRoom(written);
    }
  }

  private void formChains() {
    Set<List<String>> beginnings = new HashSet<>();
    Residue before = null;
    for (int at = 0; at < written.size(); at++) {
      Monomer next = written.get(at);
      if (isLinker(next)) {
        before = null;
        continue;
      }
      String stated = next.residue().chain();
      boolean open = before != null && (stated.isEmpty() || stated.equals(before.chain()));
      boolean joined =
          open
              && (next.joined()
                  || canBond(before, next.residue()) && !beginnings.contains(stretch(at)));
      if (!joined && stretch(at).size() >= SHORTEST_COPY) {
        beginnings.add(stretch(at));
      }
      String fresh = joined || !stated.isEmpty() ? stated : Sequence.freeChain(monomers);
      Monomer placed = next.in(joined ? before.chain() : fresh, joined);
      if (open && !next.joined()) {
        noteJump(before, placed);
      }
      monomers.add(placed);
      before = placed.residue();
    }
  }

  private void noteJump(Residue before, Monomer after) {
    String jump =
        "The numbers jump from %s to %s".formatted(before.number(), after.residue().number());
    if (after.joined()) {
      contents.note(
          jump + " within one chain, as CYANA reads them.",
          Remedy.of("If another chain begins there, put a linker such as PL before it"));
    } else if (canBond(before, after.residue())) {
      contents.note(
          jump + " and a chain is repeated, which is taken for another copy of it.",
          Link.closingGap(before, after.residue()));
    } else {
      contents.note(jump + ", which is taken as the start of another chain.");
    }
  }

  /** Returns the names from a residue to the next linker or jump. */
  private List<String> stretch(int start) {
    return IntStream.range(start, written.size())
        .takeWhile(at -> at == start || written.get(at).joined() && !isLinker(written.get(at)))
        .mapToObj(at -> written.get(at).residue().name())
        .toList();
  }

  private static boolean canBond(Residue before, Residue after) {
    Optional<Backbone> kind = Template.of(before.name()).flatMap(Template::backbone);
    return after.number() > before.number()
        && kind.isPresent()
        && kind.equals(Template.of(after.name()).flatMap(Template::backbone));
  }

  private boolean isLinker(Monomer monomer) {
    return ResidueName.of(monomer.residue().name()).isDummy(contents.components());
  }

  /** Reads an end of "link SG 3 SG 40". */
  private Link.End end(String atom, String code, Place place) {
    int[] found =
        Sequence.find(
            monomers, one -> code.equals(one.code()) || code.equals(one.chain() + one.code()));
    if (found.length == 0) {
      throw Link.toNoResidue(code, place);
    }
    return new Link.End(found[0], atom);
  }
}
