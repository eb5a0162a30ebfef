package org.menger.core;

import java.time.Duration;
import org.menger.option.Option;
import org.menger.option.Option.Trait;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;

/** The declarations of the {@link Options}. */
final class SolveKeys {
  private static final int MAXIMUM_THREADS = 1024;

  static final OptionTable<Options> TABLE =
      new OptionTable<>(
          Options::values, (old, values) -> new Options(values), InvalidInputException::new);

  static final Option<Integer> DIMENSION =
      TABLE
          .option("dim", "Dimension", OptionType.INTEGER)
          .mustBe(
              "from 1 to " + Options.MAXIMUM_DIMENSION,
              value -> value >= 1 && value <= Options.MAXIMUM_DIMENSION)
          .placeholder("R")
          .unsetMeans("auto")
          .is(Trait.COMMON)
          .help(
              "Coordinates per point. Unless given: the anchors', 3 for atoms, or chosen from the data.");
  static final Option<Method> METHOD =
      TABLE
          .option("method", "Method", OptionType.choice(Method.class))
          .byDefault(Method.AUTO)
          .is(Trait.COMMON)
          .help(
              "How the first coordinates are found. auto takes EMBED for small or exact matrices, and the sparse engine elsewhere.");
  static final Option<Boolean> REFINE =
      TABLE
          .option("refine", "Refine", OptionType.SWITCH)
          .byDefault(true)
          .is(Trait.COMMON)
          .help(
              "After the method, fit the measured distances themselves. This is nearly always more accurate.");
  static final Option<NoiseModel> NOISE =
      TABLE
          .option("noise", "Noise model", OptionType.choice(NoiseModel.class))
          .byDefault(NoiseModel.AUTO)
          .placeholder("MODEL")
          .help("Whether errors are the same at all lengths, or grow with length.");
  static final Option<Boolean> AUTO =
      TABLE
          .option("auto", "Choose from the data", OptionType.SWITCH)
          .byDefault(false)
          .is(Trait.COMMON)
          .help(
              "Choose the loss, the offsets, the scale and smoothing from the evidence, and say what was chosen. Options that are given are kept.");

  static final Option<Boolean> ROBUST =
      TABLE
          .option("robust", "Set gross errors aside", OptionType.SWITCH)
          .byDefault(false)
          .is(Trait.COMMON)
          .help("Find gross errors, leave them out of the fit and list them.");
  static final Option<Boolean> SMOOTH =
      TABLE
          .option("smooth", "Smooth the tracks", OptionType.SWITCH)
          .byDefault(false)
          .is(Trait.COMMON)
          .help(
              "Tie each moving device's positions together by a model of its motion. This is done unasked where the times alone fix nothing.");

  static final Option<Boolean> UNCERTAINTY =
      TABLE
          .option("uncertainty", "Error bars", OptionType.SWITCH)
          .byDefault(false)
          .is(Trait.COMMON)
          .help("Estimate how far each point may be from its true place.");
  static final Option<OffsetModel> OFFSET =
      TABLE
          .option("offset", "Offset", OptionType.choice(OffsetModel.class))
          .byDefault(OffsetModel.NONE)
          .placeholder("MODEL")
          .help(
              "Fit a constant error of the ranges: one common to all, or also one for each device. For latencies, delay fits each host's own.");
  static final Option<Boolean> ORDINAL =
      TABLE
          .option("ordinal", "Only the order counts", OptionType.SWITCH)
          .byDefault(false)
          .help(
              "Non-metric scaling: fit the order of the values alone, with the least of Kruskal's stress.");
  static final Option<Boolean> FIT_SCALE =
      TABLE
          .option("fitScale", "Fit a scale", OptionType.SWITCH)
          .byDefault(false)
          .help(
              "Fit a factor on all ranges, such as an error in the speed of sound. Needs anchors.");
  static final Option<Boolean> NLOS =
      TABLE
          .option("nlos", "Allow for blocked paths", OptionType.SWITCH)
          .byDefault(false)
          .help("Ranges may be far too long, as without a line of sight, but not far too short.");
  static final Option<Double> HEIGHT =
      TABLE
          .option("height", "Known height", OptionType.NUMBER)
          .placeholder("Z")
          .unsetMeans("none")
          .help("Hold the last coordinate of every point that is not an anchor at this value.");
  static final Option<Double> BELOW =
      TABLE
          .option("below", "Greatest height", OptionType.NUMBER)
          .placeholder("Z")
          .unsetMeans("none")
          .help("Keep the last coordinate of every point that is not an anchor at or below this.");
  static final Option<Double> ABOVE =
      TABLE
          .option("above", "Least height", OptionType.NUMBER)
          .placeholder("Z")
          .unsetMeans("none")
          .help("Keep the last coordinate of every point that is not an anchor at or above this.");
  static final Option<Double> RADIO_RANGE =
      TABLE
          .option("radioRange", "Radio range", OptionType.NUMBER)
          .mustBe("0 or more", value -> value >= 0)
          .placeholder("R")
          .unsetMeans("from the data")
          .help("Unmeasured pairs are farther apart than this. At 0, nothing is assumed of them.");
  static final Option<Double> SPREADING =
      TABLE
          .option("spreading", "Reward for spreading out", OptionType.NUMBER)
          .byDefault(0.0)
          .mustBe("from 0 to 100", value -> value >= 0 && value <= 100)
          .help(
              "Counters the crowding of EMBED's unrefined answers on sparse data. About 10 suits those, and harms dense data.");

  static final Option<Frame> FRAME =
      TABLE
          .option("frame", "Frame", OptionType.labels(Frame::new, Frame::labels))
          .placeholder("A,B,C")
          .unsetMeans("none")
          .help(
              "Without anchors: the point at the origin, the one on the x axis and one at positive y.");
  static final Option<Long> SEED =
      TABLE
          .option("seed", "Seed", OptionType.LONG)
          .byDefault(0L)
          .help("Fixes all randomness, that of sampling included.");
  static final Option<Integer> THREADS =
      TABLE
          .option("threads", "Number of threads", OptionType.INTEGER)
          .byDefault(Runtime.getRuntime().availableProcessors())
          .mustBe("from 1 to " + MAXIMUM_THREADS, value -> value >= 1 && value <= MAXIMUM_THREADS)
          .unsetMeans("one for each core")
          .is(Trait.MACHINE)
          .help("The most threads to use. The answer does not depend on it.");
  static final Option<Duration> TIME_LIMIT =
      TABLE
          .option("timeLimit", "Time limit", OptionType.SECONDS)
          .mustBe("positive", value -> value.compareTo(Duration.ZERO) > 0)
          .placeholder("SECONDS")
          .unsetMeans("none")
          .help("After so many seconds, give the best coordinates so far.");

  private SolveKeys() {}
}
