package org.menger.analysis.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What the leader's recent errors of prediction show: their size, their correlation, and trouble.
 */
final class Surprises {
  /** Averages go over about so many readings. */
  static final double MEMORY = 400;

  /**
   * Each anchor's errors are averaged over so many readings, so the correlation can reach twice
   * this.
   */
  private static final double RUN = 40;

  /** A reading is far off at this many deviations, and is left out of the averages. */
  private static final double FAR = 3;

  /** What a reading tells turns with the tag, so it is averaged over only so many. */
  private static final double ROUNDS = 16;

  private static final int MOST_ANCHORS = 256;

  /**
   * For each anchor: its errors' running sum, that sum's variance were they independent, and when
   * it was heard.
   */
  private final Map<String, double[]> anchors = new LinkedHashMap<>(16, 0.75f, true);

  /** The times at which the latest anchors were heard, and their names, the latest first. */
  private final List<Map.Entry<String, Double>> heard = new ArrayList<>();

  private final double[] latest;
  private final int axes;
  private final DMatrixRMaj information;
  private long count;
  private double weight;
  private double informed;
  private double keptWeight;
  private double squares;
  private long fitted;
  private double singles;
  private double runs;
  private double variety;

  Surprises(int axes) {
    this.axes = axes;
    latest = new double[2 * (axes + 2)];
    information = new DMatrixRMaj(axes, axes);
  }

  /** Takes note of which anchors a time has. An arrival alone on its clock tells nothing. */
  void hear(Epoch epoch) {
    for (Sighting row : epoch.constraints() > 0 ? epoch.rows() : List.<Sighting>of()) {
      heard.removeIf(entry -> entry.getKey().equals(row.anchor()));
      heard.add(0, Map.entry(row.anchor(), epoch.time()));
      heard.subList(Math.min(heard.size(), axes + 1), heard.size()).clear();
    }
  }

  /** Returns the latest time since which so many anchors have been heard. */
  double since(int wanted) {
    return heard.size() < wanted ? Double.NEGATIVE_INFINITY : heard.get(wanted - 1).getValue();
  }

  void add(Epoch epoch, Belief leader) {
    double kept = Math.pow(1 - 1 / ROUNDS, epoch.rows().size());
    informed = kept * informed + epoch.rows().size();
    if (leader.isSound()) {
      CommonOps_DDRM.add(kept, information, leader.information, information);
    }
    for (int at = 0; at < epoch.rows().size(); at++) {
      boolean near = Math.abs(leader.surprises[at]) < FAR;
      double error = near ? leader.surprises[at] : 0;
      latest[(int) (count++ % latest.length)] = Math.abs(leader.surprises[at]);
      squares += error * error - squares / MEMORY;
      keptWeight += (near ? 1 : 0) - keptWeight / MEMORY;
    }
  }

  /**
   * Takes the residuals of a time's fix. Unlike errors of prediction, they do not lag behind a
   * turn.
   */
  void addResiduals(Epoch epoch, double[] residuals) {
    for (int at = 0; at < residuals.length; at++) {
      double error = Math.abs(residuals[at]) < FAR ? residuals[at] : 0;
      fitted++;
      double[] own =
          anchors.computeIfAbsent(
              epoch.rows().get(at).anchor(), name -> new double[] {0, 0, fitted - 1});
      own[0] += error - own[0] / RUN;
      own[1] = 1 + own[1] * (1 - 1 / RUN) * (1 - 1 / RUN);
      weight += 1 - weight / MEMORY;
      singles += error * error - singles / MEMORY;
      runs += own[0] * own[0] / own[1] - runs / MEMORY;
      variety += Math.min(fitted - own[2], anchors.size()) - variety / MEMORY;
      own[2] = fitted;
    }
    while (anchors.size() > MOST_ANCHORS) {
      anchors.remove(anchors.keySet().iterator().next());
    }
  }

  /** Returns the integrated correlation time of an anchor's errors, in readings. */
  double correlation() {
    return singles > 0 ? Math.max(1, runs / singles) : 1;
  }

  /**
   * Returns the factor on a summed variance. Errors that go together cannot make it more than one
   * round of readings would.
   */
  double inflation(double variance, double correlation) {
    return excess() * Math.min(correlation, Math.max(1, varianceOfRound() / variance));
  }

  /** Returns by how much the errors' variance exceeds what was foreseen; 1 at least. */
  double excess() {
    return Math.max(1, squares / Math.max(1, keptWeight));
  }

  /**
   * Returns the summed variance that one reading of each anchor would leave a position. Of errors
   * that stay the same, only the redundant readings' share is seen, and this allows for the rest.
   */
  private double varianceOfRound() {
    DMatrixRMaj inverse = information.copy();
    double trace = CommonOps_DDRM.invert(inverse) ? CommonOps_DDRM.trace(inverse) : Double.NaN;
    double heardOf = variety / Math.max(1, weight);
    return trace > 0 ? trace * informed / Math.max(1, heardOf - axes) : Double.POSITIVE_INFINITY;
  }

  /** Returns the size of the latest errors if two in five of them are far off, and otherwise 0. */
  double trouble() {
    return trouble(latest);
  }

  /**
   * Returns by how many widths a fix is to be widened, given the trouble near its time and its own
   * residuals.
   */
  static double widening(double near, double[] residuals) {
    double noted = Math.max(near, trouble(residuals));
    return noted > 0 ? DoubleStream.of(residuals).map(Math::abs).reduce(noted, Math::max) : 0;
  }

  /** A single error that is far off may just be wild. */
  private static double trouble(double[] errors) {
    int far = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double error : errors) {
      double size = Math.abs(error);
      far += size > FAR ? 1 : 0;
      least = size > FAR ? Math.min(least, size) : least;
    }
    return far > 1 && 5 * far >= 2 * errors.length ? least : 0;
  }

  /** Forgets the latest errors, which were those of another leader. */
  void calm() {
    Arrays.fill(latest, 0);
  }
}
