package org.menger.analysis.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.misc.UnrolledCholesky_DDRM;

/**
 * Rauch, Tung and Striebel's smoother over the times that wait for their fixes. Each step back is
 * an affine map, and maps compose. So two stacks give the oldest time's state in constant time on
 * average, however long the lag is.
 */
final class LagSmoother {
  /** For each of the older steps, oldest on top: the map to it from the first of the newer. */
  private final Deque<Step> older = new ArrayDeque<>();

  private final List<Step> newer = new ArrayList<>();
  private Optional<Step> allNewer = Optional.empty();

  /** An earlier state, as the gain times a later one, plus a normal variable. */
  record Step(DMatrixRMaj gain, DMatrixRMaj mean, DMatrixRMaj covariance) {
    /** Returns the map to this step's state from that which a later step leads back from. */
    Step then(Step later) {
      DMatrixRMaj shift = mean.copy();
      CommonOps_DDRM.multAdd(gain, later.mean, shift);
      DMatrixRMaj sum = covariance.copy();
      CommonOps_DDRM.multAddTransB(CommonOps_DDRM.mult(gain, later.covariance, null), gain, sum);
      return new Step(CommonOps_DDRM.mult(gain, later.gain, null), shift, sum);
    }
  }

  /** Moves a belief on to a later time, and keeps the way back. */
  void predict(Belief belief, double time, Noise noise) {
    int axes = belief.axes;
    DMatrixRMaj mean = belief.mean.copy();
    DMatrixRMaj covariance = belief.covariance.copy();
    DMatrixRMaj joint = covariance.copy();
    for (int at = 0; at < 2 * axes * axes; at++) {
      joint.data[at] += (time - belief.time) * joint.data[at + 2 * axes * axes];
    }
    belief.predict(time, noise);
    DMatrixRMaj inverse = new DMatrixRMaj(2 * axes, 2 * axes);
    if (!UnrolledCholesky_DDRM.lower(belief.covariance, inverse)) {
      add(
          new Step(
              CommonOps_DDRM.identity(2 * axes),
              CommonOps_DDRM.subtract(mean, belief.mean, null),
              covariance));
      return;
    }
    TriangularSolver_DDRM.invertLower(inverse.data, 2 * axes);
    DMatrixRMaj half = CommonOps_DDRM.mult(inverse, joint, null);
    DMatrixRMaj gain = CommonOps_DDRM.multTransA(half, inverse, null);
    CommonOps_DDRM.multAdd(-1, gain, belief.mean, mean);
    CommonOps_DDRM.multAddTransA(-1, half, half, covariance);
    add(new Step(gain, mean, covariance));
  }

  private void add(Step step) {
    newer.add(step);
    allNewer = Optional.of(allNewer.map(all -> all.then(step)).orElse(step));
  }

  /** Returns the oldest time's state in the light of the latest belief, and forgets that time. */
  Step take(Belief latest) {
    if (older.isEmpty()) {
      for (int at = newer.size() - 1; at >= 0; at--) {
        older.push(older.isEmpty() ? newer.get(at) : newer.get(at).then(older.peek()));
      }
      newer.clear();
      allNewer = Optional.empty();
    }
    Step last = new Step(new DMatrixRMaj(2 * latest.axes, 1), latest.mean, latest.covariance);
    Step middle = allNewer.map(all -> all.then(last)).orElse(last);
    return older.isEmpty() ? middle : older.pop().then(middle);
  }
}
