package org.menger.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.io.Diagonal;
import org.menger.io.Layout;
import org.menger.io.ReadOptions;
import org.menger.io.internal.arrays.ArrayRows;
import org.menger.io.internal.file.ForeignFormat;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.Lines;
import org.menger.io.internal.text.Moment;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.PlainRow;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;
import org.menger.io.internal.workbook.WorkbookRows;
import org.menger.io.site.Site;
import org.menger.text.TextFormat;

/**
 * A stream of rows whose first ones can be looked at before they are taken. Empty rows are gone.
 */
public final class Table {

  static final int SAMPLE_CHARACTERS = 200_000;

  /** Titles and a header are sought among this many rows. */
  static final int TOP_ROWS = 30;

  private final Source source;
  private final RowSource rows;
  private final FilledRows filled;
  private final ReadOptions options;
  private final Site site;
  private final List<Row> sample = new ArrayList<>();
  private boolean whole;
  private final List<String> doubts = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private int taken;
  private int titles;
  private int margin;
  private Numbers numbers;

  private Table(Source source, RowSource rows, ReadOptions options, Site site) throws IOException {
    this.site = site;
    this.source = source;
    this.rows = rows;
    this.options = options;
    filled = new FilledRows(rows, options.skippedLines());
    long size = 0;
    Row row = nextFilled();
    for (; row != null; row = nextFilled()) {
      sample.add(row);
      size += row.text().length();
      if (sample.size() >= RowSource.SAMPLE_ROWS
          || size > SAMPLE_CHARACTERS && sample.size() > TOP_ROWS / 3) {
        break;
      }
    }
    whole = row == null;
    UnitsRow.merge(sample, options);
  }

  /** Opens a file and hands it to a reader. */
  public static <T> T read(Source source, ReadOptions options, TableReader<T> reader) {
    return read(source, options, Site.UNKNOWN, reader);
  }

  /** Opens a file of distances that were measured at a site, and hands it to a reader. */
  public static <T> T read(Source source, ReadOptions options, Site site, TableReader<T> reader) {
    try (InputStream stream = source.open();
        RowSource rows = rowsOf(source, stream, options)) {
      Table table = new Table(source, rows, options, site);
      if (table.sample.isEmpty()) {
        throw source.error("The file holds no data.");
      }
      return explained(table, reader);
    } catch (IOException failure) {
      throw source.error(failure);
    }
  }

  private static <T> T explained(Table table, TableReader<T> reader) throws IOException {
    try {
      return reader.read(table);
    } catch (InvalidInputException refusal) {
      throw table.rows.caveat().isEmpty()
          ? refusal
          : new InvalidInputException(refusal.getMessage() + table.rows.caveat(), refusal);
    }
  }

  /** Makes something of a table. */
  public interface TableReader<T> {
    /** Reads the rows. */
    T read(Table table) throws IOException;
  }

