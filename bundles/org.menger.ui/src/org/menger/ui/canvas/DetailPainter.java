package org.menger.ui.canvas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.graphics.Transform;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Palette;
import org.menger.study.site.AnchorLayout;
import org.menger.study.site.Spot;
import org.menger.ui.scene.Floor;
import org.menger.ui.scene.Marks;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/** Paints with SWT, over the raster, whatever is few enough to be drawn smoothly. */
final class DetailPainter {
  private static final int MOST_LABELS = 300;

  private static final int FAR = View.FAR;

  private final View view;
  private final Marks marks;
  private final GC graphics;
  private final Pen pen;

  DetailPainter(View view, GC graphics) {
    this.view = view;
    this.graphics = graphics;
    pen = new Pen(graphics, view.theme());
    marks = view.scene().marks();
  }

  /** Paints the lines that the raster has left. */
  void lines() {
    marks.lines().stream().filter(lines -> !view.isBulk(lines)).forEach(this::lines);
  }

  /** Paints some points of a map, with their ellipses and their ties to the truth. */
  void map(int[] inside) {
    int radius = (int) Math.max(2, Math.round(view.radius()));
    for (int point : inside) {
      if (!marks.ellipses().isEmpty()) {
        ellipse(point, marks.ellipses().get(point));
      }
      if (view.truth().length > 0 && !Float.isNaN(view.truth()[3 * point])) {
        pen.stroke(Palette.GREY, 1);
        line(view.x(point), view.y(point), view.truth()[3 * point], view.truth()[3 * point + 1]);
      }
      pen.disc(view.x(point), view.y(point), radius, view.scene().dots().colours()[point]);
    }
  }

  /** Paints rivals and anchors. */
  void marks() {
    double[] few = Arrays.copyOf(marks.ghosts(), Math.min(marks.ghosts().length, 3 * View.FEW));
    float[] ghosts = view.camera().project(few);
    for (int at = 0; at < ghosts.length; at += 3) {
      if (Math.abs(ghosts[at]) + Math.abs(ghosts[at + 1]) < FAR) {
        ghost(pen, Math.round(ghosts[at]), Math.round(ghosts[at + 1]));
      }
    }
    List<Spot> spots = view.scene().floor().map(Floor::spots).orElse(List.of());
    for (int index = 0; index < Math.min(View.FEW, spots.size()); index++) {
      int colour = index < pins().size() ? Palette.ORANGE : view.theme().paper();
      diamond(pen, view.pixel(spots.get(index)), spots.size() > 60 ? 4 : 8, colour);
    }
    for (int point : inSight(marks.anchors())) {
      diamond(pen, view.pixel(point), marks.anchors().length > 60 ? 4 : 7, Palette.ORANGE);
    }
  }

  private List<AnchorLayout.Pin> pins() {
    return view.scene().floor().map(Floor::pins).orElse(List.of());
  }

  private int[] inSight(int[] points) {
    return Arrays.stream(points).filter(view::isInside).limit(View.FEW).toArray();
  }

  /** Rings the points that are not fixed. */
  void rings() {
    Arrays.stream(inSight(marks.ambiguous())).forEach(point -> ring(point, 4, Palette.PURPLE));
  }

  /**
   * Writes the labels that do not run into an earlier one. Before a solve, the anchors have the
   * only ones.
   */
  void labels(int[] inside) {
    List<Rectangle> taken = new ArrayList<>();
    Set<String> drawn = new HashSet<>();
    pen.stroke(view.theme().ink(), 1);
    for (int point : inside) {
      label(marks.captions().getOrDefault(point, ""), view.pixel(point), taken);
      drawn.add(view.scene().dots().labels().get(point));
    }
    pins().stream()
        .filter(pin -> inside.length == view.count() && !drawn.contains(pin.label()))
        .forEach(pin -> label(pin.label(), view.pixel(pin.spot()), taken));
  }

