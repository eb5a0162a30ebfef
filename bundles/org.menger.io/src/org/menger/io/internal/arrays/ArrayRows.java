package org.menger.io.internal.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import org.menger.core.Remedy;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;
import org.menger.text.TextFormat;

/**
 * An array in place of a table's rows. Its numbers are spelled out only for a reader of rows.
 *
 * @param description where it came from, as in "from a NumPy file"
 * @param rest the rows that have not been taken
 */
public record ArrayRows(
    StoredArray array,
    String description,
    String name,
    List<Remedy> alternatives,
    ListIterator<double[]> rest)
    implements RowSource {
  /** A row of a list of pairs has a few numbers. Of a longer one, these show that it is none. */
  private static final int SPELLED = 100;

  /** Takes a file's only array. */
  ArrayRows(StoredArray array, String description) {
    this(array, description, "", List.of(), array.rows().listIterator());
  }

  @Override
  public Row next() {
    if (!rest.hasNext()) {
      return null;
    }
    List<String> cells =
        Arrays.stream(rest.next()).limit(SPELLED).mapToObj(TextFormat::exact).toList();
    return new Row(
        rest.nextIndex(), cells.isEmpty() ? List.of("NaN") : cells, String.join(" ", cells));
  }
}
