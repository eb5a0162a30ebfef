package org.menger.study.figure;

import java.util.List;

/** What the media of files share, so that a picture is laid out alike in each. */
abstract class Printed implements Medium {
  /** The first of these that a computer has is used. They are equally wide. */
  static final List<String> FONTS = List.of("Arial", "Helvetica", "Liberation Sans", "Nimbus Sans");

  /** How far the baseline is below the top of a line. */
  static final double ASCENT = 11;

  private static final int LINE = 14;

  /** The widths of those fonts' letters from the blank to the tilde, in tenths of their size. */
  private static final String WIDTHS =
      "33466972334633336666666666336666a77777687357687878776779776333563665663662252866663536575553336";

  private final Plate plate;

  Printed(Plate plate) {
    this.plate = plate;
  }

  /** Paints the paper and then a picture. */
  final void print(Picture picture) {
    if (!plate.paper().isTransparent()) {
      box(0, 0, plate.width() + 1, plate.height() + 1, plate.paper().paper());
    }
    picture.paint(this, new Box(0, 0, plate.width(), plate.height()));
  }

  /** Returns the size of a face, which for plain text is 8¼ points. */
  static double size(Face face) {
    return face == Face.SMALL ? 9.5 : 11;
  }

  @Override
  public final Tones tones() {
    return plate.paper();
  }

  @Override
  public final boolean shows(Picture.Part part) {
    return plate.parts().contains(part);
  }

  @Override
  public final double density() {
    return plate.density();
  }

  @Override
  public final int line() {
    return LINE;
  }

  /** No font is asked, since SVG is written on machines that have none. */
  @Override
  public final int width(String text, Face face) {
    int tenths = text.codePoints().map(Printed::tenths).sum();
    return (int) Math.ceil(tenths * size(face) * (face == Face.BOLD ? 0.106 : 0.098));
  }

  private static int tenths(int letter) {
    if (letter >= ' ' && letter <= '~') {
      return Character.digit(WIDTHS.charAt(letter - ' '), 16);
    }
    return letter < 0x2000 ? 6 : 10;
  }
}
