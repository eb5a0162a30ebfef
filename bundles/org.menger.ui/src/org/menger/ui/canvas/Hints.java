package org.menger.ui.canvas;

import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Point;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Palette;
import org.menger.study.render.View;
import org.menger.study.scene.Floor;
import org.menger.study.scene.Scene;
import org.menger.study.site.Spot;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.widgets.Pen;

/**
 * Paints what only the screen has over a scene: a warning, a tool's marks and the note on what is
 * under the pointer.
 */
record Hints(View view, Pen pen) {
  private static final int MARGIN = 8;

  void banner(String warning) {
    if (!warning.isEmpty()) {
      box(warning, view.room().left() + MARGIN, view.room().top() + MARGIN, 0xFFE9B3, 0x222222);
    }
  }

  /** Draws what a tool has measured so far. */
  void ruler(List<Spot> spots) {
    List<Spot> places = spots.stream().map(view::pixel).toList();
    pen.path(
        Palette.VERMILION,
        2,
        Medium.Dash.SOLID,
        places.stream().flatMapToDouble(place -> DoubleStream.of(place.x(), place.y())).toArray());
    places.forEach(
        place -> Legend.Symbol.RING.draw(pen, place.x(), place.y(), 5, Palette.VERMILION));
  }

  /**
   * Writes the label, position and value of the point at a pixel; or else the error to expect
   * there.
   */
  void hover(Point pointer, Point size) {
    OptionalInt point = view.pointAt(pointer.x, pointer.y);
    String text =
        point.isPresent() ? note(point.getAsInt()) : expectedError(view.spot(pointer.x, pointer.y));
    if (!text.isEmpty() && view.room().contains(pointer.x, pointer.y)) {
      int x = Math.max(4, Math.min(pointer.x + 14, size.x - pen.width(text) - MARGIN));
      box(
          text,
          x,
          Math.min(pointer.y + 18, size.y - pen.line() - MARGIN),
          view.tones().ink(),
          view.tones().paper());
    }
  }

  private String expectedError(Spot spot) {
    Floor.Heat heat = view.scene().floor().flatMap(Floor::heat).orElse(null);
    if (heat == null) {
      return "";
    }
    double error =
        heat.error().at(view.scene().floor().orElseThrow().positions(), spot.x(), spot.y());
    String length = TextFormat.figure(error, 2) + heat.unit(view.scene().legend().unit());
    return Double.isFinite(error)
        ? Messages.get("Hints.expectedError", length)
        : Messages.get("Hints.anchorsDoNot");
  }

  private String note(int point) {
    Scene.Dots dots = view.scene().dots();
    StringJoiner position =
        new StringJoiner(", ", "  (", ")" + view.scene().legend().unit() + "  ");
    for (int axis = 0; axis < Math.min(3, dots.dimension()); axis++) {
      double value = dots.positions()[3 * point + axis];
      double digits = Math.log10(1 + Math.abs(value) * view.camera().scale()) + 2;
      position.add(TextFormat.figure(value, (int) Math.min(12, Math.max(4, digits))));
    }
    return (dots.labels().get(point) + position + dots.notes().apply(point)).strip();
  }

  private void box(String text, double x, double y, int background, int foreground) {
    pen.box(x - 4, y - 2, pen.width(text) + 8.0, pen.line() + 4.0, background);
    pen.text(text, x, y, 0, foreground);
  }
}
