package org.menger.study.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.menger.api.Comparison;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Panel;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Polymer;
import org.menger.study.molecule.Portrait;
import org.menger.study.source.Dataset;

/** The portrait of a molecule that is known by its distances. */
final class SolvePortrait {
  private SolvePortrait() {}

  /** Returns what makes it, if the points are atoms in space. */
  static Optional<Supplier<Portrait>> of(
      Dataset dataset, Coordinates points, Optional<Comparison> comparison) {
    return dataset.isMolecule() && points.dimension() == 3
        ? Optional.of(() -> of(Conformations.of(dataset, points), dataset.problem(), comparison))
        : Optional.empty();
  }

  private static Portrait of(
      Conformations molecule, Problem problem, Optional<Comparison> comparison) {
    Polymer polymer = molecule.polymer();
    List<Portrait.Contact> contacts = new ArrayList<>();
    double[] counts = new double[polymer.size()];
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      int one = polymer.residueOf(problem.first(pair));
      int other = polymer.residueOf(problem.second(pair));
      contacts.add(new Portrait.Contact(one, other, 0));
      IntStream.of(one, other)
          .distinct()
          .filter(residue -> residue >= 0)
          .forEach(residue -> counts[residue]++);
    }
    List<Panel> panels = new ArrayList<>();
    panels.add(Panel.of("Pairs", "", new Panel.Series("measured pairs", Palette.GREEN, counts)));
    if (comparison.isPresent()) {
      double[] errors = comparison.get().errors();
      double[] central = new double[polymer.size()];
      Arrays.setAll(central, residue -> errors[polymer.centre(residue)]);
      Arrays.setAll(central, residue -> Double.isNaN(central[residue]) ? 0 : central[residue]);
      Panel.Series series = new Panel.Series("error of the central atom", Palette.BLUE, central);
      panels.add(Panel.of("Error", " Å", series));
    }
    return new Portrait(molecule, panels, List.of(), "Measured pairs", contacts, Optional.empty());
  }
}
