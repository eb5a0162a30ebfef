package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Options;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.statistics.Statistics;

/** The live tracker on simulated feeds, whose true tracks are known. */
class TrackerTest {
  private static final double[][] HALL = {{0, 0}, {30, 0}, {30, 20}, {0, 20}};
  private static final double[][] CEILING = {
    {0, 0, 4}, {30, 0, 4}, {30, 20, 4}, {0, 20, 4}, {15, -3, 4}
  };
  private static final double NOISE = 0.05;
  private static final double STEP = 0.05;

  private final Random random = new Random(1);
  private final List<LiveFix> fixes = new ArrayList<>();
  private double[][] anchors = HALL;
  private DoubleFunction<double[]> path = TrackerTest::loop;

  private static double[] loop(double time) {
    return new double[] {15 + 10 * Math.cos(time / 5), 10 + 6 * Math.sin(time / 3.7), 1.2};
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void withoutACalibrationEachTimeGetsAFixWithFairBars(double lag) {
    Tracker tracker = tracker(Options.defaults(), TrackerModel.UNCALIBRATED, lag);
    poll(tracker, 0, 60, step -> true);
    assertEquals(60 - STEP - lag, fixes.get(fixes.size() - 1).time(), 1.5 * STEP);
    tracker.flush();
    assertEquals(1200, fixes.size(), lag == 0 ? 1 : 0);
    assertFair(lag == 0 ? 0.08 : 0.04);
  }

  @Test
  void aCalibrationTakesOutTheOffsetsAndTheScaleAndGrossErrorsDoNoHarm() {
    TrackerModel plain = model(1.03 * NOISE, 0.05);
    Tracker tracker =
        tracker(
            Options.defaults(),
            new TrackerModel(
                false, 1.03, 0.4, Map.of("A1", 0.3, "T", -0.1), plain.errors(), 0.05, 0.05),
            1);
    for (int step = 0; step < 1200; step++) {
      double wild = step > 20 && random.nextInt(10) == 0 ? 2 + 5 * random.nextDouble() : 0;
      tracker.add(
          Observation.range(
              step * STEP,
              "A" + step % 4,
              "T",
              1.03 * range(step * STEP, step % 4) + 0.3 + (step % 4 == 1 ? 0.3 : 0) + wild));
    }
    assertFair(0.04);
  }

  @Test
  void aTagIsFoundAgainAfterAGapAndAfterAJump() {
    path = time -> loop(time < 70 ? time : time + 8);
    Tracker tracker = tracker(Options.defaults(), model(NOISE, 0.05), 1);
    poll(tracker, 0, 100, step -> step < 400 || step >= 1000);
    tracker.flush();
    assertEquals(1400, fixes.size());
    assertNoConfidentError();
    fixes.removeIf(fix -> Math.abs(fix.time() - 70) < 0.5);
    assertFair(0.04);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void tooFewAnchorsGiveNoConfidentFix(int every) {
    Tracker tracker = tracker(Options.defaults(), model(NOISE, 0.05), 1);
    poll(tracker, 0, 100, step -> step < 800 || step > 1400 || step % every == 0);
    assertNoConfidentError();
    assertTrue(tracker.count(every == 2 ? Tracker.Count.AMBIGUOUS : Tracker.Count.UNFIXED) > 50);
    fixes.removeIf(fix -> fix.time() < 72);
    assertFair(0.04);
  }

  @Test
  void aFlatCeilingLeavesTheSideOpenUntilItIsGiven() {
    anchors = CEILING;
    poll(tracker(Options.defaults(), model(NOISE, 0.05), 1), 0, 30, step -> true);
    assertTrue(
        fixes.stream()
            .allMatch(fix -> fix.status() == LiveFix.Status.AMBIGUOUS && fix.sigma() > 2.8));
    for (Options known :
        List.of(Options.defaults().withBelow(4), Options.defaults().withHeight(1.2))) {
      fixes.clear();
      poll(tracker(known, model(NOISE, 0.05), 1), 0, 30, step -> true);
      assertTrue(fixes.stream().allMatch(fix -> fix.status() == LiveFix.Status.OK));
      assertFair(0.12);
    }
  }

  @Test
  void aTagThatCrossesALineOfAnchorsIsNeverSurelyOnTheWrongSide() {
    anchors = new double[][] {{0, 10}, {12, 10}, {30, 10}};
    poll(tracker(Options.defaults(), TrackerModel.UNCALIBRATED, 1), 0, 60, step -> true);
    assertNoConfidentError();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void arrivalsAndTheirDifferencesNeedNoClock(boolean differences) {
    Tracker tracker = tracker(Options.defaults(), TrackerModel.UNCALIBRATED, 1);
    for (double time = 0; time < 60; time += 0.25) {
      double base = range(time, 0);
      double clock = 1e4 * random.nextDouble();
      for (int anchor = differences ? 1 : 0; anchor < 4; anchor++) {
        double value = range(time, anchor);
        tracker.add(
            differences
                ? Observation.difference(time, "T", "A" + anchor, "A0", value - base)
                : Observation.arrival(time, "T", "A" + anchor, value + clock));
      }
    }
    assertFair(0.06);
  }

  @Test
  void signalStrengthsNeedTheirLaw() {
    Observation first = Observation.signalStrength(0, "T", "A0", -60);
    assertThrows(
        InvalidInputException.class,
        () -> tracker(Options.defaults(), TrackerModel.UNCALIBRATED, 1).add(first));
    Tracker tracker =
        tracker(
            Options.defaults(),
            new TrackerModel(true, 22, -40, Map.of(), model(1, 0.05).errors(), 0.05, 0.05),
            2);
    for (int step = 0; step < 1200; step++) {
      tracker.add(
          Observation.signalStrength(
              step * STEP,
              "T",
              "A" + step % 4,
              -40 - 22 * Math.log10(range(step * STEP, step % 4)) + random.nextGaussian()));
    }
    assertFair(0.9);
  }

  @Test
  void lateAndGarbledTimesAreCountedAndAClockMayStartAgain() {
    Tracker tracker = tracker(Options.defaults(), model(NOISE, 0.05), 1);
    poll(tracker, 0, 10, step -> true);
    tracker.add(Observation.range(3, "T", "A0", 5));
    tracker.add(Observation.range(9e6, "T", "A0", 5));
    tracker.add(Observation.range(10, "T", "nobody", 5));
    poll(tracker, 10, 20, step -> true);
    poll(tracker, 0, 10, step -> true);
    tracker.flush();
    assertEquals(
        List.of(2L, 1L, 600L),
        Stream.of(Tracker.Count.LATE, Tracker.Count.UNANCHORED, Tracker.Count.FIXES)
            .map(tracker::count)
            .toList());
    assertFair(0.04);
  }

  @Test
  void readingsThatOvertakeEachOtherArePutInOrder() {
    Tracker tracker = tracker(Options.defaults(), model(NOISE, 0.05), 1);
    IntStream.range(0, 600)
        .map(step -> step ^ 1)
        .forEach(
            step ->
                tracker.add(
                    Observation.range(
                        step * STEP, "T", "A" + step % 4, range(step * STEP, step % 4))));
    tracker.flush();
    assertTrue(tracker.count(Tracker.Count.LATE) <= 2);
    assertFair(0.04);
  }

  @Test
  void aSilentTagGetsItsLastFixesWhileAnotherGoesOnByItsOwnClock() {
    Tracker tracker = tracker(Options.defaults(), model(NOISE, 0.05), 1);
    for (int step = 0; step < 400; step++) {
      tracker.add(
          Observation.range(5000 + step * STEP, "U", "A" + step % 4, range(step * STEP, step % 4)));
      poll(tracker, step * STEP, (step + 1) * STEP, own -> own < 200);
    }
    fixes.removeIf(fix -> fix.tag().equals("U"));
    assertEquals(200, fixes.size());
    assertFair(0.04);
  }

  private static TrackerModel model(double noise, double acceleration) {
    Motion.Width width = new Motion.Width(noise, 0);
    return new TrackerModel(
        false,
        1,
        0,
        Map.of(),
        Optional.of(new Motion.Errors(width, width, 0, 15, 1)),
        acceleration,
        acceleration);
  }

  private Tracker tracker(Options options, TrackerModel model, double lag) {
    List<String> names =
        IntStream.range(0, anchors.length).mapToObj(anchor -> "A" + anchor).toList();
    Coordinates known =
        new Coordinates(
            names, anchors[0].length, Stream.of(anchors).flatMapToDouble(Arrays::stream).toArray());
    return new Tracker(KnownPositions.of(known), options, model, lag, fixes::add);
  }

  private void poll(Tracker tracker, double from, double to, IntPredicate heard) {
    IntStream.range((int) Math.round(from / STEP), (int) Math.round(to / STEP))
        .filter(heard)
        .forEach(
            step ->
                tracker.add(
                    Observation.range(
                        step * STEP,
                        "T",
                        "A" + step % anchors.length,
                        range(step * STEP, step % anchors.length))));
  }

  private double range(double time, int anchor) {
    return Points.distance(path.apply(time), 0, anchors[anchor], 0, anchors[0].length)
        + NOISE * random.nextGaussian();
  }

  private double error(LiveFix fix) {
    return Points.distance(path.apply(fix.time()), 0, fix.position(), 0, anchors[0].length);
  }

  private void assertNoConfidentError() {
    assertEquals(
        List.of(),
        fixes.stream().filter(fix -> error(fix) > 5 * fix.sigma()).map(LiveFix::time).toList());
  }

  /**
   * The errors are small, nine in ten lie within two bars, and the bars are not needlessly wide.
   */
  private void assertFair(double largest) {
    double error =
        Math.sqrt(
            fixes.stream().mapToDouble(fix -> Math.pow(error(fix), 2)).average().orElseThrow());
    double bar = Statistics.quantile(fixes.size(), at -> fixes.get(at).sigma(), 0.5);
    long covered = fixes.stream().filter(fix -> error(fix) < 2 * fix.sigma()).count();
    assertTrue(
        error < largest && bar < 3 * error && covered > 0.9 * fixes.size(),
        error + " " + bar + " " + covered + " of " + fixes.size());
  }

  /** Whatever comes, in whatever order, each fix is finite and has an error bar. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void nonsenseNeverStopsItOrGivesAFixThatIsNoNumber(int dimension) {
    double[] sizes = {0, 1e-300, 1e-3, 1, 1, 10, 10, 10, 1e3, 1e9, 1e200};
    DoubleSupplier any = () -> sizes[random.nextInt(sizes.length)] * random.nextDouble();
    for (int trial = 0; trial < 40; trial++) {
      boolean heaped = trial % 8 == 0;
      anchors =
          Stream.generate(
                  () -> random.doubles(dimension, 0, 20).map(value -> heaped ? 1 : value).toArray())
              .limit(1 + random.nextInt(6))
              .toArray(double[][]::new);
      Tracker tracker =
          tracker(
              trial % 3 == 0 ? Options.defaults().withBelow(3) : Options.defaults(),
              trial % 2 == 0 ? TrackerModel.UNCALIBRATED : model(NOISE, 0.05),
              trial % 5);
      double time = 0;
      for (int step = 0; step < 600; step++) {
        time +=
            random.nextInt(100) == 0
                ? Math.min(1e9, any.getAsDouble()) * random.nextGaussian()
                : STEP * random.nextInt(2);
        int anchor = random.nextInt(anchors.length);
        double value = random.nextInt(4) < trial % 4 ? any.getAsDouble() : range(time, anchor);
        tracker.add(
            switch (random.nextInt(1 + trial % 7 / 2)) {
              case 1 -> Observation.arrival(time, "T", "A" + anchor, value);
              case 2 ->
                  Observation.difference(time, "T", "A" + anchor, "A" + random.nextInt(3), value);
              default -> Observation.range(time, "T", "A" + anchor, value);
            });
      }
      tracker.flush();
    }
    assertTrue(fixes.size() > 1000);
    assertEquals(
        0,
        fixes.stream()
            .filter(
                fix ->
                    !(Double.isFinite(Vectors.sum(fix.position()) + fix.speed() + fix.sigma())
                        && fix.sigma() > 0))
            .count());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e9, 1e200})
  void aFeedThatBeginsWithGarbageComesRight(double garbage) {
    Tracker tracker = tracker(Options.defaults(), TrackerModel.UNCALIBRATED, 1);
    for (int step = 0; step < 40; step++) {
      tracker.add(
          Observation.range(step * STEP, "T", "A" + step % 4, garbage * (1 + random.nextDouble())));
    }
    poll(tracker, 2, 120, step -> true);
    fixes.removeIf(fix -> fix.time() < 60);
    assertFair(0.04);
  }
}
