package org.menger.pdb;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Lines;

/** Finds the rows of an mmCIF file's first atom_site loop. */
final class CifRecords {
  private static final String PREFIX = "_atom_site.";

  private final Source source;
  private final ModelRecords into;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> row = new ArrayList<>();
  private String model = "";

  private CifRecords(Source source, ModelRecords into) {
    this.source = source;
    this.into = into;
  }

  static void read(Source source, Lines lines, ModelRecords into) throws IOException {
    new CifRecords(source, into).read(lines);
  }

  private void read(Lines lines) throws IOException {
    boolean inText = false;
    boolean inRows = false;
    long rowLine = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.strip();
      inText ^= line.startsWith(";");
      if (inText || line.startsWith(";") || text.isEmpty() || text.startsWith("#")) {
        continue;
      }
      if (text.regionMatches(true, 0, PREFIX, 0, PREFIX.length()) && !inRows) {
        columns.put(
            text.substring(PREFIX.length()).split("\\s")[0].toLowerCase(Locale.ROOT),
            columns.size());
      } else if (!columns.isEmpty()) {
        if (text.startsWith("_") || text.startsWith("loop_") || text.startsWith("data_")) {
          break;
        }
        inRows = true;
        rowLine = row.isEmpty() ? lines.number() : rowLine;
        split(text, lines.number());
        if (row.size() >= columns.size()) {
          take(rowLine);
        }
      }
    }
    if (!row.isEmpty()) {
      take(rowLine);
    }
  }

  /** A quote closes only before white space, so O5' needs no escape. */
  private void split(String text, long line) {
    for (int at = 0; at < text.length(); at++) {
      char first = text.charAt(at);
      if (!Character.isWhitespace(first)) {
        boolean quoted = first == '"' || first == '\'';
        int end = at + 1;
        while (end < text.length()
            && !(Character.isWhitespace(text.charAt(end))
                && (!quoted || end > at + 1 && text.charAt(end - 1) == first))) {
          end++;
        }
        if (quoted && (end == at + 1 || text.charAt(end - 1) != first)) {
          throw source.error(line, "A quote opens here and is never closed.");
        }
        String word = text.substring(at, end);
        row.add(
            quoted
                ? word.substring(1, word.length() - 1)
                : word.equals(".") || word.equals("?") ? "" : word);
        at = end;
      }
    }
  }

  private void take(long line) {
    if (row.size() != columns.size()) {
      throw source.error(
          line,
          "The atom's row does not have one value for each of the "
              + columns.size()
              + " atom_site columns.");
    }
    if (!value("pdbx_pdb_model_num").equals(model)) {
      model = value("pdbx_pdb_model_num");
      into.endModel();
    }
    if (into.nextAtomIsWanted()) {
      String chain =
          columns.containsKey("auth_asym_id") ? value("auth_asym_id") : value("label_asym_id");
      Residue residue =
          new Residue(
              chain,
              named("comp_id"),
              AtomRecord.residueNumber(source, line, named("seq_id")),
              value("pdbx_pdb_ins_code"));
      Atom atom =
          new Atom(
              residue,
              named("atom_id"),
              value("type_symbol").toUpperCase(Locale.ROOT),
              value("group_pdb").equals("HETATM"));
      into.add(
          AtomRecord.checked(
              source,
              line,
              atom,
              value("label_alt_id"),
              List.of(value("cartn_x"), value("cartn_y"), value("cartn_z"))));
    }
    row.clear();
  }

  /** The author's naming, which PDB files use, comes before the archive's. */
  private String named(String item) {
    return value("auth_" + item).isEmpty() ? value("label_" + item) : value("auth_" + item);
  }

  private String value(String item) {
    Integer column = columns.get(item);
    return column == null ? "" : row.get(column);
  }
}
