package org.menger.analysis.live;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.linear.Vectors;

/**
 * A normal belief about a tag's position and velocity: an iterated Kalman filter whose readings are
 * reweighted by Student's law. The clocks of arrivals are eliminated from each time's equations.
 */
final class Belief {
  private static final int MOST_ROUNDS = 12;

  /** The rounds end when one moves the readings by less than this sum of squared widths. */
  private static final double SETTLED = 0.01;

  /**
   * After a long step, the position is doubted by this share of its square, lest all readings seem
   * gross.
   */
  private static final double UNSETTLED = 0.1;

  final Ground ground;
  final int axes;

  /** The position, and then the velocity. */
  final DMatrixRMaj mean;

  final DMatrixRMaj covariance;
  double time;

  /** Of the latest update: each reading's surprise, in deviations of what was foreseen. */
  double[] surprises = new double[1];

  /** Of the latest update: what its readings told of the position. */
  final DMatrixRMaj information;

  private final DMatrixRMaj spread;
  private final DMatrixRMaj gain;
  private final DMatrixRMaj work;
  private final double[] position;
  private final double[] force;
  private final double[] pull;

  /** For each reading its residual, its weight, its length and its derivatives. */
  private double[][] rows = new double[0][];

  /**
   * Creates the belief that a tag stands at a place, with a variance in each axis and in each
   * velocity.
   */
  Belief(Ground ground, double time, double[] place, double variance, double velocityVariance) {
    this.ground = ground;
    this.time = time;
    axes = ground.axes();
    mean = new DMatrixRMaj(2 * axes, 1);
    covariance = new DMatrixRMaj(2 * axes, 2 * axes);
    for (int axis = 0; axis < axes; axis++) {
      mean.set(axis, place[axis]);
      covariance.set(axis, axis, variance);
      covariance.set(axes + axis, axes + axis, velocityVariance);
    }
    information = new DMatrixRMaj(axes, axes);
    spread = new DMatrixRMaj(axes, axes);
    gain = new DMatrixRMaj(axes, axes);
    work = new DMatrixRMaj(axes, axes);
    position = new double[axes];
    force = new double[axes];
    pull = new double[axes];
  }

  Belief copy() {
    Belief copy = new Belief(ground, time, mean.data, 0, 0);
    copy.mean.setTo(mean);
    copy.covariance.setTo(covariance);
    return copy;
  }

  /** Returns the root of the position's summed variances. */
  double deviation() {
    double sum = 0;
    for (int axis = 0; axis < axes; axis++) {
      sum += covariance.get(axis, axis);
    }
    return Math.sqrt(sum);
  }

  boolean isSound() {
    return deviation() > 0 && Double.isFinite(deviation() + Vectors.sum(mean.data));
  }

  /** Returns the squared distance to another belief's position, in this one's deviations. */
  double separation(Belief other) {
    CommonOps_DDRM.extract(covariance, 0, 0, work);
    CommonOps_DDRM.invert(work);
    Arrays.setAll(position, axis -> other.mean.get(axis) - mean.get(axis));
    return square(work, position, 0);
  }

  /** Returns the mirror image in a plane. */
  Belief reflected(Plane plane) {
    Belief image = copy();
    DMatrixRMaj turn = CommonOps_DDRM.identity(2 * axes);
    for (int entry = 0; entry < 2 * axes * axes; entry++) {
      int row = entry / axes;
      turn.add(
          row,
          row / axes * axes + entry % axes,
          -2 * plane.normal()[row % axes] * plane.normal()[entry % axes]);
    }
    CommonOps_DDRM.mult(turn, mean, image.mean);
    System.arraycopy(mean.data, 0, image.mean.data, 0, axes);
    plane.reflect(image.mean.data, 0);
    CommonOps_DDRM.mult(CommonOps_DDRM.mult(turn, covariance, null), turn, image.covariance);
    return image;
  }

