package org.menger.study.solve;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Setting;
import org.menger.io.ReadOptions;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.Positions;
import org.menger.pdb.Selection;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.study.source.PointFile;
import org.menger.study.source.Sources;

/**
 * Measurements that are opened together with their anchors, their true positions or both.
 *
 * @param positions one or two tables of positions
 */
public record SiteFiles(Path measurements, List<Path> positions) {

  private static final Pattern TRUTH = Pattern.compile("(?i)tru(th|e)|(?<![a-z])gt(?![a-z])");

  /** Sorts files by their first rows. It gives nothing unless they make just one problem. */
  public static Optional<SiteFiles> of(List<Path> files) {
    if (files.size() < 2 || files.size() > 3 || files.stream().anyMatch(Sources::isStructure)) {
      return Optional.empty();
    }
    List<Path> positions = files.stream().filter(Sources::isPositions).toList();
    return files.stream()
        .filter(file -> !positions.contains(file) && positions.size() == files.size() - 1)
        .findFirst()
        .map(file -> new SiteFiles(file, positions));
  }

  /** Returns all the files, the measurements first. */
  public List<Path> all() {
    return Stream.concat(Stream.of(measurements), positions.stream()).toList();
  }

  /**
   * Reads them. The truth is the table that is called so, or else the longer of two. A table that
   * places every point is no set of anchors either.
   */
  public SolveJob job() {
    SolveJob job = SolveJob.opening(Sources.held(measurements));
    Map<Path, Positions> read = new HashMap<>();
    positions.forEach(file -> read.put(file, read(file)));
    for (Path file : positions) {
      job = timedLike(table(file), read.get(file), job).apply(job);
    }
    List<Path> sorted =
        positions.stream()
            .sorted(
                Comparator.comparing(SiteFiles::isCalledTrue)
                    .thenComparing(file -> read.get(file).size()))
            .toList();
    Path first = sorted.get(0);
    boolean anchored =
        sorted.size() == 2 || !isCalledTrue(first) && !placesAll(read.get(first), job);
    if (anchored) {
      job = job.anchoredAt(Optional.of(read.get(first)), true);
    }
    return anchored && sorted.size() == 1
        ? job
        : (SolveJob) job.comparing(sorted.get(sorted.size() - 1)).apply(job);
  }

  /**
   * Positions at several times show that the measurements are a log. Returns the edit that reads
   * them so.
   */
  static UnaryOperator<SolveJob> timedLike(PointFile file, Positions read, SolveJob job) {
    if (!(job.origin() instanceof Origin.Measured log)
        || log.reading().timeColumn().isPresent()
        || file.isStructure()) {
      return same -> same;
    }
    // The times of a single track need no name before them.
    boolean timed =
        DeviceLabels.anyTimed(read.labels())
            || SolveFixes.timeColumn(new Origin.Measured(file.source(), ReadOptions.defaults()))
                .isPresent();
    Optional<Setting> column = timed ? SolveFixes.timeColumn(log) : Optional.empty();
    return later -> (SolveJob) column.map(later::with).orElse(later);
  }

  /** Anchors may be known in part, and a truth may repeat a time. */
  private static Positions read(Path file) {
    return (isCalledTrue(file) ? table(file).positions(Selection.DEFAULT) : table(file).anchors())
        .positions();
  }

  private static PointFile table(Path file) {
    return PointFile.of(file, ReadOptions.defaults());
  }

  private static boolean isCalledTrue(Path file) {
    return TRUTH.matcher(String.valueOf(file.getFileName())).find();
  }

  private static boolean placesAll(Positions table, SolveJob job) {
    try {
      Dataset data = job.withAnchors(Optional.of(table)).loadWhole();
      return data.anchorLabels().size() == data.problem().pointCount();
    } catch (InvalidInputException unreadable) {
      // The set-up will show the refusal, where its options can mend it.
      return false;
    }
  }
}
