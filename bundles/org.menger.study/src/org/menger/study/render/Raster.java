package org.menger.study.render;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.menger.study.figure.Palette;

/** A pixel buffer with depth, into which a hundred thousand shapes go in a few milliseconds. */
public final class Raster {
  /** A larger ball is not prepared, but drawn as a stick of no length. */
  static final int LARGEST_RADIUS = 40;

  /** Balls are prepared in steps of this fraction of a pixel. */
  private static final int SIZES_PER_PIXEL = 4;

  /** The farthest shapes are blended this far into the background. */
  private static final double FOG = 0.5;

  private final Map<Integer, Ball> balls = new HashMap<>();
  private int width;
  private int height;
  private int[] pixels = new int[0];
  private float[] depths = new float[0];
  private float front;
  private int background;
  private double reach;

  /** A ball of one size: each pixel's height, or -1 outside it, and its light out of 256. */
  record Ball(int half, float[] heights, int[] lights) {}

  /**
   * Begins a frame, whose pixels have the colour of the background and are transparent.
   *
   * @param newReach half the depth over which fog thickens; 0 for none
   * @param newFront the nearness beyond which shapes are cut away
   */
  void clear(int newWidth, int newHeight, int newBackground, double newReach, double newFront) {
    front = (float) newFront;
    width = newWidth;
    height = newHeight;
    background = newBackground;
    reach = newReach;
    if (pixels.length != width * height) {
      pixels = new int[width * height];
      depths = new float[pixels.length];
    }
    Arrays.fill(pixels, Palette.faded(background, 0));
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    if (balls.size() > 32) {
      balls.clear();
    }
  }

  /** Returns a small ball of a radius in pixels, lit from the upper left, or a flat disc. */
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
        if (z > depths[at] && z < front) {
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

  /**
   * Darkens, so many pixels wide, whatever lies behind the edge of a shape that is nearer by more
   * than a step.
   */
  void outline(float step, int wide, int ink) {
    int down = wide * width;
    for (int at = down; at < pixels.length - down; at++) {
      float nearest =
          Math.max(
              Math.max(depths[at - wide], depths[at + wide]),
              Math.max(depths[at - down], depths[at + down]));
      if (nearest > depths[at] + step) {
        pixels[at] = Palette.mix(pixels[at], ink, 200);
      }
    }
  }

  /** Draws a lit stick with round ends between two of some points. Each half has its own colour. */
  void stick(float[] places, int one, int other, float radius, int firstColour, int secondColour) {
    float x = places[3 * one];
    float y = places[3 * one + 1];
    float z = places[3 * one + 2];
    float across = places[3 * other] - x;
    float down = places[3 * other + 1] - y;
    float nearer = places[3 * other + 2] - z;
    float flat = Math.max(1e-6f, across * across + down * down);
    // The highest ball of a sloping stick over a pixel lies uphill of it.
    float uphill = (float) (nearer / Math.sqrt(flat * (flat + nearer * nearer)));
    int[] colours = {fogged(firstColour, z), fogged(secondColour, z + nearer)};
    int right = Math.min(width, above(x + Math.max(0, across) + radius));
    int bottom =
        z + nearer / 2 < front ? Math.min(height, above(y + Math.max(0, down) + radius)) : 0;
    for (int row = Math.max(0, above(y + Math.min(0, down) - radius)); row < bottom; row++) {
      for (int column = Math.max(0, above(x + Math.min(0, across) - radius));
          column < right;
          column++) {
        float aside = (column - x) * down - (row - y) * across;
        float room = radius * radius - aside * aside / flat;
        if (room < 0) {
          continue;
        }
        float along =
            ((column - x) * across + (row - y) * down) / flat + uphill * (float) Math.sqrt(room);
        float share = Math.max(0, Math.min(1, along));
        float offX = (column - x - share * across) / radius;
        float offY = (row - y - share * down) / radius;
        float lift = (float) Math.sqrt(1 - offX * offX - offY * offY);
        int at = row * width + column;
        if (z + share * nearer + lift * radius >= depths[at]) {
          depths[at] = z + share * nearer + lift * radius;
          pixels[at] = lit(colours[share < 0.5 ? 0 : 1], light(offX, offY, lift));
        }
      }
    }
  }

  /** Returns the pixels, row after row. Those that nothing has covered are transparent. */
  public int[] pixels() {
    return pixels;
  }

  int height() {
    return height;
  }

  /** Returns the number of columns. */
  public int width() {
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
    if (!(x > -half - 1 && y > -half - 1 && x < width + half && y < height + half) || z > front) {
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

  /** Draws a line by rolling a disc from one point to another. */
  void rod(Ball ball, float[] from, int one, float[] to, int other, int colour) {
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

  /** Returns the frame at half its size, with edges that are partly transparent. */
  int[] halved() {
    int half = width / 2;
    int[] smaller = new int[half * (height / 2)];
    for (int at = 0; at < smaller.length; at++) {
      int colour = 0;
      int covered = 0;
      for (int corner = 0; corner < 4; corner++) {
        int own = pixels[(2 * (at / half) + corner / 2) * width + 2 * (at % half) + corner % 2];
        colour = own < 0 ? colour : Palette.mix(colour, own, 256 / ++covered);
      }
      smaller[at] = Palette.faded(covered > 0 ? colour : background, covered / 4.0);
    }
    return smaller;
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
