package org.menger.io.site;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;

/** The units that headers name. Lengths are converted; times, as of latencies, are only shown. */
public enum Units {
  ANGSTROM("Å", 1e-10, "å angstrom angstroms ångström"),
  NANOMETRE("nm", 1e-9, "nm"),
  MICROMETRE("µm", 1e-6, "um µm μm micron microns"),
  MILLIMETRE("mm", 1e-3, "mm millimeter millimeters millimetre millimetres"),
  CENTIMETRE("cm", 1e-2, "cm centimeter centimeters centimetre centimetres"),
  DECIMETRE("dm", 0.1, "dm"),
  METRE("m", 1, "m meter meters metre metres"),
  KILOMETRE("km", 1e3, "km kilometer kilometers kilometre kilometres"),
  INCH("in", 0.0254, "inch inches"),
  FOOT("ft", 0.3048, "ft foot feet"),
  YARD("yd", 0.9144, "yd yard yards"),
  MILE("mi", 1609.344, "mi mile miles"),
  NAUTICAL_MILE(
      "nmi", 1852, "nmi n.m. nmile nmiles naut.mi naut.mi. naut.miles nauticalmile nauticalmiles"),
  NANOSECOND("ns", Double.NaN, "ns nsec nanoseconds"),
  MICROSECOND("µs", Double.NaN, "us µs μs usec microseconds"),
  MILLISECOND("ms", Double.NaN, "ms msec millis milliseconds"),
  SECOND("s", Double.NaN, "sec secs seconds");

  private static final int LONGEST_HEADER = 100;
  private static final Pattern BRACKETED =
      Pattern.compile("\\s*[(（\\[](?:in )?([^)）\\]]*)[)）\\]]$");
  private static final Pattern SUFFIX =
      Pattern.compile("[ _./-]+(?:in[ _])?((?i:nautical[ _-])?\\p{L}+)\\.?$");

  private final String symbol;
  private final double metres;
  private final List<String> spellings;

  Units(String symbol, double metres, String spellings) {
    this.symbol = symbol;
    this.metres = metres;
    this.spellings = List.of(spellings.split(" "));
  }

  /** Returns the unit that has this symbol or name. */
  public static Optional<Units> named(String word) {
    Stream<Units> exact = Stream.of(values()).filter(unit -> unit.symbol.equals(word));
    return exact.findFirst().or(() -> spelled(word));
  }

  /** Returns the unit of a header such as "range (mm)", "x [m]" or "dist_km". */
  public static Optional<Units> inHeader(String header) {
    if (header.length() > LONGEST_HEADER) {
      return Optional.empty();
    }
    Matcher bracketed = BRACKETED.matcher(header);
    if (bracketed.find()) {
      return named(bracketed.group(1).strip());
    }
    // Without brackets, "in" and "s" are more often words than units.
    Matcher suffix = SUFFIX.matcher(header);
    // A header that is all in capitals does not tell NM from nm.
    boolean capitals = header.equals(header.toUpperCase(Locale.ROOT));
    return suffix.find()
        ? spelled(capitals ? suffix.group(1).toLowerCase(Locale.ROOT) : suffix.group(1))
        : Optional.empty();
  }

  /** The same, perhaps beside latitudes, where nobody measures in nanometres. */
  public static Optional<Units> inHeader(String header, boolean onEarth) {
    return inHeader(header).map(unit -> onEarth && unit == NANOMETRE ? NAUTICAL_MILE : unit);
  }

  /** Returns whether a header ends in brackets that hold no known unit. */
  public static boolean isUnknownIn(String header) {
    return header.length() <= LONGEST_HEADER
        && BRACKETED.matcher(header).find()
        && inHeader(header).isEmpty();
  }

  /** Returns a header without its unit, if it has one. */
  public static String without(String header) {
    if (inHeader(header).isEmpty()) {
      return header;
    }
    return (BRACKETED.matcher(header).find() ? BRACKETED : SUFFIX).matcher(header).replaceFirst("");
  }

  /** Returns the factor from one unit to another; 1 unless both are known lengths. */
  public static double factor(Optional<Units> from, Optional<Units> to) {
    return from.filter(Units::isLength)
        .flatMap(source -> to.filter(Units::isLength).map(target -> source.metres / target.metres))
        .orElse(1.0);
  }

  /** Returns a sentence on what becomes of a column in this unit where another is wanted. */
  public String conversion(String column, Optional<Units> wanted) {
    String target = wanted.map(Units::symbol).orElse("the unnamed unit of the others");
    return isLength() && wanted.filter(Units::isLength).isPresent()
        ? "Converted %s from %s to %s.".formatted(column, symbol, target)
        : "Took %s as it stands, since %s cannot be converted to %s."
            .formatted(column, symbol, target);
  }

  private static Optional<Units> spelled(String word) {
    // NM is the symbol of the nautical mile in aviation (ICAO, Annex 5) and at sea.
    String lower =
        word.equals("NM") ? "nmi" : word.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    return Stream.of(values()).filter(unit -> unit.spellings.contains(lower)).findFirst();
  }

  /** Refuses a value that was typed in this unit, unless it can be brought into the data's. */
  public void requireConvertibleTo(Optional<Units> data) {
    if (data.filter(other -> other == this || other.isLength() && isLength()).isEmpty()) {
      throw new InvalidInputException(
          "The data %s, so a value in %s cannot be converted. Give the bare number, on the data's own scale."
              .formatted(
                  data.map(other -> "is in " + other.symbol).orElse("names no unit"), symbol));
    }
  }

  /** Returns its symbol, such as "mm". */
  public String symbol() {
    return symbol;
  }

  /** Returns how many of it make a second; 1 for a length. */
  public double perSecond() {
    return switch (this) {
      case NANOSECOND -> 1e9;
      case MICROSECOND -> 1e6;
      case MILLISECOND -> 1e3;
      default -> 1;
    };
  }

  /** Returns whether it measures length. */
  public boolean isLength() {
    return !Double.isNaN(metres);
  }
}
