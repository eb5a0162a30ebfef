package org.menger.sparse.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.search.Multilateration;

/**
 * The start for thin graphs, such as a tunnel or a protein's backbone, where shortest paths leave
 * stretches mirrored that no descent turns back. It places one point after another on both sides of
 * its neighbours, and keeps the layouts that fit best so far. On exact distances that is the branch
 * and prune of Lavor, Liberti, Maculan and Mucherino, taken breadth first; under noise it is a beam
 * search.
 */
public final class Growth {
  /** So many of the latest points give way to each new one. */
  private static final int WINDOW = 10;

  /**
   * A layout is dropped once it costs so many variances more than the best. Its window may yet gain
   * all but a share of this much.
   */
  private static final double MARGIN = 60;

  private static final double HOPELESS = 100 * MARGIN;

  /**
   * The noise, as a share of a typical distance, is taken to be at least this, which rounding stays
   * below.
   */
  private static final double LEAST_NOISE = 1e-9;

  /**
   * The beam has room for this many layouts over the noise, within limits. Under noise few survive
   * a step, while exact distances leave true ties open for tens of points.
   */
  private static final double ROOM = 0.05;

  private static final int NARROWEST = 8;
  private static final int WIDEST = 2048;

  /**
   * Ties that no later pair breaks would keep the beam wide for good. So it may try so many layouts
   * in all and so many for each step, and narrows to what would last for so many steps.
   */
  private static final double FIRST_SPARE = 60_000;

  private static final double PER_STEP = 24;
  private static final double SPARED_STEPS = 20;

  /** Two layouts are the same if their lengths differ by less than so many times the noise. */
  private static final double SAME = 6;

  /**
   * A network is not grown if more than this share of its points would have too few neighbours to
   * be placed by.
   */
  private static final double GUESSED_SHARE = 0.05;

  /**
   * Nor if so many points are in hand at once. Errors then add up along more ways than the window
   * can mend.
   */
  private static final int MOST_SLOTS = 400;

  /**
   * Growth is also given up once the noise, times the root of their number, exceeds this. On a wide
   * comb at 10% noise it took much of the run, and led to no better fit. The noise is judged from
   * so many redundant pairs to twice as many, since later a loop that closes badly may hide it.
   */
  private static final double MOST_DRIFT = 0.6;

  private static final int ENOUGH_REDUNDANCY = 200;

  private final GrowthOrder order;
  private final int dimension;
  private final Buckets leaving;
  private long redundancy;
  private double spare = FIRST_SPARE;

  /** The coordinates of the points that left at a step, and of all that left before. */
  private record Past(int step, double[] points, Past before) {}

  /** A layout so far: the coordinates in each slot, the rest, and the cost of all its pairs. */
  private record Candidate(double[] slots, Past past, double cost) {}

  private Growth(GrowthOrder order, int dimension) {
    this.order = order;
    this.dimension = dimension;
    leaving =
        Buckets.of(order.points().length, order.points().length, point -> order.lastSteps()[point]);
  }

  /**
   * Returns a layout of a connected network of plain distances, if it is one that can be grown. It
   * begins at the end that is far from a given point.
   */
  public static Optional<double[]> layout(Network network, int dimension, int farFrom, Run run) {
    GrowthOrder order = GrowthOrder.of(network, farFrom, WINDOW);
    long guessed =
        IntStream.range(dimension, network.pointCount())
            .filter(point -> order.earlier(point).length < dimension)
            .count();
    return guessed > GUESSED_SHARE * network.pointCount() || order.slotCount() > MOST_SLOTS
        ? Optional.empty()
        : new Growth(order, dimension).grow(run);
  }

  private Optional<double[]> grow(Run run) {
    List<Candidate> beam =
        List.of(new Candidate(new double[order.slotCount() * dimension], null, 0));
    List<Integer> inHand = new ArrayList<>(List.of(0));
    for (int point = 1; point < order.points().length; point++) {
      if (run.stopped()
          || redundancy / ENOUGH_REDUNDANCY == 1
              && variance(beam) * order.slotCount() > MOST_DRIFT * MOST_DRIFT) {
        return Optional.empty();
      }
      inHand.add(point);
      int step = point;
      int[] gone = Arrays.stream(leaving.get(step)).map(old -> order.slots()[old]).toArray();
      List<Candidate> extended = extend(beam, point);
      inHand.removeIf(old -> order.lastSteps()[old] == step);
      beam =
          select(extended, inHand.stream().mapToInt(old -> order.slots()[old]).toArray()).stream()
              .map(
                  kept ->
                      new Candidate(
                          kept.slots,
                          new Past(step, Points.select(kept.slots, dimension, gone), kept.past),
                          kept.cost))
              .toList();
    }
    double[] points = new double[order.points().length * dimension];
    for (Past past = beam.get(0).past; past != null; past = past.before) {
      Points.place(
          past.points,
          dimension,
          Arrays.stream(leaving.get(past.step)).map(old -> order.points()[old]).toArray(),
          points);
    }
    return Optional.of(points);
  }

