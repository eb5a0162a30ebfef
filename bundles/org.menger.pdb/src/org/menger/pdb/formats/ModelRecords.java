package org.menger.pdb.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/**
 * Gathers the atom records of one model, in one alternate location: for each residue, the first
 * that the file mentions.
 */
final class ModelRecords {
  private final Source source;
  private final List<Atom> atoms = new ArrayList<>();
  private final DoubleStream.Builder positions = DoubleStream.builder();
  private final Map<Residue, AtomRecord> firstAlternate = new HashMap<>();
  private final Set<Atom> alternates = new HashSet<>();
  private int leftOut;

  ModelRecords(Source source) {
    this.source = source;
  }

  void add(AtomRecord record) {
    requireRoom(source, record.line(), atoms.size());
    if (record.location().isEmpty() || isFirstLocation(record)) {
      atoms.add(record.atom());
      for (double coordinate : record.position()) {
        positions.add(coordinate);
      }
    } else {
      leftOut++;
    }
  }

  /** Refuses a model whose atoms, with their near pairs, the heap could not hold. */
  static void requireRoom(Source source, long line, int atomCount) {
    Limits.requireRoom(source, line, 10L * atomCount, 0);
  }

  private boolean isFirstLocation(AtomRecord record) {
    Residue residue = record.atom().residue();
    AtomRecord first =
        firstAlternate.computeIfAbsent(
            new Residue(residue.chain(), "", residue.number(), residue.insertion()),
            place -> record);
    // An atom that the first location lacks is taken from the next, unless that is another residue.
    return first.atom().residue().equals(residue) && alternates.add(record.atom());
  }

  List<Atom> atoms() {
    return atoms;
  }

  /** Returns the atoms' coordinates. It may be called once. */
  double[] takePositions() {
    return positions.build().toArray();
  }

  int leftOut() {
    return leftOut;
  }
}
