package org.menger.pdb.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Backbone;
import org.menger.pdb.chemistry.CrossLink;
import org.menger.pdb.chemistry.ResidueDefinition;
import org.menger.pdb.chemistry.Subchain;
import org.menger.text.TextFormat;

/**
 * Writes atoms as mmCIF, with their entities, sequences and links. The writer of ciftools is not
 * used, since it leaves bare the reserved words and the letters beyond ASCII that other programs
 * then reject.
 */
final class CifWriter {
  private static final Pattern BARE =
      Pattern.compile("(?i)(?![.?]$|[_#$\\[\\];]|(data|save|loop|stop|global)_)[!-~&&[^'\"]]+");

  private static final Pattern UNQUOTABLE = Pattern.compile("\\p{Cc}|\" .*' |' .*\" ");

  private final Writer out;
  private final List<Atom> atoms;
  private final List<Subchain> subchains;
  private final Map<Entity, Integer> entities = new LinkedHashMap<>();

  /** Each atom's label_asym_id, label_entity_id and label_seq_id. */
  private final String[][] places;

  /** What its copies have in common. */
  private record Entity(Subchain.Kind kind, List<String> sequence) {}

  private CifWriter(Models models, Writer out) {
    this.out = out;
    atoms = models.atoms();
    subchains = Subchain.of(atoms, models.positions().get(0));
    places = new String[atoms.size()][];
    for (int at = 0; at < subchains.size(); at++) {
      Subchain subchain = subchains.get(at);
      String entity = Integer.toString(entityOf(subchain));
      int number = 0;
      for (List<Integer> residue : subchain.residues()) {
        String inSequence =
            subchain.kind() == Subchain.Kind.POLYMER ? Integer.toString(++number) : ".";
        String[] place = {letters(at), entity, inSequence};
        residue.forEach(atom -> places[atom] = place);
      }
    }
  }

  static void write(Models models, List<CrossLink> links, IntToDoubleFunction factors, Writer out)
      throws IOException {
    CifWriter writer = new CifWriter(models, out);
    out.append("data_menger\n");
    writer.writeEntities();
    writer.writeSequences();
    writer.writeLinks(links);
    writer.writeAtoms(models, factors);
    out.append("#\n");
  }

  /** Returns why some name cannot stand between quotes on one line, if one cannot. */
  static Optional<String> obstacle(List<Atom> atoms) {
    Optional<String> unfit =
        atoms.stream().map(Atom::label).filter(UNQUOTABLE.asPredicate()).findFirst();
    return unfit.map(label -> "it cannot hold the label " + Source.quote(label));
  }

  private void writeEntities() throws IOException {
    loop("struct_asym", "id entity_id");
    for (int at = 0; at < subchains.size(); at++) {
      row(letters(at), entityOf(subchains.get(at)));
    }
    loop("entity", "id type");
    for (Map.Entry<Entity, Integer> entity : entities.entrySet()) {
      Subchain.Kind kind = entity.getKey().kind();
      row(entity.getValue(), kind == Subchain.Kind.LIGAND ? "non-polymer" : TextFormat.name(kind));
    }
  }

  private void writeSequences() throws IOException {
    List<Subchain> polymers =
        subchains.stream().filter(subchain -> subchain.kind() == Subchain.Kind.POLYMER).toList();
    if (polymers.isEmpty()) {
      return;
    }
    Map<Integer, List<Subchain>> copies =
        polymers.stream()
            .collect(Collectors.groupingBy(this::entityOf, TreeMap::new, Collectors.toList()));
    loop("entity_poly", "entity_id type pdbx_strand_id");
    for (List<Subchain> same : copies.values()) {
      String chains =
          same.stream()
              .map(copy -> atoms.get(copy.residues().get(0).get(0)).residue().chain())
              .collect(Collectors.joining(","));
      row(entityOf(same.get(0)), value(polymerType(same.get(0))), value(chains));
    }
    loop("entity_poly_seq", "entity_id num mon_id");
    for (List<Subchain> same : copies.values()) {
      for (int at = 0; at < same.get(0).sequence().size(); at++) {
        row(entityOf(same.get(0)), at + 1, value(same.get(0).sequence().get(at)));
      }
    }
    loop(
        "pdbx_poly_seq_scheme",
        "asym_id entity_id seq_id mon_id pdb_strand_id pdb_seq_num pdb_ins_code");
    for (Subchain polymer : polymers) {
      for (List<Integer> members : polymer.residues()) {
        Residue residue = atoms.get(members.get(0)).residue();
        String place = String.join(" ", places[members.get(0)]);
        row(place, value(residue.name()), author(residue), value(residue.insertion()));
      }
    }
  }

