package org.menger.study.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.menger.api.Comparison;
import org.menger.api.Fit;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Shapes;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Overlay;
import org.menger.study.scene.Look.Colouring.Kind;
import org.menger.study.scene.Look.Layer;
import org.menger.study.site.AnchorLayout;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.solve.SolveSummary;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.text.TextFormat;

/**
 * Makes the scene of a solve; or before one, of the points that the data is sampled from or of the
 * bare site.
 */
final class PointScenes {
  /** A site without a plan or an anchor begins as a square of side 20. */
  private static final double[] BLANK = {0, 0, 0, 20, 20, 0};

  private final Subject subject;
  private final Dataset dataset;
  private final Optional<SolveOutcome> outcome;
  private final Optional<Result> result;
  private final Offer offer;
  private final Legend legend;

  PointScenes(Subject subject, Dataset dataset, Optional<SolveOutcome> outcome, Offer offer) {
    this.subject = subject;
    this.dataset = dataset;
    this.outcome = outcome;
    this.offer = offer;
    result = outcome.map(SolveOutcome::result);
    legend = new Legend(dataset.unit());
  }

  /** Returns the bare scene of a solve in progress. */
  static Scene ofShape(Coordinates shape) {
    int[] colours = new int[shape.size()];
    Arrays.fill(colours, Palette.BLUE);
    Scene.Dots dots = Scene.Dots.of(shape, colours, point -> "");
    return new Scene(
        "Solving…",
        Scene.axes("x", "y", ""),
        dots,
        shape.dimension() > 2,
        dots.positions(),
        Scene.Body.DOTS,
        Marks.NONE,
        Optional.empty(),
        new Legend(""));
  }

  Optional<Scene> build() {
    Optional<Floor> floor = floor();
    // An answer in a frame of its own would lie anywhere on the floor.
    boolean adrift =
        result
            .filter(known -> !known.isAnchored() && known.options().frame().isEmpty())
            .isPresent();
    if (floor.isPresent() && (result.isEmpty() || adrift)) {
      String news =
          adrift
              ? "The last run had no anchors. Place some, and solve again."
              : "The site, before a solve";
      double[] own = floor.get().frame();
      double[] frame = own.length > 3 ? own : joined(own, BLANK);
      return Optional.of(
          new Scene(
              news,
              axes(),
              Scene.Dots.NONE,
              false,
              frame,
              Scene.Body.DOTS,
              Marks.NONE,
              floor,
              legend));
    }
    Optional<Coordinates> before = result.flatMap(Result::unrefinedCoordinates);
    boolean unrefined = offer.shows(Layer.UNREFINED, before.isPresent(), false);
    return (unrefined ? before : result.map(Result::coordinates))
        .or(() -> dataset.truth().filter(truth -> dataset.sampled()))
        .map(points -> build(points, unrefined, floor));
  }

  Scene build(Trails trails) {
    return trails.over(floor(), offer, legend);
  }

  private Scene build(Coordinates points, boolean unrefined, Optional<Floor> floor) {
    Optional<Comparison> comparison =
        outcome.flatMap(unrefined ? SolveOutcome::unrefinedComparison : SolveOutcome::comparison);
    Optional<Conformations> molecule =
        subject.molecule().map(known -> known.get().molecule().with(List.of(points.toArray())));
    Optional<Bodies> bodies = molecule.map(known -> new Bodies(known, new BitSet(), offer, legend));
    Scene.Dots dots = dots(points, comparison, molecule, bodies);
    boolean deep = points.dimension() > 2 && floor.isEmpty();
    boolean onAxes = result.filter(known -> known.isPrincipal() || known.isAnchored()).isPresent();
    boolean spatial = deep && !offer.shows(Layer.FLAT, molecule.isEmpty(), onAxes);
    boolean atFirst = molecule.isEmpty() || offer.style() == Look.Style.BONDS;
    Optional<double[]> truth =
        comparison
            .filter(known -> offer.shows(Layer.TRUTH, true, atFirst))
            .map(known -> Shapes.inSpace(known.truth(), points.dimension()));
    double[] tied = truth.filter(known -> molecule.isEmpty()).orElse(new double[0]);
    Marks marks =
        new PointMarks(dataset, result, dots, offer, legend)
            .build(spatial, floor.isPresent(), tied);
    legend.explain(tied.length > 0, Symbol.LINE, Palette.GREY, "to the true position");
    String headline =
        result
            .map(known -> headline(known, comparison, unrefined, spatial))
            .orElse("The original. Press Solve (F5) to rebuild it from its distances.");
    if (bodies.isPresent()) {
      Bodies own = bodies.get();
      truth.ifPresent(known -> own.add(Overlay.of("original", molecule.orElseThrow(), known)));
      own.offerRuns(subject.others());
      return new Scene(
          headline + own.omission(),
          axes(),
          dots,
          true,
          own.frame(),
          own.build(),
          marks,
          floor,
          legend);
    }
    double[] frame =
        joined(
            joined(dots.positions(), marks.ghosts()),
            floor.map(Floor::frame).orElse(new double[0]));
    return new Scene(headline, axes(), dots, spatial, frame, Scene.Body.DOTS, marks, floor, legend);
  }

