package org.menger.study.options;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.InvalidInputException;
import org.menger.io.site.Units;
import org.menger.option.Option;
import org.menger.study.solve.Sweep;

/** A number that is typed with a unit means what it says. */
class TypedTest {
  private static final Optional<Units> MILLIMETRES = Units.named("mm");

  private static String bare(String key, String text) {
    Option<?> option =
        Stream.of(OptionTables.SOLVER, OptionTables.READING, OptionTables.RESTRAINTS)
            .flatMap(table -> table.find(key).stream())
            .findFirst()
            .orElseThrow();
    return Typed.bare(option, text, MILLIMETRES, Units.named("ms"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "height|1,2 m|1200",
        "speed|343 m/s|343000",
        "rate|20 Hz|20",
        "ownMap|0.8 nm|8",
        "missing|30%|0.3",
        "timeLimit|2 min|120",
        "timeLimit|500 ms|0.5",
        "timeWindow|0,25 s|250",
        "timeWindow|1500 µs|1.5"
      })
  void aUnitIsConverted(String key, String text, double meant) {
    assertEquals(meant, Double.parseDouble(bare(key, text)));
  }

  @ParameterizedTest
  @CsvSource({
    "height, 3 m/s",
    "speed, 3 m",
    "rate, 3 s",
    "timeWindow, 3 m",
    "ownMap, 3%",
    "missing, 3 m"
  })
  void aUnitOfAnotherKindIsRefused(String key, String text) {
    assertThrows(InvalidInputException.class, () -> bare(key, text));
  }

  @Test
  void aSweepTakesUnitsToo() {
    assertArrayEquals(
        new double[] {500, 1250, 2000},
        Sweep.Variable.RADIUS.values("2 m", "50 cm", "3", MILLIMETRES),
        1e-9);
    assertArrayEquals(
        new double[] {0, 0.2}, Sweep.Variable.NOISE.values("0", "20%", "2", MILLIMETRES), 1e-12);
    assertThrows(
        InvalidInputException.class,
        () -> Sweep.Variable.NOISE.values("", "0.2", "2", MILLIMETRES));
  }
}
