package org.menger.cli.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.Positions;
import org.menger.pdb.Selection;
import org.menger.study.solve.SolveInput;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Correction;
import org.menger.study.source.Dataset;
import org.menger.study.source.PairName;
import org.menger.study.source.PointFile;
import org.menger.text.Spelling;
import org.menger.text.TextFormat;

/** The flags that add to the distances or take from them: anchors, truth and excluded pairs. */
public final class EditFlags {
  private final AnchorFlags anchors;
  private final Given<Path> truthFile;
  private final Given<String> excluded;
  private final Given<String> corrected;

  /** Declares the flags. */
  public EditFlags(Syntax syntax) {
    anchors = new AnchorFlags(syntax);
    truthFile =
        syntax.flag(
            "--truth", "FILE", Path.class, "True positions or a structure, for the RMSD alone.");
    excluded =
        syntax.repeatedFlag(
            "--exclude",
            "A B",
            String.class,
            "Leave this pair out, or in a log this link at all times. May be repeated.");
    corrected =
        syntax.repeatedFlag(
            "--set",
            "A B DISTANCE",
            String.class,
            "Take this distance for a measured pair, in place of the file's. May be repeated.");
  }

  /** Returns the files that the flags name. */
  public List<Path> files() {
    return Stream.concat(anchors.file().stream(), truthFile.value().stream()).toList();
  }

  /** Reads the files, applies all edits, and loads the data. */
  public SolveInput load(SolveJob base, ReadOptions reading) {
    List<String> notes = new ArrayList<>();
    Optional<Positions> fixed = anchors.read(reading, notes::add);
    Optional<Positions> truth =
        truthFile
            .value()
            .map(
                file ->
                    AnchorFlags.noted(
                        file,
                        PointFile.of(file, reading).positions(Selection.DEFAULT),
                        notes::add));
    SolveJob setup = base.withAnchors(fixed.or(base::anchors)).withTruth(truth.or(base::truth));
    Dataset loaded = setup.loadWhole();
    Set<PairName> pairs = new HashSet<>();
    List<String> ends = excluded.values();
    List<String> words = corrected.values();
    DeviceLabels devices = new DeviceLabels(loaded.problem());
    for (int at = 0; at < ends.size(); at += 2) {
      pairs.add(new PairName(ends.get(at), ends.get(at + 1)).inWindows(devices, base.origin()));
    }
    requireMeasured("--exclude", loaded.problem(), devices, pairs, true);
    Set<PairName> changed = new HashSet<>();
    for (int at = 0; at < words.size(); at += 3) {
      PairName pair =
          new PairName(words.get(at), words.get(at + 1)).inWindows(devices, base.origin());
      changed.add(pair);
      Correction distance = Correction.typed(words.get(at + 2), loaded.problem());
      setup = setup.correcting(pair, Optional.of(distance));
    }
    requireMeasured("--set", loaded.problem(), devices, changed, false);
    pairs.addAll(base.excluded());
    setup = setup.withExcluded(pairs);
    return new SolveInput(setup, loaded, setup.applyTo(loaded).noting(notes));
  }

  private static void requireMeasured(
      String flag, Problem problem, DeviceLabels devices, Set<PairName> pairs, boolean links) {
    Set<PairName> unknown = new HashSet<>(pairs);
    for (int pair = 0; pair < problem.pairCount() && !unknown.isEmpty(); pair++) {
      unknown.remove(PairName.of(problem, pair));
      if (links) {
        unknown.remove(PairName.ofDevices(problem, devices, pair));
      }
    }
    if (!unknown.isEmpty()) {
      List<String> names =
          unknown.stream()
              .flatMap(pair -> Stream.of(pair.first(), pair.second()))
              .filter(name -> !devices.names().contains(name))
              .toList();
      String listed = TextFormat.list(unknown.stream().map(PairName::toString).sorted().toList());
      String suggestion = Spelling.suggestion(names, devices.names());
      throw new InvalidInputException(
          flag + " names " + listed + ", which the data does not have." + suggestion);
    }
  }
}
