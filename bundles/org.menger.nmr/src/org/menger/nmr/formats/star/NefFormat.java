package org.menger.nmr.formats.star;

import java.util.List;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Dialect;
import org.menger.nmr.written.Statement;

/** The NMR Exchange Format, version 1.1. */
final class NefFormat {
  /** The categories that are read. */
  static final String TABLES = "nef_(sequence|covalent_links|(distance|dihedral|rdc)_restraint)";

  private NefFormat() {}

  static void read(List<StarLoop> loops, Contents contents) {
    contents.recognize("NEF");
    SequenceRows sequence = new SequenceRows(contents);
    for (StarLoop.Row row : StarLoop.rows(loops, "nef_sequence")) {
      String chain = chain(row.text("chain_code"));
      String code = row.required("sequence_code");
      sequence.add(chain, code, row.required("residue_name"), row.text("linking"), row.place());
      sequence.vary(chain, code, row.text("residue_variant"), row.text("cis_peptide"));
    }
    for (StarLoop.Row row : StarLoop.rows(loops, "nef_covalent_links")) {
      sequence.link(site(row, 1), site(row, 2), row.place());
    }
    sequence.declare();
    StarRestraints.read(loops, "nef_distance_restraint", 2, NefFormat::site, contents);
    StarRestraints.read(loops, "nef_dihedral_restraint", 4, NefFormat::site, contents);
    StarRestraints.readCouplings(loops, "nef_rdc_restraint", NefFormat::site, contents);
    new StarSpectra(loops, NefFormat::site, contents).read();
    if (contents.statements().stream()
        .flatMap(Statement::mentions)
        .anyMatch(site -> site.atom().startsWith("Q") || site.atom().matches("M[A-Z]\\d?"))) {
      contents.note(
          "Pseudo-atoms such as QB are read as their protons, by the r⁻⁶ sum. NEF means their centre, so those limits are taken more loosely than written.");
    }
  }

  private static String chain(String code) {
    return code.isEmpty() ? "A" : code;
  }

  private static Named site(StarLoop.Row row, int end) {
    return site(row, "_" + end);
  }

  private static Named site(StarLoop.Row row, String suffix) {
    return new Named(
        chain(row.text("chain_code" + suffix)),
        row.text("sequence_code" + suffix),
        row.text("residue_name" + suffix),
        row.text("atom_name" + suffix),
        Dialect.NEF);
  }
}
