package org.menger.nmr.written;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.model.Axis;
import org.menger.nmr.model.Place;

/**
 * The peaks of one NOESY spectrum as they were written.
 *
 * @param shiftList the name of the list of shifts that belongs to it; if none has it, all do
 * @param axes two of protons, and up to two of the atoms that carry those
 * @param bonded the pairs of axes that the file says are one bond apart
 */
public record PeakList(
    String name,
    String shiftList,
    List<Axis> axes,
    Set<Set<Integer>> bonded,
    List<Row> rows,
    Place place) {
  /**
   * Half of a proton's peaks lie below this many ppm, and half of a carbon's or nitrogen's above.
   */
  private static final double LAST_PROTON = 12;

  /**
   * One peak.
   *
   * @param position in ppm, on each axis
   * @param volume or its height, of either sign; NaN if it has neither
   * @param assignments each gives the atoms of some axes. A site without a residue's number has
   *     XEASY's number of an atom in place of its name
   */
  public record Row(
      String id,
      double[] position,
      double volume,
      List<Map<Integer, AtomChoice.Named>> assignments,
      Place place) {
    /** Refuses a position that cannot be meant. */
    public Row {
      if (!Arrays.stream(position).allMatch(ppm -> Math.abs(ppm) <= ChemicalShift.LARGEST)) {
        throw place.error(
            "The peak needs a position on each of its %s axes, in ppm within 10,000 of zero.",
            Integer.toString(position.length));
      }
    }
  }

  /** Tells protons from other nuclei by their positions, where the file names none. */
  public PeakList {
    List<Axis> known = new ArrayList<>(axes);
    for (int at = 0; at < known.size(); at++) {
      int axis = at;
      if (known.get(at).element().isEmpty()
          && !rows.isEmpty()
          && Statistics.median(rows.stream().mapToDouble(row -> row.position()[axis]).toArray())
              < LAST_PROTON) {
        known.set(at, new Axis("H", known.get(at).window()));
      }
    }
    axes = List.copyOf(known);
  }

  /** Returns whether it has the axes of a NOESY spectrum. */
  public boolean joinsProtons() {
    return axes.size() <= 4 && axes.stream().filter(Axis::isProton).count() == 2;
  }

  /** Returns this with its carbons and nitrogens wrapped around by a width in ppm. */
  PeakList folded(double width) {
    Optional<Axis.Window> window = Optional.of(new Axis.Window(Double.NaN, width, false));
    return new PeakList(
        name,
        shiftList,
        axes.stream()
            .map(axis -> axis.isProton() ? axis : new Axis(axis.element(), window))
            .toList(),
        bonded,
        rows,
        place);
  }
}
