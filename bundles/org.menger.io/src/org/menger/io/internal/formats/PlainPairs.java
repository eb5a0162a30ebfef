package org.menger.io.internal.formats;

import org.menger.core.internal.collections.IntList;
import org.menger.core.internal.collections.LongIndex;
import org.menger.io.Column;
import org.menger.io.internal.table.Measurements;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.ValueCells;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.PlainRow;

/**
 * Takes the rows of a pair list that have two labels, a distance, perhaps a weight or a sigma, and
 * nothing wrong.
 */
final class PlainPairs implements PlainRow.Taker {
  private final Table table;
  private final Measurements measurements;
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

  PlainPairs(Table table, PairColumns columns, Measurements measurements) {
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
    measurements.add(
        row.line(),
        point(row, first),
        point(row, second),
        cells.usual(value, cells.factor(distance)),
        sigma < 0 ? stated : 1 / (stated * cells.factor(sigma)),
        true);
    return true;
  }

  private int point(PlainRow row, int column) {
    long key = row.key(column);
    int number = key < 0 ? -1 : keys.numberOf(key);
    if (number >= 0 && number < points.size()) {
      return points.get(number);
    }
    int point = measurements.point(FormulaGuard.remove(row.cell(column)));
    if (number >= 0) {
      points.add(point);
    }
    return point;
  }
}
