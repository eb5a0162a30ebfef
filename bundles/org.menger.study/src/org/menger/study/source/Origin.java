package org.menger.study.source;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.DistanceFile;
import org.menger.pdb.NamedAtoms;
import org.menger.pdb.Selection;

/** Where a problem's distances come from. */
public sealed interface Origin {
  /** Returns a name for titles. */
  String name();

  /** Reads or makes the data. */
  Dataset load();

  /** Distances that are made from known points. */
  sealed interface Sampled extends Origin {
    /** Returns the rule by which they are made. */
    Sampling sampling();

    /** Returns the same points under another rule. */
    Sampled with(Sampling other);
  }

  /**
   * Measured distances in a file.
   *
   * @param source the file
   * @param reading overrides for the reader
   */
  record Measured(Source source, ReadOptions reading) implements Origin {
    @Override
    public String name() {
      return source.name();
    }

    @Override
    public Dataset load() {
      DistanceFile file = DistanceFile.read(source, reading);
      return new Dataset(
          file.content(), NamedAtoms.of(file), Optional.empty(), false, file.notes());
    }
  }

  /**
   * Distances sampled from a structure or a table of positions.
   *
   * @param file the known points
   * @param selection which atoms are taken, if it is a structure
   * @param sampling which distances are measured
   */
  record Known(PointFile file, Selection selection, Sampling sampling) implements Sampled {
    @Override
    public String name() {
      return file.source().name();
    }

    @Override
    public Dataset load() {
      PointFile.Content content = file.read(selection);
      return new Dataset(
              sampling.measure(content.points()),
              content.atoms(),
              Optional.of(content.points()),
              true,
              content.notes())
          .noting(List.of(sampling.describe(content.atoms().isEmpty() ? "" : " Å")));
    }

    @Override
    public Known with(Sampling other) {
      return new Known(file, selection, other);
    }
  }

  /**
   * Distances sampled from one of the paper's generated layouts.
   *
   * @param generator which layout
   * @param count how many points, anchors included
   * @param sampling which distances are measured; its seed also places the points
   */
  record Generated(Generator generator, int count, Sampling sampling) implements Sampled {
    @Override
    public String name() {
      return generator.title();
    }

    @Override
    public Dataset load() {
      Coordinates truth = generator.points(count, sampling.seed());
      Problem problem =
          sampling
              .measure(truth)
              .withAnchors(
                  truth.select(IntStream.range(0, generator.anchorCount(count)).toArray()));
      return new Dataset(
          problem, List.of(), Optional.of(truth), true, List.of(sampling.describe("")));
    }

    @Override
    public Generated with(Sampling other) {
      return new Generated(generator, count, other);
    }
  }
}
