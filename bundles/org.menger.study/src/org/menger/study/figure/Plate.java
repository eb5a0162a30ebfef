package org.menger.study.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.AtomicFile;
import org.menger.text.TextFormat;

/**
 * The size, the background and the parts with which a picture is exported. Text has the same size
 * in print on every plate.
 *
 * @param width in units of a 96th of an inch
 * @param height the same; 0 for the height that suits the picture
 * @param density the pixels to a unit
 */
public record Plate(
    double width, double height, double density, Paper paper, Set<Picture.Part> parts) {
  /** The units of a picture to an inch. */
  public static final int INCH = 96;

  /** The size of a figure across a journal's page. */
  public static final String USUAL_SIZE = "180mm";

  /** The dots to an inch that journals ask for. */
  public static final int USUAL_RESOLUTION = 300;

  /** Everything but the selection, on white, at the usual size. */
  public static final Plate USUAL =
      of(
          USUAL_SIZE,
          OptionalInt.empty(),
          Paper.WHITE,
          Set.of(Picture.Part.TITLE, Picture.Part.KEY, Picture.Part.SCALE));

  /** A body takes up to 20 bytes a pixel while it is drawn. */
  private static final long MOST_PIXELS = 100_000_000;

  private static final int LEAST_SIDE = 90;

  /** Refuses a plate that could hold nothing, or has too many pixels. */
  public Plate {
    parts = Set.copyOf(parts);
    if (density * density * width * (height > 0 ? height : width / 2) > MOST_PIXELS + 0.5) {
      throw new InvalidInputException(
          "The picture would have more than "
              + TextFormat.whole(MOST_PIXELS)
              + " pixels. Lower its size or its resolution.");
    }
    if (width < LEAST_SIDE || height != 0 && height < LEAST_SIDE) {
      throw new InvalidInputException(
          "The picture is too small for its text. Make each side 25 mm at least, or give as many pixels as the resolution has to an inch.");
    }
  }

  /**
   * Reads a size such as 85mm, 7x5in or 1600x1200, which is in pixels. Without a resolution, a size
   * in pixels is that of a picture laid out about as the usual one is.
   */
  public static Plate of(
      String size, OptionalInt resolution, Paper paper, Set<Picture.Part> parts) {
    String number = "(\\d{1,6}(?:[.,]\\d+)?)\\s*";
    Matcher words =
        Pattern.compile(number + "(?:[x×*]\\s*" + number + ")?(mm|cm|in|px|)")
            .matcher(size.strip().toLowerCase(Locale.ROOT));
    if (!words.matches()) {
      throw new InvalidInputException(
          "\""
              + size
              + "\" is no size. Give a width and perhaps a height, as in 85mm, 7x5in or 1600x1200.");
    }
    int dots = resolution.orElse(USUAL_RESOLUTION);
    if (dots < 30 || dots > 2400) {
      throw new InvalidInputException("The resolution must be from 30 to 2,400 dots to an inch.");
    }
    double width = Double.parseDouble(words.group(1).replace(',', '.'));
    double height =
        words.group(2) == null
            ? 0
            : Math.max(1e-3, Double.parseDouble(words.group(2).replace(',', '.')));
    boolean free = resolution.isEmpty() && words.group(3).matches("px|");
    double side = height > 0 ? Math.sqrt(width * height / 0.7) : width;
    double density = free ? Math.max(1, side / 680) : (double) dots / INCH;
    double unit =
        switch (words.group(3)) {
          case "mm" -> INCH / 25.4;
          case "cm" -> INCH / 2.54;
          case "in" -> INCH;
          default -> 1 / density;
        };
    return new Plate(unit * width, unit * height, density, paper, parts);
  }

  /** Returns this plate with the height that suits a picture, unless it has one. */
  public Plate around(Picture picture) {
    return new Plate(
        width,
        height > 0 ? height : Math.max(LEAST_SIDE, picture.height(width)),
        density,
        paper,
        parts);
  }

  /** Returns the same layout with other pixels to a unit. */
  public Plate withDensity(double other) {
    return new Plate(width, height, other, paper, parts);
  }

  /** Returns its width in pixels. */
  public int columns() {
    return (int) Math.round(width * density);
  }

  /** Returns its height in pixels. */
  public int rows() {
    return (int) Math.round(height * density);
  }

  /** Returns a picture as an SVG document. */
  public String svg(Picture picture) {
    return Svg.of(picture, around(picture));
  }

  /** Returns a picture as a PNG file's bytes. */
  public byte[] png(Picture picture) {
    requireFont();
    return Bitmap.png(picture, around(picture));
  }

  /** Refuses a file whose name asks for a format that cannot be written here. */
  public static void require(Path file) {
    if (isPng(file)) {
      requireFont();
    } else if (!file.toString().matches("(?is).*\\.svg")) {
      throw new InvalidInputException(
          "A plot is SVG or PNG, so its name must end in .svg or .png, unlike " + file + ".");
    }
  }

  /** Returns whether a file's name asks for PNG. */
  public static boolean isPng(Path file) {
    return file.toString().matches("(?is).*\\.png");
  }

  /** Java reports the lack of fonts, or of its libraries for them, in several ways. */
  private static void requireFont() {
    try {
      Bitmap.font();
    } catch (LinkageError | InternalError | RuntimeException missing) {
      throw new InvalidInputException(
          "PNG needs a font, and this Java finds none. Install fontconfig and a font such as Liberation Sans, or write SVG.",
          missing);
    }
  }

  /** Writes a picture, whole or not at all: as PNG if the name asks for that, or else as SVG. */
  public void write(Picture picture, Path file) throws IOException {
    if (!isPng(file)) {
      String text = svg(picture);
      AtomicFile.write(file, out -> out.write(text));
    } else {
      byte[] bytes = png(picture);
      AtomicFile.writeBytes(file, out -> out.write(bytes));
    }
  }
}
