package org.menger.io.internal.workbook;

import java.math.BigDecimal;
import java.time.LocalDateTime;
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

  /** The parts of a format that are shown as they stand, or that choose a colour or a locale. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  /**
   * A format of a date has days, years or months by name, and no place for a digit before its
   * seconds.
   */
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)(?!general)[^#0?]*([dy]|mmm).*");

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
    if (number >= 1 && number < END_OF_DATES && isDate(cell)) {
      LocalDateTime date = cell.asDate();
      return date.format(
          date.toLocalTime().equals(LocalTime.MIDNIGHT)
              ? DateTimeFormatter.ISO_LOCAL_DATE
              : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : cell.getRawValue();
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    if (id == null || id == 0) {
      return false;
    }
    return format == null
        ? DATE_IDS.matcher(id.toString()).matches()
        : DATE_FORMAT.matcher(LITERAL.matcher(format).replaceAll("")).matches();
  }
}
