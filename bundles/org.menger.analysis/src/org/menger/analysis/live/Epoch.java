package org.menger.analysis.live;

import java.util.List;

/**
 * The readings of one tag at one time.
 *
 * @param label the time as the user wrote it
 * @param clocks how many unknown constants its readings hold
 */
record Epoch(double time, String label, List<Sighting> rows, int clocks) {
  /** Returns the mean length from a position to the anchors. */
  double reach(double[] position) {
    double sum = 0;
    for (Sighting row : rows) {
      sum += row.length(position);
    }
    return sum / rows.size();
  }

  double weight() {
    return rows.stream().mapToDouble(Sighting::weight).average().orElseThrow();
  }

  /** Returns how many lengths the readings tell. */
  int constraints() {
    return rows.size() - clocks;
  }

  /** Returns how many anchors it takes to place a tag by such readings, but for a mirror image. */
  int needed(Ground ground) {
    return ground.axes() + Math.min(1, clocks);
  }
}
