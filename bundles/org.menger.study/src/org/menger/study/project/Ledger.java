package org.menger.study.project;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The runs or the sweeps of a project, oldest first. Each keeps its number whatever is deleted.
 *
 * @param issued the highest number so far, which may be that of a deleted entry
 */
public record Ledger<T>(List<Entry<T>> entries, int issued) {
  /**
   * A run or a sweep, with what the user has said of it.
   *
   * @param name empty if it has none
   * @param kept whether it is marked as kept for comparison
   */
  public record Entry<T>(int number, T value, String name, boolean kept) {
    /** Returns this under another name, on one line. */
    public Entry<T> named(String other) {
      return new Entry<>(number, value, other.strip().replaceAll("\\s+", " "), kept);
    }

    /** Returns this with its mark set or cleared. */
    public Entry<T> marked(boolean mark) {
      return new Entry<>(number, value, name, mark);
    }
  }

  /** Sorts the entries, and refuses numbers that do not tell them apart. */
  public Ledger {
    entries = entries.stream().sorted(Comparator.comparingInt(Entry::number)).toList();
    if (entries.stream().map(Entry::number).filter(number -> number > 0).distinct().count()
        < entries.size()) {
      throw new IllegalArgumentException("Each entry needs a number of its own.");
    }
    issued = Math.max(issued, entries.isEmpty() ? 0 : entries.get(entries.size() - 1).number);
  }

  /** Returns one without entries. */
  public static <T> Ledger<T> empty() {
    return new Ledger<>(List.of(), 0);
  }

  /** Returns the runs or the sweeps themselves. */
  public List<T> values() {
    return entries.stream().map(Entry::value).toList();
  }

  /** Returns the entry of a number. */
  public Optional<Entry<T>> find(int number) {
    return entries.stream().filter(entry -> entry.number == number).findFirst();
  }

  /** Returns the number of the latest entry that passes a test, or 0. */
  public int latest(Predicate<Entry<T>> test) {
    return entries.stream().filter(test).mapToInt(Entry::number).max().orElse(0);
  }

  /** Returns this with one more entry, under a new number. */
  public Ledger<T> plus(T value) {
    return replacing(Set.of(), List.of(new Entry<>(issued + 1, value, "", false)));
  }

  /** Returns this without the entries of some numbers, and with some others. */
  public Ledger<T> replacing(Set<Integer> numbers, List<Entry<T>> others) {
    Stream<Entry<T>> rest = entries.stream().filter(entry -> !numbers.contains(entry.number));
    return new Ledger<>(Stream.concat(rest, others.stream()).toList(), issued);
  }
}
