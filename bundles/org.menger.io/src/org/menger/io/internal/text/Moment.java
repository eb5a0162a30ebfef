package org.menger.io.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time in a log.
 *
 * @param value the number itself, or seconds: since 1970 for a date, and since midnight for a clock
 * @param kind how it was written; times of different kinds cannot be put in order
 * @param leap whether it lies in a leap second, whose values are those of the second after it
 */
public record Moment(double value, Kind kind, boolean leap) {
  /** The length of a day without a leap second. */
  public static final long DAY_SECONDS = 86_400;

  /** A leap second ends a day of UTC, and so a quarter of an hour in every time zone. */
  private static final long ZONE_STEP = 900;

  private static final Pattern ISO =
      Pattern.compile(
          "(?:(?<year>\\d{4})[-/]?(?<month>\\d\\d)[-/]?(?<day>\\d\\d)(?:[Tt _]|$)|T)?"
              + "(?:(?<hour>\\d{1,6}(?=:)|\\d\\d?):?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,18}))?)?"
              + "(?: ?(?<half>[AaPp])[Mm])? ?(?<zone>[Zz]|UTC|[+-]\\d\\d(?::?\\d\\d)?)?)?");

  /** The ways to write a time. */
  public enum Kind {
    NUMBER,
    CLOCK,
    LOCAL,
    ZONED
  }

  /** Returns the time that a cell gives, in which a number may have either decimal mark. */
  public static Optional<Moment> of(String cell) {
    return of(cell, Numbers.POINT.parse(cell.replace(',', '.')));
  }

  /** Returns the time that a cell gives, given its value as a number or else NaN. */
  public static Optional<Moment> of(String cell, double number) {
    if (!Double.isNaN(number)) {
      return Double.isFinite(number)
          ? Optional.of(new Moment(number + 0.0, Kind.NUMBER, false))
          : Optional.empty();
    }
    Matcher parts = ISO.matcher(cell);
    if (cell.isEmpty()
        || !parts.matches()
        || parts.group("year") == null && cell.indexOf(':') < 0) {
      return Optional.empty();
    }
    try {
      return Optional.of(of(parts));
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }

  private static Moment of(Matcher parts) {
    boolean dated = parts.group("year") != null;
    String zone = parts.group("zone");
    int hour = whole(parts, "hour");
    int second = whole(parts, "second");
    if (parts.group("half") != null) {
      hour = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
    }
    // A clock without a date may run on past 24, and ISO 8601 lets a day end at 24:00.
    long seconds = 3600L * hour + LocalTime.of(0, whole(parts, "minute")).toSecondOfDay() + second;
    if (second > 60 || dated && hour >= 24 && seconds > DAY_SECONDS) {
      throw new DateTimeException("No such time.");
    }
    if (dated) {
      seconds +=
          DAY_SECONDS
              * LocalDate.of(whole(parts, "year"), whole(parts, "month"), whole(parts, "day"))
                  .toEpochDay();
    }
    if (zone != null && !Character.isLetter(zone.charAt(0))) {
      seconds -= ZoneOffset.of(zone).getTotalSeconds();
    }
    String fraction = parts.group("fraction");
    double part = fraction == null ? 0 : Numbers.POINT.parse("0.".concat(fraction));
    boolean leap = second == 60 && seconds % (zone == null ? ZONE_STEP : DAY_SECONDS) == 0;
    // Elsewhere the second 60 can only be 59.9996, rounded.
    if (second == 60 && !leap && part > 0) {
      throw new DateTimeException("No leap second.");
    }
    Kind ofDate = zone == null ? Kind.LOCAL : Kind.ZONED;
    return new Moment(seconds + part, dated ? ofDate : Kind.CLOCK, leap);
  }

  private static int whole(Matcher parts, String name) {
    String digits = parts.group(name);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
