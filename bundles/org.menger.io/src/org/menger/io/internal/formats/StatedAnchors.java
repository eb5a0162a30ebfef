package org.menger.io.internal.formats;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.menger.core.KnownPositions;
import org.menger.core.Remedy;
import org.menger.io.internal.table.Table;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.text.TextFormat;

/**
 * The anchors that a device names with each range, and their places in metres. A place may be
 * garbled, so the one that most of the recent lines give is taken.
 */
final class StatedAnchors {
  /** An anchor that was moved has its new place after so many lines. */
  private static final int MOST_VOTES = 10;

  /** Garbled names would otherwise fill the memory of a live feed. */
  private static final int MOST_ANCHORS = 10_000;

  private final Map<String, Place> places = new LinkedHashMap<>();

  private static final class Place {
    private double[] position = {};
    private int votes;
    private long agreed;
    private boolean moved;
  }

  /** Counts a line's word on an anchor, and returns whether it agrees with the others. */
  boolean add(String name, double... position) {
    if (places.size() >= MOST_ANCHORS) {
      places.values().removeIf(place -> place.agreed < MOST_VOTES);
    }
    Place place = places.computeIfAbsent(name, key -> new Place());
    if (place.votes == 0 && !Arrays.equals(position, place.position)) {
      place.moved |= place.agreed >= MOST_VOTES;
      place.position = position;
      place.agreed = 0;
    }
    boolean agrees = Arrays.equals(position, place.position);
    place.votes = Math.min(MOST_VOTES, place.votes + (agrees ? 1 : -1));
    place.agreed += agrees ? 1 : 0;

    return agrees;
  }

  boolean has(String name) {
    return places.containsKey(name);
  }

  /** Returns an anchor's place, which has no coordinates if the rows give none. */
  double[] place(String name) {
    return has(name) ? places.get(name).position : new double[0];
  }

  void addAll(StatedAnchors other) {
    other.places.forEach(
        (name, place) -> {
          Place own = places.putIfAbsent(name, place);
          if (own != null && !Arrays.equals(own.position, place.position)) {
            own.moved = true;
          }
        });
  }

  /** Returns the anchors that have places, and doubts those that were given several. */
  Optional<Positions> positions(Table table) {
    List<String> names = places.keySet().stream().filter(name -> place(name).length == 3).toList();
    List<String> moved = names.stream().filter(name -> places.get(name).moved).toList();
    if (!moved.isEmpty()) {
      table.doubt(
          "The lines give several places for "
              + TextFormat.list(moved)
              + ", of which one was taken for the whole log.",
          Remedy.of("If an anchor was moved, cut the log there"));
    }
    double[] values = names.stream().map(this::place).flatMapToDouble(Arrays::stream).toArray();
    KnownPositions known = new KnownPositions(names, 3, values, new double[values.length]);
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(new Positions(known, false, Optional.of(Units.METRE)));
  }
}
