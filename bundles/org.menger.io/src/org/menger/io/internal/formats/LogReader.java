package org.menger.io.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Headers;
import org.menger.io.internal.table.PairCollector;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.table.TimeColumn;
import org.menger.io.internal.table.Timeline;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Stamp;
import org.menger.io.site.Anchoring;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.text.TextFormat;

/** Gathers the readings of a log's files, in whichever layouts they have, into one problem. */
final class LogReader {
  private final Table table;
  private final PairCollector measurements;
  private final Timeline timeline;
  private final StatedAnchors stated = new StatedAnchors();

  /** Reads the first file, whose table takes the notes of all. */
  LogReader(Table table, LogLayout layout) {
    this.table = table;
    measurements = new PairCollector(table);
    timeline = new Timeline(table, measurements, true);
    layout.prepare(measurements);
    read(table, layout, 1);
  }

  /** Returns whether a table is a log by its format alone. */
  static boolean recognizes(Table table) {
    return DecawaveLog.recognizes(table)
        || RosLog.header(table).isPresent() && table.options().columns().isEmpty();
  }

  /**
   * Finds the header and the layout of a log.
   *
   * @param several whether there are other files. A tag without a name is then called after its
   *     file, since the others may be those of other tags
   */
  static LogLayout layout(Table table, boolean several) {
    String stem =
        table
            .source()
            .name()
            .replaceFirst(".*[/\\\\]", "")
            .replaceFirst("(\\.\\w{1,4})?(\\.gz)?$", "");
    String unnamed = several ? stem : Timeline.UNNAMED;
    List<String> named =
        Stream.of(stem.split("[-_. ]")).filter(table.site().stationary()::contains).toList();
    String ownAnchor =
        named.size() == 1 && !table.site().stationary().contains(stem) ? named.get(0) : stem;
    if (recognizes(table)) {
      return DecawaveLog.recognizes(table)
          ? new DecawaveLog(table, unnamed)
          : new RosLog(table, unnamed, ownAnchor);
    }
    table.requireRanges("A log");
    Headers.take(
        table,
        (row, below) ->
            !row.hasNumber()
                    && row.filledCount() > 1
                    && (row.any(ColumnNames::isTime) || row.any(ColumnNames::spellsLength))
                || table
                    .options()
                    .timeColumn()
                    .filter(name -> !Numbers.isCount(name) && ColumnNames.find(row, name) >= 0)
                    .isPresent());
    table
        .header()
        .flatMap(header -> header.cells().stream().filter(ColumnNames::isTime).findFirst())
        .ifPresent(table::assumeTimes);
    if (table.ahead().isEmpty()) {
      throw table.error("The file holds a header and no data.");
    }
    if (several && table.options().timeColumn().isEmpty()) {
      throw table.error(
          "Several files are read as one log, which needs times.",
          Advice.choose("Name their column", "time"));
    }
    boolean wide = table.header().isPresent() && WideLogReader.recognizes(table);
    return wide
        ? new WideLogReader(table, unnamed).withKind()
        : new PairLog(table, unnamed, ownAnchor);
  }

  /** Returns what gives each row its time: a column, or with -1 the row's coming. */
  static Function<Row, Optional<Stamp>> times(Table table, int column, Row header) {
    LineClock clock = new LineClock(table);
    return column < 0
        ? row -> clock.next()
        : new TimeColumn(table, column, header.cell(column))::read;
  }

  /** Reads a further file. */
  Table add(Table other) {
    LogLayout layout = layout(other, true);
    PairCollector own = new PairCollector(other);
    layout.prepare(own);
    if (other.kind() != table.kind() || own.hasSigmas() != measurements.hasSigmas()) {
      throw other.error(
          "Its values or its sigmas are not of the kind that " + table.source().name() + " has.");
    }
    read(other, layout, Units.factor(own.cells().unit(), measurements.cells().unit()));
    own.cells().finish();
    other.notes().stream()
        .skip(1)
        .forEach(note -> table.note(note.statement(), note.remedies().toArray(Remedy[]::new)));
    other
        .doubts()
        .forEach(doubt -> table.doubt(doubt.statement(), doubt.remedies().toArray(Remedy[]::new)));
    return other;
  }

  private void read(Table from, LogLayout layout, double factor) {
    layout.devices().forEach(timeline::mention);
    List<LogEntry> entries = new ArrayList<>();
    LongSummaryStatistics unread = new LongSummaryStatistics();
    from.forEachRow(
        row -> {
          entries.clear();
          try {
            layout.read(row, entries::add);
          } catch (InvalidInputException garbled) {
            if (!layout.isSerial()) {
              throw garbled;
            }
            unread.accept(row.line());
          }
          for (LogEntry entry : entries) {
            layout
                .anchors()
                .ifPresent(
                    own ->
                        Stream.of(entry.device(), entry.anchor())
                            .filter(own::has)
                            .forEach(timeline::standStill));
            add(row.line(), entry, factor);
          }
        });
    layout.anchors().ifPresent(stated::addAll);
    table.note(
        unread.getCount(),
        "line",
        "Passed over %s without whole ranges, the first on line "
            + unread.getMin()
            + " of "
            + from.source().name().replace("%", "%%")
            + ".");
  }

  private void add(long line, LogEntry entry, double factor) {
    boolean moving = timeline.moves(entry.device()) || timeline.moves(entry.anchor());
    if (measurements.leavesOut(entry.value(), false)
        || moving && !timeline.advance(entry.time(), line)) {
      timeline.mention(entry.anchor());
      return;
    }
    int device = timeline.point(line, entry.device());
    int anchor = timeline.point(line, entry.anchor());
    double weight = measurements.hasSigmas() ? entry.weight() / factor : entry.weight();
    if (entry.reference().isEmpty()) {
      measurements.add(line, device, anchor, factor * entry.value(), entry.censoring(), weight);
    } else {
      measurements.addTiming(
          line,
          device,
          anchor,
          timeline.point(line, entry.reference()),
          factor * entry.value(),
          weight);
    }
  }

  /** Returns the problem, with the anchors that the rows gave unless the user has others. */
  Problem finish() {
    Problem problem = timeline.finish();
    Optional<Positions> own =
        table.site().anchors().isPresent() ? Optional.empty() : stated.positions(table);
    own.ifPresent(
        anchors ->
            table.note(
                "Took the places of " + TextFormat.list(anchors.labels()) + " from the log."));
    Optional<Positions> scaled = own.map(anchors -> anchors.in(measurements.cells().unit()));
    return new Anchoring(scaled, table.site().dimension()).anchor(problem, table::note);
  }
}
