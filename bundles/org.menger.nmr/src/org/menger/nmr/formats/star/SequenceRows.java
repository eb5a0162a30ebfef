package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Backbone;
import org.menger.text.TextFormat;

/** Gathers a sequence from the rows of NEF or NMR-STAR, which say alike how residues are linked. */
final class SequenceRows {
  private static final Pattern CODE = Pattern.compile("(-?\\d{1,8})([A-Za-z]?)");

  private final Contents contents;
  private final List<Monomer> monomers = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Set<String> dummies = new LinkedHashSet<>();
  private final Set<Integer> breaks = new TreeSet<>();
  private boolean open;
  private int ringStart = -1;

  SequenceRows(Contents contents) {
    this.contents = contents;
  }

  /** Adds a residue, unless it is a linker or a tensor. */
  void add(String chain, String code, String written, String linking, Place place) {
    ResidueName name = ResidueName.of(written);
    if (linking.equals("dummy") || name.isDummy(contents.components())) {
      dummies.add(written);
      open = false;
      return;
    }
    Matcher parts = CODE.matcher(code);
    if (!parts.matches()) {
      throw place.error(
          "The residue number %s is not a whole number, with at most one letter after it.",
          Source.quote(code));
    }
    boolean sameChain =
        !monomers.isEmpty() && monomers.get(monomers.size() - 1).residue().chain().equals(chain);
    boolean cyclic = linking.equals("cyclic");
    boolean closes = cyclic && sameChain && ringStart >= 0;
    if (!sameChain) {
      requireClosedRing();
    }
    boolean joined = open && sameChain && !linking.matches("start|single") && cyclic == closes;
    Monomer monomer =
        Monomer.of(chain, name, Integer.parseInt(parts.group(1)), parts.group(2), joined, place);
    if (closes && Template.of(name.name()).filter(Template::isIon).isEmpty()) {
      Backbone kind = Template.of(name.name()).flatMap(Template::backbone).orElse(Backbone.PEPTIDE);
      links.add(Link.along(kind, monomers.size(), ringStart, place));
    }
    if (cyclic) {
      ringStart = closes ? -1 : monomers.size();
    }
    open = !closes && !List.of("end", "single", "break").contains(linking);
    if (linking.equals("break")) {
      breaks.add(monomers.size());
    }
    indices.put(chain + ":" + code, monomers.size());
    monomers.add(monomer);
  }

  private void requireClosedRing() {
    if (ringStart >= 0) {
      Place place = monomers.get(ringStart).place();
      throw place.error("The ring that begins here has no last residue that is marked cyclic.");
    }
  }

  /** Gives a residue some variants, as in "-HD1,+HE2", and a cis bond if that is true. */
  void vary(String chain, String code, String variants, String cis) {
    Integer index = indices.get(chain + ":" + code);
    if (index != null) {
      Monomer varied = monomers.get(index).with(Passage.words(variants.replace(',', ' ')));
      monomers.set(index, cis.matches("(?i)true|yes") ? varied.asCis() : varied);
    }
  }

  /** Adds a bond between two atoms. */
  void link(Named one, Named other, Place place) {
    links.add(new Link(end(one, place), end(other, place), place));
  }

  private Link.End end(Named site, Place place) {
    Integer index = indices.get(site.chain() + ":" + site.code());
    if (index == null) {
      throw Link.toNoResidue(site.where(), place);
    }
    return new Link.End(index, site.atom());
  }

  /** Hands over the sequence, if there is one. */
  void declare() {
    requireClosedRing();
    if (!dummies.isEmpty()) {
      contents.note(
          "Left out %s, as linkers or tensors without atoms."
              .formatted(TextFormat.list(List.copyOf(dummies))));
    }
    // Some programs mark both sides of a gap, against the specification.
    for (int at : breaks) {
      if (breaks.contains(at - 1)
          && at + 1 < monomers.size()
          && monomers.get(at + 1).residue().number() == monomers.get(at).residue().number() + 1) {
        Residue marked = monomers.get(at).residue();
        contents.note(
            marked.title() + " is marked break, so it has no bond to the next residue.",
            Link.closingGap(marked, monomers.get(at + 1).residue()));
      }
    }
    if (!monomers.isEmpty()) {
      contents.declare(new Sequence(monomers, links), true);
    }
  }
}
