package org.menger.io.internal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.menger.io.Layout;
import org.menger.io.ReadOptions.Values;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.FeedRows;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.TimeColumn;
import org.menger.io.internal.text.Moment;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Stamp;

/**
 * The lines that Decawave's kits print: those of the DWM1001's shell commands les and lec, which
 * give each anchor's place with its range, and the range reports of the TREK1000. A terminal may
 * have put a time before each.
 */
final class DecawaveLog implements LogLayout {
  private static final String NUMBER = "(-?\\d{1,6}(?:\\.\\d{1,6})?)";
  private static final String PLACE = NUMBER + "," + NUMBER + "," + NUMBER;

  /** A range without its decimals at the end of a line has been cut short. */
  private static final String RANGE = "(-?\\d{1,6}(?:\\.\\d{1,6}|(?=,)))";

  private static final Pattern LES =
      Pattern.compile("\\G(\\p{XDigit}{4})\\[" + PLACE + "\\]=" + RANGE + "(?:\\s+|$)");
  private static final Pattern LEC =
      Pattern.compile("\\G,AN\\d+,(\\p{XDigit}{4})," + PLACE + "," + RANGE + "(?=[,\\s\"]|$)");
  private static final Pattern COUNT = Pattern.compile("DIST,(\\d{1,2})");

  /** The kind, a mask, 4 ranges or a later kit's 8, two counters, a time and the tag. */
  private static final Pattern TREK =
      Pattern.compile(
          "m([cra]) (\\p{XDigit}{2})((?: +\\p{XDigit}{8}){4,8}) \\p{XDigit}{4} \\p{XDigit}{2} (\\p{XDigit}{1,8}) [atl](\\d{1,3}):\\d.*");

  private static final Pattern STAMP = Pattern.compile("[\\s\\[\"]*(\\d.*?)[\\]\\s,;:>\"-]*");

  /** The anchors between which a TREK1000's ma report has its second, third and fourth range. */
  private static final int[][] BASELINES = {{0, 1}, {0, 2}, {1, 2}};

  /** A count that falls by more milliseconds than this has begun again. */
  private static final long RESTART = 1000;

  private final Table table;
  private final String tag;
  private final StatedAnchors anchors = new StatedAnchors();
  private final LineClock clock;
  private Optional<TimeColumn> stamps = Optional.empty();
  private boolean shell;
  private double perMetre;
  private long lastTick;
  private long rebased;

  /** Starts on a table. The DWM1001 does not name its tag. */
  DecawaveLog(Table table, String tag) {
    this.table = table;
    this.tag = tag;
    clock = new LineClock(table);
  }

  static boolean recognizes(Table table) {
    return table.layout() == Layout.AUTO
        && table.ahead().stream().anyMatch(row -> FeedRows.DEVICE.matcher(row.text()).find());
  }

  @Override
  public void prepare(PairCollector collector) {
    if (table.kind() != Values.DISTANCE || table.options().speed().isPresent()) {
      throw table.error(
          "These lines hold ranges in a unit of length, so state no other kind and no speed.");
    }
    collector.name(new Row(0, List.of("range (m)"), ""), List.of(0), -1);
    perMetre = collector.cells().factor(0);
    table.recognizeNumbers(column -> false);
    String first =
        table.ahead().stream()
            .map(Row::text)
            .filter(FeedRows.DEVICE.asPredicate())
            .findFirst()
            .orElseThrow();
    shell = first.contains("]=") || first.contains("DIST");
    table.takeFor(
        shell ? "the ranges and anchors of a DWM1001" : "the range reports of a TREK1000");
    Matcher start = FeedRows.DEVICE.matcher(first);
    String stamp = start.find() ? stampOf(first.substring(0, start.start())) : "";
    if (!stamp.isEmpty()) {
      stamps = Optional.of(new TimeColumn(table, 0, "", List.of(stamp)));
    }
  }

  /** Returns the time that stands before a report, or nothing. */
  private static String stampOf(String prefix) {
    Matcher stamp = STAMP.matcher(prefix.replace("dwm>", ""));
    return stamp.matches() && Moment.of(stamp.group(1)).isPresent() ? stamp.group(1) : "";
  }

