package org.menger.analysis.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.menger.core.internal.linear.Vectors;

/**
 * On a line, with ranges from one end, the smoother must give the textbook posterior of all times
 * at once.
 */
class LagSmootherTest {
  private static final int TIMES = 14;
  private static final int BEHIND = 4;
  private static final double ACCELERATION = 0.3;

  @Test
  void eachFixIsTheConditionalMeanGivenTheReadingsUpToItsLag() {
    Noise noise = Noise.even(1e4, 1).moving(ACCELERATION * 1e8);
    Belief belief =
        new Belief(
            new Ground(
                1,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                false,
                Optional.empty(),
                1,
                0),
            0,
            new double[] {1e6},
            1e8,
            1e8);
    Random random = new Random(2);
    double[] times =
        IntStream.range(0, TIMES).mapToDouble(step -> step + 0.8 * random.nextDouble()).toArray();
    double[] values = random.doubles(TIMES).toArray();
    LagSmoother smoother = new LagSmoother();
    belief.predict(times[0], noise);
    for (int step = 0; step < TIMES; step++) {
      if (step > 0) {
        smoother.predict(belief, times[step], noise);
      }
      belief.update(
          new Epoch(
              times[step],
              "",
              List.of(
                  new Sighting("A", new double[1], 0, 1e6 + values[step], 1, Sighting.NO_CLOCK)),
              0),
          noise);
      if (step >= BEHIND) {
        // Errors this far below their width all count 5/4, so the readings are normal with a
        // variance of 4/5.
        DMatrixRMaj readings = new DMatrixRMaj(step + 1, step + 1);
        DMatrixRMaj joint = new DMatrixRMaj(step + 1, 1);
        for (int row = 0; row <= step; row++) {
          joint.set(row, prior(times[step - BEHIND], times[row]));
          for (int column = 0; column <= step; column++) {
            readings.set(row, column, (row == column ? 0.8 : 0) + prior(times[row], times[column]));
          }
        }
        DMatrixRMaj gain = new DMatrixRMaj(step + 1, 1);
        CommonOps_DDRM.solve(readings, joint, gain);
        LagSmoother.Step found = smoother.take(belief);
        assertEquals(
            Vectors.dot(gain.data, Arrays.copyOf(values, step + 1)),
            found.mean().get(0) - 1e6,
            1e-6);
        assertEquals(
            prior(times[step - BEHIND], times[step - BEHIND]) - Vectors.dot(gain.data, joint.data),
            found.covariance().get(0) / 1e8,
            1e-6);
      }
    }
  }

  /**
   * The covariance of the positions at two times, under a start of unit variances and an integrated
   * random walk.
   */
  private static double prior(double one, double other) {
    double first = Math.min(one, other);
    return 1 + one * other + ACCELERATION * first * first * (Math.max(one, other) / 2 - first / 6);
  }
}
