package org.menger.ui.widgets;

import java.util.List;
import java.util.stream.Stream;

/**
 * The files that a dialog lists at first. Formats are told by their content, so all files can be
 * listed too.
 */
public enum FileKind {
  PROJECT("menger"),
  TABLE("csv tsv txt tab dat log xlsx"),
  MATRIX("dist phy nex nxs meg mtx mat npy npz tsp"),
  STRUCTURE("pdb ent cif mmcif gro xyz"),
  RESTRAINTS(
      "nef str star mr tbl upl lol aco rdc tab peaks prot list rst cst seq fasta fa rr ss ss2 npz npy"),
  PLAN("png jpg jpeg");

  private final List<String> extensions;

  FileKind(String extensions) {
    this.extensions = List.of(extensions.split(" "));
  }

  /** Returns the endings of such files' names, packed or not. */
  Stream<String> endings() {
    boolean packable = this != PROJECT && this != PLAN;
    return extensions.stream()
        .flatMap(own -> packable ? Stream.of(own, own + ".gz") : Stream.of(own));
  }
}
