package org.menger.io.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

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

  /**
   * Returns a time's text with something added to its value, in the same zone. It has up to two
   * decimals more. A time in a leap second stays as it is.
   */
  public static String shift(String text, double step) {
    Moment time = of(text).orElseThrow();
    Matcher parts = ISO.matcher(text);
    if (time.kind == Kind.NUMBER || !parts.matches()) {
      BigDecimal exact =
          text.matches("[-+]?\\d+([.,]\\d*)?")
              ? new BigDecimal(text.replace(',', '.'))
              : BigDecimal.valueOf(time.value);
      return sum(exact, step).toPlainString();
    }
    String zone = Objects.toString(parts.group("zone"), "");
    int ahead = zone.matches("[+-].*") ? ZoneOffset.of(zone).getTotalSeconds() : 0;
    BigDecimal fraction =
        sum(new BigDecimal("0." + Objects.toString(parts.group("fraction"), "")), step);
    BigDecimal carry = fraction.setScale(0, RoundingMode.FLOOR);
    long seconds = (long) Math.floor(time.value) + carry.longValue();
    seconds =
        time.kind == Kind.CLOCK && (seconds < 0 || time.value < DAY_SECONDS)
            ? Math.floorMod(seconds, DAY_SECONDS)
            : seconds;
    String clock =
        time.kind == Kind.CLOCK
            ? String.format(
                Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
            : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                LocalDateTime.ofEpochSecond(seconds + ahead, 0, ZoneOffset.UTC));
    return time.leap ? text : clock + fraction.subtract(carry).toPlainString().substring(1) + zone;
  }

  private static BigDecimal sum(BigDecimal exact, double step) {
    int decimals = Math.max(exact.scale(), 1) + 2;
    return exact
        .add(BigDecimal.valueOf(step))
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros();
  }

  /**
   * Returns how many of a number's units make a second: 1,000, a million or a billion if it is a
   * time from 2001 to 2096 that is counted so from 1970, and otherwise 1.
   */
  public static double epochTicks(double number) {
    return DoubleStream.of(1e3, 1e6, 1e9)
        .filter(ticks -> number >= 1e9 * ticks && number < 4e9 * ticks)
        .findFirst()
        .orElse(1);
  }
}
