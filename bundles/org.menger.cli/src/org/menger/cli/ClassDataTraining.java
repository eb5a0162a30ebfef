package org.menger.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.menger.cli.terminal.Terminal;

/**
 * Runs the usual commands once on made-up data. The launcher records the classes that this loads in
 * a class-data archive, which halves the time that each later start takes.
 */
public final class ClassDataTraining {
  private static final String PEPTIDE =
      """
      data_peptide
      save_all
      loop_ _nef_sequence.sequence_code _nef_sequence.residue_name
      1 ALA
      2 PRO
      3 PHE
      4 VAL
      stop_
      loop_ _nef_distance_restraint.restraint_id _nef_distance_restraint.upper_limit
      _nef_distance_restraint.sequence_code_1 _nef_distance_restraint.atom_name_1
      _nef_distance_restraint.sequence_code_2 _nef_distance_restraint.atom_name_2
      1 5 1 HB% 4 HGx%
      stop_ save_
      """;

  private ClassDataTraining() {}

  /** Rehearses in the empty folder that the only argument names. */
  public static void main(String[] arguments) throws IOException {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    System.exit(
        run(
            Path.of(arguments[0]),
            new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false)));
  }

  /** Returns the worst exit status. */
  static int run(Path folder, Terminal terminal) throws IOException {
    Files.writeString(folder.resolve("peptide.nef"), PEPTIDE);
    return Stream.of(
            "sample --generate helix --points 280 --radius 2.5 -o @pairs.csv --truth-output"
                + " @truth.csv",
            "solve @pairs.csv --dim 3 -o @out.csv --report @report.json --truth @truth.csv --edm @matrix.csv",
            "solve @matrix.csv --dim 2 --report @report.json",
            "solve @pairs.csv --dim 3 --robust --uncertainty -o @out.pdb",
            "reconstruct --generate snla --points 300 --radius 0.2",
            "reconstruct @out.pdb --hetero --radius 2.5 -o @out.cif",
            "reconstruct --generate snla --points 30 --fraction 1",
            "fold @peptide.nef --keep 3 -o @peptide.pdb --report @report.json",
            "validate @peptide.pdb @peptide.nef")
        .map(
            line ->
                Stream.of(line.split(" "))
                    .map(
                        word ->
                            word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                    .toArray(String[]::new))
        .mapToInt(words -> Main.run(terminal, words))
        .max()
        .orElseThrow();
  }
}
