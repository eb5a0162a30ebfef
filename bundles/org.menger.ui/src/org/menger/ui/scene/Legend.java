package org.menger.ui.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.menger.ui.widgets.ColourScale;

/** The key to a scene. A builder fills it, and nothing changes it after that. */
public final class Legend {
  /** No key at all, and no room kept for one. */
  public static final Legend NONE = new Legend("");

  private final String unit;
  private final List<Entry> entries = new ArrayList<>();
  private final List<ColourScale> scales = new ArrayList<>();
  private String headline = "";
  private IntFunction<String> notes = point -> "";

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
    this.unit = unit;
  }

  /** Returns the unit of length with a space before it, if it is known. */
  public String unit() {
    return unit;
  }

  /** Returns what the scene shows. */
  public String headline() {
    return headline;
  }

  /** Returns the symbols. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns the scales of colours. */
  public List<ColourScale> scales() {
    return scales;
  }

  /** Returns what a point's colour stands for; empty for nothing. */
  public String note(int point) {
    return notes.apply(point);
  }

  void setHeadline(String words) {
    headline = words;
  }

  void setNotes(IntFunction<String> byPoint) {
    notes = byPoint;
  }

  void explain(boolean present, Symbol symbol, int colour, String meaning) {
    if (present) {
      entries.add(new Entry(symbol, colour, meaning));
    }
  }
}
