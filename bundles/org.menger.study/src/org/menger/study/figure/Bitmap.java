package org.menger.study.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Paints into pixels with Java 2D, which needs no display. */
final class Bitmap extends Printed {
  private final Graphics2D graphics;
  private final Font font;

  private Bitmap(Plate plate, Graphics2D graphics, Font font) {
    super(plate);
    this.graphics = graphics;
    this.font = font;
  }

  static byte[] png(Picture picture, Plate plate) {
    Font font = font();
    int columns = plate.columns();
    BufferedImage image = new BufferedImage(columns, plate.rows(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(plate.density(), plate.density());
    new Bitmap(plate, graphics, font).print(picture);
    graphics.dispose();
    int[] pixels = data(image);
    return PngFile.of(columns, plate.rows(), plate.density(), (x, y) -> pixels[y * columns + x]);
  }

  static Font font() {
    return FONTS.stream()
        .map(name -> new Font(name, Font.PLAIN, 1))
        .filter(own -> own.getFamily(Locale.ROOT).equals(own.getName()))
        .findFirst()
        .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));
  }

  /** Text in a wider font than the layout expects is narrowed, so that it runs into nothing. */
  @Override
  public void text(String text, double x, double y, double share, int colour, Face face) {
    if (text.isEmpty()) {
      return;
    }
    Font able = font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    Font sized = able.deriveFont(face == Face.BOLD ? Font.BOLD : Font.PLAIN, (float) size(face));
    TextLayout glyphs = new TextLayout(text, sized, graphics.getFontRenderContext());
    double own = Math.max(1, glyphs.getAdvance());
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.quadrantRotate(face == Face.UPWARDS ? -1 : 0);
    place.scale(Math.min(1, width(text, face) / own), 1);
    place.translate(-share * own, ASCENT);
    fill(place.createTransformedShape(glyphs.getOutline(null)), colour);
  }

  /** Edges lie between pixels, so that neighbours meet without a seam. */
  @Override
  public void box(double left, double top, double width, double height, int colour) {
    fill(snapped(new Box(left, top, width, height)), colour);
  }

  @Override
  public void path(int colour, double width, Dash dash, double... corners) {
    draw(through(corners), colour, width, dash);
  }

  @Override
  public void polygon(int colour, double... corners) {
    Path2D outline = through(corners);
    outline.closePath();
    fill(outline, colour);
    draw(outline, tones().ink(), 1, Dash.SOLID);
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
  }

  @Override
  public void ellipse(double x, double y, Ellipse shape, int colour, double width) {
    Shape upright =
        new Ellipse2D.Double(
            x - shape.major(), y - shape.minor(), 2 * shape.major(), 2 * shape.minor());
    draw(
        AffineTransform.getRotateInstance(-shape.angle(), x, y).createTransformedShape(upright),
        colour,
        width,
        Dash.SOLID);
  }

  @Override
  public void pixels(int[] colours, int columns, Box target) {
    BufferedImage image =
        new BufferedImage(columns, colours.length / columns, BufferedImage.TYPE_INT_ARGB);
    Arrays.setAll(data(image), at -> colours[at] ^ 0xFF000000);
    Rectangle2D box = snapped(target);
    graphics.drawImage(
        image,
        new AffineTransform(
            box.getWidth() / columns,
            0,
            0,
            box.getHeight() / image.getHeight(),
            box.getX(),
            box.getY()),
        null);
  }

  @Override
  public void within(Box box, Runnable painting) {
    Shape before = graphics.getClip();
    graphics.clip(snapped(box));
    painting.run();
    graphics.setClip(before);
  }

  private Rectangle2D snapped(Box box) {
    DoubleUnaryOperator snap = units -> Math.round(units * density()) / density();
    double left = snap.applyAsDouble(box.left());
    double top = snap.applyAsDouble(box.top());
    return new Rectangle2D.Double(
        left,
        top,
        Math.max(1 / density(), snap.applyAsDouble(box.right()) - left),
        snap.applyAsDouble(box.bottom()) - top);
  }

  private void draw(Shape shape, int colour, double width, Dash dash) {
    float[] pattern = dash == Dash.SOLID ? null : dash.pattern(width);
    fill(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0)
            .createStrokedShape(shape),
        colour);
  }

  private void fill(Shape shape, int colour) {
    graphics.setColor(new Color(colour ^ 0xFF000000, true));
    graphics.fill(shape);
  }

  private static Path2D through(double[] corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int at = 2; at < corners.length; at += 2) {
      path.lineTo(corners[at], corners[at + 1]);
    }
    return path;
  }

  private static int[] data(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
