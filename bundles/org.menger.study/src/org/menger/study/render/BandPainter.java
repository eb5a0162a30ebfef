package org.menger.study.render;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.menger.study.figure.Palette;
import org.menger.study.scene.Marks;

/**
 * Tints the floor under a track's band of error, once, however often the track has passed there.
 */
final class BandPainter {
  /** Out of 256. */
  private static final int TINT = 70;

  private final Raster raster;
  private final BitSet covered = new BitSet();

  private BandPainter(Raster raster) {
    this.raster = raster;
  }

  static void paint(View view, Raster raster, float density) {
    Map<Integer, BandPainter> painters = new LinkedHashMap<>();
    for (Marks.Band band : view.scene().marks().bands()) {
      painters
          .computeIfAbsent(band.colour(), colour -> new BandPainter(raster))
          .sweep(
              view.camera().project(band.places()), band.radii(), density, view.camera().scale());
    }
    int[] pixels = raster.pixels();
    painters.forEach(
        (colour, painter) ->
            painter.covered.stream()
                .forEach(at -> pixels[at] = Palette.mix(pixels[at], colour, TINT)));
  }

  /** Rolls a disc along the places. One that would add next to nothing to the last is left out. */
  private void sweep(float[] places, double[] radii, float density, double scale) {
    double[] last = {};
    for (int at = 0; at < radii.length; at++) {
      double[] next = {
        density * places[3 * at],
        density * places[3 * at + 1],
        Math.min(View.FAR, density * scale * radii[at])
      };
      double[] from = last.length == 0 ? next : last;
      double change =
          Math.hypot(next[0] - from[0], next[1] - from[1]) + Math.abs(next[2] - from[2]);
      // Discs this far apart leave notches of half a pixel.
      double steps = Math.min(View.FEW, change / Math.max(1, 2 * Math.sqrt(next[2])));
      if (last.length == 0 || steps >= 1 || at == radii.length - 1) {
        int count = (int) Math.max(1, Math.ceil(steps));
        for (int step = 1; step <= count; step++) {
          double share = (double) step / count;
          disc(
              from[0] + share * (next[0] - from[0]),
              from[1] + share * (next[1] - from[1]),
              from[2] + share * (next[2] - from[2]));
        }
        last = next;
      }
    }
  }

  private void disc(double x, double y, double radius) {
    int width = raster.width();
    for (int row = (int) Math.max(0, Math.ceil(y - radius));
        row < raster.height() && row <= y + radius;
        row++) {
      double half = Math.sqrt(radius * radius - (row - y) * (row - y));
      int left = (int) Math.max(0, Math.ceil(x - half));
      int right = (int) Math.min(width, Math.floor(x + half) + 1);
      if (left < right) {
        covered.set(row * width + left, row * width + right);
      }
    }
  }
}
