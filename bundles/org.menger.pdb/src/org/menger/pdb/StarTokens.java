package org.menger.pdb;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;

/**
 * The words of the STAR syntax, which mmCIF, NEF and NMR-STAR share. ciftools is not used, since it
 * keeps no lines, and lets a missing value shift all that follow.
 */
public final class StarTokens {
  private final String file;
  private final Supplier<String> lines;
  private String text = "";
  private int textLine;
  private int column;

  /** The present token, which is null at the end. */
  private String token;

  private int line;
  private boolean quoted;
  private boolean leading;

  /** Moves to the first token of some lines, which end with a null. */
  public StarTokens(String file, int firstLine, Supplier<String> lines) {
    this.file = file;
    this.lines = lines;
    textLine = firstLine - 1;
    advance();
  }

  /** Returns whether there is a token. */
  public boolean hasNext() {
    return token != null;
  }

  /** Returns the line on which the token begins. */
  public int line() {
    return line;
  }

  /** Returns whether the token is the first of its line. */
  public boolean isLeading() {
    return leading;
  }

  /** Returns whether the token is bare and begins with a word, in any case. */
  public boolean begins(String word) {
    return token != null && !quoted && token.regionMatches(true, 0, word, 0, word.length());
  }

  /** Returns whether the token is a value, and not a tag or a keyword. */
  public boolean isValue() {
    return token != null
        && (token.indexOf('_') < 0
            || Stream.of("_", "save_", "loop_", "stop_").noneMatch(this::begins)
                && !(leading && begins("data_")));
  }

  /** Takes the token. The marks of an absent value give an empty text. */
  public String next() {
    String taken = !quoted && (token.equals(".") || token.equals("?")) ? "" : token;
    advance();
    return taken;
  }

  /** Takes the values of one row, and returns whether there were enough. */
  public boolean fill(String[] row) {
    int filled = 0;
    while (filled < row.length && isValue()) {
      row[filled++] = next();
    }
    return filled == row.length;
  }

  /** Returns a refusal of a line. */
  public InvalidInputException error(int itsLine, String sentence) {
    return new InvalidInputException(file + ", line " + itsLine + ": " + sentence);
  }

  private void advance() {
    leading = false;
    while (text != null
        && (column == text.length() || text.charAt(column) <= ' ' || text.charAt(column) == '#')) {
      if (column < text.length() && text.charAt(column) != '#') {
        column++;
      } else {
        nextLine();
        leading = true;
      }
    }
    line = textLine;
    if (text == null) {
      token = null;
    } else if (column == 0 && text.startsWith(";")) {
      readBlock();
    } else {
      readWord();
    }
  }

  private void nextLine() {
    text = lines.get();
    textLine++;
    column = 0;
  }

  /** Of the text between two semicolons, no reader needs more than the first line. */
  private void readBlock() {
    token = text.substring(1).strip();
    quoted = true;
    do {
      nextLine();
      if (text == null) {
        throw error(line, "The text that begins here is not closed by a semicolon.");
      }
    } while (!text.startsWith(";"));
    column = 1;
  }

  /** A quote closes only before white space, so H5'' needs none. */
  private void readWord() {
    char first = text.charAt(column);
    quoted = first == '"' || first == '\'';
    int end = column + 1;
    while (end < text.length()
        && (text.charAt(end) > ' '
            || quoted && (end == column + 1 || text.charAt(end - 1) != first))) {
      end++;
    }
    if (quoted && (end == column + 1 || text.charAt(end - 1) != first)) {
      throw error(line, "A quote is not closed.");
    }
    token = quoted ? text.substring(column + 1, end - 1) : text.substring(column, end);
    column = end;
  }
}
