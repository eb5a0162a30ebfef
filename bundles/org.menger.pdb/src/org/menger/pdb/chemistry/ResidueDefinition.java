package org.menger.pdb.chemistry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biojava.nbio.structure.chem.ChemComp;
import org.biojava.nbio.structure.chem.ChemCompAtom;
import org.biojava.nbio.structure.chem.ChemCompBond;
import org.biojava.nbio.structure.chem.PolymerType;
import org.biojava.nbio.structure.chem.ReducedChemCompProvider;

/**
 * A residue as wwPDB's Chemical Component Dictionary defines it. BioJava carries the standard amino
 * acids and nucleotides, and a few common ligands.
 *
 * <p>They are read from BioJava's jar directly. Its static provider, which downloads by default and
 * may belong to the program that calls us, is neither asked nor changed.
 */
public final class ResidueDefinition {
  private static final Map<String, Optional<ResidueDefinition>> KNOWN = new ConcurrentHashMap<>();
  private static final Pattern NAME = Pattern.compile("[A-Z0-9]{1,5}");

  private final Optional<Backbone> backbone;
  private final Map<String, ChemCompAtom> atoms = new LinkedHashMap<>();
  private final Map<String, List<String>> neighbours = new HashMap<>();

  private ResidueDefinition(ChemComp component) {
    backbone =
        switch (Objects.requireNonNullElse(component.getPolymerType(), PolymerType.unknown)) {
          case peptide, dpeptide -> Optional.of(Backbone.PEPTIDE);
          case dna, rna -> Optional.of(Backbone.NUCLEIC);
          default -> Optional.empty();
        };
    for (ChemCompAtom atom : component.getAtoms()) {
      atoms.put(atom.getAtomId(), atom);
      neighbours.put(atom.getAtomId(), new ArrayList<>());
    }
    for (ChemCompBond bond : component.getBonds()) {
      neighbours.get(bond.getAtomId1()).add(bond.getAtomId2());
      neighbours.get(bond.getAtomId2()).add(bond.getAtomId1());
    }
  }

  /** Returns the definition of a residue's name, such as LYS, if BioJava has one. */
  public static Optional<ResidueDefinition> of(String name) {
    return KNOWN.computeIfAbsent(name, ResidueDefinition::load);
  }

  private static Optional<ResidueDefinition> load(String name) {
    return Optional.of(name)
        .filter(NAME.asMatchPredicate())
        .map(new ReducedChemCompProvider()::getChemComp)
        .filter(component -> !component.getAtoms().isEmpty())
        .map(ResidueDefinition::new);
  }

  /** Returns the names of its atoms, in the dictionary's order. */
  public List<String> atoms() {
    return List.copyOf(atoms.keySet());
  }

  /** Returns an atom's element in capitals, if the residue has an atom of that name. */
  public Optional<String> element(String atom) {
    return Optional.ofNullable(atoms.get(atom))
        .map(known -> known.getTypeSymbol().toUpperCase(Locale.ROOT));
  }

  /** Returns the kind of chain that the residue is a link of, if any. */
  public Optional<Backbone> backbone() {
    return backbone;
  }

  /** Returns the names of the atoms that one of its atoms is bonded to. */
  public List<String> neighbours(String atom) {
    return List.copyOf(neighbours.get(atom));
  }

  /** Returns the names of the carbons that have a hand. */
  Stream<String> stereocentres() {
    return atoms.values().stream()
        .filter(atom -> atom.getTypeSymbol().equals("C"))
        .filter(atom -> List.of("R", "S").contains(atom.getPdbxStereoConfig()))
        .map(ChemCompAtom::getAtomId);
  }

  /** Returns where one of its atoms lies in the residue's ideal geometry, in ångströms. */
  public double[] idealPosition(String atom) {
    ChemCompAtom known = atoms.get(atom);
    return new double[] {
      known.getPdbxModelCartnXIdeal(),
      known.getPdbxModelCartnYIdeal(),
      known.getPdbxModelCartnZIdeal()
    };
  }
}
