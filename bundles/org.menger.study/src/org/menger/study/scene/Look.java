package org.menger.study.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.menger.study.molecule.ResidueRange;

/**
 * What the user has chosen to see. Whatever has not been chosen follows the data.
 *
 * @param colouring what the colours show
 * @param style how a molecule is drawn
 * @param layers the layers switched on or off by hand
 * @param model the model of an ensemble that is shown alone, from 1; or 0 for all
 * @param hidden the residues that are left out
 * @param overlay the name of another run that is drawn over a molecule; empty for none
 */
public record Look(
    Optional<Colouring> colouring,
    Optional<Style> style,
    Map<Layer, Boolean> layers,
    int model,
    List<ResidueRange> hidden,
    String overlay) {
  /** Nothing has been chosen. */
  public static final Look FIRST =
      new Look(Optional.empty(), Optional.empty(), Map.of(), 0, List.of(), "");

  /**
   * What the colours show.
   *
   * @param column the heading, if it is a column of the user's table
   */
  public record Colouring(Kind kind, String column) {
    /** The kinds, the most telling first. */
    public enum Kind {
      COLUMN("Column"),
      SPREAD("Spread"),
      ERROR("Error"),
      UNCERTAINTY("Error bar σ"),
      HORIZONTAL("Horizontal error bar"),
      VERTICAL("Vertical error bar"),
      SPEED("Speed"),
      SECONDARY_STRUCTURE("Secondary structure"),
      SEQUENCE("Place in the sequence"),
      CHAIN("Chain"),
      ELEMENT("Element"),
      PART("Part");

      private final String title;

      Kind(String title) {
        this.title = title;
      }

      String title() {
        return title;
      }
    }

    /** Returns its name. */
    public String title() {
      return kind == Kind.COLUMN ? column : kind.title();
    }
  }

  /** How a molecule can be drawn. */
  public enum Style {
    CARTOON,
    BACKBONE,
    BONDS,
    ATOMS
  }

  /** What can be switched on and off besides the points. The workbench's messages explain each. */
  public enum Layer {
    FROM_ABOVE,
    FLAT,
    WELL_DEFINED,
    TAILS,
    REFERENCE,
    LIGANDS,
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
    NOT_FIXED,
    RIVALS,
    TRUTH,
    UNREFINED
  }

  /** Returns this look with another colouring, or with that which the data suggests. */
  public Look withColouring(Optional<Colouring> other) {
    return new Look(other, style, layers, model, hidden, overlay);
  }

  /** Returns this look with another style. */
  public Look with(Style other) {
    return new Look(colouring, Optional.of(other), layers, model, hidden, overlay);
  }

  /** Returns this look with a layer on or off. */
  public Look with(Layer layer, boolean shown) {
    Map<Layer, Boolean> changed = new HashMap<>(layers);
    changed.put(layer, shown);
    return new Look(colouring, style, Map.copyOf(changed), model, hidden, overlay);
  }

  /** Returns this look with another model. */
  public Look withModel(int other) {
    return new Look(colouring, style, layers, other, hidden, overlay);
  }

  /** Returns this look with other residues left out. */
  public Look hiding(List<ResidueRange> other) {
    return new Look(colouring, style, layers, model, List.copyOf(other), overlay);
  }

  /** Returns this look with another run over the molecule. */
  public Look withOverlay(String other) {
    return new Look(colouring, style, layers, model, hidden, other);
  }
}
