package org.menger.io.internal.file;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A reader that says how well an input suits it. A list of them makes the choice of a format.
 *
 * @param suitability looks at an input, and leaves it unread
 * @param <I> what is looked at, such as a file's first bytes or a table's first rows
 * @param <O> what reading gives
 */
public record Format<I, O>(Function<I, Suitability> suitability, Reader<I, O> reader) {
  /** How well an input suits a format, from the worst to the best. */
  public enum Suitability {
    /** It is something else. */
    NONE,
    /** It can be tried, for want of a better format. */
    POSSIBLE,
    /** It looks like this format. */
    LIKELY,
    /** It has the format's signature, or the user has named the format. */
    CERTAIN;

    /** Returns this if a condition holds, and NONE otherwise. */
    public Suitability when(boolean condition) {
      return condition ? this : NONE;
    }
  }

  /** Makes something of an input. */
  @FunctionalInterface
  public interface Reader<I, O> {
    /** Reads it, or refuses it with the place and the cause. */
    O read(I input) throws IOException;
  }

  /** Returns a format that suits so well the inputs that pass a test. */
  public static <I, O> Format<I, O> of(Suitability level, Predicate<I> test, Reader<I, O> reader) {
    return new Format<>(input -> level.when(test.test(input)), reader);
  }

  /** Returns a format for whatever suits no other. */
  public static <I, O> Format<I, O> otherwise(Reader<I, O> reader) {
    return new Format<>(input -> Suitability.POSSIBLE, reader);
  }

  /** Reads an input in the first of the formats that suit it best. One must be possible. */
  public static <I, O> O read(List<Format<I, O>> formats, I input) throws IOException {
    int best = -1;
    Suitability level = Suitability.NONE;
    for (int at = 0; at < formats.size() && level != Suitability.CERTAIN; at++) {
      Suitability own = formats.get(at).suitability.apply(input);
      if (own.compareTo(level) > 0) {
        best = at;
        level = own;
      }
    }
    return formats.get(best).reader.read(input);
  }
}
