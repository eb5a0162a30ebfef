package org.menger.analysis.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.menger.core.internal.linear.Vectors;

/**
 * The hypotheses about one tag: the leader, its rivals, and those that only have fixes left to
 * give.
 */
final class Contest {
  private static final int MOST = 5;

  /** A rival is dropped when it is this far behind, in tempered units of −2 log likelihood. */
  static final double HOPELESS = 60;

  /** Rivals with this share of the probability, beyond three deviations, make a fix ambiguous. */
  private static final double DOUBT = 0.01;

  /**
   * The leader keeps its place unless it is this far behind, so that mirror images do not take
   * turns.
   */
  private static final double LOYALTY = 2;

  /** A manoeuvre may begin or end at any time, so the partner is never further behind than this. */
  private static final double SWITCH = 4;

  private final List<Hypothesis> running = new ArrayList<>();
  private final List<Hypothesis> retired = new ArrayList<>();

  boolean isEmpty() {
    return running.isEmpty();
  }

  Hypothesis leader() {
    return running.get(0);
  }

  List<Hypothesis> running() {
    return running;
  }

  /**
   * Returns the best hypothesis near the leader that differs from it on whether the tag manoeuvres.
   */
  Optional<Hypothesis> partner() {
    Hypothesis leader = leader();
    return running.stream()
        .filter(
            each ->
                each.agile != leader.agile
                    && (each.agile
                            ? each.belief.separation(leader.belief)
                            : leader.belief.separation(each.belief))
                        < HOPELESS)
        .findFirst();
  }

  void retireAll() {
    retired.addAll(running);
    running.clear();
  }

  /**
   * Returns whether a belief is one of the running ones, which has it at no more than some cost.
   */
  boolean has(Belief belief, double cost, boolean agile) {
    return running.stream()
        .anyMatch(
            other ->
                other.agile == agile && other.cost <= cost + 1 && isSame(other.belief, belief));
  }

  private static boolean isSame(Belief one, Belief other) {
    return one.separation(other) < 1 && other.separation(one) < 1;
  }

  /**
   * Puts the likeliest first, lets the others' arrears fade by a factor, and drops what is
   * needless.
   */
  void rank(double fading, double tempering) {
    Hypothesis former = leader();
    running.sort(
        Comparator.comparingDouble(each -> each.cost - (each == former ? LOYALTY * tempering : 0)));
    double best = leader().cost;
    partner().ifPresent(each -> each.cost = Math.min(each.cost, best + SWITCH * tempering));
    retired.forEach(each -> each.cost += leader() == former ? 0 : former.cost - best);
    for (int at = running.size() - 1; at >= 0; at--) {
      Hypothesis each = running.get(at);
      each.cost = fading * (each.cost - best);
      boolean joined =
          running.subList(0, at).stream()
              .anyMatch(other -> other.agile == each.agile && isSame(other.belief, each.belief));
      if (at > 0 && (at >= MOST || joined || !(each.cost < HOPELESS * tempering))) {
        running.remove(at);
        // Two that have met may still differ in where they came from.
        if (each.reachesBackBeyond(leader())
            || joined && each.isSeasoned() && retired.size() < 2 * MOST) {
          retired.add(each);
        }
      }
    }
  }

  /**
   * Returns the likeliest state at the oldest time that has no fix yet, with a covariance that
   * takes in the rivals. It is empty if the tag was lost then.
   *
   * @param inflation gives the factor on a summed variance
   */
  Optional<TagState> take(long step, Epoch epoch, double tempering, DoubleUnaryOperator inflation) {
    List<Hypothesis> covering =
        Stream.concat(running.stream(), retired.stream())
            .filter(each -> each.covers(step))
            .collect(Collectors.toCollection(ArrayList::new));
    if (running.isEmpty() || !leader().covers(step)) {
      covering.sort(Comparator.comparingDouble(each -> each.cost));
    }
    List<LagSmoother.Step> states = covering.stream().map(Hypothesis::take).toList();
    retired.removeIf(each -> each.endsBefore(step + 1));
    if (states.isEmpty()) {
      return Optional.empty();
    }
    double[] mean = states.get(0).mean().data.clone();
    int axes = mean.length / 2;
    DMatrixRMaj covariance = CommonOps_DDRM.extract(states.get(0).covariance(), 0, axes, 0, axes);
    CommonOps_DDRM.scale(inflation.applyAsDouble(CommonOps_DDRM.trace(covariance)), covariance);
    double variance = CommonOps_DDRM.trace(covariance);
    double youth = covering.get(0).youth(step, epoch);
    if (youth > 0) {
      CommonOps_DDRM.addEquals(
          covariance,
          youth,
          CommonOps_DDRM.extract(covering.get(0).seed.covariance, 0, axes, 0, axes));
    }
    double[] odds =
        covering.stream()
            .mapToDouble(
                each -> Math.exp(Math.min(1, (covering.get(0).cost - each.cost) / 2 / tempering)))
            .toArray();
    double doubt = 0;
    for (int rival = 1; rival < odds.length; rival++) {
      double share = odds[rival] / Vectors.sum(odds);
      DMatrixRMaj away = new DMatrixRMaj(axes, 1);
      double[] other = states.get(rival).mean().data;
      Arrays.setAll(away.data, axis -> other[axis] - mean[axis]);
      CommonOps_DDRM.multAddTransB(share, away, away, covariance);
      doubt +=
          CommonOps_DDRM.dot(away, away)
                  > 9
                      * (variance
                          + CommonOps_DDRM.trace(
                              CommonOps_DDRM.extract(
                                  states.get(rival).covariance(), 0, axes, 0, axes)))
              ? share
              : 0;
    }
    return Optional.of(
        new TagState(epoch.time(), epoch.label(), mean, covariance.data, doubt > DOUBT, false));
  }
}
