package org.menger.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.internal.file.AtomicFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.internal.formats.DistanceFile;
import org.menger.io.internal.formats.PositionFile;
import org.menger.io.internal.text.Numbers;
import org.menger.io.site.Anchoring;
import org.menger.io.site.Positions;

class RobustnessTest {
  private static final byte[] TROUBLE =
      ",;\t \"\n\r#%-.0919eEaN\u0000|".getBytes(StandardCharsets.UTF_8);

  @TempDir Path folder;

  @Test
  void aMutatedFileGivesAnAnswerOrACleanRefusalAndNothingElse() throws IOException {
    List<byte[]> samples = new ArrayList<>(Samples.texts().stream().map(Samples::bytes).toList());
    samples.add(Samples.workbook(Samples.PAIRS));
    samples.add(Samples.bytes("id,x,y/a,1,2/b,3,4"));
    SplittableRandom random = new SplittableRandom(1);
    int answers = 0;
    int trials = 30_000;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = mutated(samples.get(trial % samples.size()), random);
      ReadOptions options =
          trial % 3 > 0
              ? ReadOptions.defaults()
              : ReadOptions.defaults()
                  .withLayout(Layout.values()[random.nextInt(Layout.values().length)])
                  .withValues(ReadOptions.Values.values()[random.nextInt(4)])
                  .withTriangle(Triangle.values()[random.nextInt(4)])
                  .withRowLabels(ReadOptions.Header.values()[random.nextInt(3)])
                  .withHeader(ReadOptions.Header.values()[random.nextInt(3)]);
      answers += survives(bytes, () -> Samples.read(bytes, options)) ? 1 : 0;
      survives(
          bytes,
          () ->
              PositionFile.read(
                  Source.of("given.csv", bytes),
                  options,
                  PositionFile.Use.values()[bytes.length % 2]));
    }
    assertTrue(answers > trials / 10 && answers < trials * 0.9, answers + " answers");
  }

  @Test
  void soDoesAMutatedLogOrTableOfAnchors() {
    List<String> texts = new ArrayList<>(Samples.logs());
    texts.add("a,b,rssi/A,B,-40/A,C,-60/B,C,-50/C,B,-70/B,C,-51");
    texts.add("id,lat,lon,height,distance,sigma/P,46,7,1,144,1/Q,46.1,7,2,128,1/P,46,7.1,3,151,2");
    texts.add("time,lat,lon,range_km/1,46,7,144/1,46.1,7,128/2,46,7.1,151");
    texts.add("id,time,x (m),y (mm),z,sigma,sigma_z/T,1,,,1,,/T,2,1,2,3,0.1,0.5");
    Positions anchors =
        PositionFile.read(
                Source.of("anchors", Samples.bytes(Samples.LOG_ANCHORS)),
                ReadOptions.defaults(),
                PositionFile.Use.ANCHORS)
            .content();
    SplittableRandom random = new SplittableRandom(2);
    int answers = 0;
    int trials = 15_000;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = mutated(Samples.bytes(texts.get(trial % texts.size())), random);
      Source source = Source.of("given.csv", bytes);
      ReadOptions still =
          ReadOptions.defaults()
              .withScreenRepeats(random.nextBoolean())
              .withValues(ReadOptions.Values.values()[random.nextInt(4) / 3]);
      ReadOptions options =
          random.nextInt(4) == 0
              ? still
              : still
                  .withTimeColumn(random.nextBoolean() ? "time" : "1")
                  .withTimeWindow(random.nextInt(2));
      Anchoring site =
          new Anchoring(
              Optional.of(anchors).filter(given -> random.nextBoolean()), OptionalInt.empty());
      answers += survives(bytes, () -> readAt(source, options, site)) ? 1 : 0;
      survives(bytes, () -> PositionFile.read(source, options, PositionFile.Use.ANCHORS));
    }
    assertTrue(answers > trials / 10 && answers < trials * 0.9, answers + " answers");
  }

  /**
   * An anchor that a mutation has renamed is no fault of this file's, so its refusal names none.
   */
  private static void readAt(Source source, ReadOptions options, Anchoring site) {
    try {
      DistanceFile.read(source, options, site);
    } catch (InvalidInputException refusal) {
      throw refusal.getMessage().startsWith("No measured point")
          ? source.error(refusal.getMessage())
          : refusal;
    }
  }

  @Test
  void aGzipThatExpandsWithoutEndIsRefused() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(("#" + "x".repeat(999) + "\n").repeat(8000).getBytes(StandardCharsets.UTF_8));
    }
    byte[] packed = member.toByteArray();
    InputStream endless =
        new InputStream() {
          private long position;

          @Override
          public int read() {
            return packed[(int) (position++ % packed.length)] & 0xff;
          }

          @Override
          public int available() {
            return 1;
          }
        };
    assertTrue(
        assertThrows(
                InvalidInputException.class,
                () -> Tables.readDistances(endless, "bomb", ReadOptions.defaults()))
            .getMessage()
            .contains("expands"));
  }

  @Test
  void aLineWithoutEndIsRefused() {
    assertTrue(
        assertThrows(
                InvalidInputException.class, () -> Samples.read("a,b,1/" + "x".repeat(9 << 20)))
            .getMessage()
            .contains("line 2: The line is longer"));
  }

  @Test
  void numbersParseToTheNearestDouble() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100_000; trial++) {
      double value = Math.exp(8 * random.nextGaussian()) * (trial % 2 - 0.5);
      assertEquals(value, Numbers.POINT.parse(Double.toString(value)));
    }
  }

  @Test
  void awkwardLabelsStayTextAndComeBackUnchanged() throws IOException {
    List<String> labels =
        List.of(
            "=1+1",
            "+x",
            "-2",
            "@cmd",
            "'=quoted",
            "'plain",
            " padded ",
            "a,b",
            "say \"hi\"",
            "two\nlines",
            "#hash",
            "%cent",
            "007",
            "a;b",
            "NA");
    Coordinates points =
        new Coordinates(labels, 2, new SplittableRandom(1).doubles(2L * labels.size()).toArray());
    Path file = folder.resolve("points.csv");
    Tables.writePositions(points, file);
    assertTrue(Files.readString(file).lines().noneMatch(line -> line.matches("\"?[=+@-].*")));
    assertEquals(points, Tables.readPositions(file, ReadOptions.defaults()).content());
    Tables.writeDistances(Sampling.randomShare(1, 0, 0).measure(points), file);
    assertEquals(labels, Tables.readDistances(file, ReadOptions.defaults()).content().labels());
    AtomicFile.write(file, out -> CsvOutput.matrix(points.labels(), points::distance, out));
    assertEquals(labels, Tables.readDistances(file, ReadOptions.defaults()).content().labels());
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "earlier");
    IOException failure =
        assertThrows(
            IOException.class,
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.append("x".repeat(200_000));
                      throw new IOException("No space left on device");
                    }));
    assertTrue(failure.getMessage().contains("kept.csv could not be written: No space left"));
    assertEquals("earlier", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  private static boolean survives(byte[] bytes, Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (InvalidInputException refusal) {
      assertTrue(
          refusal.getMessage().startsWith("given.csv"),
          refusal.getMessage() + new String(bytes, StandardCharsets.UTF_8));
      return false;
    } catch (RuntimeException crash) {
      throw new AssertionError(new String(bytes, StandardCharsets.UTF_8), crash);
    }
  }

  private static byte[] mutated(byte[] sample, SplittableRandom random) {
    byte[] bytes = sample.clone();
    for (int edit = random.nextInt(3); edit >= 0 && bytes.length > 0; edit--) {
      int at = random.nextInt(bytes.length);
      int resume =
          Math.max(
              0,
              Math.min(
                  bytes.length,
                  at + (random.nextBoolean() ? random.nextInt(2) : random.nextInt(-12, 60))));
      ByteArrayOutputStream next = new ByteArrayOutputStream();
      next.write(bytes, 0, at);
      next.write(TROUBLE, random.nextInt(TROUBLE.length), random.nextInt(2));
      next.write(bytes, resume, bytes.length - resume);
      bytes = next.toByteArray();
    }
    return bytes;
  }
}
