package org.menger.api;

import java.util.Arrays;
import org.menger.analysis.live.TagState;
import org.menger.core.internal.linear.Vectors;

/** Where a {@link Tracker} has put a tag at one of its times. Immutable. */
public final class LiveFix {
  private final String tag;
  private final TagState state;
  private final int axes;
  private final double height;

  /** How far a fix can be trusted beyond its error bar. Later releases may add constants. */
  public enum Status {
    /** Nothing is amiss. */
    OK,
    /** Too few anchors were heard, or the readings fit badly. The error bar is widened. */
    WEAK,
    /** A distant place, such as the mirror image, fits about as well. The error bar takes it in. */
    AMBIGUOUS
  }

  /** Takes a state in the free axes, and the known height or NaN. */
  LiveFix(String tag, TagState state, double height) {
    this.tag = tag;
    this.state = state;
    this.height = height;
    axes = state.mean().length / 2;
  }

  /** Returns the tag's name. */
  public String tag() {
    return tag;
  }

  /** Returns the time, in seconds. */
  public double time() {
    return state.time();
  }

  /** Returns the label of the time's first reading. */
  public String label() {
    return state.label();
  }

  /** Returns a copy of the coordinates, with any known height. */
  public double[] position() {
    double[] position = Arrays.copyOf(state.mean(), Double.isNaN(height) ? axes : axes + 1);
    Arrays.fill(position, axes, position.length, height);
    return position;
  }

  /** Returns one component of the velocity, in units a second. */
  public double velocity(int axis) {
    return axis < axes ? state.mean()[axes + axis] : 0;
  }

  /** Returns the size of the velocity. */
  public double speed() {
    return Vectors.norm(Arrays.copyOfRange(state.mean(), axes, 2 * axes));
  }

  /** Returns one entry of the position's covariance. */
  public double covariance(int row, int column) {
    return row < axes && column < axes ? state.covariance()[row * axes + column] : 0;
  }

  /** Returns the expected root mean square distance from the true position. */
  public double sigma() {
    return Math.sqrt(covariance(0, 0) + covariance(1, 1) + covariance(2, 2));
  }

  /** Returns whether anything is amiss. */
  public Status status() {
    Status sole = state.weak() ? Status.WEAK : Status.OK;
    return state.ambiguous() ? Status.AMBIGUOUS : sole;
  }
}
