package org.menger.nmr.written;

import java.util.List;
import java.util.stream.Stream;

/** Some atoms, as a file chooses them. */
public sealed interface AtomChoice {
  /** Returns the parts that name one residue and an atom in it. */
  default Stream<Named> mentions() {
    return Stream.empty();
  }

  /**
   * An atom or a group in one residue.
   *
   * @param chain its chain or segment, or empty for any
   * @param code its number with any insertion code
   * @param residue its name as written, or empty if the file gives none
   * @param atom a name, a pattern or a pseudo-atom
   * @param dialect how to read that
   */
  record Named(String chain, String code, String residue, String atom, Dialect dialect)
      implements AtomChoice {
    @Override
    public Stream<Named> mentions() {
      return Stream.of(this);
    }

    /** Returns whether the name is that of hydrogens or of their pseudo-atom. */
    public boolean isProton() {
      return atom.matches("\\d?[HQM].*");
    }

    /** Returns the residue as the file gives it, for messages. */
    public String where() {
      return (residue.isEmpty() ? "" : residue + " ") + (chain.isEmpty() ? "" : chain + ":") + code;
    }
  }

  /** What an X-PLOR selection can ask of an atom. */
  enum Field {
    /** Its segment or chain. */
    CHAIN,
    /** Its residue's number, or a range such as 5:9. */
    NUMBER,
    /** Its residue's name. */
    RESIDUE,
    /** Its own name. */
    ATOM
  }

  /** The atoms whose field has a value, perhaps with wildcards. */
  record Having(Field field, String value) implements AtomChoice {}

  /** The atoms that are in every part; with no parts, all atoms. */
  record All(List<AtomChoice> parts) implements AtomChoice {}

  /** The atoms that are in some part. */
  record Any(List<AtomChoice> parts) implements AtomChoice {
    @Override
    public Stream<Named> mentions() {
      return parts.stream().flatMap(AtomChoice::mentions);
    }
  }

  /** The atoms that are not in a part. */
  record Not(AtomChoice part) implements AtomChoice {}
}
