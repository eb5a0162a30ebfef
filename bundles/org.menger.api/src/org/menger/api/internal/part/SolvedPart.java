package org.menger.api.internal.part;

import java.util.OptionalDouble;
import org.menger.core.Method;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.graph.Part;
import org.menger.refine.finish.Estimate;

/**
 * A part with its layout.
 *
 * @param mapped the part
 * @param method what found the layout
 * @param unrefined the method's own layout
 * @param estimate the final layout
 * @param lowerBound the dual bound, in working units
 */
public record SolvedPart(
    MappedPart mapped,
    Method method,
    double[] unrefined,
    Estimate estimate,
    OptionalDouble lowerBound) {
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

  /** Returns the same fit at other coordinates. Without anchors, the unrefined layout follows. */
  SolvedPart at(double[] moved) {
    double[] before = RigidMotion.fit(unrefined, moved, part().dimension(), true).apply(unrefined);
    return new SolvedPart(mapped, method, before, estimate.at(moved), lowerBound);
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
        lowerBound);
  }
}
