package org.menger.study.render;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.menger.study.figure.Palette;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Polymer;
import org.menger.study.scene.Marks;
import org.menger.study.scene.Scene;

/** Paints into the raster whatever is numerous or has depth. */
public final class BulkPainter {

  /** In ångströms, how much nearer a shape must be than what is behind it to get an outline. */
  private static final double STEP = 1.2;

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

  /** Prepares to paint with so many pixels to a unit. */
  public BulkPainter(View view, Raster raster, float density) {
    this.view = view;
    this.raster = raster;
    this.density = density;
    scene = view.scene();
    // Shade and fog would sink the darker colours of a body into dark paper.
    colours =
        scene.spatial() && view.tones().isDark()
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
  public void paint() {
    raster.clear(
        Math.max(2, Math.round((float) view.room().right() * density)),
        Math.max(2, Math.round((float) view.room().bottom() * density)),
        view.tones().paper(),
        scene.spatial() ? view.camera().reach() * density : 0,
        scene.spatial() ? view.camera().front() * density : Double.POSITIVE_INFINITY);
    if (!scene.spatial()) {
      new FloorPainter(view, raster, density).paint();
      BandPainter.paint(view, raster, density);
    }
    scene.marks().lines().stream().filter(view::isBulk).forEach(this::lines);
    if (scene.spatial() || view.fewInside().isEmpty()) {
      truth();
      MeshPainter.paint(view, raster, density, scene.body().meshes(), point -> colours[point]);
      scene
          .body()
          .ghosts()
          .forEach(
              ghost ->
                  MeshPainter.paint(
                      view, raster, density, List.of(ghost.mesh()), point -> ghost.colour()));
      sticks(scene.body().sticks(), screen, scene.body().stickRadius(), point -> colours[point]);
      for (Scene.Rods rods : scene.body().rods()) {
        sticks(
            IntStream.range(0, rods.colours().length).toArray(),
            scaled(view.camera().project(rods.ends())),
            rods.radius(),
            end -> rods.colours()[end]);
      }
      if (!scene.body().meshes().isEmpty()) {
        scene.body().molecule().ifPresent(this::selectedResidues);
      }
      if (scene.spatial()) {
        balls();
      } else {
        discs();
      }
    }
    Badges.of(view).stream()
        .filter(badges -> badges.isCrowd(view))
        .forEach(badges -> badges.stamp(raster, density));
  }

  /** Fills the raster, and outlines a molecule. */
  public void paintOutlined() {
    paint();
    if (scene.body().molecule().isPresent()) {
      raster.outline(
          (float) (STEP * view.camera().scale() * density),
          Math.max(1, Math.round(0.4f * density)),
          0x101010);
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
      raster.rod(pen, ends, 2 * line, ends, 2 * line + 1, view.colour(lines));
    }
  }

  /** A cartoon has no atoms, so those of a selected residue are added to it. */
  private void selectedResidues(Conformations molecule) {
    Polymer polymer = molecule.polymer();
    Set<Integer> residues = new HashSet<>();
    Arrays.stream(view.selected().points())
        .map(polymer::residueOf)
        .filter(own -> own >= 0)
        .forEach(residues::add);
    if (!residues.isEmpty()) {
      int[] bonds = molecule.bondsAmong(atom -> residues.contains(polymer.residueOf(atom)));
      sticks(
          bonds,
          screen,
          scene.body().stickRadius(),
          at -> Palette.ofElement(molecule.atoms().get(at).element()));
    }
  }

  private void balls() {
    float radius = (float) view.radius() * density;
    Raster.Ball ball = raster.ball(radius, true);
    // In this order most atoms of a large molecule are hidden before their turn.
    for (int point : view.camera().nearestFirst(screen, density)) {
      if (hasBall(point) && radius > Raster.LARGEST_RADIUS) {
        raster.stick(screen, point, point, radius, colours[point], colours[point]);
      } else if (hasBall(point)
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

  /** Joins the true positions to their estimates. */
  private void truth() {
    Raster.Ball line = raster.ball(0.5 * density, false);
    for (int point = 0; point < truth.length / 3; point++) {
      if (Math.abs(truth[3 * point] - screen[3 * point])
              + Math.abs(truth[3 * point + 1] - screen[3 * point + 1])
          > 1) {
        raster.rod(line, screen, point, truth, point, Palette.GREY);
      }
    }
  }

  private void sticks(int[] ends, float[] places, double radius, IntUnaryOperator colour) {
    float pixels = (float) Math.max(0.7, radius * view.camera().scale() * density);
    for (int at = 0; at < ends.length; at += 2) {
      raster.stick(
          places,
          ends[at],
          ends[at + 1],
          pixels,
          colour.applyAsInt(ends[at]),
          colour.applyAsInt(ends[at + 1]));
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
