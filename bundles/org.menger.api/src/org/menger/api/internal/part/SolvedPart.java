package org.menger.api.internal.part;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.menger.analysis.rival.Ambiguity;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.analysis.uncertainty.Sensitivity;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.calibration.JointFit;
import org.menger.refine.finish.Estimate;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;

/**
 * A part with its layout.
 *
 * @param mapped the part
 * @param method what found the layout
 * @param unrefined the method's own layout
 * @param estimate the final layout
 * @param lowerBound the dual bound, in working units
 * @param ambiguity what the data leaves open
 * @param joint the fit of what the pairs share, by which the part's distances were corrected
 */
public record SolvedPart(
    MappedPart mapped,
    Method method,
    double[] unrefined,
    Estimate estimate,
    OptionalDouble lowerBound,
    Ambiguity ambiguity,
    Optional<JointFit> joint) {
  /** Returns what the engines solved. */
  public Part part() {
    return mapped.part();
  }

  /** Returns the final layout, in working units. */
  public double[] points() {
    return estimate.points();
  }

  /** Returns the part without the pairs that were set aside. */
  public Part trusted() {
    return part().without(estimate.outliers());
  }

  /** Returns how errors of the trusted pairs, and of the springs of any cut-off, carry over. */
  public Sensitivity sensitivity(double noise, Run run) {
    Part trusted = trusted();
    Part held =
        estimate
            .cutoff()
            .map(cutoff -> trusted.with(trusted.network().plus(cutoff.springs())))
            .orElse(trusted);
    return new Sensitivity(
        held,
        joint.map(fit -> fit.without(estimate.outliers())),
        points(),
        estimate.loss().withTails(Tails.NORMAL),
        noise,
        run);
  }

  /** Returns what is known of the noise once this part's residuals are added. */
  public NoiseEvidence addedTo(NoiseEvidence evidence) {
    Loss loss = estimate.loss();
    // A cut-off draws a layout away from the least residuals, so the noise is that found before.
    return evidence.plus(
        estimate.cutoff().isPresent()
            ? loss.size() * loss.size() * ambiguity.redundancy()
            : new Residuals(trusted(), points(), loss).squares(),
        redundancy());
  }

  /**
   * Returns this under the solve's noise model, which a part with nothing to fit has not met yet.
   */
  public SolvedPart under(NoiseModel model) {
    if (model != NoiseModel.MULTIPLICATIVE
        || estimate.loss().isMultiplicative()
        || part().network().scale() == 0) {
      return this;
    }
    Estimate relative =
        new Estimate(
            points(),
            Loss.multiplicative(part().network(), 0),
            estimate.outliers(),
            estimate.converged(),
            estimate.cutoff(),
            estimate.rangeRefuted());
    return new SolvedPart(mapped, method, unrefined, relative, lowerBound, ambiguity, joint);
  }

  /** Returns the redundancy of the trusted pairs. Blocked paths were named after it was counted. */
  private long redundancy() {
    return ambiguity.redundancy()
        - (estimate.loss().tails().isOneSided() ? estimate.outliers().cardinality() : 0);
  }

  /** Returns the same fit at other coordinates. Without anchors, the unrefined layout follows. */
  SolvedPart at(double[] moved) {
    DMatrixRMaj turn = RigidMotion.fit(points(), moved, part().dimension(), true).rotation();
    double[] before = RigidMotion.fit(unrefined, moved, part().dimension(), true).apply(unrefined);
    return new SolvedPart(
        mapped,
        method,
        before,
        estimate.at(moved),
        lowerBound,
        ambiguity.withRivals(ambiguity.rivals().stream().map(rival -> rival.turned(turn)).toList()),
        joint);
  }

  /** Returns this with empty axes added, up to a dimension. */
  public SolvedPart padded(int dimension) {
    int from = part().dimension();
    Estimate wider = estimate.at(Points.resize(points(), from, dimension));
    return new SolvedPart(
        mapped.inDimension(dimension),
        method,
        Points.resize(unrefined, from, dimension),
        wider,
        lowerBound,
        ambiguity,
        joint);
  }
}
