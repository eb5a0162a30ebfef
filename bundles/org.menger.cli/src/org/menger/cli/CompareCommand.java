package org.menger.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.menger.api.Comparison;
import org.menger.cli.flags.Given;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.flags.Syntax;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.io.ReadOptions;
import org.menger.io.site.EarthMap;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.pdb.Selection;
import org.menger.study.fold.ProteinPair;
import org.menger.study.options.OptionTables;
import org.menger.study.solve.SolveSummary;
import org.menger.study.source.PointFile;
import org.menger.text.TextFormat;

/** The RMSD of two sets of positions. */
final class CompareCommand extends Task {
  private final Given<Path> first =
      syntax.argument("A", Path.class, Syntax.Count.ONE, "A structure or a table of positions.");
  private final Given<Path> second =
      syntax.argument(
          "B",
          Path.class,
          Syntax.Count.ONE,
          "Another. Points are matched by label, and proteins by sequence.");
  private final Given<Comparison.Superposition> superposition =
      syntax.flag(
          "--superpose",
          "HOW",
          Comparison.Superposition.class,
          "reflection (default), rotation or none.");
  private final Given<Boolean> inOrder =
      syntax.toggle("--in-order", "Match points by their order, not by label.");
  private final OptionFlags<Selection> selection =
      new OptionFlags<>(syntax, OptionTables.SELECTION);

  @Override
  public void run(Terminal terminal) {
    Selection atoms = selection.applyTo(Selection.DEFAULT);
    PointFile one = PointFile.of(first.required(), ReadOptions.defaults());
    PointFile other = PointFile.of(second.required(), ReadOptions.defaults());
    Positions ours = one.positions(atoms).positions();
    Positions theirs = other.positions(atoms).positions();
    Optional<Units> unit =
        one.isMolecule(atoms) || other.isMolecule(atoms)
            ? Optional.of(Units.ANGSTROM)
            : ours.unit().or(theirs::unit);
    int dimension = Math.min(ours.known().dimension(), theirs.known().dimension());
    boolean geographic = ours.geographic() && theirs.geographic();
    Optional<EarthMap> map =
        geographic ? Optional.of(EarthMap.about(ours, dimension)) : Optional.empty();
    Coordinates left = ours.whole(unit, map);
    Coordinates right = theirs.whole(unit, map);
    if (inOrder.required() && left.size() != right.size()) {
      String ourCount = first.required() + " has " + TextFormat.count(left.size(), "point");
      String theirCount = second.required() + " has " + TextFormat.whole(right.size());
      throw new InvalidInputException(
          ourCount + " and " + theirCount + ", so they cannot be matched in order.");
    }
    if (inOrder.required()) {
      right = new Coordinates(left.labels(), right.dimension(), right.toArray());
    }
    Optional<ProteinPair> proteins =
        inOrder.required() ? Optional.empty() : ProteinPair.of(one, other, atoms);
    if (proteins.isPresent()) {
      left = proteins.get().relabelled(left, right);
    }
    Comparison.Superposition how =
        superposition.value().orElse(Comparison.Superposition.REFLECTION);
    Comparison comparison = Comparison.of(left, right, how);
    terminal.say(
        SolveSummary.rmsd(comparison, how, unit.map(own -> " " + own.symbol()).orElse("")));
    proteins.ifPresent(
        pair -> terminal.say("Matched by sequence, and never mirrored: " + pair.scores()));
    int unmatched = left.size() + right.size() - 2 * comparison.matched();
    if (unmatched > 0) {
      terminal.warn(
          "Left out " + TextFormat.count(unmatched, "point") + " that only one of the files has.");
    }
  }
}
