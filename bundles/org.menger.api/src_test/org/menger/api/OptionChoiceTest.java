package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.menger.core.OffsetModel;
import org.menger.core.Options;

/** Each planted fault must be answered by its option, and by no other. */
class OptionChoiceTest {
  private static final Options AUTO = Options.defaults().withAuto(true);

  /** A fault, and the options that it calls for. */
  enum Fault {
    NONE(AUTO),
    OFFSET(AUTO.withOffset(OffsetModel.COMMON)),
    OFFSETS(AUTO.withOffset(OffsetModel.EACH)),
    SCALE(AUTO.withFitScale(true)),
    WILD(AUTO.withRobust(true)),
    BLOCKED(AUTO.withNlos(true));

    private final Options wanted;

    Fault(Options wanted) {
      this.wanted = wanted;
    }

    double spoil(double length, int anchor, SplittableRandom random) {
      return switch (this) {
        case NONE -> length;
        case OFFSET -> length + 0.4;
        case OFFSETS -> length + anchor % 3 * 0.25;
        case SCALE -> 1.04 * length;
        case WILD -> length + (random.nextInt(40) == 0 ? random.nextDouble(-3, 3) : 0);
        case BLOCKED -> length + (random.nextInt(7) == 0 ? random.nextExponential() : 0);
      };
    }
  }

  private static void assertChosen(Log log, Options wanted, double most) {
    Result result = log.solve(AUTO);
    assertEquals(text(wanted), text(result.options()));
    assertTrue(log.error(result) < most, "error " + log.error(result));
    assertTrue(Log.finding(result, FindingKind.OPTIONS_CHOSEN).isPresent());
    assertArrayEquals(
        log.solve(wanted.withAuto(false)).coordinates().toArray(), result.coordinates().toArray());
  }

  private static String text(Options options) {
    return List.of(
            options.smooth(),
            options.robust(),
            options.nlos(),
            options.offset(),
            options.fitScale())
        .toString();
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void forALog(Fault fault) {
    Log log = new Log(1);
    log.polled(
        Log.HALL,
        Log.times(1500),
        Log::loop,
        (length, anchor, time) -> fault.spoil(length, anchor, log.random));
    assertChosen(log, fault.wanted.withSmooth(true), 0.07);
  }

  @ParameterizedTest
  @EnumSource(Fault.class)
  void forPointsThatStandStill(Fault fault) {
    Log log = new Log(2);
    for (int tag = 0; tag < 70; tag++) {
      String label =
          log.at(
              "T" + tag,
              0,
              new double[] {log.random.nextDouble(1, 29), log.random.nextDouble(1, 19)});
      for (int anchor = 0; anchor < 6; anchor++) {
        String other = log.anchor("A" + anchor, Log.HALL[anchor]);
        log.builder.distance(
            label,
            other,
            Math.abs(
                fault.spoil(log.length(label, other), anchor, log.random)
                    + log.random.nextGaussian(0, 0.05)));
      }
    }
    assertChosen(log, fault.wanted, 0.1);
  }

  @Test
  void optionsThatAreGivenAreKept() {
    Options given = AUTO.withFitScale(true).withRobust(true).withOffset(OffsetModel.COMMON);
    assertEquals(
        text(given.withSmooth(true)),
        text(new Log(3).polled(Log.HALL, Log.times(600), Log::loop).solve(given).options()));
  }

  /**
   * All ranges are about alike in length, so nothing tells a factor from a sum; but the depth
   * depends on it.
   */
  @Test
  void anOffsetThatCannotBeToldFromAScaleIsAWarning() {
    Log log = new Log(4);
    String target = log.at("T", 0, new double[] {0, 0, -1000});
    for (int ping = 0; ping < 60; ping++) {
      double radius = ping % 2 == 0 ? 600 : 200;
      String ship =
          log.anchor(
              "S" + ping, new double[] {radius * Math.cos(ping), radius * Math.sin(ping), 0});
      log.builder.distance(
          target, ship, 1.02 * log.length(target, ship) + log.random.nextGaussian(0, 0.1));
    }
    Result result = log.solve(AUTO.withBelow(0));
    Finding doubt = Log.finding(result, FindingKind.CALIBRATION_UNDETERMINED).orElseThrow();
    Result answered =
        log.solve(AUTO.withBelow(0).with(doubt.message().remedies().get(0).settings().get(0)));
    assertEquals(List.of(), answered.warnings());
    assertTrue(log.error(answered) < 0.5);
  }
}
