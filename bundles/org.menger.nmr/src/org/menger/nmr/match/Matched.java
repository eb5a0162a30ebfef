package org.menger.nmr.match;

import java.util.List;
import org.menger.nmr.Restraints;
import org.menger.nmr.Unused;
import org.menger.nmr.model.Experiment;
import org.menger.pdb.Atom;

/**
 * Restraints on a molecule, with the account of how they were read.
 *
 * @param experiment the molecule and the usable restraints
 * @param distanceCount how many distance restraints were read, an ambiguous one counting once and a
 *     repeat each time
 * @param dihedralCount the same for angles
 * @param unused what is not used
 * @param notes sentences on how the files were read
 */
public record Matched(
    Experiment experiment,
    int distanceCount,
    int dihedralCount,
    List<Unused> unused,
    List<String> notes)
    implements Restraints {
  /** Copies the lists. */
  public Matched {
    unused = List.copyOf(unused);
    notes = List.copyOf(notes);
  }

  @Override
  public List<String> atoms() {
    return experiment.topology().atoms().stream().map(Atom::label).toList();
  }
}
