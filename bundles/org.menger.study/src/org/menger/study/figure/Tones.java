package org.menger.study.figure;

/** The paper of a picture and the ink on it, as 0xRRGGBB, and the colours that follow from them. */
public interface Tones {
  /** Returns the background. */
  int paper();

  /** Returns the colour of text and outlines. */
  int ink();

  /** Returns whether the paper is left out, so that what lies behind the picture shows. */
  default boolean isTransparent() {
    return false;
  }

  /** Returns whether the paper is dark. */
  default boolean isDark() {
    return paper() < ink();
  }

  /** Returns the colour of links and of what is selected. */
  default int accent() {
    return isDark() ? Palette.category(4) : Palette.BLUE;
  }

  /** Returns a colour faded to a share of its strength on the paper. */
  default int tint(int colour, double share) {
    return Palette.blend(paper(), colour, share);
  }

  /** Returns a share of the way from paper to ink. */
  default int shade(double share) {
    return tint(ink(), share);
  }
}