  /** Returns the layouts with one more point, the cheapest first. */
  private List<Candidate> extend(List<Candidate> beam, int point) {
    Graph graph = order.network().graph();
    int[] entries = order.earlier(point);
    int[] holders = Arrays.stream(entries).map(at -> order.slots()[graph.neighbour(at)]).toArray();
    double[] ranges =
        Arrays.stream(entries).mapToDouble(at -> order.network().lower()[graph.pair(at)]).toArray();
    Window alone = new Window(order, dimension, point, point);
    double negligible = LEAST_NOISE * LEAST_NOISE;
    redundancy += Math.max(0, entries.length - dimension);
    List<Candidate> placed = new ArrayList<>();
    for (Candidate parent : beam) {
      for (double[] place :
          Multilateration.bothSides(Points.select(parent.slots, dimension, holders), ranges)) {
        double[] slots = parent.slots.clone();
        Points.place(place, dimension, new int[] {order.slots()[point]}, slots);
        alone.relax(slots, negligible);
        placed.add(new Candidate(slots, parent.past, parent.cost + alone.cost(slots)));
      }
    }
    placed.sort(Comparator.comparingDouble(Candidate::cost));
    double limit = placed.get(0).cost + HOPELESS * variance(placed);
    Window window = new Window(order, dimension, Math.max(1, point - WINDOW + 1), point);
    return placed.stream()
        .filter(each -> each.cost <= limit)
        .map(
            each ->
                new Candidate(
                    each.slots,
                    each.past,
                    Math.max(0, each.cost - window.relax(each.slots, negligible))))
        .sorted(Comparator.comparingDouble(Candidate::cost))
        .toList();
  }

  /** Until some pairs are redundant the noise is unknown, and nothing is pruned for it. */
  private double variance(List<Candidate> sorted) {
    double seen = Math.max(LEAST_NOISE * LEAST_NOISE, sorted.get(0).cost / Math.max(1, redundancy));
    return seen * (1 + Math.pow(WINDOW / (double) Math.max(1, redundancy), 2));
  }

  /**
   * Keeps the cheapest layouts. Of those whose points in hand have the same shape, and so the same
   * future, one is enough. Those that differ in their latest points come first, since the next
   * points decide among them.
   */
  private List<Candidate> select(List<Candidate> sorted, int[] inHand) {
    double noise = Math.sqrt(variance(sorted));
    double limit = sorted.get(0).cost + MARGIN * noise * noise;
    spare += PER_STEP - sorted.size();
    int room =
        (int) Math.max(NARROWEST, Math.min(Math.min(WIDEST, ROOM / noise), spare / SPARED_STEPS));
    List<Candidate> kept = new ArrayList<>();
    for (int from : new int[] {Math.max(0, inHand.length - WINDOW), 0}) {
      int[] slots = Arrays.copyOfRange(inHand, from, inHand.length);
      List<double[]> shapes =
          kept.stream()
              .map(each -> shape(each, slots))
              .collect(Collectors.toCollection(ArrayList::new));
      for (int at = 0;
          at < sorted.size() && kept.size() < room && sorted.get(at).cost <= limit;
          at++) {
        double[] shape = shape(sorted.get(at), slots);
        if (shapes.stream().noneMatch(other -> areAlike(shape, other, SAME * noise))) {
          shapes.add(shape);
          kept.add(sorted.get(at));
        }
      }
    }
    kept.sort(Comparator.comparingDouble(Candidate::cost));
    return kept;
  }

  /** Returns each point's lengths to the last one, and to one half the way round. */
  private double[] shape(Candidate candidate, int[] slots) {
    double[] lengths = new double[2 * slots.length];
    for (int at = 0; at < slots.length; at++) {
      lengths[2 * at] =
          Points.distance(candidate.slots, dimension, slots[at], slots[slots.length - 1]);
      lengths[2 * at + 1] =
          Points.distance(
              candidate.slots, dimension, slots[at], slots[(at + slots.length / 2) % slots.length]);
    }
    return lengths;
  }

  private static boolean areAlike(double[] one, double[] other, double tolerance) {
    for (int at = 0; at < one.length; at++) {
      if (Math.abs(one[at] - other[at]) > tolerance) {
        return false;
      }
    }
    return true;
  }
}
