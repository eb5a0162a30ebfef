package org.menger.study.paper;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.menger.core.internal.sampling.Sampling;

/**
 * One row of EMBED's results in Qi and Yuan's Tables 1 to 5, as printed.
 *
 * @param seconds the time in MATLAB on a 3.16 GHz Core 2 Duo
 * @param objective the column obj, which is √(2f)
 * @param error the stress in Table 1, and the RMSD in the others
 */
record Published(
    int table, String name, int points, double seconds, double objective, double error) {
  /** Returns the rows of a table, from the list beside this class. */
  static List<Published> table(int number) throws IOException {
    try (InputStream stream = Published.class.getResourceAsStream("published.txt")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(number + " "))
          .map(line -> of(number, line.split(" +")))
          .toList();
    }
  }

  private static Published of(int table, String[] cells) {
    double[] numbers = Arrays.stream(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
    return new Published(table, cells[1], (int) numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  /** Returns the table's rule for choosing and perturbing distances. */
  Sampling sampling(double radius, long seed) {
    return switch (table) {
      case 2 -> Sampling.randomShare(1, 0.1, seed);
      case 3 -> Sampling.randomShare(0.15, 0.1, seed);
      case 4 -> Sampling.unitBall(radius, 0.1, seed);
      default -> Sampling.unitBall(radius, 0, seed);
    };
  }
}
