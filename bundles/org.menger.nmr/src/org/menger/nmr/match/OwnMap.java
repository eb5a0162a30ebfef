package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.io.internal.file.Source;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.chemistry.ModernNames;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.ResidueData;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;
import org.menger.pdb.formats.StructureFile;
import org.menger.text.TextFormat;

/**
 * Makes the contacts of a known structure, of which some are missing and some false. Nothing else
 * of its positions gets out.
 */
final class OwnMap {
  private static final int LEAST_SEPARATION = 3;

  private OwnMap() {}

  /** Returns the advice for files that hold no restraint, if one of them is a structure. */
  static Remedy[] remedies(List<Contents> files) {
    return files.stream().anyMatch(Contents::isStructure)
        ? new Remedy[] {
          Remedy.of(
              "To rebuild the structure from its own contacts, give their cut-off",
              new Setting("ownMap", "8"))
        }
        : new Remedy[0];
  }

  /** Adds to the first of some files that is a structure the contacts that the options ask for. */
  static void add(List<Source> sources, List<Contents> files, RestraintOptions options) {
    if (options.ownMap().isEmpty()) {
      if (options.missing() > 0 || options.falseShare() > 0) {
        throw InvalidInputException.of(
            "Missing and false contacts are made only in a structure's own map.",
            Remedy.of("Give its cut-off", new Setting("ownMap", "8")));
      }
      return;
    }
    int index =
        IntStream.range(0, sources.size())
            .filter(at -> files.get(at).isStructure())
            .findFirst()
            .orElseThrow(
                () ->
                    InvalidInputException.of(
                        "An own map is made from a PDB or mmCIF file, and none is given."));
    Molecule written = StructureFile.read(sources.get(index), 1).molecule();
    ModernNames names = ModernNames.of(written.atoms());
    Molecule molecule =
        Molecule.of(
            names.atoms(), Points.select(written.positions().toArray(), 3, names.origins()));
    Contents file = files.get(index);
    List<String> built =
        file.sequence().orElseThrow().residues().stream().map(Residue::label).toList();
    Map<Residue, Integer> measured = new LinkedHashMap<>();
    for (String name : List.of("CA", options.atom().name())) {
      for (int at = 0; at < molecule.atoms().size(); at++) {
        Atom atom = molecule.atoms().get(at);
        if (atom.name().equals(name)
            && atom.element().equals("C")
            && built.contains(atom.residue().label())
            && (name.equals("CA") || measured.containsKey(atom.residue()))) {
          measured.put(atom.residue(), at);
        }
      }
    }
    double[] points =
        Points.select(
            molecule.positions().toArray(),
            3,
            measured.values().stream().mapToInt(Integer::intValue).toArray());
    int[] numbers =
        measured.keySet().stream()
            .mapToInt(residue -> built.indexOf(residue.label()) + 1)
            .toArray();
    file.add(new ResidueData.PairRows(drawn(numbers, points, options, file), false, file.place(0)));
  }

  /** The numbers count along the file's sequence. */
  private static List<ResidueData.Pair> drawn(
      int[] numbers, double[] points, RestraintOptions options, Contents file) {
    double cutoff = options.ownMap().orElseThrow();
    List<int[]> near = new ArrayList<>();
    List<int[]> far = new ArrayList<>();
    for (int one = 0; one < numbers.length; one++) {
      for (int other = one + LEAST_SEPARATION; other < numbers.length; other++) {
        (Points.distance(points, 3, one, other) < cutoff ? near : far).add(new int[] {one, other});
      }
    }
    Random random = new Random(options.mapSeed());
    Collections.shuffle(near, random);
    Collections.shuffle(far, random);
    int kept = (int) Math.round(near.size() * (1 - options.missing()));
    int added =
        (int)
            Math.min(
                far.size(), Math.round(kept * options.falseShare() / (1 - options.falseShare())));
    file.note(
        "Its own map has %s within %s Å. Of those %s are kept, and %s are added."
            .formatted(
                TextFormat.count(near.size(), "contact"),
                TextFormat.exact(cutoff),
                TextFormat.whole(kept),
                TextFormat.count(added, "false one")));
    // In the order of the chain, so that the true ones cannot be told by their places.
    return Stream.concat(near.stream().limit(kept), far.stream().limit(added))
        .sorted(Comparator.comparingInt((int[] pair) -> pair[0]).thenComparingInt(pair -> pair[1]))
        .map(
            pair ->
                new ResidueData.Pair(
                    List.of("", ""),
                    numbers[pair[0]],
                    numbers[pair[1]],
                    0,
                    cutoff,
                    1 - options.falseShare(),
                    file.place(0)))
        .toList();
  }
}
