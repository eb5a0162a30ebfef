package org.menger.io.internal.file;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stream that is already open, under a name such as /dev/stdout or /dev/fd/3. Whoever opened it
 * has decided whether the file behind it starts afresh, so it is only ever added to.
 *
 * @param entry its name in the system's folder of descriptors
 * @param own whether it belongs to this process
 */
record Descriptor(Path entry, boolean own) {
  /** Where Linux and macOS list them, once the links to those folders are followed. */
  private static final Pattern FOLDER = Pattern.compile("/proc/(\\d+)(?:/task/\\d+)?/fd|/dev/fd");

  /** Returns the descriptor that a name stands for, if it is one itself and not a link to one. */
  static Optional<Descriptor> at(Path name) throws IOException {
    Path folder = name.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      return Optional.empty();
    }
    Matcher match = FOLDER.matcher(folder.toRealPath().toString());
    if (!match.matches()) {
      return Optional.empty();
    }
    boolean own =
        match.group(1) == null
            || Files.isSameFile(Path.of("/proc/self"), Path.of("/proc", match.group(1)));
    return Optional.of(new Descriptor(name, own));
  }

  /**
   * Returns whether it is open for writing. Opening its name anew would also succeed on one that is
   * only being read, such as standard input or a file of Java's own.
   */
  boolean isWritable() throws IOException {
    return Files.exists(entry, LinkOption.NOFOLLOW_LINKS)
        && Files.getPosixFilePermissions(entry, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE);
  }

  /** Adds to what the stream has taken so far. */
  void append(AtomicFile.Content<OutputStream> content) throws IOException {
    boolean output = entry.endsWith("1");
    if (own && (output || entry.endsWith("2"))) {
      // The descriptor itself, left open: what is printed later must go on from where this ends.
      (output ? System.out : System.err).flush();
      content.writeTo(output ? Standard.OUTPUT : Standard.ERROR);
    } else {
      try (OutputStream out = Files.newOutputStream(entry, StandardOpenOption.APPEND)) {
        content.writeTo(out);
      }
    }
  }

  /** Unlike System.out and System.err, these report a failure to write. */
  private static final class Standard {
    static final OutputStream OUTPUT = new FileOutputStream(FileDescriptor.out);
    static final OutputStream ERROR = new FileOutputStream(FileDescriptor.err);
  }
}
