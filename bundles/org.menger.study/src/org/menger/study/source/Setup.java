package org.menger.study.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.menger.api.Comparison;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.site.Devices;
import org.menger.io.site.Positions;
import org.menger.io.site.Site;
import org.menger.io.site.Units;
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
    Optional<Positions> anchors,
    Optional<Positions> truth,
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
    Source stored = Source.of(file);
    byte[] bytes = stored.bytes();
    Source source =
        Source.of(file.toString(), bytes)
            .with(stored.labels().map(labels -> Source.of(labels.name(), labels.bytes())));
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
  public Setup withAnchors(Optional<Positions> other) {
    return new Setup(origin, other, truth, excluded, options);
  }

  /** Returns this with other true positions. */
  public Setup withTruth(Optional<Positions> other) {
    return new Setup(origin, anchors, other, excluded, options);
  }

  /** Returns this with other pairs switched off. */
  public Setup withExcluded(Set<PairName> other) {
    return new Setup(origin, anchors, truth, other, options);
  }

  /** Loads the origin and applies the edits. */
  public Dataset load() {
    return applyTo(loadWhole());
  }

  /** Loads the origin with the anchors, and with all its pairs. */
  public Dataset loadWhole() {
    return screenedOrigin().load(site());
  }

  /** Returns whether {@link #loadWhole} gives the same for another set-up. */
  public boolean loadsLike(Setup other) {
    return screenedOrigin().equals(other.screenedOrigin()) && site().equals(other.site());
  }

  /** A robust solve begins with the repeats, which only the reader sees one by one. */
  private Origin screenedOrigin() {
    return options.robust() && origin instanceof Origin.Measured measured
        ? measured.with(measured.reading().withScreenRepeats(true))
        : origin;
  }

  /** The dimension matters only to geographic anchors, which a file of distances may hold too. */
  private Site site() {
    boolean open = anchors.map(Positions::geographic).orElse(origin instanceof Origin.Measured);
    boolean heights =
        options.height().isPresent() || options.below().isPresent() || options.above().isPresent();
    OptionalInt dimension =
        heights && options.dimension().isEmpty() ? OptionalInt.of(3) : options.dimension();
    return new Site(anchors, open ? dimension : OptionalInt.empty());
  }

  /** Applies the truth and the excluded pairs to what {@link #loadWhole} gave. */
  public Dataset applyTo(Dataset loaded) {
    Problem whole = loaded.problem();
    Devices devices = new Devices(whole);
    Problem kept =
        excluded.isEmpty()
            ? whole
            : whole.keepingPairs(
                pair ->
                    !excluded.contains(PairName.of(whole, pair))
                        && !excluded.contains(PairName.ofDevices(whole, devices, pair)));
    List<String> notes = new ArrayList<>(loaded.notes());
    Optional<Coordinates> known = truth.map(given -> truthOf(given, loaded, devices, notes));
    int removed = whole.pairCount() - kept.pairCount();
    if (removed > 0) {
      notes.add("Left out " + TextFormat.count(removed, "pair") + " on request.");
    }
    return new Dataset(
        kept,
        loaded.atoms(),
        known.or(loaded::truth),
        loaded.sampled() && truth.isEmpty(),
        notes,
        loaded.doubts(),
        loaded.map());
  }

  /** Returns true positions in a dataset's frame and unit, and under its labels. */
  private static Coordinates truthOf(
      Positions given, Dataset data, Devices devices, List<String> notes) {
    Optional<Units> unit = Units.named(data.unit().strip()).filter(Units::isLength);
    Coordinates points = given.whole(unit, data.map());
    if (unit.isPresent() && given.unit().isPresent() && !unit.equals(given.unit())) {
      notes.add(
          "Converted the true positions from "
              + given.unit().get().symbol()
              + " to "
              + unit.get().symbol()
              + ".");
    }
    Coordinates labelled =
        new Coordinates(devices.respell(points.labels()), points.dimension(), points.toArray());
    // A truth that matches nothing is refused now, not after the solve.
    Comparison.requireSharedLabels(data.problem().labels(), labelled);
    return labelled;
  }
}
