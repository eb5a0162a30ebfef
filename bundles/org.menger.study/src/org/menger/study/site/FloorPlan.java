package org.menger.study.site;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.text.TextFormat;

/**
 * A picture behind a map, upright and with the same scale on both axes.
 *
 * @param image a PNG or JPEG file
 * @param width its columns of pixels
 * @param height its rows
 * @param left the x of its left edge
 * @param top the y of its upper edge
 * @param pixel the length of a pixel
 * @param scaled whether the user has given that length, which is a guess until then
 */
public record FloorPlan(
    Source image, int width, int height, double left, double top, double pixel, boolean scaled) {
  /** A picture takes some 10 bytes a pixel while it is decoded. */
  private static final long MOST_PIXELS = 50_000_000;

  private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
  private static final short JPEG_SIGNATURE = (short) 0xFFD8;

  /** Returns whether a file's name is that of a picture. */
  public static boolean isPicture(Path file) {
    return file.toString().matches("(?is).*\\.(png|jpe?g)");
  }

  /**
   * Lays a picture with its lower left corner at a place, and gives it a width for the time being.
   */
  public static FloorPlan of(Source image, double left, double bottom, double across) {
    int[] size = size(image);
    if ((long) size[0] * size[1] > MOST_PIXELS) {
      throw image.error(
          "The picture has "
              + TextFormat.whole((long) size[0] * size[1])
              + " pixels. Shrink it to at most "
              + TextFormat.whole(MOST_PIXELS)
              + ".");
    }
    double pixel = across / size[0];
    return new FloorPlan(image, size[0], size[1], left, bottom + size[1] * pixel, pixel, false);
  }

  /** Lays a picture behind some anchors, at a guessed scale. */
  public static FloorPlan around(Source image, List<Spot> anchors) {
    double left = anchors.stream().mapToDouble(Spot::x).min().orElse(0);
    double bottom = anchors.stream().mapToDouble(Spot::y).min().orElse(0);
    double span =
        anchors.stream()
            .mapToDouble(spot -> Math.max(spot.x() - left, spot.y() - bottom))
            .max()
            .orElse(0);
    return of(image, left, bottom, span > 0 ? span : 20);
  }

  /**
   * Scales and moves the plan by two of its points, which are given as they lie on the map now.
   *
   * @param length their true distance
   * @param home where the first one belongs
   */
  public FloorPlan scaledBy(Spot first, Spot second, double length, Spot home) {
    double factor = length / first.to(second);
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new InvalidInputException(
          "The scale needs two different points, and a length above 0.");
    }
    double x = home.x() + factor * (left - first.x());
    double y = home.y() + factor * (top - first.y());
    return new FloorPlan(image, width, height, x, y, factor * pixel, true);
  }

  /** Returns the plan with its guessed scale taken for right. */
  public FloorPlan confirmed() {
    return new FloorPlan(image, width, height, left, top, pixel, true);
  }

  /** Returns the plan in a unit that is so many times smaller. */
  FloorPlan times(double factor) {
    return new FloorPlan(image, width, height, factor * left, factor * top, factor * pixel, scaled);
  }

  /** Returns whether another plan has the same picture, wherever it lies. */
  public boolean hasImageOf(FloorPlan other) {
    return image.equals(other.image);
  }

  /** Returns the name of the picture's file. */
  public String name() {
    return image.name();
  }

  /** Returns the bytes of that file. */
  public byte[] bytes() {
    return image.bytes();
  }

  /** Returns the x of its right edge. */
  public double right() {
    return left + width * pixel;
  }

  /** Returns the y of its lower edge. */
  public double bottom() {
    return top - height * pixel;
  }

  /** The header tells the size, so that a huge picture is refused before it is decoded. */
  private static int[] size(Source image) {
    ByteBuffer bytes = ByteBuffer.wrap(image.bytes());
    int[] size = {0, 0};
    if (bytes.limit() >= 24 && bytes.getLong(0) == PNG_SIGNATURE) {
      size = new int[] {bytes.getInt(16), bytes.getInt(20)};
    } else if (bytes.limit() > 2 && bytes.getShort(0) == JPEG_SIGNATURE) {
      for (int at = 2; at + 9 <= bytes.limit() && size[0] == 0; ) {
        int marker = bytes.get(at + 1) & 0xFF;
        // The markers from C0 to CF begin a frame, but for three that are tables or reserved.
        if (marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
          size = new int[] {bytes.getChar(at + 7), bytes.getChar(at + 5)};
        }
        at += marker == 0xFF ? 1 : 2 + bytes.getChar(at + 2);
      }
    }
    if (size[0] <= 0 || size[1] <= 0) {
      throw image.error("This is not a PNG or JPEG picture, or it is damaged.");
    }
    return size;
  }
}
