package org.menger.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.ReadOptions;
import picocli.CommandLine.Option;

/** The flags that override what the readers guess. */
final class ReadFlags {
  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "pairs, matrix, phylip or matrix-market.")
  private Layout layout = Layout.AUTO;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The distance column, by name or by number from 1.")
  private Optional<String> column = Optional.empty();

  @Option(
      names = "--columns",
      paramLabel = "ROLE",
      split = ",",
      description = "Each column's role: a, b, distance, lower, upper, weight, sigma or skip.")
  private List<Column> columns = new ArrayList<>();

  @Option(names = "--squared", description = "The file holds squared distances.")
  private boolean squared;

  @Option(names = "--zeros", paramLabel = "MEANING", description = "missing or distance.")
  private ReadOptions.Zeros zeros = ReadOptions.Zeros.AUTO;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab, bar or space.")
  private ReadOptions.Delimiter delimiter = ReadOptions.Delimiter.AUTO;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma; also for anchors and truth.")
  private ReadOptions.Decimal decimal = ReadOptions.Decimal.AUTO;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Such as Shift_JIS; also for anchors and truth.")
  private Optional<Charset> encoding = Optional.empty();

  @Option(
      names = "--header",
      paramLabel = "yes|no",
      description = "Whether the first row names the columns.")
  private ReadOptions.Header header = ReadOptions.Header.AUTO;

  @Option(names = "--skip", paramLabel = "N", description = "Pass over the first N lines.")
  private int skip;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A workbook's sheet, by name or by number from 1.")
  private Optional<String> sheet = Optional.empty();

  /** Returns what holds for every file of the command. */
  ReadOptions forAll() {
    ReadOptions options = ReadOptions.defaults().withDecimal(decimal);
    return encoding.map(options::withEncoding).orElse(options);
  }

  /** Returns what holds for the main file. */
  ReadOptions forMain() {
    ReadOptions options =
        forAll()
            .withLayout(layout)
            .withColumns(columns)
            .withSquared(squared)
            .withZeros(zeros)
            .withDelimiter(delimiter)
            .withHeader(header)
            .withSkippedLines(skip);
    options = column.map(options::withDistanceColumn).orElse(options);
    return sheet.map(options::withSheet).orElse(options);
  }
}
