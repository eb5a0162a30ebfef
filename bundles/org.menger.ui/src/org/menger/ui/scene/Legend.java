package org.menger.ui.scene;

import java.util.ArrayList;
import java.util.List;
import org.menger.ui.widgets.ColourScale;

/**
 * The key to a scene. A builder fills its lists, and nothing changes them after that.
 *
 * @param unit the unit of length with a space before it, if it is known
 */
public record Legend(String unit, List<Entry> entries, List<ColourScale> scales) {
  /** The shapes in a key. */
  public enum Symbol {
    DISC,
    LINE,
    RING,
    GHOST,
    DIAMOND,
    HOLLOW_DIAMOND
  }

  /** One symbol of the key. */
  public record Entry(Symbol symbol, int colour, String meaning) {}

  Legend(String unit) {
    this(unit, new ArrayList<>(), new ArrayList<>());
  }

  void explain(boolean present, Symbol symbol, int colour, String meaning) {
    if (present) {
      entries.add(new Entry(symbol, colour, meaning));
    }
  }
}
