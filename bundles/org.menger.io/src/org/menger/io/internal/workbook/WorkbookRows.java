package org.menger.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;
import org.menger.core.internal.collections.Labels;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Archive;
import org.menger.io.internal.file.ForeignFormat;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;
import org.menger.text.Spelling;
import org.menger.text.TextFormat;

/** The rows of one sheet of an .xlsx workbook. Formulas give the values saved with them. */
public final class WorkbookRows implements RowSource {
  private static final int MOST_COLUMNS = 16_384;
  private static final String DAMAGED =
      ": This archive is not an .xlsx workbook, or it is damaged. Save the data as .xlsx or CSV, which may be packed with gzip.";

  private final Source source;

  private final String name;
  private final int sheetCount;
  private final MergedCells merged;
  private boolean uncalculated;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

  /**
   * The empty columns to the left of the first rows, which are a margin and no part of the table.
   */
  private final int margin;

  private WorkbookRows(Source source, WorkbookParts parts, Optional<String> wanted)
      throws IOException {
    this.source = source;

    // It is in memory, and holds nothing that has to be closed.
    @SuppressWarnings("resource")
    ReadableWorkbook workbook =
        new ReadableWorkbook(parts.readable(), new ReadingOptions(parts.hasStyles(), true));
    List<Sheet> sheets = workbook.getSheets().toList();
    Sheet sheet = wanted.isPresent() ? named(sheets, wanted.get()) : firstWithNumbers(sheets);
    name = sheet.getName();
    sheetCount = sheets.size();
    margin =
        sample(sheet).stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    merged = new MergedCells(parts.mergedRanges(sheet.getId()));
    rows = sheet.openStream().iterator();
  }

  /**
   * Opens a sheet by its name or number, or else the first visible one that has a table of numbers.
   */
  public static RowSource open(OpenFile file) throws IOException {
    Source source = file.source();
    Optional<String> sheet = file.options().sheet();
    byte[] bytes = Archive.whole(ForeignFormat.screen(file));
    return guarded(source, () -> new WorkbookRows(source, new WorkbookParts(source, bytes), sheet));
  }

  @Override
  public Row next() {
    Row row =
        guarded(
            source, () -> rows.hasNext() ? merged.fill(convert(rows.next())).from(margin) : null);
    uncalculated |= row != null && row.any(cell -> cell.startsWith("="));
    return row;
  }

  @Override
  public String caveat() {
    return uncalculated
        ? " The sheet has formulas that were saved without results: open it in a spreadsheet, and save it again."
        : "";
  }

  private Sheet named(List<Sheet> sheets, String name) {
    List<String> all = sheets.stream().map(Sheet::getName).toList();
    int named = new Row(0, all, "").find(name::equalsIgnoreCase);
    int index = named >= 0 ? named : Labels.numbered(all.size()).indexOf(name);
    if (index < 0) {
      String others = TextFormat.list(all) + "." + Spelling.suggestion(List.of(name), all);
      throw source.error("There is no sheet " + Source.quote(name) + ", only " + others);
    }
    return sheets.get(index);
  }

  private Sheet firstWithNumbers(List<Sheet> sheets) throws IOException {
    List<String> hidden = new ArrayList<>();
    Optional<Sheet> scanty = Optional.empty();
    for (Sheet sheet : sheets) {
      List<Row> sample = sample(sheet);
      boolean visible = sheet.getVisibility() == SheetVisibility.VISIBLE;
      if (sample.stream().anyMatch(row -> row.filledCount() > 1 && row.hasNumber())) {
        if (visible) {
          return sheet;
        }
        hidden.add(sheet.getName());
      } else if (visible
          && sample.stream().anyMatch(row -> row.hasNumber() || row.text().contains("\t="))) {
        scanty = scanty.or(() -> Optional.of(sheet));
      }
    }
    if (!hidden.isEmpty()) {
      throw source.error(
          "Only hidden sheets hold a table of numbers: " + Source.quote(hidden.stream()) + ".",
          Advice.choose("Pick one", "sheet"));
    }
    return scanty.orElseThrow(
        () -> source.error("No sheet of the workbook holds a table of numbers."));
  }

  private List<Row> sample(Sheet sheet) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> all = sheet.openStream()) {
      return all.limit(SAMPLE_ROWS)
          .map(this::convert)
          .filter(row -> row.filledWidth() > 0)
          .toList();
    }
  }

  private Row convert(org.dhatim.fastexcel.reader.Row row) {
    if (row.getCellCount() > MOST_COLUMNS) {
      throw source.error(row.getRowNum(), "The row has more columns than a sheet can have.");
    }
    List<String> all = row.stream().map(CellText::of).toList();
    List<String> cells = List.copyOf(all.subList(0, new Row(0, all, "").filledWidth()));
    return new Row(row.getRowNum(), cells, String.join("\t", cells));
  }

  /** The library reports damage by many kinds of unchecked exception. */
  private static <T> T guarded(Source source, Callable<T> step) {
    try {
      return step.call();
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (Exception failure) {
      throw new InvalidInputException(source.name() + DAMAGED, failure);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return "on sheet " + Source.quote(name) + (sheetCount > 1 ? " of " + sheetCount : "");
  }

  @Override
  public List<Remedy> alternatives() {
    return sheetCount > 1 ? List.of(Advice.choose("Another can be picked", "sheet")) : List.of();
  }

  @Override
  public boolean dropsEmptyEnds() {
    return true;
  }
}
