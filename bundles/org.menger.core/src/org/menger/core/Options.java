package org.menger.core;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.menger.option.OptionTable;
import org.menger.option.OptionValues;

/** How to solve. Immutable: each {@code with} method checks its value and returns a copy. */
public final class Options {
  /** The most dimensions that can be asked for. */
  public static final int MAXIMUM_DIMENSION = 100;

  private final OptionValues values;

  Options(OptionValues values) {
    this.values = values;
  }

  OptionValues values() {
    return values;
  }

  /** Returns the options that suit most problems. */
  public static Options defaults() {
    return new Options(OptionValues.DEFAULTS);
  }

  /**
   * Returns the declarations, from which Menger's own front ends make their flags and fields.
   *
   * @hidden The table's package is not promised, and so neither is this method.
   */
  public static OptionTable<Options> table() {
    return SolveKeys.TABLE;
  }

  /** Applies a remedy's setting, and refuses one that is not among these options. */
  public Options with(Setting setting) {
    return SolveKeys.TABLE.withText(this, setting.option(), setting.value());
  }

  /** Returns the dimension asked for. If empty, it comes from the anchors or from the data. */
  public OptionalInt dimension() {
    return values.find(SolveKeys.DIMENSION).map(OptionalInt::of).orElse(OptionalInt.empty());
  }

  /** Asks for this many coordinates per point. */
  public Options withDimension(int value) {
    return SolveKeys.TABLE.with(this, SolveKeys.DIMENSION, value);
  }

  /** Leaves the dimension to the anchors or the data. */
  public Options withoutDimension() {
    return SolveKeys.TABLE.without(this, SolveKeys.DIMENSION);
  }

  /** Returns the method; {@link Method#AUTO} by default. */
  public Method method() {
    return values.get(SolveKeys.METHOD);
  }

  /** Chooses the method. */
  public Options withMethod(Method value) {
    return SolveKeys.TABLE.with(this, SolveKeys.METHOD, value);
  }

  /** Returns whether the method's answer is refined on the measured distances; true by default. */
  public boolean refine() {
    return values.get(SolveKeys.REFINE);
  }

  /** Switches refinement on or off. */
  public Options withRefine(boolean value) {
    return SolveKeys.TABLE.with(this, SolveKeys.REFINE, value);
  }

  /** Returns the noise model; {@link NoiseModel#AUTO} by default. */
  public NoiseModel noise() {
    return values.get(SolveKeys.NOISE);
  }

  /** Chooses the noise model that refinement fits. */
  public Options withNoise(NoiseModel value) {
    return SolveKeys.TABLE.with(this, SolveKeys.NOISE, value);
  }

  /** Returns whether the solve chooses further options from the data; false by default. */
  public boolean auto() {
    return values.get(SolveKeys.AUTO);
  }

  /**
   * Lets the solve choose the loss, the offsets, the scale and smoothing. It only adds to what
   * these options ask for.
   */
  public Options withAuto(boolean value) {
    return SolveKeys.TABLE.with(this, SolveKeys.AUTO, value);
  }

  /** Returns whether gross errors are sought and set aside; false by default. */
  public boolean robust() {
    return values.get(SolveKeys.ROBUST);
  }

  /** Switches the search for gross errors on or off. */
  public Options withRobust(boolean value) {
    return SolveKeys.TABLE.with(this, SolveKeys.ROBUST, value);
  }

  /** Returns whether a model of motion is asked for; false by default. */
  public boolean smooth() {
    return values.get(SolveKeys.SMOOTH);
  }

  /**
   * Switches the smoothing of the problem's tracks on or off. Tracks whose times alone fix nothing
   * are smoothed anyway.
   */
  public Options withSmooth(boolean value) {
    return SolveKeys.TABLE.with(this, SolveKeys.SMOOTH, value);
  }

  /** Returns whether each point gets an error bar; false by default. */
  public boolean uncertainty() {
    return values.get(SolveKeys.UNCERTAINTY);
  }

  /** Switches error bars on or off. */
  public Options withUncertainty(boolean value) {
    return SolveKeys.TABLE.with(this, SolveKeys.UNCERTAINTY, value);
  }

  /** Returns which offsets are fitted; {@link OffsetModel#NONE} by default. */
  public OffsetModel offset() {
    return values.get(SolveKeys.OFFSET);
  }

  /** Chooses which offsets are fitted with the positions. */
  public Options withOffset(OffsetModel value) {
    return SolveKeys.TABLE.with(this, SolveKeys.OFFSET, value);
  }

  /** Returns whether only the order of the values counts; false by default. */
  public boolean ordinal() {
    return values.get(SolveKeys.ORDINAL);
  }

  /** Switches non-metric scaling on or off. */
  public Options withOrdinal(boolean value) {
    return SolveKeys.TABLE.with(this, SolveKeys.ORDINAL, value);
  }

  /** Returns whether a factor on all ranges is fitted; false by default. */
  public boolean fitScale() {
    return values.get(SolveKeys.FIT_SCALE);
  }

