package org.menger.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.KnownPositions;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.Track;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;

/** A simulated log of moving devices, written one reading at a time. */
final class Log {
  static final double NOISE = 0.1;

  /** The corners of a hall of 30 by 20, and the middles of its long walls. */
  static final double[][] HALL = {{0, 0}, {30, 0}, {30, 20}, {0, 20}, {15, -1}, {15, 21}};

  final SplittableRandom random;
  final ProblemBuilder builder = Problem.builder();
  private final Map<String, double[]> truth = new LinkedHashMap<>();
  private final Map<String, TreeMap<Double, String>> tracks = new LinkedHashMap<>();
  private final Map<String, double[]> known = new LinkedHashMap<>();
  private final Map<String, Double> sigmas = new HashMap<>();

  /** Gives a reading from the true length, the anchor's number and the time. */
  interface Radio {
    double read(double length, int anchor, double time);
  }

  Log(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Returns the place of a device that loops through the hall at about a metre a second. */
  static double[] loop(double time) {
    return new double[] {
      15 + 9 * Math.sin(time / 11) + 2 * Math.sin(time / 3.7), 10 + 6 * Math.cos(time / 8)
    };
  }

  /** Returns so many times, a tenth of a second apart. */
  static double[] times(int count) {
    return IntStream.range(0, count).mapToDouble(step -> step / 10.0).toArray();
  }

  /**
   * Adds a tag that asks one anchor after another, each at its own time, with normal noise on what
   * the radio reads.
   */
  Log polled(double[][] anchors, double[] times, DoubleFunction<double[]> way, Radio radio) {
    for (int step = 0; step < times.length; step++) {
      int anchor = step % anchors.length;
      String tag = at("T", times[step], way.apply(times[step]));
      String other = anchor("A" + anchor, anchors[anchor]);
      builder.distance(
          tag,
          other,
          Math.abs(
              radio.read(length(tag, other), anchor, times[step]) + random.nextGaussian(0, NOISE)));
    }
    return this;
  }

  Log polled(double[][] anchors, double[] times, DoubleFunction<double[]> way) {
    return polled(anchors, times, way, (length, anchor, time) -> length);
  }

  /** Returns the label of a device at a time, and notes its true place. */
  String at(String device, double time, double[] place) {
    String label = device + "@" + time;
    tracks.computeIfAbsent(device, name -> new TreeMap<>()).put(time, label);
    truth.put(label, place);
    return label;
  }

  /** Makes a point known, unless it is so already, and returns its label. */
  String anchor(String label, double[] place) {
    truth.put(label, place);
    known.putIfAbsent(label, place);
    return label;
  }

  /**
   * Tells the solver another place for an anchor, with a sigma. NaN stands for a coordinate that is
   * not known.
   */
  Log state(String label, double sigma, double... place) {
    known.put(label, place);
    sigmas.put(label, sigma);
    return this;
  }

  void range(String one, String other) {
    builder.distance(one, other, Math.abs(length(one, other) + random.nextGaussian(0, NOISE)));
  }

  double length(String one, String other) {
    return Points.distance(truth.get(one), 0, truth.get(other), 0, truth.get(one).length);
  }

  Problem problem() {
    int dimension = known.values().iterator().next().length;
    double[] errors =
        known.keySet().stream()
            .flatMapToDouble(
                label -> Arrays.stream(Vectors.filled(dimension, sigmas.getOrDefault(label, 0.0))))
            .toArray();
    return builder
        .build()
        .withKnownPositions(
            new KnownPositions(
                List.copyOf(known.keySet()),
                dimension,
                known.values().stream().flatMapToDouble(Arrays::stream).toArray(),
                errors))
        .withTracks(
            tracks.entrySet().stream()
                .map(
                    own ->
                        new Track(
                            own.getKey(),
                            List.copyOf(own.getValue().values()),
                            own.getValue().keySet().stream().mapToDouble(time -> time).toArray()))
                .toList());
  }

  Result solve(Options options) {
    return Menger.solve(problem(), options.withUncertainty(true));
  }

  double error(Result result, String label) {
    double[] place = truth.get(label);
    return Points.distance(place, 0, result.coordinates().position(label), 0, place.length);
  }

  Coordinates truth() {
    return new Coordinates(
        List.copyOf(truth.keySet()),
        truth.values().iterator().next().length,
        truth.values().stream().flatMapToDouble(Arrays::stream).toArray());
  }

  /** Returns the root mean square error of the points that were located. */
  double error(Result result) {
    return rootMeanSquare(result, point -> 1);
  }

  /** Returns the same in error bars, which is 1 for fair ones. */
  double errorInBars(Result result) {
    return rootMeanSquare(result, result.errorBars().orElseThrow()::sigma);
  }

  private double rootMeanSquare(Result result, IntToDoubleFunction unit) {
    Coordinates wanted = truth().select(truth().indicesOf(result.problem().labels()));
    double[] places = wanted.toArray();
    double[] found = result.coordinates().toArray();
    return Math.sqrt(
        IntStream.range(0, wanted.size())
            .filter(result::isLocated)
            .mapToDouble(
                point ->
                    Points.squaredDistance(places, point, found, point, wanted.dimension())
                        / Math.pow(unit.applyAsDouble(point), 2))
            .average()
            .orElseThrow());
  }

  /** Returns errors of deviation 1 for each anchor, which last for about so many seconds. */
  Radio lasting(double seconds) {
    double[] errors = random.doubles(HALL.length, -1, 1).toArray();
    double kept = Math.exp(-HALL.length / 10.0 / seconds);
    return (length, anchor, time) -> {
      errors[anchor] = kept * errors[anchor] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
      return errors[anchor];
    };
  }

  static Optional<Finding> finding(Result result, FindingKind kind) {
    return result.findings().stream().filter(finding -> finding.kind() == kind).findFirst();
  }
}
