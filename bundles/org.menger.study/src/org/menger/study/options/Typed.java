package org.menger.study.options;

import java.util.Optional;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.io.site.Units;

/** Numbers as users type them into a form, with a decimal point or comma. */
public final class Typed {
  private Typed() {}

  /** Returns the number, or refuses the text under a name. */
  public static double number(String name, String text) {
    double value = Numbers.POINT.parse(text.strip().replace(',', '.'));
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(name + " must be a number, not " + Source.quote(text) + ".");
    }
    return value;
  }

  /** Returns a length in a unit. The text may name another, as in "24 m". */
  public static double length(String name, String text, Optional<Units> unit) {
    String digits = text.strip().replaceFirst("\\s*\\p{L}+$", "");
    Optional<Units> own =
        Units.named(text.strip().substring(digits.length()).strip()).filter(Units::isLength);
    own.ifPresent(named -> named.requireConvertibleTo(unit));
    return own.isPresent() ? number(name, digits) * Units.factor(own, unit) : number(name, text);
  }
}
