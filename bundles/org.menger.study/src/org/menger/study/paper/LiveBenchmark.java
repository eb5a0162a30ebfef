package org.menger.study.paper;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.menger.api.LiveFix;
import org.menger.api.Motion;
import org.menger.api.TrackerModel;
import org.menger.core.Coordinates;
import org.menger.core.Options;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.geometry.Points;
import org.menger.io.ReadOptions;
import org.menger.io.site.Positions;
import org.menger.study.live.Feed;
import org.menger.study.live.TrackJob;
import org.menger.text.TextFormat;

/** Times the whole of live tracking, from lines of text to rows of CSV, on a simulated feed. */
public final class LiveBenchmark {
  private static final int ANCHORS = 8;
  private static final double RATE = 50;
  private static final double LAG = 2;

  private LiveBenchmark() {}

  /** Returns the head of a Markdown table. */
  public static List<String> head() {
    return List.of(
        "| Feed | Tags | Readings | Seconds | Readings a second | RMSD | Within 2σ | ",
        "|---" + "|---:".repeat(6) + "|");
  }

  /**
   * Returns the row for tags that each ask 8 anchors in turn, 50 times a second, with fixes 2 s
   * behind.
   */
  public static String row(int readings, int tags, boolean calibrated, long seed) {
    double[] places = new double[2 * ANCHORS];
    Arrays.setAll(
        places, at -> 20 * Math.cos(at / 2 * 2 * Math.PI / ANCHORS - at % 2 * Math.PI / 2));
    Coordinates anchors = new Coordinates(Labels.numbered(ANCHORS), 2, places);
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("time,tag,anchor,range\n");
    for (int at = 0; at < readings; at++) {
      int step = at / tags;
      double[] place = position(at % tags, step / RATE);
      double range =
          Math.hypot(
                  place[0] - places[2 * (step % ANCHORS)],
                  place[1] - places[2 * (step % ANCHORS) + 1])
              + SimulatedLog.NOISE * random.nextGaussian();
      text.append(step / RATE)
          .append(",T")
          .append(at % tags)
          .append(',')
          .append(1 + step % ANCHORS)
          .append(',')
          .append(Math.rint(1000 * range) / 1000)
          .append('\n');
    }
    Motion.Width width = new Motion.Width(SimulatedLog.NOISE, 0);
    TrackerModel model =
        calibrated
            ? new TrackerModel(
                false,
                1,
                0,
                Map.of(),
                Optional.of(new Motion.Errors(width, width, 0, 20, 1)),
                0.05,
                0.05)
            : TrackerModel.UNCALIBRATED;
    TrackJob job =
        new TrackJob(
            Optional.of(Positions.of(anchors)),
            ReadOptions.defaults(),
            Options.defaults(),
            model,
            LAG);
    Score score = new Score();
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);

    long began = System.nanoTime();
    try (Feed feed = Feed.of("the simulation", new ByteArrayInputStream(bytes))) {
      job.run(feed, score);
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    return PaperTables.row(
        List.of(
            calibrated ? "calibrated" : "learning",
            TextFormat.whole(tags),
            TextFormat.whole(readings),
            TextFormat.figure(seconds, 2),
            TextFormat.whole(Math.round(readings / seconds)),
            TextFormat.figure(Math.sqrt(score.squares / score.scored), 2),
            TextFormat.percent(score.covered / score.scored)));
  }

  private static double[] position(int tag, double time) {
    return new double[] {
      12 * Math.cos(time / 9 + tag) + 3 * Math.sin(time / 2.3), 8 * Math.sin(time / 7 + 2 * tag)
    };
  }

  /** Makes each row, as the command would, and scores its fix. */
  private static final class Score implements TrackJob.Listener {
    private double squares;
    private double scored;
    private double covered;

    @Override
    public void fix(LiveFix fix, Supplier<String> row) {
      String text = row.get();
      double[] place = position(Integer.parseInt(text.substring(1, text.indexOf(','))), fix.time());
      double error = Points.distance(place, 0, fix.position(), 0, 2);
      squares += error * error;
      covered += error <= 2 * fix.sigma() ? 1 : 0;
      scored++;
    }
  }
}
