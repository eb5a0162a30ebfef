package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.menger.core.Options;

/** A tag that circles inside a ring of anchors fits about as well outside it. */
class StrengthEllipsesTest {
  private static final int LOGS = 16;
  private static final int ANCHORS = 7;
  private static final int TIMES = 18;

  /** The 95% point of χ² with two degrees. */
  private static final double ELLIPSE = 5.99;

  @Test
  void theEllipsesHoldAboutAsManyPointsAsTheyPromise() {
    int vouched = 0;
    int held = 0;
    for (int log = 0; log < LOGS; log++) {
      Random random = new Random(new SplittableRandom(log).nextLong());
      Site site =
          new Site(
              2,
              IntStream.range(0, 2 * ANCHORS)
                  .mapToDouble(at -> onEllipse(1, at / 2 * 2 * Math.PI / ANCHORS)[at % 2])
                  .toArray());
      double[][] places = new double[TIMES][];
      for (int time = 0; time < TIMES; time++) {
        places[time] = onEllipse(0.8, log + 0.12 * time);
        double[] lengths = site.ranges(places[time], 0, random);
        for (int anchor = 0; anchor < ANCHORS; anchor++) {
          site.builder.signalStrength(
              "T" + time,
              site.anchors.labels().get(anchor),
              -42 - 25 * Math.log10(lengths[anchor]) + 2 * random.nextGaussian());
        }
      }
      Result result = Menger.solve(site.problem(), Options.defaults().withUncertainty(true));
      for (int time = 0; time < TIMES; time++) {
        if (!result.ambiguous().contains("T" + time)) {
          vouched++;
          held += score(result, "T" + time, places[time]) < ELLIPSE ? 1 : 0;
        }
      }
    }
    assertEquals(1, vouched / (double) (LOGS * TIMES), 0.15);
    assertEquals(0.95, held / (double) vouched, 0.045);
  }

  private static double[] onEllipse(double size, double angle) {
    return new double[] {15 * size * Math.cos(angle), 12 * size * Math.sin(angle)};
  }

  private static double score(Result result, String label, double[] truth) {
    int point = result.problem().labels().indexOf(label);
    ErrorBars bars = result.errorBars().orElseThrow();
    double x = result.coordinates().get(point, 0) - truth[0];
    double y = result.coordinates().get(point, 1) - truth[1];
    double xx = bars.covariance(point, 0, 0);
    double xy = bars.covariance(point, 0, 1);
    double yy = bars.covariance(point, 1, 1);
    return (x * x * yy - 2 * x * y * xy + y * y * xx) / (xx * yy - xy * xy);
  }
}
