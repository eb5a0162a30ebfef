package org.menger.nmr.chemistry;

import java.util.List;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.nmr.model.Place;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Backbone;

/**
 * A bond that the chains do not imply, such as a disulfide, the closure of a ring, or a bond to an
 * ion; and where it was declared or implied.
 */
public record Link(End first, End second, Place place) {
  /** An atom, by the index of its residue in a {@link Sequence} and its name there. */
  public record End(int residue, String atom) {}

  /** Returns the bond from the tail of one residue of a chain to the head of another. */
  public static Link along(Backbone kind, int before, int after, Place place) {
    return new Link(new End(before, kind.tail()), new End(after, kind.head()), place);
  }

  /** Returns the same link from its other end. */
  public Link reversed() {
    return new Link(second, first, place);
  }

  /** Returns whether another link joins the same two atoms. */
  public boolean sameAs(Link other) {
    return has(other.first) && has(other.second) && other.has(first) && other.has(second);
  }

  /** Returns whether it ends at an atom. */
  public boolean has(End end) {
    return first.equals(end) || second.equals(end);
  }

  /** Returns whether neither end is an ion, among the residues that it counts. */
  public boolean isCovalent(List<Monomer> monomers) {
    return Stream.of(first, second)
        .noneMatch(end -> monomers.get(end.residue).template().isIonic(end.atom));
  }

  /** Returns the remedy that bonds two residues as neighbours in a chain. */
  public static Remedy closingGap(Residue before, Residue after) {
    Backbone kind = Template.of(after.name()).flatMap(Template::backbone).orElse(Backbone.PEPTIDE);
    Setting link = setting(before, kind.tail(), after, kind.head());
    return Remedy.of("If they are neighbours, bond them", link);
  }

  /** Returns the setting that declares a bond between two atoms. */
  public static Setting setting(Residue one, String oneAtom, Residue other, String otherAtom) {
    return new Setting("link", one.label() + ":" + oneAtom + "-" + other.label() + ":" + otherAtom);
  }

  /** Returns the refusal of a link that names a residue which is not there. */
  public static InvalidInputException toNoResidue(String residue, Place place) {
    return place.error(
        "The link names the residue %s, which the sequence does not have.", Source.quote(residue));
  }
}
