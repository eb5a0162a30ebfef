package org.menger.ui.canvas;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.menger.study.figure.Palette;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Polymer;
import org.menger.ui.scene.Marks;
import org.menger.ui.scene.Scene;

/** Paints into the raster whatever is numerous or has depth. */
final class BulkPainter {

  /** Out of 256. */
  private static final int LIFT = 40;

  private final View view;
  private final Scene scene;
  private final Raster raster;

  /** The raster's pixels to one of the canvas's, which is 2 on a dense display. */
  private final float density;

  private final float[] screen;
  private final float[] truth;
  private final int[] colours;

  BulkPainter(View view, Raster raster, float density) {
    this.view = view;
    this.raster = raster;
    this.density = density;
    scene = view.scene();
    // Shade and fog would sink the darker colours of a body into dark paper.
    colours =
        scene.spatial() && view.theme().isDark()
            ? Arrays.stream(scene.dots().colours())
                .map(colour -> Palette.mix(colour, 0xFFFFFF, LIFT))
                .toArray()
            : scene.dots().colours();
    screen = scaled(view.screen());
    truth = scaled(view.truth());
  }

  /**
   * Fills the raster. The points of a map are left out if they are few, to be drawn smoothly on
   * top.
   */
  void paint() {
    raster.clear(
        Math.max(2, Math.round(view.size().x * density)),
        Math.max(2, Math.round(view.size().y * density)),
        view.theme().paper(),
        scene.spatial() ? view.camera().reach() * density : 0);
    if (!scene.spatial()) {
      new FloorPainter(view, raster, density).paint();
      BandPainter.paint(view, raster, density);
    }
    scene.marks().lines().stream().filter(view::isBulk).forEach(this::lines);
    if (scene.spatial() || view.fewInside().isEmpty()) {
      truth();
      MeshPainter.paint(view, raster, density, scene.body().meshes(), point -> colours[point]);
      MeshPainter.paint(view, raster, density, scene.body().ghosts(), point -> Palette.GREY);
      rods(scene.body().sticks(), screen, stick(1), point -> colours[point]);
      if (!scene.body().meshes().isEmpty()) {
        scene.body().molecule().ifPresent(this::selectedResidues);
      }
      if (scene.spatial()) {
        balls();
      } else {
        discs();
      }
    }
  }

  private void lines(Marks.Lines lines) {
    float[] ends = scaled(view.camera().project(lines.ends()));
    Raster.Ball pen = raster.ball(0.5 * lines.width() * density, false);
    // On a map, points cover lines whatever their heights.
    for (int at = 2; at < ends.length && !scene.spatial(); at += 3) {
      ends[at] = -Float.MAX_VALUE;
    }
    for (int line = 0; line < lines.count(); line++) {
      raster.rod(pen, ends, 2 * line, ends, 2 * line + 1, view.colour(lines), view.colour(lines));
    }
  }

  /** A cartoon has no atoms, so those of a selected residue are added to it. */
  private void selectedResidues(Conformations molecule) {
    Polymer polymer = molecule.polymer();
    Set<Integer> residues = new HashSet<>();
    Arrays.stream(view.selected())
        .map(polymer::residueOf)
        .filter(own -> own >= 0)
        .forEach(residues::add);
    if (!residues.isEmpty()) {
      int[] bonds = molecule.bondsAmong(atom -> residues.contains(polymer.residueOf(atom)));
      rods(bonds, screen, stick(1), at -> Palette.ofElement(molecule.atoms().get(at).element()));
    }
  }

  private Raster.Ball stick(double share) {
    return raster.ball(share * scene.body().stickRadius() * view.camera().scale() * density, true);
  }

  private void balls() {
    Raster.Ball ball = raster.ball(view.radius() * density, true);
    // In this order most atoms of a large molecule are hidden before their turn.
    for (int point : view.camera().nearestFirst(screen, density)) {
      if (hasBall(point)
          && !raster.hides(ball, screen[3 * point], screen[3 * point + 1], screen[3 * point + 2])) {
        draw(ball, point);
      }
    }
  }

  private void discs() {
    Raster.Ball disc = raster.ball(view.radius() * density, false);
    for (int point = 0; point < view.count(); point++) {
      if (hasBall(point) && disc.half() == 0) {
        raster.dot(screen[3 * point], screen[3 * point + 1], colours[point]);
      } else if (hasBall(point)) {
        draw(disc, point);
      }
    }
  }

  private boolean hasBall(int point) {
    return !scene.body().hidden().get(point);
  }

  private void draw(Raster.Ball ball, int point) {
    raster.draw(
        ball, screen[3 * point], screen[3 * point + 1], screen[3 * point + 2], colours[point]);
  }

  /**
   * A molecule's original is drawn with its own bonds; other truths are joined to their estimates.
   */
  private void truth() {
    if (truth.length > 0 && scene.body().sticks().length > 0) {
      rods(scene.body().sticks(), truth, stick(0.55), point -> Palette.GREY);
      return;
    }
    Raster.Ball line = raster.ball(0.5 * density, false);
    for (int point = 0; point < truth.length / 3; point++) {
      if (Math.abs(truth[3 * point] - screen[3 * point])
              + Math.abs(truth[3 * point + 1] - screen[3 * point + 1])
          > 1) {
        raster.rod(line, screen, point, truth, point, Palette.GREY, Palette.GREY);
      }
    }
  }

  private void rods(int[] ends, float[] places, Raster.Ball ball, IntUnaryOperator colour) {
    for (int at = 0; at < ends.length; at += 2) {
      int one = ends[at];
      int other = ends[at + 1];
      raster.rod(
          ball, places, one, places, other, colour.applyAsInt(one), colour.applyAsInt(other));
    }
  }

  private float[] scaled(float[] values) {
    float[] scaled = density == 1 ? values : new float[values.length];
    for (int at = 0; at < values.length && density != 1; at++) {
      scaled[at] = density * values[at];
    }
    return scaled;
  }
}
