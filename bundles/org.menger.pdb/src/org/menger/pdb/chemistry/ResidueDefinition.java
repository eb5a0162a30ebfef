package org.menger.pdb.chemistry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biojava.nbio.structure.chem.ChemComp;
import org.biojava.nbio.structure.chem.PolymerType;
import org.biojava.nbio.structure.chem.ReducedChemCompProvider;

/**
 * A residue as wwPDB's Chemical Component Dictionary defines it. BioJava carries the standard amino
 * acids and nucleotides, and a few common ligands. Menger adds the common modified amino acids, and
 * a {@link ComponentFile} any other.
 *
 * <p>They are read from BioJava's jar directly. Its static provider, which downloads by default and
 * may belong to the program that calls us, is neither asked nor changed.
 */
public final class ResidueDefinition {
  private static final Map<String, Optional<ResidueDefinition>> KNOWN = new ConcurrentHashMap<>();
  private static final Pattern NAME = Pattern.compile("[A-Z0-9]{1,5}");

  private final Optional<Backbone> backbone;
  private final Optional<String> parent;
  private final Map<String, Site> atoms = new LinkedHashMap<>();
  private final Map<String, List<String>> neighbours = new HashMap<>();
  private final Set<Set<String>> multiple = new HashSet<>();

  /**
   * One atom.
   *
   * @param element in capitals
   * @param position in the ideal geometry, in ångströms
   * @param leaving whether it goes when the residue is bonded to another
   * @param handed whether it is a stereocentre
   */
  record Site(
      String name, String element, List<Double> position, boolean leaving, boolean handed) {}

  /** A bond between two of its atoms, and whether that is more than a single one. */
  record Bond(String first, String second, boolean multiple) {}

  /** The modified amino acids that Menger carries. BioJava's SEC is an oxidized form. */
  private static final class Modified {
    static final Map<String, ResidueDefinition> ALL = read();

    private Modified() {}

    private static Map<String, ResidueDefinition> read() {
      try (InputStream stream = ResidueDefinition.class.getResourceAsStream("modified.cif")) {
        return ComponentFile.read(
            "modified.cif",
            new String(stream.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }

  ResidueDefinition(
      Optional<Backbone> backbone, Optional<String> parent, List<Site> sites, List<Bond> bonds) {
    this.backbone = backbone;
    this.parent = parent;
    for (Site site : sites) {
      atoms.put(site.name(), site);
      neighbours.put(site.name(), new ArrayList<>());
    }
    for (Bond bond : bonds) {
      neighbours.get(bond.first()).add(bond.second());
      neighbours.get(bond.second()).add(bond.first());
      if (bond.multiple()) {
        multiple.add(Set.of(bond.first(), bond.second()));
      }
    }
  }

  private static ResidueDefinition of(ChemComp component) {
    Optional<Backbone> backbone =
        switch (Objects.requireNonNullElse(component.getPolymerType(), PolymerType.unknown)) {
          case peptide, dpeptide -> Optional.of(Backbone.PEPTIDE);
          case dna, rna -> Optional.of(Backbone.NUCLEIC);
          default -> Optional.empty();
        };
    List<Site> sites =
        component.getAtoms().stream()
            .map(
                atom ->
                    new Site(
                        atom.getAtomId(),
                        atom.getTypeSymbol().toUpperCase(Locale.ROOT),
                        List.of(
                            atom.getPdbxModelCartnXIdeal(),
                            atom.getPdbxModelCartnYIdeal(),
                            atom.getPdbxModelCartnZIdeal()),
                        "Y".equals(atom.getPdbxLeavingAtomFlag()),
                        List.of("R", "S").contains(atom.getPdbxStereoConfig())))
            .toList();
    return new ResidueDefinition(
        backbone,
        Optional.empty(),
        sites,
        component.getBonds().stream()
            .map(
                bond ->
                    new Bond(
                        bond.getAtomId1(), bond.getAtomId2(), !"SING".equals(bond.getValueOrder())))
            .toList());
  }

  /** Returns the definition of a modified amino acid that Menger carries, such as SEP. */
  public static Optional<ResidueDefinition> modified(String name) {
    return Optional.ofNullable(Modified.ALL.get(name));
  }

  /** Returns the definition of a residue's name, such as LYS, if BioJava or Menger has one. */
  public static Optional<ResidueDefinition> of(String name) {
    return KNOWN.computeIfAbsent(
        name, absent -> name.equals("SEC") ? modified(name) : load(name).or(() -> modified(name)));
  }

  private static Optional<ResidueDefinition> load(String name) {
    return Optional.of(name)
        .filter(NAME.asMatchPredicate())
        .map(new ReducedChemCompProvider()::getChemComp)
        .filter(component -> !component.getAtoms().isEmpty())
        .map(ResidueDefinition::of);
  }

  /** Returns the names of its atoms, in the dictionary's order. */
  public List<String> atoms() {
    return List.copyOf(atoms.keySet());
  }

  /** Returns an atom's element in capitals, if the residue has an atom of that name. */
  public Optional<String> element(String atom) {
    return Optional.ofNullable(atoms.get(atom)).map(Site::element);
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
        .filter(atom -> atom.element().equals("C") && atom.handed())
        .map(Site::name);
  }

  /** Returns where one of its atoms lies in the residue's ideal geometry, in ångströms. */
  public double[] idealPosition(String atom) {
    return atoms.get(atom).position().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the standard residue that it is a form of, if a file names one. */
  public Optional<String> parent() {
    return parent;
  }

  /** Returns whether one of its atoms goes when it is bonded to another residue. */
  public boolean isLeaving(String atom) {
    return atoms.containsKey(atom) && atoms.get(atom).leaving();
  }

  /** Returns whether two atoms have a double, triple or aromatic bond. */
  public boolean isMultiple(String one, String other) {
    return !one.equals(other) && multiple.contains(Set.of(one, other));
  }
}
