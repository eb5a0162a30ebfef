package org.menger.pdb.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.Subchain;

/**
 * Writes atoms as mmCIF, with their entities and sequences. The writer of ciftools is not used,
 * since it leaves bare the reserved words and the letters beyond ASCII that other programs then
 * reject.
 */
final class CifWriter {
  private static final Pattern BARE =
      Pattern.compile("(?i)(?![.?]$|[_#$\\[\\];]|(data|save|loop|stop|global)_)[!-~&&[^'\"]]+");

  private final Writer out;
  private final List<Subchain> subchains;
  private final Map<Entity, Integer> entities = new LinkedHashMap<>();

  /** What its copies have in common. */
  private record Entity(Subchain.Kind kind, List<String> sequence) {}

  private CifWriter(List<Subchain> subchains, Writer out) {
    this.subchains = subchains;
    this.out = out;
  }

  static void write(Models models, IntToDoubleFunction factors, Writer out) throws IOException {
    CifWriter writer = new CifWriter(Subchain.of(models.atoms(), models.positions().get(0)), out);
    out.append("data_menger\n");
    writer.writeEntities();
    writer.writeAtoms(models, factors);
    out.append("#\n");
  }

  /** Returns whether a name can stand between quotes on one line. */
  static boolean canHold(String name) {
    return name.chars().noneMatch(Character::isISOControl)
        && !(name.contains("\" ") && name.contains("' "));
  }

  private void writeEntities() throws IOException {
    loop("struct_asym", "id entity_id");
    for (int at = 0; at < subchains.size(); at++) {
      row(letters(at), entityOf(subchains.get(at)));
    }
    loop("entity", "id type");
    for (Map.Entry<Entity, Integer> entity : entities.entrySet()) {
      row(
          entity.getValue(),
          switch (entity.getKey().kind()) {
            case POLYMER -> "polymer";
            case LIGAND -> "non-polymer";
            case WATER -> "water";
          });
    }
    List<Entity> polymers =
        entities.keySet().stream()
            .filter(entity -> entity.kind() == Subchain.Kind.POLYMER)
            .toList();
    if (!polymers.isEmpty()) {
      loop("entity_poly_seq", "entity_id num mon_id");
    }
    for (Entity polymer : polymers) {
      for (int at = 0; at < polymer.sequence().size(); at++) {
        row(entities.get(polymer), at + 1, value(polymer.sequence().get(at)));
      }
    }
  }

  private void writeAtoms(Models models, IntToDoubleFunction factors) throws IOException {
    loop(
        "atom_site",
        "group_PDB id type_symbol label_atom_id label_alt_id label_comp_id label_asym_id"
            + " label_entity_id label_seq_id pdbx_PDB_ins_code Cartn_x Cartn_y Cartn_z occupancy"
            + " B_iso_or_equiv auth_seq_id auth_asym_id pdbx_PDB_model_num");
    List<Atom> atoms = models.atoms();
    String[] places = places(atoms.size());
    String[] names = new String[atoms.size()];
    Arrays.setAll(names, index -> names(atoms.get(index), places[index]));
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
    Residue residue = atom.residue();
    return String.join(
        " ",
        value(atom.element()),
        value(atom.name()),
        ".",
        value(residue.name()),
        place,
        residue.insertion().isEmpty() ? "?" : value(residue.insertion()));
  }

  /** Returns each atom's label_asym_id, label_entity_id and label_seq_id. */
  private String[] places(int atomCount) {
    String[] places = new String[atomCount];
    for (int at = 0; at < subchains.size(); at++) {
      Subchain subchain = subchains.get(at);
      String prefix = letters(at) + " " + entityOf(subchain) + " ";
      int number = 0;
      for (List<Integer> residue : subchain.residues()) {
        number++;
        String place = subchain.kind() == Subchain.Kind.POLYMER ? prefix + number : prefix + ".";
        residue.forEach(atom -> places[atom] = place);
      }
    }
    return places;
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
