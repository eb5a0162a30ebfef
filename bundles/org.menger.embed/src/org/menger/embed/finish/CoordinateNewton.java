package org.menger.embed.finish;

import java.util.Arrays;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.linear.ConjugateGradients;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.data.SquaredObjective;

/**
 * A damped Newton descent on the objective (6) in the coordinates of a layout, one step at a time.
 *
 * <p>Heavy pairs make narrow, curved valleys. Two habits of sequential quadratic programming let
 * the steps follow them: the stresses come from the last step's linear model, not from how far that
 * step left the valley, and a second solve bends each step back into it.
 */
final class CoordinateNewton {
  /** A step that promises less than this share of f cannot matter to a certificate. */
  private static final double NEGLIGIBLE = 1e-10;

  /** Weighted residuals below this share of ‖H∘D‖ are rounding. */
  private static final double ROUNDING = 1e-14;

  /** At this share of the lightest pair's curvature the damping holds no pair back. */
  private static final double LEAST_DAMPING = 1e-4;

  /** The damping moves by this factor, or its square in a clear case: it has decades to cross. */
  private static final double DAMPING_CHANGE = 4;

  /** Light pairs make a small part of the forces, and a rough solve would overlook them. */
  private static final double SOLVE_TOLERANCE = 1e-4;

  /** A solve that takes more steps costs more than factoring larger clusters would. */
  private static final int SOLVE_STEPS = 200;

  /** Clusters of so many unknowns cost about as much to apply as the Hessian of sparse data. */
  private static final int FIRST_CLUSTER = 64;

  /** Factoring is cubic in a cluster's unknowns, and takes some tenths of a second for so many. */
  private static final int LARGEST_CLUSTER = 1024;

  private final Network network;
  private final int dimension;
  private final Run run;
  private final double leastDamping;
  private final double rounding;
  private final double[] stresses;
  private int clusterUnknowns = FIRST_CLUSTER;
  private Clusters clusters;
  private double[] points;
  private double objective;
  private double damping;
  private boolean converged;

  /** The number of products in the last solve. */
  private int products;

  /** Whether the last solve met a direction without positive curvature, and so ended early. */
  private boolean indefinite;

  /** Starts at a layout, which is kept and not changed. */
  CoordinateNewton(Network network, int dimension, double[] start, Run run) {
    this.network = network;
    this.dimension = dimension;
    this.run = run;
    points = start;
    objective = SquaredObjective.of(network, start, dimension);
    stresses = new double[network.pairCount()];
    rounding = ROUNDING * SquaredObjective.dataNorm(network);
    double lightest = Arrays.stream(network.weights()).min().orElseThrow();
    // Pairs whose weight is lost in the rounding of the heaviest cannot be followed.
    damping = Math.pow(Math.max(lightest, ROUNDING) * network.scale(), 2);
    leastDamping = LEAST_DAMPING * damping;
    clusters = new Clusters(network, dimension, clusterUnknowns / dimension);
  }

  /** Tries one step, and keeps it if it lowers f. */
  void step() {
    CoordinateHessian hessian =
        new CoordinateHessian(network, dimension, points, stresses, damping);
    ConjugateGradients.LinearMap inverse = clusters.inverse(hessian);
    double[] residuals = squaredLengths(points);
    Vectors.add(residuals, -1, Vectors.times(network.lower(), network.lower()));
    double[] forces = hessian.forces(residuals);
    double[] move = solve(hessian, inverse, forces);
    if (indefinite) {
      hessian = hessian.convex();
      move = solve(hessian, inverse, forces);
    }
    double promise = Vectors.dot(forces, move);
    boolean negligible =
        promise <= NEGLIGIBLE * objective + rounding * (rounding + Math.sqrt(objective));
    boolean solved = products < SOLVE_STEPS && !indefinite && !run.stopped();
    converged = negligible && damping <= leastDamping && solved;
    if (products == SOLVE_STEPS && clusterUnknowns < LARGEST_CLUSTER) {
      clusterUnknowns *= 2;
      clusters = new Clusters(network, dimension, clusterUnknowns / dimension);
    }
    // A squared length is quadratic, so the linear model is off by the move's own squared lengths.
    double[] trial = solve(hessian, inverse, hessian.forces(squaredLengths(move)));
    Vectors.add(trial, 1, move);
    Vectors.add(trial, 1, points);
    double reached = SquaredObjective.of(network, trial, dimension);
    int raises = negligible ? -2 : dampingSteps(reached, promise);
    damping = Math.max(leastDamping, damping * Math.pow(DAMPING_CHANGE, raises));
    if (reached < objective || negligible) {
      for (int pair = 0; pair < stresses.length; pair++) {
        stresses[pair] =
            hessian.squaredWeight(pair) * (residuals[pair] + hessian.stretch(pair, move));
      }
    }
    if (reached < objective) {
      points = trial;
      objective = reached;
    }
  }

  /** Returns whether a fully solved, all but undamped step has promised nothing. */
  boolean converged() {
    return converged;
  }

  double[] points() {
    return points;
  }

  double objective() {
    return objective;
  }

  /** Returns how often to raise the damping, by how well a step kept its promise. */
  private int dampingSteps(double reached, double promise) {
    if (reached < objective) {
      return objective - reached > promise / 2 ? -1 : 0;
    }
    return reached < 2 * objective ? 1 : 2;
  }

  private double[] solve(
      CoordinateHessian hessian, ConjugateGradients.LinearMap inverse, double[] forces) {
    products = 0;
    indefinite = false;
    ConjugateGradients.LinearMap watched =
        (input, output) -> {
          hessian.apply(input, output);
          products++;
          indefinite = !(Vectors.dot(input, output) > 0);
        };
    return ConjugateGradients.solve(
        watched, inverse, forces, SOLVE_TOLERANCE, SOLVE_STEPS, run::stopped);
  }

  private double[] squaredLengths(double[] layout) {
    double[] squared = new double[network.pairCount()];
    for (int pair = 0; pair < squared.length; pair++) {
      squared[pair] =
          Points.squaredDistance(layout, dimension, network.first(pair), network.second(pair));
    }
    return squared;
  }
}
