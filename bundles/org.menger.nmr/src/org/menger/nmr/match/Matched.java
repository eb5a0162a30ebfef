package org.menger.nmr.match;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.menger.core.Message;
import org.menger.nmr.Restraints;
import org.menger.nmr.Unused;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.pdb.Atom;

/**
 * Restraints on a molecule, with the account of how they were read.
 *
 * @param experiment the molecule and the usable restraints
 * @param distanceCount how many distance restraints were read, an ambiguous one counting once and a
 *     repeat each time
 * @param dihedralCount the same for angles
 * @param couplingCount the same for dipolar couplings
 * @param unused what is not used
 * @param messages sentences on how the files were read
 * @param declared the places of restraints that stand for declared bonds, and are in no list of
 *     restraints
 * @param spectra the peaks that are to be assigned, if any
 * @param evidence what contacts, maps and distograms say, if there are any; the likely contacts are
 *     then among the experiment's restraints
 */
public record Matched(
    Experiment experiment,
    int distanceCount,
    int dihedralCount,
    int couplingCount,
    List<Unused> unused,
    List<Message> messages,
    Set<Place> declared,
    Optional<Spectra> spectra,
    Optional<ResidueEvidence> evidence)
    implements Restraints {
  @Override
  public List<String> atoms() {
    return experiment.topology().atoms().stream().map(Atom::label).toList();
  }

  @Override
  public List<String> notes() {
    return messages.stream().map(Message::toString).toList();
  }
}
