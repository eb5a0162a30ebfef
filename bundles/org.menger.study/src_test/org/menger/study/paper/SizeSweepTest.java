package org.menger.study.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.menger.core.Options;
import org.menger.study.figure.Plate;

/** The sweep's table and plot. Its times are a benchmark's business. */
class SizeSweepTest {
  @Test
  void everyKindGetsARowAndACurve() {
    List<String> lines = new ArrayList<>();
    SizeSweep sweep = new SizeSweep(Options.defaults());
    sweep.run(250, lines::add);
    assertEquals(21, lines.size());
    assertEquals(
        19,
        sweep.plot().curves().stream()
            .map(curve -> List.of(curve.colour(), curve.stroke()))
            .distinct()
            .count());
    for (String line : lines.subList(2, lines.size())) {
      assertTrue(line.matches("\\| [^|]+ \\| [\\d,]+ \\|"), line);
      assertTrue(
          Plate.USUAL.svg(sweep.plot()).contains(line.substring(2, line.indexOf(" |"))), line);
    }
  }
}
