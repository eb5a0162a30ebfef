package org.menger.study.source;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Message;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.io.internal.text.Numbers;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.EarthMap;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.pdb.Atom;
import org.menger.text.Spelling;
import org.menger.text.TextFormat;

/**
 * A problem, with what else is known of its points. The solver sees the problem alone.
 *
 * @param problem the distances and anchors
 * @param atoms each point's atom; empty if the points are not atoms
 * @param truth true positions to compare with
 * @param sampled whether the distances were made from the truth
 * @param notes how the data was read or made
 * @param doubts why the file may not be what it was taken for; each becomes a warning
 */
public record Dataset(
    Problem problem,
    List<Atom> atoms,
    Optional<Coordinates> truth,
    boolean sampled,
    List<Message> notes,
    List<Message> doubts) {
  /** Copies the lists. */
  public Dataset {
    atoms = List.copyOf(atoms);
    notes = List.copyOf(notes);
    doubts = List.copyOf(doubts);
  }

  /** Returns the map of the earth that the problem is drawn on, if its anchors are geographic. */
  public Optional<EarthMap> map() {
    return EarthMap.of(problem);
  }

  /** Returns the labels of the points that are known in every axis, exactly or not. */
  public List<String> anchorLabels() {
    return problem.knownPositions().stream()
        .flatMap(
            known ->
                IntStream.range(0, known.size())
                    .filter(
                        point ->
                            IntStream.range(0, known.dimension())
                                .noneMatch(axis -> Double.isNaN(known.get(point, axis))))
                    .mapToObj(known.labels()::get))
        .toList();
  }

  /** Returns whether some point's place ties the answer to the user's frame. */
  public boolean isAnchored() {
    return !anchorLabels().isEmpty();
  }

  /** Tells whether a solved point has a place, as one in a part with no anchor has not. */
  public IntPredicate located(Result result) {
    KnownPositions known = problem.knownPositions().orElseThrow();
    int[] points = result.coordinates().indicesOf(known.labels());
    Set<Integer> parts =
        IntStream.range(0, points.length)
            .filter(anchor -> !Double.isNaN(known.get(anchor, 0)))
            .mapToObj(anchor -> result.component(points[anchor]))
            .collect(Collectors.toSet());
    return point -> parts.contains(result.component(point));
  }

  /** Refuses anchors that name neither a point nor a moving device. */
  public void requireDevices(Positions anchors) {
    DeviceLabels devices = new DeviceLabels(problem);
    Set<String> points = Set.copyOf(problem.labels());
    List<String> unknown =
        anchors.labels().stream()
            .filter(label -> !points.contains(label) && !devices.namesTrack(label))
            .toList();
    // A log need not hear every anchor, which its reader decides.
    if (!unknown.isEmpty() && (problem.tracks().isEmpty() || unknown.size() == anchors.size())) {
      throw new InvalidInputException(
          "No measured point is called "
              + TextFormat.list(unknown)
              + ". Labels must match exactly; the points are "
              + TextFormat.list(problem.labels())
              + "."
              + Spelling.suggestion(unknown, devices.names()));
    }
  }

  /** Returns whether the values were given as lengths, and not as the strengths of signals. */
  public boolean hasLengths() {
    return !problem.isSignalStrength();
  }

  /** Returns a pair's value as it was given; of bounds, the upper one if it has that. */
  public double given(int pair) {
    double length =
        Double.isFinite(problem.upper(pair)) ? problem.upper(pair) : problem.lower(pair);
    return hasLengths() ? length : -20 * Math.log10(length);
  }

  /** Returns the unit of those values with a space before it, if it is known. */
  public String givenUnit() {
    return hasLengths() ? unit() : " dB";
  }

  /** Returns the points that a map names: of a track, only the last. */
  public int[] namedPoints() {
    Set<String> ends = new HashSet<>();
    for (Track track : problem.tracks()) {
      ends.add(track.labels().get(track.labels().size() - 1));
    }
    DeviceLabels devices = new DeviceLabels(problem);
    return IntStream.range(0, problem.pointCount())
        .filter(point -> !devices.moves(point) || ends.contains(problem.labels().get(point)))
        .toArray();
  }

  /** Returns how many pairs each point of a problem has. */
  public static int[] degrees(Problem problem) {
    int[] degrees = new int[problem.pointCount()];
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      degrees[problem.first(pair)]++;
      degrees[problem.second(pair)]++;
    }
    return degrees;
  }

  /** Returns whether the points are atoms. */
  public boolean isMolecule() {
    return !atoms.isEmpty();
  }

  /**
   * Returns the problem as it is solved. Findings give lengths in its unit, so a molecule's names
   * one.
   */
  public Problem problemWithUnit() {
    return isMolecule() && problem.unit().isEmpty() ? problem.withUnit(unit().strip()) : problem;
  }

  /** Returns the unit of length with a space before it, if it is known. */
  public String unit() {
    return problem.unit().map(symbol -> " " + symbol).orElse(isMolecule() ? " Å" : "");
  }

  /** Returns that unit if lengths can be converted to it. */
  public Optional<Units> lengthUnit() {
    return Units.named(unit().strip()).filter(Units::isLength);
  }

  /**
   * Returns what a log's times count: its labels have them as they were written, and its tracks in
   * seconds.
   */
  public Optional<Units> timeUnit() {
    double written = 0;
    double seconds = 0;
    for (Track track : problem.tracks()) {
      int last = track.labels().size() - 1;
      written += Math.abs(Numbers.either(DeviceLabels.timeOf(track.labels().get(last))));
      written += Math.abs(Numbers.either(DeviceLabels.timeOf(track.labels().get(0))));
      seconds += Math.abs(track.time(last)) + Math.abs(track.time(0));
    }
    double ticks = written / seconds;
    return Stream.of(Units.NANOSECOND, Units.MICROSECOND, Units.MILLISECOND, Units.SECOND)
        .filter(unit -> unit == Units.SECOND || Math.abs(ticks / unit.perSecond() - 1) < 0.5)
        .filter(unit -> !problem.tracks().isEmpty())
        .findFirst();
  }

  /** Returns the unit as it follows a heading, such as " (m)", if it is known. */
  public String unitHeading() {
    return unit().isEmpty() ? "" : " (" + unit().strip() + ")";
  }

  /** Returns the counts as a phrase: "121 points, 7,260 pairs (100% of all)". */
  public String counts() {
    int anchors = anchorLabels().size();
    int partly = problem.knownPositions().map(KnownPositions::size).orElse(0) - anchors;
    int tracks = problem.tracks().size();
    String share = " (" + TextFormat.percent(problem.density()) + " of all)";
    return TextFormat.count(problem.pointCount(), isMolecule() ? "atom" : "point")
        + (", " + TextFormat.count(problem.pairCount(), "pair") + share)
        + (anchors == 0 ? "" : ", " + TextFormat.count(anchors, "anchor"))
        + (partly == 0 ? "" : ", " + TextFormat.whole(partly) + " partly known")
        + (tracks == 0 ? "" : ", " + TextFormat.count(tracks, "track"));
  }

  /** Returns the same points with another problem. */
  public Dataset with(Problem other) {
    return new Dataset(other, atoms, truth, sampled, notes, doubts);
  }

  /** Returns this with further notes after its own. */
  public Dataset noting(List<String> more) {
    List<Message> all = Stream.concat(notes.stream(), more.stream().map(Message::of)).toList();
    return new Dataset(problem, atoms, truth, sampled, all, doubts);
  }

  /** Returns this with true positions that its distances were not made from. */
  public Dataset comparedWith(Coordinates known) {
    return new Dataset(problem, atoms, Optional.of(known), false, notes, doubts);
  }
}
