package org.menger.refine.descent;

import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Lanes;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.objective.Objective;

/**
 * Limited-memory BFGS with a preconditioner M as its first inverse Hessian (Nocedal and Wright,
 * "Numerical Optimization", Algorithm 7.4).
 *
 * <p>The direction is a sum of Mg, the past moves s, and the images u = My of the gradient's
 * changes y. The two-loop recursion is run on their coefficients, for which it needs only inner
 * products, and those with a new y are differences of those with two gradients. So no y is kept,
 * and a step reads the history twice, on all threads.
 */
final class Lbfgs {
  /** Within Nocedal and Wright's 3 to 20; each more costs four passes over the unknowns a step. */
  private static final int HISTORY = 6;

  /**
   * Beyond so many numbers in its moves, the history leaves the caches and takes a quarter of the
   * time. It then shrinks, but not below two steps for each axis: with three in all, a ribosome
   * stayed bent.
   */
  private static final int CACHED = 1_500_000;

  /** One more slot holds the step that is being tried. */
  private static final int SLOTS = HISTORY + 1;

  /** Their constant of sufficient decrease. */
  private static final double ARMIJO = 1e-4;

  /** Each at least halves the step, so after so many it is lost in rounding. */
  private static final int BACKTRACKS = 25;

  /** So many unknowns of each vector are one thread's task, and stay in its second-level cache. */
  private static final int RANGE = 8192;

  /**
   * Where a range's products stand: each s and each u with the new gradient, then the new s and u
   * with the old one, and gᵀMg.
   */
  private static final int MOVE_BEFORE = 2 * SLOTS;

  private static final int IMAGE_BEFORE = MOVE_BEFORE + 1;
  private static final int ENERGY = IMAGE_BEFORE + 1;

  private final Objective cost;
  private final ConjugateGradients.LinearMap preconditioner;
  private final Run run;
  private final double[] points;
  private final double[] trial;

  /** The later unknowns are all held, and no step reads them. */
  private final int moving;

  private final int history;

  private double[] gradient;
  private double[] trialGradient;
  private double[] image;
  private double[] trialImage;
  private final double[][] moves = new double[SLOTS][];
  private final double[][] imageChanges = new double[SLOTS][];

  /** The products sᵀy of each move with its own and later changes, and uᵀy. */
  private final double[][] curvatures = new double[SLOTS][SLOTS];

  private final double[][] responses = new double[SLOTS][SLOTS];
  private final double[][] rangeProducts;
  private double[] products = new double[ENERGY + 1];

  /** The uphill direction's coefficients of each s, and of each u before the factor -scale. */
  private final double[] ofMoves = new double[SLOTS];

  private final double[] ofImages = new double[SLOTS];
  private int stored;
  private int next;

  /** The preconditioner's multiple that best matched the last step's curvature. */
  private double scale = 0.5;

  private double value;

  /** Starts at the given points, which each step overwrites with better ones. */
  Lbfgs(Objective cost, ConjugateGradients.LinearMap preconditioner, double[] points, Run run) {
    this.cost = cost;
    this.preconditioner = preconditioner;
    this.points = points;
    this.run = run;
    moving = cost.unknowns().movingCount();
    history =
        Math.min(HISTORY, Math.max(2 * cost.unknowns().width(), CACHED / Math.max(1, moving)));
    trial = points.clone();
    gradient = new double[points.length];
    trialGradient = new double[points.length];
    image = new double[points.length];
    trialImage = new double[points.length];
    rangeProducts = new double[moving / RANGE + 1][];
    for (int range = 0; range < rangeProducts.length; range++) {
      rangeProducts[range] = new double[products.length];
    }
    value = evaluate(points, gradient);
    preconditioner.apply(gradient, image);
    products[ENERGY] = Vectors.dot(gradient, image);
  }

  /** Returns the cost at the current points. */
  double value() {
    return value;
  }

  /** Takes one step, or returns false if none lowers the cost. */
  boolean step() {
    if (search()) {
      return true;
    }
    boolean hadHistory = stored > 0;
    stored = 0;
    return hadHistory && search();
  }

  private double evaluate(double[] values, double[] into) {
    run.monitor().count(cost.pairCount());
    return cost.evaluate(values, into);
  }

  /** Returns the slot of a stored step; the newest has age 1. */
  private int slot(int age) {
    return next >= age ? next - age : next - age + history + 1;
  }

