package org.menger.ui.canvas;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.menger.core.Coordinates;
import org.menger.study.picture.Palette;
import org.menger.text.TextFormat;

/**
 * Paints the text over a scene: its headline, its key and the note on the point under the pointer.
 */
final class LegendPainter {
  private static final int MARGIN = 8;
  private static final int GAP = 6;
  private static final int SYMBOL = 22;
  private static final int SCALE_WIDTH = 96;

  private final GC graphics;
  private final View view;
  private final Scene.Legend legend;
  private final int line;

  LegendPainter(View view, GC graphics) {
    this.view = view;
    this.graphics = graphics;
    legend = view.scene().legend();
    line = graphics.getFontMetrics().getHeight() + 1;
  }

  /** Writes the headline, and below it a warning if there is one. */
  void headline(String banner) {
    Font plain = graphics.getFont();
    graphics.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    // On a map, the room above the key is free.
    int left =
        view.scene().isSpatial()
            ? MARGIN
            : Math.max(MARGIN, view.size().x - MARGIN - graphics.stringExtent(legend.headline()).x);
    box(legend.headline(), left, MARGIN, view.theme().paper(), view.theme().ink());
    graphics.setFont(plain);
    if (!banner.isEmpty()) {
      box(banner, MARGIN, MARGIN + line + 8, 0xFFE9B3, 0x222222);
    }
  }

  /** Paints the key in the lower right corner. */
  void key() {
    boolean scaled = !legend.scaleTitle().isEmpty();
    int rows = legend.entries().size() + (scaled ? 3 : 0);
    int width =
        Math.max(
            scaled ? SCALE_WIDTH : 0,
            legend.entries().stream()
                .mapToInt(entry -> SYMBOL + graphics.stringExtent(entry.meaning()).x)
                .max()
                .orElse(0));
    int left = view.size().x - width - MARGIN;
    int top = view.size().y - rows * line - GAP - MARGIN - (view.scene().isSpatial() ? 0 : line);
    graphics.setBackground(Theme.colour(view.theme().paper()));
    graphics.setAlpha(rows > 0 ? 215 : 0);
    graphics.fillRectangle(left - 4, top - 3, width + 8, rows * line + GAP + 6);
    graphics.setAlpha(255);
    for (Scene.Entry entry : legend.entries()) {
      symbol(entry, left + 7, top + line / 2);
      text(entry.meaning(), left + SYMBOL, top);
      top += line;
    }
    if (scaled) {
      top += GAP;
      text(legend.scaleTitle(), left, top);
      for (int column = 0; column < width; column += 2) {
        graphics.setBackground(Theme.colour(Palette.scale((double) column / width)));
        graphics.fillRectangle(left + column, top + line + 3, 2, line - 6);
      }
      text("0", left, top + 2 * line);
      text(
          legend.scaleEnd(),
          left + width - graphics.stringExtent(legend.scaleEnd()).x,
          top + 2 * line);
    }
  }

  /** Writes a point's label, position and value beside it. */
  void hover(int point) {
    Coordinates points = view.scene().points();
    int digits =
        (int)
            Math.min(
                12,
                Math.max(
                    4, Math.log10(1 + Math.abs(points.get(point, 0)) * view.camera().scale()) + 2));
    String note =
        points.labels().get(point)
            + IntStream.range(0, Math.min(3, points.dimension()))
                .mapToObj(axis -> TextFormat.figure(points.get(point, axis), digits))
                .collect(Collectors.joining(", ", "  (", ")"))
            + (legend.values().length > 0 && !Double.isNaN(legend.values()[point])
                ? "  " + legend.scaleTitle() + " " + TextFormat.figure(legend.values()[point])
                : "");
    int left =
        Math.max(
            4,
            Math.min(
                Math.round(view.x(point)) + 14,
                view.size().x - graphics.stringExtent(note).x - MARGIN));
    box(
        note,
        left,
        Math.min(Math.round(view.y(point)) + 14, view.size().y - line - MARGIN),
        view.theme().ink(),
        view.theme().paper());
  }

  private void symbol(Scene.Entry entry, int x, int y) {
    graphics.setForeground(Theme.colour(entry.colour()));
    graphics.setBackground(Theme.colour(entry.colour()));
    graphics.setLineWidth(2);
    switch (entry.symbol()) {
      case DISC -> graphics.fillOval(x - 5, y - 5, 10, 10);
      case RING -> graphics.drawOval(x - 6, y - 6, 12, 12);
      case LINE -> graphics.drawLine(x - 7, y, x + 7, y);
      default -> DetailPainter.diamond(graphics, x, y, 6, view.theme());
    }
  }

  private void text(String text, int x, int y) {
    graphics.setForeground(Theme.colour(view.theme().ink()));
    graphics.drawString(text, x, y, true);
  }

  private void box(String text, int x, int y, int background, int foreground) {
    Point extent = graphics.stringExtent(text);
    graphics.setBackground(Theme.colour(background));
    graphics.fillRoundRectangle(x - 4, y - 2, extent.x + 8, extent.y + 4, 6, 6);
    graphics.setForeground(Theme.colour(foreground));
    graphics.drawString(text, x, y, true);
  }
}
