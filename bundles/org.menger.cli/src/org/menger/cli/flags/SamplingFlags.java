package org.menger.cli.flags;

import java.nio.file.Path;
import java.util.Optional;
import org.menger.core.InvalidInputException;
import org.menger.io.ReadOptions;
import org.menger.pdb.Selection;
import org.menger.study.options.OptionTables;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PointFile;

/** The known points of a command, and the flags that make distances from them. */
public final class SamplingFlags {

  private final Given<Path> file;
  private final OptionFlags<Origin.Generated> generation;
  private final OptionFlags<Origin.Sampled> sampling;
  private final OptionFlags<Selection> selection;

  /** Declares the flags. */
  public SamplingFlags(Syntax syntax) {
    file =
        syntax.argument(
            "STRUCTURE",
            Path.class,
            Syntax.Count.ONE_OR_NONE,
            "A PDB, mmCIF or XYZ file, or a table of positions.");
    generation = new OptionFlags<>(syntax, OptionTables.GENERATION);
    sampling = new OptionFlags<>(syntax, OptionTables.SAMPLING);
    selection = new OptionFlags<>(syntax, OptionTables.SELECTION);
  }

  /** Returns the file of known points, if one was given. */
  public Optional<Path> file() {
    return file.value();
  }

  /** Returns the points and the rule by which they are measured. */
  public Origin.Sampled origin(long seed) {
    if (file.value().isPresent() == generation.has(OptionTables.GENERATE)) {
      throw new InvalidInputException("Give either a file of known points or --generate.");
    }
    Selection atoms = selection.applyTo(Selection.DEFAULT);
    Origin.Sampled usual =
        file.value().isEmpty()
            ? generation.applyTo(
                Origin.Generated.usual(Generator.HELIX, Generator.USUAL_COUNT, seed))
            : Origin.Known.usual(
                PointFile.of(file.value().orElseThrow(), ReadOptions.defaults()), atoms, seed);
    return sampling.applyTo(
        sampling.has(OptionTables.FRACTION)
            ? OptionTables.SAMPLING.without(usual, OptionTables.RADIUS)
            : usual);
  }
}