  private boolean search() {
    double fall = findCoefficients();
    if (moves[next] == null) {
      moves[next] = new double[moving];
      imageChanges[next] = new double[moving];
    }
    run.workers().forRanges(moving, RANGE, this::propose);
    double length = 1;
    for (int attempt = 0; attempt < BACKTRACKS && fall * length > Math.ulp(value); attempt++) {
      double reached = evaluate(trial, trialGradient);
      if (reached <= value - ARMIJO * length * fall) {
        value = reached;
        accept();
        return true;
      }
      double parabola = fall * length / (2 * (reached - value + fall * length));
      length *= parabola > 0.1 ? Math.min(parabola, 0.5) : 0.1;
      Lanes.combine(trial, points, -length * scale, moves[next], 0, moving);
    }
    return false;
  }

  /** The two-loop recursion. It returns the direction's product with the gradient. */
  private double findCoefficients() {
    for (int age = 1; age <= stored; age++) {
      int own = slot(age);
      double sum = products[own];
      for (int newer = 1; newer < age; newer++) {
        sum -= ofImages[slot(newer)] * curvatures[own][slot(newer)];
      }
      ofImages[own] = sum / curvatures[own][own];
    }
    double fall = scale * products[ENERGY];
    for (int age = stored; age >= 1; age--) {
      int own = slot(age);
      double sum = scale * products[SLOTS + own];
      for (int other = 1; other <= stored; other++) {
        sum -= scale * ofImages[slot(other)] * responses[own][slot(other)];
        sum += other > age ? ofMoves[slot(other)] * curvatures[slot(other)][own] : 0;
      }
      ofMoves[own] = ofImages[own] - sum / curvatures[own][own];
      fall += ofMoves[own] * products[own] - scale * ofImages[own] * products[SLOTS + own];
    }
    return fall;
  }

  /**
   * Sets the full step's trial points, and leaves the uphill direction over the scale in the next
   * slot.
   */
  private void propose(int from, int to) {
    double[] direction = moves[next];
    System.arraycopy(image, from, direction, from, to - from);
    for (int age = 1; age <= stored; age++) {
      Lanes.combine(direction, direction, ofMoves[slot(age)] / scale, moves[slot(age)], from, to);
      Lanes.combine(direction, direction, -ofImages[slot(age)], imageChanges[slot(age)], from, to);
    }
    Lanes.combine(trial, points, -scale, direction, from, to);
  }

  /** Moves to the trial points, and adds the step to the history. */
  private void accept() {
    preconditioner.apply(trialGradient, trialImage);
    stored = Math.min(stored, history - 1);
    run.workers().forRanges(moving, RANGE, this::measure);
    double[] before = products;
    products = new double[before.length];
    for (double[] range : rangeProducts) {
      Vectors.add(products, 1, range);
    }
    before[next] = products[MOVE_BEFORE];
    before[SLOTS + next] = products[IMAGE_BEFORE];
    for (int age = 0; age <= stored; age++) {
      int own = slot(age);
      curvatures[own][next] = products[own] - before[own];
      responses[own][next] = products[SLOTS + own] - before[SLOTS + own];
      responses[next][own] = responses[own][next];
    }
    double[] spare = gradient;
    gradient = trialGradient;
    trialGradient = spare;
    spare = image;
    image = trialImage;
    trialImage = spare;
    if (curvatures[next][next] > 0 && responses[next][next] > 0) {
      scale = curvatures[next][next] / responses[next][next];
      next = (next + 1) % (history + 1);
      stored++;
    } else {
      // The cost curves downwards along this step, so longer ones are safe.
      stored = 0;
      scale *= 2;
    }
  }

  private void measure(int from, int to) {
    Lanes.combine(moves[next], trial, -1, points, from, to);
    Lanes.combine(imageChanges[next], trialImage, -1, image, from, to);
    System.arraycopy(trial, from, points, from, to - from);
    double[] sums = rangeProducts[from / RANGE];
    for (int age = 0; age <= stored; age++) {
      sums[slot(age)] = Lanes.dot(moves[slot(age)], trialGradient, from, to);
      sums[SLOTS + slot(age)] = Lanes.dot(imageChanges[slot(age)], trialGradient, from, to);
    }
    sums[MOVE_BEFORE] = Lanes.dot(moves[next], gradient, from, to);
    sums[IMAGE_BEFORE] = Lanes.dot(imageChanges[next], gradient, from, to);
    sums[ENERGY] = Lanes.dot(trialGradient, trialImage, from, to);
  }
}
