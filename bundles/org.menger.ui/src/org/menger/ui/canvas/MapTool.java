package org.menger.ui.canvas;

import java.util.List;
import java.util.OptionalInt;
import org.menger.study.scene.Floor;
import org.menger.study.site.Spot;

/**
 * What the mouse does on a site's map, in place of selecting. Dragging anything else still moves
 * the map.
 */
public interface MapTool {
  /** Returns the line that says how to use it. */
  String hint();

  /**
   * Acts on a click.
   *
   * @param grabbed the index among the floor's spots of the anchor there, if there is one
   * @param pixel the length of a pixel on the map
   */
  void click(Floor floor, Spot spot, OptionalInt grabbed, double pixel);

  /** Returns whether anchors can be dragged. */
  default boolean movesAnchors() {
    return false;
  }

  /** Hears that the anchor with an index among the floor's spots was dropped at a place. */
  default void drop(Floor floor, int index, Spot spot) {}

  /** Returns the places that it has marked so far. */
  default List<Spot> marked() {
    return List.of();
  }
}
