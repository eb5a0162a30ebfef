package org.menger.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.io.Diagonal;
import org.menger.io.Layout;
import org.menger.io.ReadOptions;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Format;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.FormulaGuard;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.PlainRow;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;
import org.menger.io.site.Anchoring;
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
  private ReadOptions options;
  private final Anchoring site;
  private final List<Row> sample = new ArrayList<>();
  private boolean whole;
  private final List<Message> doubts = new ArrayList<>();
  private final Map<String, Message> notes = new LinkedHashMap<>();
  private final List<AtomName> atoms = new ArrayList<>();
  private int taken;
  private int titles;
  private int margin;
  private Numbers numbers;
  private Optional<Row> header = Optional.empty();
  private String takenFor = "";

  private Table(Source source, ReadOptions options, RowSource rows, Anchoring site) {
    this.site = site;
    this.source = source;
    this.options = options;
    this.rows = rows;
    filled = new FilledRows(rows, options.skippedLines(), this::note);
    long size = 0;
    Row row = filled.next();
    for (; row != null; row = filled.next()) {
      sample.add(row);
      size += row.text().length();
      if (sample.size() >= rows.sampleSize()
          || size > SAMPLE_CHARACTERS && sample.size() > TOP_ROWS / 3) {
        break;
      }
    }
    whole = row == null;
    CommentedHeader.restore(sample, rows.leadingComments(), options);
    UnitsRow.merge(sample, options);
  }

  /** Opens a file and hands it to a reader. */
  public static <T> T read(Source source, ReadOptions options, Format.Reader<Table, T> reader) {
    return read(source, options, Anchoring.UNKNOWN, reader);
  }

  /** Opens a file of distances that were measured at a site, and hands it to a reader. */
  public static <T> T read(
      Source source, ReadOptions options, Anchoring site, Format.Reader<Table, T> reader) {
    return source.read(
        options, file -> new Table(source, options, RowFormats.open(file), site).handTo(reader));
  }

  /** Waits for the first rows of a live feed. */
  public static Table live(Source source, ReadOptions options, FeedRows rows, Anchoring site) {
    return new Table(source, options, rows, site);
  }

  private <T> T handTo(Format.Reader<Table, T> reader) throws IOException {
    if (sample.isEmpty()) {
      throw error("The file holds no data.");
    }
    try {
      return reader.read(this);
    } catch (InvalidInputException refusal) {
      Message why = refusal.explanation();
      Message fuller = new Message(why.statement() + rows.caveat(), why.remedies());
      throw rows.caveat().isEmpty() ? refusal : InvalidInputException.of(fuller);
    }
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns a refusal of the whole file. */
  public InvalidInputException error(String sentence, Remedy... remedies) {
    return source.error(sentence, remedies);
  }

  /** Returns a refusal of one line. */
  public InvalidInputException error(long line, String sentence, Remedy... remedies) {
    return source.error(line, sentence, remedies);
  }

  /** Returns a refusal of one cell, given the rest of the sentence that begins with it. */
  public InvalidInputException error(Row row, int column, String fault, Remedy... remedies) {
    return source.error(row.line(), row.place(column) + " " + fault, remedies);
  }

  /** Refuses a row that has a number beyond the table's columns. */
  public void requireWithin(Row row, int width) {
    if (row.width() > width && row.from(width).hasNumber()) {
      throw error(
          row.line(),
          "%s has more than the table's %s columns. Put quotes around a label or a number that contains the delimiter."
              .formatted(Source.quote(row.text()), width));
    }
  }

  /** Refuses a row that is cut short of the columns that are needed. */
  public void requireReaching(Row row, int needed) {
    if (row.width() < needed && !rows.dropsEmptyEnds()) {
      throw error(
          row.line(),
          "%s has %s where %s are needed. Complete the row, with NA for a missing value, or put # before it."
              .formatted(
                  Source.quote(row.text()), TextFormat.count(row.width(), "column"), needed));
    }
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
        && options.values() == Values.DISTANCE;
  }

  /** Returns the layout that the user states, be it only by picking a pair list's columns. */
  public Layout layout() {
    boolean picked = !options.columns().isEmpty() || options.distanceColumn().isPresent();
    return options.layout() == Layout.AUTO && picked ? Layout.PAIRS : options.layout();
  }

  /** Refuses similarities and correlations in a layout, named as in "A log", that has none. */
  public void requireRanges(String layout) {
    if (holdsLikeness()) {
      throw error(
          layout + " holds ranges, not similarities or correlations.",
          Advice.state("Read them so", Values.DISTANCE));
    }
  }

  /** Takes the values for another kind than distances, unless the user has stated one. */
  public void assume(Values kind) {
    options = options.values() == Values.DISTANCE ? options.withValues(kind) : options;
  }

  /** Takes a column for that of the times, unless the user has named one. */
  public void assumeTimes(String column) {
    options = options.timeColumn().isEmpty() ? options.withTimeColumn(column) : options;
  }

  /** Returns what the values are taken for. */
  public Values kind() {
    return options.values();
  }

  /** Returns whether they are similarities or correlations. */
  public boolean holdsLikeness() {
    return kind() == Values.SIMILARITY || kind() == Values.CORRELATION;
  }

  /** Returns whether they are arrivals or their differences. */
  public boolean holdsTimings() {
    return kind() == Values.ARRIVAL || kind() == Values.DIFFERENCE;
  }

  /** Returns what is known beside the file. */
  public Anchoring site() {
    return site;
  }

  /** Returns what gives the rows. */
  public RowSource origin() {
    return rows;
  }

  /** Returns the rows that have been read ahead and not yet taken. */
  public List<Row> ahead() {
    return sample.subList(taken, sample.size());
  }

  /** Returns a column of those rows. */
  public LabelColumn column(int column) {
    return new LabelColumn(ahead(), column);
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
    ahead().subList(from, ahead().size()).replaceAll(row -> row.from(margin));
  }

  /** Passes over rows above the table. */
  public void skipTitles(int count) {
    taken += count;
    titles += count;
  }

  /** Takes the next row, or returns null after the last. */
  public Row next() {
    if (taken < sample.size()) {
      return sample.get(taken++);
    }
    Row row = whole ? null : filled.next();
    return row == null ? null : row.from(margin);
  }

  /** Takes every row that is left. A {@link #header} that recurs, as in joined files, is none. */
  public void forEachRow(Consumer<Row> action) {
    forEachRow(row -> false, action);
  }

  /** The same, but plain rows that were not read ahead are first offered to a taker. */
  public void forEachRow(PlainRow.Taker taker, Consumer<Row> action) {
    List<String> names = header.map(Row::cells).orElse(List.of());
    for (Row row = next(); row != null; row = next()) {
      if (!row.cells().equals(names)) {
        action.accept(row);
      }
      if (taken >= sample.size() && !whole) {
        filled.takePlain(margin, taker);
      }
    }
  }

  /** Returns the row that names the columns of a list, once {@link Headers} has found one. */
  public Optional<Row> header() {
    return header;
  }

  /** Takes a row for the one that names the columns. */
  public void setHeader(Row names) {
    header = Optional.of(names);
  }

  /** Returns a cell's value, or NaN unless it is a number in the usual form. */
  public double number(PlainRow row, int column) {
    return row.number(column, numbers);
  }

  /** Settles the decimal mark from the cells ahead that are known to hold values. */
  public void recognizeNumbers(IntPredicate isValueColumn) {
    numbers = DecimalMark.recognize(this, isValueColumn);
  }

  /** Returns a cell's value, or NaN if it says that there is none. */
  public double number(Row row, int column) {
    return number(row, column, row.cell(column));
  }

  /** The same for a cell that may be a bound, such as "&gt;9", which gives its limit. */
  public double numberOrLimit(Row row, int column) {
    return number(row, column, Censoring.limit(row.cell(column)));
  }

  private double number(Row row, int column, String cell) {
    double value = numbers.parse(cell);
    if (Double.isNaN(value) && !Numbers.isMissing(cell)) {
      throw error(row, column, "is not a number.", DecimalMark.remedyFor(cell, numbers));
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
  public void note(String sentence, Remedy... remedies) {
    notes.putIfAbsent(sentence, Message.of(sentence, remedies));
  }

  /** Adds a note that has %s where some things are counted, unless there are none. */
  public void note(long count, String noun, String sentence, Remedy... remedies) {
    if (count > 0) {
      note(sentence.formatted(TextFormat.count(count, noun)), remedies);
    }
  }

  /** Adds a sentence on why the file may not be what it was taken for. */
  public void doubt(String sentence, Remedy... remedies) {
    doubts.add(Message.of(sentence, remedies));
  }

  /** Returns those sentences. */
  public List<Message> doubts() {
    return List.copyOf(doubts);
  }

  /** Returns each point's atom, for a reader to fill in if the file names them. */
  public List<AtomName> atoms() {
    return atoms;
  }

  /** Says what the file is taken for, as in "a pair list". */
  public void takeFor(String layout) {
    takenFor = layout;
  }

  /** Returns all notes, after one that says what the file was taken for. */
  public List<Message> notes() {
    String how = rows.description() + (numbers == Numbers.COMMA ? ", with decimal commas." : ".");
    List<Message> all = new ArrayList<>();
    all.add(new Message("Read as " + takenFor + ", " + how, rows.alternatives()));
    List<String> skipped =
        Stream.of(
                TextFormat.count(titles, "title row"),
                TextFormat.count(rows.commentCount(), "comment line"))
            .filter(count -> !count.startsWith("0"))
            .toList();
    if (!skipped.isEmpty()) {
      all.add(Message.of("Passed over " + TextFormat.list(skipped) + "."));
    }
    all.addAll(notes.values());
    return all;
  }
}
