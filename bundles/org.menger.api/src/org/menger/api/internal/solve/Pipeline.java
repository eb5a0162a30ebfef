package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.api.Finding;
import org.menger.api.internal.examine.Check;
import org.menger.api.internal.examine.Examination;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.Placement;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.Solution;
import org.menger.api.internal.result.SolveLog;
import org.menger.core.Coordinates;
import org.menger.core.Frame;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Phase;
import org.menger.core.Problem;
import org.menger.core.ProgressListener;
import org.menger.core.StopReason;
import org.menger.core.internal.collections.Labels;
import org.menger.core.internal.runtime.Memory;
import org.menger.core.internal.runtime.Monitor;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.refine.Refinement;
import org.menger.text.TextFormat;

/** One solve from end to end. */
public final class Pipeline {
  private final Problem problem;
  private final Options options;
  private final Run run;
  private final List<Finding> findings = new ArrayList<>();

  private Pipeline(Problem problem, Options options, Run run) {
    this.problem = problem;
    this.options = options;
    this.run = run;
  }

  /** See {@link org.menger.api.Menger#solve(Problem, Options, ProgressListener)}. */
  public static Solution solve(Problem problem, Options options, ProgressListener listener) {
    try (Workers workers = new Workers(options.threads())) {
      Monitor monitor = new Monitor(listener, options.timeLimit());
      return new Pipeline(
              problem, options, new Run(monitor, workers, options.seed(), Optional.empty()))
          .solve();
    }
  }

  private Solution solve() {
    requireConsistentOptions();
    int[] frame = framePoints();
    Partition partition = Partition.of(problem);
    PartSolver.requireMemory(options.method(), partition.pieces().get(0).network(), Memory.HEAP);
    boolean fullRank =
        options.method() == Method.CONVEX
            && options.dimension().isEmpty()
            && problem.anchors().isEmpty();
    PartSolver solver = new PartSolver(options, fullRank);
    List<SolvedPart> solved = solveParts(partition, fullRank ? 1 : dimension(partition), solver);
    int dimension = solved.stream().mapToInt(part -> part.part().dimension()).max().orElseThrow();
    if (frame.length > dimension + 1) {
      throw new InvalidInputException(
          "A frame in "
              + TextFormat.count(dimension, "dimension")
              + " takes at most "
              + (dimension + 1)
              + " points.");
    }
    List<SolvedPart> parts =
        solved.stream().map(part -> Placement.oriented(part.padded(dimension), frame)).toList();
    StopReason stopReason =
        run.monitor()
            .interruption()
            .orElse(
                parts.stream().allMatch(part -> part.estimate().converged())
                    ? StopReason.CONVERGED
                    : StopReason.ITERATION_LIMIT);
    run.monitor().enter(Phase.VERDICT);
    Examination examination =
        new Examination(problem, partition, parts, options.uncertainty(), run);
    double gap =
        Math.max(
            options.radioRange().orElse(0),
            partition.lengthUnit() * Math.max(1, partition.clearance()));
    Coordinates coordinates = Placement.assemble(problem, parts, frame, gap, SolvedPart::points);
    Optional<Coordinates> unrefined =
        options.refine() && !fullRank
            ? Optional.of(Placement.assemble(problem, parts, frame, gap, SolvedPart::unrefined))
            : Optional.empty();
    findings.addAll(MethodFindings.of(options, solver, parts.get(0), run.stopped()));
    SolveLog log =
        new SolveLog(
            parts.get(0).method(),
            stopReason,
            lowerBounds(partition, parts),
            solver.backend().algebra().library(),
            run.monitor().times());
    Solution solution =
        new Solution(problem, options, coordinates, unrefined, examination.verdict(), log);
    Check.ALL.forEach(check -> check.apply(solution, examination, findings::add));
    return solution.withFindings(findings);
  }

  /**
   * The largest part goes first. The first with a point to find sets the noise model for the rest.
   */
  private List<SolvedPart> solveParts(Partition partition, int dimension, PartSolver solver) {
    NoiseModel noise =
        problem.hasSigmas() && options.noise() == NoiseModel.AUTO
            ? NoiseModel.ADDITIVE
            : options.noise();
    OptionalDouble range =
        options.radioRange().stream().map(value -> value / partition.lengthUnit()).findFirst();
    List<SolvedPart> parts = new ArrayList<>();
    NoiseEvidence evidence = partition.statedNoise(problem, noise);
    for (MappedPart mapped : partition.inDimension(problem, dimension)) {
      Run own = parts.isEmpty() ? run.showing(shapeOf(mapped)) : run;
      parts.add(
          solver.solve(
              mapped, new Refinement.Settings(noise, options.robust(), range), evidence, own));
      SolvedPart solved = parts.get(parts.size() - 1);
      evidence = solved.addedTo(evidence);
      noise =
          noise == NoiseModel.AUTO && mapped.part().anchors().count() == mapped.part().pointCount()
              ? noise
              : noise == NoiseModel.AUTO ? solved.estimate().loss().model() : noise;
    }
    NoiseModel model = noise;
    return parts.stream().map(part -> part.under(model)).toList();
  }

  private Function<double[], Coordinates> shapeOf(MappedPart mapped) {
    List<String> labels = Arrays.stream(mapped.points()).mapToObj(problem.labels()::get).toList();
    int dimension = mapped.part().dimension();
    return layout ->
        new Coordinates(labels, dimension, mapped.toUser(mapped.part().aligned(layout, dimension)));
  }

  private void requireConsistentOptions() {
    if (!options.refine()
        && (options.robust()
            || options.radioRange().orElse(0) > 0
            || options.noise() == NoiseModel.MULTIPLICATIVE)) {
      throw new InvalidInputException(
          "Robust fitting, the radio range and multiplicative noise are part of refinement, so they"
              + " cannot be had without it.");
    }
    if (options.frame().isPresent() && problem.anchors().isPresent()) {
      throw new InvalidInputException(
          "The anchors already fix the frame. Give either anchors or a frame.");
    }
  }

  private int[] framePoints() {
    List<String> labels = options.frame().map(Frame::labels).orElse(List.of());
    int[] points = labels.isEmpty() ? new int[0] : Labels.indices(problem.labels(), labels);
    for (int index = 0; index < points.length; index++) {
      if (points[index] < 0) {
        throw new InvalidInputException(
            "The frame names " + labels.get(index) + ", but no point has that label.");
      }
    }
    return points;
  }

  private int dimension(Partition partition) {
    if (problem.anchors().isPresent()) {
      int ofAnchors = problem.anchors().get().dimension();
      if (options.dimension().orElse(ofAnchors) != ofAnchors) {
        throw new InvalidInputException(
            "The anchors have "
                + TextFormat.count(ofAnchors, "coordinate")
                + " each, but dimension "
                + options.dimension().getAsInt()
                + " was asked for.");
      }
      return ofAnchors;
    }
    if (options.dimension().isPresent()) {
      return options.dimension().getAsInt();
    }
    DimensionChoice choice = DimensionChoice.of(partition.pieces().get(0).network(), run);
    findings.add(choice.finding());
    return choice.dimension();
  }

  private static double[] lowerBounds(Partition partition, List<SolvedPart> parts) {
    if (parts.stream().anyMatch(part -> part.lowerBound().isEmpty())) {
      return new double[0];
    }
    double unit =
        Math.pow(partition.weightUnit() * partition.lengthUnit() * partition.lengthUnit(), 2);
    return parts.stream().mapToDouble(part -> unit * part.lowerBound().getAsDouble()).toArray();
  }
}
