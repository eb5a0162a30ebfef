package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.menger.api.Finding;
import org.menger.api.Result;
import org.menger.api.internal.examine.Examination;
import org.menger.api.internal.examine.Findings;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.Placement;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.part.Tracks;
import org.menger.api.internal.result.Solution;
import org.menger.api.internal.result.SolveLog;
import org.menger.core.Coordinates;
import org.menger.core.Frame;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.OffsetModel;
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
import org.menger.text.Spelling;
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
  public static Result solve(
      Problem problem, Options options, Optional<Coordinates> start, ProgressListener listener) {
    try (Workers workers = new Workers(options.threads())) {
      Monitor monitor = new Monitor(listener, options.timeLimit());
      Run run = new Run(monitor, workers, options.seed(), Optional.empty());
      GivenStart given = new GivenStart(problem, start);
      Function<Options, Result> solver = chosen -> new Pipeline(problem, chosen, run).solve(given);
      if (options.auto()) {
        return new OptionChoice(problem, options, solver, run).solve();
      }
      return solver.apply(
          options.withSmooth(options.smooth() || new Tracks(problem).needSmoothing(options)));
    }
  }

  private Result solve(GivenStart start) {
    Requirements.check(problem, options);
    int[] frame = framePoints();
    Partition partition = Partition.of(problem, options);
    Methods.requireMemory(options.method(), partition.pieces().get(0).network(), Memory.HEAP);
    OptionalInt stated = Dimensions.stated(problem, options);
    stated =
        stated.isEmpty() && start.positions().isPresent()
            ? OptionalInt.of(start.positions().get().dimension())
            : stated;
    boolean ranges = Kind.of(problem, options) == Kind.RANGES;
    boolean fullRank =
        options.method() == Method.CONVEX
            && stated.isEmpty()
            && ranges
            && options.offset() == OffsetModel.NONE;
    Methods methods = new Methods(options, fullRank);
    PartSolver solver = new PartSolver(problem, options, partition, methods, start);
    List<SolvedPart> solved =
        solver.solve(
            stated.orElseGet(
                () ->
                    fullRank
                        ? 1
                        : Dimensions.choose(problem, options, partition, findings::add, run)),
            run);
    if (ranges && stated.isEmpty() && !fullRank && !options.smooth()) {
      findings.addAll(LowDimensions.of(solved.get(0), run));
    }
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
    findings.addAll(MethodFindings.of(problem, options, methods, parts.get(0), run.stopped()));
    solver.earth().finding(parts).ifPresent(findings::add);
    Solution solution = conclude(solver.earth().reduced(), partition, parts, frame, methods);
    return frame.length > 0 ? solution : start.laidOver(solution);
  }

  /** Examines the solved parts, and puts the result together. */
  private Solution conclude(
      Problem fitted, Partition partition, List<SolvedPart> parts, int[] frame, Methods methods) {
    Optional<StopReason> inFit = run.monitor().interruption();
    StopReason stopReason =
        inFit.orElse(
            parts.stream().allMatch(part -> part.answer().converged())
                ? StopReason.CONVERGED
                : StopReason.ITERATION_LIMIT);
    run.monitor().enter(Phase.VERDICT);
    Examination examination = new Examination(fitted, options, partition, parts, run);
    double gap =
        Math.max(
            options.radioRange().orElse(0),
            partition.lengthUnit() * Math.max(1, partition.clearance()));
    Coordinates coordinates =
        Placement.assemble(problem, options, parts, frame, gap, SolvedPart::points);
    boolean refined =
        methods.areRefined()
            && options.offset() != OffsetModel.DELAY
            && !options.ordinal()
            && !options.smooth();
    Optional<Coordinates> unrefined =
        refined
            ? Optional.of(
                Placement.assemble(problem, options, parts, frame, gap, SolvedPart::unrefined))
            : Optional.empty();
    SolveLog log =
        new SolveLog(
            parts.get(0).found().method(),
            stopReason,
            lowerBounds(partition, parts),
            methods.axes(parts.get(0)),
            methods.backend().algebra().library(),
            run.monitor().times(),
            run.monitor().evaluatedPairs());
    Solution solution =
        new Solution(fitted, options, coordinates, unrefined, examination.verdict(), log);
    Solution judged = Findings.attach(solution, examination, findings);
    return run.monitor()
        .interruption()
        .filter(any -> inFit.isEmpty())
        .map(
            reason ->
                Findings.stoppedBefore(
                    "the fit had been checked, so faults may have been missed", reason, judged))
        .orElse(judged);
  }

  private int[] framePoints() {
    List<String> labels = options.frame().map(Frame::labels).orElse(List.of());
    int[] points = labels.isEmpty() ? new int[0] : Labels.indices(problem.labels(), labels);
    for (int index = 0; index < points.length; index++) {
      if (points[index] < 0) {
        throw new InvalidInputException(
            "The frame names "
                + labels.get(index)
                + ", but no point has that label."
                + Spelling.suggestion(List.of(labels.get(index)), problem.labels()));
      }
    }
    return points;
  }

  private static double[] lowerBounds(Partition partition, List<SolvedPart> parts) {
    if (parts.stream().anyMatch(part -> part.found().lowerBound().isEmpty())) {
      return new double[0];
    }
    double unit =
        Math.pow(partition.weightUnit() * partition.lengthUnit() * partition.lengthUnit(), 2);
    return parts.stream()
        .mapToDouble(part -> unit * part.found().lowerBound().getAsDouble())
        .toArray();
  }
}
