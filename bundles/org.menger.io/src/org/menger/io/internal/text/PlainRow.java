package org.menger.io.internal.text;

import java.util.Arrays;

/**
 * A line that needs no care, seen where it lies in the reading buffer: printable ASCII, with no
 * comment and no quote within a cell. Nearly all lines of a large file are such, and making strings
 * of them would take most of the time to read it.
 */
public final class PlainRow {
  /** So many characters of seven bits fit a long that is not negative. */
  private static final int PACKED = 9;

  /** What {@link #scan} returns for a line that is not plain. */
  static final int REFUSED = -1;

  /** What it returns for a line that goes on beyond the buffer. */
  static final int UNFINISHED = -2;

  private final char delimiter;
  private final int margin;
  private char[] text;
  private int[] bounds = new int[16];
  private int count;
  private long line;

  /** Takes plain rows. */
  public interface Taker {
    /**
     * Returns false, having changed nothing, for a row that must be read in the ordinary way. It
     * takes no row without a number.
     */
    boolean take(PlainRow row);

    /** Deals with any rows that it has taken and put by. The next row is no plain one. */
    default void flush() {}
  }

  /**
   * Prepares for cells with a given delimiter, of which so many at the start of a row are passed
   * over.
   */
  public PlainRow(Splitter splitter, int margin) {
    delimiter = splitter.delimiter();
    this.margin = margin;
  }

  /**
   * Turns to the line that begins at a place, and returns the place of its end. The buffer must
   * have a control character at its end.
   */
  int scan(char[] buffer, int from, int end, long number) {
    text = buffer;
    line = number;
    count = 0;
    int at = skipBlanks(from);
    if (text[at] == '%' || text[at] == '/') {
      return REFUSED;
    }
    while (true) {
      int after = text[at] == '"' ? takeQuoted(at + 1) : takeBare(at);
      at = skipBlanks(Math.abs(after));
      if (at == end) {
        return UNFINISHED;
      }
      if (after >= 0 && (text[at] == '\n' || text[at] == '\r')) {
        return at;
      }
      if (after < 0 || (delimiter == ' ' ? at == after : text[at] != delimiter)) {
        return REFUSED;
      }
      at = delimiter == ' ' ? at : skipBlanks(at + 1);
    }
  }

  private int skipBlanks(int from) {
    int at = from;
    while (text[at] == ' ' || text[at] == '\t' && delimiter != '\t') {
      at++;
    }
    return at;
  }

  private int takeBare(int from) {
    int at = from;
    // The quote and the comment's mark are among the characters below the dollar.
    for (char next = text[at]; next >= '$' && next <= '~' && next != delimiter; next = text[at]) {
      at++;
    }
    add(from, at);
    return at;
  }

  /**
   * Returns the place after the closing quote, or the negative of the place where that is lacking.
   */
  private int takeQuoted(int from) {
    int at = from;
    while (text[at] >= ' ' && text[at] <= '~' && text[at] != '"') {
      at++;
    }
    add(from, at);
    return text[at] == '"' ? at + 1 : -at;
  }

  private void add(int from, int to) {
    if (2 * count == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * count] = from;
    bounds[2 * count++ + 1] = to;
  }

  /** Returns the line's number, from 1. */
  public long line() {
    return line;
  }

  /** Returns the number of cells, empty ones included. */
  public int width() {
    return count - margin;
  }

  /** Returns a cell. */
  public String cell(int column) {
    return new String(text, start(column), end(column) - start(column));
  }

  /** Returns whether a cell has no characters. */
  public boolean isEmpty(int column) {
    return start(column) == end(column);
  }

  /** Returns a cell's value, or NaN unless it is a number in the usual form. */
  public double number(int column, Numbers style) {
    return style.parseUsual(text, start(column), end(column));
  }

  /** Returns a number that stands for a short cell's text alone, or -1 for a long one. */
  public long key(int column) {
    int end = end(column);
    if (end - start(column) > PACKED) {
      return -1;
    }
    long key = 0;
    for (int at = start(column); at < end; at++) {
      key = key << Byte.SIZE - 1 | text[at];
    }
    return key;
  }

  /** Returns the text that a {@link #key} stands for. */
  public static String text(long key) {
    char[] text = new char[PACKED];
    int start = PACKED;
    for (long rest = key; rest != 0; rest >>>= Byte.SIZE - 1) {
      text[--start] = (char) (rest & Byte.MAX_VALUE);
    }
    return new String(text, start, PACKED - start);
  }

  private int start(int column) {
    return bounds[2 * (column + margin)];
  }

  private int end(int column) {
    return bounds[2 * (column + margin) + 1];
  }
}
