package org.menger.io.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.menger.io.ReadOptions;
import org.menger.io.internal.text.FeedLines;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;
import org.menger.io.internal.text.Splitter;

/** The rows of a device or of a live feed. It looks only as far ahead as shows their form. */
public final class FeedRows implements RowSource {
  /** Found in the lines of the DWM1001's les and lec commands, and in those of the TREK1000. */
  public static final Pattern DEVICE =
      Pattern.compile(
          "\\p{XDigit}{4}\\[(-?[\\d.]+,){2}-?[\\d.]+\\]=|DIST\\W{1,4}\\d+\\W{1,4}AN0\\b|\\bm[cra] \\p{XDigit}{2}( \\p{XDigit}{8}){4}");

  /** So many rows of one width in a row are a table. */
  private static final int ALIKE = 4;

  private final FeedLines lines;
  private final int skipped;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final List<Row> comments = new ArrayList<>();
  private final Splitter splitter;
  private final int sampleSize;
  private final LongSupplier waited;
  private boolean begun;

  /**
   * Waits for the first lines.
   *
   * @param waited gives the nanoseconds that have been spent waiting for lines
   */
  public FeedRows(FeedLines lines, ReadOptions options, LongSupplier waited) {
    this.lines = lines;
    this.waited = waited;
    skipped = options.skippedLines();
    List<String> texts = new ArrayList<>();
    Splitter found = Splitter.COMMA;
    for (Row row = read(); row != null; row = read()) {
      ahead.add(row);
      texts.add(row.text());
      List<String> last = texts.subList(Math.max(0, texts.size() - ALIKE), texts.size());
      found =
          options.delimiter() == ReadOptions.Delimiter.AUTO
              ? Splitter.recognize(last)
              : Splitter.valueOf(options.delimiter().name());
      if (DEVICE.matcher(row.text()).find()
          || isTable(last, found)
          || texts.size() == SAMPLE_ROWS) {
        break;
      }
    }
    splitter = found;
    sampleSize = ahead.size();
    begun = true;
  }

  private static boolean isTable(List<String> texts, Splitter splitter) {
    List<Row> rows =
        texts.stream().map(text -> new Row(0, splitter.splitLeniently(text), text)).toList();
    return rows.size() == ALIKE
        && rows.stream()
            .allMatch(
                row -> row.hasNumber() && row.width() > 1 && row.width() == rows.get(0).width());
  }

  private Row read() {
    for (String text = lines.next(); text != null; text = lines.next()) {
      if (lines.number() > skipped && !text.isBlank()) {
        if (!TextRows.isComment(text, begun) || DEVICE.matcher(text).find()) {
          return new Row(lines.number(), List.of(), text);
        }
        if (!begun && comments.size() < SAMPLE_ROWS) {
          comments.add(new Row(lines.number(), List.of(), text));
        }
      }
    }
    return null;
  }

  @Override
  public Row next() {
    Row row = ahead.isEmpty() ? read() : ahead.remove();
    return row == null
        ? null
        : new Row(row.line(), splitter.splitLeniently(row.text()), row.text());
  }

  /** Returns the nanoseconds that have been spent waiting for lines. */
  public long waited() {
    return waited.getAsLong();
  }

  @Override
  public int sampleSize() {
    return sampleSize;
  }

  @Override
  public List<Row> leadingComments() {
    return comments.stream()
        .map(
            row ->
                new Row(
                    row.line(),
                    splitter.splitLeniently(row.text().replaceFirst("^\\s*[#%/]+", "")),
                    row.text()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Override
  public String description() {
    return "line by line";
  }

  @Override
  public Optional<Numbers> usualNumbers() {
    return splitter == Splitter.SEMICOLON ? Optional.of(Numbers.COMMA) : Optional.empty();
  }
}
