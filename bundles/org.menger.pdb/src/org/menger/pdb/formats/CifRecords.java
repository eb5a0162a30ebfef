package org.menger.pdb.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Lines;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.pdb.StarTokens;

/** Makes atoms of the rows of an mmCIF file's atom_site table. */
final class CifRecords {
  private static final String CATEGORY = "_atom_site.";
  private static final Pattern FIRST_TAG = Pattern.compile("(?i)\\s*(loop_\\s+)?_atom_site\\.");

  private final FileRecords into;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<List<String>, Numbering> numberings = new HashMap<>();
  private final Set<String> subchains = new HashSet<>();
  private String[] row = new String[0];

  /** The residues so far of one chain in one model. */
  private static final class Numbering {
    private int highest;
    private List<String> latest = List.of();
    private final Set<List<String>> atomsOfLatest = new HashSet<>();
  }

  CifRecords(FileRecords into) {
    this.into = into;
  }

  /**
   * Reads the atoms, and returns whether the file seems to stop among them. The header is only
   * skimmed, so a fault there is no obstacle.
   */
  boolean read(Source source, Lines lines) {
    CifOutline outline = new CifOutline();
    boolean inText = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      inText ^= line.startsWith(";");
      if (!inText && FIRST_TAG.matcher(line).lookingAt()) {
        Iterator<String> rest =
            Stream.iterate(line, last -> outline.passing(lines.next())).iterator();
        StarTokens tokens = new StarTokens(source.name(), (int) lines.number(), rest::next);
        readTable(tokens);
        return !tokens.hasNext() && outline.promisesMoreThan(subchains);
      } else if (!inText) {
        outline.skim(line);
      }
    }
    return false;
  }

  /** A lone atom may have each value after its tag. In a loop, each row must begin a line. */
  private void readTable(StarTokens tokens) {
    int start = tokens.line();
    if (tokens.begins("loop_")) {
      tokens.next();
    }
    List<String> items = new ArrayList<>();
    int width = 0;
    while (tokens.begins(CATEGORY)) {
      columns.putIfAbsent(
          tokens.next().substring(CATEGORY.length()).toLowerCase(Locale.ROOT), width++);
      if (items.size() == width - 1 && tokens.isValue()) {
        items.add(tokens.next());
      }
    }
    row = items.toArray(new String[width]);
    if (items.size() == width) {
      addAtom(start);
    }
    while (tokens.isValue()) {
      int line = tokens.line();
      if (!tokens.fill(row) || tokens.isValue() && !tokens.isLeading()) {
        throw tokens.error(
            line,
            "The row does not have one value for each of the %s atom_site columns. %s"
                .formatted(
                    width,
                    tokens.hasNext()
                        ? "Look for a missing value, or a space in a name."
                        : "The file ends there, so it may have been cut short."));
      }
      addAtom(line);
    }
  }

  private void addAtom(int line) {
    subchains.add(value("label_asym_id"));
    Optional<ModelRecords> model = into.modelOfAtom(value("pdbx_pdb_model_num"), line);
    if (model.isPresent()) {
      String chain = value(columns.containsKey("auth_asym_id") ? "auth_asym_id" : "label_asym_id");
      int number = residueNumber(chain, model.get(), line);
      Residue residue = new Residue(chain, named("comp_id"), number, value("pdbx_pdb_ins_code"));
      String element = value("type_symbol").toUpperCase(Locale.ROOT);
      Atom atom = new Atom(residue, named("atom_id"), element, value("group_pdb").equals("HETATM"));
      List<String> position = List.of(value("cartn_x"), value("cartn_y"), value("cartn_z"));
      model.get().add(line, atom, value("label_alt_id"), position);
    }
  }

  /**
   * Without auth_seq_id, ligands and water have no number. They are counted on from their chain's
   * highest, and a new one begins with a new subchain or where an atom's name recurs.
   */
  private int residueNumber(String chain, ModelRecords model, int line) {
    Numbering numbering =
        numberings.computeIfAbsent(
            List.of(value("pdbx_pdb_model_num"), chain), absent -> new Numbering());
    if (!named("seq_id").isEmpty()) {
      int given = model.residueNumber(line, named("seq_id"));
      numbering.highest = Math.max(numbering.highest, given);
      numbering.latest = List.of();
      return given;
    }
    List<String> residue = List.of(value("label_asym_id"), named("comp_id"));
    List<String> atom = List.of(named("atom_id"), value("label_alt_id"));
    if (!residue.equals(numbering.latest) || numbering.atomsOfLatest.contains(atom)) {
      numbering.highest++;
      numbering.latest = residue;
      numbering.atomsOfLatest.clear();
    }
    numbering.atomsOfLatest.add(atom);
    return numbering.highest;
  }

  /** The author's naming, which PDB files use, comes before the archive's. */
  private String named(String item) {
    String authors = value("auth_" + item);
    return authors.isEmpty() ? value("label_" + item) : authors;
  }

  private String value(String tag) {
    Integer column = columns.get(tag);
    return column == null ? "" : row[column];
  }
}
