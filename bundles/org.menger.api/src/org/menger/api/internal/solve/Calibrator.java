package org.menger.api.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.menger.analysis.uncertainty.Sensitivity;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.Phase;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.Refinement;
import org.menger.refine.calibration.JointFit;
import org.menger.refine.calibration.RangeBias;
import org.menger.refine.calibration.Shared;
import org.menger.refine.descent.Effort;
import org.menger.refine.finish.Estimate;
import org.menger.refine.noise.Annealing;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;
import org.menger.sparse.SparseEngine;

/**
 * Fits what a part's pairs share, in turns with the search for its layout. The search, and all that
 * follows it, sees only corrected distances.
 */
final class Calibrator {
  /**
   * A small part is searched again after each correction, since a bias may have hidden the best.
   */
  private static final int SMALL = 3000;

  private static final int SEARCHES = 2;

  /**
   * The priors weigh by the noise, which falls as the bias is taken out; this many fits settle it.
   */
  private static final int NOISE_ROUNDS = 3;

  /** The spread among the devices has settled once it changes by less than this share. */
  private static final double SETTLED = 0.05;

  private static final int SPREAD_ROUNDS = 30;

  /**
   * Where its errors have to be simulated, that takes seconds, and so much data settles it at once.
   */
  private static final int SPREAD_ROUNDS_WHEN_LARGE = 2;

  /** A spread below this share of the noise would change no position, and is taken to be none. */
  private static final double NO_SPREAD = 0.03;

  /** Twice the log of the likelihood ratio that noise alone passes about once in forty times. */
  private static final double CLEAR_EVIDENCE = 4;

  private final Part measured;
  private final Refinement.Settings settings;
  private final Run run;
  private JointFit joint;
  private double[] points;
  private Loss loss;

  /** How many of the devices' offsets the data has determined, as opposed to their prior. */
  private double deviceDegrees;

  Calibrator(
      Part measured,
      Shared shared,
      Refinement.Settings settings,
      OptionalDouble statedNoise,
      Run run) {
    this.measured = measured;
    this.settings = settings;
    this.run = run;
    joint = JointFit.of(measured, shared, statedNoise);
  }

  /** Searches and fits, and returns the part with its distances corrected. */
  Part calibrate() {
    run.enter(Phase.REFINEMENT);
    Part current = measured;
    for (int round = 0; round < (measured.network().pairCount() <= SMALL ? SEARCHES : 1); round++) {
      Refinement refinement = new Refinement(current, settings, run);
      SparseEngine engine = new SparseEngine(current, refinement, run);
      Estimate first =
          engine.fit(refinement.settle(points == null ? engine.firstLayout() : points));
      Estimate best = engine.improve(first).orElse(first);
      points = best.points();
      loss = best.loss();
      fit();
      current = corrected();
    }
    if (joint.shared().deviceCount() > 0) {
      learnSpread();
    }
    return corrected();
  }

  /** Returns the layout that goes with the corrected distances. */
  double[] points() {
    return points;
  }

  JointFit joint() {
    return joint;
  }

  /** Fits the shared unknowns once more, to the pairs that the final answer trusts. */
  SolvedPart conclude(SolvedPart solved) {
    Estimate estimate = solved.estimate();
    points = estimate.points().clone();
    loss = estimate.loss();
    BitSet setAside = loss.tails().isOneSided() ? new BitSet() : estimate.outliers();
    joint =
        joint.at(
            joint.without(setAside).descended(points, loss, Effort.full(measured.network()), run));
    measured.limits().clamp(points);
    return new SolvedPart(
        solved.mapped().with(corrected()),
        solved.method(),
        solved.unrefined(),
        estimate.at(points),
        OptionalDouble.empty(),
        solved.ambiguity(),
        Optional.of(joint));
  }

  private void fit() {
    Loss heavy = loss;
    loss = loss.withTails(Tails.NORMAL);
    for (int round = 0; round < NOISE_ROUNDS; round++) {
      descend(
          loss.withSize(residuals(loss).size()),
          round < NOISE_ROUNDS - 1 ? Effort.ROUGH : Effort.FAIR);
    }
    if (heavy.heavyTails()) {
      descend(
          Annealing.toward(heavy, this::residuals, next -> descend(next, Effort.FAIR), run),
          Effort.FAIR);
    }
  }

  /**
   * Finds the prior that makes the data likeliest, by MacKay's rule: the variance is the offsets'
   * sum of squares over the number of them that the data determines. The offsets are kept only if
   * they make the data clearly likelier, since in a small network those that follow the noise do
   * harm.
   */
  private void learnSpread() {
    double spread = noise();
    Loss before = loss;
    double alike = joint.cost(points, before, run);
    double complexity = 0;
    int rounds =
        points.length + joint.parameters().length <= Sensitivity.DENSE
            ? SPREAD_ROUNDS
            : SPREAD_ROUNDS_WHEN_LARGE;
    for (int round = 0; round < rounds && spread > 0 && !run.stopped(); round++) {
      joint = joint.withDeviceSpread(spread);
      descend(loss, Effort.FAIR);
      descend(loss.withSize(noise()), Effort.FAIR);
      BitSet distrusted = loss.heavyTails() ? residuals(loss).distrusted() : new BitSet();
      double[] variances =
          new Sensitivity(
                  corrected().without(distrusted),
                  Optional.of(joint.without(distrusted)),
                  points,
                  loss.withTails(Tails.NORMAL),
                  loss.size(),
                  run)
              .parameterVariances();
      double[] offsets =
          Arrays.copyOfRange(joint.parameters(), RangeBias.DEVICES, variances.length);
      deviceDegrees =
          Math.max(
              1e-9,
              offsets.length
                  - Arrays.stream(variances).skip(RangeBias.DEVICES).sum() / (spread * spread));
      double prior = spread * spread;
      complexity =
          Arrays.stream(variances)
              .skip(RangeBias.DEVICES)
              .map(variance -> Math.log(prior / Math.min(prior, variance)))
              .sum();
      double next =
          Math.sqrt(
              Vectors.dot(offsets, offsets)
                  / Math.max(deviceDegrees, rounds == SPREAD_ROUNDS ? 0 : 1));
      boolean settled = Math.abs(next - spread) < SETTLED * spread;
      spread = next < NO_SPREAD * loss.size() ? 0 : next;
      if (settled) {
        break;
      }
    }
    double gain =
        (alike - joint.cost(points, before, run))
            / Math.pow(loss.size() * joint.lengthToMeasurement(), 2);
    spread = gain - complexity > CLEAR_EVIDENCE ? spread : 0;
    deviceDegrees = spread > 0 ? deviceDegrees : 0;
    joint = joint.withDeviceSpread(spread);
    descend(loss.withSize(noise()), Effort.FAIR);
  }

  private void descend(Loss under, Effort effort) {
    loss = under;
    joint = joint.descended(points, loss, effort, run);
  }

  private double noise() {
    return loss.heavyTails() ? residuals(loss).robustSize() : residuals(loss).size();
  }

  private Residuals residuals(Loss under) {
    return new Residuals(corrected(), points, under);
  }

  private Part corrected() {
    long common =
        IntStream.range(0, RangeBias.DEVICES)
            .filter(parameter -> joint.prior(parameter) > 0)
            .count();
    return joint.corrected(points, (int) (common + Math.round(deviceDegrees)));
  }
}
