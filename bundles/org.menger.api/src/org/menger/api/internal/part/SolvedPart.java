package org.menger.api.internal.part;

import java.util.Arrays;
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
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.finish.Answer;
import org.menger.refine.model.Estimate;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.sparse.start.OrdinalScaling;
import org.menger.sparse.track.Smoothed;

/**
 * A part with its layout.
 *
 * @param mapped the part
 * @param found how the layout was found
 * @param answer the final layout
 * @param ambiguity what the data leaves open
 * @param smoothed the fit of its tracks, if they were smoothed
 */
public record SolvedPart(
    MappedPart mapped,
    Found found,
    Answer answer,
    Ambiguity ambiguity,
    Optional<Smoothed> smoothed) {
  /** Creates a part in which each point was placed by its own rows. */
  public SolvedPart(MappedPart mapped, Found found, Answer answer, Ambiguity ambiguity) {
    this(mapped, found, answer, ambiguity, Optional.empty());
  }

  /**
   * What the method gave.
   *
   * @param method what found the layout
   * @param unrefined the method's own layout
   * @param lowerBound the dual bound, in working units
   * @param starts how the starts of an ordinal map went
   * @param localMinimum whether the sparse engine has found a clearly better layout than the method
   *     that was asked for
   */
  public record Found(
      Method method,
      double[] unrefined,
      OptionalDouble lowerBound,
      Optional<OrdinalScaling.Found> starts,
      boolean localMinimum) {
    /** Creates that of a layout which no other is known to beat. */
    public Found(
        Method method,
        double[] unrefined,
        OptionalDouble lowerBound,
        Optional<OrdinalScaling.Found> starts) {
      this(method, unrefined, lowerBound, starts, false);
    }

    /** Returns this for a layout which one is. */
    public Found asLocalMinimum() {
      return new Found(method, unrefined, lowerBound, starts, true);
    }

    /** Returns that of a method which gives no more than a layout. */
    public static Found by(Method method, double[] unrefined) {
      return new Found(method, unrefined, OptionalDouble.empty(), Optional.empty());
    }

    private Found at(double[] moved) {
      return new Found(method, moved, lowerBound, starts, localMinimum);
    }
  }

  /** Returns the part's pairs, with their rough lengths. */
  public Part part() {
    return mapped.part();
  }

  /** Returns the final estimate, of all rows. */
  public Estimate estimate() {
    return answer.estimate();
  }

  /** Returns the final layout, in working units. */
  public double[] points() {
    return estimate().points();
  }

  /** Returns the method's own layout. */
  public double[] unrefined() {
    return found.unrefined;
  }

  /** Returns the distances that the rows are worth, without the outliers. */
  public Part trusted() {
    return answer.trusted().part();
  }

  /**
   * Returns this, or for smoothed tracks the same fit of a point for each knot, on which descents
   * of single points can work.
   */
  public SolvedPart still() {
    if (smoothed.isEmpty()) {
      return this;
    }
    Estimate knots = smoothed.get().atKnots();
    MappedPart fewer =
        new MappedPart(
            knots.model().measured(),
            Arrays.stream(smoothed.get().knots().points())
                .map(point -> mapped.points()[point])
                .toArray(),
            mapped.pairs(),
            mapped.origin(),
            mapped.lengthUnit(),
            knots.model().priors().anchorSigmas());
    return new SolvedPart(fewer, found, answer.with(knots), Ambiguity.unchecked(fewer.part()));
  }

  /**
   * Returns for each trusted row the share of its error that the fit absorbs; none once the run is
   * stopped.
   */
  public Network.ValueMap leverages(double noise, Run run) {
    return smoothed
        .map(own -> own.spread().leverages())
        .<Network.ValueMap>map(shares -> (row, length) -> shares[row])
        .orElseGet(() -> run.stopped() ? (row, length) -> 0 : sensitivity(noise, run).leverages());
  }

  /** Returns the variance of each parameter that has a prior. */
  public double[] parameterVariances(double noise, Run run) {
    return smoothed
        .map(own -> own.spread().parameterVariances())
        .orElseGet(() -> sensitivity(noise, run).parameterVariances());
  }

  /** Returns how errors of the trusted rows, and of the springs of any cut-off, carry over. */
  public Sensitivity sensitivity(double noise, Run run) {
    Estimate trusted = answer.informative();
    return new Sensitivity(
        answer
            .cutoff()
            .map(cutoff -> trusted.with(trusted.model().plus(cutoff.springs())))
            .orElse(trusted),
        noise,
        run);
  }

  /** Returns what is known of the noise once this part's residuals are added. */
  public NoiseEvidence addedTo(NoiseEvidence evidence) {
    Loss loss = estimate().loss();
    Part trusted = trusted();
    long redundancy = trusted.redundancy() + ambiguity.swinging();
    // A cut-off draws a layout away from the least residuals, so the noise is that found before.
    return evidence.plus(
        answer.cutoff().isPresent()
            ? loss.size() * loss.size() * redundancy
            : new Residuals(trusted, points(), loss).squares(),
        redundancy);
  }

  /**
   * Returns this under the solve's noise model, which a part with nothing to fit has not met yet.
   */
  public SolvedPart under(NoiseModel model) {
    if (model != NoiseModel.MULTIPLICATIVE
        || smoothed.isPresent()
        || estimate().loss().isMultiplicative()
        || part().network().scale() == 0) {
      return this;
    }
    return new SolvedPart(
        mapped,
        found,
        answer.with(estimate().under(Loss.multiplicative(part().network(), 0))),
        ambiguity);
  }

  /** Returns the same fit at other coordinates. Without anchors, the unrefined layout follows. */
  SolvedPart at(double[] moved) {
    if (ambiguity.rivals().isEmpty()
        && smoothed.isEmpty()
        && Arrays.equals(unrefined(), points())) {
      return new SolvedPart(mapped, found.at(moved), answer.with(estimate().at(moved)), ambiguity);
    }
    DMatrixRMaj turn = RigidMotion.fit(points(), moved, part().dimension(), true).rotation();
    double[] before =
        RigidMotion.fit(unrefined(), moved, part().dimension(), true).apply(unrefined());
    return new SolvedPart(
        mapped,
        found.at(before),
        answer.with(estimate().at(moved)),
        ambiguity.withRivals(ambiguity.rivals().stream().map(rival -> rival.turned(turn)).toList()),
        smoothed.map(own -> own.turned(turn)));
  }

  /**
   * Returns this with empty axes added, up to a dimension. Only plain distances can differ in
   * theirs.
   */
  public SolvedPart padded(int dimension) {
    int from = part().dimension();
    if (from == dimension) {
      return this;
    }
    MappedPart wider = mapped.inDimension(dimension);
    return new SolvedPart(
        wider,
        found.at(Points.resize(unrefined(), from, dimension)),
        answer.with(
            Estimate.of(wider.part(), Points.resize(points(), from, dimension), estimate().loss())),
        ambiguity);
  }
}
