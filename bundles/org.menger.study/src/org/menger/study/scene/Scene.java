package org.menger.study.scene;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Shapes;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Mesh;

/**
 * Everything that the canvas draws, ready for any camera. Positions have three coordinates each.
 *
 * @param headline what it shows; empty for a bare scene, which has no key, axes or scale bar either
 * @param axes the titles of a map's two axes
 * @param spatial whether it is seen in space, as opposed to on a map
 * @param frame the positions that must be in view
 * @param body how the points and their bonds are drawn
 * @param marks what is drawn with them
 * @param floor what lies under a site's map
 * @param legend what the colours and marks mean
 */
public record Scene(
    String headline,
    List<String> axes,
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
   * @param absent the atoms that the user has left out
   * @param meshes the cartoons, in the colours of the points
   * @param ghosts the cartoons of other structures
   * @param rods the sticks of ligands and of other structures
   * @param molecule the molecule, if the points are atoms
   */
  public record Body(
      double ballRadius,
      double stickRadius,
      int[] sticks,
      BitSet hidden,
      BitSet absent,
      List<Mesh> meshes,
      List<Ghost> ghosts,
      List<Rods> rods,
      Optional<Conformations> molecule) {
    static final Body DOTS =
        new Body(
            0,
            0,
            new int[0],
            new BitSet(),
            new BitSet(),
            List.of(),
            List.of(),
            List.of(),
            Optional.empty());
  }

  /** A cartoon in one colour. */
  public record Ghost(Mesh mesh, int colour) {}

  /**
   * Sticks with round ends. One of no length is a ball.
   *
   * @param ends six coordinates for each
   * @param colours one for each end
   */
  public record Rods(double[] ends, int[] colours, double radius) {}

  /**
   * Returns the titles of the axes of a map in a unit, which may be empty or have a space before
   * it.
   */
  static List<String> axes(String across, String upwards, String unit) {
    return Stream.of(across, upwards)
        .map(name -> unit.isEmpty() ? name : name + " (" + unit.strip() + ")")
        .toList();
  }

  /**
   * Returns whether pictures mark a result's wild pairs unasked. They do if the run has set pairs
   * aside or warns of something. Dissimilarities have no normal noise, so in a sound ordinal map
   * many pairs are far out and none is a fault.
   */
  public static boolean marksWildPairs(Result result) {
    return !result.outliers().isEmpty()
        || !result.options().ordinal() && !result.warnings().isEmpty();
  }

  /** Returns this scene without its key, headline and scale bar. */
  public Scene bare() {
    return new Scene("", axes, dots, spatial, frame, body, marks, floor, legend);
  }

  /** Returns this scene over another floor. */
  public Scene with(Floor other) {
    return new Scene(headline, axes, dots, spatial, frame, body, marks, Optional.of(other), legend);
  }
}
