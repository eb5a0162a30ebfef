package org.menger.study.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.study.figure.Box;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Medium.Dash;
import org.menger.study.figure.Palette;
import org.menger.study.molecule.Conformations;
import org.menger.study.scene.Floor;
import org.menger.study.scene.Marks;
import org.menger.study.scene.Marks.Lines.Stroke;
import org.menger.study.site.AnchorLayout;
import org.menger.study.site.Spot;

/** Paints over the raster whatever is few enough to be drawn smoothly. */
final class DetailPainter {
  private static final int MOST_LABELS = 300;
  private static final int FAR = View.FAR;

  /**
   * The sides of a point on which its label is tried, as shares of the label that lie left of the
   * point and above it.
   */
  private static final double[][] SIDES = {
    {0, 1}, {1, 1}, {0, 0}, {1, 0}, {0, 0.5}, {1, 0.5}, {0.5, 1}, {0.5, 0}
  };

  private final View view;
  private final Marks marks;
  private final Medium medium;
  private final List<Box> taken = new ArrayList<>();

  DetailPainter(View view, Medium medium) {
    this.view = view;
    this.medium = medium;
    marks = view.scene().marks();
  }

  /**
   * Paints it all. Rivals and unfixed points are slow to mark, so those in a crowd wait while there
   * is a hurry.
   */
  void paint(boolean hurried) {
    Optional<int[]> few = view.fewInside();
    List<Marks.Lines> smooth = marks.lines().stream().filter(lines -> !view.isBulk(lines)).toList();
    smooth.stream().filter(lines -> lines.stroke() != Stroke.TRACK).forEach(this::lines);
    if (!view.scene().spatial()) {
      few.ifPresent(this::map);
    }
    // The points of a track would hide its line, whose colour tells whose it is.
    smooth.stream().filter(lines -> lines.stroke() == Stroke.TRACK).forEach(this::lines);
    selection();
    Badges.of(view).stream()
        .filter(badges -> !badges.isCrowd(view))
        .filter(badges -> few.isPresent() || !hurried || badges.colour() != Palette.PURPLE)
        .forEach(badges -> badges.draw(medium));
    // In a crowd, as of a long track, the few points that have labels keep them.
    few.or(
            () ->
                Optional.of(marks.captions())
                    .filter(all -> all.size() <= View.FEW)
                    .map(
                        all ->
                            inSight(
                                all.keySet().stream()
                                    .mapToInt(Integer::intValue)
                                    .sorted()
                                    .toArray())))
        .ifPresent(this::labels);
  }

  /** Paints some points of a map, with their ellipses and their ties to the truth. */
  private void map(int[] inside) {
    for (int point : inside) {
      if (!marks.ellipses().isEmpty()) {
        Ellipse own = marks.ellipses().get(point);
        double major = Math.min(FAR, own.major() * view.camera().scale());
        double minor = Math.min(FAR, own.minor() * view.camera().scale());
        if (major > view.radius()) {
          medium.ellipse(
              view.x(point),
              view.y(point),
              new Ellipse(major, minor, own.angle()),
              view.tones().accent(),
              1);
        }
      }
      if (view.truth().length > 0) {
        line(view.screen(), point, view.truth(), point, Palette.GREY, 1, Dash.SOLID);
      }
    }
    for (int point : inside) {
      medium.disc(
          view.x(point),
          view.y(point),
          Math.max(1.5, view.radius()),
          view.scene().dots().colours()[point]);
    }
  }

  private List<AnchorLayout.Pin> pins() {
    return view.scene().floor().map(Floor::pins).orElse(List.of());
  }

  private int[] inSight(int[] points) {
    return Arrays.stream(points)
        .filter(point -> view.isInside(point) && !view.scene().body().absent().get(point))
        .limit(view.few())
        .toArray();
  }

  /** Writes the labels that have room. Before a solve, the anchors have the only ones. */
  private void labels(int[] inside) {
    int[] avoided = inside.length <= View.FEW ? inside : new int[0];
    Set<String> drawn = new HashSet<>();
    for (int point : inside) {
      label(marks.captions().getOrDefault(point, ""), view.pixel(point), avoided);
      drawn.add(view.scene().dots().labels().get(point));
    }
    pins().stream()
        .filter(pin -> inside.length == view.count() && !drawn.contains(pin.label()))
        .forEach(pin -> label(pin.label(), view.pixel(pin.spot()), avoided));
  }

