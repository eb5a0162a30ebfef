package org.menger.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.menger.core.Frame;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import picocli.CommandLine.Option;

/** The flags that choose how to solve. Each one that is given overrides a default or a project. */
final class SolveFlags {
  @Option(
      names = "--dim",
      paramLabel = "R",
      description =
          "Coordinates per point. Default: the anchors', 3 for atoms, else from the data.")
  private Optional<Integer> dimension = Optional.empty();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default), embed, sparse, cmds or convex.")
  private Optional<Method> method = Optional.empty();

  @Option(names = "--no-refine", description = "Give the method's own answer.")
  private boolean unrefined;

  @Option(
      names = "--noise",
      paramLabel = "MODEL",
      description = "auto (default), additive or multiplicative.")
  private Optional<NoiseModel> noise = Optional.empty();

  @Option(names = "--robust", description = "Find gross errors, set them aside and list them.")
  private boolean robust;

  @Option(names = "--uncertainty", description = "Give each point an error bar.")
  private boolean uncertainty;

  @Option(
      names = "--radio-range",
      paramLabel = "R",
      description =
          "Unmeasured pairs are farther apart than this. At 0, no range is inferred either.")
  private Optional<Double> radioRange = Optional.empty();

  @Option(
      names = "--frame",
      paramLabel = "A,B,C",
      description =
          "Put A at the origin, B on the x axis and C at positive y. Or give each by a flag of its"
              + " own.")
  private List<String> frame = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Fixes all randomness. Default: 0.")
  private Optional<Long> seed = Optional.empty();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. The answer does not depend on it.")
  private Optional<Integer> threads = Optional.empty();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Then give the best coordinates so far.")
  private Optional<Double> timeLimit = Optional.empty();

  long seed() {
    return seed.orElse(0L);
  }

  Options applyTo(Options base) {
    Options options = dimension.map(base::withDimension).orElse(base);
    options = method.map(options::withMethod).orElse(options);
    options = noise.map(options::withNoise).orElse(options);
    options = radioRange.map(options::withRadioRange).orElse(options);
    options = seed.map(options::withSeed).orElse(options);
    options = threads.map(options::withThreads).orElse(options);
    options =
        timeLimit
            .map(seconds -> Duration.ofNanos(Math.round(seconds * 1e9)))
            .map(options::withTimeLimit)
            .orElse(options);
    options =
        frame.isEmpty()
            ? options
            : options.withFrame(
                new Frame(frame.size() == 1 ? List.of(frame.get(0).split(",")) : frame));
    return options
        .withRefine(base.refine() && !unrefined)
        .withRobust(base.robust() || robust)
        .withUncertainty(base.uncertainty() || uncertainty);
  }
}
