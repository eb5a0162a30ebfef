package org.menger.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.io.internal.formats.CsvOutput;

/**
 * Beyond its first rows a file's plain lines take a quicker path, which must read just what the
 * ordinary one does.
 */
class LongFileTest {
  private static final int ROWS = 9000;
  private static final List<String> LABELS =
      List.of("p%d", "a_rather_long_name_%d", "\"q %d\"", "é%d", "\"\"\"%d\"");
  private static final List<String> NUMBERS =
      List.of("%.3f", "%.17f", "%.18e", "%.22f", "%.2E", "%.0f");

  @TempDir private Path folder;

  private Problem read(CharSequence text) throws IOException {
    return Tables.readDistances(
            Files.writeString(folder.resolve("long.txt"), text), ReadOptions.defaults())
        .content();
  }

  private static String label(int point) {
    return LABELS.get(point % 50 < LABELS.size() ? point % 50 : 0).formatted(point);
  }

  @ParameterizedTest
  @CsvSource({"',', LF", "', ', CRLF", "'\t', CR", "'  ', CRLF", "' ;', LF"})
  void everyRowIsReadWhateverItsForm(String delimiter, String ending) throws IOException {
    String end = ending.replace("CR", "\r").replace("LF", "\n");
    SplittableRandom random = new SplittableRandom(0);
    StringBuilder text = new StringBuilder(String.join(delimiter, "a", "b", "distance", "sigma"));
    double[] values = new double[ROWS];
    for (int row = 0; row < ROWS; row++) {
      String number =
          String.format(
              Locale.ROOT, NUMBERS.get(random.nextInt(NUMBERS.size())), random.nextDouble(1, 90));
      values[row] = Double.parseDouble(number);
      text.append(end)
          .append(row % 701 == 700 ? "# a,remark,5,1" + end + end : "")
          .append(String.join(delimiter, label(row), label(row + 1), number, "0.25"));
    }
    Problem problem = read(text);
    assertEquals(ROWS, problem.pairCount());
    assertEquals(ROWS + 1, problem.pointCount());
    for (int row = 0; row < ROWS; row++) {
      assertEquals(
          label(row).replaceAll("^\"|\"$", "").replace("\"\"", "\""),
          problem.labels().get(problem.first(row)));
      assertEquals(row + 1, problem.second(row));
      assertEquals(values[row], problem.lower(row));
      assertEquals(4, problem.weight(row));
    }
  }

  private static StringBuilder chain() {
    StringBuilder text = new StringBuilder("a,b,distance\r\n");
    IntStream.range(0, ROWS).forEach(row -> text.append("p" + row + ",p" + (row + 1) + ",1.5\r\n"));
    return text;
  }

  @ParameterizedTest
  @ValueSource(strings = {"u,v,1.5x", "u,,2", "u,v", "u,v,1,5", "u,v,-3", "u,v,1e+99"})
  void aLateFaultNamesItsLine(String row) {
    String message =
        assertThrows(
                InvalidInputException.class,
                () -> read(chain().append(row).append("\r\nv,w,1\r\n")))
            .getMessage();
    assertTrue(message.replace(",", "").contains(Integer.toString(ROWS + 2)), message);
  }

  @Test
  void aCaptionBelowPlainRowsIsPassedOver() throws IOException {
    assertEquals(
        ROWS, read(chain().append("\r\nThe distances are given in metres.\r\n")).pairCount());
  }

  @Test
  void aMatrixMayHaveAGapInALateRow() throws IOException {
    int size = 260;
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < size; row++) {
      text.append("n").append(row);
      for (int column = 0; column < size; column++) {
        text.append('\t')
            .append(
                row * column == 250 * 251 ? "NA" : Double.toString(Math.abs(row - column) / 4.0));
      }
      text.append('\n');
    }
    Problem problem = read(text);
    assertEquals(size * (size - 1) / 2 - 1, problem.pairCount());
    assertEquals("n259", problem.labels().get(259));
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      assertEquals(Math.abs(problem.first(pair) - problem.second(pair)) / 4.0, problem.lower(pair));
    }
  }

  @Test
  void everyNumberThatIsWrittenIsReadBackExactly() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200_000; trial++) {
      double power = Math.pow(10, random.nextInt(14) - 5);
      double value =
          trial % 4 == 0
              ? power + (random.nextInt(7) - 3) * Math.ulp(power)
              : power * random.nextGaussian();
      assertEquals(value, Double.parseDouble(CsvOutput.number(value)));
    }
    assertEquals(
        List.of("0.1", "-12.0", "0.00125", "0.0"),
        DoubleStream.of(0.1, -12, 0.00125, -0.0).mapToObj(CsvOutput::number).toList());
  }
}
