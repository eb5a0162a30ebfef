package org.menger.nmr.field;

import java.util.Arrays;

/**
 * The pairs of atoms that are near enough to interact before long. It is made anew when atoms have
 * moved (Verlet's list).
 */
final class ContactList {
  /** A pair is listed this far beyond its reach, in ångströms. */
  private static final double SKIN = 1;

  /**
   * The list is kept until the atoms have moved this far in the root mean square, or one of them
   * the second distance. It can then miss a contact for a few steps, which soft spheres forgive.
   */
  private static final double USUAL_MOVE = 0.75;

  private static final double LONGEST_MOVE = 2.2;

  private static final int MOST_CELLS_PER_AXIS = 32;

  /**
   * For each pair: the two atoms, each by its first coordinate's index, and its entry in the rule's
   * table.
   */
  int[] entries = new int[3 * 1024];

  int size;

  private final ContactRule rule;
  private final int width;
  private final double[] limits;
  private final double cellSize;
  private final double[] anchors;
  private final double[] sorted;
  private final int[] order;
  private final int[] cells;

  private final int[] sortedAtoms;
  private final int[] counts = new int[3];
  private int[] cellStarts = new int[0];
  private boolean built;

  ContactList(ContactRule rule, int width) {
    this.rule = rule;
    this.width = width;
    int tableSize = rule.reach().length;
    // A third part of the table, left at zero, serves the exempt pairs.
    limits = Arrays.copyOf(rule.reach(), tableSize + tableSize / 2);
    Arrays.setAll(limits, at -> limits[at] > 0 ? Math.pow(limits[at] + SKIN, 2) : 0);
    cellSize = Arrays.stream(rule.reach()).max().orElse(0) + SKIN;
    int count = rule.atoms().length;
    anchors = new double[width * count];
    sorted = new double[width * count];
    order = new int[count];
    cells = new int[count];
    sortedAtoms = new int[count];
  }

  /** Brings the list up to date. */
  void update(double[] values) {
    if (!built || hasMoved(values)) {
      built = true;
      size = 0;
      sort(values);
      for (int place = 0; place < order.length; place++) {
        listFrom(place);
      }
    }
  }

  private boolean hasMoved(double[] values) {
    int[] atoms = rule.atoms();
    double sum = 0;
    for (int at = 0; at < atoms.length; at++) {
      int now = width * atoms[at];
      int then = width * at;
      double x = values[now] - anchors[then];
      double y = values[now + 1] - anchors[then + 1];
      double z = values[now + 2] - anchors[then + 2];
      double extra = width > 3 ? values[now + 3] - anchors[then + 3] : 0;
      double square = x * x + y * y + z * z + extra * extra;
      if (square > LONGEST_MOVE * LONGEST_MOVE) {
        return true;
      }
      sum += square;
    }
    return sum > USUAL_MOVE * USUAL_MOVE * atoms.length;
  }

  /** Orders the atoms by the cells of a grid that has an empty rim. */
  private void sort(double[] values) {
    int[] atoms = rule.atoms();
    for (int at = 0; at < atoms.length; at++) {
      System.arraycopy(values, width * atoms[at], anchors, width * at, width);
    }
    Arrays.fill(cells, 0);
    for (int axis = 2; axis >= 0; axis--) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int at = axis; at < anchors.length; at += width) {
        least = anchors[at] < least ? anchors[at] : least;
        most = anchors[at] > most ? anchors[at] : most;
      }
      double scale = 1 / Math.max(cellSize, (most - least) / MOST_CELLS_PER_AXIS);
      counts[axis] = Math.max(0, (int) ((most - least) * scale)) + 3;
      for (int at = 0; at < cells.length; at++) {
        cells[at] =
            cells[at] * counts[axis] + 1 + (int) ((anchors[width * at + axis] - least) * scale);
      }
    }
    int cellCount = counts[0] * counts[1] * counts[2];
    cellStarts = cellStarts.length > cellCount ? cellStarts : new int[2 * cellCount];
    Arrays.fill(cellStarts, 0, cellCount + 1, 0);
    for (int cell : cells) {
      cellStarts[cell]++;
    }
    for (int cell = 1; cell <= cellCount; cell++) {
      cellStarts[cell] += cellStarts[cell - 1];
    }
    for (int at = 0; at < cells.length; at++) {
      int place = --cellStarts[cells[at]];
      sortedAtoms[place] = atoms[at];
      order[place] = at;
      System.arraycopy(anchors, width * at, sorted, width * place, width);
    }
  }

  /** Lists an atom's pairs with the later ones, which lie in five rows of three cells. */
  private void listFrom(int place) {
    int cell = cells[order[place]];

    for (int row = 0; row < 5; row++) {
      int middle = cell + (row < 2 ? row : counts[1] + row - 3) * counts[0];
      int end = cellStarts[middle + 2];
      for (int start = row == 0 ? place + 1 : cellStarts[middle - 1];
          start < end;
          start += Long.SIZE) {
        listAmong(place, start, Math.min(Long.SIZE, end - start));
      }
    }
  }

  /** Few atoms of the cells are near, so only those are looked up in the rule's table. */
  private void listAmong(int place, int start, int count) {
    int atom = sortedAtoms[place];
    int row = rule.kinds()[atom] * rule.kindCount();
    int half = rule.reach().length / 2;
    entries =
        entries.length >= 3 * (size + count) ? entries : Arrays.copyOf(entries, 6 * (size + count));
    for (long near = near(place, start, count); near != 0; near &= near - 1) {
      int later = start + Long.numberOfTrailingZeros(near);
      int other = sortedAtoms[later];
      int entry = row + rule.kinds()[other] + rule.bonding().of(atom, other) * half;
      entries[3 * size] = width * atom;
      entries[3 * size + 1] = width * other;
      entries[3 * size + 2] = entry;
      double square = Pairs.square(sorted, width * place, width * later, width > 3);
      size += (int) Pairs.isNegative(square - limits[entry]);
    }
  }

  /** Returns a bit for each of some atoms, set if it is within a cell's size in three axes. */
  private long near(int place, int start, int count) {
    double[] positions = sorted;
    double ownX = positions[width * place];
    double ownY = positions[width * place + 1];
    double ownZ = positions[width * place + 2];
    double limit = cellSize * cellSize;
    long bits = 0;
    for (int at = width * (start + count - 1), end = width * (start - 1); at != end; at -= width) {
      double z = positions[at + 2] - ownZ;
      double y = positions[at + 1] - ownY;
      double x = positions[at] - ownX;
      bits = 2 * bits + Pairs.isNegative(x * x + y * y + z * z - limit);
    }
    return bits;
  }
}
