package org.menger.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.text.TextFormat;

/**
 * Generated matrices, in every combination of shape, labels and delimiter, against the numbers that
 * they were made from.
 */
class RecognitionTest {
  private enum Shape {
    SQUARE,
    BLANK_DIAGONAL,
    NOISY,
    LOWER,
    LOWER_DIAGONAL,
    UPPER,
    UPPER_DIAGONAL,
    PADDED_LOWER,
    PADDED_UPPER,
    ZERO_UPPER
  }

  private enum Names {
    NONE,
    ROWS,
    HEADER,
    BOTH,
    NO_CORNER,
    WORD_CORNER,
    DEFAULT_COLUMNS,
    NUMBERED,
    FROM_ZERO,
    CODES,
    LAST,
    REMARKS
  }

  private record Sample(
      double[][] distances, Shape shape, Names names, boolean similar, String delimiter) {
    String label(int point) {
      return switch (names) {
        case NUMBERED -> "" + (point + 1);
        case FROM_ZERO -> "" + point;
        case CODES -> "" + (907 - 3 * point);
        default -> "p" + point;
      };
    }

    List<String> cells(int row) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < distances.length; column++) {
        double value =
            distances[row][column]
                * (shape == Shape.NOISY ? 1 + 0.03 * Integer.signum(row - column) : 1);
        String cell = TextFormat.exact(similar ? 100 - value : value);
        switch (shape) {
          case BLANK_DIAGONAL -> cells.add(row == column ? "NA" : cell);
          case PADDED_LOWER -> cells.add(column > row ? "NA" : cell);
          case PADDED_UPPER -> cells.add(column < row ? "NA" : cell);
          case ZERO_UPPER -> cells.add(column > row ? "0" : cell);
          default -> cells.add(cell);
        }
      }
      return switch (shape) {
        case LOWER -> cells.subList(0, row);
        case LOWER_DIAGONAL -> cells.subList(0, row + 1);
        case UPPER -> cells.subList(row + 1, cells.size());
        case UPPER_DIAGONAL -> cells.subList(row, cells.size());
        default -> cells;
      };
    }

    String text() {
      List<String> lines = new ArrayList<>();
      String header =
          IntStream.range(0, distances.length)
              .mapToObj(point -> names == Names.DEFAULT_COLUMNS ? "V" + (point + 1) : label(point))
              .collect(Collectors.joining(delimiter));
      if (!Set.of(Names.NONE, Names.ROWS, Names.LAST).contains(names)) {
        lines.add(
            (names == Names.HEADER || names == Names.NO_CORNER
                    ? ""
                    : (names == Names.WORD_CORNER ? "id" : "\"\"") + delimiter)
                + header);
      }
      for (int row = 0; row < distances.length; row++) {
        List<String> cells = new ArrayList<>(cells(row));
        if (!Set.of(Names.NONE, Names.HEADER, Names.LAST).contains(names)) {
          cells.add(0, label(row));
        }
        if (names == Names.LAST || names == Names.REMARKS) {
          cells.add(names == Names.LAST ? label(row) : "fine");
        }
        lines.add(String.join(delimiter, cells));
      }
      return String.join("\n", lines);
    }

    /** Returns what is wrong with a reading, or nothing. */
    String fault(Problem problem) {
      int size = distances.length;
      if (problem.pointCount() != size || problem.pairCount() != size * (size - 1) / 2) {
        return "counts";
      }
      boolean labelled =
          names == Names.NONE
              || IntStream.range(0, size)
                  .allMatch(point -> problem.labels().get(point).equals(label(point)));
      return !labelled
          ? "labels"
          : IntStream.range(0, problem.pairCount())
                  .allMatch(
                      pair ->
                          Math.abs(
                                  problem.lower(pair)
                                      - distances[problem.first(pair)][problem.second(pair)])
                              < 1e-9)
              ? ""
              : "values";
    }
  }

  @Test
  void aMatrixIsReadRightOrRefusedAndSeldomRefused() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> misread = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    int trials = 3000;
    for (int trial = 0; trial < trials; trial++) {
      int size =
          trial % 60 == 0
              ? 201 + random.nextInt(30)
              : 4 + random.nextInt(random.nextBoolean() ? 4 : 30);
      Shape shape = Shape.values()[random.nextInt(Shape.values().length)];
      boolean similar =
          random.nextInt(4) == 0
              && !Set.of(Shape.LOWER, Shape.UPPER, Shape.BLANK_DIAGONAL).contains(shape);
      Sample sample =
          new Sample(
              distances(size, random),
              shape,
              Names.values()[random.nextInt(Names.values().length)],
              similar,
              List.of(",", "\t", " ", ";").get(random.nextInt(4)));
      byte[] bytes = sample.text().getBytes(StandardCharsets.UTF_8);
      String about =
          size + " " + shape + " " + sample.names + " " + similar + " [" + sample.delimiter + "] ";
      try {
        String fault =
            sample.fault(
                Samples.read(
                        bytes,
                        ReadOptions.defaults()
                            .withValues(
                                similar
                                    ? ReadOptions.Values.SIMILARITY
                                    : ReadOptions.Values.DISTANCE))
                    .content());
        if (!fault.isEmpty()) {
          misread.add(about + fault + (size < 6 ? sample.text().replace('\n', '/') : "") + "\n");
        }
      } catch (InvalidInputException refusal) {
        refused.add(
            about
                + refusal.getMessage()
                + (size < 6 ? sample.text().replace('\n', '/') : "")
                + "\n");
      }
      if (similar) {
        assertThrows(
            InvalidInputException.class, () -> Samples.read(bytes, ReadOptions.defaults()), about);
      }
    }
    assertEquals(List.of(), misread);
    assertTrue(
        refused.size() < trials / 500, refused.size() + " " + refused.stream().limit(20).toList());
  }

  @Test
  void aListOfNumberedPairsIsNeverTakenForAMatrix() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 1000; trial++) {
      double[][] distances = distances(3 + random.nextInt(random.nextBoolean() ? 3 : 30), random);
      int base = random.nextInt(2);
      List<String> rows = new ArrayList<>();
      for (int first = 0; first < distances.length; first++) {
        for (int second = first + 1; second < distances.length; second++) {
          rows.add(
              (first + base)
                  + " "
                  + (second + base)
                  + " "
                  + TextFormat.exact(distances[first][second]));
        }
      }
      Collections.shuffle(rows, new Random(trial));
      String text = (trial % 3 == 0 ? "left right gap/" : "") + String.join("/", rows);
      Problem problem = Samples.read(text);
      assertEquals(rows.size(), problem.pairCount(), text);
      assertEquals(
          distances[Integer.parseInt(problem.labels().get(0)) - base][
              Integer.parseInt(problem.labels().get(1)) - base],
          problem.lower(0),
          text);
    }
  }

  /** Whole numbers and ordered points are what could pass for labels and for a diagonal. */
  private static double[][] distances(int size, SplittableRandom random) {
    double[] along = random.doubles(size, 0, 60).toArray();
    double[] across = random.doubles(size, 0, random.nextBoolean() ? 60 : 1).toArray();
    if (random.nextBoolean()) {
      Arrays.sort(along);
    }
    double unit = random.nextBoolean() ? 1 : 100;
    double[][] distances = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        distances[row][column] =
            Math.ceil(unit * Math.hypot(along[row] - along[column], across[row] - across[column]))
                / unit;
      }
    }
    return distances;
  }
}
