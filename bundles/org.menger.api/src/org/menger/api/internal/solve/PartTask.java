package org.menger.api.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.analysis.rival.TrackFlips;
import org.menger.api.internal.part.MappedPart;
import org.menger.core.Problem;
import org.menger.refine.Refinement;

/**
 * One part to solve, with all that the problem and the earlier parts say of it.
 *
 * @param mapped the part
 * @param settings what to fit
 * @param elsewhere what other parts and the user say of the noise
 * @param paths its moving devices
 * @param calibrator what has corrected its distances, and has a layout to start from
 */
record PartTask(
    MappedPart mapped,
    Refinement.Settings settings,
    NoiseEvidence elsewhere,
    List<TrackFlips.Path> paths,
    Optional<Calibrator> calibrator) {
  /** Returns the stretches of a problem's tracks that lie in a part. */
  static List<TrackFlips.Path> paths(Problem problem, List<int[]> trackPoints, MappedPart mapped) {
    if (trackPoints.isEmpty()) {
      return List.of();
    }
    int[] local = new int[problem.pointCount()];
    Arrays.fill(local, -1);
    IntStream.range(0, mapped.points().length)
        .forEach(point -> local[mapped.points()[point]] = point);
    return IntStream.range(0, trackPoints.size())
        .mapToObj(
            track -> {
              int[] points = trackPoints.get(track);
              int[] inside =
                  IntStream.range(0, points.length)
                      .filter(time -> local[points[time]] >= 0)
                      .toArray();
              return new TrackFlips.Path(
                  Arrays.stream(inside).map(time -> local[points[time]]).toArray(),
                  Arrays.stream(inside).mapToDouble(problem.tracks().get(track)::time).toArray());
            })
        .toList();
  }
}
