package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Elements;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.Link.End;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Statement;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Backbone;

/**
 * Completes a sequence with the chemistry that the user states or the restraints imply: bonds,
 * bound ions, and atoms of other forms. Restraint files often declare none of it.
 */
final class Amendments {
  /** Restraints that stand for a bond allow up to this much more than its length, in ångströms. */
  private static final double SLACK = 0.6;

  private static final Pattern STATED =
      Pattern.compile("(?:([^:]+):)?(-?\\d{1,8}[A-Za-z]?)(?::(\\S+))?");

  private final List<Monomer> monomers;
  private final List<Link> links;
  private final Map<Integer, Integer> ownedIons = new HashMap<>();
  private final Consumer<String> notes;

  Amendments(Sequence sequence, Consumer<String> notes) {
    monomers = new ArrayList<>(sequence.monomers());
    links = new ArrayList<>(sequence.links());
    this.notes = notes;
  }

  Sequence sequence() {
    return new Sequence(monomers, links);
  }

  /** Returns the atom of the ion that a residue owns in the built molecule, or -1. */
  int ownedIon(int residue, Topology topology) {
    Integer ion = ownedIons.get(residue);
    return ion == null ? -1 : topology.find(ion, Selector.OWNED_ION);
  }

  /** Adds links such as A:3:SG-A:11:SG, and cis bonds before residues such as A:8. */
  void state(List<String> statedLinks, List<String> cisPeptides) {
    for (String link : statedLinks) {
      Place place = new Place("The link " + Source.quote(link), 0);
      String[] ends = link.split("(?<=[^:])-", 2);
      if (ends.length < 2) {
        throw place.error(
            "It is not two atoms with a dash between them, as in A:3:SG-A:11:SG.",
            Remedy.of("Correct it", Setting.of("link")));
      }
      links.add(new Link(stated(ends[0], true, place), stated(ends[1], true, place), place));
    }
    for (String residue : cisPeptides) {
      Place place = new Place("The cis peptide " + Source.quote(residue), 0);
      int index = stated(residue, false, place).residue();
      monomers.set(index, monomers.get(index).asCis());
    }
  }

  private End stated(String text, boolean withAtom, Place place) {

    Remedy remedy = Remedy.of("Correct it", Setting.of(withAtom ? "link" : "cis"));
    Matcher parts = STATED.matcher(text);
    if (!parts.matches() || withAtom == (parts.group(3) == null)) {
      String wanted = withAtom ? "atom, such as A:3:SG." : "residue, such as A:8.";
      throw place.error(Source.quote(text) + " is no " + wanted, remedy);
    }
    Predicate<Residue> meant = one -> parts.group(1) == null || one.chain().equals(parts.group(1));
    int[] found = Sequence.find(monomers, meant.and(one -> one.code().equals(parts.group(2))));
    if (found.length == 0) {
      throw place.error("There is no residue " + Source.quote(text) + ".", remedy);
    }
    if (found.length > 1) {
      throw place.error(
          "Several chains have the residue %s. Put the chain before it.", Source.quote(text));
    }
    return new End(found[0], parts.group(3));
  }

  /** Adds what one file's restraints imply, but for those at some places. */
  void infer(Contents file, Numbering numbering, Set<Place> excluded) {
    for (Statement statement : file.statements()) {
      if (statement.weight() > 0 && !excluded.contains(statement.place())) {
        for (Named site : statement.mentions().toList()) {
          numbering
              .agreeing(site)
              .forEach(residue -> provide(residue, site.atom(), statement.place()));
        }
        if (statement.isDistance() && statement.alternatives().get(0).upper() < 4) {
          inferBond(statement, numbering);
        }
      }
    }
  }

