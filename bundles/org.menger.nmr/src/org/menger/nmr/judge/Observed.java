package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.menger.core.internal.geometry.Points;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.ModernNames;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;
import org.menger.pdb.chemistry.CovalentBonds;
import org.menger.pdb.formats.EnsembleFile;
import org.menger.text.TextFormat;

/**
 * An ensemble from a file, under today's names.
 *
 * @param topology its atoms, and the bonds that its first model shows
 * @param positions each model's coordinates
 * @param notes how it was read
 */
record Observed(Topology topology, List<double[]> positions, List<String> notes) {
  static Observed read(Source source) {
    EnsembleFile file = EnsembleFile.read(source);
    ModernNames names = ModernNames.of(file.models().atoms());
    Set<String> seen = new HashSet<>();
    for (Atom atom : names.atoms()) {
      if (!seen.add(atom.label())) {
        throw source.error(
            "It has the atom %s twice in one model. Give each chain a name of its own."
                .formatted(Source.quote(atom.label())));
      }
    }
    if (seen.isEmpty()) {
      throw source.error("It has nothing but water and pseudo-atoms.");
    }
    List<double[]> positions =
        file.models().positions().stream()
            .map(model -> Points.select(model, 3, names.origins()))
            .toList();
    Topology topology =
        Topology.of(names.atoms(), CovalentBonds.of(names.atoms(), positions.get(0)));
    List<String> notes =
        new ArrayList<>(file.notes().stream().map(note -> source.name() + ": " + note).toList());
    if (names.renamed() > 0) {
      String count = TextFormat.count(names.renamed(), "atom");
      notes.add(source.name() + ": Translated the old names of " + count + ".");
    }
    return new Observed(topology, positions, notes);
  }
}