  /** Returns the dictionary's word for a polymer. A nucleotide of DNA is named DA, DC and so on. */
  private static String polymerType(Subchain polymer) {
    if (polymer.sequence().stream()
        .map(ResidueDefinition::of)
        .flatMap(Optional::stream)
        .anyMatch(known -> known.backbone().equals(Optional.of(Backbone.PEPTIDE)))) {
      return "polypeptide(L)";
    }
    boolean deoxy = polymer.sequence().stream().anyMatch(name -> name.matches("D[ACGTUI]"));
    if (polymer.sequence().stream().anyMatch(name -> name.matches("[ACGUI]"))) {
      return deoxy ? "polydeoxyribonucleotide/polyribonucleotide hybrid" : "polyribonucleotide";
    }
    return deoxy ? "polydeoxyribonucleotide" : "other";
  }

  private void writeLinks(List<CrossLink> links) throws IOException {
    String partner =
        " ptnr#_label_asym_id ptnr#_label_seq_id ptnr#_label_comp_id ptnr#_label_atom_id ptnr#_auth_asym_id ptnr#_auth_seq_id pdbx_ptnr#_PDB_ins_code ptnr#_symmetry";
    if (!links.isEmpty()) {
      String partners = partner.replace('#', '1') + partner.replace('#', '2');
      loop("struct_conn", "id conn_type_id pdbx_dist_value" + partners);
    }
    int number = 0;
    for (CrossLink link : links) {
      String type =
          switch (link.kind()) {
            case DISULFIDE -> "disulf";
            case COVALENT -> "covale";
            case METAL -> "metalc";
          };
      String length = StructureFormat.fixed(link.length(), 3);
      row(type + ++number, type, length, partner(link.first()), partner(link.second()));
    }
  }

  private String partner(int index) {
    Residue residue = atoms.get(index).residue();
    String names = value(residue.name()) + " " + value(atoms.get(index).name());
    String place = places[index][0] + " " + places[index][2];
    return String.join(" ", place, names, author(residue), insertion(residue), "1_555");
  }

  /** Returns the author's chain and number. */
  private static String author(Residue residue) {
    return value(residue.chain()) + " " + residue.number();
  }

  private static String insertion(Residue residue) {
    return residue.insertion().isEmpty() ? "?" : value(residue.insertion());
  }

  private void writeAtoms(Models models, IntToDoubleFunction factors) throws IOException {
    loop(
        "atom_site",
        "group_PDB id type_symbol label_atom_id label_alt_id label_comp_id label_asym_id"
            + " label_entity_id label_seq_id pdbx_PDB_ins_code Cartn_x Cartn_y Cartn_z occupancy"
            + " B_iso_or_equiv auth_seq_id auth_asym_id pdbx_PDB_model_num");

    String[] names = new String[atoms.size()];
    Arrays.setAll(names, index -> names(atoms.get(index), String.join(" ", places[index])));
    List<String> chains = atoms.stream().map(atom -> value(atom.residue().chain())).toList();
    for (int model = 0; model < models.size(); model++) {
      double[] positions = models.positions().get(model);
      for (int index = 0; index < atoms.size(); index++) {
        row(
            atoms.get(index).hetero() ? "HETATM" : "ATOM",
            (long) model * atoms.size() + index + 1,
            names[index],
            StructureFormat.fixed(positions[3 * index], 6),
            StructureFormat.fixed(positions[3 * index + 1], 6),
            StructureFormat.fixed(positions[3 * index + 2], 6),
            1,
            StructureFormat.fixed(factors.applyAsDouble(index), 3),
            atoms.get(index).residue().number(),
            chains.get(index),
            model + 1);
      }
    }
  }

  /** Returns the values from type_symbol to pdbx_PDB_ins_code, which all models share. */
  private static String names(Atom atom, String place) {
    String names = value(atom.name()) + " . " + value(atom.residue().name());
    return String.join(" ", value(atom.element()), names, place, insertion(atom.residue()));
  }

  /** Numbers the entities from 1, as they are met. */
  private int entityOf(Subchain subchain) {
    Entity entity = new Entity(subchain.kind(), subchain.sequence());
    entities.putIfAbsent(entity, entities.size() + 1);
    return entities.get(entity);
  }

  /** Counts A to Z, and then AA, BA and so on, as the archive does. */
  private static String letters(int index) {
    return Character.toString('A' + index % 26) + (index < 26 ? "" : letters(index / 26 - 1));
  }

  private void loop(String category, String columns) throws IOException {
    out.append("#\nloop_\n");
    for (String column : columns.split(" ")) {
      out.append("_" + category + "." + column + "\n");
    }
  }

  private void row(Object... values) throws IOException {
    for (int at = 0; at < values.length; at++) {
      out.append(values[at].toString()).append(at + 1 < values.length ? ' ' : '\n');
    }
  }

  private static String value(String text) {
    if (text.isEmpty()) {
      return ".";
    }
    if (BARE.matcher(text).matches()) {
      return text;
    }
    return text.contains("\" ") ? "'" + text + "'" : '"' + text + '"';
  }
}
