package org.menger.nmr.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Section;

/**
 * CYANA's .seq files: residue names, each perhaps followed by its number. Linkers and jumps in the
 * numbers part the chains.
 */
final class CyanaSequence {
  private static final Pattern NUMBER = Pattern.compile("([A-Za-z]?)(-?\\d{1,8})");

  private final Contents contents;
  private final List<Monomer> monomers = new ArrayList<>();
  private int number;
  private boolean open;

  private CyanaSequence(Contents contents) {
    this.contents = contents;
  }

  /** Most words must be numbers or the names of residues. */
  static boolean recognizes(Section section) {
    List<String> names =
        section.lines().stream()
            .flatMap(line -> Section.words(line).stream())
            .filter(word -> !NUMBER.matcher(word).matches())
            .limit(1000)
            .toList();
    long known =
        names.stream()
            .map(ResidueName::of)
            .filter(name -> name.isDummy() || Template.of(name.name()).isPresent())
            .count();
    return 2 * known > names.size()
        && section.lines().stream().noneMatch(line -> line.startsWith(">"));
  }

  static void read(Section section, Contents contents) {
    contents.recognize("a CYANA sequence");
    CyanaSequence reader = new CyanaSequence(contents);
    Map<Place, List<String>> links = new LinkedHashMap<>();
    for (int at = 0; at < section.lines().size(); at++) {
      List<String> words = Section.words(section.lines().get(at));
      Place place = contents.place(section.firstLine() + at);
      if (words.size() == 5 && words.get(0).equalsIgnoreCase("link")) {
        links.put(place, words);
      } else {
        reader.readLine(words, place);
      }
    }
    if (reader.monomers.isEmpty()) {
      throw contents.place(section.firstLine()).error("The sequence has no residue with atoms.");
    }
    contents.declare(
        new Sequence(
            reader.monomers,
            links.entrySet().stream()
                .map(link -> reader.link(link.getValue(), link.getKey()))
                .toList()),
        true);
  }

  /** Some programs put the number before the name. */
  private void readLine(List<String> written, Place place) {
    List<String> words =
        written.size() == 2 && written.get(0).matches("-?\\d+")
            ? List.of(written.get(1), written.get(0))
            : written;
    int at = 0;
    while (at < words.size()) {
      if (words.get(at).matches("-?[\\d.]+")) {
        throw place.error(
            "The number " + Source.quote(words.get(at)) + " follows no residue's name.");
      }
      ResidueName name = ResidueName.of(words.get(at++));
      Matcher stated = NUMBER.matcher(at < words.size() ? words.get(at) : "");
      boolean numbered = stated.matches();
      at += numbered ? 1 : 0;
      add(
          name,
          numbered ? stated.group(1) : "",
          numbered ? Integer.parseInt(stated.group(2)) : number + 1,
          place);
    }
  }

  private void add(ResidueName name, String statedChain, int next, Place place) {
    if (!name.isDummy()) {
      String last = monomers.isEmpty() ? "" : monomers.get(monomers.size() - 1).residue().chain();
      boolean continues = open && (statedChain.isEmpty() || statedChain.equals(last));
      boolean joined = continues && Sequence.follows(number, next);
      if (continues && !joined) {
        contents.note(
            "The numbers jump from "
                + number
                + " to "
                + next
                + ", which is taken as the start of another chain. If they are one chain, join them with --link.");
      }
      monomers.add(
          Monomer.of(
              joined ? last : statedChain.isEmpty() ? Sequence.freeChain(monomers) : statedChain,
              name,
              next,
              "",
              joined,
              place));
      Sequence.requireRoom(monomers);
    }
    open = !name.isDummy();
    number = next;
  }

  /** Reads "link SG 3 SG 40". */
  private Link link(List<String> words, Place place) {
    return new Link(
        index(words.get(2), place), words.get(1), index(words.get(4), place), words.get(3), place);
  }

  private int index(String code, Place place) {
    return IntStream.range(0, monomers.size())
        .filter(
            at ->
                code.equals(monomers.get(at).residue().code())
                    || code.equals(monomers.get(at).residue().label().replace(":", "")))
        .findFirst()
        .orElseThrow(
            () ->
                place.error(
                    "The link names the residue "
                        + Source.quote(code)
                        + ", which the sequence does not have."));
  }
}
