package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.menger.analysis.rival.Ambiguity;
import org.menger.analysis.rival.Incumbent;
import org.menger.analysis.rival.NoiseEvidence;
import org.menger.analysis.rival.RivalSearch;
import org.menger.analysis.uncertainty.DeviceSpread;
import org.menger.api.internal.part.Kind;
import org.menger.api.internal.part.MappedPart;
import org.menger.api.internal.part.ModelBuilder;
import org.menger.api.internal.part.Partition;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.part.Tracks;
import org.menger.core.Coordinates;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.Phase;
import org.menger.core.Problem;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.graph.Trail;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.finish.Answer;
import org.menger.refine.finish.Finish;
import org.menger.refine.finish.Settings;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.noise.NoiseFit;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;
import org.menger.sparse.SparseEngine;
import org.menger.sparse.track.Smoothed;
import org.menger.sparse.track.Smoother;

/**
 * Solves a problem's parts, the largest first. What that shows of the noise and of a calibration
 * holds for the others. Each goes one way: model, start, search, weighing, rivals, and the last
 * descent.
 */
final class PartSolver {
  private final Problem problem;
  private final Options options;
  private final Partition partition;
  private final Kind kind;
  private final Methods methods;
  private final GivenStart given;
  private final EarthReduction earth;
  private final Tracks tracks;
  private NoiseModel noise;
  private NoiseEvidence evidence;

  PartSolver(
      Problem problem, Options options, Partition partition, Methods methods, GivenStart given) {
    this.problem = problem;
    this.options = options;
    this.partition = partition;
    this.methods = methods;
    this.given = given;
    kind = Kind.of(problem, options);
    earth = new EarthReduction(problem, kind, partition);
    tracks = new Tracks(problem);
    noise = kind.noise(problem, options);
    evidence = partition.statedNoise(problem, noise);
  }

  EarthReduction earth() {
    return earth;
  }

  List<SolvedPart> solve(int dimension, Run run) {
    List<SolvedPart> parts = new ArrayList<>();
    for (MappedPart mapped : partition.inDimension(problem, options, dimension)) {
      Optional<Estimate> main = parts.stream().findFirst().map(SolvedPart::estimate);
      SolvedPart solved =
          solve(
              mapped,
              ModelBuilder.build(kind, problem, options, mapped, main, evidence.stated()),
              main.isEmpty() ? run.showing(shapeOf(mapped)) : run);
      parts.add(solved);
      evidence = solved.addedTo(evidence);
      if (noise == NoiseModel.AUTO
          && mapped.part().anchors().count() < mapped.part().pointCount()) {
        noise = solved.estimate().loss().model();
      }
    }
    return parts.stream().map(part -> part.under(noise)).toList();
  }

  private SolvedPart solve(MappedPart mapped, Model model, Run run) {
    Part part = mapped.part();
    if (part.anchors().count() == part.pointCount() && model.priors().isEmpty()
        || part.network().scale() == 0 && part.anchors().count() < 2) {
      double[] points = new double[part.pointCount() * part.dimension()];
      part.pin(points);
      return unrefined(
          mapped,
          methods.trivial(model, points),
          new Estimate(model, model.layout(points), Loss.SQUARES),
          true,
          run);
    }
    run.enter(Phase.START);
    Settings settings =
        new Settings(
            noise,
            kind.tails(options),
            options.radioRange().isPresent()
                ? OptionalDouble.of(options.radioRange().getAsDouble() / partition.lengthUnit())
                : OptionalDouble.empty(),
            problem.hasNoisyBounds());
    List<Trail> trails = options.smooth() ? tracks.in(mapped) : List.of();
    if (!trails.isEmpty()) {
      return smoothed(mapped, new Smoother(model, trails, settings, run), run);
    }
    SparseEngine engine = new SparseEngine(model, settings, run);
    Methods.Start start =
        given
            .of(mapped, engine::firstLayout)
            .map(Methods.Start::of)
            .orElseGet(() -> methods.start(model, engine, run));
    if (start.dimension().isPresent()) {
      MappedPart wide = mapped.inDimension(start.dimension().getAsInt());
      return unrefined(
          wide,
          start.found(),
          Estimate.of(wide.part(), start.points(), Loss.SQUARES),
          start.converged(),
          run);
    }
    if (!options.refine() || run.stopped()) {
      return unrefined(mapped, model, start, engine, settings, run);
    }
    run.enter(Phase.REFINEMENT);
    return kind == Kind.RANKS
        ? ranked(mapped, model, start, settings, run)
        : refined(mapped, start, engine, settings, run);
  }

  private SolvedPart smoothed(MappedPart mapped, Smoother smoother, Run run) {
    earth.settle(
        mapped, smoother.fit(given.of(mapped, smoother::firstLayout)), smoother::refit, run);
    Smoothed fit = smoother.conclude(options.uncertainty());
    return new SolvedPart(
        mapped,
        SolvedPart.Found.by(Method.SPARSE, fit.answer().estimate().points()),
        fit.answer(),
        run.stopped() ? Ambiguity.unchecked(mapped.part()) : TrackAmbiguity.of(fit),
        Optional.of(fit));
  }

