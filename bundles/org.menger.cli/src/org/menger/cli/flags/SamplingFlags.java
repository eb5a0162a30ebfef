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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The known points of a command, and the flags that make distances from them. */
public final class SamplingFlags {

  @Parameters(
      arity = "0..1",
      paramLabel = "STRUCTURE",
      description = "A PDB, mmCIF or XYZ file, or a table of positions.")
  private Optional<Path> file = Optional.empty();

  @Mixin
  private OptionFlags<Origin.Generated> generation = new OptionFlags<>(OptionTables.GENERATION);

  @Mixin private OptionFlags<Origin.Sampled> sampling = new OptionFlags<>(OptionTables.SAMPLING);

  @Mixin private OptionFlags<Selection> selection = new OptionFlags<>(OptionTables.SELECTION);

  /** Returns the file of known points, if one was given. */
  public Optional<Path> file() {
    return file;
  }

  /** Returns the points and the rule by which they are measured. */
  public Origin origin(long seed) {
    if (file.isPresent() == generation.has(OptionTables.GENERATE)) {
      throw new InvalidInputException("Give either a file of known points or --generate.");
    }
    Selection atoms = selection.applyTo(Selection.DEFAULT);
    Origin.Sampled usual =
        file.isEmpty()
            ? generation.applyTo(
                Origin.Generated.usual(Generator.HELIX, Generator.USUAL_COUNT, seed))
            : Origin.Known.usual(PointFile.of(file.get(), ReadOptions.defaults()), atoms, seed);
    return sampling.applyTo(
        sampling.has(OptionTables.FRACTION)
            ? OptionTables.SAMPLING.without(usual, OptionTables.RADIUS)
            : usual);
  }
}
