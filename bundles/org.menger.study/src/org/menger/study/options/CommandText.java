package org.menger.study.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.text.TextFormat;

/** The words of a command that repeats a job. Flags that would restate a default are left out. */
public final class CommandText {
  private static final int MOST_BRIEF_WORDS = 40;

  private final List<String> words = new ArrayList<>();
  private Optional<String> input = Optional.empty();

  /** Adds words, and returns this. */
  public CommandText add(String... more) {
    words.addAll(List.of(more));
    return this;
  }

  /** Gives the command a text as its standard input, and returns this. */
  public CommandText fed(String text) {
    input = Optional.of(text);
    return this;
  }

  /** Adds the flags of a table's options, and returns this. */
  public <O> CommandText flags(OptionTable<O> table, O holder) {
    for (Option<?> option : table.options()) {
      List<String> value = table.words(holder, option);
      if (!option.is(Option.Trait.MACHINE) && !value.equals(option.defaultWords())) {
        switch (option.type().kind()) {
          case SWITCH -> add(option.flag());
          case LABELS -> value.forEach(label -> add(option.flag() + "=" + label));
          default -> add(option.flag(), String.join(",", value));
        }
      }
    }
    return this;
  }

  /** Returns the words that follow the program's name. */
  public List<String> arguments() {
    return List.copyOf(words);
  }

  /**
   * Returns the flags alone, to tell set-ups apart. Anchors are only counted, since they would hide
   * all else.
   */
  public String brief() {
    Map<Boolean, List<String>> anchors =
        words.stream()
            .dropWhile(word -> !word.startsWith("--"))
            .collect(Collectors.partitioningBy(word -> word.startsWith("--anchor=")));
    int count = anchors.get(true).size();
    return (count == 0 ? "" : TextFormat.count(count, "anchor") + " ")
        + anchors.get(false).stream().limit(MOST_BRIEF_WORDS).collect(Collectors.joining(" "));
  }

  /** Returns the command as this machine's shell takes it. */
  @Override
  public String toString() {
    return writtenFor(Shell.OWN);
  }

  String writtenFor(Shell shell) {
    return words.stream()
        .map(shell::quoted)
        .collect(Collectors.joining(" ", input.map(shell::feeding).orElse("") + "menger ", ""));
  }
}
