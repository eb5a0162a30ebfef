package org.menger.ui.scene;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.menger.core.Coordinates;
import org.menger.study.figure.Shapes;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Mesh;

/**
 * Everything that the canvas draws, ready for any camera. Positions have three coordinates each.
 *
 * @param headline what it shows; empty for a bare scene, which has no key, axes or scale bar either
 * @param spatial whether it is seen in space, as opposed to on a map
 * @param frame the positions that must be in view
 * @param body how the points and their bonds are drawn
 * @param marks what is drawn with them
 * @param floor what lies under a site's map
 * @param legend what the colours and marks mean
 */
public record Scene(
    String headline,
    Dots dots,
    boolean spatial,
    double[] frame,
    Body body,
    Marks marks,
    Optional<Floor> floor,
    Legend legend) {
  /**
   * The points.
   *
   * @param dimension how many coordinates they have
   * @param positions the first three of those
   * @param notes what each one's colour stands for; empty for nothing
   */
  public record Dots(
      List<String> labels,
      int dimension,
      double[] positions,
      int[] colours,
      IntFunction<String> notes) {

    static final Dots NONE = new Dots(List.of(), 2, new double[0], new int[0], point -> "");

    static Dots of(Coordinates points, int[] colours, IntFunction<String> notes) {
      double[] positions = Shapes.inSpace(points.toArray(), points.dimension());
      return new Dots(points.labels(), points.dimension(), positions, colours, notes);
    }
  }

  /**
   * The solid part of a scene.
   *
   * @param ballRadius in the scene's units; 0 for dots of a size that suits their number
   * @param stickRadius of the bonds, in the scene's units
   * @param sticks the bonds, each as two points
   * @param hidden the points that have no ball
   * @param meshes the cartoons, in the colours of the points
   * @param ghosts the cartoons in grey
   * @param molecule the molecule, if the points are atoms
   */
  public record Body(
      double ballRadius,
      double stickRadius,
      int[] sticks,
      BitSet hidden,
      List<Mesh> meshes,
      List<Mesh> ghosts,
      Optional<Conformations> molecule) {
    static final Body DOTS =
        new Body(0, 0, new int[0], new BitSet(), List.of(), List.of(), Optional.empty());
  }

  /** Returns this scene without its key, headline and scale bar. */
  public Scene bare() {
    return new Scene("", dots, spatial, frame, body, marks, floor, legend);
  }

  /** Returns this scene over another floor. */
  public Scene with(Floor other) {
    return new Scene(headline, dots, spatial, frame, body, marks, Optional.of(other), legend);
  }
}
