package org.menger.cli.flags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.pdb.Selection;
import org.menger.study.options.PositionText;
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
      description = "Known positions, as id,x,y[,z]. They fix the frame and do not move.")
  private Optional<Path> anchorFile = Optional.empty();

  @Option(names = "--anchor", paramLabel = "ID=X,Y", description = "One anchor. May be repeated.")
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
      description = "Leave this pair out. May be repeated.")
  private List<String> excluded = new ArrayList<>();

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
    Function<Path, Coordinates> read =
        file -> {
          PointFile.Content content = PointFile.of(file, reading).read(Selection.DEFAULT);
          notes.add(file + ": " + String.join(" ", content.notes()));
          return content.points();
        };
    Set<PairName> pairs = new HashSet<>();
    for (int at = 0; at < excluded.size(); at += 2) {
      pairs.add(new PairName(excluded.get(at), excluded.get(at + 1)));
    }
    Setup setup =
        base.withAnchors(
                anchorFile.map(read).or(() -> PositionText.fromWords(anchors)).or(base::anchors))
            .withTruth(truthFile.map(read).or(base::truth));
    Dataset loaded = setup.origin().load();
    requireMeasured(loaded.problem(), pairs);
    pairs.addAll(base.excluded());
    return setup.withExcluded(pairs).applyTo(loaded).noting(notes);
  }

  private static void requireMeasured(Problem problem, Set<PairName> pairs) {
    Set<PairName> unknown = new HashSet<>(pairs);
    for (int pair = 0; pair < problem.pairCount() && !unknown.isEmpty(); pair++) {
      unknown.remove(PairName.of(problem, pair));
    }
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(
          "--exclude names "
              + TextFormat.list(unknown.stream().map(PairName::toString).sorted().toList())
              + ", which the data does not have.");
    }
  }
}