  @Override
  public void read(Row row, Consumer<LogEntry> readings) {
    String text = row.text();
    Matcher start = FeedRows.DEVICE.matcher(text);
    if (!start.find()) {
      throw table.error(row.line(), Source.quote(text) + " holds no ranges.");
    }
    String report = asPrinted(text.substring(start.start()));
    Optional<Stamp> time =
        stamps.flatMap(
            column ->
                column.read(
                    new Row(row.line(), List.of(stampOf(text.substring(0, start.start()))), text)));
    if (text.substring(0, start.start()).contains("]=")
        || !(report.charAt(0) == 'm'
            ? readTrek(report, time, readings)
            : readShell(report, stamps.isPresent() ? time : clock.next(), readings))) {
      throw table.error(row.line(), Source.quote(text) + " is garbled or cut short.");
    }
  }

  /** The lines of lec are CSV, so a spreadsheet may have saved them in its own way. */
  private static String asPrinted(String report) {
    if (!report.startsWith("DIST") || COUNT.matcher(report).lookingAt()) {
      return report;
    }
    String pointed = report.matches("DIST\\W*[;\\t].*") ? report.replace(',', '.') : report;
    return pointed.replace("\"", "").replaceAll(" *[,;\\t] *", ",");
  }

  private boolean readShell(String report, Optional<Stamp> time, Consumer<LogEntry> readings) {
    Matcher count = COUNT.matcher(report);
    boolean counted = count.lookingAt();
    String rest = counted ? report.substring(count.end()) : report;
    List<MatchResult> ranges = (counted ? LEC : LES).matcher(rest).results().toList();
    String tail = ranges.isEmpty() ? "" : rest.substring(ranges.get(ranges.size() - 1).end());
    if (ranges.isEmpty()
        || (counted ? ranges.size() != Integer.parseInt(count.group(1)) : tail.contains("]="))) {
      return false;
    }
    for (MatchResult range : ranges) {
      double[] numbers =
          IntStream.rangeClosed(2, 5)
              .mapToDouble(group -> Numbers.POINT.parse(range.group(group)))
              .toArray();
      if (anchors.add(range.group(1), Arrays.copyOf(numbers, 3))) {
        readings.accept(range(time, tag, range.group(1), numbers[3]));
      }
    }
    return true;
  }

  /** An mr report repeats the ranges of the mc before it, without their correction for bias. */
  private boolean readTrek(String report, Optional<Stamp> stamped, Consumer<LogEntry> readings) {
    Matcher parts = TREK.matcher(report);
    if (!parts.matches()) {
      return false;
    }
    boolean ofTag = parts.group(1).equals("c");
    String[] ranges = parts.group(3).strip().split(" +");
    boolean baselines = parts.group(1).equals("a") && ranges.length == 4;
    Optional<Stamp> time =
        stamps.isPresent() || !ofTag ? stamped : tick(Long.parseLong(parts.group(4), 16));
    for (int at = baselines ? 1 : 0; at < ranges.length && (ofTag || baselines); at++) {
      if ((Integer.parseInt(parts.group(2), 16) >> at & 1) == 1) {
        String device = ofTag ? "T" + parts.group(5) : "A" + BASELINES[at - 1][0];
        String anchor = "A" + (ofTag ? at : BASELINES[at - 1][1]);
        anchors.add(anchor);
        anchors.add(ofTag ? anchor : device);
        readings.accept(
            range(time, device, anchor, Integer.parseUnsignedInt(ranges[at], 16) / 1000.0));
      }
    }
    return true;
  }

  /**
   * Returns the time of a count of milliseconds, which some kits leave at 0, and a reset starts
   * anew.
   */
  private Optional<Stamp> tick(long count) {
    if (count == 0 && lastTick == 0) {
      return clock.next();
    }
    rebased += lastTick > count + RESTART ? lastTick : 0;
    lastTick = count;
    return Optional.of(Stamp.ofMicroseconds(1000 * (rebased + count)));
  }

  private LogEntry range(Optional<Stamp> time, String device, String anchor, double metres) {
    return LogEntry.range(time, device, anchor, metres < 0 ? Double.NaN : perMetre * metres);
  }

  @Override
  public Optional<StatedAnchors> anchors() {
    return Optional.of(anchors);
  }

  @Override
  public boolean isSerial() {
    return true;
  }

  @Override
  public boolean hasPlaces() {
    return shell;
  }
}
