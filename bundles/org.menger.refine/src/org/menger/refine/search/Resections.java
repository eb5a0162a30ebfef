package org.menger.refine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;

/**
 * Under heavy tails, proposes the places that a point would have if it trusted other rows: where
 * each few of its ranges meet. A descent cannot find those, since a row that is distrusted no
 * longer pulls.
 */
public final class Resections implements Search.Proposer {
  /** A row is in doubt below this share of its weight. */
  private static final double DOUBTED = 0.3;

  /** So many sets of rows are tried for a point: all of them, up to eleven rows in the plane. */
  private static final int MOST_SETS = 56;

  /** With so many random draws for each, a set is hardly ever missed. */
  private static final int DRAWS = 6;

  /**
   * Of their places, so many of the cheapest are followed up, unless they cost so many variances
   * more than a rival may.
   */
  private static final int FOLLOWED = 5;

  private static final double UNSETTLED = 12;

  private final Budget budget;

  /** Prepares to work within a budget. */
  public Resections(Budget budget) {
    this.budget = budget;
  }

  @Override
  public void propose(Search search) {
    if (!search.estimate().loss().heavyTails()) {
      return;
    }
    Part part = search.part();
    Graph graph = part.network().graph();
    // A point with a parameter of its own is slow to place, and among other free points has too
    // many rows to gain by it.
    boolean star = part.isStar();
    double[] trust = search.residuals().trust();
    int[] owned = search.estimate().model().parameters().owned(part.pointCount());
    for (int point = 0;
        point < part.pointCount() && budget.remains() && !search.context().stopped();
        point++) {
      int doubted = 0;
      for (int at = graph.start()[point]; at < graph.start()[point + 1]; at++) {
        doubted += Math.pow(trust[graph.pair(at)], 2) < DOUBTED ? 1 : 0;
      }
      int axes = part.mirrorAxes(point);
      // Another place can keep few of the trusted rows, and has to make up for the rest among the
      // others.
      if (search.isFree(point)
          && doubted > 0
          && (owned[point] == 0 || star)
          && graph.degree(point) > axes + owned[point]
          && graph.degree(point) <= 2 * (doubted + axes + owned[point])) {
        resect(search, point, axes, owned[point]);
      }
    }
  }

  private void resect(Search search, int point, int axes, int owned) {
    Region region = search.around(point);
    List<Layout> trials = new ArrayList<>();
    SplittableRandom random = search.context().random(point);
    for (int[] rows : sets(region.part().network().pairCount(), axes + 2 * owned, random)) {
      trials.addAll(places(region, rows, axes, owned > 0));
    }
    double[] gains = trials.stream().mapToDouble(trial -> -region.rawExtraCost(trial)).toArray();
    List<double[]> visited = new ArrayList<>(List.of(region.trial().points()));
    int dimension = region.part().dimension();
    for (int index :
        Vectors.indicesAbove(
            gains, -search.limit() - UNSETTLED * search.noise() * search.noise())) {
      double[] place = trials.get(index).points();
      if (visited.size() <= FOLLOWED
          && visited.stream()
              .allMatch(
                  other ->
                      Points.squaredDistance(other, 0, place, 0, dimension)
                          > Region.LEAST_SHIFT * Region.LEAST_SHIFT)) {
        visited.add(place.clone());
        search.attempt(region, trials.get(index), Effort.ROUGH, budget);
      }
    }
  }

  /**
   * Returns trials with the region's first point where some of its rows are met. A known height
   * shortens each range.
   */
  private static List<Layout> places(Region region, int[] rows, int axes, boolean floating) {
    Estimate present = region.estimate();
    Network pairs = present.part().network();
    int dimension = region.part().dimension();
    double[] holders =
        Points.select(
            present.points(),
            dimension,
            Arrays.stream(rows).map(row -> pairs.second(row)).toArray());
    double[] ranges = new double[rows.length];
    for (int at = 0; at < rows.length; at++) {
      double rise = axes < dimension ? holders[at * dimension + axes] - present.points()[axes] : 0;
      ranges[at] =
          floating
              ? pairs.typical(rows[at])
              : Math.sqrt(Math.max(0, Math.pow(pairs.typical(rows[at]), 2) - rise * rise));
    }
    double[] flat = Points.resize(holders, dimension, axes);
    List<Layout> trials = new ArrayList<>();
    for (double[] place :
        floating
            ? List.of(Multilateration.withOffset(flat, ranges))
            : Multilateration.bothSides(flat, ranges)) {
      Layout trial = region.trial();
      System.arraycopy(place, 0, trial.points(), 0, axes);
      if (floating) {
        new Descent(present.model().without(others(pairs, rows)), Run.unwatched(0))
            .fitParameters(trial);
      }
      trials.add(trial);
    }
    return trials;
  }

  private static BitSet others(Network pairs, int[] rows) {
    BitSet others = new BitSet();
    others.set(0, pairs.pairCount());
    Arrays.stream(rows).forEach(others::clear);
    return others;
  }

  /** Returns sets of a given size among so many rows, drawn at random. */
  private static Set<int[]> sets(int count, int size, SplittableRandom random) {
    Set<int[]> sets = new TreeSet<>(Arrays::compare);
    for (int draw = 0;
        draw < DRAWS * MOST_SETS && sets.size() < MOST_SETS && size <= count;
        draw++) {
      int[] set = new int[size];
      for (int row = 0, taken = 0; taken < size; row++) {
        if (random.nextInt(count - row) < size - taken) {
          set[taken++] = row;
        }
      }
      sets.add(set);
    }
    return sets;
  }
}
