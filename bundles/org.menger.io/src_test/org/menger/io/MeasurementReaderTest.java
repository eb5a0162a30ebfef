package org.menger.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;

/** A reader that is added on the class path. */
public class MeasurementReaderTest {

  @TempDir Path folder;

  /** Reads lines such as A>B=3000, in millimetres. */
  public static final class Tape implements MeasurementReader {
    @Override
    public String name() {
      return "tapes";
    }

    @Override
    public boolean recognizes(String fileName, String head) {
      return head.startsWith("TAPE");
    }

    @Override
    public List<List<String>> read(InputStream content) throws IOException {
      String text = new String(content.readAllBytes(), StandardCharsets.UTF_8);
      if (text.contains("torn")) {
        throw new InvalidInputException("The tape is torn.");
      }
      return text.replace("TAPE", "from>to=distance (mm)")
          .lines()
          .map(line -> line.split("[>=]"))
          .map(cells -> List.of(cells[0], cells[1], cells[2]))
          .toList();
    }
  }

  private Reading<Problem> read(String provider, String text) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(MeasurementReader.class.getName()), provider);
    Path anchors = Files.writeString(folder.resolve("anchors"), "id,x (m),y (m)\nA,0,0\nB,3,0\n");
    Path file = Files.writeString(folder.resolve("ranges"), text);
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      return Tables.readDistances(file, anchors, ReadOptions.defaults());
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void itsRowsAreReadAsATableWithUnits() throws IOException {
    Reading<Problem> reading = read(Tape.class.getName(), "TAPE\nA>C=5000\nB>C=4000\n");
    assertEquals(List.of("A", "C", "B"), reading.content().labels());
    assertEquals(5, reading.content().upper(0), 1e-12);
    assertTrue(reading.notes().get(0).contains("by the reader of tapes"), reading.notes().get(0));
  }

  @Test
  void otherFilesAreLeftToMenger() throws IOException {
    assertEquals(2, read(Tape.class.getName(), "a,b,d\nA,C,5\nB,C,4\n").content().pairCount());
  }

  @Test
  void everyFailureNamesTheFileAndItsCause() {
    String tape = Tape.class.getName();
    assertRefused(tape, "TAPE torn", "ranges: The tape is torn.");
    assertRefused(tape, "TAPE\nA>C\n", "ranges: The reader of tapes failed with");
    assertRefused(tape, "TAPE\nA>C=5000\nB>C=four\n", "ranges, line 3");
    assertRefused("no.such.Reader", "TAPE", "no.such.Reader not found");
  }

  private void assertRefused(String provider, String text, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> read(provider, text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
