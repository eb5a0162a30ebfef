package org.menger.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.menger.api.Comparison;
import org.menger.cli.flags.OptionFlags;
import org.menger.cli.terminal.Terminal;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.io.ReadOptions;
import org.menger.io.site.EarthMap;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.pdb.Selection;
import org.menger.study.options.OptionTables;
import org.menger.study.report.Summary;
import org.menger.study.source.PointFile;
import org.menger.text.TextFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The RMSD of two sets of positions. */
@Command(
    description = "Gives the RMSD of two structures or tables of positions. No scale is fitted.")
final class CompareCommand implements Task {
  @Parameters(index = "0", paramLabel = "A", description = "A structure or a table of positions.")
  private Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "B", description = "Another. Points are matched by label.")
  private Path second = Path.of("");

  @Option(
      names = "--superpose",
      paramLabel = "HOW",
      description = "reflection (default), rotation or none.")
  private Comparison.Superposition superposition = Comparison.Superposition.REFLECTION;

  @Option(names = "--in-order", description = "Match points by their order, not by label.")
  private boolean inOrder;

  @Mixin private OptionFlags<Selection> selection = new OptionFlags<>(OptionTables.SELECTION);

  @Override
  public void run(Terminal terminal) {
    Selection atoms = selection.applyTo(Selection.DEFAULT);
    PointFile one = PointFile.of(first, ReadOptions.defaults());
    PointFile other = PointFile.of(second, ReadOptions.defaults());
    Positions ours = one.positions(atoms).positions();
    Positions theirs = other.positions(atoms).positions();
    Optional<Units> unit =
        one.isStructure() || other.isStructure()
            ? Optional.of(Units.ANGSTROM)
            : ours.unit().or(theirs::unit);
    Optional<EarthMap> map =
        ours.geographic() && theirs.geographic()
            ? Optional.of(
                EarthMap.about(
                    ours, Math.min(ours.known().dimension(), theirs.known().dimension())))
            : Optional.empty();
    Coordinates left = ours.whole(unit, map);
    Coordinates right = theirs.whole(unit, map);
    if (inOrder && left.size() != right.size()) {
      throw new InvalidInputException(
          first
              + " has "
              + TextFormat.count(left.size(), "point")
              + " and "
              + second
              + " has "
              + TextFormat.whole(right.size())
              + ", so they cannot be matched in order.");
    }
    if (inOrder) {
      right = new Coordinates(left.labels(), right.dimension(), right.toArray());
    }
    Comparison comparison = Comparison.of(left, right, superposition);
    terminal.say(
        List.of(
            Summary.rmsd(
                comparison, superposition, unit.map(own -> " " + own.symbol()).orElse(""))));
    int unmatched = left.size() + right.size() - 2 * comparison.matched();
    if (unmatched > 0) {
      terminal.warn(
          "Left out " + TextFormat.count(unmatched, "point") + " that only one of the files has.");
    }
  }
}
