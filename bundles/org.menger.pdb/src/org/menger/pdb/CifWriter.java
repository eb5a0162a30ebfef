package org.menger.pdb;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes atoms as an mmCIF atom_site loop. */
final class CifWriter {
  private static final List<String> COLUMNS =
      List.of(
          "group_PDB",
          "id",
          "type_symbol",
          "label_atom_id",
          "label_alt_id",
          "label_comp_id",
          "label_asym_id",
          "label_entity_id",
          "label_seq_id",
          "pdbx_PDB_ins_code",
          "Cartn_x",
          "Cartn_y",
          "Cartn_z",
          "occupancy",
          "B_iso_or_equiv",
          "auth_seq_id",
          "auth_asym_id",
          "pdbx_PDB_model_num");
  private static final Pattern RESERVED =
      Pattern.compile("(?i)[._?]|[_#$'\"\\[\\];].*|(data|save|loop|stop|global)_.*|.*[\\s'].*");

  private CifWriter() {}

  static String header() {
    return COLUMNS.stream()
        .map(column -> "_atom_site." + column + "\n")
        .collect(Collectors.joining("", "data_menger\n#\nloop_\n", ""));
  }

  static void write(List<Atom> atoms, double[] positions, IntToDoubleFunction factors, Writer out)
      throws IOException {
    out.append(header());
    StringBuilder row = new StringBuilder();
    for (int index = 0; index < atoms.size(); index++) {
      row.setLength(0);
      List<String> position =
          Arrays.stream(positions, 3 * index, 3 * index + 3)
              .mapToObj(value -> StructureFormat.fixed(value, 6))
              .toList();
      appendRow(
          row,
          index + 1,
          atoms.get(index),
          position,
          StructureFormat.fixed(factors.applyAsDouble(index), 3));
      out.append(row);
    }
    out.append("#\n");
  }

  static void appendRow(
      StringBuilder text, int serial, Atom atom, List<String> position, String factor) {
    Residue residue = atom.residue();
    String number = Integer.toString(residue.number());
    String chain = value(residue.chain());
    text.append(
        String.join(
            " ",
            atom.hetero() ? "HETATM" : "ATOM",
            Integer.toString(serial),
            value(atom.element()),
            value(atom.name()),
            ".",
            value(residue.name()),
            residue.chain().isEmpty() ? "A" : chain,
            "1",
            number,
            residue.insertion().isEmpty() ? "?" : value(residue.insertion()),
            String.join(" ", position),
            "1",
            factor,
            number,
            chain,
            "1\n"));
  }

  /** Returns whether a name can stand between quotes on one line. */
  static boolean canHold(String name) {
    return name.chars().noneMatch(Character::isISOControl)
        && !(name.contains("\" ") && name.contains("' "));
  }

  private static String value(String text) {
    if (text.isEmpty()) {
      return ".";
    }
    boolean plain =
        text.chars().allMatch(Character::isLetterOrDigit) || !RESERVED.matcher(text).matches();
    return plain ? text : text.contains("\" ") ? "'" + text + "'" : '"' + text + '"';
  }
}
