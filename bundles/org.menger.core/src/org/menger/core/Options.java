package org.menger.core;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** How to solve. Immutable: each {@code with} method checks its value and returns a copy. */
public final class Options {
  /** The most dimensions that can be asked for. */
  public static final int MAXIMUM_DIMENSION = 100;

  private static final int MAXIMUM_THREADS = 1024;

  private OptionalInt dimension = OptionalInt.empty();
  private Method method = Method.AUTO;
  private boolean refine = true;
  private NoiseModel noise = NoiseModel.AUTO;
  private boolean robust;
  private boolean uncertainty;
  private OptionalDouble radioRange = OptionalDouble.empty();
  private Optional<Frame> frame = Optional.empty();
  private long seed;
  private int threads = Runtime.getRuntime().availableProcessors();
  private Optional<Duration> timeLimit = Optional.empty();

  private Options() {}

  /** Returns the options that suit most problems. */
  public static Options defaults() {
    return new Options();
  }

  /** Returns the dimension asked for. If empty, it comes from the anchors or from the data. */
  public OptionalInt dimension() {
    return dimension;
  }

  /** Asks for this many coordinates per point. */
  public Options withDimension(int value) {
    require(
        value >= 1 && value <= MAXIMUM_DIMENSION,
        "dimension",
        value,
        "from 1 to " + MAXIMUM_DIMENSION);
    return changed(copy -> copy.dimension = OptionalInt.of(value));
  }

  /** Leaves the dimension to the anchors or the data. */
  public Options withoutDimension() {
    return changed(copy -> copy.dimension = OptionalInt.empty());
  }

  /** Returns the method; {@link Method#AUTO} by default. */
  public Method method() {
    return method;
  }

  /** Chooses the method. */
  public Options withMethod(Method value) {
    return changed(copy -> copy.method = Objects.requireNonNull(value));
  }

  /** Returns whether the method's answer is refined on the measured distances; true by default. */
  public boolean refine() {
    return refine;
  }

  /** Switches refinement on or off. */
  public Options withRefine(boolean value) {
    return changed(copy -> copy.refine = value);
  }

  /** Returns the noise model; {@link NoiseModel#AUTO} by default. */
  public NoiseModel noise() {
    return noise;
  }

  /** Chooses the noise model that refinement fits. */
  public Options withNoise(NoiseModel value) {
    return changed(copy -> copy.noise = Objects.requireNonNull(value));
  }

  /** Returns whether gross errors are sought and set aside; false by default. */
  public boolean robust() {
    return robust;
  }

  /** Switches the search for gross errors on or off. */
  public Options withRobust(boolean value) {
    return changed(copy -> copy.robust = value);
  }

  /** Returns whether each point gets an error bar; false by default. */
  public boolean uncertainty() {
    return uncertainty;
  }

  /** Switches error bars on or off. */
  public Options withUncertainty(boolean value) {
    return changed(copy -> copy.uncertainty = value);
  }

  /** Returns the distance that every unmeasured pair is known to exceed, if there is one. */
  public OptionalDouble radioRange() {
    return radioRange;
  }

  /**
   * States that unmeasured pairs are farther apart than this, in the input's units. At 0 nothing is
   * known of them, and no range is inferred from the data either.
   */
  public Options withRadioRange(double value) {
    require(value >= 0 && Double.isFinite(value), "radio range", value, "0 or more");
    return changed(copy -> copy.radioRange = OptionalDouble.of(value));
  }

  /** Says nothing about unmeasured pairs. */
  public Options withoutRadioRange() {
    return changed(copy -> copy.radioRange = OptionalDouble.empty());
  }

  /** Returns the frame in which the answer is given, if the user has chosen one. */
  public Optional<Frame> frame() {
    return frame;
  }

  /** Chooses the frame of a problem without anchors. */
  public Options withFrame(Frame value) {
    return changed(copy -> copy.frame = Optional.of(value));
  }

  /** Leaves the frame to the anchors or the principal axes. */
  public Options withoutFrame() {
    return changed(copy -> copy.frame = Optional.empty());
  }

  /** Returns the seed, which fixes the answer whatever the number of threads; 0 by default. */
  public long seed() {
    return seed;
  }

  /** Chooses the seed. */
  public Options withSeed(long value) {
    return changed(copy -> copy.seed = value);
  }

  /** Returns the most threads that a solve uses; one for each core by default. */
  public int threads() {
    return threads;
  }

  /** Limits the number of threads. */
  public Options withThreads(int value) {
    require(
        value >= 1 && value <= MAXIMUM_THREADS,
        "number of threads",
        value,
        "from 1 to " + MAXIMUM_THREADS);
    return changed(copy -> copy.threads = value);
  }

  /** Returns the time after which the best coordinates so far are returned, if limited. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** Limits the time of a solve. */
  public Options withTimeLimit(Duration value) {
    require(value.compareTo(Duration.ZERO) > 0, "time limit", value.toSeconds() + " s", "positive");
    return changed(copy -> copy.timeLimit = Optional.of(value));
  }

  /** Lifts the time limit. */
  public Options withoutTimeLimit() {
    return changed(copy -> copy.timeLimit = Optional.empty());
  }

  private Options changed(Consumer<Options> change) {
    Options copy = new Options();
    copy.dimension = dimension;
    copy.method = method;
    copy.refine = refine;
    copy.noise = noise;
    copy.robust = robust;
    copy.uncertainty = uncertainty;
    copy.radioRange = radioRange;
    copy.frame = frame;
    copy.seed = seed;
    copy.threads = threads;
    copy.timeLimit = timeLimit;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean holds, String name, Object value, String rule) {
    if (!holds) {
      throw new InvalidInputException("The " + name + " must be " + rule + ", not " + value + ".");
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Options that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<Object> state() {
    return List.of(
        dimension,
        method,
        refine,
        noise,
        robust,
        uncertainty,
        radioRange,
        frame,
        seed,
        threads,
        timeLimit);
  }
}
