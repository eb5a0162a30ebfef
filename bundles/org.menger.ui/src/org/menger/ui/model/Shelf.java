package org.menger.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.study.project.Ledger;
import org.menger.study.project.Ledger.Entry;
import org.menger.study.project.Project;

/**
 * The runs or the sweeps of a document, and which is shown. Naming, marking and deleting can be
 * undone.
 */
public final class Shelf<T> {
  private final Document document;
  private final Function<Project, Ledger<T>> part;
  private final BiFunction<Project, Ledger<T>, Project> with;
  private final Change change;
  private int shownNumber;

  Shelf(
      Document document,
      Function<Project, Ledger<T>> part,
      BiFunction<Project, Ledger<T>, Project> with,
      Change change) {
    this.document = document;
    this.part = part;
    this.with = with;
    this.change = change;
  }

  /** Returns all entries. */
  public Ledger<T> ledger() {
    return document.isOpen() ? part.apply(document.project()) : Ledger.empty();
  }

  /** Returns the entry that the parts show. */
  public Optional<Entry<T>> shown() {
    return ledger().find(shownNumber);
  }

  /** Shows the entry of a number, if it is still there. */
  public void show(int number) {
    if (number != shownNumber && ledger().find(number).isPresent()) {
      set(ledger(), number);
    }
  }

  /** Changes the name or the mark of an entry. */
  public void edit(String label, int number, UnaryOperator<Entry<T>> edit) {
    ledger().find(number).ifPresent(old -> replace(label, List.of(old), List.of(edit.apply(old))));
  }

  /** Deletes the entries that pass a test. */
  public void delete(String label, Predicate<Entry<T>> test) {
    replace(label, ledger().entries().stream().filter(test).toList(), List.of());
  }

  void showLatest() {
    show(ledger().latest(any -> true));
  }

  /** Adds an entry, and shows it. */
  void add(T value) {
    set(ledger().plus(value), ledger().issued() + 1);
  }

  /** Gives the newest entry another value, as a sweep does while it grows. */
  void grow(T value) {
    int newest = ledger().issued();
    set(
        ledger().replacing(Set.of(newest), List.of(new Entry<>(newest, value, "", false))),
        shownNumber);
  }

  private void replace(String label, List<Entry<T>> before, List<Entry<T>> after) {
    if (!before.equals(after)) {
      Set<Integer> numbers = before.stream().map(Entry::number).collect(Collectors.toSet());
      Supplier<List<Entry<T>>> present =
          () ->
              ledger().entries().stream()
                  .filter(entry -> numbers.contains(entry.number()))
                  .toList();
      Edit.record(label, document, present, entries -> put(numbers, entries));
      put(numbers, after);
    }
  }

  /** A deleted entry gives way to the one before it, and one that comes back is shown. */
  private void put(Set<Integer> numbers, List<Entry<T>> entries) {
    Ledger<T> next = ledger().replacing(numbers, entries);
    int back = next.latest(entry -> ledger().find(entry.number()).isEmpty());
    int earlier = next.latest(entry -> entry.number() <= shownNumber);
    set(
        next,
        IntStream.of(back, earlier, next.latest(any -> true))
            .filter(number -> number > 0)
            .findFirst()
            .orElse(0));
  }

  private void set(Ledger<T> next, int number) {
    boolean other = number != shownNumber;
    shownNumber = number;
    document.keep(with.apply(document.project(), next), change, other);
  }
}
