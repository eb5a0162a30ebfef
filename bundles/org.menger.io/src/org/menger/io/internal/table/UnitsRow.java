package org.menger.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.menger.io.ReadOptions;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.site.Units;

/** A row of units between a header and its numbers, as instruments and spreadsheets have. */
final class UnitsRow {
  private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]");
  private static final Pattern OTHER_UNITS = Pattern.compile("(?i)dbm?|deg(rees)?|%|\u00b0");

  private UnitsRow() {}

  /** Moves each unit into the name above it, as in "range (mm)", and removes their row. */
  static void merge(List<Row> rows, ReadOptions options) {
    int data = Row.firstWithNumber(rows);
    if (data < 2 || data == rows.size() || options.header() == ReadOptions.Header.NO) {
      return;
    }
    Row names = rows.get(data - 2);
    Row units = rows.get(data - 1);
    Row first = rows.get(data);
    int[] numeric = first.columns(Numbers::isNumber).toArray();
    // Between spaces, a row of units does not show which columns have none.
    boolean shifted =
        units.width() < first.filledWidth()
            && units.width() == numeric.length
            && units.cells().stream().allMatch(UnitsRow::isUnit);
    List<String> cells = new ArrayList<>(names.cells());
    boolean stated = shifted;
    for (int at = 0; at < numeric.length; at++) {
      int column = numeric[at];
      String unit = units.cell(shifted ? at : column);
      boolean own = !Numbers.isMissing(unit) && !unit.equals(names.cell(column));
      if (own && !isUnit(unit)) {
        return;
      }
      stated |= own;
      if (column < cells.size() && isUnit(unit) && !Numbers.isMissing(bare(unit))) {
        cells.set(column, cells.get(column) + " (" + bare(unit) + ")");
      }
    }
    if (stated && names.filledCount() >= Math.max(2, first.filledCount() - 1)) {
      rows.set(data - 2, new Row(names.line(), cells, names.text()));
      rows.remove(data - 1);
    }
  }

  private static boolean isUnit(String cell) {
    return BRACKETED.matcher(cell).matches()
        || Units.named(cell).isPresent()
        || OTHER_UNITS.matcher(cell).matches();
  }

  private static String bare(String cell) {
    return BRACKETED.matcher(cell).replaceFirst("$1").strip();
  }
}
