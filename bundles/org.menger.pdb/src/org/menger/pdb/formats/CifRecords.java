package org.menger.pdb.formats;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/** Makes atom records of the rows of an mmCIF file's atom_site table. */
final class CifRecords {
  private CifRecords() {}

  static void read(CifCategory table, Source source, ModelRecords into) {
    IntFunction<String> model = table.column("pdbx_pdb_model_num");
    IntFunction<String> chain = table.column("auth_asym_id", "label_asym_id");
    IntFunction<String> residueName = named(table, "comp_id");
    IntFunction<String> number = named(table, "seq_id");
    IntFunction<String> insertion = table.column("pdbx_pdb_ins_code");
    IntFunction<String> name = named(table, "atom_id");
    IntFunction<String> element = table.column("type_symbol");
    IntFunction<String> group = table.column("group_pdb");
    IntFunction<String> location = table.column("label_alt_id");
    IntFunction<String> x = table.column("cartn_x");
    IntFunction<String> y = table.column("cartn_y");
    IntFunction<String> z = table.column("cartn_z");
    for (int row = 0; row < table.rowCount(); row++) {
      if (row > 0 && !model.apply(row).equals(model.apply(row - 1))) {
        into.endModel();
      }
      if (into.nextAtomIsWanted()) {
        long line = table.line(row);
        Residue residue =
            new Residue(
                chain.apply(row),
                residueName.apply(row),
                AtomRecord.residueNumber(source, line, number.apply(row)),
                insertion.apply(row));
        Atom atom =
            new Atom(
                residue,
                name.apply(row),
                element.apply(row).toUpperCase(Locale.ROOT),
                group.apply(row).equals("HETATM"));
        into.add(
            AtomRecord.checked(
                source,
                line,
                atom,
                location.apply(row),
                List.of(x.apply(row), y.apply(row), z.apply(row))));
      }
    }
  }

  /** The author's naming, which PDB files use, comes before the archive's. */
  private static IntFunction<String> named(CifCategory table, String item) {
    IntFunction<String> author = table.column("auth_" + item);
    IntFunction<String> archive = table.column("label_" + item);
    return row -> author.apply(row).isEmpty() ? archive.apply(row) : author.apply(row);
  }
}
