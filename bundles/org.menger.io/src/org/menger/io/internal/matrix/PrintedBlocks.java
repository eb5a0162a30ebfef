package org.menger.io.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;

/**
 * A matrix as R prints it: each value ends below the end of its column's name, names may have
 * spaces, and a wide one is cut into blocks of columns that each repeat the rows.
 */
public final class PrintedBlocks {
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** The prompt, or a title, may stand above. */
  private static final int MOST_TITLES = 3;

  private final Table table;
  private final List<String> names = new ArrayList<>(List.of(""));
  private final List<Row> rows = new ArrayList<>();

  private PrintedBlocks(Table table) {
    this.table = table;
  }

  /** If the rows ahead are printed so, puts one plain table in their place, and says so. */
  public static boolean unwrap(Table table) {
    List<Row> ahead = table.ahead();
    int titles = (int) ahead.stream().takeWhile(row -> !isHeader(row)).count();
    if (titles > MOST_TITLES
        || titles + 2 >= ahead.size()
        || ahead.stream().limit(titles).anyMatch(Row::hasNumber)
        || table.options().delimiter() != ReadOptions.Delimiter.AUTO) {
      return false;
    }
    Row header = ahead.get(titles);
    List<Row> body = ahead.stream().skip(titles + 1L).takeWhile(row -> !isHeader(row)).toList();
    if (body.size() < 2
        || edges(header, body).length < 2 && body.size() == ahead.size() - titles - 1
        || !isAligned(header, body)) {
      return false;
    }
    table.skipTitles(titles);
    new PrintedBlocks(table).read();
    return true;
  }

  private static boolean isHeader(Row row) {
    return row.text().startsWith(" ") && !row.text().matches(" +\\[\\d+,].*");
  }

  /** Returns where the columns end: at each word of the header that a value ends below. */
  private static int[] edges(Row header, List<Row> body) {
    return WORD.matcher(header.text())
        .results()
        .mapToInt(MatchResult::end)
        .filter(end -> body.stream().anyMatch(row -> endsWord(row.text(), end)))
        .toArray();
  }

  private static boolean endsWord(String text, int end) {
    return end <= text.length()
        && text.charAt(end - 1) != ' '
        && (end == text.length() || text.charAt(end) == ' ');
  }

  private static boolean isAligned(Row header, List<Row> body) {
    int[] edges = edges(header, body);
    // The rows' labels end before the first column's name begins.
    int indent = header.text().length() - header.text().stripLeading().length();
    return edges.length > 0
        && edges[edges.length - 1] == header.text().stripTrailing().length()
        && body.stream()
            .map(row -> cells(row, edges))
            .allMatch(cells -> !cells.isEmpty() && cells.get(0).length() <= indent);
  }

  /** Returns a row's label and values; none if something else stands among the columns. */
  private static List<String> cells(Row row, int[] edges) {
    String text = row.text().stripTrailing();
    int start =
        endsWord(text, edges[0])
            ? text.lastIndexOf(' ', edges[0] - 1) + 1
            : Math.min(edges[0], text.length());
    List<String> cells = new ArrayList<>(List.of(text.substring(0, start).strip()));
    for (int edge : edges) {
      String cell =
          text.substring(Math.min(start, text.length()), Math.min(edge, text.length())).strip();
      boolean single = !cell.contains(" ") && (cell.isEmpty() || endsWord(text, edge));
      if (!single || Numbers.isText(cell)) {
        return List.of();
      }
      cells.add(cell);
      start = edge;
    }
    boolean within = text.length() <= edges[edges.length - 1] && !text.contains("\t");
    return within && !cells.get(0).isEmpty() ? cells : List.of();
  }

  private void read() {
    Row top = table.next();
    Row header = top;
    while (header != null) {
      List<Row> body = new ArrayList<>();
      Row row = table.next();
      for (; row != null && !isHeader(row); row = table.next()) {
        body.add(row);
        Limits.requireRoom(
            table.source(), row.line(), body.size(), (long) body.size() * names.size());
      }
      append(header, body);
      header = row;
    }
    rows.add(0, new Row(top.line(), names, top.text()));
    table.replace(rows);
  }

  private void append(Row header, List<Row> body) {
    boolean first = rows.isEmpty();
    if (!first && body.size() != rows.size() || !isAligned(header, body)) {
      throw table.error(
          header.line(),
          "This block of a printed matrix does not have the rows of the first, with each value below its column's name. If R cut the print short, save the matrix with write.csv(as.matrix(d), name).");
    }
    int[] edges = edges(header, body);
    for (int column = 0, start = 0; column < edges.length; start = edges[column++]) {
      names.add(plain(header.text().substring(start, edges[column]).strip()));
    }
    for (int index = 0; index < body.size(); index++) {
      Row row = body.get(index);
      List<String> cells = cells(row, edges);
      if (first) {
        rows.add(new Row(row.line(), new ArrayList<>(List.of(plain(cells.get(0)))), row.text()));
      }
      if (!rows.get(index).cell(0).equals(plain(cells.get(0)))) {
        throw table.error(
            row.line(),
            "This row of a printed matrix should be that of %s, as in the first block."
                .formatted(Source.quote(rows.get(index).cell(0))));
      }
      rows.get(index).cells().addAll(cells.subList(1, cells.size()));
    }
  }

  /** R calls the third row [3,] and the third column [,3] if they have no names. */
  private static String plain(String name) {
    return name.replaceFirst("^\\[,?(\\d+),?]$", "$1");
  }
}
