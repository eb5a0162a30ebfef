package org.menger.study.render;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.menger.study.job.Picked;
import org.menger.study.scene.Marks;
import org.menger.study.scene.Scene;

/**
 * What is selected in a scene.
 *
 * @param joined whether the points are the two ends of a distance
 * @param lines the measured pairs of those points
 */
public record Selected(int[] points, boolean joined, List<Marks.Lines> lines) {
  /** Nothing. */
  public static final Selected NONE = new Selected(new int[0], false, List.of());

  /** Up to so many selected points are drawn with their measured pairs. */
  static final int FEW = 8;

  /** Finds what is picked among the points that a scene shows. */
  public static Selected of(Scene scene, Picked picked) {
    Set<String> wanted = Set.copyOf(picked.labels());
    List<String> labels = wanted.isEmpty() ? List.of() : scene.dots().labels();
    int[] points =
        IntStream.range(0, labels.size())
            .filter(at -> wanted.contains(labels.get(at)) && !scene.body().absent().get(at))
            .toArray();
    IntStream lined =
        Arrays.stream(points).filter(point -> !picked.joined() && points.length <= FEW);
    return new Selected(
        points,
        picked.joined(),
        lined.mapToObj(scene.marks().whenSelected()).flatMap(List::stream).toList());
  }
}
