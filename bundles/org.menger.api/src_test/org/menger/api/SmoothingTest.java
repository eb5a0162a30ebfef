package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Method;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.Setting;
import org.menger.core.StopReason;

/**
 * Smoothed tracks against the simulated truth. One fix from these anchors has an error of about the
 * noise.
 */
class SmoothingTest {
  private static final Options SMOOTH = Options.defaults().withSmooth(true);
  private static final double[][] CORNERS = Arrays.copyOf(Log.HALL, 4);
  private static final double UNKNOWN = Double.NaN;

  private static Result assertSound(Log log, Options options, double most) {
    Result result = log.solve(options);
    assertEquals(List.of(), result.warnings());
    assertTrue(log.error(result) < most, "error " + log.error(result));
    double bars = log.errorInBars(result);
    assertTrue(bars > 0.5 && bars < 1.3, "error in bars " + bars);
    return result;
  }

  private static double[][] ceiling() {
    return Arrays.stream(Log.HALL)
        .map(place -> new double[] {place[0], place[1], 4})
        .toArray(double[][]::new);
  }

  private static double[] low(double time) {
    return new double[] {Log.loop(time)[0], Log.loop(time)[1], 1.2};
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void polledAnchorsAreSmoothedUnaskedWithTheirSpeed(long seed) {
    Log log = new Log(seed).polled(CORNERS, Log.times(1500), Log::loop);
    Result result = assertSound(log, Options.defaults(), 0.06);
    assertTrue(result.options().smooth());
    assertEquals(Log.NOISE, result.noiseSize().orElseThrow(), 0.007);
    Motion motion = result.motion().orElseThrow();
    int point = result.problem().labels().indexOf("T@70.0");
    assertEquals(
        9 / 11.0 * Math.cos(70 / 11.0) + 2 / 3.7 * Math.cos(70 / 3.7),
        motion.velocity(point, 0),
        0.15);
    assertEquals(-0.75 * Math.sin(70 / 8.0), motion.velocity(point, 1), 0.15);
    assertTrue(Double.isNaN(motion.speed(result.problem().labels().indexOf("A0"))));
  }

  /** The track is drawn from the model itself, so the right q is known. */
  @Test
  void theNoiseOfTheAccelerationIsLearned() {
    Log log = new Log(4);
    double[] state = {15, 10, 0, 0};
    DoubleFunction<double[]> way =
        time -> {
          for (int axis = 0; axis < 2; axis++) {
            state[2 + axis] +=
                log.random.nextGaussian(0, Math.sqrt(0.2 * 0.1))
                    - 0.002 * (state[axis] - 12)
                    - 0.02 * state[2 + axis];
            state[axis] += 0.1 * state[2 + axis];
          }
          return Arrays.copyOf(state, 2);
        };
    Result result = assertSound(log.polled(Log.HALL, Log.times(4000), way), SMOOTH, 0.08);
    assertEquals(0.2, result.motion().orElseThrow().acceleration(), 0.05);
  }

  @Test
  void timesThatFixThemselvesStayAloneUnlessAskedAndTheVerdictOffersIt() {
    Log log = new Log(5);
    for (double time : Log.times(300)) {
      IntStream.range(0, 4)
          .forEach(
              anchor ->
                  log.range(
                      log.at("T", time, Log.loop(time)),
                      log.anchor("A" + anchor, CORNERS[anchor])));
    }
    Result alone = log.solve(Options.defaults());
    assertTrue(alone.motion().isEmpty());
    Setting offer =
        Log.finding(alone, FindingKind.SMOOTHING)
            .orElseThrow()
            .message()
            .remedies()
            .get(0)
            .settings()
            .get(0);
    assertSound(log, Options.defaults().with(offer), log.error(alone) / 2.5);
  }

  @Test
  void aLongRestDoesNotBlurAShortDash() {
    DoubleFunction<double[]> way =
        time ->
            new double[] {
              15 - 10 * Math.cos(Math.PI * Math.max(0, Math.min(1, (time - 400) / 6))), 8
            };
    Log log = new Log(6).polled(CORNERS, Log.times(8000), way);
    Result result = assertSound(log, SMOOTH.withRobust(true), 0.03);
    for (String label : List.of("T@400.0", "T@403.0", "T@406.0")) {
      assertTrue(log.error(result, label) < 0.35, label + " " + log.error(result, label));
    }
  }

  @Test
  void aDropoutIsBridgedAndALongGapIsNamed() {
    double[] times =
        Arrays.stream(Log.times(900))
            .map(time -> time + (time >= 30 ? 4 : 0) + (time >= 60 ? 600 : 0))
            .toArray();
    Result result = assertSound(new Log(7).polled(CORNERS, times, Log::loop), SMOOTH, 0.07);
    assertEquals(
        List.of("T@63.9", "T@664.0"),
        Log.finding(result, FindingKind.TRACK_BROKEN).orElseThrow().points());
  }

  @Test
  void aTrackThatCouldLieMirroredIsNamedAsAWholeUntilItsSideIsGiven() {
    Log log = new Log(8).polled(ceiling(), Log.times(900), SmoothingTest::low);
    Result result = log.solve(SMOOTH);
    assertEquals(900, result.ambiguous().size());
    assertEquals(900, result.rivals().get(0).positions().size());
    assertEquals(
        Severity.CRITICAL, Log.finding(result, FindingKind.RIVALS).orElseThrow().severity());
    assertSound(log, SMOOTH.withBelow(4), 0.08);
    assertSound(log, SMOOTH.withHeight(1.2), 0.06);
  }

  @Test
  void aWrongHeightIsRefuted() {
    Log log = new Log(9).polled(ceiling(), Log.times(900), SmoothingTest::low);
    assertFalse(log.solve(SMOOTH.withHeight(-3)).warnings().isEmpty());
  }

  @Test
  void oneAnchorLeavesTheTrackLoose() {
    Result result =
        new Log(10).polled(Arrays.copyOf(CORNERS, 1), Log.times(300), Log::loop).solve(SMOOTH);
    assertEquals(300, result.ambiguous().size());
  }

  @Test
  void offsetsAndAScaleAreFitted() {
    double[] offsets = {0.3, -0.1, 0.2, 0.5, 0, 0.1};
    Log log =
        new Log(11)
            .polled(
                Log.HALL,
                Log.times(3000),
                Log::loop,
                (length, anchor, time) -> 1.03 * length + offsets[anchor]);
    assertTrue(Log.finding(log.solve(SMOOTH), FindingKind.BIAS_SUSPECTED).isPresent());
    Calibration found =
        assertSound(log, SMOOTH.withOffset(OffsetModel.EACH).withFitScale(true), 0.06)
            .calibration()
            .orElseThrow();
    assertEquals(1.03, found.scale().orElseThrow().value(), 0.006);
    assertEquals(
        0.6,
        found.deviceOffsets().get("A3").value() - found.deviceOffsets().get("A1").value(),
        0.08);
  }

  @Test
  void rangesInOtherUnitsAreNoticedAndAScaleTakesThem() {
    Log log =
        new Log(12)
            .polled(Log.HALL, Log.times(600), Log::loop, (length, anchor, time) -> 3.28 * length);
    Result plain = log.solve(SMOOTH);
    assertTrue(
        Log.finding(plain, FindingKind.UNITS_DIFFER).isPresent(), plain.warnings().toString());
    assertSound(log, SMOOTH.withFitScale(true), 0.03);
  }

  @Test
  void errorBarsHoldWhereErrorsLast() {
    Log log = new Log(13);
    Log.Radio lasting = log.lasting(10);
    log.polled(
        Log.HALL,
        Log.times(4000),
        Log::loop,
        (length, anchor, time) -> length + 0.2 * lasting.read(length, anchor, time));
    assertTrue(assertSound(log, SMOOTH, 0.2).motion().orElseThrow().errors().correlation() > 4);
  }

  @Test
  void blockedPathsAreDistrusted() {
    Log log = new Log(14);
    Log.Radio lasting = log.lasting(8);
    log.polled(
        Log.HALL,
        Log.times(3000),
        Log::loop,
        (length, anchor, time) -> length + 3 * Math.max(0, lasting.read(length, anchor, time) - 1));
    assertSound(log, SMOOTH.withNlos(true), log.error(log.solve(SMOOTH)) / 3);
  }

  @Test
  void anchorsOfUnknownOrRoughPlaceAreSurveyed() {
    Log log =
        new Log(15)
            .polled(Log.HALL, Log.times(1500), Log::loop)
            .state("A4", 0, UNKNOWN, UNKNOWN)
            .state("A5", 1, 15.8, 20.4);
    Result result = assertSound(log, SMOOTH, 0.06);
    assertTrue(log.error(result, "A4") < 0.1 && log.error(result, "A5") < 0.1);
  }

  @Test
  void withoutAnyKnownPlaceTheShapeIsFound() {
    Log log = new Log(16).polled(Log.HALL, Log.times(1200), Log::loop);
    Result result =
        Menger.solve(
            log.problem()
                .withKnownPositions(new KnownPositions(List.of(), 2, new double[0], new double[0])),
            SMOOTH);
    assertEquals(List.of(), result.warnings());
    assertTrue(
        Comparison.of(result.coordinates(), log.truth(), Comparison.Superposition.REFLECTION).rmsd()
            < 0.06);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void anAnchorMayMove(double sigma) {
    Log log = new Log(17).polled(Arrays.copyOf(CORNERS, 2), Log.times(1000), Log::loop);
    for (int step = 0; step < 1000; step += 2) {
      double time = step / 10.0;
      double[] place = {time / 3, 25};
      String boat = log.anchor(log.at("B", time, place), place);
      log.state(
          boat,
          sigma,
          place[0] + log.random.nextGaussian() * sigma,
          place[1] + log.random.nextGaussian() * sigma);
      log.range(log.at("T", time, Log.loop(time)), boat);
    }
    assertSound(log, SMOOTH, 0.07);
  }

  /** The second tag hears two anchors, so only the first tells on which side of them it is. */
  @Test
  void tagsThatRangeEachOtherHoldEachOther() {
    Log log = new Log(18).polled(CORNERS, Log.times(900), Log::loop);
    for (int step = 0; step < 900; step += 3) {
      double time = step / 10.0;
      String other = log.at("U", time, Log.loop(2 * time / 3 + 30));
      log.range(other, log.at("T", time, Log.loop(time)));
      log.range(other, "A" + step % 2);
    }
    assertSound(log, SMOOTH, 0.08);
  }

  @Test
  void arrivalsAreSmoothedWithAClockForEachTime() {
    Log log = new Log(19);
    for (double time : Log.times(400)) {
      String tag = log.at("T", time, Log.loop(time));
      for (int anchor = 0; anchor < 6; anchor++) {
        String station = log.anchor("A" + anchor, Log.HALL[anchor]);
        log.builder.arrival(
            log.builder.point(tag),
            log.builder.point(station),
            log.length(tag, station) + 50 * time + log.random.nextGaussian(0, Log.NOISE),
            1);
      }
    }
    assertSound(log, SMOOTH, 0.035);
  }

  @Test
  void polledSignalStrengthsGiveTheirLawAndEachReceiversLevel() {
    Log log = new Log(20);
    double[] times = Log.times(3000);
    for (int step = 0; step < times.length; step++) {
      String tag = log.at("T", times[step], Log.loop(times[step]));
      String anchor = log.anchor("A" + step % 6, Log.HALL[step % 6]);
      log.builder.signalStrength(
          tag,
          anchor,
          -45
              - 22 * Math.log10(log.length(tag, anchor))
              + (step % 6 == 4 ? 4 : 0)
              + log.random.nextGaussian(0, 2));
    }
    Calibration law =
        assertSound(log, SMOOTH.withOffset(OffsetModel.EACH), 1).calibration().orElseThrow();
    assertEquals(2.2, law.pathLossExponent().orElseThrow().value(), 0.25);
    assertEquals(
        4, law.deviceOffsets().get("A4").value() - law.deviceOffsets().get("A0").value(), 1);
  }

  @Test
  void aLineAndATrackOfOneTimeAreTakenToo() {
    Log log =
        new Log(21)
            .polled(
                new double[][] {{0}, {30}},
                Log.times(600),
                time -> new double[] {Log.loop(time)[0]});
    log.range(log.at("U", 1, new double[] {7}), "A0");
    log.range("U@1.0", "A1");
    assertTrue(log.error(assertSound(log, SMOOTH, 0.04), "U@1.0") < 0.25);
  }

  @Test
  void aStoppedRunSaysSo() {
    Result result =
        new Log(22)
            .polled(CORNERS, Log.times(600), Log::loop)
            .solve(SMOOTH.withTimeLimit(Duration.ofNanos(1)));
    assertEquals(StopReason.TIME_LIMIT, result.stopReason());
    assertFalse(result.allFixed());
  }

  @Test
  void whatCannotBeSmoothedIsRefused() {
    Problem still = Problem.builder().distance("a", "b", 1).build();
    assertTrue(
        assertThrows(InvalidInputException.class, () -> Menger.solve(still, SMOOTH))
            .getMessage()
            .contains("Nothing here moves"));
    Log log = new Log(23).polled(CORNERS, Log.times(20), Log::loop);
    assertTrue(
        assertThrows(InvalidInputException.class, () -> log.solve(SMOOTH.withMethod(Method.EMBED)))
            .getMessage()
            .contains("no other method"));
  }
}
