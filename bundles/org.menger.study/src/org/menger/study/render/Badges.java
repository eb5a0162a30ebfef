package org.menger.study.render;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Palette;
import org.menger.study.scene.Floor;
import org.menger.study.scene.Marks;
import org.menger.study.site.Spot;

/**
 * One symbol at each of some places. Few are drawn smoothly, and a crowd is stamped on the raster,
 * so that no place lacks its symbol.
 *
 * @param radius in pixels
 * @param places the columns and rows of those in sight
 */
record Badges(Symbol symbol, int colour, double radius, List<Spot> places) {
  /** Returns those of rivals, anchors, unfixed points and the selection, the lowest first. */
  static List<Badges> of(View view) {
    Marks marks = view.scene().marks();
    float[] ghosts = view.camera().project(marks.ghosts());
    Stream<Spot> rivals =
        IntStream.range(0, ghosts.length / 3)
            .mapToObj(at -> new Spot(ghosts[3 * at], ghosts[3 * at + 1]));
    List<Spot> spots = view.scene().floor().map(Floor::spots).orElse(List.of());
    int pins = view.scene().floor().map(floor -> floor.pins().size()).orElse(0);
    Stream<Spot> anchors =
        Stream.concat(spots.stream().limit(pins).map(view::pixel), pixels(view, marks.anchors()));
    int diamond = spots.size() + marks.anchors().length > 60 ? 5 : 7;
    double ring = Math.min(View.FAR, view.radius()) + 4;
    List<Spot> selected =
        inSight(view, view.namesSelection() ? Stream.of() : pixels(view, view.selected().points()));
    return List.of(
        new Badges(Symbol.GHOST, Palette.PURPLE, 6, inSight(view, rivals)),
        new Badges(Symbol.DIAMOND, Palette.ORANGE, diamond, inSight(view, anchors)),
        new Badges(
            Symbol.HOLLOW_DIAMOND,
            Palette.ORANGE,
            diamond,
            inSight(view, spots.stream().skip(pins).map(view::pixel))),
        new Badges(
            Symbol.RING, Palette.PURPLE, ring, inSight(view, pixels(view, marks.ambiguous()))),
        new Badges(Symbol.RING, view.tones().paper(), ring, selected),
        new Badges(Symbol.RING, view.tones().ink(), ring + 2, selected));
  }

  private static Stream<Spot> pixels(View view, int[] points) {
    return Arrays.stream(points)
        .filter(point -> !view.scene().body().absent().get(point))
        .mapToObj(view::pixel);
  }

  private static List<Spot> inSight(View view, Stream<Spot> places) {
    return places.filter(place -> view.room().contains(place.x(), place.y())).toList();
  }

  boolean isCrowd(View view) {
    return places.size() > view.few();
  }

  void draw(Medium medium) {
    places.forEach(place -> symbol.draw(medium, place.x(), place.y(), radius, colour));
  }

  /** Stamps them, smaller than few would be, on a raster of so many pixels to a unit. */
  void stamp(Raster raster, float density) {
    double size =
        Math.max(1, density * (symbol == Symbol.RING ? Math.min(radius, 20) - 2 : radius / 2));
    int most = (int) size;
    for (int right = -most; right <= most; right++) {
      for (int down = -most; down <= most; down++) {
        double depth =
            size
                - (symbol == Symbol.DIAMOND
                    ? Math.abs(right) + Math.abs(down)
                    : Math.hypot(right, down));
        if (depth >= 0 && (symbol != Symbol.RING || depth < Math.max(1, 0.7 * density))) {
          for (Spot place : places) {
            raster.dot(
                (float) place.x() * density + right, (float) place.y() * density + down, colour);
          }
        }
      }
    }
  }
}