  private void label(String text, Point place, List<Rectangle> taken) {
    if (!text.isEmpty() && taken.size() < MOST_LABELS) {
      Point extent = graphics.stringExtent(text);
      Rectangle box = new Rectangle(place.x + 7, place.y - extent.y - 2, extent.x, extent.y);
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        graphics.drawString(text, box.x, box.y, true);
      }
    }
  }

  /** Rings the selected points. A pair is joined, and other points get their own lines. */
  void selection(boolean joined, List<Marks.Lines> own) {
    int[] points = view.selected();
    own.forEach(this::lines);
    if (joined && points.length == 2) {
      pen.stroke(view.theme().ink(), 2);
      join(view.screen(), points[0], points[1]);
    }
    for (int point : inSight(points)) {
      ring(point, 4, view.theme().paper());
      ring(point, 6, view.theme().ink());
    }
  }

  /** Draws what a tool has measured so far. */
  void ruler(List<Spot> spots) {
    if (spots.isEmpty()) {
      return;
    }
    pen.stroke(Palette.VERMILION, 2);
    List<Point> places = spots.stream().map(view::pixel).toList();
    graphics.drawPolyline(
        places.stream().flatMapToInt(place -> IntStream.of(place.x, place.y)).toArray());
    places.forEach(place -> graphics.drawOval(place.x - 5, place.y - 5, 10, 10));
  }

  static void ghost(Pen pen, int x, int y) {
    pen.graphics().setAlpha(110);
    pen.disc(x, y, 6, Palette.PURPLE);
    pen.graphics().setAlpha(255);
  }

  /** Writes a map's coordinates along its lower and left edges. */
  void axes() {
    int line = pen.line();
    Point size = view.size();
    pen.stroke(view.theme().shade(0.7), 1).setBackground(Theme.colour(view.theme().paper()));
    ObjDoubleConsumer<String> below =
        (text, x) -> {
          int left = (int) Math.round(x) - pen.width(text) / 2;
          if (left >= 0 && left + pen.width(text) <= size.x) {
            graphics.drawString(text, left, size.y - line - 1);
          }
        };
    ObjDoubleConsumer<String> beside =
        (text, y) -> {
          if (y > 2.5 * line && y < size.y - 1.5 * line) {
            graphics.drawString(text, 3, (int) Math.round(y) - line / 2);
          }
        };
    view.across().ticks(below);
    view.upwards().ticks(beside);
  }

  static void diamond(Pen pen, Point at, int radius, int colour) {
    int x = at.x;
    int y = at.y;
    int[] corners = {x - radius, y, x, y - radius, x + radius, y, x, y + radius};
    pen.graphics().setBackground(Theme.colour(colour));
    pen.graphics().fillPolygon(corners);
    pen.stroke(pen.theme().ink(), 1).drawPolygon(corners);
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
      pen.stroke(Palette.BLUE, 1);
      graphics.drawPath(outline);
      graphics.setTransform(before);
      Stream.of(before, turned, outline).forEach(Resource::dispose);
    }
  }

  private void ring(int point, int gap, int colour) {
    int radius = (int) Math.min(FAR, view.radius()) + gap;
    Point at = view.pixel(point);
    pen.stroke(colour, 2).drawOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
  }

  private void lines(Marks.Lines lines) {
    float[] ends = view.camera().project(lines.ends());
    pen.stroke(view.colour(lines), lines.width());
    graphics.setLineStyle(lines.dashed() ? SWT.LINE_DOT : SWT.LINE_SOLID);
    IntStream.range(0, lines.count()).forEach(line -> join(ends, 2 * line, 2 * line + 1));
    graphics.setLineStyle(SWT.LINE_SOLID);
  }

  /**
   * Draws from the end that is nearer to the frame, since the other may be too far off to be drawn.
   */
  private void join(float[] places, int one, int other) {
    boolean fromOne =
        Math.hypot(places[3 * one], places[3 * one + 1])
            < Math.hypot(places[3 * other], places[3 * other + 1]);
    int near = 3 * (fromOne ? one : other);
    int far = 3 * (fromOne ? other : one);
    line(places[near], places[near + 1], places[far], places[far + 1]);
  }

  private void line(float x, float y, float toX, float toY) {
    double share = Math.min(1, FAR / Math.hypot(toX - x, toY - y));
    if (Math.abs(x) < FAR && Math.abs(y) < FAR) {
      int endX = (int) Math.round(x + share * (toX - x));
      int endY = (int) Math.round(y + share * (toY - y));
      graphics.drawLine(Math.round(x), Math.round(y), endX, endY);
    }
  }
}