  /**
   * Of the sides on which a label is whole and meets no other, it takes that which covers the
   * fewest points.
   */
  private void label(String text, Spot place, int[] points) {
    if (text.isEmpty() || taken.size() >= MOST_LABELS) {
      return;
    }
    int width = medium.width(text);
    Box best = null;
    long fewest = Long.MAX_VALUE;
    for (int side = 0; side < SIDES.length && fewest > 0; side++) {
      double[] share = SIDES[side];
      int gap = side < 4 ? 4 : 8;
      Box box =
          new Box(
              place.x() + gap - share[0] * (width + 2 * gap),
              place.y() + gap - share[1] * (medium.line() + 2 * gap),
              width,
              medium.line());
      if (view.room().contains(box.left(), box.top())
          && view.room().contains(box.right(), box.bottom())
          && taken.stream().noneMatch(box::meets)) {
        Box near = box.inset(-3, -2, -3, -2);
        long covered =
            Arrays.stream(points)
                .filter(point -> near.contains(view.x(point), view.y(point)))
                .count();
        best = covered < fewest ? box : best;
        fewest = Math.min(fewest, covered);
      }
    }
    if (best != null) {
      taken.add(best.inset(-2, 1, -2, 1));
      if (fewest == 0 && !view.tones().isTransparent()) {
        medium.box(
            best.left(),
            best.top() + 2,
            width,
            best.height() - 3,
            Palette.faded(view.tones().paper(), 0.6));
      }
      medium.text(text, best.left(), best.top(), 0, view.tones().ink());
    }
  }

  /**
   * A selected pair is joined, other points get their own lines, and residues perhaps their names.
   */
  private void selection() {
    int[] points = view.selected().points();
    view.selected().lines().forEach(this::lines);
    if (view.selected().joined() && points.length == 2) {
      line(view.screen(), points[0], view.screen(), points[1], view.tones().ink(), 2, Dash.SOLID);
    }
    for (int point : view.namesSelection() ? inSight(points) : new int[0]) {
      Conformations molecule = view.scene().body().molecule().orElseThrow();
      label(molecule.atoms().get(point).residue().title(), view.pixel(point), new int[0]);
    }
  }

  private void lines(Marks.Lines lines) {
    float[] ends = view.camera().project(lines.ends());
    // Print shows finer lines than the screen.
    double width = lines.width() * (view.exported() ? 0.7 : 1);
    if (lines.stroke() == Stroke.TRACK
        && IntStream.range(0, ends.length)
            .allMatch(at -> at % 3 == 2 || Math.abs(ends[at]) < FAR)) {
      track(ends, lines.colour(), width);
      return;
    }
    for (int at = 0; at < lines.count(); at++) {
      line(
          ends,
          2 * at,
          ends,
          2 * at + 1,
          view.colour(lines),
          width,
          lines.stroke() == Stroke.DOTTED ? Dash.DOTTED : Dash.SOLID);
    }
  }

  /** Corners within half a unit of the last are left out. */
  private void track(float[] ends, int colour, double width) {
    DoubleStream.Builder builder = DoubleStream.builder();
    for (int at = 0, last = 0; at < ends.length; at += 3) {
      if (at == 0 || Math.hypot(ends[at] - ends[last], ends[at + 1] - ends[last + 1]) >= 0.5) {
        builder.add(ends[at]).add(ends[at + 1]);
        last = at;
      }
    }
    double[] corners = builder.build().toArray();
    if (corners.length > 2) {
      medium.path(colour, width, Dash.SOLID, corners);
    }
  }

  /**
   * Draws from the end that is nearer to the frame, since the other may be too far off to be drawn.
   */
  private void line(
      float[] from, int one, float[] to, int other, int colour, double width, Dash dash) {
    double x = from[3 * one];
    double y = from[3 * one + 1];
    double across = to[3 * other] - x;
    double down = to[3 * other + 1] - y;
    if (Math.hypot(x, y) > Math.hypot(to[3 * other], to[3 * other + 1])) {
      line(to, other, from, one, colour, width, dash);
    } else if (Math.abs(x) < FAR && Math.abs(y) < FAR && Math.hypot(across, down) > 0) {
      double share = Math.min(1, FAR / Math.hypot(across, down));
      medium.segment(colour, width, dash, x, y, x + share * across, y + share * down);
    }
  }
}
