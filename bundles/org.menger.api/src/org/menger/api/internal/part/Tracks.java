package org.menger.api.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.KnownPositions;
import org.menger.core.MeasurementKind;
import org.menger.core.Method;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.collections.LongIndex;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Trail;

/** The moving devices of a problem, by the indices of their points. */
public final class Tracks {
  /**
   * Tracks are smoothed unasked if less than this share of their times have enough readings for a
   * fix.
   */
  private static final double FEW_FIXES = 0.1;

  /** A track of fewer times shows too little of its motion to be smoothed unasked. */
  public static final int FEWEST_TIMES = 10;

  private final Problem problem;
  private final List<Trail> trails = new ArrayList<>();

  /** Looks at a problem's tracks. */
  public Tracks(Problem problem) {
    this.problem = problem;
    int[][] points =
        Labels.indicesOfEach(
            problem.labels(), problem.tracks().stream().map(Track::labels).toList());
    for (Track track : problem.tracks()) {
      double[] times = new double[track.labels().size()];
      Arrays.setAll(times, track::time);
      trails.add(new Trail(points[trails.size()], times));
    }
  }

  /** Returns the stretches of the tracks that lie in a part, by its own indices. */
  public List<Trail> in(MappedPart mapped) {
    if (trails.isEmpty() || mapped.points().length <= 2) {
      return List.of();
    }
    int[] local = new int[problem.pointCount()];
    Arrays.fill(local, -1);
    IntStream.range(0, mapped.points().length)
        .forEach(point -> local[mapped.points()[point]] = point);
    List<Trail> inside = new ArrayList<>();
    for (Trail trail : trails) {
      int[] places =
          IntStream.range(0, trail.points().length)
              .filter(at -> local[trail.points()[at]] >= 0)
              .toArray();
      if (places.length > 0) {
        inside.add(
            new Trail(
                Arrays.stream(places).map(at -> local[trail.points()[at]]).toArray(),
                Points.select(trail.times(), 1, places)));
      }
    }
    return inside;
  }

  /** Returns whether some points stand still or are known, so that a motion has a frame. */
  public boolean haveFrame() {
    return problem.knownPositions().isPresent()
        || trails.stream().mapToInt(trail -> trail.points().length).sum() + 1
            < problem.pointCount();
  }

  /** Returns whether a solve could smooth these, and would have enough times to gain by it. */
  public boolean canBeSmoothed(Options options) {
    return trails.stream().anyMatch(trail -> trail.points().length >= FEWEST_TIMES)
        && haveFrame()
        && suit(options);
  }

  /** Returns whether some options leave room for smoothing. */
  public static boolean suit(Options options) {
    return options.refine()
        && !options.ordinal()
        && options.offset() != OffsetModel.DELAY
        && options.radioRange().orElse(0) == 0
        && (options.method() == Method.AUTO || options.method() == Method.SPARSE);
  }

  /** Returns whether next to none of the times has the readings to fix its own place. */
  public boolean needSmoothing(Options options) {
    if (!canBeSmoothed(options)) {
      return false;
    }
    int[] readings = new int[problem.pointCount()];
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      readings[problem.first(pair)]++;
      readings[problem.second(pair)]++;
    }
    Arrays.stream(Labels.indices(problem.labels(), GivenPlaces.wholeLabels(problem)))
        .forEach(anchor -> readings[anchor] = -1);
    int axes =
        problem
            .knownPositions()
            .map(KnownPositions::dimension)
            .orElse(options.dimension().orElse(2));
    int needed =
        axes
            - (options.height().isPresent() ? 1 : 0)
            + (problem.kinds().contains(MeasurementKind.ARRIVAL) ? 1 : 0);
    int[] free =
        trails.stream()
            .flatMapToInt(trail -> Arrays.stream(trail.points()))
            .map(point -> readings[point])
            .filter(count -> count >= 0)
            .toArray();
    return Arrays.stream(free).filter(count -> count >= needed).count() < FEW_FIXES * free.length;
  }

  /**
   * Returns the points that pairs, tracks or anchors tie together, each group in the problem's
   * order.
   */
  List<int[]> groups(Network network) {
    int[] devices = IntStream.range(0, network.pointCount()).toArray();
    trails.forEach(
        trail ->
            Arrays.stream(trail.points()).forEach(point -> devices[point] = trail.points()[0]));
    LongIndex seen = new LongIndex();
    PairList links = new PairList();
    for (int pair = 0; pair < network.pairCount(); pair++) {
      int one = devices[network.first(pair)];
      int other = devices[network.second(pair)];
      if (network.ties(pair) && seen.numberOf((long) one << Integer.SIZE | other) == links.size()) {
        links.add(one, other, 1, 1, 1);
      }
    }
    int[] anchors =
        Arrays.stream(Labels.indices(problem.labels(), GivenPlaces.wholeLabels(problem)))
            .map(point -> devices[point])
            .distinct()
            .toArray();
    IntStream.range(1, anchors.length).forEach(at -> links.add(anchors[0], anchors[at], 1, 1, 1));
    List<int[]> joined =
        links.toNetwork(devices.length).graph().components(point -> devices[point] == point);
    int[] groups = new int[devices.length];
    IntStream.range(0, joined.size())
        .forEach(
            group -> Arrays.stream(joined.get(group)).forEach(device -> groups[device] = group));
    Buckets members = Buckets.of(devices.length, joined.size(), point -> groups[devices[point]]);
    return IntStream.range(0, members.count()).mapToObj(members::get).toList();
  }

  /** Returns the tracks, by the problem's own indices. */
  List<Trail> trails() {
    return trails;
  }
}
