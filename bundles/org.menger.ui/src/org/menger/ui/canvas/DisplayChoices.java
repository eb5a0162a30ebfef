package org.menger.ui.canvas;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.core.Problem;
import org.menger.study.Outcome;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

/**
 * What the user has chosen to see. Whatever has not been chosen follows the data.
 *
 * @param colouring what the colours show
 * @param style how a molecule is drawn
 * @param layers the layers switched on or off by hand
 */
public record DisplayChoices(
    Optional<Colouring> colouring, Optional<Style> style, Map<Layer, Boolean> layers) {
  /** Nothing has been chosen. */
  public static final DisplayChoices FIRST =
      new DisplayChoices(Optional.empty(), Optional.empty(), Map.of());

  /** What the colours can show, the most telling first. */
  public enum Colouring {
    /** The distance from the true position. */
    ERROR,
    /** The error bar. */
    UNCERTAINTY,
    /** The chemical element. */
    ELEMENT,
    /** The chain. */
    CHAIN,
    /** The connected part. */
    PART
  }

  /** How a molecule can be drawn. */
  public enum Style {
    /** Small balls and sticks. */
    BONDS,
    /** Large balls. */
    ATOMS,
    /** A trace through the α carbons or phosphates. */
    BACKBONE
  }

  /** What can be drawn besides the points. */
  public enum Layer {
    /** The true positions. */
    TRUTH("Draw the true positions in grey, joined to their estimates"),
    /** The measured pairs. */
    LINKS("Draw a line for each measured pair"),
    /** The points' labels. */
    LABELS("Write each point's label, where there is room"),
    /** The error ellipses. */
    ELLIPSES("Draw the region that holds each point with 95% probability"),
    /** The method's own answer, in place of the final one. */
    UNREFINED("Show the method's own answer, before refinement");

    private final String explanation;

    Layer(String explanation) {
      this.explanation = explanation;
    }

    /** Returns its tooltip. */
    public String explanation() {
      return explanation;
    }
  }

  /**
   * What some data can be shown with.
   *
   * @param colourings those that it has values for
   * @param layers those that it has, and whether each is on at first
   * @param molecule whether it is drawn as one
   * @param pointCount its size
   */
  public record Choices(
      List<Colouring> colourings, Map<Layer, Boolean> layers, boolean molecule, int pointCount) {
    /** Those of an empty canvas. */
    public static final Choices NONE = new Choices(List.of(Colouring.PART), Map.of(), false, 0);

    private static final int FEW_POINTS = 150;
    private static final int FEW_PAIRS = 1500;

    /** Above this many atoms, bonds are too small to see. */
    private static final int MANY_ATOMS = 6000;

    /** Returns the choices for data and its outcome, if it has one. */
    public static Choices of(Dataset dataset, Optional<Outcome> outcome) {
      Problem problem = dataset.problem();
      int dimension =
          outcome
              .map(known -> known.result().coordinates())
              .or(dataset::truth)
              .orElseThrow()
              .dimension();
      boolean molecule = dataset.isMolecule() && dimension == 3;
      boolean compared = outcome.flatMap(Outcome::comparison).isPresent();
      boolean bars = outcome.flatMap(known -> known.result().errorBars()).isPresent();
      List<Colouring> colourings =
          Stream.of(Colouring.values())
              .filter(
                  kind ->
                      switch (kind) {
                        case ERROR -> compared;
                        case UNCERTAINTY -> bars;
                        case ELEMENT, CHAIN -> molecule;
                        case PART ->
                            !molecule
                                || outcome
                                    .filter(known -> known.result().componentCount() > 1)
                                    .isPresent();
                      })
              .toList();
      Map<Layer, Boolean> layers = new EnumMap<>(Layer.class);
      if (compared) {
        layers.put(Layer.TRUTH, !molecule || problem.pointCount() <= MANY_ATOMS);
      }
      if (!molecule) {
        layers.put(
            Layer.LINKS,
            problem.pairCount() <= FEW_PAIRS
                && (problem.density() < 0.7 || problem.pointCount() < 20));
        layers.put(Layer.LABELS, problem.pointCount() <= FEW_POINTS && !dataset.sampled());
      }
      if (bars && dimension == 2) {
        layers.put(Layer.ELLIPSES, true);
      }
      outcome
          .flatMap(known -> known.result().unrefinedCoordinates())
          .ifPresent(points -> layers.put(Layer.UNREFINED, false));
      return new Choices(colourings, layers, molecule, problem.pointCount());
    }

    /** Returns the colouring that a look comes to. */
    public Colouring colouring(DisplayChoices look) {
      return look.colouring.filter(colourings::contains).orElse(colourings.get(0));
    }

    /** Returns the style that a look comes to. */
    public Style style(DisplayChoices look) {
      return look.style.orElse(pointCount > MANY_ATOMS ? Style.ATOMS : Style.BONDS);
    }

    /** Returns whether a look shows a layer. */
    public boolean shows(DisplayChoices look, Layer layer) {
      return layers.containsKey(layer) && look.layers.getOrDefault(layer, layers.get(layer));
    }
  }

  /** Returns a constant's name with a capital. */
  public static String title(Enum<?> constant) {
    return constant.name().charAt(0) + TextFormat.name(constant).substring(1);
  }

  /** Returns this look with another colouring. */
  public DisplayChoices withColouring(Colouring other) {
    return new DisplayChoices(Optional.of(other), style, layers);
  }

  /** Returns this look with another style. */
  public DisplayChoices withStyle(Style other) {
    return new DisplayChoices(colouring, Optional.of(other), layers);
  }

  /** Returns this look with a layer on or off. */
  public DisplayChoices with(Layer layer, boolean shown) {
    Map<Layer, Boolean> changed = new HashMap<>(layers);
    changed.put(layer, shown);
    return new DisplayChoices(colouring, style, Map.copyOf(changed));
  }
}
