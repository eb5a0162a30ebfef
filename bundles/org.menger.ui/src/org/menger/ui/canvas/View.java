package org.menger.ui.canvas;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.menger.study.figure.Camera;
import org.menger.study.figure.PlotAxis;
import org.menger.study.molecule.Polymer;
import org.menger.study.site.Spot;
import org.menger.ui.scene.Marks;
import org.menger.ui.scene.Scene;
import org.menger.ui.widgets.Theme;

/**
 * One scene through one camera: what a single frame is painted from.
 *
 * @param screen each point's column, row and nearness
 * @param truth the same of the true positions, if they are drawn
 */
record View(
    Scene scene,
    Camera camera,
    float[] screen,
    float[] truth,
    Point size,
    Theme theme,
    int[] selected) {
  /** Up to this many shapes of a kind are drawn smoothly by SWT; more go to the raster. */
  static final int FEW = 1200;

  /** Lines are cut at this distance, within which every platform draws them. */
  static final int FAR = 20_000;

  static View of(Scene scene, Camera camera, Point size, Theme theme, int[] selected) {
    float[] screen = camera.project(scene.dots().positions());
    float[] truth = camera.project(scene.marks().truth());
    return new View(scene, camera, screen, truth, size, theme, selected);
  }

  int count() {
    return screen.length / 3;
  }

  float x(int point) {
    return screen[3 * point];
  }

  float y(int point) {
    return screen[3 * point + 1];
  }

  boolean isInside(int point) {
    return x(point) >= 0 && y(point) >= 0 && x(point) < size.x && y(point) < size.y;
  }

  /** Returns the points within the frame, or nothing if there are more than a few. */
  Optional<int[]> fewInside() {
    int[] inside = IntStream.range(0, count()).filter(this::isInside).limit(FEW + 1L).toArray();
    return inside.length <= FEW ? Optional.of(inside) : Optional.empty();
  }

  /** Returns the points' radius in pixels: their own, or one that suits how crowded they are. */
  double radius() {
    double own = scene.body().ballRadius() * camera.scale();
    double crowded = 0.12 * camera.reach() * 2 / Math.sqrt(count());
    return own > 0 ? own : Math.max(0.9, Math.min(scene.spatial() ? 6 : 4.5, crowded));
  }

  /**
   * Returns the point under a pixel: of several, the nearest to the viewer, or to the pixel on a
   * map.
   */
  OptionalInt pointAt(int column, int row) {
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

  Point pixel(int point) {
    return new Point(Math.round(x(point)), Math.round(y(point)));
  }

  /** Returns a map's axis along its lower edge. */
  PlotAxis across() {
    return new PlotAxis(camera.mapX(0), camera.mapX(size.x), false, 0, size.x);
  }

  PlotAxis upwards() {
    return new PlotAxis(camera.mapY(size.y), camera.mapY(0), false, size.y, -size.y);
  }

  Spot spot(Point pixel) {
    return new Spot(camera.mapX(pixel.x), camera.mapY(pixel.y));
  }

  /** Returns the column and the row of a place on a map. */
  Point pixel(Spot spot) {
    float[] place = camera.project(new double[] {spot.x(), spot.y(), 0});
    return new Point(
        Math.round(Math.max(-FAR, Math.min(FAR, place[0]))),
        Math.round(Math.max(-FAR, Math.min(FAR, place[1]))));
  }

  /** Returns whether lines are left to the raster, which is quick and knows depth. */
  boolean isBulk(Marks.Lines lines) {
    return lines.count() > FEW || scene.spatial() && lines.colour() == Marks.Lines.FAINT;
  }

  int colour(Marks.Lines lines) {
    return lines.colour() == Marks.Lines.FAINT ? theme.shade(0.22) : lines.colour();
  }

  private boolean isPickable(int point) {
    if (!scene.body().hidden().get(point)) {
      return true;
    }
    Polymer polymer = scene.body().molecule().orElseThrow().polymer();
    return polymer.residueOf(point) >= 0 && polymer.centre(polymer.residueOf(point)) == point;
  }
}
