package org.menger.io.internal.workbook;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Gives a workbook's cell as the text that a CSV file would have for it. */
final class CellText {
  /**
   * The built-in formats that show a date, those of East Asian editions included (ECMA-376,
   * 18.8.30).
   */
  private static final Pattern DATE_IDS = Pattern.compile("1[4-7]|2[27-9]|3[016]|5[0-47-8]");

  /** Those that show a time alone. */
  private static final Pattern TIME_IDS = Pattern.compile("1[89]|2[01]|3[2-5]|4[5-7]|5[56]");

  /** The parts of a format that are shown as they stand, or that choose a colour or a locale. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hmsHMS]+])[^]]*]");

  /**
   * A format of a date has days, years or months by name, and no place for a digit before its
   * seconds.
   */
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)(?!general)[^#0?]*([dy]|mmm).*");

  private static final Pattern TIME_FORMAT = Pattern.compile("(?i)[^#0?]*([hs]|\\[m).*");

  /** So many days are no duration, but a date that is shown by its time alone: 1927 or later. */
  private static final double FIRST_DATE = 10_000;

  private static final long DAY_MILLISECONDS = 86_400_000;

  /** The day after 31 December 9999, the last that a workbook can show. */
  private static final double END_OF_DATES = 2_958_466;

  private CellText() {}

  static String of(Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.ERROR) {
      return Objects.toString(cell.getRawValue(), "#ERROR");
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return of(cell, number.doubleValue());
    }
    // Without a saved result, not even an empty one, the formula was never calculated.
    return cell.getType() == CellType.FORMULA && cell.getRawValue() == null
        ? "=" + cell.getFormula()
        : cell.getText().strip();
  }

  /** Excel stores 1.1 as 1.1000000000000001, and other programs 7 as 7.0. Either may be a label. */
  private static String of(Cell cell, double number) {
    boolean dated = isShown(cell, DATE_IDS, DATE_FORMAT);
    if (number >= 0 && number < END_OF_DATES && (dated || isShown(cell, TIME_IDS, TIME_FORMAT))) {
      if (number < (dated ? 1 : FIRST_DATE)) {
        return clock(Math.round(number * DAY_MILLISECONDS));
      }
      String date = cell.asDate().format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
      return date.replaceFirst("T00:00:00$", "");
    }
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : cell.getRawValue();
  }

  /** A workbook keeps a time as a number of days, to the millisecond. The hours may pass 24. */
  private static String clock(long milliseconds) {
    LocalTime time = LocalTime.MIDNIGHT.plus(Duration.ofMillis(milliseconds));
    long hours = milliseconds / (DAY_MILLISECONDS / 24);
    return (hours < 10 ? "0" : "")
        + hours
        + time.format(DateTimeFormatter.ISO_LOCAL_TIME).substring(2);
  }

  private static boolean isShown(Cell cell, Pattern ids, Pattern formats) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    if (id == null || id == 0) {
      return false;
    }
    return format == null
        ? ids.matcher(id.toString()).matches()
        : formats.matcher(LITERAL.matcher(format).replaceAll("")).matches();
  }
}
