package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.nmr.model.Topology;
import org.menger.pdb.chemistry.Backbone;
import org.menger.pdb.chemistry.ResidueDefinition;

/**
 * Every atom that a kind of residue can have, in any protonation state and at either end of a
 * chain.
 */
public final class Template {
  private static final Map<String, Optional<Template>> KNOWN = new ConcurrentHashMap<>();

  /** The D amino acids, each before the L one that it mirrors. */
  private static final List<String> MIRRORS =
      List.of(
          ("DAL ALA DAR ARG DAS ASP DCY CYS DGL GLU DGN GLN DHI HIS DIL ILE DLE LEU "
                  + "DLY LYS DPN PHE DPR PRO DSG ASN DSN SER DTH THR DTR TRP DTY TYR DVA VAL MED MET")
              .split(" "));

  /**
   * The dictionary's single ions: an element, for a few with a digit for the charge. CO3 is
   * carbonate.
   */
  private static final Pattern ION =
      Pattern.compile(
          "(LI|NA|K|RB|CS|MG|CA|SR|BA|MN|FE|CO|NI|CU|ZN|CD|HG|AG|LA|YB|TB|CL)|FE2|CU1|MN3|YB2");

  /** Residues whose standard geometry stands in for what the table lacks on another. */
  private static final Map<String, List<String>> RELATIVES =
      ResidueName.table("MSE: MET; TYS: TYR; I: G; DI: DG; DA: DG A; DC: DT C");

  /** The protons that are off at pH 7. Histidine is neutral, with HD1. */
  private static final Map<String, String> ACIDIC =
      Map.of("ASP", "HD2", "GLU", "HE2", "HIS", "HE2", "PRO", "H", "TYS", "HO3");

  private static final Set<String> AT_ENDS =
      Set.of("OXT", "HXT", "HN2", "OP3", "HOP2", "HOP3", "HO3'");

  private final String name;
  private final String parent;
  private final Optional<ResidueDefinition> definition;
  private final Optional<Backbone> backbone;
  private final Map<String, String> elements = new LinkedHashMap<>();
  private final Map<String, List<String>> neighbours = new HashMap<>();
  private final Set<String> optional = new HashSet<>();

  /**
   * Whether its geometry is that of its definition, wherever it differs from a standard residue.
   */
  private boolean foreign;

  private Template(
      String name,
      String parent,
      Optional<ResidueDefinition> definition,
      Optional<Backbone> backbone) {
    this.name = name;
    this.parent = parent;
    this.definition = definition;
    this.backbone = backbone;
  }

  /**
   * Returns a template as the user defines it. No definition replaces a standard residue or an ion.
   */
  public static Optional<Template> of(String name, Map<String, ResidueDefinition> components) {
    Optional<Template> known = of(name);
    return components.containsKey(name) && known.filter(own -> !own.foreign).isEmpty()
        ? Optional.of(foreign(name, components.get(name)))
        : known;
  }

  /** Returns the template of one residue of a molecule. */
  public static Optional<Template> of(Topology topology, int residue) {
    return of(topology.residues().get(residue).name(), topology.components());
  }

  /** Returns the template of an amino acid, cap, nucleotide or ion, by its wwPDB name. */
  public static Optional<Template> of(String name) {
    return name.length() > 5 ? Optional.empty() : KNOWN.computeIfAbsent(name, Template::load);
  }

  private static Optional<Template> load(String name) {
    if (ION.matcher(name).matches()) {
      String element = name.replaceAll("\\d", "");
      Template template = new Template(name, name, Optional.empty(), Optional.empty());
      template.elements.put(element, element);
      template.neighbours.put(element, List.of());
      return Optional.of(template);
    }
    if (name.equals("ACE") || name.equals("NH2")) {
      return Optional.of(cap(name));
    }
    int mirror = MIRRORS.indexOf(name);
    String parent = mirror % 2 == 0 ? MIRRORS.get(mirror + 1) : name;
    return ResidueDefinition.modified(name)
        .map(definition -> foreign(name, definition))
        .or(
            () ->
                ResidueDefinition.of(parent)
                    .filter(definition -> definition.backbone().isPresent())
                    .map(definition -> defined(name, parent, definition)));
  }

  /** In a chain it lacks what leaves its two ends, and at pH 7 the protons of its acids. */
  private static Template foreign(String name, ResidueDefinition definition) {
    boolean amine =
        definition.backbone().equals(Optional.of(Backbone.PEPTIDE))
            && Components.hasPlainAmine(definition);
    Template template = amine ? defined(name, name, definition) : copied(name, name, definition);
    template.foreign = true;
    template.optional.addAll(Components.acidicProtons(definition));
    definition
        .backbone()
        .ifPresent(
            kind ->
                Stream.of(kind.head(), kind.tail())
                    .forEach(end -> template.optional.addAll(template.leaving(end))));
    return template;
  }