  private List<String> axes() {
    if (result.filter(Result::isPrincipal).isPresent()) {
      boolean line = result.get().coordinates().dimension() < 2;
      return List.of(
          SolveSummary.axisTitle(result.get(), 0),
          line ? "" : SolveSummary.axisTitle(result.get(), 1));
    }
    return dataset.map().isPresent()
        ? Scene.axes("east", "north", dataset.unit())
        : Scene.axes("x", "y", dataset.unit());
  }

  private static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  /**
   * Measured ranges are a site once they have anchors or a plan, or once the user wants to place
   * some.
   */
  private Optional<Floor> floor() {
    int dimension = result.map(known -> known.coordinates().dimension()).orElse(2);
    SolveJob setup = subject.setup().orElseThrow();
    boolean ranges = setup.origin() instanceof Origin.Measured && !dataset.isMolecule();
    if (!ranges || subject.loaded().isEmpty() || dimension < 2 || dimension > 3) {
      return Optional.empty();
    }
    AnchorLayout anchors = AnchorLayout.of(setup.anchors(), subject.loaded().get(), dataset);
    boolean site =
        !anchors.pins().isEmpty()
            || subject.annotations().plan().isPresent()
            || offer.isAskedFor(Layer.FROM_ABOVE);
    boolean settled = dimension == 2 && (result.isEmpty() || result.get().isAnchored());
    return site && (settled || offer.shows(Layer.FROM_ABOVE, true, true))
        ? Optional.of(Floor.of(subject, anchors, result, offer, legend))
        : Optional.empty();
  }

  private Scene.Dots dots(
      Coordinates points,
      Optional<Comparison> comparison,
      Optional<Conformations> molecule,
      Optional<Bodies> bodies) {
    Colours colours = new Colours(legend, points.size());
    try {
      subject.annotations().columns(dataset.problem()).forEach(colours::addColumn);
    } catch (InvalidInputException stale) {
      legend.explain(
          true, Symbol.RING, Palette.GREY, "the table of colours no longer fits the labels");
    }
    comparison.ifPresent(known -> colours.addLengths(Kind.ERROR, known.errors(), known.errors()));
    outcome
        .flatMap(SolveOutcome::sigmas)
        .ifPresent(sigmas -> colours.addLengths(Kind.UNCERTAINTY, sigmas, sigmas));
    result.ifPresent(colours::addOfSite);
    molecule.ifPresent(known -> colours.addMolecule(known, bodies.orElseThrow()));
    if (molecule.isEmpty() || result.filter(known -> known.componentCount() > 1).isPresent()) {
      IntUnaryOperator part = point -> result.isPresent() ? result.get().component(point) + 1 : 1;
      colours.addCategories(Kind.PART, point -> "part " + part.applyAsInt(point));
    }
    return colours.choose(offer, points);
  }

  private String headline(
      Result known, Optional<Comparison> comparison, boolean unrefined, boolean spatial) {
    int dimension = known.coordinates().dimension();
    Fit fit = unrefined ? known.unrefinedFit().orElseThrow() : known.fit();
    StringBuilder line =
        new StringBuilder(
            comparison.isPresent()
                ? "RMSD " + TextFormat.figure(comparison.get().rmsd()) + dataset.unit()
                : (known.options().ordinal() ? "Stress-1 " : "Stress ")
                    + TextFormat.figure(fit.stress()));
    for (int axis = 0; spatial && known.isPrincipal() && axis < Math.min(3, dimension); axis++) {
      line.append("; " + "xyz".charAt(axis) + ": " + SolveSummary.axisTitle(known, axis));
    }
    line.append(unrefined ? ", before refinement" : "");
    int shown = spatial ? 3 : 2;
    boolean above = dimension == 3 && known.isAnchored();
    if (dimension > shown) {
      line.append(above ? ", from above" : " (" + shown + " of " + dimension + " axes shown)");
    }
    return line + SolveSummary.formerShares(known);
  }
}
