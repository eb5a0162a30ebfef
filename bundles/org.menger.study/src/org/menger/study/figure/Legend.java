package org.menger.study.figure;

import java.util.ArrayList;
import java.util.List;

/**
 * The key to a picture. A builder fills its lists, and nothing changes them after that.
 *
 * @param unit the unit of length with a space before it, if it is known
 */
public record Legend(String unit, List<Entry> entries, List<ColourScale> scales) {
  /** The shapes that mark points, and stand for them in a key. */
  public enum Symbol {
    DISC,
    SQUARE,
    LINE,
    DASHES,
    DOTS,
    RING,
    GHOST,
    DIAMOND,
    HOLLOW_DIAMOND;

    Medium.Dash dash() {
      return switch (this) {
        case DASHES -> Medium.Dash.DASHED;
        case DOTS -> Medium.Dash.DOTTED;
        default -> Medium.Dash.SOLID;
      };
    }

    /** Draws it around a place. */
    public void draw(Medium medium, double x, double y, double radius, int colour) {
      switch (this) {
        case DISC -> medium.disc(x, y, 0.85 * radius, colour);
        case SQUARE -> medium.box(x - radius, y - radius, 2 * radius, 2 * radius, colour);
        case RING -> medium.ellipse(x, y, new Ellipse(radius, radius, 0), colour, 1.5);
        case GHOST -> medium.disc(x, y, radius, Palette.faded(colour, 0.45));
        case LINE, DASHES, DOTS ->
            medium.segment(colour, 1.5, dash(), x - 1.5 * radius, y, x + 1.6 * radius, y);
        default ->
            medium.polygon(
                this == DIAMOND ? colour : medium.tones().paper(),
                x - radius,
                y,
                x,
                y - radius,
                x + radius,
                y,
                x,
                y + radius);
      }
    }
  }

  /** One symbol of the key. */
  public record Entry(Symbol symbol, int colour, String meaning) {}

  /** Begins an empty key. */
  public Legend(String unit) {
    this(unit, new ArrayList<>(), new ArrayList<>());
  }

  /** Adds a symbol if the picture has it. */
  public void explain(boolean present, Symbol symbol, int colour, String meaning) {
    if (present) {
      entries.add(new Entry(symbol, colour, meaning));
    }
  }
}
