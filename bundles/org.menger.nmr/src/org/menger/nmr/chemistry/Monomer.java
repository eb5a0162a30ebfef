package org.menger.nmr.chemistry;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Source;
import org.menger.nmr.model.Place;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.ResidueDefinition;

/**
 * One residue of a {@link Sequence}.
 *
 * @param residue its identity, under the wwPDB's name
 * @param joined whether it continues the chain of the residue before it, if the two can be bonded
 * @param variants atoms that it has (+HE2) or lacks (-HG), unlike the usual form; later ones win
 * @param cis whether the peptide bond before it is cis
 * @param place where it was declared
 * @param components the user's definitions of residues, by their names
 */
public record Monomer(
    Residue residue,
    boolean joined,
    List<String> variants,
    boolean cis,
    Place place,
    Map<String, ResidueDefinition> components) {
  /** Returns a residue in the form that its name implies. */
  public static Monomer of(
      String chain, ResidueName name, int number, String insertion, boolean joined, Place place) {
    Residue residue = new Residue(chain, name.name(), number, insertion);
    return new Monomer(residue, joined, name.variants(), name.cis(), place, Map.of());
  }

  /** Returns this residue with more variants. */
  public Monomer with(List<String> more) {
    return new Monomer(
        residue,
        joined,
        Stream.concat(variants.stream(), more.stream()).toList(),
        cis,
        place,
        components);
  }

  /** Returns this residue with a cis bond before it. */
  public Monomer asCis() {
    return new Monomer(residue, joined, variants, true, place, components);
  }

  /** Returns this residue in a chain, which it continues or not. */
  public Monomer in(String chain, boolean continuing) {
    Residue moved = new Residue(chain, residue.name(), residue.number(), residue.insertion());
    return new Monomer(moved, continuing, variants, cis, place, components);
  }

  /** Returns this residue under another number. */
  public Monomer numbered(int number) {
    Residue moved = new Residue(residue.chain(), residue.name(), number, residue.insertion());
    return new Monomer(moved, joined, variants, cis, place, components);
  }

  /** Returns this residue as the user's definitions have it, if they do. */
  public Monomer defined(Map<String, ResidueDefinition> own) {
    return new Monomer(residue, joined, variants, cis, place, own);
  }

  /** Returns its template, or refuses it by name. */
  public Template template() {
    return Template.of(residue.name(), components)
        .orElseThrow(
            () ->
                place.error(
                    "The residue %s at %s is unknown."
                        .formatted(Source.quote(residue.name()), residue.label()),
                    Remedy.of(
                        "Give its definition from the wwPDB's Chemical Component Dictionary as one more file")));
  }
}
