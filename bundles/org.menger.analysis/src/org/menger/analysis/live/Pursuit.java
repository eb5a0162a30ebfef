package org.menger.analysis.live;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.menger.core.internal.geometry.Plane;
import org.menger.core.internal.geometry.PrincipalAxes;

/**
 * Follows one tag through its times. A filter alone would keep to a wrong place for good, so it is
 * challenged: by fresh starts when its readings fit badly, and by its mirror image in the anchors.
 */
final class Pursuit {
  /**
   * The mirror image is tried after so many readings, and the noise is learned anew after the next.
   */
  private static final int MIRROR_EVERY = 32;

  private static final int REVIEW_EVERY = 256;

  /** A range is taken as linear while the position is known to this share of it. */
  private static final double LINEAR = 0.25;

  /** What a hypothesis pays for a jump, in −2 log likelihood. */
  private static final double JUMP = 12;

  /** A tag within three deviations of a mirror may be on either side, which nothing there tells. */
  private static final double NEAR = 9;

  /** Anchors that leave their plane by more than this share of the ranges make no mirror. */
  private static final double FLAT = 0.1;

  /** What is learned stays above this share of the first guess, and above a calibration. */
  private static final double LEAST_SHARE = 1e-3;

  /**
   * A tag's unknown speed takes it across the site in about so many seconds, or steps if that is
   * longer.
   */
  private static final double CROSSING = 10;

  private final Ground ground;
  private final Consumer<Optional<TagState>> fixes;
  private final History history = new History();
  private final Contest contest = new Contest();
  private final Surprises surprises;

  /** The readings that a fresh start looks at. */
  private final int enough;

  private Noise noise = Noise.even(1, 1);
  private Noise guess = noise;
  private Noise least = noise;
  private double reach;
  private double usualStep;

  /**
   * The first time since the tag was lost, and whether the noise has been learned from a full
   * block.
   */
  private long unbroken;

  private boolean settled;
  private boolean troubled;

  /**
   * Whether the tag is at a plane that holds all of its anchors, and so may leave it on either
   * side.
   */
  private boolean nearMirror;

  /** Whether the tag has just been found, so that no earlier side speaks for this one. */
  private boolean sideless;

  private final Mark mirrored = new Mark();
  private final Mark reviewed = new Mark();
  private int untilChallenge;
  private int untilReview;

  /**
   * Starts with no belief. Each time is handed over once, in order, and is empty if it has no fix.
   */
  Pursuit(Ground ground, Consumer<Optional<TagState>> fixes) {
    this.ground = ground;
    this.fixes = fixes;
    surprises = new Surprises(ground.axes());
    enough = 3 * (ground.axes() + 2);
  }

  /** Returns the leader's position and velocity, unless the tag is lost. */
  Optional<double[]> state() {
    return contest.isEmpty() ? Optional.empty() : Optional.of(contest.leader().belief.mean.data);
  }

  private double tempering() {
    return correlation() * surprises.excess();
  }

  private double correlation() {
    return Math.max(ground.correlation(), surprises.correlation());
  }

  /** Takes the readings of a later time. */
  void add(Epoch epoch) {
    history.add(epoch);
    surprises.hear(epoch);
    if (!contest.isEmpty()) {
      follow(epoch);
    }

    if (contest.isEmpty()) {
      acquire(false);
    } else {
      review(epoch);
    }
  }

  private void follow(Epoch epoch) {
    long step = history.size() - 1;
    double unaided = epoch.time() - surprises.since(epoch.needed(ground));
    Belief foreseen = contest.leader().belief.copy();
    foreseen.predict(epoch.time(), noise);
    boolean wide = !(foreseen.deviation() < (ground.logarithmic() ? 2 : 1) * LINEAR * reach);
    // A first guess that was made from gross errors has the wrong size altogether.
    boolean misjudged = ground.noise().isEmpty() && reach < guess.length() * LINEAR * LINEAR;
    boolean unheld =
        epoch.constraints() < ground.axes()
            && (wide || noise.drift(unaided) > Math.pow(LINEAR * reach, 2));
    if (misjudged || unheld || !foreseen.isSound()) {
      settled &= !misjudged;
      contest.retireAll();
      unbroken = step;
      return;
    }
    for (Hypothesis each : contest.running()) {
      each.predict(epoch.time(), noise, history.given());
      double cost = each.update(epoch, noise);
      if (each == contest.leader()) {
        history.setCost(step, cost);
      }
    }
    contest.rank(Math.pow(1 - 1 / Surprises.MEMORY, epoch.rows().size()), tempering());
    surprises.add(epoch, contest.leader().belief);
    history.noteTrouble(surprises.trouble(), ground.axes() + 2);
    reach +=
        (epoch.reach(contest.leader().belief.mean.data) - reach)
            * Math.min(1, (double) epoch.rows().size() / enough);
    untilChallenge = wide ? Integer.MIN_VALUE : Math.max(0, untilChallenge - epoch.rows().size());
  }

