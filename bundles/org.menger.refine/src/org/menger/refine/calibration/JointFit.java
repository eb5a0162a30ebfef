package org.menger.refine.calibration;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.descent.Effort;
import org.menger.refine.descent.Minimizer;
import org.menger.refine.objective.LimitTerm;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.PairTerm;
import org.menger.refine.objective.Response;
import org.menger.refine.objective.Unknowns;

/**
 * A part's layout together with the unknowns that its pairs {@link Shared share}. Each of those has
 * a normal prior, so that one which the data cannot tell stays near its usual value. Immutable.
 */
public final class JointFit {
  /**
   * The deviation of the prior on a common offset, in typical distances, and on a scale. Real ones
   * are far smaller. It keeps a free layout from shrinking to a point while the offset takes all.
   */
  public static final double BIAS_PRIOR = 0.25;

  /** The same for the law of signal strengths, whose first guess may be off by half. */
  public static final double LAW_PRIOR = 0.5;

  private final Part measured;
  private final Shared shared;
  private final double[] parameters;
  private final double deviceSpread;
  private final OptionalDouble statedNoise;

  private JointFit(
      Part measured,
      Shared shared,
      double[] parameters,
      double deviceSpread,
      OptionalDouble statedNoise) {
    this.measured = measured;
    this.shared = shared;
    this.parameters = parameters;
    this.deviceSpread = deviceSpread;
    this.statedNoise = statedNoise;
  }

  /**
   * Starts with every parameter at 0, and no device apart from the others.
   *
   * @param statedNoise the size that the user's sigmas give the noise, against which theirs weigh
   */
  public static JointFit of(Part measured, Shared shared, OptionalDouble statedNoise) {
    return new JointFit(
        measured, shared, new double[RangeBias.DEVICES + shared.deviceCount()], 0, statedNoise);
  }

  /** Returns which unknowns are shared. */
  public Shared shared() {
    return shared;
  }

  /** Returns the parameters, in the order of {@link RangeBias} or {@link PathLoss}. */
  public double[] parameters() {
    return parameters;
  }

  /** Returns the deviation of the prior on the devices' offsets. At 0 they are held there. */
  public double deviceSpread() {
    return deviceSpread;
  }

  /** Returns this with another such prior. */
  public JointFit withDeviceSpread(double spread) {
    double[] kept = parameters.clone();
    Arrays.fill(kept, RangeBias.DEVICES, spread > 0 ? RangeBias.DEVICES : kept.length, 0);
    return new JointFit(measured, shared, kept, spread, statedNoise);
  }

  /** Returns this at the parameters of another fit of the same part. */
  public JointFit at(JointFit other) {
    return new JointFit(measured, shared, other.parameters, deviceSpread, statedNoise);
  }

  /** Returns this without some pairs. */
  public JointFit without(BitSet pairs) {
    return new JointFit(measured.without(pairs), shared, parameters, deviceSpread, statedNoise);
  }

  /** Returns the deviation of a parameter's prior, or 0 if it is held. */
  public double prior(int parameter) {
    if (parameter >= RangeBias.DEVICES) {
      return deviceSpread;
    }
    return shared.signalStrength()
        ? LAW_PRIOR
        : (parameter == RangeBias.OFFSET ? shared.offset() : shared.scale()) ? BIAS_PRIOR : 0;
  }

  /** Returns the vector of unknowns at a layout. */
  public double[] values(double[] points) {
    return DoubleStream.concat(Arrays.stream(points), Arrays.stream(parameters)).toArray();
  }

  /**
   * Improves a layout in place, rough anchors included, and returns the parameters that go with it.
   */
  public JointFit descended(double[] points, Loss loss, Effort effort, Run run) {
    double[] values = values(points);
    new Minimizer(objective(loss, run.workers()), measured.dimension(), run)
        .minimize(values, effort);
    System.arraycopy(values, 0, points, 0, points.length);
    return new JointFit(
        measured,
        shared,
        Arrays.copyOfRange(values, points.length, values.length),
        deviceSpread,
        statedNoise);
  }

