package org.menger.nmr.written;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.nmr.Unused;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.Place;
import org.menger.text.TextFormat;

/** Gathers what one file holds, as a reader goes through it. */
public final class Contents {
  /** The most restraints of one file. */
  private static final int MOST_RESTRAINTS = 1_000_000;

  private final String file;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Unused> unused = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> formats = new LinkedHashSet<>();
  private Optional<Sequence> sequence = Optional.empty();
  private boolean numbered;

  /** Begins a file. */
  public Contents(String file) {
    this.file = file;
  }

  /** Returns a line of the file, or with 0 the whole. */
  public Place place(int line) {
    return new Place(file, line);
  }

  /** Adds a restraint. */
  public void add(Statement statement) {
    if (statements.size() == MOST_RESTRAINTS) {
      throw statement
          .place()
          .error("The file has more than " + TextFormat.count(MOST_RESTRAINTS, "restraint") + ".");
    }
    statements.add(statement);
  }

  /** Records something that is not used. A run of the same kind counts as one entry. */
  public void skip(int line, int count, Unused.Cause cause, String reason) {
    Unused last = unused.isEmpty() ? null : unused.get(unused.size() - 1);
    if (last != null && last.cause() == cause && last.reason().equals(reason)) {
      unused.set(
          unused.size() - 1, new Unused(file, last.line(), last.count() + count, cause, reason));
    } else {
      unused.add(new Unused(file, line, count, cause, reason));
    }
  }

  /** Records a choice that was made in reading. */
  public void note(String sentence) {
    notes.add(file + ": " + sentence);
  }

  /** Records the name of a format that the file is in. */
  public void recognize(String format) {
    formats.add(format);
  }

  /**
   * Records the file's sequence.
   *
   * @param ownNumbers whether the file numbers its residues, and we did not just count them
   */
  public void declare(Sequence declared, boolean ownNumbers) {
    sequence = Optional.of(declared);
    numbered = ownNumbers;
  }

  /** Returns the restraints, in the file's order. */
  public List<Statement> statements() {
    return Collections.unmodifiableList(statements);
  }

  /** Returns every residue and atom that the restraints name outright, each once. */
  public Set<Site.Named> mentions() {
    return statements.stream()
        .flatMap(Statement::mentions)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns what is not used. */
  public List<Unused> unused() {
    return Collections.unmodifiableList(unused);
  }

  /** Returns sentences on how the file was read. */
  public List<String> notes() {
    return Stream.concat(
            Stream.of("Read " + file + " as " + TextFormat.list(List.copyOf(formats)) + "."),
            notes.stream())
        .toList();
  }

  /** Returns the file's sequence, if it has one. */
  public Optional<Sequence> sequence() {
    return sequence;
  }

  /** Returns whether the file itself numbers the residues of its sequence. */
  public boolean isNumbered() {
    return numbered;
  }
}
