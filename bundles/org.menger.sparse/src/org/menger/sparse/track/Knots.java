package org.menger.sparse.track;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.PairList;
import org.menger.core.internal.graph.Trail;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;

/**
 * The times at which the tracks of a part have unknowns of their own: about one for each round of
 * readings, and both ends of each gap. The knots are numbered track after track, and are followed
 * by one for each point that stands still. A knot's window is the points that are nearest to it in
 * time.
 */
public final class Knots {
  /**
   * A round is taken to end after so many readings for each axis, however many anchors are yet to
   * be asked.
   */
  private static final int MOST_READINGS = 4;

  /** A pause of so many rounds is a gap. */
  private static final double GAP = 1.5;

  /** Knots are at least this share of a round apart, since a short span is very stiff. */
  private static final double LEAST_SPAN = 0.1;

  private final List<Trail> trails;
  private final int[] devices;
  private final double[] times;

  /** Each point's last knot that is not after it. */
  private final int[] before;

  private final int[] windows;
  private final int[] points;

  /** Each trail's first knot, and at the end the first of a point that stands still. */
  private final int[] starts;

  private final double[] rounds;
  private final double[] spans;
  private Buckets members;

  /** Chooses the knots of some moving devices, which are each free along so many axes. */
  public Knots(Network network, List<Trail> trails, int axes) {
    this.trails = trails;
    devices = IntStream.range(0, network.pointCount()).toArray();
    times = Vectors.filled(devices.length, Double.NaN);
    for (Trail trail : trails) {
      Arrays.stream(trail.points()).forEach(point -> devices[point] = trail.points()[0]);
      Points.place(trail.times(), 1, trail.points(), times);
    }
    before = new int[devices.length];
    starts = new int[trails.size() + 1];
    rounds = new double[trails.size()];
    IntList chosen = new IntList();
    int[] heardIn = new int[devices.length];
    for (int trail = 0; trail < trails.size(); trail++) {
      choose(trail, endsOfRounds(trails.get(trail), network.graph(), axes, heardIn), chosen);
      starts[trail + 1] = chosen.size();
    }
    for (int point = 0; point < devices.length; point++) {
      if (Double.isNaN(times[point])) {
        before[point] = chosen.size();
        chosen.add(point);
      }
    }
    points = chosen.toArray();
    spans = new double[points.length];
    for (int knot = 0; knot + 1 < movingCount(); knot++) {
      spans[knot] =
          devices[points[knot]] == devices[points[knot + 1]]
              ? times[points[knot + 1]] - times[points[knot]]
              : 0;
    }
    windows = new int[devices.length];
    Arrays.setAll(
        windows,
        point ->
            before[point]
                + (spans[before[point]] > 0 && 2 * elapsed(point) > spans[before[point]] ? 1 : 0));
  }

  /**
   * Returns the places in a trail at which a device is heard again, after enough others for a fix.
   */
  private BitSet endsOfRounds(Trail trail, Graph graph, int axes, int[] heardIn) {
    BitSet ends = new BitSet();
    int readings = 0;
    int round = trail.points()[0] + 1;
    for (int at = 0; at < trail.points().length; at++) {
      int point = trail.points()[at];
      boolean again = false;
      for (int next = graph.start()[point]; next < graph.start()[point + 1]; next++) {
        again |= heardIn[devices[graph.neighbour(next)]] == round;
      }
      if (at == 0 || readings >= MOST_READINGS * axes || again && readings > axes) {
        ends.set(at);
        round = point + 1;
        readings = 0;
      }
      for (int next = graph.start()[point]; next < graph.start()[point + 1]; next++) {
        heardIn[devices[graph.neighbour(next)]] = round;
      }
      readings += Math.max(1, graph.degree(point));
    }
    return ends;
  }

  private void choose(int index, BitSet ends, IntList chosen) {
    Trail trail = trails.get(index);
    double[] own = trail.times();
    int[] places = ends.stream().toArray();
    double round =
        places.length > 1
            ? Statistics.quantile(
                places.length - 1, at -> own[places[at + 1]] - own[places[at]], 0.5)
            : own.length > 1 ? own[own.length - 1] - own[0] : 1;
    rounds[index] = round;
    double last = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < own.length; at++) {
      boolean wanted =
          ends.get(at)
              || at + 1 == own.length
              || own[at + 1] - own[at] > GAP * round
              || own[at] - own[at - 1] > GAP * round;
      if (wanted && own[at] - last >= LEAST_SPAN * round) {
        chosen.add(trail.points()[at]);
        last = own[at];
      }
      before[trail.points()[at]] = chosen.size() - 1;
    }
  }

  /**
   * Returns some pairs between the windows of their points, as if nothing moved within a window.
   */
  public Network betweenWindows(Network pairs) {
    PairList merged = new PairList(pairs.pairCount());
    for (int pair = 0; pair < pairs.pairCount(); pair++) {
      merged.add(windows[pairs.first(pair)], windows[pairs.second(pair)], pairs, pair);
    }
    return merged.toNetwork(points.length);
  }

  /** Returns the point at each knot. */
  public int[] points() {
    return points.clone();
  }

  /** Returns the knot in whose window a point lies. */
  public int window(int point) {
    return windows[point];
  }

  /** Returns the points in some windows. */
  public int[] pointsOf(int[] knots) {
    members =
        members == null
            ? Buckets.of(windows.length, points.length, point -> windows[point])
            : members;
    return Arrays.stream(knots)
        .flatMap(knot -> Arrays.stream(members.get(knot)))
        .sorted()
        .toArray();
  }

  List<Trail> trails() {
    return trails;
  }

  int count() {
    return points.length;
  }

  /** Returns the number of the tracks' knots. */
  int movingCount() {
    return starts[trails.size()];
  }

  /** Returns a trail's first knot, which follows the last of the trail before. */
  int start(int trail) {
    return starts[trail];
  }

  /** Returns the usual time between a trail's knots. */
  double round(int trail) {
    return rounds[trail];
  }

  int point(int knot) {
    return points[knot];
  }

  int before(int point) {
    return before[point];
  }

  /** Returns the first point of a point's device. */
  int device(int point) {
    return devices[point];
  }

  double time(int knot) {
    return times[points[knot]];
  }

  /** Returns the time from a knot to the next of its track, or 0 if there is none. */
  double span(int knot) {
    return spans[knot];
  }

  /** Returns the time since a point's knot. */
  double elapsed(int point) {
    return before[point] < movingCount() ? times[point] - time(before[point]) : 0;
  }
}
