package org.menger.io.site;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.collections.Labels;
import org.menger.text.TextFormat;

/**
 * What is known before the distances are read. The anchors say which devices of a log stand still,
 * and in which unit the answer is wanted.
 *
 * @param dimension the dimension that the user's options call for, which latitudes and longitudes
 *     leave open
 */
public record Anchoring(Optional<Positions> anchors, OptionalInt dimension) {
  /** Nothing is known. */
  public static final Anchoring UNKNOWN = new Anchoring(Optional.empty(), OptionalInt.empty());

  /** Returns the names of the devices that stand still. */
  public Set<String> stationary() {
    return Set.copyOf(anchors.map(Positions::labels).orElse(List.of()));
  }

  /** Returns the anchors' unit, if they state one. */
  public Optional<Units> unit() {
    return anchors.flatMap(Positions::unit);
  }

  /** Gives the anchors to a problem whose distances are in their unit, with notes on how. */
  public Problem anchor(Problem problem, Consumer<String> notes) {
    if (anchors.isEmpty()) {
      return problem;
    }
    Positions given = anchors.get();
    Optional<EarthMap> map = given.geographic() ? Optional.of(map(given, notes)) : Optional.empty();
    Positions lengths = map.map(earth -> earth.project(given)).orElse(given);
    DeviceLabels devices = new DeviceLabels(problem);
    List<String> labels = devices.respell(given.labels());
    int[] used = used(problem, devices, labels, notes);
    KnownPositions all =
        new KnownPositions(labels, lengths.known().dimension(), lengths.values(), lengths.sigmas());
    int[] placed = IntStream.of(used).filter(anchor -> lengths.knownAxes(anchor) > 0).toArray();
    // The first call checks every label, and the second leaves out the rows with no coordinate.
    Problem anchored =
        problem.withKnownPositions(all.select(used)).withKnownPositions(all.select(placed));
    anchored = map.map(anchored::withSurface).orElse(anchored);
    return problem.unit().isEmpty()
        ? anchored.withUnit(unit().map(Units::symbol).orElse(""))
        : anchored;
  }

  /**
   * Returns the anchors that the problem must have. A moving anchor's positions may outnumber its
   * ranges, and a log need not hear every anchor. But where moving devices range each other, one
   * may be a misspelt anchor, so there every name must match.
   */
  private static int[] used(
      Problem problem, DeviceLabels devices, List<String> labels, Consumer<String> notes) {
    int[] points = Labels.indices(problem.labels(), labels);
    IntPredicate mutual =
        pair -> devices.moves(problem.first(pair)) && devices.moves(problem.second(pair));
    boolean lenient =
        !problem.tracks().isEmpty()
            && IntStream.of(points).anyMatch(point -> point >= 0)
            && IntStream.range(0, problem.pairCount()).noneMatch(mutual);
    IntPredicate unheard =
        anchor -> points[anchor] < 0 && (lenient || devices.namesTrack(labels.get(anchor)));
    List<String> passed =
        IntStream.range(0, points.length).filter(unheard).mapToObj(labels::get).toList();
    if (!passed.isEmpty()) {
      notes.accept(
          "Passed over %s among the anchors, since the log has no range to %s."
              .formatted(TextFormat.list(passed), passed.size() == 1 ? "it" : "them"));
    }
    return IntStream.range(0, points.length).filter(unheard.negate()).toArray();
  }

  private EarthMap map(Positions given, Consumer<String> notes) {
    int stated = given.known().dimension();
    int used = dimension.orElse(stated);
    if (used != 2 && used != 3) {
      throw InvalidInputException.of(
          "Latitudes and longitudes need 2 or 3 dimensions, not " + used + ".",
          Remedy.of("Choose one of those", Setting.of("dim")));
    }
    EarthMap map = EarthMap.about(given, used);
    String heights =
        used == 2
            ? ", and the anchors' heights are passed over."
            : ", and the anchors' heights as 0.";
    notes.accept(
        "On WGS 84, x is east and y north of latitude %s, longitude %s"
                .formatted(
                    TextFormat.figure(map.latitude(), 9), TextFormat.figure(map.longitude(), 9))
            + (used == 2
                ? ", in metres. Ranges are taken along the surface"
                : ", and z is the height, in metres. Ranges are taken as straight lines")
            + (used == stated ? "." : heights));
    return map;
  }
}
