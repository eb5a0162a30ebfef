package org.menger.ui.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.graphics.Transform;
import org.menger.study.picture.Ellipse;
import org.menger.study.picture.Palette;
import org.menger.study.picture.Ticks;

/** Paints with SWT, over the raster, whatever is few enough to be drawn smoothly. */
final class DetailPainter {
  private static final int MOST_LABELS = 300;

  /** Lines are cut at this distance, within which every platform draws them. */
  private static final int FAR = 20_000;

  private final View view;
  private final Scene.Marks marks;
  private final GC graphics;

  DetailPainter(View view, GC graphics) {
    this.view = view;
    this.graphics = graphics;
    marks = view.scene().marks();
  }

  /** Paints a map's links, and the given points with their ellipses and their ties to the truth. */
  void map(int[] inside) {
    if (marks.links().length <= 2 * View.FEW) {
      lines(marks.links(), view.theme().shade(0.22), 1);
    }
    int radius = (int) Math.max(2, Math.round(view.radius()));
    for (int point : inside) {
      if (!marks.ellipses().isEmpty()) {
        ellipse(point, marks.ellipses().get(point));
      }
      if (view.truth().length > 0 && !Float.isNaN(view.truth()[3 * point])) {
        pen(Palette.GREY, 1);
        line(view.x(point), view.y(point), view.truth()[3 * point], view.truth()[3 * point + 1]);
      }
      graphics.setBackground(Theme.colour(view.scene().colours()[point]));
      graphics.fillOval(
          Math.round(view.x(point)) - radius,
          Math.round(view.y(point)) - radius,
          2 * radius,
          2 * radius);
    }
  }

  /** Paints outliers, anchors and the rings of loose points. */
  void marks() {
    lines(
        Arrays.copyOf(marks.outliers(), Math.min(marks.outliers().length, 2 * View.FEW)),
        Palette.VERMILION,
        2);
    Arrays.stream(marks.anchors())
        .filter(view::isInside)
        .limit(View.FEW)
        .forEach(
            point ->
                diamond(
                    graphics,
                    Math.round(view.x(point)),
                    Math.round(view.y(point)),
                    marks.anchors().length > 60 ? 4 : 7,
                    view.theme()));
    Arrays.stream(marks.ambiguous())
        .filter(view::isInside)
        .limit(View.FEW)
        .forEach(point -> ring(point, 4, Palette.PURPLE));
  }

  /** Writes the labels that do not run into an earlier one. */
  void labels(int[] inside) {
    List<Rectangle> taken = new ArrayList<>();
    pen(view.theme().ink(), 1);
    for (int index = 0;
        marks.labelled() && index < inside.length && taken.size() < MOST_LABELS;
        index++) {
      String label = view.scene().points().labels().get(inside[index]);
      Point extent = graphics.stringExtent(label);
      Rectangle box =
          new Rectangle(
              Math.round(view.x(inside[index])) + 7,
              Math.round(view.y(inside[index])) - extent.y - 2,
              extent.x,
              extent.y);
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        graphics.drawString(label, box.x, box.y, true);
      }
    }
  }

  /** Rings the selected points, and joins them if they are a pair. */
  void selection(int[] points) {
    if (points.length == 2) {
      lines(points, Palette.VERMILION, 3);
    }
    for (int point : points) {
      if (view.isInside(point)) {
        ring(point, 5, view.theme().paper());
        ring(point, 7, Palette.VERMILION);
      }
    }
  }

  /** Writes a map's coordinates along its lower and left edges. */
  void axes() {
    MapTicks ticks = MapTicks.of(view);
    int line = graphics.getFontMetrics().getHeight();
    pen(view.theme().shade(0.7), 1);
    graphics.setBackground(Theme.colour(view.theme().paper()));
    for (int index = 0; index < ticks.xs().length; index++) {
      String text = Ticks.text(ticks.xs()[index], ticks.step());
      int width = graphics.stringExtent(text).x;
      int left = ticks.columns()[index] - width / 2;
      if (left >= 0 && left + width <= view.size().x) {
        graphics.drawString(text, left, view.size().y - line - 1);
      }
    }
    for (int index = 0; index < ticks.ys().length; index++) {
      if (ticks.rows()[index] > 2.5 * line && ticks.rows()[index] < view.size().y - 1.5 * line) {
        graphics.drawString(
            Ticks.text(ticks.ys()[index], ticks.step()), 3, ticks.rows()[index] - line / 2);
      }
    }
  }

  static void diamond(GC graphics, int x, int y, int radius, Theme theme) {
    int[] corners = {x - radius, y, x, y - radius, x + radius, y, x, y + radius};
    graphics.setBackground(Theme.colour(Palette.ORANGE));
    graphics.setForeground(Theme.colour(theme.ink()));
    graphics.setLineWidth(1);
    graphics.fillPolygon(corners);
    graphics.drawPolygon(corners);
  }

  private void ellipse(int point, Ellipse ellipse) {
    double scale = view.camera().scale();
    float major = (float) Math.min(FAR, ellipse.major() * scale);
    float minor = (float) Math.min(FAR, ellipse.minor() * scale);
    if (major > view.radius()) {
      Transform before = new Transform(graphics.getDevice());
      Transform turned = new Transform(graphics.getDevice());
      Path outline = new Path(graphics.getDevice());
      graphics.getTransform(before);
      graphics.getTransform(turned);
      turned.translate(Math.round(view.x(point)), Math.round(view.y(point)));
      turned.rotate((float) -Math.toDegrees(ellipse.angle()));
      graphics.setTransform(turned);
      outline.addArc(-major, -minor, 2 * major, 2 * minor, 0, 360);
      pen(Palette.BLUE, 1);
      graphics.drawPath(outline);
      graphics.setTransform(before);
      Stream.of(before, turned, outline).forEach(Resource::dispose);
    }
  }

  private void ring(int point, int gap, int colour) {
    int radius = (int) Math.min(FAR, view.radius()) + gap;
    pen(colour, 2);
    graphics.drawOval(
        Math.round(view.x(point)) - radius,
        Math.round(view.y(point)) - radius,
        2 * radius,
        2 * radius);
  }

  private void lines(int[] ends, int colour, int width) {
    pen(colour, width);
    for (int at = 0; at < ends.length; at += 2) {
      boolean fromFirst = view.isInside(ends[at]) || !view.isInside(ends[at + 1]);
      int near = ends[fromFirst ? at : at + 1];
      int far = ends[fromFirst ? at + 1 : at];
      line(view.x(near), view.y(near), view.x(far), view.y(far));
    }
  }

  private void line(float x, float y, float toX, float toY) {
    double share = Math.min(1, FAR / Math.hypot(toX - x, toY - y));
    if (Math.abs(x) < FAR && Math.abs(y) < FAR) {
      graphics.drawLine(
          Math.round(x),
          Math.round(y),
          (int) Math.round(x + share * (toX - x)),
          (int) Math.round(y + share * (toY - y)));
    }
  }

  private void pen(int colour, int width) {
    graphics.setForeground(Theme.colour(colour));
    graphics.setLineWidth(width);
  }
}
