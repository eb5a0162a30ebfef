package org.menger.study.source;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.core.InvalidInputException;
import org.menger.core.Measurement;
import org.menger.core.MeasurementKind;
import org.menger.core.Problem;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.io.site.Units;
import org.menger.text.TextFormat;

/**
 * A distance that the user gave in place of the file's.
 *
 * @param value the distance
 * @param unit its unit, if one is known; anchors that come later may change the problem's
 */
public record Correction(double value, Optional<Units> unit) {
  private static final Pattern WRITTEN = Pattern.compile("(.*[\\d.])\\s*(\\p{L}*)");

  /** Reads what a user typed for a problem. A distance without a unit has the problem's. */
  public static Correction typed(String text, Problem problem) {
    Correction given = parse(text);
    Optional<Units> usual = problem.unit().flatMap(Units::named);
    given.unit.ifPresent(own -> own.requireConvertibleTo(usual));
    return new Correction(given.value, given.unit.or(() -> usual));
  }

  /** Reads a distance such as 4.2, 4,2 or 420cm. */
  public static Correction parse(String text) {
    Matcher parts = WRITTEN.matcher(text.strip());
    double value =
        parts.matches() ? Numbers.POINT.parse(parts.group(1).replace(',', '.')) : Double.NaN;
    if (!(value >= 0 && Double.isFinite(value))
        || !parts.group(2).isEmpty() && Units.named(parts.group(2)).isEmpty()) {
      throw new InvalidInputException(
          "A distance is a number of 0 or more, perhaps with a unit, and not "
              + Source.quote(text)
              + ".");
    }
    return new Correction(value, Units.named(parts.group(2)));
  }

  /** Returns a problem with some of its distances replaced. Pairs that it lacks are passed over. */
  public static Problem apply(
      Map<PairName, Correction> corrections, Problem problem, Consumer<String> notes) {
    if (!Set.of(MeasurementKind.DISTANCE).containsAll(problem.kinds())) {
      throw new InvalidInputException(
          "Distances cannot be set among signal strengths or arrivals. Change the file, or leave those pairs out.");
    }
    int[] changed = {0};
    IntFunction<Measurement> measurement =
        pair -> {
          Correction own = corrections.get(PairName.of(problem, pair));
          changed[0] += own == null ? 0 : 1;
          Measurement given = problem.measurement(pair);
          return own == null ? given : given.withValue(own.in(problem), own.in(problem));
        };
    Problem corrected = problem.withMeasurements(problem.pairCount(), measurement);
    notes.accept("Changed " + TextFormat.count(changed[0], "distance") + " on request.");
    return corrected;
  }

  /** Returns the distance in a problem's unit. */
  public double in(Problem problem) {
    return value * Units.factor(unit, problem.unit().flatMap(Units::named));
  }

  /** Returns text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return TextFormat.exact(value) + unit.map(Units::symbol).orElse("");
  }
}
