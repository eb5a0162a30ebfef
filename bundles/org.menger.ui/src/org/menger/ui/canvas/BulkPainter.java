package org.menger.ui.canvas;

import java.util.function.IntUnaryOperator;
import org.eclipse.swt.graphics.ImageData;
import org.menger.study.picture.Palette;

/** Paints into the raster whatever is numerous or has depth. */
final class BulkPainter {

  private final View view;
  private final Scene scene;
  private final Raster raster;

  /** The raster's pixels to one of the canvas's, which is 2 on a dense display. */
  private final float density;

  private final float[] screen;
  private final float[] truth;

  BulkPainter(View view, Raster raster, float density) {
    this.view = view;
    this.raster = raster;
    this.density = density;
    scene = view.scene();
    screen = scaled(view.screen());
    truth = scaled(view.truth());
  }

  /** Returns the frame; the points are left out if they are to be drawn smoothly on top. */
  ImageData paint(boolean withPoints) {
    raster.clear(
        Math.round(view.size().x * density),
        Math.round(view.size().y * density),
        view.theme().paper(),
        scene.isSpatial() ? view.camera().reach() * density : 0);
    if (!scene.isSpatial()) {
      grid();
    }
    if (scene.isSpatial() || scene.marks().links().length > 2 * View.FEW) {
      rods(
          scene.marks().links(), screen, raster.ball(0.5, false), point -> view.theme().shade(0.2));
    }
    if (withPoints) {
      truth();
      Raster.Ball stick =
          raster.ball(scene.body().stickRadius() * view.camera().scale() * density, true);
      rods(scene.body().sticks(), screen, stick, point -> scene.colours()[point]);
      if (scene.isSpatial()) {
        balls();
      } else {
        discs();
      }
    }
    return raster.image();
  }

  private void balls() {
    Raster.Ball ball = raster.ball(view.radius() * density, true);
    for (int point : nearestFirst()) {
      if (hasBall(point)
          && !raster.hides(ball, screen[3 * point], screen[3 * point + 1], screen[3 * point + 2])) {
        draw(ball, point);
      }
    }
  }

  private void discs() {
    Raster.Ball disc = raster.ball(view.radius() * density, false);
    for (int point = 0; point < view.count(); point++) {
      if (hasBall(point)) {
        draw(disc, point);
      }
    }
  }

  private boolean hasBall(int point) {
    return !scene.body().hidden().get(point);
  }

  private void draw(Raster.Ball ball, int point) {
    raster.draw(
        ball,
        screen[3 * point],
        screen[3 * point + 1],
        screen[3 * point + 2],
        scene.colours()[point]);
  }

  /**
   * A molecule's original is drawn with its own bonds; other truths are joined to their estimates.
   */
  private void truth() {
    if (truth.length > 0 && scene.body().sticks().length > 0) {
      rods(
          scene.body().sticks(),
          truth,
          raster.ball(0.55 * scene.body().stickRadius() * view.camera().scale() * density, true),
          point -> Palette.GREY);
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
      raster.rod(
          ball,
          places,
          ends[at],
          places,
          ends[at + 1],
          colour.applyAsInt(ends[at]),
          colour.applyAsInt(ends[at + 1]));
    }
  }

  private void grid() {
    MapTicks ticks = MapTicks.of(view);
    int thickness = Math.round(density);
    for (int column : ticks.columns()) {
      raster.backdrop(
          Math.round(column * density),
          0,
          Math.round(column * density) + thickness,
          Integer.MAX_VALUE,
          view.theme().shade(0.08));
    }
    for (int row : ticks.rows()) {
      raster.backdrop(
          0,
          Math.round(row * density),
          Integer.MAX_VALUE,
          Math.round(row * density) + thickness,
          view.theme().shade(0.08));
    }
  }

  private float[] scaled(float[] values) {
    float[] scaled = density == 1 ? values : new float[values.length];
    for (int at = 0; at < values.length && density != 1; at++) {
      scaled[at] = density * values[at];
    }
    return scaled;
  }

  /**
   * In this order most atoms of a large molecule are hidden before their turn, and are passed over.
   */
  private int[] nearestFirst() {
    return view.camera().nearestFirst(screen, density);
  }
}
