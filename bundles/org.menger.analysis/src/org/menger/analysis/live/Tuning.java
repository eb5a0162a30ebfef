package org.menger.analysis.live;

import java.util.List;

/** Learns the noise of the readings and of the motion, by replaying recent times under others. */
final class Tuning {
  /**
   * The deviations of the normal priors on the logarithms of the widths and of the accelerations.
   */
  private static final double[] AT_FIRST = {1.5, 4};

  private static final double[] LATER = {0.15, 0.6};
  private static final int FIRST_ROUNDS = 8;

  /** Without a calibration, the first guess of the noise is this share of a range. */
  private static final double FIRST_NOISE = 0.01;

  private final Belief start;
  private final List<Epoch> epochs;
  private final Noise centre;
  private final double[] deviations;
  private final double tempering;

  /**
   * Prepares to replay some times.
   *
   * @param settled whether the noise at the centre was itself learned, and is not just a guess
   * @param tempering how many readings count as one
   */
  Tuning(Belief start, List<Epoch> epochs, Noise centre, boolean settled, double tempering) {
    this.start = start;
    this.epochs = epochs;
    this.centre = centre;
    this.tempering = tempering;
    deviations = settled ? LATER : AT_FIRST;
  }

  /**
   * Returns the calibrated noise, with a guess for whatever that lacks, given a range and the
   * seconds it takes to cross it.
   */
  static Noise guess(Ground ground, Epoch round, double reach, double crossing) {
    Noise stated = ground.noise().orElse(Noise.usual(FIRST_NOISE * reach * round.weight(), reach));
    return stated.acceleration() > 0
        ? stated
        : stated.moving(reach * reach / (crossing * crossing * crossing));
  }

  /** Moves a belief through some times, and returns their cost. */
  static double replay(Belief belief, List<Epoch> epochs, Noise noise) {
    double cost = 0;
    for (Epoch epoch : epochs) {
      belief.predict(epoch.time(), noise);
      cost += belief.update(epoch, noise);
    }
    return cost;
  }

  /** Returns the likeliest noise by a compass search, with neither part below that of another. */
  Noise best(Noise least, boolean thorough) {
    double[] floors = {
      Math.log(least.open().size() / centre.open().size()),
      Math.log(least.acceleration() / centre.acceleration())
    };
    double[] logs = new double[2];
    double[] steps = {deviations[0] / (thorough ? 2 : 1), deviations[1] / (thorough ? 2 : 1)};
    double best = cost(logs);
    // A guess of the acceleration may be off by many powers of ten, and wide errors could then
    // stand in for it.
    for (int far = -1; far <= 3 && thorough; far++) {
      double[] other = {0, Math.max(floors[1], far * deviations[1])};
      double cost = far == 0 ? best : cost(other);
      logs[1] = cost < best ? other[1] : logs[1];
      best = Math.min(best, cost);
    }
    for (int trial = 0; trial < 2 * (thorough ? FIRST_ROUNDS : 1); trial++) {
      int axis = trial % 2;
      double from = logs[axis];
      double found = from;
      for (int sign = 1; sign >= -1 && found == from; sign -= 2) {
        logs[axis] = Math.max(floors[axis], from + sign * steps[axis]);
        double cost = logs[axis] == from ? best : cost(logs);
        found = cost < best ? logs[axis] : from;
        best = Math.min(best, cost);
      }
      steps[axis] *= found == from ? 0.5 : 1;
      logs[axis] = found;
    }
    return at(logs);
  }

  private Noise at(double[] logs) {
    return centre.scaled(Math.exp(logs[0]), Math.exp(logs[1]));
  }

  private double cost(double[] logs) {
    return replay(start.copy(), epochs, at(logs)) / tempering
        + Math.pow(logs[0] / deviations[0], 2)
        + Math.pow(logs[1] / deviations[1], 2);
  }
}
