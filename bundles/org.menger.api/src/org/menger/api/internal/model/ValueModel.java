package org.menger.api.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.analysis.rival.Ambiguity;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.Verdict;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.finish.Estimate;
import org.menger.sparse.scaling.Starts;
import org.menger.text.TextFormat;

/**
 * How values that are no lengths follow from a layout. Such a model takes the place of the methods
 * and of refinement, and its misfit is not judged as noise. It keeps what it found, and serves one
 * solve.
 */
public abstract class ValueModel {
  /** The share of the usual starts that a trial gets. */
  static final double TRIAL = 0.25;

  final Problem problem;
  final Options options;
  final Partition partition;
  final List<Finding> findings = new ArrayList<>();

  ValueModel(Problem problem, Options options, Partition partition) {
    this.problem = problem;
    this.options = options;
    this.partition = partition;
  }

  /** Returns the model that the options ask for, if any. */
  public static Optional<ValueModel> of(Problem problem, Options options, Partition partition) {
    return options.ordinal()
        ? Optional.of(new OrdinalModel(problem, options, partition))
        : options.offset() == OffsetModel.DELAY
            ? Optional.of(new DelayModel(problem, options, partition))
            : Optional.empty();
  }

  /** Chooses a dimension where neither the user nor the anchors have. */
  public abstract int chooseDimension(Run run);

  /** Solves the parts, the largest first. */
  public List<SolvedPart> solve(int dimension, Run run) {
    List<SolvedPart> parts = new ArrayList<>();
    for (MappedPart mapped : partition.inDimension(problem, options, dimension)) {
      List<String> labels = Arrays.stream(mapped.points()).mapToObj(problem.labels()::get).toList();
      if (mapped.part().network().scale() > 0) {
        parts.add(
            solve(
                mapped,
                parts.isEmpty(),
                parts.isEmpty()
                    ? run.showing(
                        layout -> new Coordinates(labels, dimension, mapped.toUser(layout)))
                    : run));
      } else {
        double[] points = new double[labels.size() * dimension];
        mapped.part().pin(points);
        parts.add(solved(mapped, Estimate.plain(points, true), run));
      }
    }
    return parts;
  }

  /**
   * Solves a part whose values are not all 0, and returns it with the lengths that they stand for.
   */
  abstract SolvedPart solve(MappedPart mapped, boolean main, Run run);

  /** Returns the examination's verdict with what only the model knows. */
  public abstract Verdict amend(Verdict verdict);

  /**
   * Returns what the user should know of the result, besides whether the pairs hold it together.
   */
  public List<Finding> findings(Result result) {
    List<Finding> all = new ArrayList<>(findings);
    if (options.uncertainty()) {
      all.add(
          Finding.of(
              FindingKind.NO_ERROR_BARS,
              Severity.NOTE,
              "There are no error bars, since the misfit of this model is not noise."));
    }
    return all;
  }

  static SolvedPart solved(MappedPart mapped, Estimate estimate, Run run) {
    return new SolvedPart(
        mapped,
        Method.SPARSE,
        estimate.points(),
        estimate,
        OptionalDouble.empty(),
        run.stopped()
            ? Ambiguity.unchecked(mapped.part())
            : Ambiguity.ofPattern(mapped.part(), estimate.points(), run),
        Optional.empty());
  }

  /** States how many starts found the answer. */
  void tell(Starts starts, String model, Run run) {
    findings.add(
        Finding.of(
                FindingKind.METHOD_CHOSEN,
                Severity.NOTE,
                model
                    + " was reached, to within 1%, by "
                    + starts.agreeing()
                    + " of "
                    + TextFormat.count(starts.count(), "start")
                    + ".")
            .with(Quantity.COUNT, starts.count())
            .with(Quantity.SHARE, starts.agreeing() / (double) starts.count()));
    if (starts.agreeing() < 2 && !run.stopped()) {
      findings.add(
          Finding.of(
                  FindingKind.STARTS_DISAGREE,
                  Severity.WARNING,
                  "No second start fitted as well, so a better map may exist.")
              .withRemedy("Compare the answers from other seeds."));
    }
  }
}
