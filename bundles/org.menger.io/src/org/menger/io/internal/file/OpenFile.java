package org.menger.io.internal.file;

import java.io.InputStream;
import java.util.regex.Pattern;
import org.menger.io.ReadOptions;

/** A file's unpacked bytes, which are still unread, though their {@link Source#head} is known. */
public record OpenFile(Source source, InputStream stream, String head, ReadOptions options) {
  /** Returns whether a pattern is found in the head, as text in any encoding that widens ASCII. */
  public boolean hasText(String pattern) {
    String text = head.replace("\0", "").replaceFirst("^[\\xbb\\xbf\\xef\\xfe\\xff]+", "");
    return Pattern.compile(pattern).matcher(text).find();
  }
}
