package org.menger.study.scene;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.menger.nmr.model.DistanceRestraint;

/**
 * The choices that a scene could be drawn with, and what a look came to among them. A builder notes
 * each as it asks.
 */
public final class Offer {
  /**
   * In ångströms, how far a restraint must be broken to be drawn, unless the user prefers
   * otherwise. The verdict counts violations from the same size.
   */
  public static final double VIOLATION = DistanceRestraint.SERIOUS;

  private final Look look;
  private final double violation;
  private final boolean cartoon;
  private final boolean exported;
  private List<String> overlays = List.of();
  private final Map<Look.Layer, Boolean> layers = new EnumMap<>(Look.Layer.class);
  private List<Look.Colouring> colourings = List.of();
  private List<Look.Style> styles = List.of();
  private int models = 1;

  /** Begins with nothing on offer, and the usual preferences, for a file. */
  public Offer(Look look) {
    this(look, VIOLATION, true, true);
  }

  /**
   * The same with how far a restraint must be broken to be drawn, whether a molecule is first a
   * cartoon, and whether the scene is for a file and not for the screen.
   */
  public Offer(Look look, double violation, boolean cartoon, boolean exported) {
    this.exported = exported;
    this.look = look;
    this.violation = violation;
    this.cartoon = cartoon;
  }

  /** Returns what the user has chosen. */
  public Look look() {
    return look;
  }

  double violation() {
    return violation;
  }

  /** A file is drawn once, so its cartoons may cost ten times as much. */
  double coarseness() {
    return exported ? 0.1 : 1;
  }

  boolean prefersCartoon() {
    return cartoon;
  }

  /** Returns the names of the runs that could be drawn over the molecule. */
  public List<String> overlays() {
    return overlays;
  }

  /** Offers such runs. */
  void addOverlays(List<String> names) {
    overlays = List.copyOf(names);
  }

  /** Returns the layers, and whether each is shown. */
  public Map<Look.Layer, Boolean> layers() {
    return layers;
  }

  /** Returns the colourings. */
  public List<Look.Colouring> colourings() {
    return colourings;
  }

  /** Returns the one in use, of which there must be some. */
  public Look.Colouring colouring() {
    return look.colouring().filter(colourings::contains).orElse(colourings.get(0));
  }

  /** Returns the styles. */
  public List<Look.Style> styles() {
    return styles;
  }

  /** Returns the one in use, of which there must be some. */
  public Look.Style style() {
    return look.style().filter(styles::contains).orElse(styles.get(0));
  }

  /** Returns the number of models. */
  public int models() {
    return models;
  }

  /**
   * Returns the model that is shown alone, from 1; or 0 for all. Only a chain's trace is drawn for
   * all at once.
   */
  public int model() {
    return Math.min(
        models, look.model() == 0 && !styles.isEmpty() && !isTraced() ? 1 : look.model());
  }

  /** Returns whether a molecule is drawn as a cartoon or a backbone. */
  public boolean isTraced() {
    return !styles.isEmpty() && style().compareTo(Look.Style.BACKBONE) <= 0;
  }

  /** Offers a layer if the data has it, and returns whether it is shown. */
  boolean shows(Look.Layer layer, boolean present, boolean atFirst) {
    if (present) {
      layers.put(layer, look.layers().getOrDefault(layer, atFirst));
    }
    return layers.getOrDefault(layer, false);
  }

  /** Returns whether the user has switched a layer on by hand. */
  boolean isAskedFor(Look.Layer layer) {
    return look.layers().getOrDefault(layer, false);
  }

  /** Offers colourings, the first by default. */
  void addColourings(List<Look.Colouring> offered) {
    colourings = List.copyOf(offered);
  }

  /** Offers styles, the first by default, for so many models. */
  void addStyles(List<Look.Style> offered, int modelCount) {
    styles = List.copyOf(offered);
    models = modelCount;
  }
}
