package org.menger.ui.canvas;

import java.util.OptionalInt;
import java.util.StringJoiner;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.menger.study.figure.Ticks;
import org.menger.study.site.Spot;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.scene.Floor;
import org.menger.ui.scene.Legend;
import org.menger.ui.scene.Scene;
import org.menger.ui.widgets.ColourScale;
import org.menger.ui.widgets.Pen;
import org.menger.ui.widgets.Theme;

/**
 * Paints the text over a scene: its headline, its key, its scale bar and the note on what is under
 * the pointer.
 */
final class LegendPainter {
  private static final int MARGIN = 8;
  private static final int GAP = 6;
  private static final int SYMBOL = 22;
  private static final int SCALE_WIDTH = 110;
  private static final int SHORTEST_BAR = 50;

  private final GC graphics;
  private final Pen pen;
  private final View view;
  private final Legend legend;
  private final int line;

  /** A map has its axes along the left and the lower edge. */
  private final int left;

  private final int bottom;

  LegendPainter(View view, GC graphics) {
    this.view = view;
    this.graphics = graphics;
    pen = new Pen(graphics, view.theme());
    legend = view.scene().legend();
    line = pen.line() + 1;
    left = view.scene().spatial() ? MARGIN : 5 * MARGIN;
    bottom = view.size().y - MARGIN - (view.scene().spatial() ? 0 : line);
  }

  /** Writes the headline, and below it a warning if there is one. */
  void headline(String banner) {
    Font plain = graphics.getFont();
    graphics.setFont(Theme.bold());
    // On a map, the room above the key is free.
    int right = Math.max(MARGIN, view.size().x - MARGIN - pen.width(view.scene().headline()));
    int x = view.scene().spatial() ? MARGIN : right;
    box(view.scene().headline(), x, MARGIN, view.theme().paper(), view.theme().ink());
    graphics.setFont(plain);
    if (!banner.isEmpty()) {
      box(banner, left, view.scene().spatial() ? MARGIN + line + 8 : MARGIN, 0xFFE9B3, 0x222222);
    }
  }

  /** Paints the key in the lower right corner. */
  void key() {
    int height = legend.entries().size() * line + legend.scales().size() * (3 * line + GAP);
    int width = legend.scales().isEmpty() ? 0 : SCALE_WIDTH;
    for (Legend.Entry entry : legend.entries()) {
      width = Math.max(width, SYMBOL + pen.width(entry.meaning()));
    }
    for (ColourScale scale : legend.scales()) {
      int ends = pen.width(scale.start() + "  " + scale.end());
      width = Math.max(width, Math.max(pen.width(scale.title()), ends));
    }
    int x = view.size().x - width - MARGIN;
    int top = bottom - height;
    backing(new Rectangle(x, top, width, height));
    for (Legend.Entry entry : legend.entries()) {
      symbol(entry, x + 7, top + line / 2);
      pen.text(entry.meaning(), (double) x + SYMBOL, top, 0, view.theme().ink());
      top += line;
    }
    for (ColourScale scale : legend.scales()) {
      pen.scale(scale, x, top + GAP, width);
      top += 3 * line + GAP;
    }
  }

  /**
   * Paints a bar of a round length in the lower left corner. The view has no perspective, so it
   * holds everywhere.
   */
  void scaleBar() {
    double length = Ticks.step(SHORTEST_BAR / view.camera().scale(), 1);
    int pixels = (int) Math.round(length * view.camera().scale());
    String text = Ticks.text(length, length) + legend.unit();
    backing(new Rectangle(left, bottom - line - 4, pen.width(text), line + 4));
    pen.box(left, bottom - 3.0, pixels, 3, view.theme().ink());
    pen.text(text, left, bottom - line - 4.0, 0, view.theme().ink());
  }

  /**
   * Writes the label, position and value of the point at a pixel; or else the error to expect
   * there.
   */
  void hover(Point pointer) {
    OptionalInt point = view.pointAt(pointer.x, pointer.y);
    String text = point.isPresent() ? note(point.getAsInt()) : expectedError(view.spot(pointer));
    if (!text.isEmpty()) {
      int x = Math.max(4, Math.min(pointer.x + 14, view.size().x - pen.width(text) - MARGIN));
      int y = Math.min(pointer.y + 18, view.size().y - line - MARGIN);
      box(text, x, y, view.theme().ink(), view.theme().paper());
    }
  }

  private String expectedError(Spot spot) {
    Floor.Heat heat = view.scene().floor().flatMap(Floor::heat).orElse(null);
    if (heat == null) {
      return "";
    }
    double error =
        heat.error().at(view.scene().floor().orElseThrow().positions(), spot.x(), spot.y());
    String length = TextFormat.figure(error, 2) + heat.unit(legend.unit());
    return Double.isFinite(error)
        ? Messages.get("LegendPainter.expectedError", length)
        : Messages.get("LegendPainter.anchorsDoNot");
  }

  private String note(int point) {
    Scene.Dots dots = view.scene().dots();
    StringJoiner position = new StringJoiner(", ", "  (", ")" + legend.unit() + "  ");
    for (int axis = 0; axis < Math.min(3, dots.dimension()); axis++) {
      double value = dots.positions()[3 * point + axis];
      double digits = Math.log10(1 + Math.abs(value) * view.camera().scale()) + 2;
      position.add(TextFormat.figure(value, (int) Math.min(12, Math.max(4, digits))));
    }
    return (dots.labels().get(point) + position + dots.notes().apply(point)).strip();
  }

  private void backing(Rectangle box) {
    if (box.height > 0) {
      graphics.setAlpha(215);
      pen.box(box.x - 4.0, box.y - 3.0, box.width + 8.0, box.height + 6.0, view.theme().paper());
      graphics.setAlpha(255);
    }
  }

  private void symbol(Legend.Entry entry, int x, int y) {
    switch (entry.symbol()) {
      case DISC -> pen.disc(x, y, 5, entry.colour());
      case RING -> pen.stroke(entry.colour(), 2).drawOval(x - 6, y - 6, 12, 12);
      case LINE -> pen.stroke(entry.colour(), 2).drawLine(x - 7, y, x + 7, y);
      case GHOST -> DetailPainter.ghost(pen, x, y);
      case DIAMOND -> DetailPainter.diamond(pen, new Point(x, y), 6, entry.colour());
      default -> DetailPainter.diamond(pen, new Point(x, y), 6, view.theme().paper());
    }
  }

  private void box(String text, int x, int y, int background, int foreground) {
    graphics.setBackground(Theme.colour(background));
    graphics.fillRoundRectangle(x - 4, y - 2, pen.width(text) + 8, line + 3, 6, 6);
    pen.text(text, x, y, 0, foreground);
  }
}
