package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.ui.MenuCommand;
import org.menger.ui.editor.Views;
import org.menger.ui.table.CellTable;

/**
 * From a log of polled anchors to a live track. The tag circles (15, 10) at a radius of 6, at a
 * height of 1.
 */
class LiveTest {
  private static final double[][] ANCHORS = {
    {0, 0, 0}, {30, 0, 5}, {30, 20, 0}, {0, 20, 5}, {15, -2, 3}
  };

  @RegisterExtension final User user = new User();
  @TempDir Path folder;
  private final Random random = new Random(1);

  @Test
  void aPolledLogBecomesALiveTrack() throws IOException {
    Path log =
        Files.writeString(folder.resolve("log.csv"), "time,tag,anchor,range\n" + lines(0, 500));
    user.open(log);
    String rows =
        IntStream.range(0, ANCHORS.length)
            .mapToObj(
                at ->
                    "A"
                        + at
                        + ","
                        + ANCHORS[at][0]
                        + ","
                        + ANCHORS[at][1]
                        + ","
                        + ANCHORS[at][2]
                        + "\n")
            .collect(Collectors.joining());
    user.run(
        MenuCommand.LOAD_ANCHORS,
        Files.writeString(folder.resolve("anchors.csv"), "id,x (m),y (m),z (m)\n" + rows));
    user.type(Views.SETUP, "Time column", "time");
    user.solve();
    assertTrue(user.outcome().job().options().auto());
    assertEquals(
        0.4,
        user.outcome().result().calibration().orElseThrow().offset().orElseThrow().value(),
        0.05);
    assertEquals(500, user.scene().marks().bands().get(0).radii().length);
    user.pick("colouring", "Vertical error bar");

    user.push("Play");
    user.await(
        () ->
            user.document().selection().labels().stream()
                .anyMatch(label -> label.matches("T@[1-9].*")));
    user.push("Pause");
    CellTable points = user.table(Views.POINTS);
    assertEquals(
        user.document().selection().labels(), List.of(Widgets.cell(points, points.row(), "Point")));
    assertEquals(1.2, Double.parseDouble(Widgets.cell(points, points.row(), "Speed")), 0.2);
    assertTrue(
        Widgets.words(user.canvas().getParent())
            .matches("(?s).*±[\\d.]+ m horizontal, ±[\\d.]+ m vertical.*"));

    user.push("Follow the File");
    user.await(() -> user.scene().headline().equals("Live, at 24.95"));
    Files.writeString(log, lines(500, 600), StandardOpenOption.APPEND);
    user.await(() -> user.scene().headline().equals("Live, at 29.95"));
    double[] positions = user.scene().dots().positions();
    assertArrayEquals(
        Arrays.copyOf(place(29.95), 2), Arrays.copyOfRange(positions, 3 * 599, 3 * 599 + 2), 0.2);

    user.typeInto(user.table(Views.RUNS), 0, 1, "calibration");
    assertEquals("Live, at 29.95", user.scene().headline());
    assertFalse(Widgets.words(user.shell()).contains("has changed on disk"));
    user.push("Follow the File");
    assertEquals(505, user.scene().dots().labels().size());
  }

  private static double[] place(double time) {
    return new double[] {15 + 6 * Math.cos(time / 5), 10 + 6 * Math.sin(time / 5), 1};
  }

  /** Each range is 0.4 too long, and has 0.05 of noise. */
  private String lines(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int step = from; step < to; step++) {
      double[] tag = place(step / 20.0);
      double[] anchor = ANCHORS[step % ANCHORS.length];
      double range =
          Math.hypot(Math.hypot(tag[0] - anchor[0], tag[1] - anchor[1]), tag[2] - anchor[2]);
      text.append(
          step / 20.0
              + ",T,A"
              + step % ANCHORS.length
              + ","
              + (range + 0.4 + 0.05 * random.nextGaussian())
              + "\n");
    }
    return text.toString();
  }
}
