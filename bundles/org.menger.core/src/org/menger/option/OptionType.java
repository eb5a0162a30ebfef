package org.menger.option;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.menger.text.TextFormat;

/**
 * How the values of an option are spelled. A value is a list of words: one word, unless the value
 * is itself a list.
 *
 * @param <T> the type of the values
 * @param kind the shape of the words, which decides the field in a form and the type in JSON
 * @param expected what the words must be, to follow "must be"
 * @param choices the words that may be used; empty if they cannot be listed
 * @param reader gives the value of some words, or nothing if they spell none
 * @param writer gives the words of a value
 */
public record OptionType<T>(
    Kind kind,
    String expected,
    List<String> choices,
    Function<List<String>, Optional<T>> reader,
    Function<T, List<String>> writer) {
  /** On or off. */
  public static final OptionType<Boolean> SWITCH =
      word(
          Kind.SWITCH,
          "true or false",
          List.of(),
          word ->
              Optional.of(word).filter(List.of("true", "false")::contains).map(Boolean::valueOf),
          String::valueOf);

  /** A whole number of 32 bits. */
  public static final OptionType<Integer> INTEGER =
      parsed(
          Kind.WHOLE,
          "a whole number",
          word -> new BigDecimal(word).intValueExact(),
          String::valueOf);

  /** A whole number of 64 bits. */
  public static final OptionType<Long> LONG =
      parsed(
          Kind.WHOLE,
          "a whole number",
          word -> new BigDecimal(word).longValueExact(),
          String::valueOf);

  /** A number of either sign. Only finite ones are allowed. */
  public static final OptionType<Double> NUMBER =
      parsed(Kind.NUMBER, "a number", Double::valueOf, TextFormat::exact);

  /** A time, spelled in seconds. */
  public static final OptionType<Duration> SECONDS =
      parsed(
          Kind.NUMBER,
          "a number of seconds",
          word -> Duration.ofNanos(Math.round(1e9 * Double.parseDouble(word))),
          time ->
              TextFormat.exact(
                  BigDecimal.valueOf(time.getNano(), 9)
                      .add(BigDecimal.valueOf(time.getSeconds()))
                      .doubleValue()));

  /** Any text, such as the name of a column. */
  public static final OptionType<String> TEXT =
      word(Kind.TEXT, "text", List.of(), Optional::of, text -> text);

  /** The shapes that an option's words can have. */
  public enum Kind {
    /** "true" or "false". */
    SWITCH,
    /** A whole number. */
    WHOLE,
    /** Any number. */
    NUMBER,
    /** One of the choices. */
    CHOICE,
    /** Any one word. */
    TEXT,
    /** Any number of words, none of which holds a comma. */
    LIST,
    /** Any number of points' labels, which may hold commas. */
    LABELS;

    /** Returns whether a value has any number of words, and not just one. */
    public boolean isPlural() {
      return this == LIST || this == LABELS;
    }
  }

  // Types are made at every start, so they join strings without +, which is slow to link.

  /** Copies the choices. */
  public OptionType {
    choices = List.copyOf(choices);
  }

  /** Returns the type of an enum's constants. */
  public static <E extends Enum<E>> OptionType<E> choice(Class<E> type) {
    List<String> names = Stream.of(type.getEnumConstants()).map(TextFormat::name).toList();
    return word(
        Kind.CHOICE,
        "one of ".concat(String.join(", ", names)),
        names,
        word -> TextFormat.constant(type, word),
        TextFormat::name);
  }

  /**
   * Returns the type of one word that a function reads. It refuses a word by throwing an
   * IllegalArgumentException.
   */
  public static <T> OptionType<T> text(
      String expected, Function<String, T> reader, Function<T, String> writer) {
    return parsed(Kind.TEXT, expected, reader, writer);
  }

  /** Returns the type of a value that is made of points' labels. */
  public static <T> OptionType<T> labels(
      Function<List<String>, T> reader, Function<T, List<String>> writer) {
    return new OptionType<>(
        Kind.LABELS, "labels of points", List.of(), reader.andThen(Optional::of), writer);
  }

  /** Returns the type of lists of this type's values. */
  public OptionType<List<T>> list() {
    return new OptionType<>(
        Kind.LIST,
        "a list, each item ".concat(expected),
        choices,
        words ->
            Optional.of(
                    words.stream().flatMap(word -> reader.apply(List.of(word)).stream()).toList())
                .filter(items -> items.size() == words.size()),
        items -> items.stream().flatMap(item -> writer.apply(item).stream()).toList());
  }

  private static <T> OptionType<T> parsed(
      Kind kind, String expected, Function<String, T> reader, Function<T, String> writer) {
    return word(
        kind,
        expected,
        List.of(),
        word -> {
          try {
            return Optional.of(reader.apply(word));
          } catch (IllegalArgumentException | ArithmeticException unreadable) {
            return Optional.empty();
          }
        },
        writer);
  }

  private static <T> OptionType<T> word(
      Kind kind,
      String expected,
      List<String> choices,
      Function<String, Optional<T>> reader,
      Function<T, String> writer) {
    return new OptionType<>(
        kind,
        expected,
        choices,
        words -> words.size() == 1 ? reader.apply(words.get(0)) : Optional.empty(),
        value -> List.of(writer.apply(value)));
  }
}
