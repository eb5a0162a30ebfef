package org.menger.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;
import org.menger.text.TextFormat;

/** The rows of one sheet of an .xlsx workbook. Formulas give the values saved with them. */
final class WorkbookRows implements RowSource {
  private static final int MOST_COLUMNS = 16_384;

  private final Source source;
  private final ReadableWorkbook workbook;
  private final String description;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

  /**
   * The empty columns to the left of the first rows, which are a margin and no part of the table.
   */
  private final int margin;

  private WorkbookRows(Source source, ReadableWorkbook workbook, Optional<String> wanted)
      throws IOException {
    this.source = source;
    this.workbook = workbook;
    List<Sheet> sheets = workbook.getSheets().toList();
    Sheet sheet = wanted.isPresent() ? named(sheets, wanted.get()) : firstWithNumbers(sheets);
    description =
        "on sheet "
            + Source.quote(sheet.getName())
            + (sheets.size() > 1 ? " of " + sheets.size() + " (--sheet picks another)" : "");
    margin =
        sample(sheet).stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    rows = sheet.openStream().iterator();
  }

  static RowSource open(Source source, InputStream stream, Optional<String> sheet)
      throws IOException {
    byte[] bytes = stream.readNBytes(Limits.WORKBOOK_BYTES);
    stream.close();
    return guarded(
        source,
        () -> {
          requireModestSize(source, bytes);
          return new WorkbookRows(
              source,
              new ReadableWorkbook(
                  new ByteArrayInputStream(bytes), new ReadingOptions(false, true)),
              sheet);
        });
  }

  @Override
  public Row next() {
    return guarded(source, () -> rows.hasNext() ? convert(rows.next()).from(margin) : null);
  }

  private static void requireModestSize(Source source, byte[] bytes) throws IOException {
    long room = Limits.WORKBOOK_BYTES;
    try (ZipFile archive = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        try (InputStream content = archive.getInputStream(entry)) {
          room -= content.skip(room);
        }
      }
    }
    if (room <= 0) {
      throw source.error(
          "The workbook unpacks to more than "
              + TextFormat.bytes(Limits.WORKBOOK_BYTES)
              + ". Save the sheet as CSV.");
    }
  }

  private Sheet named(List<Sheet> sheets, String name) {
    return sheets.stream()
        .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
        .findFirst()
        .or(
            () ->
                sheets.stream()
                    .filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1)))
                    .findFirst())
        .orElseThrow(
            () ->
                source.error(
                    "There is no sheet "
                        + Source.quote(name)
                        + ", only "
                        + TextFormat.list(sheets.stream().map(Sheet::getName).toList())
                        + "."));
  }

  private Sheet firstWithNumbers(List<Sheet> sheets) throws IOException {
    for (Sheet sheet : sheets) {
      if (sample(sheet).stream().anyMatch(row -> row.filledCount() > 1 && row.hasNumber())) {
        return sheet;
      }
    }
    throw source.error("No sheet of the workbook holds a table of numbers.");
  }

  private List<Row> sample(Sheet sheet) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> all = sheet.openStream()) {
      return all.limit(Table.SAMPLE_ROWS)
          .map(this::convert)
          .filter(row -> row.filledWidth() > 0)
          .toList();
    }
  }

  private Row convert(org.dhatim.fastexcel.reader.Row row) {
    if (row.getCellCount() > MOST_COLUMNS) {
      throw source.error(row.getRowNum(), "The row has more columns than a sheet can have.");
    }
    List<String> cells = row.stream().map(WorkbookRows::text).toList();
    return new Row(row.getRowNum(), cells, String.join("\t", cells));
  }

  private static String text(Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.ERROR || cell.getValue() instanceof BigDecimal) {
      // A label 7 may be stored as 7.0.
      return Objects.toString(cell.getRawValue(), "#ERROR").replaceFirst("^(\\d+)\\.0+$", "$1");
    }
    return cell.getType() == CellType.FORMULA && cell.getValue() == null
        ? "=" + cell.getFormula()
        : cell.getText().strip();
  }

  private interface Step<T> {
    T take() throws IOException;
  }

  /** The library reports damage by many kinds of unchecked exception. */
  private static <T> T guarded(Source source, Step<T> step) {
    try {
      return step.take();
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException failure) {
      throw new InvalidInputException(
          source.name()
              + ": This archive is not an .xlsx workbook, or it is damaged. Save the data as .xlsx"
              + " or CSV.",
          failure);
    }
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Optional<Numbers> usualNumbers() {
    return Optional.of(Numbers.POINT);
  }

  @Override
  public boolean dropsEmptyEnds() {
    return true;
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
