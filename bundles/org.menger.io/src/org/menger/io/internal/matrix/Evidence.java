package org.menger.io.internal.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.collections.Labels;
import org.menger.io.Diagonal;
import org.menger.io.internal.text.Numbers;

/**
 * How strongly a table's first rows speak for one way to read it as a matrix. Each sign adds or
 * takes points, which stand roughly for the logarithm of how much likelier it is under that reading
 * than by chance. The tests' generated tables hold the weights to account.
 */
final class Evidence {
  /**
   * The diagonal and the symmetry are judged on the first so many points, and say no more after so
   * many entries.
   */
  private static final int POINTS = 40;

  private static final int ENOUGH = 5;
  private static final double NEARLY_ALL = 0.9;

  /** What the user has stated, or a count that another file gives, outweighs any one sign. */
  private static final double STATED = 20;

  private final Block block;
  private final Shape shape;
  private final double[][] matrix = new double[POINTS][POINTS];

  Evidence(Block block, Shape shape) {
    this.block = block;
    this.shape = shape;
    Stream.of(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
    if (shape == Shape.LABELLED && !block.isShifted()) {
      return;
    }
    int[] points = Labels.indices(block.columnLabels(), block.rowLabels());
    for (int row = 0; row < block.rows().size(); row++) {
      int point = shape == Shape.LABELLED ? points[row] : shape.row(row);
      double[] values = block.rows().get(row);
      int start = shape.packing().start(row);
      int count = point >= 0 && point < POINTS ? Math.min(values.length, POINTS - start) : 0;
      for (int at = 0; at < count; at++) {
        boolean given = Double.isFinite(values[at]) && values[at] != -1;
        matrix[point][start + at] = given ? values[at] : Double.NaN;
      }
    }
  }

  /**
   * Returns the sum of all signs, given what is stated of the diagonal and any known number of
   * points.
   */
  double weigh(Diagonal stated, int knownSize) {
    int[] given = IntStream.range(0, POINTS).filter(point -> !Double.isNaN(own(point))).toArray();
    double ofStated = given.length > 0 == (stated == Diagonal.ABSENT) ? -STATED : STATED / 2;
    double ofDiagonal = stated == Diagonal.AUTO ? diagonal(given) : ofStated;
    boolean counted = knownSize > 0 && block.whole() && block.rowLabels().isEmpty();
    double ofSize = counted && knownSize == shape.size(block) ? STATED / 2 : 0;
    return counts() + labels() + sharedLabels() + ofDiagonal + ofSize + symmetry() + edge();
  }

  private double own(int point) {
    return matrix[point][point];
  }

  /** Each row has as many values as the shape calls for, and there are as many labels as points. */
  private double counts() {
    int rows = block.rows().size();
    int size = shape.size(block);
    int labels = block.columnLabels().size();
    double misfits = shape.misfits(block).count() / (double) rows;
    boolean rowsFit =
        !block.whole()
            || (shape == Shape.FROM_DIAGONAL
                ? rows == size
                : shape != Shape.BEYOND_DIAGONAL || rows == size || rows == size - 1);
    boolean labelsFit =
        labels == 0
            || labels == size
            || labels == size - 1
                && (shape == Shape.BEYOND_DIAGONAL
                        && (!block.whole() || rows == size - 1)
                        && block.isShifted()
                    || shape == Shape.BELOW
                    || shape.isRagged(block));
    // Where rows may be short, only their values show how many columns there are.
    int unused = size - block.widest() - (shape == Shape.LABELLED ? 0 : 1);
    boolean growing = !block.whole() && shape.isRagged(block) && block.widest() >= rows - 1;
    double ofUnused =
        growing ? 0 : 3 * Math.min(shape == Shape.LABELLED ? 2 : 4, Math.max(0, unused));
    return (misfits == 0 ? 2 : -2 - 12 * misfits)
        - (rowsFit ? 0 : 8)
        - (labelsFit ? 0 : 8)
        - (block.looseEnds() ? ofUnused : 0);
  }

  /** Returns the evidence of the labels alone, whatever the shape. */
  double labels() {
    return labels(block.rowLabels()) + labels(block.columnLabels());
  }

  /** Labels are text or count the points, and are all different. */
  private double labels(List<String> labels) {
    if (labels.isEmpty()) {
      return 0;
    }
    if (Margins.isMostlyText(labels)) {
      boolean recur = Set.copyOf(labels).size() < NEARLY_ALL * labels.size();
      return recur && !block.rowLabels().equals(block.columnLabels()) ? -8 : 4;
    }
    if (labels.contains("") || Set.copyOf(labels).size() < labels.size()) {
      return -12;
    }
    if (labels.stream().anyMatch(Numbers::isText) || labels.size() > 2 && Numbers.countUp(labels)) {
      return 2;
    }
    return labels.stream().allMatch(Numbers::isCount) ? -3 : -5;
  }

  /**
   * The rows and the columns have the same labels: in the same order, or else so that they must be
   * matched.
   */
  private double sharedLabels() {
    int fewer = Math.min(block.rowLabels().size(), block.columnLabels().size());
    boolean matched =
        shape == Shape.LABELLED
            || shape == Shape.BEYOND_DIAGONAL && block.columnLabels().size() < shape.size(block);
    return fewer > 1 && 2 * block.sharedLabels() >= fewer && block.isShifted() == matched ? 6 : 0;
  }

  /**
   * A diagonal is all zeros, all blank, or as with similarities the largest value of each point.
   */
  private double diagonal(int[] given) {
    if (given.length == 0) {
      boolean full = shape == Shape.ROWS && block.rows().size() > 2 && !shape.isRagged(block);
      return full && Shape.LABELLED.isPossible(block) ? 3 : 0;
    }
    DoubleStream all = Stream.of(matrix).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
    double largest = all.map(Math::abs).max().orElseThrow();
    int count = Math.min(ENOUGH, given.length);
    // A blank corner above a full diagonal belongs to a header.
    double corner = given[0] > 0 && given.length > 1 && block.rowLabels().isEmpty() ? -10 : 0;
    if (isUsual(given, point -> Math.abs(own(point)) <= 1e-6 * largest)) {
      return corner + 3 * count;
    }
    IntPredicate topmost = point -> others(point).allMatch(value -> value <= own(point));
    IntPredicate least = point -> others(point).allMatch(value -> value >= own(point));
    if (isUsual(given, topmost) && !Arrays.stream(given).allMatch(least)) {
      double first = own(given[0]);
      boolean constant = isUsual(given, point -> Math.abs(own(point) - first) <= 1e-6 * first);
      return corner + (constant ? 3 * (count - 1) : 2 * (count - 2));
    }
    // A host's ping to itself is small, but so are the neighbours of an ordered triangle.
    return symmetry() > 0 && isUsual(given, least) ? count : -4;
  }

  private DoubleStream others(int point) {
    double[] values = new double[2 * POINTS];
    int count = 0;
    for (int at = 0; at < values.length; at++) {
      values[count] = at < POINTS ? matrix[point][at] : matrix[at - POINTS][point];
      count += at % POINTS != point && Double.isFinite(values[count]) ? 1 : 0;
    }
    return Arrays.stream(values, 0, count);
  }

  private static boolean isUsual(int[] points, IntPredicate test) {
    return Arrays.stream(points).filter(test).count() >= NEARLY_ALL * points.length;
  }

  /**
   * Numbers that label both the rows and the columns look like a first point's distances, which are
   * symmetric too. But those would not fill a triangle that is otherwise empty, or alone be whole.
   */
  private double edge() {
    int size = Math.min(POINTS, block.rows().size());
    IntPredicate label = point -> matrix[0][point] == matrix[point][0] && matrix[0][point] % 1 == 0;
    if (shape != Shape.ROWS
        || size < 4
        || block.labels().findAny().isPresent()
        || !Double.isNaN(own(0))
        || !IntStream.range(1, size).allMatch(label)) {
      return 0;
    }
    int below = 0;
    int above = 0;
    int fractions = 0;
    for (int row = 1; row < size; row++) {
      for (int column = 1; column < row; column++) {
        below += Math.abs(matrix[row][column]) > 0 ? 1 : 0;
        above += Math.abs(matrix[column][row]) > 0 ? 1 : 0;
        fractions += Math.abs(matrix[row][column]) % 1 > 0 ? 1 : 0;
      }
    }
    boolean measured = below >= 2 * ENOUGH && fractions >= NEARLY_ALL * below;
    return below == 0 != (above == 0) || measured ? -STATED : 0;
  }

  /** The entries on the two sides of the diagonal are equal, or at least close. */
  private double symmetry() {
    int pairs = 0;
    int equal = 0;
    int close = 0;
    for (int row = 0; row < POINTS; row++) {
      for (int column = 0; column < row; column++) {
        double gap = Math.abs(matrix[row][column] / matrix[column][row] - 1);
        pairs += Double.isFinite(gap) && matrix[row][column] != 0 ? 1 : 0;
        equal += gap < 1e-3 ? 1 : 0;
        close += gap < 0.2 ? 1 : 0;
      }
    }
    double ofClose = close >= 0.7 * pairs && pairs >= ENOUGH ? 0.5 : 0;
    return Math.min(ENOUGH, pairs) * (equal >= NEARLY_ALL * pairs ? 1.5 : ofClose);
  }
}
