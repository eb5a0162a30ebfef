package org.menger.ui.canvas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** A pixel buffer with depth, into which a hundred thousand shapes go in a few milliseconds. */
final class Raster {
  private static final int LARGEST_RADIUS = 160;

  /** Balls are prepared in steps of this fraction of a pixel. */
  private static final int SIZES_PER_PIXEL = 4;

  /** The farthest shapes are blended this far into the background. */
  private static final double FOG = 0.6;

  private final Map<Integer, Ball> balls = new HashMap<>();
  private int width;
  private int height;
  private int[] pixels = new int[0];
  private float[] depths = new float[0];
  private byte[] bytes = new byte[0];
  private int background;
  private double reach;

  /** A ball of one size: each pixel's height, or -1 outside it, and its light out of 256. */
  record Ball(int half, float[] heights, int[] lights) {}

  /**
   * Begins a frame.
   *
   * @param newReach half the depth over which fog thickens; 0 for none
   */
  void clear(int newWidth, int newHeight, int newBackground, double newReach) {
    width = newWidth;
    height = newHeight;
    background = newBackground;
    reach = newReach;
    if (pixels.length != width * height) {
      pixels = new int[width * height];
      depths = new float[pixels.length];
      bytes = new byte[Integer.BYTES * pixels.length];
    }
    Arrays.fill(pixels, background);
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    if (balls.size() > 32) {
      balls.clear();
    }
  }

  /** Returns a ball of a radius in pixels, lit from the upper left, or a flat disc. */
  Ball ball(double radius, boolean shaded) {
    int size = (int) Math.round(SIZES_PER_PIXEL * Math.max(0.5, Math.min(LARGEST_RADIUS, radius)));
    return balls.computeIfAbsent(
        shaded ? size : -size,
        key -> prepare((double) size / SIZES_PER_PIXEL, shaded && radius >= 1));
  }

  private static Ball prepare(double radius, boolean shaded) {
    int half = (int) radius;
    int side = 2 * half + 1;
    Ball ball = new Ball(half, new float[side * side], new int[side * side]);
    for (int at = 0; at < side * side; at++) {
      double x = (at % side - half) / radius;
      int row = at / side;
      double y = (row - half) / radius;
      double z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
      double facing = Math.max(0, -0.35 * x - 0.45 * y + 0.82 * z);
      ball.heights[at] = x * x + y * y > 1 ? -1 : (float) (z * radius);
      ball.lights[at] =
          shaded ? (int) (256 * (0.38 + 0.68 * facing + 0.25 * Math.pow(facing, 24))) : 256;
    }
    return ball;
  }

  /** Draws a ball. A position that is NaN draws nothing. */
  void draw(Ball ball, float x, float y, float z, int colour) {
    int half = ball.half;
    if (!(x > -half - 1 && y > -half - 1 && x < width + half && y < height + half)) {
      return;
    }
    int left = Math.round(x) - half;
    int top = Math.round(y) - half;
    int side = 2 * half + 1;
    int fogged = fogged(colour, z);
    for (int row = Math.max(0, -top); row < Math.min(side, height - top); row++) {
      for (int column = Math.max(0, -left); column < Math.min(side, width - left); column++) {
        float lift = ball.heights[row * side + column];
        int at = (top + row) * width + left + column;
        if (lift >= 0 && z + lift >= depths[at]) {
          depths[at] = z + lift;
          pixels[at] = lit(fogged, ball.lights[row * side + column]);
        }
      }
    }
  }

  /**
   * Returns whether nearer shapes cover a ball's middle and eight points of its rim, and so nearly
   * all of it.
   */
  boolean hides(Ball ball, float x, float y, float z) {
    int half = ball.half;
    if (half < 3 || !(x > half && y > half && x < width - half - 1 && y < height - half - 1)) {
      return false;
    }
    int middle = Math.round(y) * width + Math.round(x);
    int diagonal = half * 2 / 3;
    for (int row = -1; row <= 1; row++) {
      for (int column = -1; column <= 1; column++) {
        int away = row * column == 0 ? half - 1 : diagonal;
        if (depths[middle + away * (row * width + column)] < z + half) {
          return false;
        }
      }
    }
    return true;
  }

  /** Draws a rod by rolling a ball from one point to another; each half has its own colour. */
  void rod(
      Ball ball, float[] from, int one, float[] to, int other, int firstColour, int secondColour) {
    float x = from[3 * one];
    float y = from[3 * one + 1];
    float z = from[3 * one + 2];
    float across = to[3 * other] - x;
    float down = to[3 * other + 1] - y;
    float nearer = to[3 * other + 2] - z;
    // Only the stretch within the frame is walked, however far the ends are outside it.
    double start = Math.max(0, Math.max(entry(x, across, width), entry(y, down, height)));
    double end =
        Math.min(
            1, Math.min(1 - entry(x + across, -across, width), 1 - entry(y + down, -down, height)));
    double step =
        Math.max(1, ball.half / 3.0) / Math.max(1, Math.max(Math.abs(across), Math.abs(down)));
    for (int index = 0; start + index * step <= end; index++) {
      float share = (float) (start + index * step);
      draw(
          ball,
          x + share * across,
          y + share * down,
          z + share * nearer,
          share < 0.5 ? firstColour : secondColour);
    }
  }

  /** Returns the share of a move at which it comes within the frame along one axis. */
  private static double entry(double from, double move, int size) {
    double outside =
        from < -LARGEST_RADIUS
            ? -LARGEST_RADIUS - from
            : from > size + LARGEST_RADIUS ? size + LARGEST_RADIUS - from : 0;
    return outside == 0 ? 0 : outside * move > 0 ? outside / move : 2;
  }

  /** Fills a rectangle that lies behind everything. */
  void backdrop(int left, int top, int right, int bottom, int colour) {
    for (int row = Math.max(0, top);
        row < Math.min(height, bottom) && left >= 0 && left < width;
        row++) {
      Arrays.fill(pixels, row * width + left, row * width + Math.min(width, right), colour);
    }
  }

  /** Returns the frame. Its bytes are overwritten by the next. */
  ImageData image() {
    ByteBuffer.wrap(bytes).order(ByteOrder.BIG_ENDIAN).asIntBuffer().put(pixels);
    return new ImageData(width, height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF), 4, bytes);
  }

  private int fogged(int colour, float z) {
    if (reach == 0) {
      return colour;
    }
    int fog = (int) (256 * FOG * Math.max(0, Math.min(1, 0.35 - z / reach)));
    int clear = 256 - fog;
    return ((colour & 0xFF00FF) * clear + (background & 0xFF00FF) * fog >>> 8 & 0xFF00FF)
        | ((colour & 0xFF00) * clear + (background & 0xFF00) * fog >>> 8 & 0xFF00);
  }

  private static int lit(int colour, int light) {
    return Math.min(255, (colour >> 16) * light >> 8) << 16
        | Math.min(255, (colour >> 8 & 0xff) * light >> 8) << 8
        | Math.min(255, (colour & 0xff) * light >> 8);
  }
}