  private static RowSource rowsOf(Source source, InputStream stream, ReadOptions options)
      throws IOException {
    String head = Source.head(stream);
    ForeignFormat.refuse(source, head);
    Optional<RowSource> array = ArrayRows.open(source, stream, head, options);
    if (array.isPresent()) {
      return array.get();
    }
    return head.startsWith("PK\3\4")
        ? WorkbookRows.open(source, stream, options.sheet())
        : new TextRows(source, new Lines(source, stream, options.encoding()), options);
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns a refusal of the whole file. */
  public InvalidInputException error(String sentence) {
    return source.error(sentence);
  }

  /** Returns a refusal of one line. */
  public InvalidInputException error(long line, String sentence) {
    return source.error(line, sentence);
  }

  /** Returns the user's overrides. */
  public ReadOptions options() {
    return options;
  }

  /**
   * Returns whether the values are taken for distances with no word on the layout or the diagonal.
   */
  public boolean isGuessingDistances() {
    return options.layout() == Layout.AUTO
        && options.diagonal() == Diagonal.AUTO
        && options.values() == ReadOptions.Values.DISTANCE;
  }

  /** Returns what is known beside the file. */
  public Site site() {
    return site;
  }

  /** Returns the column that the user means by a name, or by a number from 1; or refuses it. */
  public int column(Row header, String name) {
    int width =
        Math.max(header.filledWidth(), ahead().isEmpty() ? 0 : ahead().get(0).filledWidth());
    return ColumnNames.find(header, name)
        .or(
            () ->
                IntStream.range(0, width)
                    .filter(column -> name.equals(Integer.toString(column + 1)))
                    .boxed()
                    .findFirst())
        .orElseThrow(
            () ->
                error(
                    header.line(),
                    "There is no column "
                        + Source.quote(name)
                        + ", only "
                        + TextFormat.list(
                            IntStream.range(0, width)
                                .mapToObj(
                                    column ->
                                        header.cell(column).isEmpty()
                                            ? "column " + (column + 1)
                                            : Source.quote(header.cell(column)))
                                .toList())
                        + "."));
  }

  /** Returns what gives the rows. */
  public RowSource origin() {
    return rows;
  }

  /** Returns the rows that have been read ahead and not yet taken. */
  public List<Row> ahead() {
    return sample.subList(taken, sample.size());
  }

  /** Returns whether {@link #ahead} reaches the end of the file. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns the rows and comments that were passed over above the table. */
  public List<Row> titles() {
    return Stream.concat(rows.leadingComments().stream(), sample.stream().limit(titles)).toList();
  }

  /** Puts other rows in place of all that there were, which have been taken. */
  public void replace(List<Row> all) {
    sample.subList(titles, sample.size()).clear();
    sample.addAll(all);
    taken = titles;
    whole = true;
  }

  /** Passes over the first cell of each row, from the one with this place among those ahead. */
  void skipFirstColumn(int from) {
    margin = 1;
    ahead().subList(from, ahead().size()).replaceAll(this::withoutMargin);
  }

  /** Passes over rows above the table. */
  public void skipTitles(int count) {
    taken += count;
    titles += count;
  }

  /** Passes over short rows at the top that an empty line sets apart from a wider table. */
  void skipTitleBlock() {
    List<Row> top = ahead();
    long widest = 0;
    int block = 0;
    for (int index = 0; index + 1 < Math.min(TOP_ROWS, top.size()) && widest < 3; index++) {
      Row row = top.get(index);
      boolean prose =
          row.cells().stream().filter(Numbers::isNumber).count() <= 1
              && Numbers.isText(row.cell(0));
      widest = Math.max(widest, prose ? Math.min(2, row.filledCount()) : 3);
      block =
          widest < 3
                  && top.get(index + 1).line() > row.line() + 1
                  && top.get(index + 1).filledCount() > row.filledCount()
                  && !isEvenlySpaced(top)
              ? index + 1
              : block;
    }
    skipTitles(block);
  }

  /** Some programs end each line twice, which sets nothing apart. */
  private static boolean isEvenlySpaced(List<Row> rows) {
    return IntStream.range(1, rows.size())
        .allMatch(index -> rows.get(index).line() > rows.get(index - 1).line() + 1);
  }

  /** Takes the next row, or returns null after the last. */
  public Row next() throws IOException {
    return taken < sample.size() ? sample.get(taken++) : whole ? null : withoutMargin(nextFilled());
  }

  /**
   * Does the same, after offering a taker the plain rows that come first. Those that were read
   * ahead are not offered.
   */
  public Row next(PlainRow.Taker taker) throws IOException {
    if (taken >= sample.size() && !whole) {
      filled.takePlain(margin, taker);
    }
    return next();
  }

  /** Returns a cell's value, or NaN unless it is a number in the usual form. */
  public double number(PlainRow row, int column) {
    return row.number(column, numbers);
  }

  private Row withoutMargin(Row row) {
    return row == null ? null : row.from(margin);
  }

  private Row nextFilled() throws IOException {
    Row row = filled.next();
    if (filled.captionLine() > 0) {
      note("Passed over the text below the table, from line " + filled.captionLine() + ".");
    }
    return row;
  }

  /** Settles the decimal mark from the cells ahead that are known to hold values. */
  public void recognizeNumbers(IntPredicate isValueColumn) {
    numbers =
        options.decimal() == ReadOptions.Decimal.AUTO
            ? DecimalMark.recognize(this, isValueColumn)
            : Numbers.valueOf(options.decimal().name());
  }

  /** Returns a cell's value, or NaN if it says that there is none. */
  public double number(Row row, int column) {
    String cell = row.cell(column);
    double value = numbers.parse(cell);
    if (Double.isNaN(value) && !Numbers.isMissing(cell)) {
      String remedy =
          Numbers.isNumber(cell)
              ? "The other numbers have a decimal "
                  + TextFormat.name(numbers)
                  + "; if they do not, say so with --decimal."
              : Moment.of(cell).isPresent()
                  ? "If a spreadsheet turned a number into a date, type it again in a cell that is formatted as a number."
                  : "Correct it, or write NA if there is no value.";
      throw source.error(
          row.line(),
          Source.quote(cell) + " in column " + (column + 1) + " is not a number. " + remedy);
    }
    return value;
  }

  /** Returns a cell's value, or NaN if it is no number. */
  public double numberOrNaN(String cell) {
    return numbers.parse(cell);
  }

  /** Returns a cell as a point's label. */
  public String label(Row row, int column) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      throw source.error(
          row.line(), "Column " + (column + 1) + " should name a point, but is empty.");
    }
    return FormulaGuard.remove(cell);
  }

  /** Adds a sentence on how the file was read, unless it has been said. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a sentence on why the file may not be what it was taken for. */
  public void doubt(String sentence) {
    doubts.add(sentence);
  }

  /** Returns those sentences. */
  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  /** Returns all notes, after one that says what the file was taken for. */
  public List<String> notes(String layout) {
    List<String> all = new ArrayList<>();
    all.add(
        "Read as "
            + layout
            + ", "
            + rows.description()
            + (numbers == Numbers.COMMA ? ", with decimal commas." : "."));
    List<String> skipped = new ArrayList<>();
    if (titles > 0) {
      skipped.add(TextFormat.count(titles, "title row"));
    }
    if (rows.commentCount() > 0) {
      skipped.add(TextFormat.count(rows.commentCount(), "comment line"));
    }
    if (!skipped.isEmpty()) {
      all.add("Passed over " + TextFormat.list(skipped) + ".");
    }
    all.addAll(notes);
    return all;
  }
}
