package org.menger.analysis.live;

/** One way in which a tag may have moved, from one of its times on. Times are counted from 0. */
final class Hypothesis {
  private static final int SEASONED = 4;

  /** A hypothesis is young for so many rounds of readings. */
  private static final double YOUNG = 4;

  /** In a manoeuvre the acceleration's variance is so many times the usual. */
  private static final double AGILITY = 16;

  final boolean agile;
  final Belief belief;

  /** The belief before the first of its times. */
  final Belief seed;

  /** −2 log of its recent likelihood, less the leader's. */
  double cost;

  private final long first;
  private final LagSmoother smoother = new LagSmoother();

  /** It can still give the fixes from the first of these times to before the second. */
  private long oldest;

  private long next;

  Hypothesis(Belief seed, long first, double cost, boolean agile) {
    this.agile = agile;
    this.seed = seed;
    this.cost = cost;
    belief = seed.copy();
    this.first = first;
    oldest = first;
    next = first;
  }

  static Noise inManoeuvre(Noise usual) {
    return usual.scaled(1, AGILITY);
  }

  /** Moves on to the next time. If the fixes so far are all given, no way back is kept. */
  void predict(double time, Noise usual, long given) {
    Noise noise = agile ? inManoeuvre(usual) : usual;
    if (oldest < next && given < next) {
      smoother.predict(belief, time, noise);
    } else {
      belief.predict(time, noise);
      oldest = next;
    }
  }

  /** Takes the readings of that time, and returns their cost. */
  double update(Epoch epoch, Noise noise) {
    next++;
    double own = belief.update(epoch, noise);
    cost += own;
    return own;
  }

  /**
   * Returns the share of the seed's covariance that a fix still carries, since a filter's first
   * steps are poorly linearized.
   */
  double youth(long step, Epoch epoch) {
    return epoch.constraints() > belief.axes
        ? 0
        : Math.pow(
            Math.max(0, 1 - (step - first) * epoch.rows().size() / (YOUNG * (belief.axes + 2))), 2);
  }

  boolean reachesBackBeyond(Hypothesis other) {
    return oldest < other.oldest;
  }

  /** Returns whether it has run for longer than an entrant does that soon joins another. */
  boolean isSeasoned() {
    return next - first > SEASONED;
  }

  boolean covers(long step) {
    return oldest <= step && step < next;
  }

  boolean endsBefore(long step) {
    return next <= step;
  }

  /** Returns the state at the oldest time that it covers, which it then forgets. */
  LagSmoother.Step take() {
    oldest++;
    return smoother.take(belief);
  }
}
