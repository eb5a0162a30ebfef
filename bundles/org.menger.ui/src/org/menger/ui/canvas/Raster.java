package org.menger.ui.canvas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.menger.study.figure.Palette;

/** A pixel buffer with depth, into which a hundred thousand shapes go in a few milliseconds. */
final class Raster {
  private static final int LARGEST_RADIUS = 160;

  /** Balls are prepared in steps of this fraction of a pixel. */
  private static final int SIZES_PER_PIXEL = 4;

  /** The farthest shapes are blended this far into the background. */
  private static final double FOG = 0.5;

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

      ball.heights[at] = x * x + y * y > 1 ? -1 : (float) (z * radius);
      ball.lights[at] = shaded ? light((float) x, (float) y, (float) z) : 256;
    }
    return ball;
  }

  /**
   * Returns the light, out of 256, on a surface that faces to the right, down and to the viewer by
   * these shares.
   */
  static int light(float right, float down, float near) {
    float facing = Math.max(0, -0.35f * right - 0.45f * down + 0.82f * near);
    float fourth = facing * facing * facing * facing;
    float eighth = fourth * fourth;
    return (int) (256 * (0.48f + 0.6f * facing + 0.25f * eighth * eighth * eighth));
  }

  /**
   * Draws some rows of a triangle, if it faces the viewer. Threads may draw different rows at once.
   * Each vertex has a column, a row, a nearness and a light.
   */
  void triangle(float[] vertices, int one, int two, int three, int colour, int fromRow, int toRow) {
    float x = vertices[one];
    float y = vertices[one + 1];
    float twoX = vertices[two] - x;
    float twoY = vertices[two + 1] - y;
    float threeX = vertices[three] - x;
    float threeY = vertices[three + 1] - y;
    float area = twoX * threeY - twoY * threeX;
    if (!(area < 0)) {
      return;
    }
    int upper = twoY < 0 ? twoY < threeY ? two : three : threeY < 0 ? three : one;
    int lower =
        twoY > 0 ? twoY > threeY ? two : three : threeY > 0 ? three : upper == one ? two : one;
    int middle = one + two + three - upper - lower;
    int top = Math.max(fromRow, above(vertices[upper + 1]));
    int bottom = Math.min(toRow, above(vertices[lower + 1]));
    if (top >= bottom) {
      return;
    }
    float inverse = 1 / area;
    float twoZ = (vertices[two + 2] - vertices[one + 2]) * inverse;
    float threeZ = (vertices[three + 2] - vertices[one + 2]) * inverse;
    float twoLight = (vertices[two + 3] - vertices[one + 3]) * inverse;
    float threeLight = (vertices[three + 3] - vertices[one + 3]) * inverse;
    float zAcross = twoZ * threeY - threeZ * twoY;
    float zDown = threeZ * twoX - twoZ * threeX;
    float lightAcross = twoLight * threeY - threeLight * twoY;
    float lightDown = threeLight * twoX - twoLight * threeX;
    for (int row = top; row < bottom; row++) {
      float along = crossing(vertices, upper, lower, row);
      float bent =
          row <= vertices[middle + 1]
              ? crossing(vertices, upper, middle, row)
              : crossing(vertices, middle, lower, row);
      int right = Math.min(width, above(along < bent ? bent : along));
      for (int column = Math.max(0, above(along < bent ? along : bent)); column < right; column++) {
        float z = vertices[one + 2] + zAcross * (column - x) + zDown * (row - y);
        int at = row * width + column;
        if (z > depths[at]) {
          depths[at] = z;
          float light = vertices[one + 3] + lightAcross * (column - x) + lightDown * (row - y);
          pixels[at] = lit(colour, Math.max(0, (int) light));
        }
      }
    }
  }

  /**
   * Returns the column at which an edge crosses a row. Two triangles get the same for the edge that
   * they share, so no hole is left between them.
   */
  private static float crossing(float[] vertices, int from, int to, int row) {
    return vertices[from]
        + (vertices[to] - vertices[from])
            * (row - vertices[from + 1])
            / (vertices[to + 1] - vertices[from + 1]);
  }

  /** Returns the first whole number above one that is positive, and at most 0 for any other. */
  private static int above(float value) {
    return (int) (value + 1);
  }

  /** Darkens whatever lies just behind the edge of a shape that is nearer by more than a step. */
  void outline(float step, int ink) {
    for (int at = width; at < pixels.length - width; at++) {
      float nearest =
          Math.max(
              Math.max(depths[at - 1], depths[at + 1]),
              Math.max(depths[at - width], depths[at + width]));
      if (nearest > depths[at] + step) {
        pixels[at] = Palette.mix(pixels[at], ink, 200);
      }
    }
  }

  /** Returns the pixels, row after row, for whatever lies behind everything to be painted on. */
  int[] pixels() {
    return pixels;
  }

  int height() {
    return height;
  }

  int width() {
    return width;
  }

  /** Sets one pixel, over whatever is there. A crowd of points on a map is drawn fastest so. */
  void dot(float x, float y, int colour) {
    if (x > 0 && y > 0 && x < width - 1 && y < height - 1) {
      pixels[(int) (y + 0.5f) * width + (int) (x + 0.5f)] = colour;
    }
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
      int colour = share < 0.5 ? firstColour : secondColour;
      draw(ball, x + share * across, y + share * down, z + share * nearer, colour);
    }
  }

  /** Returns the share of a move at which it comes within the frame along one axis. */
  private static double entry(double from, double move, int size) {
    double outside = Math.max(-LARGEST_RADIUS, Math.min(size + LARGEST_RADIUS, from)) - from;
    if (outside == 0) {
      return 0;
    }
    return outside * move > 0 ? outside / move : 2;
  }

  /** Returns the frame, perhaps at half its size. Its bytes are overwritten by the next. */
  ImageData image(boolean halved) {
    int[] shown = halved ? Palette.halved(pixels, width) : pixels;
    int length = Integer.BYTES * shown.length;
    bytes = bytes.length == length ? bytes : new byte[length];
    ByteBuffer.wrap(bytes).order(ByteOrder.BIG_ENDIAN).asIntBuffer().put(shown);
    int shrink = halved ? 2 : 1;
    return new ImageData(
        width / shrink, height / shrink, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF), 4, bytes);
  }

  int fogged(int colour, float z) {
    if (reach == 0) {
      return colour;
    }
    int fog = (int) (256 * FOG * Math.max(0, Math.min(1, 0.35 - z / reach)));
    return Palette.mix(colour, background, fog);
  }

  private static int lit(int colour, int light) {
    return Math.min(255, (colour >> 16) * light >> 8) << 16
        | Math.min(255, (colour >> 8 & 0xff) * light >> 8) << 8
        | Math.min(255, (colour & 0xff) * light >> 8);
  }
}