  private static Template copied(String name, String parent, ResidueDefinition definition) {
    Template template = new Template(name, parent, Optional.of(definition), definition.backbone());
    for (String atom : definition.atoms()) {
      template.elements.put(atom, definition.element(atom).orElseThrow());
      template.neighbours.put(atom, new ArrayList<>(definition.neighbours(atom)));
    }
    return template;
  }

  private static Template cap(String name) {
    Template cap = new Template(name, name, Optional.empty(), Optional.of(Backbone.PEPTIDE));
    if (name.equals("ACE")) {
      cap.attach("C", "O", "CH3");
      cap.attach("CH3", "H1", "H2", "H3");
    } else {
      cap.attach("N", "HN1", "HN2");
    }
    return cap;
  }

  private static Template defined(String name, String parent, ResidueDefinition definition) {
    Template template = new Template(name, parent, Optional.of(definition), definition.backbone());
    boolean peptide = template.is(Backbone.PEPTIDE);
    for (String atom : definition.atoms()) {
      template.elements.put(atom, definition.element(atom).orElseThrow());
      template.neighbours.put(atom, new ArrayList<>(definition.neighbours(atom)));
      if (AT_ENDS.contains(atom) || atom.equals(ACIDIC.get(parent))) {
        template.optional.add(atom);
      }
      if (peptide && atom.equals("H")) {
        // Placed here, the amine's protons are written where an amide's is.
        Stream.of("H1", "H2", "H3").forEach(proton -> template.elements.put(proton, "H"));
      }
    }
    String[] protons = peptide ? new String[] {"H1", "H2", "H3"} : new String[] {"HO5'"};
    template.attach(peptide ? "N" : "O5'", protons);
    template.optional.addAll(List.of(protons));
    return template;
  }

  private void attach(String centre, String... others) {
    elements.putIfAbsent(centre, centre.substring(0, 1));
    for (String other : others) {
      elements.putIfAbsent(other, other.substring(0, 1));
      List<String> around = neighbours.computeIfAbsent(centre, absent -> new ArrayList<>());
      if (!around.contains(other)) {
        around.add(other);
        neighbours.put(other, new ArrayList<>(List.of(centre)));
      }
    }
  }

  /** Returns the name of the L form of a D amino acid, and otherwise its own. */
  public String parent() {
    return parent;
  }

  /** Returns whether it is a D amino acid. */
  public boolean isMirrored() {
    return !name.equals(parent);
  }

  /** Returns the kind of chain that it is a link of; none for an ion or a ligand. */
  public Optional<Backbone> backbone() {
    return backbone;
  }

  /** Returns whether it is a link of a kind of chain. */
  public boolean is(Backbone kind) {
    return backbone.equals(Optional.of(kind));
  }

  /** Returns whether it is a single ion. */
  public boolean isIon() {
    return elements.size() == 1;
  }

  /** Returns whether a link to one of its atoms is a coordination, and no covalent bond. */
  public boolean isIonic(String atom) {
    return isIon() || has(atom) && Elements.isMetal(element(atom));
  }

  /** Returns whether it is a modified residue or a ligand. */
  public boolean isForeign() {
    return foreign;
  }

  /** Returns its definition, if it is a modified residue or a ligand. */
  Optional<ResidueDefinition> foreign() {
    return definition.filter(any -> foreign);
  }

  /** Returns the first group that its definition lets go from an atom for a link, or nothing. */
  List<String> leaving(String atom) {
    return foreign()
        .filter(any -> has(atom))
        .map(own -> Components.leaving(own, atom))
        .orElse(List.of());
  }

  /** Returns the names of all atoms that it can have. */
  public List<String> atoms() {
    return List.copyOf(elements.keySet());
  }

  /** Returns whether it can have an atom. */
  public boolean has(String atom) {
    return elements.containsKey(atom);
  }

  /** Returns whether an atom is there within a chain at pH 7. */
  public boolean usuallyHas(String atom) {
    return has(atom) && !optional.contains(atom);
  }

  /** Returns the element of one of its atoms, in capitals. */
  public String element(String atom) {
    return elements.get(atom);
  }

  /** Returns the atoms that one of its atoms can be bonded to. */
  public List<String> neighbours(String atom) {
    return List.copyOf(neighbours.get(atom));
  }

  /**
   * Returns the residues under which the standard geometry at some atoms is looked up, the best
   * first. A modified residue has that of another only where its atoms are bonded alike.
   */
  List<String> relatives(List<String> atoms) {
    if (foreign) {
      return Components.relatives(definition.orElseThrow(), atoms);
    }
    List<String> names = new ArrayList<>(List.of(parent));
    names.addAll(RELATIVES.getOrDefault(parent, List.of()));
    names.add(is(Backbone.PEPTIDE) ? "ALA" : parent);
    return names;
  }

  /** Returns the dictionary's positions of some atoms, of the L form, if it has them all. */
  Optional<double[][]> idealPositions(List<String> atoms) {
    return definition
        .filter(known -> atoms.stream().allMatch(atom -> known.element(atom).isPresent()))
        .map(known -> atoms.stream().map(known::idealPosition).toArray(double[][]::new));
  }
}
