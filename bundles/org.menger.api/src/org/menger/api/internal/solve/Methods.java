package org.menger.api.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.menger.api.Axis;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.embed.ClassicalScaling;
import org.menger.embed.Embed;
import org.menger.embed.Embedding;
import org.menger.embed.NearestMatrix;
import org.menger.lapack.Backend;
import org.menger.refine.model.Model;
import org.menger.sparse.SparseEngine;
import org.menger.sparse.start.OrdinalScaling;
import org.menger.text.TextFormat;

/** Chooses the method for each part, and runs it to a first layout. */
final class Methods {
  private final Options options;
  private final boolean fullRank;
  private Backend backend = Backend.forSize(0);

  /** What classical scaling found in the first part that it was given, which is the largest. */
  private Optional<ClassicalScaling.Principal> principal = Optional.empty();

  /**
   * A first layout.
   *
   * @param points the layout to refine
   * @param found the method, with its own answer
   * @param converged false if the method ran out of steps
   * @param dimension the layout's own, if the method chose it
   */
  record Start(double[] points, SolvedPart.Found found, boolean converged, OptionalInt dimension) {
    /** Returns a start for the sparse engine. */
    static Start of(double[] points) {
      return new Start(
          points, SolvedPart.Found.by(Method.SPARSE, points), true, OptionalInt.empty());
    }

    /** Returns the answer without refinement. That of the sparse engine is its settled start. */
    double[] ownLayout(SparseEngine engine) {
      return found.method() == Method.SPARSE ? engine.settle(points).points() : found.unrefined();
    }

    /**
     * Returns what was found in the end. A bound holds only for the distances that the method was
     * given.
     */
    SolvedPart.Found found(Method method, double[] unrefined, boolean sameDistances) {
      return new SolvedPart.Found(
          method,
          unrefined,
          sameDistances ? found.lowerBound() : OptionalDouble.empty(),
          found.starts());
    }
  }

  /** Prepares for a solve; with fullRank the convex answer keeps all of its axes. */
  Methods(Options options, boolean fullRank) {
    this.options = options;
    this.fullRank = fullRank;
  }

  /** Refuses, before anything is allocated, a part that the method asked for cannot hold. */
  static void requireMemory(Method method, Network network, long heap) {
    double needed = Embed.memoryEstimate(method, network);
    if (method != Method.AUTO
        && method != Method.SPARSE
        && needed > MethodChoice.USABLE_HEAP * heap) {
      throw InvalidInputException.of(
          "The "
              + TextFormat.name(method)
              + " method needs about "
              + TextFormat.bytes(needed)
              + " for "
              + TextFormat.count(network.pointCount(), "connected point")
              + ", but the heap has "
              + TextFormat.bytes(heap)
              + ".",
          Remedy.of("Use the sparse method", Setting.of("method", Method.SPARSE)),
          Remedy.of("Or give Java more memory (-Xmx)"));
    }
  }

  /** Returns whether refinement follows. */
  boolean areRefined() {
    return options.refine() && !fullRank;
  }

  /** Returns the linear algebra of the largest part that needed any. */
  Backend backend() {
    return backend;
  }

  /** Returns the axes that classical scaling found for the distances of the largest part. */
  List<Axis> axes(SolvedPart main) {
    double unit = Math.pow(main.mapped().lengthUnit(), 2);
    return principal.stream()
        .filter(
            found ->
                found.positiveSum().isPresent()
                    && found.embedding().points().length == main.points().length
                    && main.estimate().model().isPlain())
        .flatMap(
            found ->
                Arrays.stream(found.eigenvalues())
                    .mapToObj(
                        value -> new Axis(unit * value, value / found.positiveSum().orElseThrow())))
        .toList();
  }

  /** Returns the method to start with. */
  Method chosenFor(Model model) {
    if (options.method() != Method.AUTO) {
      return options.method();
    }
    return model.isPlain() ? MethodChoice.of(model.measured(), options) : Method.SPARSE;
  }

  /** Returns what any method finds for a part that has nothing to fit. */
  SolvedPart.Found trivial(Model model, double[] points) {
    Method method = chosenFor(model);
    return new SolvedPart.Found(
        method,
        points,
        method == Method.EMBED && model.measured().network().scale() == 0
            ? OptionalDouble.of(0)
            : OptionalDouble.empty(),
        Optional.empty());
  }

  Start start(Model model, SparseEngine engine, Run run) {
    Part part = model.measured();
    Method method = chosenFor(model);
    Optional<Embedding> answer =
        method == Method.SPARSE
            ? Optional.empty()
            : dense(method, engine.guide(), part.dimension(), run);
    if (answer.isEmpty() && options.ordinal()) {
      OrdinalScaling.Found map = OrdinalScaling.search(part.network(), part.dimension(), 1, run);
      return new Start(
          map.points(),
          new SolvedPart.Found(
              Method.SPARSE, map.points(), OptionalDouble.empty(), Optional.of(map)),
          true,
          OptionalInt.empty());
    }
    if (answer.isEmpty()) {
      return Start.of(engine.firstLayout());
    }
    Embedding found = answer.get();
    if (fullRank) {
      return new Start(
          found.points(),
          SolvedPart.Found.by(method, found.points()),
          found.converged(),
          OptionalInt.of(found.dimension()));
    }
    double[] start =
        part.aligned(Points.resize(found.points(), found.dimension(), part.dimension()));
    double[] unrefined = start.clone();
    part.pin(unrefined);
    // The bound is about the distances that EMBED was given, which must be the measured ones.
    boolean measured =
        model.isPlain() && !part.network().hasBounds() && !options.robust() && !options.nlos();
    return new Start(
        start,
        new SolvedPart.Found(
            method,
            unrefined,
            measured ? found.lowerBound() : OptionalDouble.empty(),
            Optional.empty()),
        found.converged(),
        OptionalInt.empty());
  }

  private Optional<Embedding> dense(Method method, Network network, int dimension, Run run) {
    Backend chosen = Backend.forSize((method == Method.CONVEX ? 2 : 1) * network.pointCount());
    backend = chosen.isPlain() ? backend : chosen;
    return switch (method) {
      case CMDS -> {
        Optional<ClassicalScaling.Principal> found =
            ClassicalScaling.solve(network, dimension, chosen.algebra(), run);
        principal = principal.or(() -> found);
        yield found.map(ClassicalScaling.Principal::embedding);
      }
      case CONVEX -> NearestMatrix.solve(network, chosen.algebra(), run);
      default ->
          Embed.solve(
              network,
              new Embed.Plan(
                  dimension, options.refine(), options.spreading(), Embed.isSketched(network)),
              chosen.algebra(),
              run);
    };
  }
}
