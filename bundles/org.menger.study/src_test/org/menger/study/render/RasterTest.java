package org.menger.study.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class RasterTest {
  /** A stick is what a ball covers as it rolls from one end to the other. */
  @Test
  void aStickHidesExactlyWhatARollingBallWould() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      float[] ends = new float[6];
      for (int at = 0; at < 6; at++) {
        ends[at] = at % 3 == 2 ? 40 * random.nextFloat() - 20 : 12 + 40 * random.nextFloat();
      }
      Raster raster = new Raster();
      raster.clear(64, 64, 0xFFFFFF, 0, Double.POSITIVE_INFINITY);
      // A wall at depth 0 cuts the stick, and so shows its heights.
      raster.triangle(
          new float[] {-9, -9, 0, 256, -9, 200, 0, 256, 200, -9, 0, 256}, 0, 4, 8, 0, 0, 64);
      raster.stick(ends, 0, 1, 9, 0xFF0000, 0xFF0000);
      for (int at = 0; at < 64 * 64; at++) {
        double wide = height(ends, at % 64, at / 64, 9.1);
        double narrow = height(ends, at % 64, at / 64, 8.9);
        assertTrue(
            raster.pixels()[at] == 0 ? narrow < 0 : wide >= 0, "trial " + trial + " at " + at);
      }
    }
  }

  private static double height(float[] ends, int column, int row, double radius) {
    double highest = Double.NEGATIVE_INFINITY;
    for (int step = 0; step <= 200; step++) {
      double share = step / 200.0;
      double x = ends[0] + share * (ends[3] - ends[0]) - column;
      double y = ends[1] + share * (ends[4] - ends[1]) - row;
      double z = ends[2] + share * (ends[5] - ends[2]) + Math.sqrt(radius * radius - x * x - y * y);
      highest = z > highest ? z : highest;
    }
    return highest;
  }

  @Test
  void theEdgeOfABodyFadesOutAndNotToWhite() {
    Raster raster = new Raster();
    raster.clear(4, 2, 0xFFFFFF, 0, Double.POSITIVE_INFINITY);
    raster.pixels()[0] = 0x800000;
    raster.pixels()[1] = 0x000080;
    assertArrayEquals(new int[] {0x80400040, 0xFFFFFFFF}, raster.halved());
  }
}
