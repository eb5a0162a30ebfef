package org.menger.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Moment;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.PlainRow;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.Stamp;
import org.menger.io.site.Units;
import org.menger.text.TextFormat;

/** Reads a column of times, which are all written in one way and count one unit. */
public final class TimeColumn {
  private final Table table;
  private final int column;
  private final double ticks;

  /** The latest time, which several rows in a row usually share. */
  private Optional<Stamp> latest = Optional.empty();

  /** Settles the unit from the options, else from the column's name, else from the rows ahead. */
  public TimeColumn(Table table, int column, String name) {
    this(table, column, name, table.column(column).cells());
  }

  /** The same, given the first cells. */
  public TimeColumn(Table table, int column, String name, List<String> cells) {
    this.table = table;
    this.column = column;
    Optional<Units> stated = Units.named(TextFormat.name(table.options().timeUnit()));
    Optional<Units> named = stated.or(() -> Units.inHeader(name)).filter(unit -> !unit.isLength());
    double[] numbers =
        cells.stream().mapToDouble(Numbers::either).filter(Double::isFinite).sorted().toArray();
    double typical = numbers.length == 0 ? 0 : numbers[numbers.length / 2];
    ticks =
        numbers.length == 0 ? 1 : named.map(Units::perSecond).orElse(Moment.epochTicks(typical));
    if (ticks > 1 && stated.isEmpty()) {
      String unit =
          Stream.of(Units.values())
              .filter(each -> each.perSecond() == ticks)
              .findFirst()
              .orElseThrow()
              .symbol();
      table.note(
          "Took the times to be in " + unit + (named.isPresent() ? "." : " since 1970."),
          Advice.choose("They may have another unit", "timeUnit"));
    }
  }

  /** Returns the column's index. */
  public int index() {
    return column;
  }

  /** Returns a row's time, unless it has none. */
  public Optional<Stamp> read(Row row) {
    String cell = row.cell(column);
    if (latest.isPresent() && cell.equals(latest.get().text())) {
      return latest;
    }
    if (Numbers.isMissing(cell)) {
      return Optional.empty();
    }
    Moment next =
        Moment.of(cell, table.numberOrNaN(cell))
            .orElseThrow(
                () ->
                    table.error(
                        row,
                        column,
                        "is not a time. Write a number, or ISO 8601 as in 2026-03-01T14:05:09.25Z."));
    if (latest.isPresent() && latest.get().moment().kind() != next.kind()) {
      String above =
          Source.quote(latest.get().text()) + " above it is " + phrase(latest.get().moment());
      throw table.error(
          row, column, "is " + phrase(next) + ", but " + above + ". Write all times in one way.");
    }
    latest = Optional.of(new Stamp(cell, next, next.kind() == Moment.Kind.NUMBER ? ticks : 1));
    return latest;
  }

  /** The same, but it is empty unless the time is a usual number, as those before it were. */
  public Optional<Stamp> read(PlainRow row) {
    double number = table.number(row, column);
    if (!Double.isFinite(number)
        || latest.isEmpty()
        || latest.get().moment().kind() != Moment.Kind.NUMBER) {
      return Optional.empty();
    }
    if (number != latest.get().moment().value()) {
      latest =
          Optional.of(
              new Stamp(
                  row.cell(column), new Moment(number + 0.0, Moment.Kind.NUMBER, false), ticks));
    }
    return latest;
  }

  private static String phrase(Moment time) {
    return switch (time.kind()) {
      case NUMBER -> "a number";
      case CLOCK -> "a time of day";
      case LOCAL -> "a date without a time zone";
      case ZONED -> "a date with a time zone";
    };
  }
}
