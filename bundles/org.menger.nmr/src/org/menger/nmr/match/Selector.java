package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.ModernNames;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Dialect;
import org.menger.pdb.Residue;

/** Finds the atoms that the sites of one file stand for. */
final class Selector {
  /** CYANA's custom cysteine owns its zinc, which for us is a residue of its own. */
  static final String OWNED_ION = "ZN";

  private final Topology topology;
  private final AtomNames names;
  private final Numbering numbering;
  private final IntUnaryOperator ownedIon;
  private final Map<AtomChoice, BitSet> properties = new HashMap<>();
  private boolean oldRiboses;

  /** Takes a function that gives the atom of the ion that a residue owns, or -1. */
  Selector(AtomNames names, Numbering numbering, IntUnaryOperator ownedIon) {
    topology = names.topology;
    this.names = names;
    this.numbering = numbering;
    this.ownedIon = ownedIon;
  }

  List<Residue> residues() {
    return topology.residues();
  }

  /** Returns the same for a file whose numbers are all too low by some amount. */
  Selector shifted(int shift) {
    return new Selector(names, numbering.shifted(shift), ownedIon);
  }

  /** Returns the names of hydrogens that X-PLOR's tables give in riboses. */
  Stream<String> riboseProtons(Collection<Named> mentions) {
    return mentions.stream()
        .filter(site -> site.dialect() == Dialect.XPLOR && site.atom().startsWith("H"))
        .filter(site -> !numbering.agreeing(site).isEmpty())
        .filter(site -> numbering.agreeing(site).stream().allMatch(this::isRibose))
        .map(site -> ModernNames.spelled(site.atom()));
  }

  /** Reads X-PLOR's H2' in a ribose as its hydroxyl proton from now on. */
  void useOldRiboses() {
    oldRiboses = true;
  }

  private boolean isRibose(int residue) {
    return topology.find(residue, "O2'") >= 0;
  }

  private List<Integer> find(int residue, String name, Dialect dialect) {
    boolean hydroxyl =
        oldRiboses && dialect == Dialect.XPLOR && name.equals("H2'") && isRibose(residue);
    return names.find(residue, hydroxyl ? "HO2'" : name, dialect);
  }

  /** Returns a site's atoms. */
  List<Integer> atoms(AtomChoice site) {
    if (!(site instanceof Named named)) {
      return lostPart(site).isPresent() ? List.of() : evaluate(site).stream().boxed().toList();
    }
    List<Integer> atoms = new ArrayList<>();
    for (int residue : numbering.agreeing(named)) {
      List<Integer> own = find(residue, named.atom(), named.dialect());
      boolean owned =
          own.isEmpty() && named.atom().equals(OWNED_ION) && ownedIon.applyAsInt(residue) >= 0;
      atoms.addAll(owned ? List.of(ownedIon.applyAsInt(residue)) : own);
    }
    return atoms;
  }

  /** Says why a site has no atoms. */
  String failure(AtomChoice site) {
    if (!(site instanceof Named named)) {
      return lostPart(site).map(this::failure).orElse("a selection holds no atom");
    }
    List<Integer> there = numbering.at(named);
    if (there.isEmpty()) {
      return "there is no residue " + Source.quote(named.where());
    }
    Residue residue = topology.residues().get(there.get(0));
    return numbering.agreeing(named).isEmpty()
        ? "residue %s is %s, not %s"
            .formatted(residue.label(), residue.name(), Source.quote(named.residue()))
        : residue.title() + " has no atom " + Source.quote(named.atom());
  }

  /**
   * Returns a part of a selection whose residue gives no atom to it. Other names in one residue may
   * be spare spellings.
   */
  private Optional<Named> lostPart(AtomChoice site) {
    Set<String> giving =
        site.mentions()
            .filter(part -> !atoms(part).isEmpty())
            .map(Named::where)
            .collect(Collectors.toSet());
    return site.mentions().filter(part -> !giving.contains(part.where())).findFirst();
  }

  private BitSet evaluate(AtomChoice site) {
    BitSet atoms = new BitSet();
    if (site instanceof AtomChoice.Any any) {
      any.parts().forEach(part -> atoms.or(evaluate(part)));
    } else if (site instanceof AtomChoice.All all) {
      atoms.set(0, topology.size());
      all.parts().forEach(part -> atoms.and(evaluate(part)));
    } else if (site instanceof AtomChoice.Not not) {
      atoms.set(0, topology.size());
      atoms.andNot(evaluate(not.part()));
    } else if (site instanceof AtomChoice.Having having) {
      atoms.or(properties.computeIfAbsent(having, absent -> having(having)));
    } else {
      atoms(site).forEach(atoms::set);
    }
    return atoms;
  }

  private BitSet having(AtomChoice.Having property) {
    String value = property.value();
    Predicate<String> matches =
        value.length() > AtomNames.LONGEST
            ? text -> false
            : Pattern.compile(AtomNames.pattern(value, true)).asMatchPredicate();
    BitSet atoms = new BitSet();
    for (int at = 0; at < topology.residues().size(); at++) {
      Residue residue = topology.residues().get(at);
      boolean whole =
          switch (property.field()) {
            case CHAIN -> matches.test(residue.chain()) || numbering.covers(value, residue.chain());
            case RESIDUE ->
                matches.test(residue.name()) || ResidueName.agree(value, residue.name());
            case NUMBER -> isAmong(residue, value);
            case ATOM -> false;
          };
      if (whole) {
        topology.atomsIn(at).forEach(atoms::set);
      } else if (property.field() == AtomChoice.Field.ATOM) {
        find(at, value, Dialect.XPLOR).forEach(atoms::set);
      }
    }
    return atoms;
  }

  private boolean isAmong(Residue residue, String numbers) {
    int number = residue.number() - numbering.shift();
    int colon = numbers.indexOf(':');
    return colon < 0
        ? numbers.equals("*") || numbers.equals(number + residue.insertion())
        : number >= Integer.parseInt(numbers.substring(0, colon))
            && number <= Integer.parseInt(numbers.substring(colon + 1));
  }
}