  /** Returns the usual error of a reading, as a length. */
  private double width() {
    return noise.width(reach)
        * (ground.logarithmic() ? reach : 1)
        / history.get(history.size() - 1).rows().get(0).weight();
  }

  /** Looks for a lost tag. It waits for more readings than are needed, unless a fix is due. */
  private void acquire(boolean due) {
    Epoch last = history.get(history.size() - 1);
    long first = history.reachBack(unbroken, enough, last.needed(ground) + 1);
    List<Epoch> epochs = history.from(first);
    Epoch round = Locator.round(epochs);
    int readings = epochs.stream().mapToInt(Epoch::constraints).sum();
    long anchors = round.rows().stream().map(Sighting::anchor).distinct().count();
    if (anchors < round.needed(ground)
        || round.constraints() < ground.axes()
        || !due && (readings < enough || history.size() < 2)) {
      return;
    }
    reach = Locator.size(round, ground);
    usualStep = history.usualStep();
    if (!settled) {
      guess(round);
    }
    challenge(first, 0);
    if (contest.isEmpty()) {
      unbroken = first + 1;
      return;
    }
    unbroken = first;

    reviewed.set(contest.leader().seed, first, readings);
    untilReview = settled ? REVIEW_EVERY : 0;
    review(last);
  }

  private void guess(Epoch round) {
    guess = Tuning.guess(ground, round, reach, CROSSING * Math.max(1, usualStep));
    settled = ground.noise().filter(stated -> stated.acceleration() > 0).isPresent();
    least = guess.scaled(ground.noise().isPresent() ? 1 : LEAST_SHARE, settled ? 1 : LEAST_SHARE);
    noise = guess;
  }

  /**
   * Adds fresh starts from a time on.
   *
   * @param handicap what they pay besides their own readings
   */
  private void challenge(long first, double handicap) {
    List<Epoch> epochs = history.from(first);
    Epoch round = Locator.round(epochs);
    if (round.constraints() >= ground.axes()) {
      double speed = reach / CROSSING / Math.max(1, usualStep);
      double arrears = contest.isEmpty() ? 0 : handicap - history.costFrom(first);
      Optional<Hypothesis> former = contest.running().stream().findFirst();
      Locator.seeds(round, ground, noise, speed * speed, Locator.span(epochs, round))
          .forEach(seed -> enter(seed, first, arrears, false));
      if (!contest.isEmpty()) {
        contest.rank(1, tempering());
        if (former.isEmpty() || former.get() != contest.leader()) {
          surprises.calm();
          adopt(first, former.isEmpty());
        }
      }
    }
  }

  /** Takes a new leader's costs for those of the times from one on. */
  private void adopt(long first, boolean fresh) {
    Belief seed = contest.leader().seed;
    Belief again = seed.copy();
    List<Epoch> epochs = history.from(first);
    for (int at = 0; at < epochs.size() && again.time <= epochs.get(at).time(); at++) {
      history.setCost(first + at, Tuning.replay(again, epochs.subList(at, at + 1), noise));
    }
    if (fresh) {
      mirrored.set(seed, first, MIRROR_EVERY);
      sideless = true;
    }
  }

  /** Lets a belief run from a time on, if it then stands a chance and is new. */
  private void enter(Belief seed, long first, double arrears, boolean agile) {
    List<Epoch> epochs = history.from(first);
    Belief trial = seed.copy();
    double cost =
        arrears + Tuning.replay(trial, epochs, agile ? Hypothesis.inManoeuvre(noise) : noise);
    double best =
        contest.running().stream()
            .mapToDouble(each -> each.cost)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    if (cost < best + Contest.HOPELESS * tempering()
        && trial.deviation() < 2 * LINEAR * reach
        && !contest.has(trial, cost, agile)) {
      Hypothesis entrant = new Hypothesis(seed, first, arrears, agile);
      for (Epoch epoch : epochs) {
        entrant.predict(epoch.time(), noise, history.given());
        entrant.update(epoch, noise);
      }
      contest.running().add(entrant);
    }
  }

  private void review(Epoch epoch) {
    mirrored.readings += epoch.rows().size();
    reviewed.readings += epoch.rows().size();
    if (untilChallenge < 0) {
      challenge(history.size() - 1, 0);
      untilChallenge = 0;
    } else if (untilChallenge == 0 && surprises.trouble() > 0) {
      troubled = true;
      untilReview = Math.min(untilReview, 2 * MIRROR_EVERY);
      untilChallenge = enough / 3;
      challenge(history.reachBack(unbroken, 2 * enough / 3, epoch.needed(ground) + 1), JUMP);
    }
    if (reviewed.readings >= untilReview) {
      learn(epoch);
    }
    if (!contest.isEmpty() && (mirrored.readings >= MIRROR_EVERY || nearMirror)) {
      mirror();
    }
  }