  /** Without refinement, only the method itself can follow ranges that were reduced to a map. */
  private SolvedPart unrefined(
      MappedPart mapped,
      Model model,
      Methods.Start start,
      SparseEngine engine,
      Settings settings,
      Run run) {
    Estimate own = new Estimate(model, model.layout(start.ownLayout(engine)), Loss.SQUARES);
    Estimate reduced =
        earth.settle(
            mapped,
            own,
            moved -> {
              SparseEngine again = new SparseEngine(moved.model(), settings, run);
              return moved.at(methods.start(moved.model(), again, run).ownLayout(again));
            },
            run);
    return unrefined(
        mapped,
        start.found(start.found().method(), reduced.points(), reduced == own),
        reduced,
        start.converged(),
        run);
  }

  private static SolvedPart unrefined(
      MappedPart mapped, SolvedPart.Found found, Estimate estimate, boolean converged, Run run) {
    return new SolvedPart(mapped, found, Answer.of(estimate, converged), pattern(estimate, run));
  }

  /**
   * The start of an ordinal map has been a search already. Its misfit is no noise, so it has no
   * odds by which a rival could be judged.
   */
  private static SolvedPart ranked(
      MappedPart mapped, Model model, Methods.Start start, Settings settings, Run run) {
    Layout layout = model.layout(start.points().clone());
    Loss loss =
        new NoiseFit(model, settings.noise(), settings.tails(), false, run)
            .fit(layout, Effort.FAIR);
    Finish finish = new Finish(model, settings, run);
    Answer answer = finish.conclude(finish.weigh(new Estimate(model, layout, loss)));
    Network values = mapped.part().network();
    double[] points = answer.estimate().points();
    Vectors.scale(
        points,
        Vectors.norm(values.lower())
            / Vectors.norm(values.lengths(points, mapped.part().dimension())));
    return new SolvedPart(mapped, start.found(), answer, pattern(answer.trusted(), run));
  }

  private SolvedPart refined(
      MappedPart mapped, Methods.Start start, SparseEngine first, Settings settings, Run run) {
    Layout settled = first.settle(start.points());
    Estimate fitted = first.fit(settled);
    boolean searching = options.method() == Method.AUTO || start.found().method() == Method.SPARSE;
    // A method that was asked for keeps its answer, but the verdict is to know of any better one.
    Optional<Estimate> better = first.improve(fitted);
    Estimate searched = better.filter(other -> searching).orElse(fitted);
    Estimate reduced =
        earth.settle(
            mapped,
            searched,
            moved -> {
              new Descent(moved.model(), run).minimize(moved.layout(), moved.loss(), Effort.FULL);
              return moved.under(moved.loss().withSize(Residuals.of(moved).noise()));
            },
            run);
    Estimate best = reduced;
    SparseEngine engine = first;
    // The devices' offsets may have hidden the best layout, so with those the search goes on.
    Optional<Estimate> calibrated = DeviceSpread.learn(reduced, run);
    if (calibrated.isPresent()) {
      engine = new SparseEngine(calibrated.get().model(), settings, run);
      Estimate again = engine.fit(calibrated.get().layout());
      best = searching ? engine.improve(again).orElse(again) : again;
    }
    SolvedPart.Found found =
        start.found(
            searched == fitted ? start.found().method() : Method.SPARSE,
            start.found().method() == Method.SPARSE ? settled.points() : start.found().unrefined(),
            reduced == searched);
    if (run.stopped()) {
      return new SolvedPart(
          mapped, found, Answer.of(best, false), Ambiguity.unchecked(mapped.part()));
    }
    Finish finish = new Finish(best.model(), settings, run);
    Incumbent incumbent = new Incumbent(finish.weigh(best), finish.clearance(), evidence);
    Optional<Model> sifted =
        Optional.of(best.model()).filter(all -> settings.tails() == Tails.HEAVY);
    Ambiguity open =
        RivalReview.of(
            incumbent,
            searching ? engine.minima(incumbent.loss()) : List.of(),
            engine,
            sifted,
            tracks.in(mapped),
            run);
    int[] beaten =
        better
            .filter(other -> !searching && !run.stopped())
            .map(other -> RivalSearch.refutedBy(other.layout(), incumbent, run))
            .orElse(new int[0]);
    return new SolvedPart(
        mapped,
        beaten.length > 0 ? found.asLocalMinimum() : found,
        finish.conclude(incumbent.estimate()),
        open.disputing(beaten));
  }

  private static Ambiguity pattern(Estimate estimate, Run run) {
    return run.stopped()
        ? Ambiguity.unchecked(estimate.model().measured())
        : Ambiguity.ofPattern(estimate, run);
  }

  private Function<double[], Coordinates> shapeOf(MappedPart mapped) {
    List<String> labels = mapped.labels(problem);
    return layout ->
        new Coordinates(
            labels, mapped.part().dimension(), mapped.toUser(mapped.part().aligned(layout)));
  }
}
