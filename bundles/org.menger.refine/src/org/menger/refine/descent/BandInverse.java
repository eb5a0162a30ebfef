package org.menger.refine.descent;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Skyline;
import org.menger.core.internal.linear.Vectors;
import org.menger.refine.objective.Unknowns;

/**
 * The inverse of a {@link Stiffness} whose rows each tie only unknowns that lie close together, as
 * in a tunnel or a log. A tunnel bends so softly that conjugate gradients would need thousands of
 * steps to find it.
 */
final class BandInverse implements ConjugateGradients.LinearMap {
  /**
   * This share of the mean diagonal keeps the factor finite where nothing holds the layout, and is
   * above its rounding.
   */
  private static final double RIDGE = 1e-13;

  /** Each unknown's place in the band, or -1 if it is held. */
  private final int[] places;

  private final int size;
  private final Skyline factor;

  private BandInverse(int[] places, int size, Skyline factor) {
    this.places = places;
    this.size = size;
    this.factor = factor;
  }

  /** Returns the inverse, if factoring takes at most so many multiplications for each row. */
  static Optional<ConjugateGradients.LinearMap> of(
      Unknowns unknowns, List<RowBlock> blocks, double[] diagonal, double workPerRow) {
    int[] places = places(unknowns, blocks);
    int[] firstColumns =
        IntStream.range(0, unknowns.count() - unknowns.heldIndices().length).toArray();
    long rows = 0;
    for (RowBlock block : blocks) {
      rows += block.count();
      for (int row = 0; row < block.count(); row++) {
        int first = Integer.MAX_VALUE;
        for (int at = 0; at < block.arity(); at++) {
          first =
              place(places, block, row, at) < 0
                  ? first
                  : Math.min(first, place(places, block, row, at));
        }
        for (int at = 0; at < block.arity(); at++) {
          int place = place(places, block, row, at);
          if (place >= 0) {
            firstColumns[place] = Math.min(firstColumns[place], first);
          }
        }
      }
    }
    double entries =
        IntStream.range(0, firstColumns.length)
            .mapToDouble(place -> place - firstColumns[place] + 1)
            .sum();
    return entries * entries > workPerRow * rows * firstColumns.length
        ? Optional.empty()
        : Optional.of(
            new BandInverse(
                places,
                firstColumns.length,
                factored(new Skyline(firstColumns), places, blocks, diagonal)));
  }

  private static Skyline factored(
      Skyline matrix, int[] places, List<RowBlock> blocks, double[] diagonal) {
    double trace = Double.MIN_NORMAL;
    for (RowBlock block : blocks) {
      int[] columns = new int[block.arity()];
      double[] slopes = new double[columns.length];
      for (int row = 0; row < block.count(); row++) {
        for (int at = 0; at < columns.length; at++) {
          columns[at] = place(places, block, row, at);
          slopes[at] = block.entry(row, at);
        }
        matrix.addSquare(columns, slopes);
        trace += Vectors.dot(slopes, slopes);
      }
    }
    IntStream.range(0, places.length)
        .filter(at -> places[at] >= 0)
        .forEach(at -> matrix.addToDiagonal(places[at], diagonal[at]));
    return matrix.factor(RIDGE * trace / places.length);
  }

  private static int place(int[] places, RowBlock block, int row, int at) {
    return block.entry(row, at) == 0 ? -1 : places[block.column(row, at)];
  }

  /**
   * The coordinates keep their order, which is breadth first. Each parameter follows the last
   * coordinate that it shares a row with.
   */
  private static int[] places(Unknowns unknowns, List<RowBlock> blocks) {
    int[] after =
        IntStream.range(0, unknowns.count())
            .map(at -> at < unknowns.coordinateCount() ? at : 0)
            .toArray();
    for (RowBlock block : blocks) {
      for (int row = 0;
          row < block.count() && unknowns.count() > unknowns.coordinateCount();
          row++) {
        int last = 0;
        for (int at = 0; at < block.arity(); at++) {
          int column = block.column(row, at);
          last =
              column < unknowns.coordinateCount() && !unknowns.held()[column]
                  ? Math.max(last, column)
                  : last;
        }
        for (int at = 0; at < block.arity(); at++) {
          int column = block.column(row, at);
          after[column] =
              column < unknowns.coordinateCount() ? column : Math.max(after[column], last);
        }
      }
    }
    int[] places = new int[after.length];
    int next = 0;
    for (int unknown : Buckets.of(after.length, after.length, at -> after[at]).items()) {
      places[unknown] = unknowns.held()[unknown] ? -1 : next++;
    }
    return places;
  }

  @Override
  public void apply(double[] input, double[] output) {
    double[] packed = new double[size];
    for (int at = 0; at < places.length; at++) {
      if (places[at] >= 0) {
        packed[places[at]] = input[at];
      }
    }
    factor.solve(packed);
    for (int at = 0; at < places.length; at++) {
      output[at] = places[at] < 0 ? 0 : packed[places[at]];
    }
  }
}
