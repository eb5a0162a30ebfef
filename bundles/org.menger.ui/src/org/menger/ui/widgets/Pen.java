package org.menger.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;

/** Draws plain shapes and text, with colours as 0xRRGGBB. */
public record Pen(GC graphics, Theme theme) {
  /** Returns the height of a line of text. */
  public int line() {
    return graphics.getFontMetrics().getHeight();
  }

  /** Returns the width of a text. */
  public int width(String text) {
    return graphics.stringExtent(text).x;
  }

  /** Writes text below y. The share of it that lies left of x is 0, a half or 1. */
  public void text(String text, double x, double y, double share, int colour) {
    graphics.setForeground(Theme.colour(colour));
    double left = share == 0 ? x : x - share * width(text);
    graphics.drawString(text, (int) Math.round(left), (int) Math.round(y), true);
  }

  /** Fills a rectangle, at least a pixel wide, whose edges meet those of its neighbours. */
  public void box(double left, double top, double width, double height, int colour) {
    int x = (int) Math.round(left);
    int y = (int) Math.round(top);
    graphics.setBackground(Theme.colour(colour));
    graphics.fillRectangle(
        x, y, Math.max(1, (int) Math.round(left + width) - x), (int) Math.round(top + height) - y);
  }

  /** Draws the outline of a rectangle. */
  public void frame(Rectangle box, int colour, int width) {
    stroke(colour, width).drawRectangle(box);
  }

  /** Returns the graphics, set to draw lines of a colour and a width. */
  public GC stroke(int colour, int width) {
    graphics.setForeground(Theme.colour(colour));
    graphics.setLineWidth(width);
    return graphics;
  }

  /** Fills a disc. */
  public void disc(double x, double y, int radius, int colour) {
    graphics.setBackground(Theme.colour(colour));
    graphics.fillOval(
        (int) Math.round(x) - radius, (int) Math.round(y) - radius, 2 * radius, 2 * radius);
  }

  /**
   * Draws a bar of colours, with its title above and the values of its ends below. It is three
   * lines high.
   */
  public void scale(ColourScale scale, int left, int top, int width) {
    text(scale.title(), left, top, 0, theme.ink());
    int line = line();
    int count = scale.colours().size();
    for (int step = 0; step < count; step++) {
      double x = left + step * width / (double) count;
      box(x, top + line + 3.0, width / (double) count, line - 5.0, scale.colours().get(step));
    }
    text(scale.start(), left, top + 2.0 * line, 0, theme.ink());
    text(scale.end(), (double) left + width, top + 2.0 * line, 1, theme.ink());
  }

  /** Draws pixels, given row after row, enlarged to fill a rectangle. */
  public void pixels(int[] colours, int columns, Rectangle target) {
    ImageData data =
        new ImageData(
            columns, colours.length / columns, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.setPixels(0, 0, colours.length, colours, 0);
    // Scaling it here keeps the cells sharp on a dense display too.
    ImageDataProvider scaled =
        zoom ->
            data.scaledTo(
                Math.max(1, target.width * zoom / 100), Math.max(1, target.height * zoom / 100));
    Image image = new Image(graphics.getDevice(), scaled);
    graphics.drawImage(image, target.x, target.y);
    image.dispose();
  }

  /** Draws a whole image smoothly at a size. */
  public void picture(Image image, int left, int top, int width, int height) {
    Rectangle own = image.getBounds();
    graphics.setInterpolation(SWT.HIGH);
    graphics.drawImage(image, 0, 0, own.width, own.height, left, top, width, height);
  }
}
