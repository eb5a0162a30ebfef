package org.menger.study.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.menger.api.Comparison;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.Setting;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.FeedRows;
import org.menger.io.site.Anchoring;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.Positions;
import org.menger.io.site.TrueTracks;
import org.menger.io.site.Units;
import org.menger.option.Option;
import org.menger.pdb.Selection;
import org.menger.pdb.formats.StructureFile;
import org.menger.study.job.Input;
import org.menger.study.job.Job;
import org.menger.study.job.Picked;
import org.menger.study.job.Watcher;
import org.menger.study.options.CommandText;
import org.menger.study.options.OptionTables;
import org.menger.study.options.PositionText;
import org.menger.study.options.Typed;
import org.menger.study.source.Correction;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.study.source.PairName;
import org.menger.study.source.PointFile;
import org.menger.study.source.Sheet;
import org.menger.text.TextFormat;

/**
 * Distances, with the edits and the options by which they are solved.
 *
 * @param origin where the distances come from
 * @param anchors the user's anchors, in place of any that the origin has
 * @param truth the user's true positions, in place of any that the origin has
 * @param excluded the pairs that are switched off
 * @param corrected the distances that the user has changed
 * @param options how to solve
 */
public record SolveJob(
    Origin origin,
    Optional<Positions> anchors,
    Optional<Positions> truth,
    Set<PairName> excluded,
    Map<PairName, Correction> corrected,
    Options options)
    implements Job {
  /** Up to this size of file, error bars take no time that a user would notice. */
  private static final int SMALL_FILE_BYTES = 200_000;

  /** Copies the collections. */
  public SolveJob {
    excluded = Set.copyOf(excluded);
    corrected = Map.copyOf(corrected);
  }

  /** Returns a set-up without edits. */
  public static SolveJob of(Origin origin, Options options) {
    return new SolveJob(origin, Optional.empty(), Optional.empty(), Set.of(), Map.of(), options);
  }

  /** Returns the job of a new problem, whose distances are typed into a sheet. */
  public static SolveJob typed() {
    return of(
        Sheet.EMPTY.origin(ReadOptions.defaults().withDelimiter(ReadOptions.Delimiter.TAB)),
        Options.defaults().withUncertainty(true));
  }

  /** Returns a project's first job for a structure or a file of distances. */
  public static SolveJob opening(Source source) {
    if (StructureFile.recognizes(source, true)) {
      PointFile file = new PointFile(source, true, ReadOptions.defaults());
      return of(Origin.Known.usual(file, Selection.DEFAULT, 0), Options.defaults());
    }
    // A map is poorer without error bars.
    SolveJob job =
        of(
            new Origin.Measured(source, ReadOptions.defaults()),
            Options.defaults().withUncertainty(source.bytes().length < SMALL_FILE_BYTES));
    return FeedRows.DEVICE.matcher(source.peek()).find() ? job.asNewSite() : job;
  }

  @Override
  public Kind kind() {
    return Kind.SOLVE;
  }

  @Override
  public List<Section<?>> sections() {
    List<Section<?>> sections = new ArrayList<>();
    sections.add(new Section<>(OptionTables.SOLVER, options, this::reseeded));
    if (origin instanceof Origin.Measured measured) {
      ReadOptions reading = measured.reading();
      sections.add(new Section<>(OptionTables.READING, reading, own -> with(measured.with(own))));
    } else if (origin instanceof Origin.Known known) {
      Selection atoms = known.selection();
      sections.add(new Section<>(OptionTables.SELECTION, atoms, own -> with(known.with(own))));
    } else if (origin instanceof Origin.Generated generated) {
      sections.add(new Section<>(OptionTables.GENERATION, generated, this::with));
    }
    if (origin instanceof Origin.Sampled sampled) {
      sections.add(new Section<>(OptionTables.SAMPLING, sampled, this::with));
    }
    return sections;
  }

  @Override
  public CommandText command() {
    CommandText text = new CommandText();
    if (origin instanceof Origin.Measured measured) {
      measured.sheet().ifPresent(sheet -> text.fed(sheet.text()));
      text.add("solve", Sheet.isBehind(measured) ? "-" : measured.name());
      text.flags(OptionTables.READING, measured.reading());
    } else if (origin instanceof Origin.Known known) {
      text.add("reconstruct", known.name()).flags(OptionTables.SELECTION, known.selection());
    } else if (origin instanceof Origin.Generated generated) {
      text.add("reconstruct").flags(OptionTables.GENERATION, generated);
    }
    if (origin instanceof Origin.Sampled sampled) {
      text.flags(OptionTables.SAMPLING, sampled);
      if (sampled.sampling().radius().isEmpty() && sampled.sampling().fraction() == 1) {
        // With neither flag, the command would take the usual radius.
        text.add(OptionTables.FRACTION.flag(), "1");
      }
    }
    anchors
        .map(PositionText::words)
        .orElse(List.of())
        .forEach(word -> text.add("--anchor=" + word));
    inOrder(excluded).forEach(pair -> text.add("--exclude", pair.first(), pair.second()));
    for (PairName pair : inOrder(corrected.keySet()).toList()) {
      text.add("--set", pair.first(), pair.second(), corrected.get(pair).toString());
    }
    return text.flags(OptionTables.SOLVER, options);
  }

  private static Stream<PairName> inOrder(Set<PairName> pairs) {
    return pairs.stream().sorted(Comparator.comparing(PairName::toString));
  }

  @Override
  public List<Picked> switchedOff() {
    return inOrder(excluded).map(pair -> Picked.pair(pair.first(), pair.second())).toList();
  }

  @Override
  public boolean uses(Picked pair) {
    return !excluded.contains(pair.asPair());
  }

  @Override
  public SolveJob using(Picked pair, boolean used) {
    Set<PairName> off = new HashSet<>(excluded);
    return (used ? off.remove(pair.asPair()) : off.add(pair.asPair())) ? withExcluded(off) : this;
  }

  @Override
  public UnaryOperator<Job> comparing(Path file) {
    PointFile table = PointFile.of(file, ReadOptions.defaults());
    Positions known = table.positions(Selection.DEFAULT).positions();
    UnaryOperator<SolveJob> timed = SiteFiles.timedLike(table, known, this);
    return edit(job -> timed.apply(job).withTruth(Optional.of(known)));
  }

  /** Returns an edit of solves as one of any job, which leaves the others as they are. */
  static UnaryOperator<Job> edit(UnaryOperator<SolveJob> change) {
    return job -> job instanceof SolveJob solve ? change.apply(solve) : job;
  }

  @Override
  public SolveInput read(Optional<Input> earlier) {
    Optional<SolveInput> alike =
        earlier.flatMap(read -> read.as(SolveInput.class)).filter(old -> old.job().loadsLike(this));
    Dataset whole = alike.map(SolveInput::whole).orElseGet(this::loadWhole);
    Optional<Dataset> edited =
        alike.filter(old -> old.job().with(options).equals(this)).map(SolveInput::edited);
    SolveJob meant =
        earlier.flatMap(read -> read.as(SolveInput.class)).map(old -> in(whole, old)).orElse(this);
    // Another speed gives other distances.
    return meant.origin.equals(origin)
        ? new SolveInput(meant, whole, edited.orElseGet(() -> applyTo(whole)))
        : meant.read(Optional.empty());
  }

  /**
   * Returns this with the lengths and speeds that were typed for an earlier reading in the data's
   * unit.
   */
  private SolveJob in(Dataset data, SolveInput earlier) {
    double factor = Units.factor(earlier.whole().lengthUnit(), data.lengthUnit());
    Job converted = this;
    for (Section<?> section : factor == 1 ? List.<Section<?>>of() : sections()) {
      for (Option<?> option : section.table().options()) {
        List<String> words = section.words(option);
        if (Typed.followsLengths(option)
            && !words.isEmpty()
            && earlier
                .job()
                .sectionOf(option.name())
                .map(old -> old.words(option))
                .equals(Optional.of(words))) {
          converted = converted.with(new Setting(option.name(), Typed.times(words.get(0), factor)));
        }
      }
    }
    return (SolveJob) converted;
  }

  @Override
  public SolveOutcome run(Optional<Input> earlier, OptionalInt threads, Watcher watcher) {
    // The first comparison of records costs Java a tenth of a small solve, so identity is tried
    // first.
    SolveInput input =
        earlier
            .flatMap(read -> read.as(SolveInput.class))
            .filter(read -> read.job() == this)
            .orElseGet(() -> read(earlier));
    return input.solve(input.job().options.withThreads(threads.orElse(options.threads())), watcher);
  }

  /** Solves unwatched. */
  public SolveOutcome run() {
    return run(Optional.empty(), OptionalInt.empty(), Watcher.NONE);
  }

  /** Returns this with another distance for a pair, or with the file's own again. */
  public SolveJob correcting(PairName pair, Optional<Correction> distance) {
    Map<PairName, Correction> all = new HashMap<>(corrected);
    all.compute(pair, (name, old) -> distance.orElse(null));
    return new SolveJob(origin, anchors, truth, excluded, all, options);
  }

  /** Returns this with another origin. */
  public SolveJob with(Origin other) {
    return new SolveJob(other, anchors, truth, excluded, corrected, options);
  }

  /** Returns this job of typed distances with other cells. */
  public SolveJob with(Sheet cells) {
    return with(cells.origin(((Origin.Measured) origin).reading()));
  }

  /** Returns this with other options. */
  public SolveJob with(Options other) {
    return new SolveJob(origin, anchors, truth, excluded, corrected, other);
  }

  /** Returns this with other options. A new seed is the sampling's too, as on the command line. */
  private SolveJob reseeded(Options other) {
    if (other.seed() != options.seed() && origin instanceof Origin.Sampled sampled) {
      Sampling old = sampled.sampling();
      Sampling next = new Sampling(old.radius(), old.fraction(), old.noiseFactor(), other.seed());
      return with(sampled.with(next)).with(other);
    }
    return with(other);
  }

  /** Returns whether the problem's distances were made from similarities or correlations. */
  public boolean hasConvertedValues() {
    return origin instanceof Origin.Measured measured
        && Set.of(ReadOptions.Values.SIMILARITY, ReadOptions.Values.CORRELATION)
            .contains(measured.reading().values());
  }

  /** Returns this with other anchors. */
  public SolveJob withAnchors(Optional<Positions> other) {
    return new SolveJob(origin, other, truth, excluded, corrected, options);
  }

  /**
   * The same as the workbench does it: the first anchors of a new problem leave the options to the
   * data.
   */
  public SolveJob anchoredAt(Optional<Positions> other, boolean unsolved) {
    return (unsolved && anchors.isEmpty() && other.isPresent() ? asNewSite() : this)
        .withAnchors(other);
  }

  private SolveJob asNewSite() {
    boolean plain =
        origin instanceof Origin.Measured
            && !hasConvertedValues()
            && !options.ordinal()
            && options.offset() != OffsetModel.DELAY
            && options.method() == Method.AUTO
            && options.refine();
    return plain ? with(options.withAuto(true)) : this;
  }

  /** Returns this with other true positions. */
  public SolveJob withTruth(Optional<Positions> other) {
    return new SolveJob(origin, anchors, other, excluded, corrected, options);
  }

  /** Returns this with other pairs switched off. */
  public SolveJob withExcluded(Set<PairName> other) {
    return new SolveJob(origin, anchors, truth, other, corrected, options);
  }

  /** Loads the origin with the anchors, and with all its pairs. */
  public Dataset loadWhole() {
    return screenedOrigin().load(site());
  }

  /** Returns whether {@link #loadWhole} gives the same for another set-up. */
  private boolean loadsLike(SolveJob other) {
    return screenedOrigin().equals(other.screenedOrigin()) && site().equals(other.site());
  }

  /** A robust solve begins with the repeats, which only the reader sees one by one. */
  private Origin screenedOrigin() {
    return (options.robust() || options.auto()) && origin instanceof Origin.Measured measured
        ? measured.with(measured.reading().withScreenRepeats(true))
        : origin;
  }

  /** The dimension matters only to geographic anchors, which a file of distances may hold too. */
  private Anchoring site() {
    boolean open = anchors.map(Positions::geographic).orElse(origin instanceof Origin.Measured);
    boolean heights =
        options.height().isPresent() || options.below().isPresent() || options.above().isPresent();
    OptionalInt dimension =
        heights && options.dimension().isEmpty() ? OptionalInt.of(3) : options.dimension();
    return new Anchoring(anchors, open ? dimension : OptionalInt.empty());
  }

  /** Applies the truth and the edits of pairs to what {@link #loadWhole} gave. */
  public Dataset applyTo(Dataset loaded) {
    List<String> notes = new ArrayList<>();
    Problem whole =
        corrected.isEmpty()
            ? loaded.problem()
            : Correction.apply(corrected, loaded.problem(), notes::add);
    DeviceLabels devices = new DeviceLabels(whole);
    Problem kept =
        excluded.isEmpty()
            ? whole
            : whole.keepingPairs(
                pair ->
                    !excluded.contains(PairName.of(whole, pair))
                        && !excluded.contains(PairName.ofDevices(whole, devices, pair)));
    Optional<Coordinates> known = truth.map(given -> truthOf(given, loaded, notes));
    int removed = whole.pairCount() - kept.pairCount();
    if (removed > 0) {
      notes.add("Left out " + TextFormat.count(removed, "pair") + " on request.");
    }
    return known.map(loaded::comparedWith).orElse(loaded).with(kept).noting(notes);
  }

  /** Returns true positions in a dataset's frame and unit, and under its labels. */
  private static Coordinates truthOf(Positions given, Dataset data, List<String> notes) {
    Optional<Units> unit = data.lengthUnit();
    Coordinates points = given.whole(unit, data.map());
    if (unit.isPresent() && given.unit().isPresent() && !unit.equals(given.unit())) {
      String from = given.unit().get().symbol();
      notes.add("Converted the true positions from " + from + " to " + unit.get().symbol() + ".");
    }
    Coordinates labelled = TrueTracks.of(data.problem(), points, notes::add);
    // A truth that matches nothing is refused now, not after the solve.
    Comparison.requireSharedLabels(data.problem().labels(), labelled);
    return labelled;
  }
}
