package org.menger.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.menger.cli.terminal.Terminal;

/**
 * Runs the usual commands once on made-up data. The launcher records the classes that this loads in
 * a class-data archive, which halves the time that each later start takes.
 */
public final class ClassDataTraining {
  private ClassDataTraining() {}

  /** Rehearses in the empty folder that the only argument names. */
  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    System.exit(
        run(
            Path.of(arguments[0]),
            new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false)));
  }

  /** Returns the worst exit status. */
  static int run(Path folder, Terminal terminal) {
    return Stream.of(
            "sample --generate helix --points 280 --radius 2.5 -o @pairs.csv --truth-output"
                + " @truth.csv",
            "solve @pairs.csv --dim 3 -o @out.csv --report @report.json --truth @truth.csv",
            "solve @pairs.csv --dim 3 --robust --uncertainty -o @out.pdb",
            "reconstruct @out.pdb --hetero --radius 2.5 -o @out.cif",
            "reconstruct --generate snla --points 30 --fraction 1")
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
