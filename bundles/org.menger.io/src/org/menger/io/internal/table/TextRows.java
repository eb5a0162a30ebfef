package org.menger.io.internal.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Lines;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.PlainRow;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;
import org.menger.io.internal.text.Splitter;
import org.menger.text.TextFormat;

/** The rows of delimited text. */
final class TextRows implements RowSource {
  private static final int MOST_LEADING_COMMENTS = 1000;

  /** A quoted cell may run over this many lines. */
  private static final int MOST_CONTINUATIONS = 20;

  /** A row may begin with one of these, in place of a time or a latitude. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|NAME\\?|(DIV/0|VALUE|REF|NUM|NULL)!)[,;\\t|]");

  private static final Pattern HASH_LABEL = Pattern.compile("#[^#\\s]");

  private final Source source;
  private final Lines lines;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private final List<Row> leadingComments = new ArrayList<>();
  private final Splitter splitter;

  /** Whether labels such as #12 occur, so that a line that begins with one is no comment. */
  private final boolean hashLabels;

  private boolean begun;
  private long otherComments;

  TextRows(OpenFile file) throws IOException {
    ReadOptions options = file.options();
    source = file.source();
    lines = Lines.of(file);

    long size = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (lines.number() > options.skippedLines() && !line.isBlank()) {
        ahead.add(new Row(lines.number(), List.of(), line));
        size += line.length() + 1;
      }
      if (ahead.size() >= SAMPLE_ROWS || size > Table.SAMPLE_CHARACTERS) {
        break;
      }
    }
    List<String> data =
        ahead.stream().map(Row::text).filter(line -> !isComment(line, true)).toList();
    List<String> sure = data.stream().filter(line -> !isComment(line, false)).toList();
    splitter =
        options.delimiter() == ReadOptions.Delimiter.AUTO
            ? Splitter.recognize(sure.isEmpty() ? data : sure)
            : Splitter.valueOf(options.delimiter().name());
    hashLabels =
        data.stream()
            .map(splitter::splitLeniently)
            .map(cells -> cells.size() > 2 ? cells.get(1) : "")
            .anyMatch(cell -> cell.matches("#\\S.*(?<!!)") && !Numbers.isMissing(cell));
  }

  @Override
  public Row next() {
    while (true) {
      long line = ahead.isEmpty() ? lines.number() + 1 : ahead.peek().line();
      String text = nextLine();
      if (text == null) {
        return null;
      }
      if (!isComment(text, hashLabels)) {
        Row row = split(line, text);
        begun = begun || row.hasNumber();
        return row;
      }
      if (!begun && leadingComments.size() < MOST_LEADING_COMMENTS) {
        leadingComments.add(
            new Row(line, splitter.splitLeniently(text.replaceFirst("^\\s*[#%/]+", "")), text));
      } else {
        otherComments++;
      }
    }
  }

  @Override
  public long takePlain(int margin, PlainRow.Taker taker) {
    return ahead.isEmpty() && begun ? lines.takePlain(new PlainRow(splitter, margin), taker) : 0;
  }

  private String nextLine() {
    return ahead.isEmpty() ? lines.next() : ahead.remove().text();
  }

  private Row split(long line, String first) {
    String joined = first;
    Optional<List<String>> cells = splitter.split(first);
    for (int more = 0; cells.isEmpty(); more++) {
      String next = nextLine();
      if (next == null || more == MOST_CONTINUATIONS) {
        throw source.error(line, "A quote opens here and is never closed.");
      }
      joined = String.join("\n", joined, next);
      cells = splitter.split(joined);
    }
    return new Row(line, cells.get(), first);
  }

  static boolean isComment(String line, boolean hashLabels) {
    String text = line.stripLeading();
    if (!text.startsWith("#")) {
      return text.startsWith("%") || text.startsWith("//");
    }
    return !SPREADSHEET_ERROR.matcher(text).lookingAt()
        && !(hashLabels && HASH_LABEL.matcher(text).lookingAt());
  }

  @Override
  public String description() {
    String encoded =
        lines.encoding().equals(StandardCharsets.UTF_8) ? "" : ", in " + lines.encoding();
    return "separated by " + TextFormat.name(splitter) + "s" + encoded;
  }

  @Override
  public List<Row> leadingComments() {
    return leadingComments;
  }

  @Override
  public long commentCount() {
    return leadingComments.size() + otherComments;
  }

  @Override
  public Optional<Numbers> usualNumbers() {
    return splitter == Splitter.SEMICOLON ? Optional.of(Numbers.COMMA) : Optional.empty();
  }
}
