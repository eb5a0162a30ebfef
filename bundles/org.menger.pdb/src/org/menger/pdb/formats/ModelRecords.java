package org.menger.pdb.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/**
 * Gathers the atom records of one model, in one alternate location: for each residue, the first
 * that the file mentions.
 */
final class ModelRecords {
  private final Source source;
  private final int wanted;
  private final List<AtomRecord> records = new ArrayList<>();
  private final Map<Residue, AtomRecord> firstAlternate = new HashMap<>();
  private final Set<Atom> alternates = new HashSet<>();
  private int models;
  private boolean open;
  private int leftOut;

  ModelRecords(Source source, int wanted) {
    this.source = source;
    this.wanted = wanted;
  }

  /** Ends the current model, if it has atoms. */
  void endModel() {
    open = false;
  }

  /** Counts an atom line, and returns whether it is in the wanted model. */
  boolean nextAtomIsWanted() {
    models += open ? 0 : 1;
    open = true;
    return models == wanted;
  }

  void add(AtomRecord record) {
    Limits.requireRoom(source, record.line(), 10L * records.size(), 0);
    if (record.location().isEmpty()) {
      records.add(record);
      return;
    }
    Residue residue = record.atom().residue();
    AtomRecord first =
        firstAlternate.computeIfAbsent(
            new Residue(residue.chain(), "", residue.number(), residue.insertion()),
            place -> record);
    // An atom that the first location lacks is taken from the next, unless that is another residue.
    if (first.atom().residue().equals(residue) && alternates.add(record.atom())) {
      records.add(record);
    } else {
      leftOut++;
    }
  }

  Molecule molecule() {
    if (models == 0) {
      throw source.error(
          "The file has no ATOM or HETATM records, so it is not a PDB or mmCIF structure.");
    }
    if (wanted > models) {
      throw source.error(
          "There is no model "
              + wanted
              + "; the file has "
              + TextFormat.count(models, "model")
              + ".");
    }
    return Molecule.of(
        records.stream().map(AtomRecord::atom).toList(),
        records.stream().flatMapToDouble(record -> Arrays.stream(record.position())).toArray());
  }

  int modelCount() {
    return models;
  }

  int leftOut() {
    return leftOut;
  }
}
