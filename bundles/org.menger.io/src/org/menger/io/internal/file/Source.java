package org.menger.io.internal.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.core.internal.runtime.Memory;
import org.menger.io.ReadOptions;
import org.menger.text.TextFormat;

/**
 * Bytes with a name for messages.
 *
 * @param name what the user calls it
 * @param labels the file beside it that names its points, as PLINK's .id does
 */
public record Source(String name, Opener opener, Optional<Source> labels) {
  private static final int BUFFER = 1 << 16;
  private static final int QUOTED = 60;
  private static final int HEAD = 4096;
  private static final String GZIP = "\u001f\u008b";

  /** Gives a stream of bytes. */
  @FunctionalInterface
  public interface Opener {
    /** Opens the stream. */
    InputStream open() throws IOException;
  }

  /** Creates a source that stands alone. */
  public Source(String name, Opener opener) {
    this(name, opener, Optional.empty());
  }

  /** Returns the source of a file, with the labels in any file of its name and ".id". */
  public static Source of(Path file) {
    Path beside = file.getFileSystem().getPath(file.toString().replaceFirst("\\.gz$", "") + ".id");
    return alone(file).with(Optional.of(beside).filter(Files::isRegularFile).map(Source::alone));
  }

  private static Source alone(Path file) {
    // Not Files.newInputStream, which cannot say how much a pipe holds.
    return new Source(
        file.toString(),
        () -> {
          if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new IOException(Files.exists(file) ? "it is a folder" : "there is no such file");
          }
          if (!Files.isReadable(file)) {
            throw new AccessDeniedException(file.toString());
          }
          return new FileInputStream(file.toFile());
        });
  }

  /** Returns a source of bytes in memory, which are kept. */
  public static Source of(String name, byte[] bytes) {
    return new Source(name, () -> new ByteArrayInputStream(bytes));
  }

  /** Returns this with another file of labels. */
  public Source with(Optional<Source> other) {
    return new Source(name, opener, other);
  }

  /** Returns all the bytes as they are, packed or not. */
  public byte[] bytes() {
    try (InputStream stream = opener.open()) {
      byte[] bytes = stream.readNBytes((int) Math.min(Memory.HEAP / 4, Integer.MAX_VALUE - 16));
      if (stream.read() >= 0) {
        throw error(
            "The file is too large to be kept in a project. The command line can solve it.");
      }
      return bytes;
    } catch (IOException failure) {
      throw error(failure);
    }
  }

  /**
   * Opens the bytes, unpacking gzip within the {@link Limits}. The stream supports marks. Closing
   * it verifies a gzip file to its end.
   */
  public InputStream open() throws IOException {
    InputStream raw = new BufferedInputStream(opener.open(), BUFFER);
    try {
      return unpacked(raw, BUFFER);
    } catch (IOException failure) {
      raw.close();
      throw failure;
    }
  }

  /** Opens the file and hands it to a reader. A failure to read becomes a refusal. */
  public <T> T read(ReadOptions options, Format.Reader<OpenFile, T> reader) {
    try (InputStream stream = open()) {
      return reader.read(new OpenFile(this, stream, head(stream), options));
    } catch (InvalidInputException refusal) {
      // Damage that closing has found is the cause of whatever it garbled.
      Throwable[] found = refusal.getSuppressed();
      throw found.length > 0 && found[0] instanceof IOException damage ? error(damage) : refusal;
    } catch (IOException failure) {
      throw error(failure);
    }
  }

  /** Returns the {@link #head} of the file, without verifying the rest. */
  public String peek() {
    try (InputStream raw = new BufferedInputStream(opener.open(), BUFFER)) {
      return head(unpacked(raw, HEAD));
    } catch (IOException failure) {
      throw error(failure);
    }
  }

  private InputStream unpacked(InputStream raw, int buffer) throws IOException {
    return head(raw).startsWith(GZIP)
        ? new BufferedInputStream(Unzipped.of(this, raw, buffer), buffer)
        : raw;
  }

  /**
   * Returns the first bytes of a stream that supports marks, one to a character, and leaves them
   * unread.
   */
  public static String head(InputStream stream) throws IOException {
    stream.mark(HEAD);
    byte[] head = stream.readNBytes(HEAD);
    stream.reset();
    return new String(head, StandardCharsets.ISO_8859_1);
  }

  /** Returns a refusal of the whole file. */
  public InvalidInputException error(String sentence, Remedy... remedies) {
    return error(0, sentence, remedies);
  }

  /** Returns a refusal of one line; at 0, of a file that has no lines. */
  public InvalidInputException error(long line, String sentence, Remedy... remedies) {
    return error(line, Message.of(sentence, remedies));
  }

  /** The same, for a statement that comes with its remedies. */
  public InvalidInputException error(long line, Message message) {
    String place = line == 0 ? name : name + ", line " + line;
    return InvalidInputException.of(
        new Message(place + ": " + message.statement(), message.remedies()));
  }

  /** Returns a refusal for a failure to read. */
  public InvalidInputException error(IOException failure) {
    String cause =
        failure instanceof EOFException || failure instanceof ZipException
            ? "it is damaged or cut short"
            : AtomicFile.causeOf(failure);
    return new InvalidInputException(name + " cannot be read: " + cause + ".", failure);
  }

  /** Returns a value from a file as a message shows it: in quotes, short and without controls. */
  public static String quote(String value) {
    String shown = value.length() > QUOTED ? value.substring(0, QUOTED) + "..." : value;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** Returns some values as a message lists them. */
  public static String quote(Stream<String> values) {
    return TextFormat.list(values.map(Source::quote).toList());
  }
}
