package org.menger.pdb.formats;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Molecule;
import org.menger.text.TextFormat;

/** All models of a PDB or mmCIF file, with the atoms that each has, in the first one's order. */
public record EnsembleFile(Models models, List<String> notes) {
  /** Reads a source. The content tells the format. */
  public static EnsembleFile read(Source source) {
    FileRecords records = FileRecords.read(source, place -> true);
    List<ModelRecords> all = records.wantedModels();
    List<Atom> atoms = all.get(0).atoms();
    List<String> notes = records.notes(TextFormat.count(all.size(), "model"));
    if (all.stream().allMatch(model -> model.atoms().equals(atoms))) {
      return new EnsembleFile(
          new Models(atoms, all.stream().map(ModelRecords::takePositions).toList()), notes);
    }
    return shared(source, all.stream().map(ModelRecords::takeMolecule).toList(), notes);
  }

  /** Matches models by their atoms' labels, where they differ in their atoms or in their order. */
  private static EnsembleFile shared(Source source, List<Molecule> all, List<String> notes) {
    Set<String> common = new LinkedHashSet<>(all.get(0).positions().labels());
    Set<String> dropped = new LinkedHashSet<>();
    for (int model = 0; model < all.size(); model++) {
      List<String> labels = all.get(model).positions().labels();
      dropped.addAll(labels);
      common.retainAll(new HashSet<>(labels));
      if (2 * common.size() < Math.max(labels.size(), all.get(0).atoms().size())) {
        throw source.error(
            "Model %s has %s, of which %s are in every model before it. The first has %s. The file is cut short, or its models are not of one molecule."
                .formatted(
                    model + 1,
                    TextFormat.count(labels.size(), "atom"),
                    TextFormat.whole(common.size()),
                    TextFormat.whole(all.get(0).atoms().size())));
      }
    }
    dropped.removeAll(common);
    if (!dropped.isEmpty()) {
      String count = TextFormat.count(dropped.size(), "atom");
      notes.add(
          "Left out %s that not every model has: %s."
              .formatted(count, TextFormat.list(List.copyOf(dropped))));
    }
    List<String> labels = List.copyOf(common);
    List<Molecule> kept =
        all.stream().map(model -> model.select(model.positions().indicesOf(labels))).toList();
    List<double[]> positions = kept.stream().map(model -> model.positions().toArray()).toList();
    return new EnsembleFile(new Models(kept.get(0).atoms(), positions), notes);
  }
}
