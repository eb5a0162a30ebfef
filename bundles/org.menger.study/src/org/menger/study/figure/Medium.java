package org.menger.study.figure;

/**
 * What a picture is painted on: the screen, SVG or PNG. A unit is a pixel of an ordinary screen, or
 * a 96th of an inch. Colours are 0xTTRRGGBB, where TT is the transparency, so that 0xRRGGBB is
 * opaque.
 */
public interface Medium {
  /** The ways of writing. */
  enum Face {
    PLAIN,
    BOLD,
    SMALL,
    /** Plain, and turned to be read from below. */
    UPWARDS
  }

  /** The ways of drawing a line. */
  enum Dash {
    SOLID(0, 0),
    DASHED(4, 2.5),
    DOTTED(1.5, 2);

    private final double drawn;
    private final double skipped;

    Dash(double drawn, double skipped) {
      this.drawn = drawn;
      this.skipped = skipped;
    }

    /** Returns the lengths of a dash and of a gap in a line so wide. */
    public float[] pattern(double width) {
      return new float[] {(float) (drawn * width), (float) (skipped * width)};
    }
  }

  /** Returns the paper and the ink. */
  Tones tones();

  /** Returns whether a part of the picture is wanted. */
  default boolean shows(Picture.Part part) {
    return true;
  }

  /** Returns the pixels to a unit that whatever is made of pixels should have. */
  default double density() {
    return 1;
  }

  /** Returns the height of a line of text. */
  int line();

  /** Returns the width of a text. */
  int width(String text, Face face);

  /** The same of plain text. */
  default int width(String text) {
    return width(text, Face.PLAIN);
  }

  /**
   * Writes text below y, or right of x if it runs upwards. The share of it that comes before that
   * place is 0, a half or 1.
   */
  void text(String text, double x, double y, double share, int colour, Face face);

  /** The same for plain text. */
  default void text(String text, double x, double y, double share, int colour) {
    text(text, x, y, share, colour, Face.PLAIN);
  }

  /** Returns a text that is cut to a width. */
  default String shortened(String text, double width) {
    String cut = text;
    for (int kept = Math.min(200, text.codePointCount(0, text.length())) - 1;
        kept > 0 && width(cut) > width;
        kept--) {
      cut = text.substring(0, text.offsetByCodePoints(0, kept)) + "…";
    }
    return cut;
  }

  /** Fills a rectangle. */
  void box(double left, double top, double width, double height, int colour);

  /** Draws the outline of a rectangle. */
  default void frame(Box box, int colour) {
    box(box.left(), box.top(), box.width(), 1, colour);
    box(box.left(), box.bottom() - 1, box.width(), 1, colour);
    box(box.left(), box.top(), 1, box.height(), colour);
    box(box.right() - 1, box.top(), 1, box.height(), colour);
  }

  /** Draws a line through corners, each an x and a y. */
  void path(int colour, double width, Dash dash, double... corners);

  /** Draws a line between two ends, each an x and a y. */
  default void segment(int colour, double width, Dash dash, double... ends) {
    path(colour, width, dash, ends);
  }

  /** Fills a polygon, and outlines it in ink. */
  void polygon(int colour, double... corners);

  /** Fills a disc. */
  void disc(double x, double y, double radius, int colour);

  /** Draws the outline of an ellipse, which its angle turns anticlockwise. */
  void ellipse(double x, double y, Ellipse shape, int colour, double width);

  /** Draws pixels, given row after row, so that they fill a rectangle with sharp edges. */
  void pixels(int[] colours, int columns, Box target);

  /** Paints within a rectangle only. */
  void within(Box box, Runnable painting);
}
