package org.menger.io.internal.file;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.menger.core.InvalidInputException;

/**
 * Replaces a file whole or not at all: the content goes to a new file beside it, which is flushed
 * to the disk and then renamed. A name that ends in .gz is compressed.
 */
public final class AtomicFile {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** Writes text. */
  @FunctionalInterface
  public interface Text {
    /** Writes it all; the writer is closed for it. */
    void writeTo(Writer out) throws IOException;
  }

  /** Writes bytes. */
  @FunctionalInterface
  public interface Bytes {
    /** Writes them all, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Refuses, before any work is done, a place where the file could not be written. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    String cause = "";
    if (folder == null || Files.isDirectory(file)) {
      cause = "it is a folder";
    } else if (!Files.isDirectory(folder)) {
      cause = "its folder does not exist";
    } else if (Files.exists(file) && !Files.isWritable(file)) {
      cause = "it is read-only";
    } else if (!isSpecial(file) && !Files.isSymbolicLink(file) && !Files.isWritable(folder)) {
      cause = "its folder is read-only";
    }
    if (!cause.isEmpty()) {
      throw new InvalidInputException(file + " cannot be written: " + cause + ".");
    }
  }

  /** Writes a file of UTF-8 text. */
  public static void write(Path file, Text text) throws IOException {
    writeBytes(
        file,
        out -> {
          Writer writer =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER);
          text.writeTo(writer);
          writer.flush();
        });
  }

  /** Writes a file. The message of a failure is a sentence for the user. */
  public static void writeBytes(Path file, Bytes content) throws IOException {
    requireWritable(file);
    boolean compress = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try {
      if (isSpecial(file)) {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
          pour(content, out, compress);
        }
      } else {
        replace(followLinks(file), content, compress);
      }
    } catch (IOException failure) {
      throw new IOException(
          file
              + " could not be written: "
              + causeOf(failure)
              + ". Any earlier file of that name is unchanged.",
          failure);
    }
  }

  /** Returns the cause of a failure in words, without the path that Java puts first. */
  static String causeOf(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /** A device or a pipe cannot be replaced, only written to. */
  private static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file)
        || file.toAbsolutePath().startsWith("/dev/stdout");
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int step = 0; step < MOST_LINKS && Files.isSymbolicLink(target); step++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path target, Bytes content, boolean compress) throws IOException {
    Path draft = target.resolveSibling(".menger-" + Long.toHexString(System.nanoTime()) + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView earlier =
            Files.exists(target)
                ? Files.getFileAttributeView(target, PosixFileAttributeView.class)
                : null;
        if (earlier != null) {
          Files.setPosixFilePermissions(draft, earlier.readAttributes().permissions());
        }
        pour(content, Channels.newOutputStream(channel), compress);
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void pour(Bytes content, OutputStream out, boolean compress) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, BUFFER);
    if (compress) {
      GZIPOutputStream packed = new GZIPOutputStream(buffered, BUFFER);
      content.writeTo(packed);
      packed.finish();
    } else {
      content.writeTo(buffered);
    }
    buffered.flush();
  }
}
