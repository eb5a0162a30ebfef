package org.menger.ui.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.menger.api.Comparison;
import org.menger.api.ErrorBars;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.study.Outcome;
import org.menger.study.picture.Bonds;
import org.menger.study.picture.Ellipse;
import org.menger.study.picture.Palette;
import org.menger.study.picture.Shapes;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

/** Makes scenes from data and results. It touches no widget, so it runs in jobs. */
public final class Scenes {
  private static final int MOST_CATEGORIES = 8;

  /** Beyond this many, links would only paint the map grey. */
  private static final int MOST_LINKS = 200_000;

  private static final Map<String, Integer> ELEMENTS =
      Map.of(
          "C",
          0x8C8C8C,
          "N",
          Palette.BLUE,
          "O",
          Palette.VERMILION,
          "S",
          0xF0E442,
          "P",
          Palette.ORANGE,
          "H",
          0xDDDDDD);

  private final Dataset dataset;
  private final Optional<Outcome> outcome;
  private final DisplayChoices look;
  private final DisplayChoices.Choices choices;
  private final Coordinates points;
  private final Optional<Comparison> comparison;
  private final List<Scene.Entry> entries = new ArrayList<>();

  private Scenes(Dataset dataset, Optional<Outcome> outcome, DisplayChoices look) {
    this.dataset = dataset;
    this.outcome = outcome;
    this.look = look;
    choices = DisplayChoices.Choices.of(dataset, outcome);
    boolean unrefined = shows(DisplayChoices.Layer.UNREFINED);
    points =
        outcome
            .map(Outcome::result)
            .map(
                result ->
                    unrefined ? result.unrefinedCoordinates().orElseThrow() : result.coordinates())
            .or(dataset::truth)
            .orElseThrow();
    comparison = outcome.flatMap(unrefined ? Outcome::unrefinedComparison : Outcome::comparison);
  }

  /**
   * Returns the scene of an outcome, or without one, of the points that the data is sampled from.
   */
  public static Scene of(Dataset dataset, Optional<Outcome> outcome, DisplayChoices look) {
    return new Scenes(dataset, outcome, look).build();
  }

  /** Returns the bare scene of a solve in progress. */
  public static Scene ofShape(Coordinates shape) {
    int[] colours = new int[shape.size()];
    Arrays.fill(colours, Palette.BLUE);
    return new Scene(
        shape,
        Shapes.inSpace(shape.toArray(), shape.dimension()),
        colours,
        Scene.Body.DOTS,
        Scene.Marks.NONE,
        new Scene.Legend("Solving…", List.of(), "", "", new double[0]));
  }

  private Scene build() {
    double[] positions = Shapes.inSpace(points.toArray(), points.dimension());
    DisplayChoices.Colouring colouring = choices.colouring(look);
    double[] values =
        switch (colouring) {
          case ERROR -> comparison.orElseThrow().errors();
          case UNCERTAINTY ->
              IntStream.range(0, points.size())
                  .mapToDouble(result().errorBars().orElseThrow()::sigma)
                  .toArray();
          default -> new double[0];
        };
    double end = Palette.scaleEnd(values);
    int[] colours =
        values.length > 0
            ? Arrays.stream(values).mapToInt(value -> Palette.scale(value / end)).toArray()
            : categories(colouring);
    Scene.Marks marks = marks(positions);
    String scaleTitle =
        values.length == 0
            ? ""
            : colouring == DisplayChoices.Colouring.ERROR ? "error" : "error bar σ";
    return new Scene(
        points,
        positions,
        colours,
        body(positions),
        marks,
        new Scene.Legend(
            headline(), entries, scaleTitle, TextFormat.figure(end) + dataset.unit(), values));
  }

  private String headline() {
    if (outcome.isEmpty()) {
      return "The original. Press Solve (F5) to rebuild it from its distances.";
    }
    boolean unrefined = shows(DisplayChoices.Layer.UNREFINED);
    String figure =
        comparison
            .map(known -> "RMSD " + TextFormat.figure(known.rmsd()) + dataset.unit())
            .orElseGet(
                () ->
                    "Stress "
                        + TextFormat.figure(
                            (unrefined ? result().unrefinedFit().orElseThrow() : result().fit())
                                .stress()));
    return figure
        + (unrefined ? ", before refinement" : "")
        + (points.dimension() > 3 ? " (3 of " + points.dimension() + " axes shown)" : "");
  }

