package org.menger.api.internal.part;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.menger.core.Problem;
import org.menger.core.Track;

/**
 * The radios behind a part's points. All points of a track are one device.
 *
 * @param ofPoint each point's device
 * @param names each device's name
 */
public record Devices(int[] ofPoint, List<String> names) {
  /** Numbers the devices of the given points of a problem, in their order. */
  public static Devices of(Problem problem, int[] points) {
    Map<String, Track> tracks = new HashMap<>();
    problem.tracks().forEach(track -> track.labels().forEach(label -> tracks.put(label, track)));
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int[] ofPoint =
        Arrays.stream(points)
            .mapToObj(problem.labels()::get)
            .map(label -> tracks.containsKey(label) ? tracks.get(label).name() : label)
            .mapToInt(name -> numbers.computeIfAbsent(name, key -> numbers.size()))
            .toArray();
    return new Devices(ofPoint, List.copyOf(numbers.keySet()));
  }
}
