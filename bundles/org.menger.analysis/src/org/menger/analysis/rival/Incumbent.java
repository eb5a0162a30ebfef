package org.menger.analysis.rival;

import java.util.Optional;
import org.menger.core.internal.graph.Part;
import org.menger.refine.calibration.JointFit;
import org.menger.refine.objective.Loss;
import org.menger.refine.range.Clearance;

/**
 * A layout at the minimum of its objective, with all that a rival has to be judged against.
 *
 * @param part what was fitted
 * @param points the layout, into which any better one is written
 * @param loss what it minimizes
 * @param clearance what is believed of the pairs that were not measured
 * @param elsewhere what other parts and the user say of the noise
 * @param joint the fit of what the pairs share, by which the part's distances were corrected
 */
public record Incumbent(
    Part part,
    double[] points,
    Loss loss,
    Optional<Clearance> clearance,
    NoiseEvidence elsewhere,
    Optional<JointFit> joint) {}
