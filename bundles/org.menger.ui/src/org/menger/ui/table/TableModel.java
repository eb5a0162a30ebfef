package org.menger.ui.table;

import java.util.List;
import java.util.Optional;

/**
 * What a {@link CellTable} shows, and what the user may do to it. Only cells in sight are asked
 * for.
 */
public interface TableModel {
  /** Returns the number of rows. */
  int rowCount();

  /** Returns the columns. */
  List<Heading> headings();

  /** Returns a cell. */
  String text(int row, int column);

  /**
   * The top of a column.
   *
   * @param explanation its tooltip
   * @param numeric whether its cells stand to the right
   */
  record Heading(String title, String explanation, boolean numeric) {}

  /** Returns whether a row's box is ticked; nothing if it has none. */
  default Optional<Boolean> box(int row) {
    return Optional.empty();
  }

  /** Returns whether a row is written faintly. */
  default boolean isFaint(int row) {
    return false;
  }

  /** Hears that Delete was pressed on a cell that cannot be typed in. */
  default void delete(int row) {}

  /** Ticks or clears a row's box. */
  default void tick(int row, boolean ticked) {}

  /** Returns whether a column's cells can be typed in. */
  default boolean isEditable(int column) {
    return false;
  }

  /** Takes what was typed or pasted at a cell. */
  default void edit(int row, int column, String text) {}

  /** Hears that the user has gone to a row. */
  default void pick(int row) {}

  /** Hears of a click on a heading. */
  default void sort(int column) {}
}
