package org.menger.api.internal.examine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.menger.api.Calibration.Parameter;
import org.menger.api.internal.part.Devices;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.FittedCalibration;
import org.menger.core.Problem;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.model.Parameters;
import org.menger.refine.model.Role;

/** Takes the fitted parameters from working units to the user's, with their errors. */
final class Calibrations {
  /** The decibels by which a strength falls as the logarithm of its working distance rises by 1. */
  static final double DECIBELS = 10 * Kind.USUAL_EXPONENT / Math.log(10);

  private final Partition partition;
  private final SolvedPart main;
  private final Parameters parameters;
  private final double[] values;
  private final double[] errors;

  /**
   * Prepares for a solve. Only what has a prior gets an error, since simulating those of all delays
   * would take longer than the solve.
   */
  private Calibrations(Partition partition, SolvedPart main, double noise, Run run) {
    this.partition = partition;
    this.main = main;
    parameters = main.estimate().model().parameters();
    values = main.estimate().layout().parameters();
    errors =
        main.estimate().model().priors().needNoise()
            ? Arrays.stream(main.parameterVariances(noise, run)).map(Math::sqrt).toArray()
            : Vectors.filled(values.length, Double.NaN);
  }

  static FittedCalibration inUserUnits(
      Problem problem, Partition partition, List<SolvedPart> parts, double noise, Run run) {
    return parts.stream().allMatch(part -> part.estimate().model().parameters().all().isEmpty())
        ? FittedCalibration.NONE
        : new Calibrations(partition, parts.get(0), noise, run).of(problem, parts);
  }

  private FittedCalibration of(Problem problem, List<SolvedPart> parts) {
    double unit =
        problem.isSignalStrength() ? -DECIBELS : partition.lengthUnit() / partition.factor();
    Map<String, Parameter> devices = new TreeMap<>();
    double[] pointOffsets = new double[problem.pointCount()];
    for (SolvedPart part : parts) {
      Parameters own = part.estimate().model().parameters();
      int[] indices = own.of(own.of(Role.DELAY).length > 0 ? Role.DELAY : Role.DEVICE);
      if (indices.length > 0) {
        Devices named = Devices.of(problem, part.mapped().points());
        for (int point = 0; point < named.ofPoint().length; point++) {
          int index = indices[named.ofPoint()[point]];
          Parameter offset =
              new Parameter(
                  unit * part.estimate().layout().parameters()[index],
                  part == main ? Math.abs(unit) * errors[index] : Double.NaN);
          pointOffsets[part.mapped().points()[point]] = offset.value();
          devices.put(named.names().get(named.ofPoint()[point]), offset);
        }
      }
    }
    return new FittedCalibration(
        scaled(Role.OFFSET, 0, unit),
        scaled(Role.SCALE, 1, 1 / partition.factor()),
        Collections.unmodifiableMap(devices),
        Arrays.stream(parameters.of(Role.DEVICE))
            .mapToDouble(index -> Math.abs(unit) * parameters.all().get(index).deviation())
            .findFirst(),
        devices.isEmpty() ? new double[0] : pointOffsets,
        scaled(Role.SLOPE, 1, Kind.USUAL_EXPONENT),
        scaled(Role.LEVEL, 0, 1).map(this::referenceStrength),
        lengths(problem, parts));
  }

  private double[] lengths(Problem problem, List<SolvedPart> parts) {
    if (parts.stream().noneMatch(part -> part.estimate().model().parameters().anyFree())) {
      return new double[0];
    }
    double[] lengths = new double[problem.pairCount()];
    for (SolvedPart part : parts) {
      double[] own = part.estimate().part().network().lower();
      for (int pair = 0; pair < part.part().network().pairCount(); pair++) {
        lengths[part.mapped().pair(pair)] = own[pair] * partition.lengthUnit();
      }
    }
    return lengths;
  }

  /** Returns factor × (base + the parameter with a role), if there is one. */
  private Optional<Parameter> scaled(Role role, double base, double factor) {
    return Arrays.stream(parameters.of(role))
        .mapToObj(index -> new Parameter(factor * (base + values[index]), factor * errors[index]))
        .findFirst();
  }

  /**
   * A value's working distance is w = (factor / unit) × 10^(-dB / 10 n), with n the usual exponent,
   * and the fit has log w = level + (1 + slope) log (ℓ / unit). That gives decibels at ℓ = 1. The
   * two parameters are about independent, since the level is that at a typical distance.
   */
  private Parameter referenceStrength(Parameter level) {

    Parameter slope = scaled(Role.SLOPE, 0, Math.log(partition.lengthUnit())).orElseThrow();
    return new Parameter(
        DECIBELS * (Math.log(partition.factor()) - level.value() + slope.value()),
        DECIBELS * Math.hypot(level.error(), slope.error()));
  }
}
