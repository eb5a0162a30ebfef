package org.menger.study.source;

import java.util.Locale;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.sampling.Layouts;
import org.menger.text.TextFormat;

/** The paper's generated problems. */
public enum Generator {
  /** Example 6.1: points along a helix. */
  HELIX,
  /** Example 6.3: sensors in the unit square, with four anchors near its corners. */
  SNLA,
  /** Example 6.4: sensors in the unit square, a tenth of them anchors. */
  SNLB;

  /** How many points are generated unless the user says otherwise. */
  public static final int USUAL_COUNT = 500;

  private static final int FEWEST = 5;
  private static final int MOST = 10_000_000;

  /** Returns the true positions, anchors first. */
  public Coordinates points(int count, long seed) {
    if (count < FEWEST || count > MOST) {
      String range = "from " + FEWEST + " to " + TextFormat.whole(MOST);
      throw new InvalidInputException(
          "The number of points must be " + range + ", not " + count + ".");
    }
    return switch (this) {
      case HELIX -> Layouts.helix(count);
      case SNLA -> Layouts.squareWithCorners(count, seed);
      case SNLB -> Layouts.cube(count, 2, 1, seed);
    };
  }

  /** Returns how many of the first points are anchors. */
  public int anchorCount(int count) {
    return switch (this) {
      case HELIX -> 0;
      case SNLA -> 4;
      case SNLB -> count / 10;
    };
  }

  /** Returns the name that the paper uses. */
  public String title() {
    return this == HELIX ? "helix" : "SNL" + name().substring(3).toLowerCase(Locale.ROOT);
  }

  /** Returns the radius of the paper's Table 4. */
  public double usualRadius() {
    return this == HELIX ? 5 : 0.4;
  }
}
