package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Dialect;
import org.menger.nmr.written.Passage;

/**
 * NMR-STAR 3. Its restraints name a residue by the ids of its chain and its place there. Those
 * become the chain and number that the coordinates or the authors use.
 */
final class NmrStarFormat {
  /** The categories that are read. */
  static final String TABLES =
      "chem_comp_assembly|entity(_assembly|_comp_index|_deleted_atom|_bond)?|bond|(gen_dist|torsion_angle|rdc)_constraint|rdc";

  /** NEF's name for one of a prochiral pair whose order is unknown. */
  private static final Pattern OPEN = Pattern.compile("[HCN][A-Z\\d']{1,2}[xy][%*']?");

  private final List<StarLoop> loops;
  private final SequenceRows sequence;
  private final Map<Key, Name> names = new HashMap<>();

  /** A residue as the file's tables refer to it. */
  private record Key(String assembly, String index) {}

  /** A residue as people refer to it. */
  private record Name(String chain, String code) {}

  private NmrStarFormat(List<StarLoop> loops, Contents contents) {
    sequence = new SequenceRows(contents);
    this.loops = loops;
  }

  static void read(List<StarLoop> loops, Contents contents) {
    contents.recognize("NMR-STAR");
    NmrStarFormat format = new NmrStarFormat(loops, contents);
    format.readAssembly();
    if (format.names.isEmpty()) {
      format.readEntities();
    }
    format.readChemistry();
    format.sequence.declare();
    StarRestraints.read(loops, "gen_dist_constraint", 2, format::site, contents);
    StarRestraints.read(loops, "torsion_angle_constraint", 4, format::site, contents);
    StarRestraints.readCouplings(loops, "rdc(_constraint)?", format::site, contents);
    new StarSpectra(loops, format::site, contents).read();
  }

  /** A file that was converted from NEF lists all residues in one table. */
  private void readAssembly() {
    for (StarLoop.Row row : StarLoop.rows(loops, "chem_comp_assembly")) {
      Key key = new Key(row.required("entity_assembly_id"), row.required("comp_index_id"));
      String chain = row.text("auth_asym_id");
      String code = row.text("auth_seq_id", "comp_index_id");
      Name name = new Name(chain.isEmpty() ? letter(key.assembly()) : chain, code);
      names.put(key, name);
      String linking = row.text("sequence_linking");
      sequence.add(name.chain(), code, row.required("comp_id"), linking, row.place());
      // The depositor's own names of forms stand in this column too.
      String variants = row.text("auth_variant_id").replaceAll("(^|,)\\s*[^+\\s-][^,]*", "");
      sequence.vary(name.chain(), name.code(), variants, row.text("cis_residue"));
    }
  }

  private void readEntities() {
    Map<String, List<StarLoop.Row>> entities = new HashMap<>();
    for (StarLoop.Row row : StarLoop.rows(loops, "entity_comp_index")) {
      String entity = row.text("entity_id").isEmpty() ? row.item("id") : row.text("entity_id");
      entities.computeIfAbsent(entity, absent -> new ArrayList<>()).add(row);
    }
    Map<String, Set<Long>> offsets = offsets();
    Set<String> chains = new HashSet<>();
    for (StarLoop.Row copy : StarLoop.rows(loops, "entity_assembly")) {
      String assembly = copy.required("id");
      String chain =
          Stream.of(copy.text("pdb_chain_id"), copy.text("asym_id"), letter(assembly), assembly)
              .filter(name -> !name.isEmpty() && !chains.contains(name))
              .findFirst()
              .orElse(assembly);
      chains.add(chain);
      List<StarLoop.Row> residues = entities.getOrDefault(copy.text("entity_id"), List.of());
      if (residues.isEmpty()) {
        readLigand(copy, chain);
      }
      Set<Long> offset = offsets.getOrDefault(assembly, Set.of());
      boolean authors =
          residues.stream()
                  .map(row -> row.text("auth_seq_id"))
                  .filter(code -> code.matches("-?\\d+[A-Za-z]?"))
                  .distinct()
                  .count()
              == residues.size();
      for (StarLoop.Row row : residues) {
        String code =
            offset.size() == 1
                ? Long.toString((long) row.number("id") + offset.iterator().next())
                : row.required(authors ? "auth_seq_id" : "id");
        names.put(new Key(assembly, row.required("id")), new Name(chain, code));
        sequence.add(chain, code, row.required("comp_id"), "", row.place());
      }
    }
  }

