package org.menger.api.internal.part;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.collections.LongIndex;

/**
 * The radios behind a part's points. All points of a track are one device.
 *
 * @param ofPoint each point's device
 * @param names each device's name
 */
public record Devices(int[] ofPoint, List<String> names) {
  /** Numbers the devices of the given points of a problem, in their order. */
  public static Devices of(Problem problem, int[] points) {
    // A track goes by the negative of its number, less one, and any other device by its point.
    int[] devices = IntStream.range(0, problem.pointCount()).toArray();
    List<Track> tracks = problem.tracks();
    int[][] moving =
        Labels.indicesOfEach(problem.labels(), tracks.stream().map(Track::labels).toList());
    IntStream.range(0, moving.length)
        .forEach(
            track -> Arrays.stream(moving[track]).forEach(point -> devices[point] = -1 - track));
    LongIndex numbers = new LongIndex();
    int[] ofPoint = new int[points.length];
    Arrays.setAll(ofPoint, at -> numbers.numberOf(devices[points[at]]));
    return new Devices(
        ofPoint,
        IntStream.range(0, numbers.size())
            .map(number -> (int) numbers.key(number))
            .mapToObj(
                device ->
                    device < 0 ? tracks.get(-1 - device).name() : problem.labels().get(device))
            .toList());
  }
}
