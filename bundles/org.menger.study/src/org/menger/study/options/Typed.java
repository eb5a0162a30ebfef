package org.menger.study.options;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.io.site.Units;
import org.menger.option.Option;
import org.menger.option.OptionType;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

/** Numbers as users type them into a form, with a decimal point or comma. */
public final class Typed {
  /** The unit of molecules. */
  public static final Optional<Units> ANGSTROMS = Units.named("Å");

  private static final Set<String> LENGTHS =
      Set.of("radius", "height", "below", "above", "radioRange");
  private static final Set<String> SHARES = Set.of("fraction", "noiseFactor", "missing", "false");
  private static final Map<String, Double> SECONDS = Map.of("s", 1.0, "min", 60.0, "h", 3600.0);
  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\s*(\\p{L}+(?:/s)?|%)");

  /** A conversion keeps so many digits, which leaves out those that rounding has made. */
  private static final MathContext DIGITS = new MathContext(14);

  private Typed() {}

  /** Returns whether an option's value is a length in the data's unit. */
  public static boolean isLength(Option<?> option) {
    return LENGTHS.contains(option.name());
  }

  /**
   * Returns whether an option's value changes with the data's unit of length, as a speed does too.
   */
  public static boolean followsLengths(Option<?> option) {
    return isLength(option) || option.name().equals("speed");
  }

  /** Returns what follows an option's name to give the unit of a bare number, as in " (mm)". */
  public static String heading(Option<?> option, Optional<Dataset> data) {
    Optional<String> symbol =
        switch (option.name()) {
          case "speed" -> data.flatMap(Dataset::lengthUnit).map(unit -> unit.symbol() + "/s");
          case "timeWindow" -> data.flatMap(Dataset::timeUnit).map(Units::symbol);
          default -> data.filter(any -> isLength(option)).map(own -> own.unit().strip());
        };
    return symbol.filter(own -> !own.isEmpty()).map(own -> " (" + own + ")").orElse("");
  }

  /**
   * Returns the bare number for an option, which may be typed as in 1,2 m, 5 min or 10%, in the
   * data's units of length and of time.
   */
  public static String bare(
      Option<?> option, String text, Optional<Units> unit, Optional<Units> time) {
    String plain = text.strip().replace(',', '.');
    Matcher parts = WITH_UNIT.matcher(plain);
    if (!parts.matches() || !Double.isFinite(Numbers.POINT.parse(parts.group(1)))) {
      return plain;
    }
    String symbol = parts.group(2);
    if (isLength(option)) {
      return times(TextFormat.exact(length(option.wording().label(), text, unit)), 1);
    } else if (option.name().equals("ownMap")) {
      return times(TextFormat.exact(length(option.wording().label(), text, ANGSTROMS)), 1);
    } else if (option.name().equals("speed") && symbol.endsWith("/s")) {
      return times(
          TextFormat.exact(length(option.wording().label(), plain.replace("/s", ""), unit)), 1);
    } else if (option.name().equals("rate") && symbol.equals("Hz")) {
      return parts.group(1);
    } else if (option.type() == OptionType.SECONDS && seconds(symbol).isPresent()) {
      return times(parts.group(1), seconds(symbol).orElseThrow());
    } else if (option.name().equals("timeWindow") && seconds(symbol).isPresent()) {
      Units own =
          time.orElseThrow(
              () -> new InvalidInputException("The time window needs a column of times."));
      return times(parts.group(1), seconds(symbol).orElseThrow() * own.perSecond());
    } else if (SHARES.contains(option.name()) && symbol.equals("%")) {
      return times(parts.group(1), 0.01);
    }
    throw new InvalidInputException(
        option.wording().label() + " takes no unit " + Source.quote(symbol) + ".");
  }

  private static Optional<Double> seconds(String symbol) {
    return Optional.ofNullable(SECONDS.get(symbol))
        .or(
            () ->
                Units.named(symbol)
                    .filter(unit -> !unit.isLength())
                    .map(unit -> 1 / unit.perSecond()));
  }

  /** Returns the word of a number that has been multiplied. */
  public static String times(String number, double factor) {
    double product = Double.parseDouble(number) * factor;
    return TextFormat.exact(
        Double.isFinite(product)
            ? BigDecimal.valueOf(product).round(DIGITS).doubleValue()
            : product);
  }

  /** Returns the number, or refuses the text under a name. */
  public static double number(String name, String text) {
    double value = Numbers.POINT.parse(text.strip().replace(',', '.'));
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(name + " must be a number, not " + Source.quote(text) + ".");
    }
    return value;
  }

  /** Returns a share, which may be typed in per cent. */
  public static double share(String name, String text) {
    return text.strip().endsWith("%")
        ? number(name, text.strip().replaceFirst("%$", "")) / 100
        : number(name, text);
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
