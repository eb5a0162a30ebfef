package org.menger.cli;

import java.util.ArrayList;
import java.util.List;
import org.menger.pdb.Selection;
import picocli.CommandLine.Option;

/** The flags that choose a structure's atoms. */
final class SelectionFlags {
  @Option(names = "--model", paramLabel = "N", description = "The structure's model. Default: 1.")
  private int model = 1;

  @Option(names = "--chains", paramLabel = "NAME", split = ",", description = "Only these chains.")
  private List<String> chains = new ArrayList<>();

  @Option(names = "--atoms", paramLabel = "WHICH", description = "all (default), backbone or ca.")
  private Selection.Atoms atoms = Selection.Atoms.ALL;

  @Option(names = "--no-hydrogens", description = "Leave hydrogen out.")
  private boolean withoutHydrogens;

  @Option(names = "--hetero", description = "Take HETATM records too, except water.")
  private boolean hetero;

  Selection selection() {
    return new Selection(model, chains, atoms, !withoutHydrogens, hetero);
  }
}