  /** Returns the cost of a layout at the present parameters. */
  public double cost(double[] points, Loss loss, Run run) {
    return objective(loss, run.workers()).cost(values(points));
  }

  /**
   * Returns the part with its distances corrected, and its anchors where a layout has them.
   * Everything else can treat that as plain data.
   *
   * @param parameterCount how many shared unknowns the pairs have determined
   */
  public Part corrected(double[] points, int parameterCount) {
    Network network = measured.network();
    return new Part(
        network.hasBounds()
            ? network
            : network.withDistances(response(pairs()).corrected(values(points))),
        measured.dimension(),
        Anchors.at(measured.anchors().points(), points, measured.dimension()),
        measured.limits(),
        parameterCount);
  }

  /** Returns another part with the corrections that all pairs share. */
  public Part correctedAlike(Part other) {
    JointFit alike =
        new JointFit(
            other,
            new Shared(
                shared.offset(),
                shared.scale(),
                new int[0],
                shared.signalStrength(),
                new double[0]),
            Arrays.copyOf(parameters, RangeBias.DEVICES),
            0,
            statedNoise);
    return other.with(
        alike.corrected(new double[other.pointCount() * other.dimension()], 0).network());
  }

  /**
   * Returns the objective, given the loss of the corrected distances. For signal strengths that
   * loss is multiplicative, which is additive in the logarithms.
   */
  public Objective objective(Loss loss, Workers workers) {
    int dimension = measured.dimension();
    int start = measured.pointCount() * dimension;
    boolean[] held = Arrays.copyOf(measured.heldCoordinates(dimension), start + parameters.length);
    double[] means = new double[held.length];
    double[] deviations = new double[held.length];
    Points.place(measured.anchors().positions(), dimension, measured.anchors().points(), means);
    for (int at = 0; at < shared.anchorSigmas().length; at++) {
      deviations[measured.anchors().points()[at / dimension] * dimension + at % dimension] =
          shared.anchorSigmas()[at];
    }
    IntStream.range(0, parameters.length)
        .forEach(parameter -> deviations[start + parameter] = prior(parameter));
    IntStream.range(0, held.length)
        .forEach(at -> held[at] = deviations[at] == 0 && (held[at] || at >= start));
    int[] tied = IntStream.range(0, held.length).filter(at -> deviations[at] > 0).toArray();
    double noise = loss.size() * lengthToMeasurement();
    Loss own =
        shared.signalStrength()
            ? Loss.SQUARES.withTails(loss.tails()).withSize(noise)
            : loss.withSize(noise);
    double[] weights =
        Arrays.stream(tied)
            .mapToDouble(at -> (at < start ? statedNoise.orElse(noise) : noise) / deviations[at])
            .toArray();
    Unknowns unknowns = new Unknowns(measured.pointCount(), dimension, held);
    Network pairs = pairs();
    return Objective.of(
            measured,
            unknowns,
            new PairTerm(pairs, unknowns, Optional.of(response(pairs)), own, workers),
            noise)
        .plus(
            new LimitTerm(
                tied, Points.select(means, 1, tied), Points.select(means, 1, tied), weights));
  }

  /** Returns the factor from the noise of the corrected distances to that of the objective. */
  public double lengthToMeasurement() {
    return 1 + parameters[RangeBias.SCALE];
  }

  private Network pairs() {
    Network network = measured.network();
    return shared.signalStrength()
        ? network.withDistances(Arrays.stream(network.lower()).map(Math::log).toArray())
        : network;
  }

  private Response response(Network pairs) {
    int start = measured.pointCount() * measured.dimension();
    return shared.signalStrength()
        ? new PathLoss(pairs, start)
        : new RangeBias(pairs, start, shared.devices());
  }
}
