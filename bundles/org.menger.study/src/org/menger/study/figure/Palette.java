package org.menger.study.figure;

import java.util.List;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.RestraintFit;
import org.menger.structure.SecondaryStructure;

/** Colours, as 0xRRGGBB, that readers with any common colour blindness can tell apart. */
public final class Palette {
  /** Plain points and first series. */
  public static final int BLUE = 0x0072B2;

  /** Anchors and second series. */
  public static final int ORANGE = 0xE69F00;

  /** Whatever is wrong: outliers and suspects. */
  public static final int VERMILION = 0xD55E00;

  /** Whatever the data leaves open. */
  public static final int PURPLE = 0xCC79A7;

  /** Third series. */
  public static final int GREEN = 0x009E73;

  /** The truth, and what has no value. */
  public static final int GREY = 0x999999;

  /** Okabe and Ito's set. */
  private static final int[] CATEGORIES = {
    BLUE, ORANGE, GREEN, PURPLE, 0x56B4E9, VERMILION, 0xF0E442, GREY
  };

  /** How many categories have colours of their own. */
  static final int CATEGORY_COUNT = CATEGORIES.length;

  /** Stops along the viridis scale, whose lightness rises steadily; its darkest end is left out. */
  private static final int[] SCALE = {
    0x46327E, 0x365C8D, 0x277F8E, 0x1FA187, 0x4AC16D, 0xA0DA39, 0xFDE725
  };

  private Palette() {}

  /** Returns the colour of a category; they repeat after eight. */
  public static int category(int index) {
    return CATEGORIES[index % CATEGORIES.length];
  }

  /** Returns the colour at a share of a scale, from 0 to 1; grey for NaN. */
  public static int scale(double share) {
    if (Double.isNaN(share)) {
      return GREY;
    }
    double place = Math.max(0, Math.min(1, share)) * (SCALE.length - 1);
    int below = Math.min(SCALE.length - 2, (int) place);
    return blend(SCALE[below], SCALE[below + 1], place - below);
  }

  /**
   * Returns the colour of a signed share, from blue at -1 through a neutral one to vermilion at 1.
   */
  public static int diverging(double share, int neutral) {
    return blend(neutral, share < 0 ? BLUE : VERMILION, Math.min(1, Math.abs(share)));
  }

  /** Returns the colour of a chemical element. */
  public static int ofElement(String symbol) {
    return switch (symbol) {
      case "C" -> 0x8C8C8C;
      case "N" -> BLUE;
      case "O" -> VERMILION;
      case "S" -> 0xF0E442;
      case "P" -> ORANGE;
      case "H" -> 0xDDDDDD;
      default -> GREEN;
    };
  }

  /** Returns the colour of a secondary structure. */
  public static int of(SecondaryStructure fold) {
    return switch (fold) {
      case HELIX -> VERMILION;
      case STRAND -> category(4);
      default -> GREY;
    };
  }

  /** Returns the colour of a kind of restraint. */
  public static int of(RestraintFit.Kind kind) {
    return List.of(GREY, category(4), GREEN, BLUE, PURPLE, ORANGE).get(kind.ordinal());
  }

  /** Returns a colour that covers only a share of what is behind it. */
  public static int faded(int colour, double share) {
    return (int) Math.round(255 * (1 - share)) << 24 | colour & 0xFFFFFF;
  }

  /** Returns how much a colour covers, out of 255. */
  public static int opacity(int colour) {
    return 255 - (colour >>> 24);
  }

  /** Returns a colour a share of the way from one to another. */
  public static int blend(int from, int to, double share) {
    return mix(from, to, (int) Math.round(256 * share));
  }

  /** Returns a colour so many 256ths of the way from one to another. */
  public static int mix(int from, int to, int share) {
    int rest = 256 - share;
    return ((from & 0xFF00FF) * rest + (to & 0xFF00FF) * share >>> 8 & 0xFF00FF)
        | ((from & 0xFF00) * rest + (to & 0xFF00) * share >>> 8 & 0xFF00);
  }

  /** Returns a picture at half its width and height, each pixel the mean of four. */
  public static int[] halved(int[] pixels, int width) {
    int half = width / 2;
    int[] smaller = new int[half * (pixels.length / width / 2)];
    for (int at = 0; at < smaller.length; at++) {
      int corner = 2 * (at / half * width + at % half);
      int upper = mix(pixels[corner], pixels[corner + 1], 128);
      smaller[at] = mix(upper, mix(pixels[corner + width], pixels[corner + width + 1], 128), 128);
    }
    return smaller;
  }

  /** Returns a round end for a scale, which all but the largest few values lie within. */
  public static double scaleEnd(double[] values) {
    double high = Statistics.quantile(values.length, index -> values[index], 0.98);
    double step = Ticks.step(high, 5);
    return high > 0 ? Math.ceil(high / step) * step : 1;
  }
}
