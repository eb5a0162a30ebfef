package org.menger.api.internal.part;

import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.menger.analysis.rival.Ambiguity;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Part;
import org.menger.refine.finish.Estimate;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;

/**
 * A part with its layout.
 *
 * @param mapped the part
 * @param method what found the layout
 * @param unrefined the method's own layout
 * @param estimate the final layout
 * @param lowerBound the dual bound, in working units
 * @param ambiguity what the data leaves open
 */
public record SolvedPart(
    MappedPart mapped,
    Method method,
    double[] unrefined,
    Estimate estimate,
    OptionalDouble lowerBound,
    Ambiguity ambiguity) {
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

  /** Returns what is known of the noise once this part's residuals are added. */
  public NoiseEvidence addedTo(NoiseEvidence evidence) {
    Loss loss = estimate.loss();
    // A cut-off draws a layout away from the least residuals, so the noise is that found before.
    return evidence.plus(
        estimate.cutoff().isPresent()
            ? loss.size() * loss.size() * ambiguity.redundancy()
            : new Residuals(trusted(), points(), loss).squares(),
        ambiguity.redundancy());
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
    return new SolvedPart(mapped, method, unrefined, relative, lowerBound, ambiguity);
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
        ambiguity.withRivals(
            ambiguity.rivals().stream().map(rival -> rival.turned(turn)).toList()));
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
        ambiguity);
  }
}
