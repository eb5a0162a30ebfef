package org.menger.nmr.model;

import java.util.List;
import java.util.Map;

/**
 * A NOESY spectrum of a molecule. Protons go by the indices of their {@link ProtonGroup}s.
 *
 * @param routes the ways in which its axes may belong together; one, if its file tells
 * @param signals where the molecule's protons appear in it, by rising shift
 */
public record Spectrum(
    String name, List<Axis> axes, List<Route> routes, List<Signal> signals, List<Peak> peaks) {
  /** The axes of the two protons of a peak, and of the atoms that carry them, or -1 for none. */
  public record Route(List<Integer> protons, List<Integer> carriers) {}

  /**
   * The shifts of some protons, in ppm.
   *
   * @param element that of the atom that carries them
   * @param carrier the shifts that this atom may have: none if unknown, and two for one of a pair
   */
  public record Signal(int group, double ppm, String element, double[] carrier) {}

  /**
   * One peak.
   *
   * @param volume of either sign, or NaN
   * @param given the user's assignments, each with the groups of one or both of the protons' axes
   */
  public record Peak(
      String id,
      double[] position,
      double volume,
      List<Map<Integer, Integer>> given,
      Place place) {}
}
