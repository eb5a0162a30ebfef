package org.menger.study.options;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.internal.text.Numbers;
import org.menger.text.TextFormat;

/** Positions as users type them: as words like ID=X,Y after a flag, or as the rows of a table. */
public final class PositionText {
  private PositionText() {}

  /** Returns the names of the axes, as the exported tables have them. */
  public static List<String> axisNames(int dimension) {
    return CsvOutput.axisNames(dimension);
  }

  /** Returns one line of CSV for each point, without a header. */
  public static String rows(Coordinates points) {
    StringWriter table = new StringWriter();
    try {
      CsvOutput.positions(points, List.of(), table);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return table.toString().substring(table.toString().indexOf('\n') + 1);
  }

  /** Returns one word like ID=X,Y for each point. */
  public static List<String> words(Coordinates points) {
    return IntStream.range(0, points.size())
        .mapToObj(
            point ->
                points.labels().get(point)
                    + IntStream.range(0, points.dimension())
                        .mapToObj(axis -> TextFormat.exact(points.get(point, axis)))
                        .collect(Collectors.joining(",", "=", "")))
        .toList();
  }

  /** Returns the anchors that such words give; nothing if there are no words. */
  public static Optional<Coordinates> fromWords(List<String> anchors) {
    List<String> labels = new ArrayList<>();
    List<double[]> positions = new ArrayList<>();
    for (String anchor : anchors) {
      int equals = anchor.lastIndexOf('=');
      double[] position =
          Stream.of(anchor.substring(equals + 1).split(","))
              .map(String::strip)
              .mapToDouble(Numbers.POINT::parse)
              .toArray();
      if (equals < 1
          || !Arrays.stream(position).allMatch(Double::isFinite)
          || !positions.isEmpty() && position.length != positions.get(0).length) {
        throw new InvalidInputException(
            "--anchor takes ID=X,Y, with as many coordinates for each anchor, not "
                + Source.quote(anchor)
                + ".");
      }
      labels.add(anchor.substring(0, equals));
      positions.add(position);
    }
    return positions.stream()
        .findFirst()
        .map(
            first ->
                new Coordinates(
                    labels,
                    first.length,
                    positions.stream().flatMapToDouble(Arrays::stream).toArray()));
  }
}
