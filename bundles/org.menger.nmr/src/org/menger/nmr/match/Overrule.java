package org.menger.nmr.match;

import java.util.List;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;

/**
 * An assignment that the user gives a peak in place of the file's or the fold's.
 *
 * @param peak its file and line
 * @param protons the names of its two protons, of which either may be {@link #UNKNOWN}
 */
public record Overrule(String peak, List<String> protons) {
  /** Stands for a proton that is to be looked for. */
  public static final String UNKNOWN = "?";

  /** Copies the list. */
  public Overrule {
    protons = List.copyOf(protons);
  }

  /** Reads one as in n15.peaks:40=A:12:HA-A:15:H. */
  public static Overrule parse(String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 0) {
      throw new InvalidInputException(
          Source.quote(text)
              + " is not a file, a line and two protons, as in n15.peaks:40=A:12:HA-A:15:H.");
    }
    return of(text.substring(0, sign), text.substring(sign + 1));
  }

  /** Reads a peak's pair of protons. A dash after a colon is a residue's sign. */
  public static Overrule of(String peak, String pair) {
    List<String> protons = List.of(pair.replaceAll("\\s", "").split("(?<=[^:])-", 2));
    if (protons.size() < 2) {
      throw new InvalidInputException(
          Source.quote(pair)
              + " is not two protons with a dash between them, as in A:12:HA-A:15:H.");
    }
    return new Overrule(peak, protons);
  }

  /** Returns its protons as one word. */
  public String pair() {
    return String.join("-", protons);
  }

  @Override
  public String toString() {
    return peak + "=" + pair();
  }
}
