package org.menger.study.figure;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.menger.core.internal.collections.Buckets;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.linear.Vectors;

/** An orthographic view, with the same scale on every axis. */
public final class Camera {
  private static final double FILL = 0.88;

  /**
   * A map keeps these pixels free on the right for the key, on top for labels, and below for its
   * axis.
   */
  private static final int KEY_WIDTH = 120;

  private static final int LABEL_HEIGHT = 8;
  private static final int AXIS_HEIGHT = 18;
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double WIDEST = 0.05;
  private static final double CLOSEST = 1e5;
  private static final int SLABS = 64;

  /** The scene's directions that point right, up and towards the viewer. */
  private final double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  private double[] centre = new double[3];
  private double[] extent = {1, 1, 1};
  private double zoom = 1;
  private int width = 1;
  private int height = 1;
  private boolean moved;
  private boolean flat;
  private int titleRows;

  /** Returns a camera that has this view now, and keeps it while this one moves on. */
  public Camera copy() {
    Camera copy = new Camera();
    Arrays.setAll(copy.axes, axis -> axes[axis].clone());
    copy.centre = centre.clone();
    copy.extent = extent.clone();
    copy.zoom = zoom;
    copy.flat = flat;
    copy.titleRows = titleRows;
    copy.resize(width, height);
    return copy;
  }

  /** Returns its axes, centre, extent and zoom, one after another. */
  public double[] pose() {
    return Stream.of(axes[0], axes[1], axes[2], centre, extent, new double[] {zoom})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Goes back to a {@link #pose}, as if the user had moved there. */
  public void take(double[] pose) {
    Arrays.setAll(axes, axis -> Arrays.copyOfRange(pose, 3 * axis, 3 * axis + 3));
    centre = Arrays.copyOfRange(pose, 9, 12);
    extent = Arrays.copyOfRange(pose, 12, 15);
    zoom = pose[15];
    moved = true;
  }

  /** Takes the size of the picture, in pixels. */
  public void resize(int newWidth, int newHeight) {
    width = Math.max(1, newWidth);
    height = Math.max(1, newHeight);
  }

  /** Keeps so many pixels above a body free, for a title. */
  public void keepTitle(int rows) {
    titleRows = rows;
  }

  /** Returns whether the user has moved the view since it was last fitted. */
  public boolean isMoved() {
    return moved;
  }

  /**
   * Frames a scene: a map as it lies, and a body in space with its widest side to the viewer. A map
   * may leave room for its key and axes.
   */
  public void fit(double[] positions, boolean spatial, boolean withKey) {
    PrincipalAxes principal = PrincipalAxes.of(positions, 3);
    for (int axis = 0; axis < 2; axis++) {
      double[] along = spatial ? principal.axes().vector(axis) : new double[] {1 - axis, axis, 0};
      // A fixed sign keeps the view from flipping between like scenes.
      int largest = Vectors.indexOfLargest(Vectors.times(along, along));
      axes[axis] = Vectors.scaled(along, Math.signum(along[largest]));
    }
    // The viewer must see the true hand.
    axes[2] = Shapes.cross(axes[0], axes[1]);
    double[] turned = new double[positions.length];
    Arrays.setAll(turned, at -> along(at % 3, positions, at - at % 3, principal.centre()));
    double[] low = Points.least(turned, 3);
    double[] high = Points.greatest(turned, 3);
    centre = principal.centre();
    for (int axis = 0; axis < 3; axis++) {
      Vectors.add(centre, (low[axis] + high[axis]) / 2, axes[axis]);
    }
    Vectors.add(high, -1, low);
    extent = Vectors.norm(high) > 0 ? high : new double[] {1, 1, 1};
    zoom = 1;
    moved = false;
    flat = withKey;
  }

  /** Returns the pixels to a unit of length. */
  public double scale() {
    return zoom * FILL / Math.max(extent[0] / (2 * middleColumn()), extent[1] / freeRows());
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
  }

  /** Zooms, keeping what is at a pixel there. */
  public void zoom(double factor, double x, double y) {
    pan(middleColumn() - x, middleRow() - y);
    zoom = Math.max(WIDEST, Math.min(CLOSEST, zoom * factor));
    pan(x - middleColumn(), y - middleRow());
  }

  /** Turns the scene as if its near side were dragged by so many pixels. */
  public void rotate(double right, double down) {
    turn(0, right * RADIANS_PER_PIXEL);
    turn(1, -down * RADIANS_PER_PIXEL);
    moved = true;
  }

  private double middleColumn() {
    return (flat ? Math.max(width - KEY_WIDTH, 0.7 * width) : width) / 2.0;
  }

  private double middleRow() {
    return (flat ? LABEL_HEIGHT : titleRows) + freeRows() / 2;
  }

  private double freeRows() {
    return flat
        ? Math.max(height - LABEL_HEIGHT - AXIS_HEIGHT, 0.7 * height)
        : Math.max(height - titleRows, 0.7 * height);
  }

  private void turn(int axis, double angle) {
    double[] old = axes[axis].clone();
    Vectors.combine(axes[axis], Vectors.scaled(old, Math.cos(angle)), Math.sin(angle), axes[2]);
    Vectors.combine(axes[2], Vectors.scaled(axes[2], Math.cos(angle)), -Math.sin(angle), old);
  }

  private double along(int axis, double[] positions, int at, double[] origin) {
    double[] direction = axes[axis];
    return direction[0] * (positions[at] - origin[0])
        + direction[1] * (positions[at + 1] - origin[1])
        + direction[2] * (positions[at + 2] - origin[2]);
  }
}
