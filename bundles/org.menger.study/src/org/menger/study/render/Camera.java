package org.menger.study.render;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.linear.Vectors;
import org.menger.study.figure.Box;
import org.menger.study.figure.Shapes;

/** An orthographic view, with the same scale on every axis. */
public final class Camera {
  private static final double FILL = 0.88;

  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double WIDEST = 0.05;
  private static final double CLOSEST = 1e5;
  private static final int SLABS = 64;

  /** The scene's directions that point right, up and towards the viewer. */
  private final double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  private double[] centre = new double[3];
  private double[] extent = {1, 1, 1};
  private double zoom = 1;
  private Box room = new Box(0, 0, 1, 1);
  private boolean moved;
  private boolean placed;
  private boolean focused;

  /** The width and the height of what stays in view whatever the room; or nothing. */
  private double[] window = {};

  /** Returns a camera that has this view now, and keeps it while this one moves on. */
  public Camera copy() {
    Camera copy = new Camera();
    Arrays.setAll(copy.axes, axis -> axes[axis].clone());
    copy.centre = centre.clone();
    copy.extent = extent.clone();
    copy.zoom = zoom;
    copy.room = room;
    copy.moved = moved;
    copy.placed = placed;
    copy.focused = focused;
    copy.window = window;
    return copy;
  }

