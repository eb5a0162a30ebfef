package org.menger.api.internal.examine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.menger.api.Calibration.Parameter;
import org.menger.api.internal.part.Devices;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.RangeGuess;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.FittedCalibration;
import org.menger.core.Problem;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.calibration.JointFit;
import org.menger.refine.calibration.PathLoss;
import org.menger.refine.calibration.RangeBias;

/** Takes a joint fit's parameters from working units to the user's, with their errors. */
final class Calibrations {
  private Calibrations() {}

  static FittedCalibration inUserUnits(
      Problem problem, Partition partition, SolvedPart main, double noise, Run run) {
    Optional<JointFit> joint =
        main.joint().filter(fit -> fit.prior(RangeBias.OFFSET) + fit.prior(RangeBias.SCALE) > 0);
    if (joint.isEmpty()) {
      return FittedCalibration.NONE;
    }
    double[] values = joint.get().parameters();
    double[] errors =
        Arrays.stream(main.sensitivity(noise, run).parameterVariances()).map(Math::sqrt).toArray();
    return problem.isSignalStrength()
        ? law(partition, values, errors)
        : bias(problem, partition, main, values, errors);
  }

  private static FittedCalibration bias(
      Problem problem, Partition partition, SolvedPart main, double[] values, double[] errors) {
    JointFit joint = main.joint().orElseThrow();
    double factor = partition.guess().factor();
    double unit = partition.lengthUnit() / factor;
    IntFunction<Parameter> length =
        index -> new Parameter(unit * values[index], unit * errors[index]);
    int[] devices = joint.shared().devices();
    Map<String, Parameter> offsets = new TreeMap<>();
    double[] pointOffsets = new double[devices.length > 0 ? problem.pointCount() : 0];
    if (devices.length > 0) {
      List<String> names = Devices.of(problem, main.mapped().points()).names();
      IntStream.range(0, names.size())
          .forEach(
              device -> offsets.put(names.get(device), length.apply(RangeBias.DEVICES + device)));
      IntStream.range(0, devices.length)
          .forEach(
              point ->
                  pointOffsets[main.mapped().points()[point]] =
                      unit * values[RangeBias.DEVICES + devices[point]]);
    }
    return new FittedCalibration(
        Optional.of(length.apply(RangeBias.OFFSET)).filter(offset -> joint.shared().offset()),
        Optional.of(
                new Parameter(
                    (1 + values[RangeBias.SCALE]) / factor, errors[RangeBias.SCALE] / factor))
            .filter(scale -> joint.shared().scale()),
        Collections.unmodifiableMap(offsets),
        devices.length > 0
            ? OptionalDouble.of(unit * joint.deviceSpread())
            : OptionalDouble.empty(),
        pointOffsets,
        Optional.empty(),
        Optional.empty());
  }

  /**
   * The guess makes a working distance of w = (factor / unit) × 10^(-dB / 10 n), with n the usual
   * exponent, and the fit has log w = a + (1 + g) log (ℓ / unit). That gives decibels at ℓ = 1. The
   * two parameters are about independent, since a is the level at a typical distance.
   */
  private static FittedCalibration law(Partition partition, double[] values, double[] errors) {
    double decibels = 10 * RangeGuess.USUAL_EXPONENT / Math.log(10);
    double logUnit = Math.log(partition.lengthUnit());
    double reference =
        decibels
            * (Math.log(partition.guess().factor())
                - values[PathLoss.LEVEL]
                + values[PathLoss.SLOPE] * logUnit);
    return new FittedCalibration(
        Optional.empty(),
        Optional.empty(),
        Map.of(),
        OptionalDouble.empty(),
        new double[0],
        Optional.of(
            new Parameter(
                RangeGuess.USUAL_EXPONENT * (1 + values[PathLoss.SLOPE]),
                RangeGuess.USUAL_EXPONENT * errors[PathLoss.SLOPE])),
        Optional.of(
            new Parameter(
                reference,
                decibels * Math.hypot(errors[PathLoss.LEVEL], errors[PathLoss.SLOPE] * logUnit))));
  }
}
