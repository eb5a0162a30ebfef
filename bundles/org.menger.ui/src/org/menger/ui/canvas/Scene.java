package org.menger.ui.canvas;

import java.util.BitSet;
import java.util.List;
import org.menger.core.Coordinates;
import org.menger.study.picture.Ellipse;

/**
 * Everything that the canvas draws, ready for any camera. Lines are pairs of point indices.
 *
 * @param points the labelled points, in their own dimension
 * @param positions their first three coordinates
 * @param colours each point's colour
 * @param body how the points and their bonds are drawn
 * @param marks what is drawn with them
 * @param legend what the colours and marks mean
 */
public record Scene(
    Coordinates points, double[] positions, int[] colours, Body body, Marks marks, Legend legend) {
  /** Returns whether it is seen in space, as opposed to on a map. */
  boolean isSpatial() {
    return points.dimension() > 2;
  }

  /**
   * The solid part of a scene.
   *
   * @param ballRadius in the scene's units; 0 for dots of a size that suits their number
   * @param stickRadius of the bonds, in the scene's units
   * @param sticks the bonds
   * @param hidden the points that have no ball
   */
  record Body(double ballRadius, double stickRadius, int[] sticks, BitSet hidden) {
    static final Body DOTS = new Body(0, 0, new int[0], new BitSet());
  }

  /**
   * What is drawn with the points.
   *
   * @param truth true positions, three coordinates each and NaN where unknown; or none
   * @param links the measured pairs
   * @param outliers the pairs set aside, or far out of line
   * @param anchors the fixed points
   * @param ambiguous the points that the data does not fix
   * @param ellipses each point's error ellipse, magnified; or none
   * @param labelled whether labels are written
   */
  record Marks(
      double[] truth,
      int[] links,
      int[] outliers,
      int[] anchors,
      int[] ambiguous,
      List<Ellipse> ellipses,
      boolean labelled) {
    static final Marks NONE =
        new Marks(new double[0], new int[0], new int[0], new int[0], new int[0], List.of(), false);
  }

  /**
   * The key to a scene.
   *
   * @param headline what it shows, with its main figure
   * @param entries the symbols
   * @param scaleTitle what the colour scale shows; empty if colours are categories
   * @param scaleEnd the value at the scale's bright end, with its unit
   * @param values each point's value on the scale; or none
   */
  record Legend(
      String headline, List<Entry> entries, String scaleTitle, String scaleEnd, double[] values) {}

  /** One symbol of the key. */
  record Entry(Symbol symbol, int colour, String meaning) {}

  /** The shapes in a key. */
  enum Symbol {
    DISC,
    LINE,
    RING,
    DIAMOND
  }
}
