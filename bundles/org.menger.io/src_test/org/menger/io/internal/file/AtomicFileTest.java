package org.menger.io.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;

/** Standard output and other users need a process of their own: see releng/trials/faults. */
@EnabledOnOs(OS.LINUX)
class AtomicFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"})
  void anOpenDescriptorIsAddedTo(String descriptors) throws IOException {
    Path log = earlier("log");
    try (FileChannel open = FileChannel.open(log, StandardOpenOption.APPEND)) {
      Path name = Path.of(descriptors, descriptorOf(log));
      AtomicFile.write(name, out -> out.write(" direct"));
      AtomicFile.write(
          Files.createSymbolicLink(folder.resolve("link"), name), out -> out.write(" linked"));
      assertEquals("earlier direct linked", Files.readString(log));
      assertEquals(Files.size(log), open.size());
    }
  }

  @Test
  void aDescriptorThatIsOnlyReadIsRefused() throws IOException {
    Path input = earlier("input");
    try (FileChannel open = FileChannel.open(input)) {
      Path name = Path.of("/dev/fd", descriptorOf(input));
      InvalidInputException refusal =
          assertThrows(
              InvalidInputException.class, () -> AtomicFile.write(name, out -> out.write("new")));
      assertTrue(refusal.getMessage().contains("not open for writing"), refusal.getMessage());
      assertEquals("earlier".length(), open.size());
    }
  }

  @Test
  void aLinkStaysALinkAndItsFileKeepsItsPermissions() throws IOException {
    Path file = earlier("file");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    AtomicFile.write(link, out -> out.write("new"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aFileKeepsItsOwnerAndGroup() throws IOException {
    Path file = earlier("file");
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "Only root can give files away.");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    AtomicFile.write(file, out -> out.write("new"));
    assertEquals(1234, Files.getAttribute(file, "unix:uid"));
    assertEquals(5678, Files.getAttribute(file, "unix:gid"));
  }

  @Test
  void anotherHardLinkKeepsTheEarlierContent() throws IOException {
    Path file = earlier("file");
    Path backup = Files.createLink(folder.resolve("backup"), file);
    AtomicFile.write(file, out -> out.write("new"));
    assertEquals("new", Files.readString(file));
    assertEquals("earlier", Files.readString(backup));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "new", "as long", "longer than before"})
  void copyingIntoAFileLeavesJustTheNewContent(String content) throws IOException {
    Path file = earlier("file");
    Replacement.copyInto(Files.writeString(folder.resolve("draft"), content), file);
    assertEquals(content, Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void aCircleOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
    assertThrows(InvalidInputException.class, () -> AtomicFile.write(link, out -> out.write("x")));
    assertTrue(Files.isSymbolicLink(link));
  }

  private Path earlier(String name) throws IOException {
    return Files.writeString(folder.resolve(name), "earlier");
  }

  private static String descriptorOf(Path file) throws IOException {
    try (Stream<Path> entries = Files.list(Path.of("/proc/self/fd"))) {
      for (Path entry : entries.toList()) {
        if (entry.toFile().getCanonicalFile().equals(file.toFile().getCanonicalFile())) {
          return String.valueOf(entry.getFileName());
        }
      }
    }
    throw new AssertionError(file + " is not open.");
  }
}
