package org.menger.study.paper;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.Track;
import org.menger.core.internal.collections.Labels;

/**
 * A tag that loops through a hall of 20 by 14 with 8 anchors on its walls, and ranges to each of
 * them at every time.
 *
 * @param truth the anchors, then the tag at each time
 */
record SimulatedLog(Problem problem, Coordinates truth) {
  /** The additive noise of a range, which is that of ultra-wideband radios in metres. */
  static final double NOISE = 0.05;

  private static final double[] ANCHORS = {0, 0, 10, 0, 20, 0, 20, 7, 20, 14, 10, 14, 0, 14, 0, 7};

  static SimulatedLog of(int times, long seed) {
    int anchors = ANCHORS.length / 2;
    double[] points = Arrays.copyOf(ANCHORS, 2 * (anchors + times));
    for (int time = 0; time < times; time++) {
      points[2 * (anchors + time)] = 10 + 8 * Math.sin(time / 170.0);
      points[2 * (anchors + time) + 1] = 7 + 5 * Math.sin(time / 110.0);
    }
    Coordinates truth = new Coordinates(Labels.numbered(anchors + times), 2, points);
    ProblemBuilder builder = Problem.builder();
    truth.labels().forEach(builder::point);
    SplittableRandom random = new SplittableRandom(seed);
    for (int tag = anchors; tag < truth.size(); tag++) {
      for (int anchor = 0; anchor < anchors; anchor++) {
        double range = truth.distance(tag, anchor) + NOISE * random.nextGaussian();
        builder.pair(tag, anchor, range, range, 1);
      }
    }
    Track track =
        new Track(
            "tag",
            truth.labels().subList(anchors, truth.size()),
            IntStream.range(0, times).asDoubleStream().toArray());
    return new SimulatedLog(
        builder
            .build()
            .withAnchors(truth.select(IntStream.range(0, anchors).toArray()))
            .withTracks(List.of(track)),
        truth);
  }
}
