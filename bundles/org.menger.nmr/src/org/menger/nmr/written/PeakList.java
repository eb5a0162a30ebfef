package org.menger.nmr.written;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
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

  private static final Pattern THROUGH_BONDS =
      Pattern.compile("(?i)tocsy|cosy|hcch|hbha|hnha|hnhb|hc+onh");

  /**
   * One peak.
   *
   * @param position in ppm, on each axis
   * @param volume of either sign; NaN or 0 if it has none
   * @param height the same
   * @param assignments each gives the atoms of some axes. A site without a residue's number has
   *     XEASY's number of an atom in place of its name
   */
  public record Row(
      String id,
      double[] position,
      double volume,
      double height,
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

  /** Returns whether the name of a list that states no kind is that of a spectrum through bonds. */
  public static boolean isThroughBonds(String name) {
    return THROUGH_BONDS.matcher(name).find() && !name.matches("(?is).*[nr]oe.*");
  }

  /**
   * Returns the strength of each peak, or NaN. Heights are on another scale than volumes, so they
   * fill in for those by the usual ratio of the two. If no peak has both, the commoner counts
   * alone.
   */
  public ToDoubleFunction<Row> strengths() {
    double[] ratios =
        rows.stream()
            .mapToDouble(row -> Math.abs(row.volume / row.height))
            .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
            .toArray();
    if (ratios.length > 0) {
      double usual = Statistics.median(ratios);
      return row -> Math.abs(row.volume) > 0 ? row.volume : usual * row.height;
    }
    return count(Row::volume) >= count(Row::height) ? Row::volume : Row::height;
  }

  /** Returns how many peaks have a figure. */
  long count(ToDoubleFunction<Row> figure) {
    return rows.stream().filter(row -> Math.abs(figure.applyAsDouble(row)) > 0).count();
  }

  /**
   * Returns this with its carbons and nitrogens wrapped around by widths in ppm, the last of which
   * serves any further axis. A width of 0 leaves an axis as it is.
   */
  PeakList folded(double[] widths) {
    List<Axis> wrapped = new ArrayList<>();
    int next = 0;
    for (Axis axis : axes) {
      double width = axis.isProton() ? 0 : widths[Math.min(next++, widths.length - 1)];
      wrapped.add(
          width == 0
              ? axis
              : new Axis(axis.element(), Optional.of(new Axis.Window(Double.NaN, width, false))));
    }
    return new PeakList(name, shiftList, wrapped, bonded, rows, place);
  }
}
