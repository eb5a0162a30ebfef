package org.menger.option;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * An option while it is being declared. {@link #help} ends the declaration.
 *
 * @param <T> the type of its values
 */
public final class OptionBuilder<T> {
  private final Consumer<Option<?>> table;
  private final String name;
  private final String label;
  private final OptionType<T> type;
  private final Set<Option.Trait> traits = EnumSet.noneOf(Option.Trait.class);
  private Optional<T> fallback = Optional.empty();
  private Option.Rule<T> rule;
  private String placeholder;
  private String unset = "";

  OptionBuilder(Consumer<Option<?>> table, String name, String label, OptionType<T> type) {
    this.table = table;
    this.name = name;
    this.label = label;
    this.type = type;
    rule = new Option.Rule<>(type.expected(), value -> true);
    placeholder =
        type.kind() == OptionType.Kind.WHOLE
            ? "N"
            : type.kind() == OptionType.Kind.NUMBER ? "X" : "NAME";
  }

  /** Gives it a default. Switches and lists need one, and so does a choice that may be left out. */
  public OptionBuilder<T> byDefault(T value) {
    fallback = Optional.of(value);
    return this;
  }

  /** Says in a few words what happens if the user gives no value. */
  public OptionBuilder<T> unsetMeans(String meaning) {
    unset = meaning;
    return this;
  }

  /** Restricts its values. The phrase follows "must be" in a refusal. */
  public OptionBuilder<T> mustBe(String phrase, Predicate<T> test) {
    rule = new Option.Rule<>(phrase, test);
    return this;
  }

  /** Chooses what stands for its value after the flag. */
  public OptionBuilder<T> placeholder(String text) {
    placeholder = text;
    return this;
  }

  /** Gives it a trait. */
  public OptionBuilder<T> is(Option.Trait trait) {
    traits.add(trait);
    return this;
  }

  /** Says what it does, and adds it to its table. */
  public Option<T> help(String sentences) {
    Option<T> option =
        new Option<>(
            name,
            type,
            fallback,
            rule,
            new Option.Wording(label, placeholder, unset, sentences),
            traits);
    table.accept(option);
    return option;
  }
}
