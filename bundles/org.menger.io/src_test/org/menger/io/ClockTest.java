package org.menger.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.text.TextFormat;

/** The times of a log are in order, and as far apart as they really were. */
class ClockTest {
  private static final ReadOptions LOG = ReadOptions.defaults().withTimeColumn("time");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "23:59:58 23:59:59 00:00:01 | 0 1 2 | 1 2",
        "00:00:01 23:59:58 23:59:59 | 1 2 0 | 1 2",
        "11:59:59PM 12:00:01AM | 0 1 | 2",
        "18:00 23:30 00:30 09:00 | 0 1 2 3 | 19800 3600 30600",
        "06:00 19:00 | 0 1 | 46800",
        "19:00 06:00 12:00 | 1 2 0 | 21600 25200",
        "23:59:59 24:00:01 100:00:01 | 0 1 2 | 2 273600",
        "2016-12-31T23:59:59.5Z 2016-12-31T23:59:60.5Z 2017-01-01T00:00:00.5Z | 0 1 2 | 1 1",
        "2017-01-01T00:00:00Z 2016-12-31T23:59:59Z 2017-01-01T05:29:60+05:30 | 1 2 0 | 1 1",
        "23:59:59 23:59:60 00:00:00 | 0 1 2 | 1 1",
        "10:03:59 10:03:60.000 10:04:01 | 0 1 2 | 1 1",
        "2026-03-01T23:00 2026-03-01T24:00 | 0 1 | 3600"
      })
  void timesComeInTheirTrueOrder(String times, String order, String steps) throws IOException {
    Track track = read(times, LOG).content().tracks().get(0);
    assertEquals(
        Stream.of(order.split(" "))
            .map(at -> "tag@" + times.split(" ")[Integer.parseInt(at)])
            .toList(),
        track.labels());
    assertEquals(
        steps,
        IntStream.range(1, track.labels().size())
            .mapToObj(at -> TextFormat.exact(track.time(at) - track.time(at - 1)))
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aRoundOfReadingsMaySpanMidnight() throws IOException {
    assertEquals(
        List.of("tag@00:00:00", "tag@00:00:01"),
        read("23:59:59.9 00:00:00.1 00:00:01", LOG.withTimeWindow(0.5))
            .content()
            .tracks()
            .get(0)
            .labels());
  }

  @Test
  void timesOfDayOverSeveralDaysAreDoubted() throws IOException {
    assertTrue(
        read("12:00 23:00 01:00 12:00 13:00", LOG).doubts().toString().contains("more than a day"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"10:03:60.5", "23:59:61", "2026-03-01T24:01", "10:60"})
  void whatIsNoTimeIsRefused(String time) {
    assertTrue(
        assertThrows(InvalidInputException.class, () -> read(time, LOG))
            .getMessage()
            .contains("is not a time"));
  }

  private Reading<Problem> read(String times, ReadOptions options) throws IOException {
    return Samples.read(
        folder,
        "time,A,B/" + times.replace(" ", ",3.5,4.5/") + ",3.5,4.5",
        Samples.LOG_ANCHORS,
        options);
  }
}
