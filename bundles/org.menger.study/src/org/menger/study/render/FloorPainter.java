package org.menger.study.render;

import java.util.Optional;
import org.menger.study.figure.Palette;
import org.menger.study.scene.Floor;
import org.menger.study.scene.PlanPixels;
import org.menger.study.site.FloorPlan;

/** Paints what lies behind a map: the floor plan and the heat map of the expected error. */
final class FloorPainter {
  /** The strength of the plan and of the heat map, out of 256. */
  private static final int PLAN = 190;

  private static final int HEAT = 130;

  /** The expected error is worked out for squares of so many pixels. */
  private static final int CELL = 3;

  private final View view;
  private final int[] pixels;
  private final int width;
  private final int height;
  private final float density;

  FloorPainter(View view, Raster raster, float density) {
    this.view = view;
    this.density = density;
    pixels = raster.pixels();
    width = raster.width();
    height = raster.height();
  }

  void paint() {
    Optional<Floor> floor = view.scene().floor();
    floor
        .flatMap(Floor::picture)
        .ifPresent(picture -> plan(floor.get().annotations().plan().orElseThrow(), picture));
    floor.flatMap(Floor::heat).ifPresent(heat -> heat(heat, floor.get().positions()));
  }

  /** On dark paper the plan is drawn as its negative, so that its white stays the paper. */
  private void plan(FloorPlan plan, PlanPixels whole) {
    double scale = view.camera().scale() * density;
    double across = (plan.right() - plan.left()) * scale;
    double down = (plan.top() - plan.bottom()) * scale;
    double left = (plan.left() - view.camera().mapX(0)) * scale;
    double top = (view.camera().mapY(0) - plan.top()) * scale;
    PlanPixels picture = whole.forWidth(across);
    int paper = view.tones().paper();
    boolean dark = view.tones().isDark();
    for (int row = (int) Math.max(0, top); row < Math.min(height, top + down); row++) {
      double y = (row + 0.5 - top) / down * picture.height();
      for (int column = (int) Math.max(0, left);
          column < Math.min(width, left + across);
          column++) {
        int colour = picture.sample((column + 0.5 - left) / across * picture.width(), y);
        pixels[row * width + column] =
            Palette.mix(paper, dark ? ~colour : colour, dark ? PLAN / 2 : PLAN);
      }
    }
  }

  private void heat(Floor.Heat heat, double[] anchors) {
    int cell = Math.max(1, Math.round(CELL * density));
    for (int row = 0; row < height; row += cell) {
      double y = view.camera().mapY((row + cell / 2.0) / density);
      for (int column = 0; column < width; column += cell) {
        double x = view.camera().mapX((column + cell / 2.0) / density);
        tint(column, row, cell, cell, heat.colour(heat.error().at(anchors, x, y)), HEAT);
      }
    }
  }

  private void tint(int left, int top, int across, int down, int colour, int strength) {
    for (int row = Math.max(0, top); row < Math.min(height, top + down); row++) {
      for (int column = Math.max(0, left); column < Math.min(width, left + across); column++) {
        pixels[row * width + column] = Palette.mix(pixels[row * width + column], colour, strength);
      }
    }
  }
}
