package org.menger.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.menger.io.internal.file.Source;

/**
 * The lines of a serial port or of its capture, each as soon as it is whole. No byte is refused:
 * what is garbled fails later, as one line.
 */
public final class FeedLines {
  /** Noise may never end a line, so more than this is not kept. */
  private static final int LONGEST = 1 << 16;

  /** A terminal's colours, and the mark that begins a text in UTF-8 or in UTF-16. */
  private static final Pattern DECORATION =
      Pattern.compile("\\e\\[[\\d;]*[A-Za-z]|^(\\uFEFF|\\uFFFD\\uFFFD)");

  private final Source source;
  private final Reader reader;
  private final char[] buffer = new char[1 << 13];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int end;
  private boolean afterReturn;
  private long number;

  /** Reads an open stream, which it does not close. */
  public FeedLines(Source source, InputStream stream, Optional<Charset> encoding) {
    this.source = source;
    reader = new InputStreamReader(stream, encoding.orElse(StandardCharsets.UTF_8));
  }

  /** Returns the number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /** Returns the next line without its end, or null after the last. */
  public String next() {
    line.setLength(0);
    boolean plain = true;
    while (position < end || fill()) {
      char next = buffer[position++];
      boolean second = next == '\n' && afterReturn;
      afterReturn = next == '\r' || next == 0 && afterReturn;
      if (next == '\r' || next == '\n' && !second) {
        return take(plain);
      }
      if (next != 0 && !second && line.length() < LONGEST) {
        plain &= next >= ' ' && next <= '~';
        line.append(next);
      }
    }
    return line.isEmpty() ? null : take(plain);
  }

  private String take(boolean plain) {
    number++;
    return plain ? line.toString() : DECORATION.matcher(line).replaceAll("");
  }

  private boolean fill() {
    try {
      position = 0;
      end = end < 0 ? end : reader.read(buffer);
      return end > 0;
    } catch (IOException failure) {
      throw source.error(failure);
    }
  }
}
