package org.menger.api.internal.result;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.api.Axis;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.Phase;
import org.menger.core.StopReason;
import org.menger.core.internal.geometry.RigidMotion;

/**
 * How a solve went.
 *
 * @param method see {@link org.menger.api.Result#method}
 * @param stopReason see {@link org.menger.api.Result#stopReason}
 * @param lowerBounds what each part's objective cannot be below, or nothing unless all have a
 *     bound. Projects in format 1 hold only their sum
 * @param axes see {@link org.menger.api.Result#axes}
 * @param linearAlgebra see {@link org.menger.api.Result#linearAlgebra}
 * @param times see {@link org.menger.api.Result#times}
 * @param evaluatedPairs how many times the descents took a pair's cost and gradient. A project does
 *     not keep it
 */
public record SolveLog(
    Method method,
    StopReason stopReason,
    double[] lowerBounds,
    List<Axis> axes,
    String linearAlgebra,
    Map<Phase, Duration> times,
    long evaluatedPairs) {
  /** Returns this with another reason for the end. */
  public SolveLog endedBy(StopReason reason) {
    return new SolveLog(method, reason, lowerBounds, axes, linearAlgebra, times, evaluatedPairs);
  }

  /**
   * Classical scaling is good to ten digits, and any refinement that matters shows in the sixth.
   */
  private static final double SAME = 1e-7;

  /** Copies the axes and the times. */
  public SolveLog {
    axes = List.copyOf(axes);
    times = Collections.unmodifiableMap(new TreeMap<>(times));
  }

  /** Returns whether some points spread along their own axes by the eigenvalues, up to rounding. */
  boolean isSpreadOf(Coordinates points) {
    int dimension = points.dimension();
    double[] values = points.toArray();
    DMatrixRMaj scatter = RigidMotion.crossProducts(values, values, dimension);
    for (int axis = 0; axis < axes.size(); axis++) {
      scatter.add(axis, axis, -axes.get(axis).eigenvalue());
    }
    return !axes.isEmpty()
        && CommonOps_DDRM.elementMaxAbs(scatter) <= SAME * axes.get(0).eigenvalue();
  }
}
