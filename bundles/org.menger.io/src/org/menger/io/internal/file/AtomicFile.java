package org.menger.io.internal.file;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.menger.core.InvalidInputException;

/**
 * Writes an output without losing what was there. A regular file is replaced whole or not at all
 * ({@link Replacement}), an open {@link Descriptor} is added to, and a device or a pipe is written
 * to. A name that ends in .gz is compressed.
 */
public final class AtomicFile {
  private static final int BUFFER = 1 << 16;

  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** Writes text or bytes, and leaves their stream open. */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes it all. */
    void writeTo(T out) throws IOException;
  }

  /** Refuses, before any work is done, a place where the file could not be written. */
  public static void requireWritable(Path file) {
    String obstacle;
    try {
      obstacle = obstacle(followLinks(file));
    } catch (IOException failure) {
      obstacle = causeOf(failure);
    }
    if (!obstacle.isEmpty()) {
      throw new InvalidInputException(file + " cannot be written: " + obstacle + ".");
    }
  }

  /** Returns whether a name stands for an open stream, which is added to and never replaced. */
  public static boolean isStream(Path file) throws IOException {
    return Descriptor.at(followLinks(file)).isPresent();
  }

  /** Writes a file of UTF-8 text. */
  public static void write(Path file, Content<Writer> text) throws IOException {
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
  public static void writeBytes(Path file, Content<OutputStream> content) throws IOException {
    requireWritable(file);
    boolean compress = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    Content<OutputStream> packed = out -> pour(content, out, compress);
    Path target = followLinks(file);
    Optional<Descriptor> descriptor = Descriptor.at(target);
    boolean replaces = descriptor.isEmpty() && !isSpecial(target);
    try {
      if (replaces) {
        Replacement.write(target, packed);
      } else if (descriptor.isPresent()) {
        descriptor.get().append(packed);
      } else {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.WRITE)) {
          packed.writeTo(out);
        }
      }
    } catch (IOException failure) {
      boolean intact = replaces && !(failure instanceof Replacement.PartlyWrittenException);
      String end = intact ? ". Any earlier file of that name is unchanged." : ".";
      throw new IOException(file + " could not be written: " + causeOf(failure) + end, failure);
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

  /** Returns why a file cannot be written; empty if it can. */
  private static String obstacle(Path target) throws IOException {
    Optional<Descriptor> descriptor = Descriptor.at(target);
    Path folder = target.getParent();
    if (descriptor.isPresent()) {
      return descriptor.get().isWritable() ? "" : "it is not open for writing";
    } else if (folder == null || Files.isDirectory(target)) {
      return "it is a folder";
    } else if (Files.isSymbolicLink(target)) {
      return "its links lead in a circle";
    } else if (!Files.isDirectory(folder)) {
      return "its folder does not exist";
    } else if (Files.exists(target) && !Files.isWritable(target)) {
      return "it is read-only";
    }
    return isSpecial(target) || Files.isWritable(folder) ? "" : "its folder is read-only";
  }

  /** A device or a pipe cannot be replaced, only written to. */
  private static boolean isSpecial(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  /** Stops at a descriptor, which Linux shows as a link to the file behind it. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int step = 0;
        step < MOST_LINKS && Files.isSymbolicLink(target) && Descriptor.at(target).isEmpty();
        step++) {
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void pour(Content<OutputStream> content, OutputStream out, boolean compress)
      throws IOException {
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
