package org.menger.io;

import java.util.List;

/**
 * What a file held, and how it was read. Later releases may add methods, so do not implement this
 * interface.
 *
 * @param <T> the kind of content
 */
public interface Reading<T> {
  /** Returns the content. */
  T content();

  /** Returns sentences that state each guess, and everything that was merged or left out. */
  List<String> notes();
}