  /** An ion or a ligand may be an entity without a table of residues. */
  private void readLigand(StarLoop.Row copy, String chain) {
    for (StarLoop.Row entity : StarLoop.rows(loops, "entity")) {
      String name = entity.text("nonpolymer_comp_id");
      if (entity.text("id").equals(copy.text("entity_id"))
          && !name.isEmpty()
          && !name.equals("HOH")) {
        names.put(new Key(copy.text("id"), "1"), new Name(chain, "1"));
        sequence.add(chain, "1", name, "single", entity.place());
      }
    }
  }

  /** Returns for each chain by how much the coordinates' numbers exceed the places in it. */
  private Map<String, Set<Long>> offsets() {
    Map<String, Set<Long>> offsets = new HashMap<>();
    for (StarLoop.Row row : StarLoop.rows(loops, "gen_dist_constraint")) {
      for (int end = 1; end <= 2; end++) {
        double offset =
            Passage.number(row.text("pdb_residue_no_" + end))
                - Passage.number(row.text("comp_index_id_" + end));
        if (!Double.isNaN(offset)) {
          offsets
              .computeIfAbsent(row.text("entity_assembly_id_" + end), absent -> new HashSet<>())
              .add((long) offset);
        }
      }
    }
    return offsets;
  }

  private void readChemistry() {
    for (StarLoop.Row row : StarLoop.rows(loops, "bond")) {
      if (!row.text("type").equals("hydrogen") && !names.isEmpty()) {
        sequence.link(site(row, 1), site(row, 2), row.place());
      }
    }
    for (StarLoop.Row row : StarLoop.rows(loops, "entity_bond")) {
      for (StarLoop.Row copy : StarLoop.rows(loops, "entity_assembly")) {
        if (copy.text("entity_id").equals(row.text("entity_id"))
            && !row.text("type").equals("hydrogen")) {
          sequence.link(
              site(row, copy.text("id"), "_1"), site(row, copy.text("id"), "_2"), row.place());
        }
      }
    }
    for (StarLoop.Row row : StarLoop.rows(loops, "entity_deleted_atom")) {
      Name name =
          names.getOrDefault(
              new Key(row.text("entity_assembly_id"), row.text("comp_index_id")), new Name("", ""));
      sequence.vary(name.chain(), name.code(), "-" + row.text("atom_id"), "");
    }
  }

  private static String letter(String assembly) {
    double number = Passage.number(assembly);
    return number >= 1 && number <= 26 ? Character.toString('A' + (int) number - 1) : assembly;
  }

  private Named site(StarLoop.Row row, int end) {
    return site(row, "_" + end);
  }

  private Named site(StarLoop.Row row, String suffix) {
    // The shifts of an entry with one chain often leave its id out.
    String assembly = row.text("entity_assembly_id" + suffix);
    return site(
        row, assembly.isEmpty() && !names.containsKey(new Key("2", "1")) ? "1" : assembly, suffix);
  }

  /**
   * The depositor's own spelling serves where the archive gives no atom, and the depositor's
   * numbers only without a sequence. The archive writes NEF's HBx as HB2, so that only the
   * depositor's spelling shows that the pair is open.
   */
  private Named site(StarLoop.Row row, String assembly, String suffix) {
    String index = row.text("comp_index_id" + suffix, "seq_id" + suffix);
    Name name =
        names.isEmpty()
            ? new Name(
                row.text("auth_asym_id" + suffix),
                row.text("auth_seq_id" + suffix, "comp_index_id" + suffix))
            : names.getOrDefault(new Key(assembly, index), new Name("entity " + assembly, index));
    String atom =
        Stream.of(row.text("auth_atom_id" + suffix), row.text("auth_atom_name" + suffix))
            .filter(OPEN.asMatchPredicate())
            .findFirst()
            .orElse(row.text("atom_id" + suffix));
    return new Named(
        name.chain(),
        name.code(),
        row.text("comp_id" + suffix, "auth_comp_id" + suffix),
        atom.isEmpty() ? row.text("auth_atom_id" + suffix) : atom,
        atom.isEmpty() ? Dialect.XPLOR : Dialect.NEF);
  }
}
