package org.menger.nmr.written;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.Place;
import org.menger.text.TextFormat;

/** Gathers what one file holds, as a reader goes through it. */
public final class Contents {
  /** The kinds of list that can be left out as a whole. */
  public static final List<String> KINDS =
      List.of("distances", "dihedrals", "couplings", "shifts", "peaks");

  /** Bounds the memory that one file can take. */
  private static final int MOST_RESTRAINTS = 1_000_000;

  private final String file;
  private final List<Statement> statements = new ArrayList<>();
  private final List<Unused> unused = new ArrayList<>();
  private final Set<Message> notes = new LinkedHashSet<>();
  private final Set<String> formats = new LinkedHashSet<>();
  private Optional<Sequence> sequence = Optional.empty();
  private boolean numbered;
  private final List<String> ignored;

  /** The names of all lists so far, and those by which the present one can be called. */
  private final Set<String> lists = new LinkedHashSet<>();

  private List<String> presentList = List.of();

  /** Begins a file, of which the lists of some names or {@link #KINDS} are to be left out. */
  public Contents(String file, List<String> ignored) {
    this.file = file;
    this.ignored = List.copyOf(ignored);
  }

  /** Says that what follows belongs to a list that has any of some names, and its file's. */
  public void beginList(String... names) {
    String own = file.replace(',', '_');
    presentList =
        Stream.concat(Stream.of(names), Stream.of(own, own.replaceFirst("(?s).*[/\\\\]", "")))
            .filter(name -> !name.isEmpty())
            .toList();
    lists.addAll(presentList);
  }

  /** Returns every name of every list. */
  public Set<String> lists() {
    return Collections.unmodifiableSet(lists);
  }

  /** Returns whether a distance or angle of the present list is left out, and if so counts it. */
  public boolean leavesOut(Place place, boolean distance) {
    String kind = distance ? "distances" : "dihedrals";
    for (String name : ignored) {
      if (kind.equalsIgnoreCase(name) || presentList.stream().anyMatch(name::equalsIgnoreCase)) {
        skip(place, Cause.SWITCHED_OFF, Source.quote(name) + ", left out on request");
        return true;
      }
    }
    return false;
  }

  /** Returns a line of the file, or with 0 the whole. */
  public Place place(int line) {
    return new Place(file, line);
  }

  /** Adds a restraint, unless its list is left out. */
  public void add(Statement statement) {
    if (statements.size() == MOST_RESTRAINTS) {
      String most = TextFormat.count(MOST_RESTRAINTS, "restraint");
      throw statement.place().error("The file has more than %s.", most);
    }
    if (!leavesOut(statement.place(), statement.isDistance())) {
      statements.add(statement);
    }
  }

  /** Records one restraint or line that is not used. */
  public void skip(Place place, Cause cause, String reason) {
    skip(place.line(), 1, cause, reason);
  }

  /** Records something that is not used. A run of the same kind counts as one entry. */
  public void skip(int line, int count, Cause cause, String reason) {
    Unused last = unused.isEmpty() ? null : unused.get(unused.size() - 1);
    if (last != null && last.cause() == cause && last.reason().equals(reason)) {
      unused.set(
          unused.size() - 1, new Unused(file, last.line(), last.count() + count, cause, reason));
    } else {
      unused.add(new Unused(file, line, count, cause, reason));
    }
  }

  /** Records a choice that was made in reading, with the ways to choose otherwise. */
  public void note(String sentence, Remedy... remedies) {
    notes.add(Message.of(file + ": " + sentence, remedies));
  }

  /** Records the name of a format that the file is in. */
  public void recognize(String format) {
    formats.add(format);
  }

  /** Returns whether any part of the file is in a known format. */
  public boolean isRecognized() {
    return !formats.isEmpty();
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
  public Set<AtomChoice.Named> mentions() {
    return statements.stream()
        .flatMap(Statement::mentions)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns what is not used. */
  public List<Unused> unused() {
    return Collections.unmodifiableList(unused);
  }

  /** Returns sentences on how the file was read. */
  public List<Message> notes() {
    Message read =
        Message.of("Read " + file + " as " + TextFormat.list(List.copyOf(formats)) + ".");
    return Stream.concat(Stream.of(read), notes.stream()).toList();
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
