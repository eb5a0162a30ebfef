package org.menger.study.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.menger.api.Comparison;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Selection;
import org.menger.pdb.formats.StructureFile;
import org.menger.text.TextFormat;

/**
 * Everything that decides an answer.
 *
 * @param origin where the distances come from
 * @param anchors the user's anchors, in place of any that the origin has
 * @param truth the user's true positions, in place of any that the origin has
 * @param excluded the pairs that are switched off
 * @param options how to solve
 */
public record Setup(
    Origin origin,
    Optional<Coordinates> anchors,
    Optional<Coordinates> truth,
    Set<PairName> excluded,
    Options options) {
  /** Up to this size of file, error bars take no time that a user would notice. */
  private static final int SMALL_FILE_BYTES = 200_000;

  /** Copies the set. */
  public Setup {
    excluded = Set.copyOf(excluded);
  }

  /** Returns a set-up without edits. */
  public static Setup of(Origin origin, Options options) {
    return new Setup(origin, Optional.empty(), Optional.empty(), Set.of(), options);
  }

  /**
   * Returns a project's first set-up for a file. Its bytes are kept, since the project will hold
   * them.
   */
  public static Setup opening(Path file) {
    byte[] bytes = Source.of(file).bytes();
    Source source = Source.of(file.toString(), bytes);
    if (StructureFile.recognizes(source, true)) {
      return of(
          Origin.Known.usual(
              new PointFile(source, true, ReadOptions.defaults()), Selection.DEFAULT, 0),
          Options.defaults());
    }
    // A map is poorer without error bars.
    return of(
        new Origin.Measured(source, ReadOptions.defaults()),
        Options.defaults().withUncertainty(bytes.length < SMALL_FILE_BYTES));
  }

  /** Returns this with another origin. */
  public Setup with(Origin other) {
    return new Setup(other, anchors, truth, excluded, options);
  }

  /** Returns this with other options. */
  public Setup with(Options other) {
    return new Setup(origin, anchors, truth, excluded, other);
  }

  /** Returns this with another seed, for the solver and for any sampling alike. */
  public Setup withSeed(long seed) {
    Setup seeded = with(options.withSeed(seed));
    if (origin instanceof Origin.Sampled sampled) {
      Sampling old = sampled.sampling();
      return seeded.with(
          sampled.with(new Sampling(old.radius(), old.fraction(), old.noiseFactor(), seed)));
    }
    return seeded;
  }

  /** Returns this with other anchors. */
  public Setup withAnchors(Optional<Coordinates> other) {
    return new Setup(origin, other, truth, excluded, options);
  }

  /** Returns this with other true positions. */
  public Setup withTruth(Optional<Coordinates> other) {
    return new Setup(origin, anchors, other, excluded, options);
  }

  /** Returns this with other pairs switched off. */
  public Setup withExcluded(Set<PairName> other) {
    return new Setup(origin, anchors, truth, other, options);
  }

  /** Loads the origin and applies the edits. */
  public Dataset load() {
    return applyTo(origin.load());
  }

  /** Applies the edits to what the origin gave. */
  public Dataset applyTo(Dataset loaded) {
    Problem whole = anchors.map(loaded.problem()::withAnchors).orElse(loaded.problem());
    Problem kept =
        excluded.isEmpty()
            ? whole
            : whole.keepingPairs(pair -> !excluded.contains(PairName.of(whole, pair)));
    // A truth that matches nothing is refused now, not after the solve.
    truth.ifPresent(given -> Comparison.requireSharedLabels(whole.labels(), given));
    int removed = whole.pairCount() - kept.pairCount();
    return new Dataset(
            kept,
            loaded.atoms(),
            truth.or(loaded::truth),
            loaded.sampled() && truth.isEmpty(),
            loaded.notes())
        .noting(
            removed == 0
                ? List.of()
                : List.of("Left out " + TextFormat.count(removed, "pair") + " on request."));
  }
}
