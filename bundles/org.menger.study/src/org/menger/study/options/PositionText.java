package org.menger.study.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.internal.text.Numbers;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;
import org.menger.text.TextFormat;

/**
 * Positions as users type them: as words like ID=X,Y after a flag, or as the rows of a table. In a
 * word, a coordinate may be blank, or have a unit or a compass point and then a sigma: 4.5m~0.1.
 */
public final class PositionText {
  private static final Pattern COORDINATE =
      Pattern.compile("([^~]*[\\d.])\\s*(\\p{L}*)\\s*(?:~(.+))?");
  private static final List<String> GEOGRAPHIC_AXES = List.of("lat", "lon", "height");

  /** The letters that may follow a latitude and a longitude, the positive one first. */
  private static final List<List<String>> COMPASS = List.of(List.of("N", "S"), List.of("E", "W"));

  private PositionText() {}

  /** Returns the names of the axes, as the exported tables have them. */
  public static List<String> axisNames(int dimension) {
    return CsvOutput.axisNames(dimension);
  }

  /** Returns CSV that reads back as the same positions. Bare coordinates get no header. */
  public static String rows(Positions points) {
    KnownPositions known = points.known();
    List<String> axes =
        points.geographic()
            ? GEOGRAPHIC_AXES.subList(0, known.dimension())
            : axisNames(known.dimension());
    double[] sigmas = points.sigmas();
    boolean even =
        IntStream.range(0, sigmas.length)
            .allMatch(at -> Double.compare(sigmas[at], sigmas[at - at % axes.size()]) == 0);
    int sigmaCount =
        !even ? axes.size() : DoubleStream.of(sigmas).anyMatch(sigma -> sigma > 0) ? 1 : 0;
    StringBuilder text = new StringBuilder();
    if (!points.isPlain()) {
      String unit =
          points.geographic() ? "" : points.unit().map(own -> " (" + own.symbol() + ")").orElse("");
      text.append("id");
      axes.forEach(axis -> text.append(',').append(axis).append(unit));
      axes.subList(0, sigmaCount).forEach(axis -> text.append(even ? ",sigma" : ",sigma_" + axis));
      text.append('\n');
    }
    for (int point = 0; point < known.size(); point++) {
      text.append(CsvOutput.cell(known.labels().get(point)));
      for (int axis = 0; axis < axes.size(); axis++) {
        text.append(',').append(CsvOutput.number(known.get(point, axis)));
      }
      for (int axis = 0; axis < sigmaCount; axis++) {
        text.append(',').append(CsvOutput.number(known.sigma(point, axis)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** Returns one word like ID=X,Y for each point. */
  public static List<String> words(Positions points) {
    return IntStream.range(0, points.size())
        .mapToObj(
            point ->
                points.labels().get(point)
                    + IntStream.range(0, points.known().dimension())
                        .mapToObj(axis -> coordinate(points, point, axis))
                        .collect(Collectors.joining(",", "=", "")))
        .toList();
  }

  private static String coordinate(Positions points, int point, int axis) {
    double value = points.known().get(point, axis);
    double sigma = points.known().sigma(point, axis);
    if (Double.isNaN(value)) {
      return "";
    }
    return (points.geographic() && axis < 2
            ? TextFormat.exact(Math.abs(value)) + COMPASS.get(axis).get(value < 0 ? 1 : 0)
            : TextFormat.exact(value) + points.unit().map(Units::symbol).orElse(""))
        + (sigma > 0 ? "~" + TextFormat.exact(sigma) : "");
  }

  /** Returns the anchors that such words give; nothing if there are no words. */
  public static Optional<Positions> fromWords(List<String> anchors) {
    if (anchors.isEmpty()) {
      return Optional.empty();
    }
    List<Word> words = anchors.stream().map(Word::of).toList();
    int dimension = words.get(0).cells.size();
    for (Word word : words) {
      if (word.cells.size() != dimension) {
        throw refusal(word.text);
      }
    }
    List<Cell> cells = words.stream().flatMap(word -> word.cells.stream()).toList();
    boolean geographic = cells.stream().anyMatch(cell -> COMPASS.get(0).contains(cell.suffix));
    Optional<Units> unit =
        geographic
            ? Optional.of(Units.METRE)
            : cells.stream().flatMap(cell -> Units.named(cell.suffix).stream()).findFirst();
    double[] values = new double[cells.size()];
    double[] sigmas = new double[cells.size()];
    for (int at = 0; at < values.length; at++) {
      Word word = words.get(at / dimension);
      Cell cell = cells.get(at);
      boolean angle = geographic && at % dimension < 2;
      double factor = angle ? word.sign(at % dimension) : word.factor(cell, unit);
      values[at] = cell.value * factor;
      sigmas[at] = cell.sigma * Math.abs(factor);
    }
    List<String> labels = words.stream().map(Word::label).toList();
    KnownPositions known = new KnownPositions(labels, dimension, values, sigmas);
    return Optional.of(new Positions(known, geographic, unit).withoutEmptyHeights());
  }

  private static InvalidInputException refusal(String word) {
    return new InvalidInputException(
        "--anchor takes ID=X,Y, with as many coordinates for each anchor, not "
            + Source.quote(word)
            + ". Other forms are T=,,1.5 and A=4m~0.1,3m~0.1 and B=46.1N,7.2E.");
  }

  /** One coordinate, the letters after it, and its sigma. */
  private record Cell(double value, String suffix, double sigma) {}

  private record Word(String text, String label, List<Cell> cells) {
    static Word of(String text) {
      int equals = text.lastIndexOf('=');
      List<Cell> cells = new ArrayList<>();
      for (String cell : text.substring(equals + 1).split(",", -1)) {
        Matcher parts = COORDINATE.matcher(cell.strip());
        boolean matches = parts.matches();
        double value = matches ? Numbers.POINT.parse(parts.group(1)) : Double.NaN;
        double sigma = matches && parts.group(3) != null ? Numbers.POINT.parse(parts.group(3)) : 0;
        if (equals < 1 || !cell.isBlank() && !(Double.isFinite(value + sigma) && sigma >= 0)) {
          throw refusal(text);
        }
        cells.add(new Cell(value, matches ? parts.group(2) : "", sigma));
      }
      return new Word(text, text.substring(0, equals), cells);
    }

    double sign(int axis) {
      if (cells.size() < 2 || cells.size() > 3) {
        throw refusal(text);
      }
      if (Double.isNaN(cells.get(0).value) && Double.isNaN(cells.get(1).value)) {
        return 1;
      }
      Cell cell = cells.get(axis);
      if (!COMPASS.get(axis).contains(cell.suffix)
          || Math.abs(cell.value) > (axis == 0 ? 90 : 360)) {
        throw refusal(text);
      }
      return COMPASS.get(axis).indexOf(cell.suffix) == 0 ? 1 : -1;
    }

    double factor(Cell cell, Optional<Units> unit) {
      Optional<Units> own = Units.named(cell.suffix).filter(Units::isLength);
      if (own.isEmpty() && !cell.suffix.isEmpty()) {
        throw refusal(text);
      }
      return Units.factor(own, unit);
    }
  }
}