  private int[] categories(DisplayChoices.Colouring colouring) {
    IntFunction<String> category =
        switch (colouring) {
          case ELEMENT -> point -> dataset.atoms().get(point).element();
          case CHAIN -> point -> "chain " + dataset.atoms().get(point).residue().chain();
          default -> point -> "part " + (outcome.isPresent() ? result().component(point) + 1 : 1);
        };
    Map<String, Integer> known = new LinkedHashMap<>();
    int[] colours = new int[points.size()];
    Arrays.setAll(
        colours,
        point ->
            known.computeIfAbsent(
                category.apply(point),
                name ->
                    colouring == DisplayChoices.Colouring.ELEMENT
                        ? ELEMENTS.getOrDefault(name, Palette.GREEN)
                        : Palette.category(known.size())));
    known.entrySet().stream()
        .limit(known.size() > 1 ? MOST_CATEGORIES : 0)
        .forEach(
            entry ->
                entries.add(new Scene.Entry(Scene.Symbol.DISC, entry.getValue(), entry.getKey())));
    return colours;
  }

  private Scene.Body body(double[] positions) {
    if (!choices.molecule()) {
      return Scene.Body.DOTS;
    }
    // The true structure has the true bonds, which noise may have stretched.
    double[] bonded = dataset.sampled() ? dataset.truth().orElseThrow().toArray() : positions;
    int[] trace =
        choices.style(look) == DisplayChoices.Style.BACKBONE
            ? Bonds.trace(dataset.atoms(), bonded)
            : new int[0];
    if (trace.length > 0) {
      BitSet hidden = new BitSet();
      hidden.set(0, points.size());
      Arrays.stream(trace).forEach(hidden::clear);
      return new Scene.Body(0.6, 0.45, trace, hidden);
    }
    return choices.style(look) == DisplayChoices.Style.ATOMS
        ? new Scene.Body(1.5, 0, new int[0], new BitSet())
        : new Scene.Body(0.45, 0.22, Bonds.covalent(dataset.atoms(), bonded), new BitSet());
  }

  private Scene.Marks marks(double[] positions) {
    Problem problem = dataset.problem();
    double[] truth =
        shows(DisplayChoices.Layer.TRUTH)
            ? Shapes.inSpace(comparison.orElseThrow().truth(), points.dimension())
            : new double[0];
    int[] links =
        ends(
            IntStream.range(
                0,
                shows(DisplayChoices.Layer.LINKS) ? Math.min(MOST_LINKS, problem.pairCount()) : 0));
    int[] outliers =
        ends(
            outcome.stream()
                .flatMapToInt(
                    known -> known.result().wildPairs().stream().mapToInt(PairFit::index)));
    int[] anchors = points.indicesOf(dataset.anchorLabels());
    int[] ambiguous =
        outcome.stream()
            .flatMapToInt(known -> Arrays.stream(points.indicesOf(known.result().ambiguous())))
            .toArray();
    explain(anchors.length > 0, Scene.Symbol.DIAMOND, Palette.ORANGE, "anchor");
    explain(
        truth.length > 0,
        Scene.Symbol.LINE,
        Palette.GREY,
        choices.molecule() ? "original" : "to true position");
    explain(outliers.length > 0, Scene.Symbol.LINE, Palette.VERMILION, "wild pair");
    explain(ambiguous.length > 0, Scene.Symbol.RING, Palette.PURPLE, "not fixed");
    return new Scene.Marks(
        truth,
        links,
        outliers,
        anchors,
        ambiguous,
        shows(DisplayChoices.Layer.ELLIPSES) ? ellipses(positions) : List.of(),
        shows(DisplayChoices.Layer.LABELS));
  }

  private List<Ellipse> ellipses(double[] positions) {
    ErrorBars bars = result().errorBars().orElseThrow();
    double factor = Ellipse.magnification(bars, points.size(), Shapes.diagonal(positions));
    explain(
        true,
        Scene.Symbol.RING,
        Palette.BLUE,
        "95% ellipse" + (factor > 1 ? " × " + TextFormat.figure(factor) : ""));
    return IntStream.range(0, points.size())
        .mapToObj(point -> Ellipse.of(bars, point))
        .map(own -> new Ellipse(factor * own.major(), factor * own.minor(), own.angle()))
        .toList();
  }

  private int[] ends(IntStream pairs) {
    return pairs
        .flatMap(
            pair -> IntStream.of(dataset.problem().first(pair), dataset.problem().second(pair)))
        .toArray();
  }

  private void explain(boolean present, Scene.Symbol symbol, int colour, String meaning) {
    if (present) {
      entries.add(new Scene.Entry(symbol, colour, meaning));
    }
  }

  private boolean shows(DisplayChoices.Layer layer) {
    return choices.shows(look, layer);
  }

  private Result result() {
    return outcome.orElseThrow().result();
  }
}
