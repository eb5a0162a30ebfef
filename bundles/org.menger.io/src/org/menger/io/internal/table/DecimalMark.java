package org.menger.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.menger.core.Remedy;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Censoring;
import org.menger.io.internal.text.Moment;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.text.TextFormat;

/** Tells decimal points from decimal commas, and refuses to guess at 1,234. */
final class DecimalMark {
  /** So large a lead is not worth checking against more cells. */
  private static final int DECISIVE = 200;

  private DecimalMark() {}

  static Numbers recognize(Table table, IntPredicate isValueColumn) {
    if (table.options().decimal() != ReadOptions.Decimal.AUTO) {
      return Numbers.valueOf(table.options().decimal().name());
    }
    int points = 0;
    int commas = 0;
    Optional<Row> doubtful = Optional.empty();
    boolean doubtfulPoints = false;
    for (Row row : table.ahead()) {
      if (Math.abs(points - commas) > DECISIVE) {
        break;
      }
      for (int column = 0; column < row.width(); column++) {
        String cell = isValueColumn.test(column) ? Censoring.limit(row.cell(column)) : "";
        double withPoint = Numbers.POINT.parse(cell);
        double withComma = Numbers.COMMA.parse(cell);
        if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
          points += Double.isNaN(withComma) ? 1 : 0;
          commas += Double.isNaN(withPoint) ? 1 : 0;
        } else if (Math.abs(withPoint - withComma) > 0 && cell.contains(",")) {
          doubtful = doubtful.or(() -> Optional.of(new Row(row.line(), List.of(), cell)));
        } else if (Math.abs(withPoint - withComma) > 0) {
          doubtfulPoints = true;
        }
      }
    }
    if (points + commas > 0) {
      return commas > points ? Numbers.COMMA : Numbers.POINT;
    }
    boolean commasUsual = table.origin().usualNumbers().equals(Optional.of(Numbers.COMMA));
    if (doubtful.isPresent() && !commasUsual) {
      throw table.error(
          doubtful.get().line(),
          Source.quote(doubtful.get().text()) + " may have a decimal comma or a thousands comma.",
          Advice.state("If it marks decimals, say so", ReadOptions.Decimal.COMMA),
          Advice.state("If it marks thousands, say so", ReadOptions.Decimal.POINT));
    }
    if (doubtful.isEmpty() && doubtfulPoints && commasUsual) {
      table.note(
          "Points in numbers were taken as decimal points.",
          Advice.state("If they mark thousands, say so", ReadOptions.Decimal.COMMA));
    }
    // A live feed shows too few rows for a lack of fractions to mean anything.
    boolean unseen = commasUsual && !doubtfulPoints && table.origin() instanceof FeedRows;
    return doubtful.isPresent() || unseen ? Numbers.COMMA : Numbers.POINT;
  }

  /** Returns what can be done about a cell that is no number in a style. */
  static Remedy remedyFor(String cell, Numbers numbers) {
    if (Censoring.of(cell) != Censoring.NONE) {
      return Remedy.of("Only a distance in a pair list, a log or a plain matrix can be a bound");
    }
    if (Numbers.isNumber(cell)) {
      return Advice.choose(
          "If the other numbers have no decimal " + TextFormat.name(numbers) + ", say so",
          "decimal");
    }
    return Remedy.of(
        Moment.of(cell).isPresent()
            ? "If a spreadsheet turned a number into a date, type it again in a cell that is formatted as a number"
            : "Correct it, or write NA if there is no value");
  }
}