  /** Moves on to a later time. */
  void predict(double later, Noise noise) {
    double step = later - time;
    time = later;
    double[] entries = covariance.data;
    int size = 2 * axes;
    for (int at = 0; at < axes * size; at++) {
      entries[at] += step * entries[at + axes * size];
    }
    for (int axis = 0; axis < axes; axis++) {
      mean.data[axis] += step * mean.data[axes + axis];
      for (int row = 0; row < size; row++) {
        entries[row * size + axis] += step * entries[row * size + axes + axis];
      }
    }
    for (int axis = 0; axis < axes; axis++) {
      double growth = noise.acceleration(axis) * step;
      entries[axis * size + axis] += growth * step * step / 3;
      entries[axis * size + axes + axis] += growth * step / 2;
      entries[(axes + axis) * size + axis] += growth * step / 2;
      entries[(axes + axis) * size + axes + axis] += growth;
    }
  }

  /** Takes a time's readings, and returns −2 log of their likelihood in Laplace's approximation. */
  double update(Epoch epoch, Noise noise) {
    makeRoom(epoch);
    CommonOps_DDRM.extract(covariance, 0, 0, spread);
    System.arraycopy(mean.data, 0, position, 0, axes);
    double determinant = 1;
    double stride = 0;
    double moved = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS && (round < 2 || moved > SETTLED); round++) {
      linearize(epoch, noise, round == 0, UNSETTLED * stride);
      CommonOps_DDRM.mult(information, spread, work);
      for (int axis = 0; axis < axes; axis++) {
        work.add(axis, axis, 1);
      }
      determinant = CommonOps_DDRM.det(work);
      CommonOps_DDRM.invert(work, gain);
      Arrays.setAll(pull, axis -> times(gain, axis, force));
      Arrays.setAll(force, axis -> mean.data[axis] + times(spread, axis, pull) - position[axis]);
      moved = square(information, force, 0);
      stride = Vectors.dot(force, force);
      Vectors.add(position, 1, force);
    }
    double cost = square(spread, pull, 0) + Math.log(determinant) + misfit(epoch, noise);
    correct();
    return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost + keepWithinLimits();
  }

  /**
   * Sets the information and the force of the readings, as they are linear at the position so far.
   */
  private void linearize(Epoch epoch, Noise noise, boolean first, double doubt) {
    int count = epoch.rows().size();
    measure(epoch, noise);
    for (int at = 0; at < count; at++) {
      double[] row = rows[at];
      double weight = epoch.rows().get(at).weight();
      double added =
          weight
              * weight
              * (first
                  ? square(spread, row, 3)
                  : doubt / (ground.logarithmic() ? row[2] * row[2] : 1));
      double variance = noise.variance(weight * row[0], row[2], added);
      double size = weight * row[0] / Math.sqrt(variance + added);
      surprises[at] = first ? size : surprises[at];
      row[1] = Noise.trust(size * size) * weight * weight / variance;
    }
    centre(epoch);
    information.zero();
    Arrays.fill(force, 0);
    for (int at = 0; at < count; at++) {
      double[] row = rows[at];
      double residual = row[0];
      for (int axis = 0; axis < axes; axis++) {
        residual += row[3 + axis] * (position[axis] - mean.data[axis]);
      }
      for (int axis = 0; axis < axes; axis++) {
        force[axis] += row[1] * row[3 + axis] * residual;
        for (int other = 0; other < axes; other++) {
          information.data[axis * axes + other] += row[1] * row[3 + axis] * row[3 + other];
        }
      }
    }
  }

  /** Sets each reading's residual, length and derivatives. A clock is its arrivals' median. */
  private void measure(Epoch epoch, Noise noise) {
    int count = epoch.rows().size();
    for (int at = 0; at < count; at++) {
      Sighting sighting = epoch.rows().get(at);
      double length = sighting.length(position);
      double near = ground.logarithmic() ? Math.hypot(length, noise.length() / 100) : 1;
      rows[at][0] = sighting.value() - (ground.logarithmic() ? Math.log(near) : length);
      rows[at][2] = length;
      for (int axis = 0; axis < axes; axis++) {
        rows[at][3 + axis] =
            (position[axis] - sighting.place()[axis])
                / (ground.logarithmic() ? near * near : length);
      }
    }
    for (int clock = 0; clock < epoch.clocks(); clock++) {
      int[] own = members(epoch, clock);
      double[] sorted = IntStream.of(own).mapToDouble(at -> rows[at][0]).sorted().toArray();
      for (int at : own) {
        rows[at][0] -= (sorted[own.length / 2] + sorted[(own.length - 1) / 2]) / 2;
      }
    }
  }

  private static int[] members(Epoch epoch, int clock) {
    return IntStream.range(0, epoch.rows().size())
        .filter(at -> epoch.rows().get(at).clock() == clock)
        .toArray();
  }

  /** Takes from the arrivals of each clock their weighted mean, which the clock would explain. */
  private void centre(Epoch epoch) {
    for (int clock = 0; clock < epoch.clocks(); clock++) {
      int[] own = members(epoch, clock);
      double[] sums = new double[3 + axes];
      double total = 0;
      for (int at : own) {
        Vectors.add(sums, rows[at][1], rows[at]);
        total += rows[at][1];
      }
      sums[1] = 0;
      sums[2] = 0;
      for (int at : own) {
        Vectors.add(rows[at], -1 / total, sums);
      }
    }
  }

  private double misfit(Epoch epoch, Noise noise) {
    measure(epoch, noise);
    double cost = 0;
    double informative = (double) epoch.constraints() / epoch.rows().size();
    for (int at = 0; at < epoch.rows().size(); at++) {
      double likelihood =
          noise.likelihood(epoch.rows().get(at).weight() * rows[at][0], rows[at][2]);
      cost +=
          informative * Math.log(noise.breadth(rows[at][2]))
              - Math.log(likelihood + Double.MIN_NORMAL);
    }
    return 2 * cost;
  }

  /** Carries the change of the position over to the whole state. */
  private void correct() {
    int size = 2 * axes;
    CommonOps_DDRM.mult(gain, information, work);
    double[] before = Arrays.copyOf(covariance.data, axes * size);
    for (int row = 0; row < size; row++) {
      Arrays.fill(force, 0);
      for (int axis = 0; axis < axes; axis++) {
        mean.data[row] += before[axis * size + row] * pull[axis];
        for (int other = 0; other < axes; other++) {
          force[other] += before[axis * size + row] * work.data[axis * axes + other];
        }
      }
      for (int column = 0; column <= row; column++) {
        double entry = covariance.data[row * size + column];
        for (int axis = 0; axis < axes; axis++) {
          entry -= force[axis] * before[axis * size + column];
        }
        covariance.data[row * size + column] = entry;
        covariance.data[column * size + row] = entry;
      }
    }
  }

  /**
   * Turns a height back from beyond its limit, and returns what that costs. On the limit it could
   * lie in the anchors' plane, from which no range would lead it away.
   */
  private double keepWithinLimits() {
    double excess = ground.excess(mean.data);
    if (excess == 0) {
      return 0;
    }
    mean.data[axes - 1] -= 2 * excess;
    mean.data[axes - 1] -= ground.excess(mean.data);
    mean.data[2 * axes - 1] = 0;
    return excess * excess / covariance.get(axes - 1, axes - 1);
  }

  private double times(DMatrixRMaj matrix, int row, double[] vector) {
    double sum = 0;
    for (int axis = 0; axis < axes; axis++) {
      sum += matrix.data[row * axes + axis] * vector[axis];
    }
    return sum;
  }

  private double square(DMatrixRMaj matrix, double[] vector, int from) {
    double sum = 0;
    for (int row = 0; row < axes; row++) {
      for (int column = 0; column < axes; column++) {
        sum += matrix.data[row * axes + column] * vector[from + row] * vector[from + column];
      }
    }
    return sum;
  }

  /** Returns the residuals of some readings at a place, in their widths. */
  double[] residuals(Epoch epoch, double[] place, Noise noise) {
    makeRoom(epoch);
    System.arraycopy(place, 0, position, 0, axes);
    measure(epoch, noise);
    double[] sizes = new double[epoch.rows().size()];
    Arrays.setAll(
        sizes, at -> epoch.rows().get(at).weight() * rows[at][0] / noise.width(rows[at][2]));
    return sizes;
  }

  private void makeRoom(Epoch epoch) {
    if (rows.length < epoch.rows().size()) {
      rows = new double[epoch.rows().size()][3 + axes];
      surprises = new double[rows.length];
    }
  }
}
