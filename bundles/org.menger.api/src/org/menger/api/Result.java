package org.menger.api;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Phase;
import org.menger.core.Problem;
import org.menger.core.StopReason;

/**
 * An answer and the verdict on it. Immutable. Every figure is computed from the coordinates
 * returned, in the input's units. Later releases may add methods, so do not implement this
 * interface.
 */
public interface Result {
  /** Returns the problem that was solved. */
  Problem problem();

  /** Returns the options that were given, with any that the solve has chosen to add. */
  Options options();

  /** Returns the problem's points, in its order. Anchors are exactly where they were given. */
  Coordinates coordinates();

  /** Returns the method that found the layout of the largest part; never AUTO. */
  Method method();

  /** Returns why the solve ended. */
  StopReason stopReason();

  /** Returns how well the coordinates fit the measurements, outliers included. */
  Fit fit();

  /** Returns the method's own answer, if refinement followed it. */
  Optional<Coordinates> unrefinedCoordinates();

  /** Returns the fit of {@link #unrefinedCoordinates}. */
  Optional<Fit> unrefinedFit();

  /**
   * Returns a value that no layout's {@link Fit#objective} can be below. EMBED finds one for
   * complete data whose weights are equal, or are products of one factor for each point.
   */
  OptionalDouble lowerBound();

  /**
   * Returns the axes of classical scaling, one for each dimension, if that method was run on plain
   * distances and was not stopped. They are those of the largest part, with shortest paths for the
   * missing distances.
   */
  List<Axis> axes();

  /**
   * Returns whether the {@link #coordinates} are the principal ones, which spread along the {@link
   * #axes} as those say. Refinement, anchors, a frame or a superposition may have moved them.
   */
  boolean isPrincipal();

  /** Returns the noise model that was fitted: additive or multiplicative. */
  NoiseModel noiseModel();

  /**
   * Returns the estimated standard deviation of a measurement of weight 1: a length for additive
   * noise, a share of the length for multiplicative noise, and a multiple of the stated σ where the
   * problem has those. Empty if no distance is redundant.
   */
  OptionalDouble noiseSize();

  /** Returns the offsets, the scale or the law that was fitted with the positions, if any was. */
  Optional<Calibration> calibration();

  /** Returns the velocities and what else was learned of the tracks, if they were smoothed. */
  Optional<Motion> motion();

  /** Returns whether anchors, exact or rough, give the answer its frame. */
  boolean isAnchored();

  /** Returns the number of connected parts. Their places relative to each other mean nothing. */
  int componentCount();

  /** Returns a point's part; the largest is 0. */
  int component(int point);

  /**
   * Returns whether the solve placed a point in the answer's frame: it is no exact anchor, and its
   * part has an anchor or, in a problem without any, is the largest. An RMSD should count these
   * alone.
   */
  boolean isLocated(int point);

  /**
   * Returns the points that the data does not fix against the anchors or their part's rigid core:
   * they can flip or swing, have a likely rival or no hold in some direction, or the starts
   * disagree on them.
   */
  List<String> ambiguous();

  /**
   * Returns whether every point was shown to be fixed: none is ambiguous or unchecked, and no part
   * is adrift. Without anchors the whole can still be moved, turned and mirrored.
   */
  boolean allFixed();

  /**
   * Returns the other places found with odds of less than a thousand to one against them, the
   * likeliest first. Those whose points are not {@link #ambiguous} are allowed for in the error
   * bars.
   */
  List<Rival> rivals();

  /** Returns a pair's measurement and fit. */
  PairFit pair(int pair);

  /** Returns up to ten pairs, the largest standardized residual first. */
  List<PairFit> worstPairs();

  /**
   * Returns the pairs that a robust solve set aside, or that were taken for blocked paths, the
   * worst first.
   */
  List<PairFit> outliers();

  /** Returns the pairs set aside, and those that normal noise would hardly ever put so far out. */
  List<PairFit> wildPairs();

  /** Returns the points whose residuals are high as a whole, the worst first. */
  List<String> suspectPoints();

  /** Returns the error bars, if they were asked for and the noise could be estimated. */
  Optional<ErrorBars> errorBars();

  /** Returns all that the user should know about this result, the most serious first. */
  List<Finding> findings();

  /** Returns the findings that cast no doubt, as sentences: the choices made for the user. */
  List<String> notes();

  /** Returns the other findings, as sentences. A sound, well-fitted problem has none. */
  List<String> warnings();

  /** Returns the time spent in each phase that ran. */
  Map<Phase, Duration> times();

  /** Returns the library that did the dense linear algebra. */
  String linearAlgebra();

  /** Returns this result with a caller's own findings among the others. */
  Result withFindings(List<Finding> more);

  /**
   * Returns this result with the last coordinate negated in each part that passes the test, error
   * bars included. Distances cannot tell a free part from this image, but chemistry may.
   */
  Result mirrored(IntPredicate parts);

  /**
   * Returns this result moved and turned as a whole, never mirrored or scaled, to lie nearest to
   * other positions of its points. Points are matched by label.
   *
   * @throws org.menger.core.InvalidInputException if no label matches, or the dimensions differ
   */
  Result superposedOn(Coordinates target);
}