  /** Switches the fitting of a factor on all ranges on or off. It needs anchors. */
  public Options withFitScale(boolean value) {
    return SolveKeys.TABLE.with(this, SolveKeys.FIT_SCALE, value);
  }

  /** Returns whether ranges may be far too long, but not far too short; false by default. */
  public boolean nlos() {
    return values.get(SolveKeys.NLOS);
  }

  /** Switches the allowance for paths without a line of sight on or off. */
  public Options withNlos(boolean value) {
    return SolveKeys.TABLE.with(this, SolveKeys.NLOS, value);
  }

  /** Returns the value of the last coordinate of all points but anchors, if one is given. */
  public OptionalDouble height() {
    return values.findNumber(SolveKeys.HEIGHT);
  }

  /** Gives the value of the last coordinate of every point that is not an anchor. */
  public Options withHeight(double value) {
    return SolveKeys.TABLE.with(this, SolveKeys.HEIGHT, value);
  }

  /** Gives no value for the last coordinate. */
  public Options withoutHeight() {
    return SolveKeys.TABLE.without(this, SolveKeys.HEIGHT);
  }

  /** Returns the upper limit of the last coordinate of all points but anchors, if one is given. */
  public OptionalDouble below() {
    return values.findNumber(SolveKeys.BELOW);
  }

  /** Gives the upper limit of the last coordinate of every point that is not an anchor. */
  public Options withBelow(double value) {
    return SolveKeys.TABLE.with(this, SolveKeys.BELOW, value);
  }

  /** Gives no upper limit for the last coordinate. */
  public Options withoutBelow() {
    return SolveKeys.TABLE.without(this, SolveKeys.BELOW);
  }

  /** Returns the lower limit of the last coordinate of all points but anchors, if one is given. */
  public OptionalDouble above() {
    return values.findNumber(SolveKeys.ABOVE);
  }

  /** Gives the lower limit of the last coordinate of every point that is not an anchor. */
  public Options withAbove(double value) {
    return SolveKeys.TABLE.with(this, SolveKeys.ABOVE, value);
  }

  /** Gives no lower limit for the last coordinate. */
  public Options withoutAbove() {
    return SolveKeys.TABLE.without(this, SolveKeys.ABOVE);
  }

  /** Returns the distance that every unmeasured pair is known to exceed, if there is one. */
  public OptionalDouble radioRange() {
    return values.findNumber(SolveKeys.RADIO_RANGE);
  }

  /**
   * States that unmeasured pairs are farther apart than this, in the input's units. At 0 nothing is
   * known of them, and no range is inferred from the data either.
   */
  public Options withRadioRange(double value) {
    return SolveKeys.TABLE.with(this, SolveKeys.RADIO_RANGE, value);
  }

  /** Says nothing about unmeasured pairs. */
  public Options withoutRadioRange() {
    return SolveKeys.TABLE.without(this, SolveKeys.RADIO_RANGE);
  }

  /** Returns the weight of EMBED's reward for spreading out; 0 by default, as in the paper. */
  public double spreading() {
    return values.get(SolveKeys.SPREADING);
  }

  /** Chooses that weight, for {@link Method#EMBED} alone. */
  public Options withSpreading(double value) {
    return SolveKeys.TABLE.with(this, SolveKeys.SPREADING, value);
  }

  /** Returns the frame in which the answer is given, if the user has chosen one. */
  public Optional<Frame> frame() {
    return values.find(SolveKeys.FRAME);
  }

  /** Chooses the frame of a problem without anchors. */
  public Options withFrame(Frame value) {
    return SolveKeys.TABLE.with(this, SolveKeys.FRAME, value);
  }

  /** Leaves the frame to the anchors or the principal axes. */
  public Options withoutFrame() {
    return SolveKeys.TABLE.without(this, SolveKeys.FRAME);
  }

  /** Returns the seed, which fixes the answer whatever the number of threads; 0 by default. */
  public long seed() {
    return values.get(SolveKeys.SEED);
  }

  /** Chooses the seed. */
  public Options withSeed(long value) {
    return SolveKeys.TABLE.with(this, SolveKeys.SEED, value);
  }

  /** Returns the most threads that a solve uses; one for each core by default. */
  public int threads() {
    return values.get(SolveKeys.THREADS);
  }

  /** Limits the number of threads. */
  public Options withThreads(int value) {
    return SolveKeys.TABLE.with(this, SolveKeys.THREADS, value);
  }

  /** Returns the time after which the best coordinates so far are returned, if limited. */
  public Optional<Duration> timeLimit() {
    return values.find(SolveKeys.TIME_LIMIT);
  }

  /** Limits the time of a solve. */
  public Options withTimeLimit(Duration value) {
    return SolveKeys.TABLE.with(this, SolveKeys.TIME_LIMIT, value);
  }

  /** Lifts the time limit. */
  public Options withoutTimeLimit() {
    return SolveKeys.TABLE.without(this, SolveKeys.TIME_LIMIT);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Options that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }
}
