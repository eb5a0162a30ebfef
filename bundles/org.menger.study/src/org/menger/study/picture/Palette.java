package org.menger.study.picture;

import org.menger.core.internal.statistics.Statistics;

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

  /** Returns a colour a share of the way from one to another. */
  public static int blend(int from, int to, double share) {
    int blended = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = from >> shift & 0xff;
      blended |= (int) Math.round(start + share * ((to >> shift & 0xff) - start)) << shift;
    }
    return blended;
  }

  /** Returns a round end for a scale, which all but the largest few values lie within. */
  public static double scaleEnd(double[] values) {
    double high = Statistics.quantile(values.length, index -> values[index], 0.98);
    double step = Ticks.step(high, 5);
    return high > 0 ? Math.ceil(high / step) * step : 1;
  }
}
