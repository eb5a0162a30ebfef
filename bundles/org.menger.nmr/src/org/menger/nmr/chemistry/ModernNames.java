package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.menger.core.internal.collections.IntList;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.pdb.Solvent;

/**
 * A structure's atoms under today's wwPDB names, without water, pseudo-atoms, linkers and tensors.
 * A chain without a name is A.
 *
 * @param atoms the atoms that remain
 * @param origins the index of each in the structure
 * @param renamed how many have a new name
 */
public record ModernNames(List<Atom> atoms, int[] origins, int renamed) {
  /** Old names that mean the same in any residue that lacks them, before today's. */
  private static final Map<String, List<String>> ALIASES =
      ResidueName.table(
          """
      HN: H;  HT1 HN1: H1;  HT2 HN2: H2;  HT3 HN3: H3;  OT1 OC1 O': O;  OT2 OC2 O'': OXT
      O1P: OP1;  O2P: OP2;  O3P: OP3;  C5M C5A: C7;  H51 H5M1: H71;  H52 H5M2: H72;  H53 H5M3: H73
      H5'1: H5';  H5'2: H5'';  H2'1 H2'': H2';  H2'2: H2'';  HO'2: HO2';  H5T: HO5';  H3T: HO3'
      HG1: HG;  CD: CD1;  HD1: HD11;  HD2: HD12;  HD3: HD13
      """);

  /** Translates the atoms of a structure. */
  public static ModernNames of(List<Atom> given) {
    Set<Residue> waters = Solvent.waters(given);
    Map<Residue, Set<String>> written = new HashMap<>();
    for (Atom atom : given) {
      written
          .computeIfAbsent(atom.residue(), absent -> new HashSet<>())
          .add(spelled(atom.standardName()));
    }
    Map<Residue, ResidueName> residues = new HashMap<>();
    written.forEach((residue, names) -> residues.put(residue, nameOf(residue, names)));
    List<Atom> atoms = new ArrayList<>();
    IntList origins = new IntList();
    int renamed = 0;
    for (int at = 0; at < given.size(); at++) {
      Atom atom = given.get(at);
      Residue old = atom.residue();
      String chain = old.chain().isEmpty() ? "A" : old.chain();
      Residue residue = new Residue(chain, residues.get(old).name(), old.number(), old.insertion());
      Optional<Template> template = Template.of(residue.name());
      Set<String> others = written.get(old);
      String name =
          template.map(own -> inResidue(atom.standardName(), others, own)).orElse(atom.name());
      boolean known = template.filter(found -> found.has(name)).isPresent();
      if (!waters.contains(old)
          && (!residues.get(old).isDummy() || others.contains("C1"))
          && (known || !name.startsWith("Q") && !(template.isPresent() && name.startsWith("M")))) {
        String element = known ? template.get().element(name) : atom.element();
        atoms.add(new Atom(residue, name, element, atom.hetero()));
        origins.add(at);
        renamed += name.equals(atom.name()) ? 0 : 1;
      }
    }
    return new ModernNames(atoms, origins.toArray(), renamed);
  }

  private static ResidueName nameOf(Residue residue, Set<String> atoms) {
    return atoms.contains("C2'")
        ? ResidueName.of(residue.name(), atoms.contains("O2'"))
        : ResidueName.of(residue.name());
  }

  /** Some conventions show only in the other names of the residue. */
  private static String inResidue(String written, Set<String> others, Template template) {
    String name = spelled(written);
    if (template.isIon()) {
      return template.atoms().get(0);
    }
    if (name.isEmpty()) {
      return name;
    }
    if (template.has("O2'") && others.contains("H2''") && name.equals("H2'")) {
      return "HO2'";
    }
    // The old archive's 1HB and 2HB are HB2 and HB3, while X-PLOR's HB1 is HB3.
    String stem = name.substring(0, name.length() - 1);
    if (Character.isDigit(written.charAt(0))
        && isMethylene(stem, template)
        && others.contains(stem + 1)) {
      return stem + (name.endsWith("1") ? 2 : 3);
    }
    return modern(name, template);
  }

  /** Moves a leading digit to the end, and spells out a double prime. */
  public static String spelled(String name) {
    String plain = name.replace("\"", "''");
    return plain.length() > 1 && Character.isDigit(plain.charAt(0))
        ? plain.substring(1) + plain.charAt(0)
        : plain;
  }

  /** Returns today's name of an atom in a residue, or the name itself if none is known. */
  public static String modern(String name, Template template) {
    if (name.isEmpty() || template.has(name)) {
      return name;
    }
    String stem = name.substring(0, name.length() - 1);
    if (name.endsWith("1") && isMethylene(stem, template)) {
      return stem + 3;
    }
    String alias = ALIASES.getOrDefault(name, List.of(name)).get(0);
    boolean meant =
        switch (name) {
          case "HG1" -> template.parent().matches("SER|CYS");
          case "CD", "HD1", "HD2", "HD3" -> template.parent().equals("ILE");
          default -> true;
        };
    return meant && template.has(alias) ? alias : name;
  }

  /** Returns the old names of an atom, which a wildcard may be meant for. */
  public static Stream<String> oldNames(String name) {
    return ALIASES.keySet().stream()
        .filter(
            old -> ALIASES.get(old).contains(name) && old.matches("H[NT]\\d?|H5M?\\d|OT\\d|O\\dP"));
  }

  /** Returns whether a stem such as HB names two protons on one atom, which end in 2 and 3. */
  public static boolean isMethylene(String stem, Template template) {
    return stem.startsWith("H")
        && template.has(stem + 2)
        && template.has(stem + 3)
        && !template.has(stem + 1)
        && template.neighbours(stem + 2).equals(template.neighbours(stem + 3));
  }
}