  /**
   * The image starts behind by the improbability that the tag has passed the anchors' plane unseen.
   */
  private void mirror() {
    Belief before = mirrored.belief();
    Belief now = contest.leader().belief;
    Epoch round =
        Locator.round(
            history.from(Math.min(mirrored.step(), history.reachBack(unbroken, enough, 0))));
    if (!round.rows().isEmpty()) {
      PrincipalAxes anchors = Locator.anchors(round);
      Plane plane = anchors.bestPlane();
      double height = plane.height(now.mean.data, 0);
      double rise = height - plane.height(before.mean.data, 0);
      Belief image = before.reflected(plane);
      double apart = Math.min(before.separation(image), now.separation(now.reflected(plane))) / 4;
      double handicap =
          sideless || height * (height - rise) <= 0
              ? 0
              : Math.min(apart, Contest.HOPELESS / 2 * tempering());
      double thickness =
          Math.sqrt(Math.max(0, anchors.spread(ground.axes() - 1)) / round.rows().size());
      nearMirror =
          thickness < Math.min(2 * width(), FLAT * reach)
              && (handicap < Contest.HOPELESS / 2
                  || Math.abs(height)
                      < Math.abs(rise) * MIRROR_EVERY / Math.max(1, mirrored.readings));
      if (thickness < FLAT * reach && ground.excess(image.mean.data) == 0) {
        enter(
            image,
            mirrored.step(),
            (handicap < NEAR ? 0 : handicap) - history.costFrom(mirrored.step()),
            contest.leader().agile);
        contest.rank(1, tempering());
      }
    }
    sideless = false;
    if (contest.partner().isEmpty()) {
      enter(before, mirrored.step(), -history.costFrom(mirrored.step()), !contest.leader().agile);
      contest.rank(1, tempering());
    }
    mirrored.set(contest.leader().belief, history.size(), 0);
  }

  /**
   * At first all readings so far are replayed each time they have doubled, and later each block
   * once.
   */
  private void learn(Epoch epoch) {
    List<Epoch> epochs = history.from(reviewed.step());
    usualStep = history.usualStep();
    if (!settled) {
      noise =
          new Tuning(
                  contest.leader().seed.time == epochs.get(0).time()
                      ? contest.leader().seed
                      : reviewed.belief(),
                  epochs,
                  guess,
                  false,
                  1)
              .best(least, true);
      List<Hypothesis> former = List.copyOf(contest.running());
      contest.running().clear();
      challenge(reviewed.step(), 0);
      contest.running().addAll(contest.isEmpty() ? former : List.of());
      settled = reviewed.readings >= REVIEW_EVERY;
      untilReview = settled ? REVIEW_EVERY : Math.min(REVIEW_EVERY, 2 * reviewed.readings);
    } else {
      if (troubled || !noise.equals(least)) {
        noise =
            new Tuning(reviewed.belief(), epochs, noise, true, correlation()).best(least, troubled);
      }
      untilReview = REVIEW_EVERY;
      challenge(
          history.reachBack(unbroken, 2 * enough, epoch.needed(ground) + 1), JUMP * tempering());
    }

    troubled = false;
    if (settled && !contest.isEmpty()) {
      reviewed.set(contest.leader().belief, history.size(), 0);
    }
  }

  /** Gives the fixes whose lag has passed before a time. */
  void release(double now) {
    boolean tried = false;
    for (long step = history.given();
        step < history.size() && history.get(step).time() + ground.lag() < now;
        step++) {
      if (contest.isEmpty() && step >= unbroken && !tried) {
        tried = true;
        acquire(true);
      }
      Epoch epoch = history.get(step);
      Optional<TagState> found = contest.take(step, epoch, tempering(), this::inflation);
      double[] residuals =
          found
              .filter(any -> !contest.isEmpty())
              .map(state -> contest.leader().belief.residuals(epoch, state.mean(), noise))
              .orElse(new double[0]);
      surprises.addResiduals(epoch, residuals);
      double trouble = Surprises.widening(history.give(), residuals);
      fixes.accept(found.map(state -> qualified(state, trouble)).filter(TagState::isSound));
    }
  }

  private double inflation(double variance) {
    return (settled ? 1 : 1 + 2.0 * enough / reviewed.readings)
        * surprises.inflation(variance, correlation());
  }

  /** Widens a fix whose readings fitted badly, or that too few anchors have held since. */
  private TagState qualified(TagState state, double trouble) {
    double unaided = state.time() - surprises.since(history.get(history.size() - 1).needed(ground));
    double added =
        Math.max(0, noise.drift(unaided)) + Math.pow(Math.min(trouble * width(), 2 * reach), 2);
    state.mean()[ground.axes() - 1] -= ground.excess(state.mean());
    return state.widened(added, trouble > 0);
  }
}
