package org.menger.sparse.lobe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Graph;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Subnetwork;
import org.menger.core.internal.graph.SubnetworkCutter;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.objective.Loss;
import org.menger.sparse.start.Restarts;

/**
 * Mends the chains around a hinge piece by piece. A short stretch can be mirrored between two thin
 * places, and then fits too nearly as well to show as strain. A fresh start of a whole neck that
 * gets it right mostly has some other fault. A small piece comes out right at once, and is spliced
 * in while the pieces around it are free to swing.
 */
final class Splices {
  /** So many points around a hinge are searched. */
  private static final int REACH = 1000;

  /** A piece has so many points: a few residues of a chain. */
  private static final int PIECE = 70;

  /** Pieces overlap until each thinly held point is in this central share of one. */
  private static final double CORE = 0.4;

  /** A point is thinly held if it has less than this share of the mean number of pairs. */
  private static final double THIN = 0.75;

  /** About half of the starts on a piece reach its best layout. */
  private static final int STARTS = 4;

  /** A piece is worth splicing if it gains so many noise variances by itself. */
  private static final double PROMISING = 8;

  /** Each costs a solve of its surroundings, so only so many of the best are tried. */
  private static final int MOST_SPLICES = 8;

  /** A piece places the points that have this share of their pairs in it. */
  private static final double HELD = 0.6;

  private final Part part;
  private final Graph graph;
  private final Loss loss;
  private final Run run;

  /** Some points, better positions for them in a frame of their own, and what those gain. */
  private record Piece(int[] points, double[] layout, double gain) {}

  private Splices(Part part, Loss loss, Run run) {
    this.part = part;
    graph = part.network().graph();
    this.loss = loss;
    this.run = run.quiet();
  }

  /**
   * Returns the layout, in no particular frame, with some pieces near the given points mended, if
   * any was.
   */
  static Optional<double[]> near(int[] hinges, Estimate estimate, Run run) {
    return hinges.length == 0
        ? Optional.empty()
        : new Splices(estimate.part(), estimate.loss(), run).mend(hinges, estimate.points());
  }

  private Optional<double[]> mend(int[] hinges, double[] given) {
    List<Subnetwork> cover = cover(hinges);
    Piece[] pieces = new Piece[cover.size()];
    run.workers()
        .forEach(
            pieces.length,
            index -> pieces[index] = solve(cover.get(index), given, run.task(index)).orElse(null));
    double[] points = given;
    for (Piece piece :
        Arrays.stream(pieces)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(Piece::gain).reversed())
            .limit(MOST_SPLICES)
            .toList()) {
      points = spliced(points, piece).orElse(points);
    }
    return points == given ? Optional.empty() : Optional.of(points);
  }

  private List<Subnetwork> cover(int[] hinges) {
    SubnetworkCutter cutter = new SubnetworkCutter(part.network());
    double few = THIN * graph.meanDegree(point -> true);
    List<Subnetwork> cover = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int seed : cutter.ball(hinges, REACH, point -> true)) {
      if (!covered.get(seed) && graph.degree(seed) < few) {
        int[] members = cutter.ball(new int[] {seed}, PIECE, point -> true);
        Arrays.stream(members).limit((long) (CORE * PIECE)).forEach(covered::set);
        cover.add(cutter.among(members));
      }
    }
    return cover;
  }

  private Optional<Piece> solve(Subnetwork cut, double[] layout, Run own) {
    int dimension = part.dimension();
    Network plain = cut.network().withoutBounds();
    Graph inside = cut.network().graph();
    int[] held =
        IntStream.range(0, plain.pointCount())
            .filter(at -> inside.degree(at) >= HELD * graph.degree(cut.points()[at]))
            .toArray();
    if (held.length <= dimension || plain.graph().isSplit()) {
      return Optional.empty();
    }
    Descent alone = new Descent(new Part(cut.network(), dimension, Anchors.NONE), own);
    double[] best = Points.select(layout, dimension, cut.points());
    alone.minimize(best, loss, Effort.ROUGH);
    double present = alone.cost(best, loss);
    for (int start = 0; start < STARTS && !own.stopped(); start++) {
      double[] fresh =
          start == 0
              ? Restarts.lifted(plain, dimension, own)
              : Restarts.shaken(plain, dimension, own.task(start));
      alone.minimize(fresh, loss, Effort.ROUGH);
      best = alone.cost(fresh, loss) < alone.cost(best, loss) ? fresh : best;
    }
    double gain = present - alone.cost(best, loss);
    return gain > PROMISING * variance()
        ? Optional.of(
            new Piece(
                Arrays.stream(held).map(at -> cut.points()[at]).toArray(),
                Points.select(best, dimension, held),
                gain))
        : Optional.empty();
  }

  /** Holds the piece in its new shape while its surroundings give way, and then lets it go. */
  private Optional<double[]> spliced(double[] whole, Piece piece) {
    int dimension = part.dimension();
    Neck neck = new Neck(part, whole, piece.points);
    Part braced = neck.braced(run.random(0), part.network().usualWeight());
    int[] members = neck.indices(piece.points);
    if (run.stopped() || Arrays.stream(members).anyMatch(at -> at < 0)) {
      return Optional.empty();
    }
    double[] placed =
        RigidMotion.fit(
                piece.layout, Points.select(whole, dimension, piece.points), dimension, true)
            .apply(piece.layout);
    Part holding = new Part(braced.network(), dimension, new Anchors(members, placed));
    double[] trial = neck.present();
    holding.pin(trial);
    new Descent(holding, run).minimize(trial, Loss.SQUARES, Effort.ROUGH);
    Descent descent = new Descent(braced, run);
    descent.minimize(trial, loss, Effort.FAIR);
    double[] present = neck.present();
    descent.minimize(present, loss, Effort.FAIR);
    return descent.cost(trial, loss) < descent.cost(present, loss) - variance()
        ? Optional.of(neck.carry(trial))
        : Optional.empty();
  }

  private double variance() {
    return loss.size() * loss.size();
  }
}
