package org.menger.cli.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.site.Devices;
import org.menger.io.site.Positions;
import org.menger.pdb.Selection;
import org.menger.study.options.PositionText;
import org.menger.study.source.Correction;
import org.menger.study.source.Dataset;
import org.menger.study.source.PairName;
import org.menger.study.source.PointFile;
import org.menger.study.source.Setup;
import org.menger.text.TextFormat;
import picocli.CommandLine.Option;

/** The flags that add to the distances or take from them: anchors, truth and excluded pairs. */
public final class EditFlags {
  @Option(
      names = "--anchors",
      paramLabel = "FILE",
      description =
          "Known positions, as id,x,y[,z] or id,lat,lon[,height]. A blank cell is unknown, and an anchor with a sigma may move.")
  private Optional<Path> anchorFile = Optional.empty();

  @Option(
      names = "--anchor",
      paramLabel = "ID=X,Y",
      description =
          "One anchor, such as A=0,4 or T=,,1.5 or B=46.1N,7.2E; ~SIGMA may follow a coordinate. May be repeated.")
  private List<String> anchors = new ArrayList<>();

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "True positions or a structure, for the RMSD alone.")
  private Optional<Path> truthFile = Optional.empty();

  @Option(
      names = "--exclude",
      paramLabel = "A B",
      arity = "2",
      hideParamSyntax = true,
      description = "Leave this pair out, or in a log this link at all times. May be repeated.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "A B DISTANCE",
      arity = "3",
      hideParamSyntax = true,
      description =
          "Take this distance for a measured pair, in place of the file's. May be repeated.")
  private List<String> corrected = new ArrayList<>();

  /** Returns the files that the flags name. */
  public List<Path> files() {
    return Stream.concat(anchorFile.stream(), truthFile.stream()).toList();
  }

  /** Reads the files, applies all edits, and loads the data. */
  public Dataset load(Setup base, ReadOptions reading) {
    if (anchorFile.isPresent() && !anchors.isEmpty()) {
      throw new InvalidInputException("Give either --anchors or --anchor.");
    }
    List<String> notes = new ArrayList<>();
    BiFunction<Path, Function<PointFile, PointFile.Given>, Positions> read =
        (file, how) -> {
          PointFile.Given given = how.apply(PointFile.of(file, reading));
          notes.add(file + ": " + String.join(" ", given.notes()));
          return given.positions();
        };
    Set<PairName> pairs = new HashSet<>();
    for (int at = 0; at < excluded.size(); at += 2) {
      pairs.add(new PairName(excluded.get(at), excluded.get(at + 1)));
    }
    Setup setup =
        base.withAnchors(
                anchorFile
                    .map(file -> read.apply(file, PointFile::anchors))
                    .or(() -> PositionText.fromWords(anchors))
                    .or(base::anchors))
            .withTruth(
                truthFile
                    .map(file -> read.apply(file, points -> points.positions(Selection.DEFAULT)))
                    .or(base::truth));
    Dataset loaded = setup.loadWhole();
    requireMeasured("--exclude", loaded.problem(), pairs, true);
    Set<PairName> changed = new HashSet<>();
    for (int at = 0; at < corrected.size(); at += 3) {
      PairName pair = new PairName(corrected.get(at), corrected.get(at + 1));
      changed.add(pair);
      setup =
          setup.correcting(
              pair, Optional.of(Correction.typed(corrected.get(at + 2), loaded.problem())));
    }
    requireMeasured("--set", loaded.problem(), changed, false);
    pairs.addAll(base.excluded());
    return setup.withExcluded(pairs).applyTo(loaded).noting(notes);
  }

  private static void requireMeasured(
      String flag, Problem problem, Set<PairName> pairs, boolean links) {
    Set<PairName> unknown = new HashSet<>(pairs);
    Devices devices = new Devices(problem);
    for (int pair = 0; pair < problem.pairCount() && !unknown.isEmpty(); pair++) {
      unknown.remove(PairName.of(problem, pair));
      if (links) {
        unknown.remove(PairName.ofDevices(problem, devices, pair));
      }
    }
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(
          flag
              + " names "
              + TextFormat.list(unknown.stream().map(PairName::toString).sorted().toList())
              + ", which the data does not have.");
    }
  }
}
