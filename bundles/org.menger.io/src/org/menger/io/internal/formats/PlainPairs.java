package org.menger.io.internal.formats;

import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.collections.LongIndex;
import org.menger.io.Column;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.PlainRow;

/**
 * Takes the rows of a pair list that have two labels, a distance, perhaps a weight or a sigma, and
 * nothing wrong.
 */
final class PlainPairs implements PlainRow.Taker {
  /** The labels of so many rows are looked up in one loop, where the waits for memory overlap. */
  private static final int BATCH = 512;

  private final Table table;
  private final PairCollector measurements;
  private final int width;
  private final int first;
  private final int second;
  private final int distance;
  private final int weight;
  private final int sigma;

  /**
   * The short labels that have been met, and the point of each. A map of strings would take four
   * fetches from memory for each.
   */
  private final LongIndex keys = new LongIndex();

  private final IntList points = new IntList();

  /** The rows that have been put by, with the keys of each one's two labels. */
  private final long[] lines = new long[BATCH];

  private final long[] labels = new long[2 * BATCH];
  private final int[] ends = new int[2 * BATCH];
  private final double[] distances = new double[BATCH];
  private final double[] weights = new double[BATCH];
  private int count;

  PlainPairs(Table table, PairColumns columns, PairCollector measurements) {
    this.table = table;
    this.measurements = measurements;
    width = columns.width();
    first = columns.of(Column.A);
    second = columns.of(Column.B);
    distance = columns.of(Column.DISTANCE);
    weight = columns.of(Column.WEIGHT);
    sigma = columns.of(Column.SIGMA);
  }

  @Override
  public boolean take(PlainRow row) {
    if (row.width() != width || row.isEmpty(first) || row.isEmpty(second)) {
      return false;
    }
    ValueCells cells = measurements.cells();
    double value = table.number(row, distance);
    double stated = weight < 0 && sigma < 0 ? 1 : table.number(row, Math.max(weight, sigma));
    if (!cells.isUsual(value) || !(stated > 0)) {
      return false;
    }
    double length = cells.usual(value, cells.factor(distance));
    double factor = sigma < 0 ? stated : 1 / (stated * cells.factor(sigma));
    long one = row.key(first);
    long other = row.key(second);
    if (one < 0 || other < 0) {
      flush();
      measurements.add(
          row.line(), point(row.cell(first)), point(row.cell(second)), length, factor, true);
      return true;
    }
    lines[count] = row.line();
    labels[2 * count] = one;
    labels[2 * count + 1] = other;
    distances[count] = length;
    weights[count] = factor;
    if (++count == BATCH) {
      flush();
    }
    return true;
  }

  @Override
  public void flush() {
    for (int at = 0; at < 2 * count; at++) {
      ends[at] = keys.numberOf(labels[at]);
    }
    while (points.size() < keys.size()) {
      points.add(point(PlainRow.text(keys.key(points.size()))));
    }
    for (int at = 0; at < 2 * count; at++) {
      ends[at] = points.get(ends[at]);
    }
    for (int row = 0; row < count; row++) {
      measurements.add(
          lines[row], ends[2 * row], ends[2 * row + 1], distances[row], weights[row], true);
    }
    count = 0;
  }

  private int point(String cell) {
    return measurements.point(FormulaGuard.remove(cell));
  }
}