  /** Returns its axes, centre, extent, zoom and whether it is focused, one after another. */
  public double[] pose() {
    return Stream.of(
            axes[0], axes[1], axes[2], centre, extent, new double[] {zoom, focused ? 1 : 0})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Goes back to a {@link #pose}, as if the user had moved there. */
  public void take(double[] pose) {
    Arrays.setAll(axes, axis -> Arrays.copyOfRange(pose, 3 * axis, 3 * axis + 3));
    centre = Arrays.copyOfRange(pose, 9, 12);
    extent = Arrays.copyOfRange(pose, 12, 15);
    zoom = pose[15];
    focused = pose.length > 16 && pose[16] > 0;
    placed = zoom != 1;
    moved = true;
  }

  /** Takes the part of the picture that the scene has. */
  void resize(Box next) {
    room = next;
  }

  /** Returns that part. */
  public Box room() {
    return room;
  }

  /** Returns whether the user has zoomed or shifted the view, and not only turned it. */
  public boolean isPlaced() {
    return placed;
  }

  /** Returns whether the user has moved the view since it was last fitted. */
  public boolean isMoved() {
    return moved;
  }

  /** Frames a scene: a map as it lies, and a body in space with its widest side to the viewer. */
  public void fit(double[] positions, boolean spatial) {
    PrincipalAxes principal = PrincipalAxes.of(positions, 3);
    for (int axis = 0; axis < 2; axis++) {
      double[] along = spatial ? principal.axes().vector(axis) : new double[] {1 - axis, axis, 0};
      // A fixed sign keeps the view from flipping between like scenes.
      int largest = Vectors.indexOfLargest(Vectors.times(along, along));
      axes[axis] = Vectors.scaled(along, Math.signum(along[largest]));
    }
    // The viewer must see the true hand.
    axes[2] = Shapes.cross(axes[0], axes[1]);
    frame(positions);
    moved = false;
  }

  /** Frames positions as they are turned now. */
  public void frame(double[] positions) {
    double[] origin = Arrays.copyOf(positions, 3);
    double[] turned = new double[positions.length];
    Arrays.setAll(turned, at -> along(at % 3, positions, at - at % 3, origin));
    double[] low = Points.least(turned, 3);
    double[] high = Points.greatest(turned, 3);
    centre = origin;
    for (int axis = 0; axis < 3; axis++) {
      Vectors.add(centre, (low[axis] + high[axis]) / 2, axes[axis]);
    }
    Vectors.add(high, -1, low);
    extent = Vectors.norm(high) > 0 ? high : new double[] {1, 1, 1};
    zoom = 1;
    placed = false;
    focused = false;
  }

  /**
   * Zooms in on some positions, with a margin around them. What lies well before them is cut away
   * until the next fit.
   */
  public void focus(double[] positions, double margin) {
    Camera near = copy();
    near.frame(positions);
    Arrays.setAll(near.extent, axis -> (positions.length > 3 ? near.extent[axis] : 0) + 2 * margin);
    centre = near.centre;
    zoom = Math.min(CLOSEST, zoom * near.scale() / scale());
    moved = true;
    placed = true;
    focused = true;
  }

  /**
   * Returns the nearness beyond which a body is cut away. It is fixed in pixels, so zooming out
   * shows more.
   */
  double front() {
    double side =
        window.length > 0
            ? scale() * Math.min(window[0], window[1])
            : Math.min(room.width(), room.height());
    return focused ? 0.45 * side : Double.POSITIVE_INFINITY;
  }

  /** From now on keeps all that is in its room now in any other room. */
  void keepView() {
    window = new double[] {room.width() / scale(), room.height() / scale()};
  }

  /** Returns the height of what it frames, as a share of the width. */
  double aspect() {
    return Math.max(
        0.2, Math.min(5, window.length > 0 ? window[1] / window[0] : extent[1] / extent[0]));
  }

  /** Returns the pixels to a unit of length. */
  public double scale() {
    if (window.length > 0) {
      return Math.min(room.width() / window[0], room.height() / window[1]);
    }
    return zoom * FILL / Math.max(extent[0] / room.width(), extent[1] / room.height());
  }

  /** Returns half the scene's depth at most, in pixels. */
  public double reach() {
    return scale() * Vectors.norm(extent) / 2;
  }

  /** Returns the coordinate of a map at a pixel's column. */
  public double mapX(double pixel) {
    return centre[0] + (pixel - middleColumn()) / scale();
  }

  /** Returns the coordinate of a map at a pixel's row. */
  public double mapY(double pixel) {
    return centre[1] - (pixel - middleRow()) / scale();
  }

  /** Returns for each point its column, its row and how near it is, all in pixels. */
  public float[] project(double[] positions) {
    float[] screen = new float[positions.length];
    double scale = scale();
    for (int at = 0; at < positions.length; at += 3) {
      screen[at] = (float) (middleColumn() + scale * along(0, positions, at, centre));
      screen[at + 1] = (float) (middleRow() - scale * along(1, positions, at, centre));
      screen[at + 2] = (float) (scale * along(2, positions, at, centre));
    }
    return screen;
  }

  /**
   * Returns the numbers that take x, y, z and 1 to a column, those to a row, and those to a
   * nearness.
   */
  public float[] matrix() {
    float[] origin = project(centre);
    float[] matrix = new float[12];
    for (int row = 0; row < 3; row++) {
      double factor = row == 1 ? -scale() : scale();
      for (int axis = 0; axis < 3; axis++) {
        matrix[4 * row + axis] = (float) (factor * axes[row][axis]);
      }
      matrix[4 * row + 3] = (float) (origin[row] - factor * Vectors.dot(axes[row], centre));
    }
    return matrix;
  }

  /**
   * Returns projected points roughly in order of depth, the nearest first, in linear time. The
   * density is their pixels to one of ours.
   */
  public int[] nearestFirst(float[] screen, double density) {
    double slabsPerPixel = SLABS / (2 * Math.max(1, reach() * density));
    IntUnaryOperator slab =
        point -> {
          int own = (int) (SLABS / 2.0 - slabsPerPixel * screen[3 * point + 2]);
          return Math.max(0, Math.min(SLABS - 1, own));
        };
    return Buckets.of(screen.length / 3, SLABS, slab).items();
  }

  /** Moves the scene by so many pixels. */
  public void pan(double right, double down) {
    Vectors.add(centre, -right / scale(), axes[0]);
    Vectors.add(centre, down / scale(), axes[1]);
    moved = true;
    placed = true;
  }

  /** Zooms, keeping what is at a pixel there. */
  public void zoom(double factor, double x, double y) {
    pan(middleColumn() - x, middleRow() - y);
    zoom = Math.max(WIDEST, Math.min(CLOSEST, zoom * factor));
    pan(x - middleColumn(), y - middleRow());
  }

  /**
   * Turns the scene by degrees about the upward, the rightward and the viewer's axis, in that
   * order.
   */
  public void turn(double right, double down, double anticlockwise) {
    rotate(Math.toRadians(right) / RADIANS_PER_PIXEL, Math.toRadians(down) / RADIANS_PER_PIXEL);
    turn(1, 0, Math.toRadians(anticlockwise));
  }

  /** Turns the scene as if its near side were dragged by so many pixels. */
  public void rotate(double right, double down) {
    turn(0, 2, right * RADIANS_PER_PIXEL);
    turn(1, 2, -down * RADIANS_PER_PIXEL);
    moved = true;
  }

  private double middleColumn() {
    return room.left() + room.width() / 2;
  }

  private double middleRow() {
    return room.top() + room.height() / 2;
  }

  private void turn(int axis, int towards, double angle) {
    double[] old = axes[axis].clone();
    Vectors.combine(
        axes[axis], Vectors.scaled(old, Math.cos(angle)), Math.sin(angle), axes[towards]);
    Vectors.combine(
        axes[towards], Vectors.scaled(axes[towards], Math.cos(angle)), -Math.sin(angle), old);
  }

  private double along(int axis, double[] positions, int at, double[] origin) {
    double[] direction = axes[axis];
    return direction[0] * (positions[at] - origin[0])
        + direction[1] * (positions[at + 1] - origin[1])
        + direction[2] * (positions[at + 2] - origin[2]);
  }
}
