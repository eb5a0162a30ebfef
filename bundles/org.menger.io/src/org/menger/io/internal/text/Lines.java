package org.menger.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Advice;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.text.TextFormat;

/**
 * Splits text into numbered lines, whatever its encoding and line ends.
 *
 * <p>A byte-order mark or a pattern of zero bytes shows UTF-16. Other text is UTF-8 where it is
 * valid as that, and Windows-1252 where it is not.
 */
public final class Lines implements Closeable {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int CHUNK = 1 << 16;
  private static final char END_OF_FILE_MARK = 0x1a;

  private final Source source;
  private final InputStream stream;
  private final Optional<Reader> decoded;
  private final CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
  private Charset encoding;

  /** Each char is one byte of the file, unless a decoder comes first. */
  private char[] buffer = new char[CHUNK + 1];

  private final byte[] bytes = new byte[CHUNK];
  private int position;
  private int end;
  private boolean afterReturn;
  private long total;
  private long number;

  /** Reads from an open stream that supports marks, in the stated encoding if there is one. */
  public Lines(Source source, InputStream stream, Optional<Charset> stated) throws IOException {
    this.source = source;
    this.stream = stream;
    Optional<Charset> known = stated.isPresent() ? stated : wideEncoding(stream);
    encoding = known.orElse(StandardCharsets.UTF_8);
    decoded = known.map(charset -> new InputStreamReader(stream, charset.newDecoder()));
  }

  /** Reads an open file, in any encoding that its options state. */
  public static Lines of(OpenFile file) throws IOException {
    return new Lines(file.source(), file.stream(), file.options().encoding());
  }

  /** Returns the number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /** Returns the encoding of the lines so far. */
  public Charset encoding() {
    return encoding;
  }

  /** Returns the next line without its end, or null after the last. */
  public String next() {
    finishLineEnd();
    int length = 0;
    int seen = 0;
    while (position + length < end || fill()) {
      char next = buffer[position + length];
      if (next < ' ' && endsLine(next)) {
        afterReturn = next == '\r';
        return take(length, seen, 1);
      }
      seen |= next;
      length++;
    }
    afterReturn = false;
    return length == 0 ? null : take(length, seen, 0);
  }

  /**
   * Hands over the lines that come next, as long as they are plain and are taken. Returns the
   * number of the last, or 0.
   */
  public long takePlain(PlainRow row, PlainRow.Taker taker) {
    long last = 0;
    while (true) {
      finishLineEnd();
      buffer[end] = 0;
      int ending = row.scan(buffer, position, end, number + 1);
      if (ending == PlainRow.UNFINISHED
          ? !fill()
          : ending == PlainRow.REFUSED || !taker.take(row)) {
        taker.flush();
        return last;
      }
      if (ending >= 0) {
        afterReturn = buffer[ending] == '\r';
        position = ending + 1;
        last = ++number;
      }
    }
  }

  private void finishLineEnd() {
    if (afterReturn && (position < end || fill()) && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
  }

  private boolean endsLine(char control) {
    if (control < '\t' || control > '\r' && control != END_OF_FILE_MARK) {
      throw source.error(
          number + 1, "This is not text. Save the data as CSV or as an .xlsx workbook.");
    }
    return control == '\n' || control == '\r' || control == END_OF_FILE_MARK;
  }

  private String take(int length, int seen, int ending) {
    String line = new String(buffer, position, length);
    position += length + ending;
    number++;
    if (seen < 0x80) {
      return line;
    }
    if (decoded.isEmpty()) {
      byte[] raw = line.getBytes(StandardCharsets.ISO_8859_1);
      try {
        line = strict.decode(ByteBuffer.wrap(raw)).toString();
      } catch (CharacterCodingException notUnicode) {
        encoding = WINDOWS;
        line = new String(raw, WINDOWS);
      }
    }
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /** Moves the unread rest to the front and appends more; returns false at the end. */
  private boolean fill() {
    end -= position;
    if (end > Limits.LINE_BYTES) {
      throw tooLarge("line is longer", Limits.LINE_BYTES);
    } else if (total > Limits.FILE_BYTES) {
      throw tooLarge("file is larger", Limits.FILE_BYTES);
    }
    System.arraycopy(buffer, position, buffer, 0, position > 0 ? end : 0);
    position = 0;
    if (end + CHUNK >= buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
    int read = readChunk();
    end += Math.max(0, read);
    total += read;
    return read > 0;
  }

  private InvalidInputException tooLarge(String how, long limit) {
    return source.error(number + 1, "The " + how + " than " + TextFormat.bytes(limit) + ".");
  }

  private int readChunk() {
    try {
      if (decoded.isPresent()) {
        return decoded.get().read(buffer, end, CHUNK);
      }
      int read = stream.read(bytes);
      int count = Math.max(0, read);
      new String(bytes, 0, count, StandardCharsets.ISO_8859_1).getChars(0, count, buffer, end);
      return read;
    } catch (CharacterCodingException failure) {
      throw source.error(
          "The text after line " + number + " is not valid " + encoding + ".",
          Advice.choose("State the right encoding", "encoding"));
    } catch (IOException failure) {
      throw source.error(failure);
    }
  }

  private static Optional<Charset> wideEncoding(InputStream stream) throws IOException {
    stream.mark(4);
    byte[] head = Arrays.copyOf(stream.readNBytes(4), 4);
    stream.reset();
    int word = ByteBuffer.wrap(head).getInt();
    if (word == 0xFFFE0000 || word == 0x0000FEFF) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (word >>> 16 == 0xFFFE || word >>> 16 == 0xFEFF) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    if (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
