package org.menger.study.render;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.menger.study.figure.Box;
import org.menger.study.figure.PlotAxis;
import org.menger.study.figure.Tones;
import org.menger.study.molecule.Conformations;
import org.menger.study.scene.Marks;
import org.menger.study.scene.Scene;
import org.menger.study.site.Spot;

/**
 * One scene through one camera: what a single frame is painted from.
 *
 * @param screen each point's column, row and nearness
 * @param truth the same of the true positions, if they are drawn
 * @param exported whether it is for a file, and not for the screen
 */
public record View(
    Scene scene,
    Camera camera,
    float[] screen,
    float[] truth,
    Tones tones,
    Selected selected,
    boolean exported) {
  /** Up to this many shapes of a kind are drawn smoothly on the screen; more go to the raster. */
  public static final int FEW = 1200;

  /** Lines are cut at this distance, within which every platform draws them. */
  static final int FAR = 20_000;

  /** In a file, more shapes than this would be slow to open. */
  private static final int FEW_IN_FILES = 20_000;

  /** Takes a scene through a camera that nothing else moves. */
  public static View of(
      Scene scene, Camera camera, Tones tones, Selected selected, boolean exported) {
    float[] screen = camera.project(scene.dots().positions());
    return new View(
        scene, camera, screen, camera.project(scene.marks().truth()), tones, selected, exported);
  }

  int few() {
    return exported ? FEW_IN_FILES : FEW;
  }

  /** In a file, selected residues are named and not ringed. */
  boolean namesSelection() {
    return exported && scene.body().molecule().isPresent();
  }

  /** Returns the part of the picture that the scene has. */
  public Box room() {
    return camera.room();
  }

  /** Returns the number of points. */
  public int count() {
    return screen.length / 3;
  }

  float x(int point) {
    return screen[3 * point];
  }

  float y(int point) {
    return screen[3 * point + 1];
  }

  /** Returns whether a point is in sight. */
  public boolean isInside(int point) {
    return room().contains(x(point), y(point));
  }

  /** Returns the points within the frame, or nothing if there are more than a few. */
  Optional<int[]> fewInside() {
    int[] inside = IntStream.range(0, count()).filter(this::isInside).limit(few() + 1L).toArray();
    return inside.length <= few() ? Optional.of(inside) : Optional.empty();
  }

  /** Returns the points' radius in pixels: their own, or one that suits how crowded they are. */
  double radius() {
    double own = scene.body().ballRadius() * camera.scale();
    double crowded = 0.12 * camera.reach() * 2 / Math.sqrt(count());
    // A point must not hide its ellipse.
    double onMap = scene.marks().ellipses().isEmpty() && !exported ? 4.5 : 3;
    return own > 0 ? own : Math.max(0.9, Math.min(scene.spatial() ? 6 : onMap, crowded));
  }

  /**
   * Returns the point under a pixel: of several, the nearest to the viewer, or to the pixel on a
   * map.
   */
  public OptionalInt pointAt(int column, int row) {
    // A cartoon is picked by its residues' central atoms, anywhere on the ribbon.
    double hit = scene.body().meshes().isEmpty() ? radius() : 1.6 * camera.scale();
    double within = Math.max(7, 1.3 * hit);
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < count(); point++) {
      double squared = Math.pow(x(point) - column, 2) + Math.pow(y(point) - row, 2);
      double score =
          squared <= hit * hit
              ? camera.reach() * 4 + screen[3 * point + 2] - (scene.spatial() ? 0 : squared)
              : -squared;
      if (squared <= within * within && score > bestScore && isPickable(point)) {
        best = point;
        bestScore = score;
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /** Returns a map's axis along its lower edge. */
  PlotAxis across() {
    return PlotAxis.of(
        camera.mapX(room().left()),
        camera.mapX(room().right()),
        room().left(),
        room().width(),
        tickDistance());
  }

  PlotAxis upwards() {
    return PlotAxis.of(
        camera.mapY(room().bottom()),
        camera.mapY(room().top()),
        room().bottom(),
        -room().height(),
        tickDistance());
  }

  private double tickDistance() {
    return Math.max(20, Math.min(60, Math.min(room().width(), room().height()) / 6));
  }

  /** Returns the place on a map at a column and a row. */
  public Spot spot(double column, double row) {
    return new Spot(camera.mapX(column), camera.mapY(row));
  }

  /** Returns the column and the row of a place on a map. */
  public Spot pixel(Spot spot) {
    float[] place = camera.project(new double[] {spot.x(), spot.y(), 0});
    return new Spot(
        Math.max(-FAR, Math.min(FAR, place[0])), Math.max(-FAR, Math.min(FAR, place[1])));
  }

  /** Returns the column and the row of a point. */
  public Spot pixel(int point) {
    return new Spot(x(point), y(point));
  }

  /** Returns whether lines are left to the raster, which is quick and knows depth. */
  boolean isBulk(Marks.Lines lines) {
    return lines.count() > few() && !(exported && lines.stroke() == Marks.Lines.Stroke.TRACK)
        || scene.spatial() && lines.colour() == Marks.Lines.FAINT;
  }

  int colour(Marks.Lines lines) {
    return lines.colour() == Marks.Lines.FAINT ? tones.shade(0.22) : lines.colour();
  }

  private boolean isPickable(int point) {
    if (scene.body().absent().get(point)
        || scene.spatial() && screen[3 * point + 2] > camera.front()) {
      return false;
    } else if (!scene.body().hidden().get(point)) {
      return true;
    }
    Conformations molecule = scene.body().molecule().orElseThrow();
    int residue = molecule.polymer().residueOf(point);
    return residue < 0
        ? !molecule.atoms().get(point).isHydrogen()
        : molecule.polymer().centre(residue) == point;
  }
}
