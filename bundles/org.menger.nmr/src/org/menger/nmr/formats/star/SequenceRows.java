package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Site;
import org.menger.text.TextFormat;

/** Gathers a sequence from the rows of NEF or NMR-STAR, which say alike how residues are linked. */
final class SequenceRows {
  private static final Pattern CODE = Pattern.compile("(-?\\d{1,8})([A-Za-z]?)");

  private final List<Monomer> monomers = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private final Set<String> dummies = new LinkedHashSet<>();
  private boolean open;
  private int ringStart = -1;

  /** Adds a residue, unless it is a linker or a tensor. */
  void add(String chain, String code, String written, String linking, Place place) {
    ResidueName name = ResidueName.of(written);
    if (linking.equals("dummy") || name.isDummy()) {
      dummies.add(written);
      open = false;
      return;
    }
    Matcher parts = CODE.matcher(code);
    if (!parts.matches()) {
      throw place.error(
          "The residue number "
              + Source.quote(code)
              + " is not a whole number, with at most one letter after it.");
    }
    boolean sameChain =
        !monomers.isEmpty() && monomers.get(monomers.size() - 1).residue().chain().equals(chain);
    boolean cyclic = linking.equals("cyclic");
    boolean closes = cyclic && sameChain && ringStart >= 0;
    if (!sameChain) {
      requireClosedRing();
    }
    boolean joined =
        open
            && sameChain
            && !linking.equals("start")
            && !linking.equals("single")
            && cyclic == closes;
    Monomer monomer =
        Monomer.of(chain, name, Integer.parseInt(parts.group(1)), parts.group(2), joined, place);
    if (closes) {
      monomer
          .template()
          .backbone()
          .ifPresent(
              kind ->
                  links.add(new Link(monomers.size(), kind.tail(), ringStart, kind.head(), place)));
    }
    if (cyclic) {
      ringStart = closes ? -1 : monomers.size();
    }
    // The residues on both sides of a gap may be marked, and the second is then bonded to the next.
    open =
        !closes
            && !linking.equals("end")
            && !linking.equals("single")
            && !(linking.equals("break") && joined);
    indices.put(chain + ":" + code, monomers.size());
    monomers.add(monomer);
  }

  private void requireClosedRing() {
    if (ringStart >= 0) {
      throw monomers
          .get(ringStart)
          .place()
          .error("The ring that begins here has no last residue that is marked cyclic.");
    }
  }

  /** Changes a residue, if it has atoms. */
  void change(String chain, String code, UnaryOperator<Monomer> change) {
    Integer index = indices.get(chain + ":" + code);
    if (index != null) {
      monomers.set(index, change.apply(monomers.get(index)));
    }
  }

  /** Adds a bond between two atoms. */
  void link(Site.Named one, Site.Named other, Place place) {
    links.add(new Link(index(one, place), one.atom(), index(other, place), other.atom(), place));
  }

  private int index(Site.Named site, Place place) {
    Integer index = indices.get(site.chain() + ":" + site.code());
    if (index == null) {
      throw place.error(
          "The link names the residue "
              + Source.quote(site.where())
              + ", which the sequence does not have.");
    }
    return index;
  }

  /** Hands over the sequence, if there is one. */
  void declareTo(Contents contents) {
    requireClosedRing();
    if (!dummies.isEmpty()) {
      contents.note(
          "Left out "
              + TextFormat.list(List.copyOf(dummies))
              + ", as linkers or tensors without atoms.");
    }
    if (!monomers.isEmpty()) {
      contents.declare(new Sequence(monomers, links), true);
    }
  }
}
