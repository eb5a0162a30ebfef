package org.menger.api.internal.solve;

import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.analysis.rival.Ambiguity;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.core.Phase;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.ClassicalScaling;
import org.menger.embed.Embed;
import org.menger.embed.Embedding;
import org.menger.embed.NearestMatrix;
import org.menger.lapack.Backend;
import org.menger.refine.Refinement;
import org.menger.refine.finish.Estimate;
import org.menger.refine.objective.Tails;
import org.menger.sparse.SparseEngine;
import org.menger.text.TextFormat;

/** Chooses the method for each connected part, runs it and refines its answer. */
final class PartSolver {

  private final Options options;
  private final boolean fullRank;
  private Backend backend = Backend.forSize(0);

  /** Creates a solver; with fullRank the convex answer keeps all of its axes. */
  PartSolver(Options options, boolean fullRank) {
    this.options = options;
    this.fullRank = fullRank;
  }

  /** Refuses, before anything is allocated, a part that the method asked for cannot hold. */
  static void requireMemory(Method method, Network network, long heap) {
    double needed = Embed.memoryEstimate(method, network);
    if (method != Method.AUTO
        && method != Method.SPARSE
        && needed > MethodChoice.USABLE_HEAP * heap) {
      throw new InvalidInputException(
          "The "
              + TextFormat.name(method)
              + " method needs about "
              + TextFormat.bytes(needed)
              + " for "
              + TextFormat.count(network.pointCount(), "connected point")
              + ", but the heap has "
              + TextFormat.bytes(heap)
              + ". Use the sparse method, or give Java more memory (-Xmx).");
    }
  }

  /** Returns the linear algebra of the largest part that needed any. */
  Backend backend() {
    return backend;
  }

  /** Returns the method to start with. */
  Method methodFor(Part part) {
    return options.method() == Method.AUTO ? MethodChoice.of(part, options) : options.method();
  }

  SolvedPart solve(PartTask task, Run run) {
    MappedPart mapped = task.mapped();
    Part part = mapped.part();
    Method method = methodFor(part);
    if (part.anchors().count() == part.pointCount()
        || part.network().scale() == 0 && part.anchors().count() < 2) {
      double[] points = new double[part.pointCount() * part.dimension()];
      part.pin(points);
      boolean bounded = method == Method.EMBED && part.network().scale() == 0;
      return unrefined(
          mapped,
          method,
          Estimate.plain(points, true),
          bounded ? OptionalDouble.of(0) : OptionalDouble.empty(),
          run);
    }
    run.enter(Phase.START);
    Refinement refinement = new Refinement(part, task.settings(), run);
    Optional<Embedding> answer =
        method == Method.SPARSE ? Optional.empty() : dense(method, refinement.plain(), run);
    if (answer.isEmpty()) {
      return sparse(task, refinement, run);
    }
    Embedding found = answer.get();
    if (fullRank) {
      return unrefined(
          mapped.inDimension(found.dimension()),
          method,
          Estimate.plain(found.points(), found.converged()),
          OptionalDouble.empty(),
          run);
    }
    double[] start =
        part.aligned(Points.resize(found.points(), found.dimension(), part.dimension()));
    double[] unrefined = start.clone();
    part.pin(unrefined);
    // The bound is about the distances that EMBED was given, which must be the measured ones.
    OptionalDouble bound =
        part.network().hasBounds() || task.settings().tails() != Tails.NORMAL
            ? OptionalDouble.empty()
            : found.lowerBound();
    if (!options.refine() || run.stopped()) {
      return unrefined(mapped, method, Estimate.plain(unrefined, found.converged()), bound, run);
    }
    run.enter(Phase.REFINEMENT);
    Estimate first = refinement.fit(refinement.settle(start));
    SparseEngine engine = new SparseEngine(part, refinement, run);
    Estimate best = options.method() == Method.AUTO ? engine.improve(first).orElse(first) : first;
    AmbiguityReview review = new AmbiguityReview(task, engine, run);
    Estimate finished = refinement.finish(best, review);
    return new SolvedPart(
        mapped,
        best == first ? method : Method.SPARSE,
        unrefined,
        finished,
        bound,
        review.result(),
        Optional.empty());
  }

  private SolvedPart sparse(PartTask task, Refinement refinement, Run run) {
    MappedPart mapped = task.mapped();
    SparseEngine engine = new SparseEngine(mapped.part(), refinement, run);
    double[] start = task.calibrator().map(Calibrator::points).orElseGet(engine::firstLayout);
    run.enter(Phase.REFINEMENT);
    double[] settled = refinement.settle(start);
    if (!options.refine()) {
      return unrefined(
          mapped, Method.SPARSE, Estimate.plain(settled, true), OptionalDouble.empty(), run);
    }
    Estimate first = engine.fit(settled);
    Estimate best = engine.improve(first).orElse(first);
    AmbiguityReview review = new AmbiguityReview(task, engine, run);
    Estimate finished = refinement.finish(best, review);
    return new SolvedPart(
        mapped,
        Method.SPARSE,
        settled,
        finished,
        OptionalDouble.empty(),
        review.result(),
        Optional.empty());
  }

  private static SolvedPart unrefined(
      MappedPart mapped, Method method, Estimate estimate, OptionalDouble bound, Run run) {
    return new SolvedPart(
        mapped,
        method,
        estimate.points(),
        estimate,
        bound,
        run.stopped()
            ? Ambiguity.unchecked(mapped.part())
            : Ambiguity.ofPattern(mapped.part(), estimate.points(), run),
        Optional.empty());
  }

  private Optional<Embedding> dense(Method method, Part plain, Run run) {
    Backend chosen =
        Backend.forSize(method == Method.CONVEX ? 2 * plain.pointCount() : plain.pointCount());
    backend = chosen.isPlain() ? backend : chosen;
    Network network = plain.forStart();
    return switch (method) {
      case CMDS -> ClassicalScaling.solve(network, plain.dimension(), chosen.algebra(), run);
      case CONVEX -> NearestMatrix.solve(network, chosen.algebra(), run);
      default -> Embed.solve(network, plain.dimension(), options.refine(), chosen.algebra(), run);
    };
  }
}
