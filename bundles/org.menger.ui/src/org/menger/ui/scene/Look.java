package org.menger.ui.scene;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.menger.ui.Messages;

/**
 * What the user has chosen to see. Whatever has not been chosen follows the data.
 *
 * @param colouring what the colours show
 * @param style how a molecule is drawn
 * @param layers the layers switched on or off by hand
 * @param model the model of an ensemble that is shown alone, from 1; or 0 for all
 */
public record Look(
    Optional<Colouring> colouring, Optional<Style> style, Map<Layer, Boolean> layers, int model) {
  /** Nothing has been chosen. */
  public static final Look FIRST = new Look(Optional.empty(), Optional.empty(), Map.of(), 0);

  /**
   * What the colours show.
   *
   * @param column the heading, if it is a column of the user's table
   */
  public record Colouring(Kind kind, String column) {
    /** The kinds, the most telling first. */
    public enum Kind {
      COLUMN,
      SPREAD,
      ERROR,
      UNCERTAINTY,
      HORIZONTAL,
      VERTICAL,
      SPEED,
      SECONDARY_STRUCTURE,
      SEQUENCE,
      CHAIN,
      ELEMENT,
      PART
    }

    /** Returns its name. */
    public String title() {
      return kind == Kind.COLUMN ? column : Messages.of(kind);
    }
  }

  /** How a molecule can be drawn. */
  public enum Style {
    CARTOON,
    BACKBONE,
    BONDS,
    ATOMS
  }

  /** What can be switched on and off besides the points. messages.properties explains each. */
  public enum Layer {
    FROM_ABOVE,
    PLAN,
    EXPECTED_ERROR,
    TRACKS,
    BAND,
    LINKS,
    WILD_PAIRS,
    VIOLATIONS,
    LABELS,
    OFFSETS,
    ELLIPSES,
    RIVALS,
    TRUTH,
    UNREFINED
  }

  /** Returns this look with another colouring. */
  public Look with(Colouring other) {
    return new Look(Optional.of(other), style, layers, model);
  }

  /** Returns this look with another style. */
  public Look with(Style other) {
    return new Look(colouring, Optional.of(other), layers, model);
  }

  /** Returns this look with a layer on or off. */
  public Look with(Layer layer, boolean shown) {
    Map<Layer, Boolean> changed = new HashMap<>(layers);
    changed.put(layer, shown);
    return new Look(colouring, style, Map.copyOf(changed), model);
  }

  /** Returns this look with another model. */
  public Look withModel(int other) {
    return new Look(colouring, style, layers, other);
  }
}
