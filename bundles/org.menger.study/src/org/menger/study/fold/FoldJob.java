package org.menger.study.fold;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.Folding;
import org.menger.nmr.Nmr;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.chemistry.ModernNames;
import org.menger.nmr.chemistry.SequenceMatch;
import org.menger.nmr.formats.RestraintFile;
import org.menger.nmr.judge.Judge;
import org.menger.nmr.judge.Judgement;
import org.menger.nmr.match.Matched;
import org.menger.nmr.match.Matching;
import org.menger.nmr.match.Overrule;
import org.menger.nmr.model.Place;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.pdb.formats.StructureFile;
import org.menger.study.job.Input;
import org.menger.study.job.Job;
import org.menger.study.job.Picked;
import org.menger.study.job.Watcher;
import org.menger.study.options.CommandText;
import org.menger.study.options.OptionTables;
import org.menger.study.source.Sources;

/**
 * NMR restraints, which are folded or against which an ensemble is judged.
 *
 * @param files the restraints, and any sequence
 * @param reading what the files leave unsaid, and the restraints that are switched off
 * @param folding how to fold
 * @param models an ensemble that is judged, in place of folding
 * @param reference a structure to give the RMSD to
 */
public record FoldJob(
    List<Source> files,
    RestraintOptions reading,
    FoldOptions folding,
    Optional<Source> models,
    Optional<Source> reference)
    implements Job {
  /** A file with its colon, and then a line with any assignment. */
  private static final Pattern LINE = Pattern.compile("(?s)(.*:)(\\d+(?:=[^=]*)?)");

  /** Copies the list. */
  public FoldJob {
    files = List.copyOf(files);
  }

  /** Returns the job that folds some files as they are. */
  public static FoldJob of(List<Source> files) {
    Optional<Source> none = Optional.empty();
    return new FoldJob(files, RestraintOptions.defaults(), FoldOptions.defaults(), none, none);
  }

  /** Returns a file's name without its folders. */
  public static String shortName(Source file) {
    return file.name().replaceFirst("(?s).*[/\\\\]", "");
  }

  @Override
  public Kind kind() {
    return models.isPresent() ? Kind.JUDGE : Kind.FOLD;
  }

  @Override
  public List<Section<?>> sections() {
    return List.of(
        new Section<>(OptionTables.FOLDING, folding, this::with),
        new Section<>(OptionTables.RESTRAINTS, reading, this::with));
  }

  @Override
  public CommandText command() {
    CommandText text = new CommandText().add(models.isPresent() ? "validate" : "fold");
    sequenceFirst().forEach(file -> text.add(file.name()));
    reference.ifPresent(file -> text.add("--reference", file.name()));
    // An ensemble shows its own bonds.
    return models.isPresent()
        ? text.flags(
            OptionTables.RESTRAINTS,
            reading
                .withLinks(List.of())
                .withCisPeptides(List.of())
                .withAssign(false)
                .withAsymmetric(false)
                .withOverrules(List.of())
                .withSweeps(List.of()))
        : text.flags(OptionTables.RESTRAINTS, reading).flags(OptionTables.FOLDING, folding);
  }

  @Override
  public List<Picked> switchedOff() {
    return reading.excluded().stream()
        .map(name -> new Picked(List.of(), false, Optional.of(name)))
        .toList();
  }

  @Override
  public boolean uses(Picked restraint) {
    return restraint.restraint().filter(reading.excluded()::contains).isEmpty();
  }

  @Override
  public FoldJob using(Picked restraint, boolean used) {
    Set<String> off = new TreeSet<>(reading.excluded());
    restraint.restraint().ifPresent(used ? off::remove : off::add);
    return with(reading.withExcluded(List.copyOf(off)));
  }

  @Override
  public UnaryOperator<Job> comparing(Path file) {
    Optional<Source> held = structure(file);
    return edit(job -> job.withReference(held));
  }

  /** Reads an ensemble, and returns the edit that has it judged. */
  public static UnaryOperator<Job> judging(Path file) {
    Optional<Source> held = structure(file);
    return edit(job -> job.withModels(held));
  }

  /** Reads more files, and returns the edit that adds them. */
  public static UnaryOperator<Job> adding(List<Path> more) {
    List<Source> held = more.stream().map(Sources::held).toList();
    return edit(job -> job.plus(held));
  }

  private static UnaryOperator<Job> edit(UnaryOperator<FoldJob> change) {
    return job -> job instanceof FoldJob fold ? change.apply(fold) : job;
  }

  private static Optional<Source> structure(Path file) {
    Source held = Sources.held(file);
    StructureFile.read(held, 1);
    return Optional.of(held);
  }

  @Override
  public RestraintList read(Optional<Input> earlier) {
    FoldJob whole =
        with(reading.withExcluded(List.of()).withOverrules(List.of())).with(FoldOptions.defaults());
    return earlier
        .flatMap(read -> read.as(RestraintList.class))
        .filter(list -> list.job().equals(whole))
        .orElseGet(() -> RestraintList.of(whole));
  }

  /** A list has the restraints that are switched off too, so the files are read anew. */
  @Override
  public FoldOutcome run(Optional<Input> earlier, OptionalInt threads, Watcher watcher) {
    long began = System.nanoTime();
    if (models.isPresent()) {
      Judgement judged = (Judgement) Judge.ofFile(models.get(), Matching.toJudge(files, reading));
      requireReferenceOf(judged.ensemble().models().atoms());
      return FoldOutcome.of(this, judged, Optional.empty(), began);
    }
    FoldOptions used = folding.withThreads(threads.orElse(folding.threads()));
    Folding folded = Nmr.fold(restraints(), used, new FoldSteps(watcher));
    return FoldOutcome.of(this, (Judgement) folded.validation(), Optional.of(folded), began);
  }

  /** Returns the reference, or else any structure that is rebuilt from its own map. */
  Optional<Source> truth() {
    return reference.or(
        () ->
            files.stream()
                .filter(
                    file -> reading.ownMap().isPresent() && StructureFile.recognizes(file, true))
                .findFirst());
  }

  /** Returns a file of secondary structure, and refuses any other. */
  public static Path secondary(Path file) {
    RestraintFile.requireSecondary(Source.of(file));
    return file;
  }

  /** Reads the restraints onto their molecule. */
  public Matched restraints() {
    Matching read =
        models.isPresent()
            ? Matching.toJudge(sequenceFirst(), reading)
            : Matching.of(files, reading);
    Matched matched = read.toSequence(reading.links(), reading.cisPeptides());
    requireReferenceOf(matched.experiment().topology().atoms());
    return matched;
  }

  /** Refuses to begin unless peaks will be assigned, for someone who wants them written. */
  public void requireAssignment() {
    if (restraints().spectra().isEmpty()) {
      throw noAssignment();
    }
  }

  static InvalidInputException noAssignment() {
    return InvalidInputException.of(
        "No peaks are assigned in this fold, so there is no assignment to write.",
        Remedy.of("If the files have shifts and peaks, assign them", Setting.of("assign", true)));
  }

  /** An ensemble that is to be judged gives the sequence. */
  private List<Source> sequenceFirst() {
    return Stream.concat(models.stream(), files.stream()).toList();
  }

  /** A reference of another molecule is refused now, and not after the fold. */
  private void requireReferenceOf(List<Atom> atoms) {
    if (reference.isPresent()) {
      StructureFile file = StructureFile.read(reference.get(), 1);
      List<Atom> theirs = ModernNames.of(file.molecule().atoms()).atoms();
      int[] partners = SequenceMatch.partners(residues(atoms), residues(theirs));
      if (Arrays.stream(partners).allMatch(partner -> partner < 0)) {
        throw reference.get().error("Its sequence does not match the ensemble's.");
      }
    }
  }

  private static List<Residue> residues(List<Atom> atoms) {
    return atoms.stream().map(Atom::residue).distinct().toList();
  }

  /**
   * Returns the name that switches off the restraint at a line. A file's own name is enough, unless
   * another has it too.
   */
  String nameOf(String file, int line) {
    return new Place(file, line).names().get(shortNames(files) == files.size() ? 0 : 1);
  }

  private static long shortNames(Collection<Source> files) {
    return files.stream().map(FoldJob::shortName).distinct().count();
  }

  /** Returns whether each restraint that another has at a file and line is the same here. */
  public boolean readsLike(FoldJob other) {
    return other.files.containsAll(files) && reading.shift() == other.reading.shift();
  }

  /** Returns this with a peak assigned to some pairs of protons, or with none left to the fold. */
  public FoldJob overruling(String peak, List<String> pairs) {
    return with(
        reading.withOverrules(
            Stream.concat(
                    reading.overrules().stream().filter(text -> !text.startsWith(peak + "=")),
                    pairs.stream().map(pair -> Overrule.of(peak, pair).toString()))
                .distinct()
                .sorted()
                .toList()));
  }

  /** Returns this without one of its files. */
  public FoldJob without(Source file) {
    return withFiles(files.stream().filter(other -> !other.equals(file)).toList());
  }

  /** A file of a known name takes the older one's place. */
  private FoldJob plus(List<Source> more) {
    Map<String, Source> all = new LinkedHashMap<>();
    Stream.concat(files.stream(), more.stream()).forEach(file -> all.put(file.name(), file));
    return withFiles(List.copyOf(all.values()));
  }

  /** Switches and overrules name a file and a line, and so go with their file or its new name. */
  private FoldJob withFiles(List<Source> others) {
    FoldJob next = new FoldJob(others, reading, folding, models, reference);
    Map<String, String> renamed = new HashMap<>();
    for (Source file : files.stream().filter(others::contains).toList()) {
      new Place(file.name(), 0)
          .names()
          .forEach(name -> renamed.put(name, next.nameOf(file.name(), 0)));
    }
    UnaryOperator<List<String>> kept =
        texts ->
            texts.stream()
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .filter(parts -> renamed.containsKey(parts.group(1) + 0))
                .map(
                    parts ->
                        renamed.get(parts.group(1) + 0).replaceFirst("0$", "") + parts.group(2))
                .toList();
    return next.with(
        reading
            .withExcluded(kept.apply(reading.excluded()))
            .withOverrules(kept.apply(reading.overrules())));
  }

  /** Returns the same files, read in another way. */
  public FoldJob with(RestraintOptions other) {
    return new FoldJob(files, other, folding, models, reference);
  }

  /** Returns the same restraints, folded in another way. */
  public FoldJob with(FoldOptions other) {
    return new FoldJob(files, reading, other, models, reference);
  }

  /** Returns this with an ensemble to judge, or with none. */
  public FoldJob withModels(Optional<Source> other) {
    return new FoldJob(files, reading, folding, other, reference);
  }

  /** Returns the job that takes only the sequence from any ensemble, and folds. */
  public FoldJob foldedAnew() {
    return new FoldJob(sequenceFirst(), reading, folding, Optional.empty(), reference);
  }

  /** Returns this with a reference, or with none. */
  public FoldJob withReference(Optional<Source> other) {
    return new FoldJob(files, reading, folding, models, other);
  }
}
