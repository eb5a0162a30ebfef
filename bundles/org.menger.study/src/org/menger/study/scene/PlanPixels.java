package org.menger.study.scene;

import java.util.Optional;
import org.menger.study.figure.Palette;

/**
 * A floor plan's pixels on white, as 0xRRGGBB.
 *
 * @param width the columns
 * @param height the rows
 * @param pixels row after row
 * @param smaller the same at half the size, so that thin lines stay in sight from afar
 */
public record PlanPixels(int width, int height, int[] pixels, Optional<PlanPixels> smaller) {
  private static final int SMALLEST = 128;

  /** Takes the pixels, and makes their smaller copies. */
  public static PlanPixels of(int width, int height, int[] pixels) {
    boolean small = Math.min(width, height) < 2 * SMALLEST;
    PlanPixels half = small ? null : of(width / 2, height / 2, Palette.halved(pixels, width));
    return new PlanPixels(width, height, pixels, Optional.ofNullable(half));
  }

  /** Returns the smallest copy that still has about one pixel for each of so many across. */
  public PlanPixels forWidth(double wanted) {
    return smaller
        .filter(half -> half.width >= 0.75 * wanted)
        .map(half -> half.forWidth(wanted))
        .orElse(this);
  }

  /**
   * Returns the colour between pixels, at a place that is counted in pixels from the upper left
   * corner.
   */
  public int sample(double column, double row) {
    int x = (int) (256 * Math.max(0, Math.min(width - 1.0, column - 0.5)));
    int y = (int) (256 * Math.max(0, Math.min(height - 1.0, row - 0.5)));
    int at = (y >> 8) * width + (x >> 8);
    int right = (x & 0xFF) == 0 ? 0 : 1;
    int below = (y & 0xFF) == 0 ? at : at + width;
    return Palette.mix(
        Palette.mix(pixels[at], pixels[at + right], x & 0xFF),
        Palette.mix(pixels[below], pixels[below + right], x & 0xFF),
        y & 0xFF);
  }
}
