package org.menger.io.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Row;
import org.menger.io.site.DeviceLabels;
import org.menger.io.site.Positions;
import org.menger.text.TextFormat;

/** Takes arrivals and their differences, and works out whose clock each one has. */
final class Timings {
  private static final Pattern DURATION =
      Pattern.compile(
          "(?i).*([ _(\\[](([pnuµμm]?s)|secs?|(nano|micro|milli)?seconds|ticks|samples)[)\\]]?)");

  private final Table table;

  /** How many coordinates of each device the anchors give, at any of its times. */
  private final Map<String, Integer> knownAxes = new HashMap<>();

  private final Set<String> stationary;
  private final int dimension;
  private long ofAnchors;

  Timings(Table table) {
    this.table = table;
    stationary = table.site().stationary();
    Optional<Positions> anchors = table.site().anchors();
    dimension = anchors.map(given -> given.known().dimension()).orElse(0);
    for (int anchor = 0; anchor < stationary.size(); anchor++) {
      knownAxes.put(
          DeviceLabels.withoutTime(anchors.get().labels().get(anchor)),
          anchors.get().knownAxes(anchor));
    }
  }

  /** Refuses a column whose name announces another kind than is read, or a unit of time. */
  static void requireFitting(Table table, Row header, int column) {
    Values named = ColumnNames.timing(header.cell(column)).orElse(table.kind());
    if (named != table.kind()) {
      throw table.error(
          header.line(),
          header.name(column) + " names values of the kind " + TextFormat.name(named) + ".",
          Advice.state("Read them so, from a log or a list with a row for each", named));
    }
    if (table.holdsTimings()
        && table.options().speed().isEmpty()
        && DURATION.matcher(header.cell(column)).matches()) {
      throw table.error(
          header.line(),
          header.name(column) + " is in a unit of time, but must be a length.",
          Advice.GIVE_SPEED);
    }
  }

  /**
   * Returns which of a row's two points, 0 or 1, is the device that is being located: the one of
   * which the anchors say less, or else the first. Returns -1 for a row that is left out.
   */
  int device(long line, String first, String second) {
    int one = knownAxes.getOrDefault(DeviceLabels.withoutTime(first), -1);
    int other = knownAxes.getOrDefault(DeviceLabels.withoutTime(second), -1);
    String device = other < one ? second : first;
    // A device that stands still has one point, and so one clock, but its arrivals have one for
    // each time.
    if (table.kind() == Values.ARRIVAL
        && table.options().timeColumn().isPresent()
        && stationary.contains(device)) {
      if (Math.min(one, other) < dimension) {
        throw table.error(
            line,
            Source.quote(device)
                + " is among the anchors, so it stands still and cannot have a clock for each time. Take it out of the anchors.");
      }
      ofAnchors++;
      return -1;
    }
    return other < one ? 1 : 0;
  }

  /** Notes what the values were taken for. */
  void finish() {
    table.note(
        table.kind() == Values.ARRIVAL
            ? "Took the values as arrivals: ranges plus an unknown constant for each device and time."
            : "Took each value as the range to its anchor less the range to its reference.");
    table.note(ofAnchors, "arrival", "Left out %s between two anchors.");
  }
}
