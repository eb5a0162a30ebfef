package org.menger.io.internal.file;

import java.util.Locale;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.Diagonal;
import org.menger.io.Layout;
import org.menger.io.ReadOptions.Values;

/** The remedies that several readers offer, and the making of those that one does. */
public final class Advice {
  public static final Remedy AS_PAIRS = state("If this is a list of pairs, say so", Layout.PAIRS);
  public static final Remedy AS_MATRIX = state("If they are distances, say so", Layout.MATRIX);
  public static final Remedy AS_RECTANGLE =
      state(
          "If each value is the distance from a row's point to a column's, say so", Layout.MATRIX);
  public static final Remedy AS_DISTANCES = state("If they are distances, say so", Diagonal.ABSENT);
  public static final Remedy AS_FEATURES =
      Remedy.of(
          "If it is a table of features or coordinates, compute the distances between its rows first, as R's dist or SciPy's pdist does");
  public static final Remedy AS_SIGNAL = state("Fit a path-loss law to them", Values.RSSI);
  public static final Remedy AS_SIMILARITY =
      state("Subtract each from a point's similarity to itself", Values.SIMILARITY);
  public static final Remedy AS_COUNTS =
      Remedy.of(
          "If they are counts, such as Hi-C contacts, fit their order alone",
          Setting.of("values", Values.SIMILARITY),
          Setting.of("ordinal", true),
          Setting.of("diagonal", Diagonal.IGNORED));
  public static final Remedy AS_CORRELATION =
      state(
          "If they are correlations or covariances, take the root of 2(1 - r)", Values.CORRELATION);
  public static final Remedy GIVE_SPEED = choose("Give the speed of the signal", "speed");
  public static final Remedy PICK_COLUMN = choose("Pick the column of values", "column");
  public static final Remedy NAME_COLUMNS =
      choose("Name every column's role, as in skip,a,b,distance,sigma", "columns");
  public static final Remedy SKIP_COLUMN = choose("Correct it, or pass over the column", "columns");
  public static final Remedy SPELL_ALIKE = Remedy.of("If they are one, spell them alike");

  private Advice() {}

  /** Returns an action that gives a choice to the option that is named like the choice's type. */
  public static Remedy state(String action, Enum<?> choice) {
    String option = choice.getDeclaringClass().getSimpleName().toLowerCase(Locale.ROOT);
    return Remedy.of(action, Setting.of(option, choice));
  }

  /** Returns an action on an option whose value the user has to choose. */
  public static Remedy choose(String action, String option) {
    return Remedy.of(action, Setting.of(option));
  }

  /** Returns an action that turns a switch on. */
  public static Remedy turnOn(String action, String option) {
    return Remedy.of(action, Setting.of(option, true));
  }
}