  /** Gives a residue an atom that it has only in another form. */
  private void provide(int residue, String atom, Place place) {
    Monomer monomer = monomers.get(residue);
    boolean histidine = atom.equals("HE2") && monomer.template().parent().equals("HIS");
    boolean phosphate =
        atom.matches("P|OP[12]|O[12]P")
            && !monomer.joined()
            && monomer.template().is(Backbone.NUCLEIC);
    String variant = histidine ? "+HE2" : "+P";
    if ((histidine || phosphate) && !monomer.variants().contains(variant)) {
      monomers.set(residue, monomer.with(List.of(variant)));
      String gained = histidine ? "the proton HE2" : "a phosphate";
      notes.accept("Gave %s %s, which %s names.".formatted(name(residue), gained, place));
    } else if (atom.equals(Selector.OWNED_ION) && !monomer.template().isIon()) {
      ownedIons.computeIfAbsent(residue, absent -> freeIon(monomer.residue().chain(), place));
    }
  }

  private int freeIon(String chain, Place place) {
    for (int at : Sequence.find(monomers, one -> one.name().equals(Selector.OWNED_ION))) {
      if (!ownedIons.containsValue(at)) {
        return at;
      }
    }
    int last = monomers.stream().mapToInt(monomer -> monomer.residue().number()).max().orElse(0);
    monomers.add(Monomer.of(chain, ResidueName.of(Selector.OWNED_ION), last + 1, "", false, place));
    return monomers.size() - 1;
  }

  private void inferBond(Statement statement, Numbering numbering) {
    double upper = statement.alternatives().get(0).upper();
    List<End> ends = statement.sites().flatMap(site -> end(site, numbering).stream()).toList();
    if (ends.size() == 2 && statement.alternatives().size() == 1) {
      List<String> elements =
          ends.stream()
              .map(end -> monomers.get(end.residue()).template().element(end.atom()))
              .sorted()
              .toList();
      List<String> organic = elements.stream().filter(Elements::isOrganic).toList();
      boolean bonding = String.join("", organic).matches(organic.size() == 1 ? "N|S" : "SS|CN|OP");
      if (bonding
          && upper <= Elements.bondLength(elements.get(0), elements.get(1)) + SLACK
          && ends.get(0).residue() != ends.get(1).residue()) {
        link(ends.get(0), ends.get(1), statement.place());
      }
    } else if (upper <= Elements.bondLength("S", "S") + SLACK
        && statement.mentions().noneMatch(Named::isProton)) {
      // A disulfide whose partner is left open has lost its proton all the same.
      for (End end : ends) {
        if (end.atom().equals("SG")) {
          monomers.set(end.residue(), monomers.get(end.residue()).with(List.of("-HG")));
        }
      }
    }
  }

  private Optional<End> end(AtomChoice site, Numbering numbering) {
    if (!(site instanceof Named named) || numbering.agreeing(named).size() != 1) {
      return Optional.empty();
    }
    int residue = numbering.agreeing(named).get(0);
    boolean ion = named.atom().equals(Selector.OWNED_ION);
    End end = new End(ion ? ownedIons.getOrDefault(residue, residue) : residue, named.atom());
    Template template = monomers.get(end.residue()).template();
    return template.isIon()
        ? Optional.of(new End(end.residue(), template.atoms().get(0)))
        : Optional.of(end).filter(found -> template.has(found.atom()));
  }

  private void link(End one, End other, Place place) {
    Link link = new Link(one, other, place);
    int later = Math.max(one.residue(), other.residue());
    boolean inChain =
        Math.abs(one.residue() - other.residue()) == 1
            && monomers.get(later).joined()
            && one.atom().matches("C|N|P|O3'");
    boolean covalent = link.isCovalent(monomers);
    // A second partner of one atom stays a restraint, whose violation then shows.
    boolean taken = covalent && (isBonded(one) || isBonded(other));
    if (!inChain && !taken && links.stream().noneMatch(link::sameAs)) {
      links.add(link);
      if (covalent) {
        notes.accept(
            "Bonded %s of %s to %s of %s, as %s implies."
                .formatted(
                    one.atom(), name(one.residue()), other.atom(), name(other.residue()), place));
      }
    }
  }

  private boolean isBonded(End end) {
    return links.stream().anyMatch(link -> link.has(end) && link.isCovalent(monomers));
  }

  private String name(int residue) {
    return monomers.get(residue).residue().title();
  }
}
