package org.menger.ui.widgets;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.menger.study.figure.Box;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Medium;
import org.menger.study.figure.Palette;

/** The medium of the screen. */
public record Pen(GC graphics, Theme theme) implements Medium {
  private static final PaletteData DIRECT = new PaletteData(0xFF0000, 0xFF00, 0xFF);

  /** Measures something with a control's font, outside its painting. */
  public static <T> T measure(Control control, Function<Pen, T> measuring) {
    GC graphics = new GC(control);
    try {
      graphics.setFont(control.getFont());
      return measuring.apply(new Pen(graphics, Theme.of(control.getParent())));
    } finally {
      graphics.dispose();
    }
  }

  /** Returns a control's area. */
  public static Box box(Rectangle area) {
    return new Box(area.x, area.y, area.width, area.height);
  }

  /** Returns pixels, given row after row, as an opaque image. */
  public static ImageData image(int[] colours, int columns) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * colours.length);
    bytes.asIntBuffer().put(colours);
    return new ImageData(columns, colours.length / columns, 32, DIRECT, 4, bytes.array());
  }

  @Override
  public Theme tones() {
    return theme;
  }

  @Override
  public int line() {
    return graphics.getFontMetrics().getHeight();
  }

  @Override
  public int width(String text, Face face) {
    Font plain = use(face);
    int width = graphics.stringExtent(text).x;
    restore(plain, face);
    return width;
  }

  @Override
  public void text(String text, double x, double y, double share, int colour, Face face) {
    double before = share == 0 ? 0 : share * width(text, face);
    int line = face == Face.SMALL ? line() : 0;
    Font plain = use(face);
    graphics.setForeground(Theme.colour(colour));
    if (face == Face.UPWARDS) {
      turned(
          Math.round(x),
          Math.round(y + before),
          Math.PI / 2,
          () -> graphics.drawString(text, 0, 0, true));
    } else {
      graphics.drawString(
          text, round(x - before), round(y) + (line > 0 ? (line - line()) / 2 : 0), true);
    }
    restore(plain, face);
  }

  /** The rectangle is at least a pixel wide, and its edges meet those of its neighbours. */
  @Override
  public void box(double left, double top, double width, double height, int colour) {
    int x = round(left);
    int y = round(top);
    fill(
        colour,
        () ->
            graphics.fillRectangle(
                x, y, Math.max(1, round(left + width) - x), round(top + height) - y));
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

  @Override
  public void path(int colour, double width, Dash dash, double... corners) {
    stroke(colour, round(width))
        .setLineStyle(
            switch (dash) {
              case SOLID -> SWT.LINE_SOLID;
              case DASHED -> SWT.LINE_DASH;
              case DOTTED -> SWT.LINE_DOT;
            });
    graphics.drawPolyline(rounded(corners));
    graphics.setLineStyle(SWT.LINE_SOLID);
  }

  @Override
  public void polygon(int colour, double... corners) {
    fill(colour, () -> graphics.fillPolygon(rounded(corners)));
    stroke(theme.ink(), 1).drawPolygon(rounded(corners));
  }

  /** The smallest discs are squares, which look the same and are much quicker. */
  @Override
  public void disc(double x, double y, double radius, int colour) {
    int half = Math.max(1, round(radius));
    if (half == 1) {
      box(x - 1, y - 1, 2, 2, colour);
    } else {
      fill(colour, () -> graphics.fillOval(round(x) - half, round(y) - half, 2 * half, 2 * half));
    }
  }

  @Override
  public void ellipse(double x, double y, Ellipse shape, int colour, double width) {
    Path outline = new Path(graphics.getDevice());
    outline.addArc(
        (float) -shape.major(),
        (float) -shape.minor(),
        2 * (float) shape.major(),
        2 * (float) shape.minor(),
        0,
        360);
    turned(
        Math.round(x),
        Math.round(y),
        shape.angle(),
        () -> stroke(colour, round(width)).drawPath(outline));
    outline.dispose();
  }

  @Override
  public void pixels(int[] colours, int columns, Box target) {
    ImageData data = image(colours, columns);
    // Scaling it here keeps the cells sharp on a dense display too.
    ImageDataProvider scaled =
        zoom ->
            data.scaledTo(
                Math.max(1, round(target.width()) * zoom / 100),
                Math.max(1, round(target.height()) * zoom / 100));
    Image image = new Image(graphics.getDevice(), scaled);
    graphics.drawImage(image, round(target.left()), round(target.top()));
    image.dispose();
  }

  @Override
  public void within(Box box, Runnable painting) {
    Rectangle before = graphics.getClipping();
    graphics.setClipping(
        before.intersection(
            new Rectangle(
                round(box.left()), round(box.top()), round(box.width()), round(box.height()))));
    painting.run();
    graphics.setClipping(before);
  }

  /** Draws a whole image smoothly at a size. */
  public void picture(Image image, int left, int top, int width, int height) {
    Rectangle own = image.getBounds();
    graphics.setInterpolation(SWT.HIGH);
    graphics.drawImage(image, 0, 0, own.width, own.height, left, top, width, height);
  }

  private void fill(int colour, Runnable shape) {
    graphics.setBackground(Theme.colour(colour));
    if (Palette.opacity(colour) == 255) {
      shape.run();
    } else {
      graphics.setAlpha(Palette.opacity(colour));
      shape.run();
      graphics.setAlpha(255);
    }
  }

  private void turned(float x, float y, double anticlockwise, Runnable painting) {
    Transform before = new Transform(graphics.getDevice());
    Transform turned = new Transform(graphics.getDevice());
    graphics.getTransform(before);
    graphics.getTransform(turned);
    turned.translate(x, y);
    turned.rotate((float) -Math.toDegrees(anticlockwise));
    graphics.setTransform(turned);
    painting.run();
    graphics.setTransform(before);
    before.dispose();
    turned.dispose();
  }

  /** Takes a face's font, and returns the one before. */
  private Font use(Face face) {
    Font plain = graphics.getFont();
    if (face == Face.BOLD || face == Face.SMALL) {
      graphics.setFont(face == Face.BOLD ? Theme.bold() : Theme.font(0.85, SWT.NORMAL));
    }
    return plain;
  }

  private void restore(Font plain, Face face) {
    if (face == Face.BOLD || face == Face.SMALL) {
      graphics.setFont(plain);
    }
  }

  private static int[] rounded(double[] values) {
    return Arrays.stream(values).mapToInt(Pen::round).toArray();
  }

  private static int round(double value) {
    return (int) Math.round(value);
  }
}
