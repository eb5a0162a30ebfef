package org.menger.analysis.live;

/**
 * One calibrated reading of a tag.
 *
 * @param place the anchor's coordinates in the axes in which the tag is free
 * @param aside the squared length from there to the anchor, along an axis in which it is held
 * @param value a length, or its logarithm for a signal's strength
 * @param weight the factor on its error
 * @param clock which of its time's unknown constants the value holds, or {@link #NO_CLOCK}
 */
public record Sighting(
    String anchor, double[] place, double aside, double value, double weight, int clock) {
  /** The clock of a reading that has none. */
  public static final int NO_CLOCK = -1;

  double length(double[] position) {
    double squares = aside;
    for (int axis = 0; axis < place.length; axis++) {
      squares += (position[axis] - place[axis]) * (position[axis] - place[axis]);
    }
    return Math.max(Math.sqrt(squares), Double.MIN_NORMAL);
  }

  Sighting with(double otherValue, int otherClock) {
    return new Sighting(anchor, place, aside, otherValue, weight, otherClock);
  }
}
