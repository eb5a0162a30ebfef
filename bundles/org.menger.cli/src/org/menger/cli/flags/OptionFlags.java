package org.menger.cli.flags;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.menger.core.InvalidInputException;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;
import picocli.CommandLine.Model.OptionSpec;

/**
 * One flag for each option of a table. Each flag that is given overrides a default or a project.
 */
public final class OptionFlags<O> {
  private final OptionTable<O> table;
  private final Predicate<Option<?>> offered;
  private final Map<String, OptionSpec> flags = new HashMap<>();

  /** Declares the flags of a table. */
  public OptionFlags(Syntax syntax, OptionTable<O> table) {
    this(syntax, table, option -> true);
  }

  /** Declares some of the flags of a table. */
  public OptionFlags(Syntax syntax, OptionTable<O> table, Predicate<Option<?>> offered) {
    this.table = table;
    this.offered = offered;
    for (Option<?> option : table.options()) {
      if (offered.test(option)) {
        OptionSpec flag = flag(option);
        flags.put(option.name(), flag);
        syntax.add(flag);
      }
    }
  }

  /** Returns a holder with the value of each flag that was given. */
  public O applyTo(O base) {
    return applyTo(base, option -> true);
  }

  /** Returns a holder with the values of some of the flags that were given. */
  public O applyTo(O base, Predicate<Option<?>> wanted) {
    O holder = base;
    for (Option<?> option : table.options()) {
      if (has(option) && wanted.test(option)) {
        try {
          holder = table.withWords(holder, option, words(option));
        } catch (InvalidInputException refusal) {
          throw new InvalidInputException(option.flag() + ": " + refusal.getMessage(), refusal);
        }
      }
    }
    return holder;
  }

  /** Returns whether an option's flag was given. */
  public boolean has(Option<?> option) {
    Object value = offered.test(option) ? flags.get(option.name()).getValue() : null;
    return value != null && !Boolean.FALSE.equals(value);
  }

  private List<String> words(Option<?> option) {
    List<String> given = flags.get(option.name()).stringValues();
    return switch (option.type().kind()) {
      case SWITCH -> List.of(Boolean.toString(!option.isOnByDefault()));
      // A label may hold a comma only if each label has a flag of its own.
      case LABELS -> given.size() == 1 ? List.of(given.get(0).split(",")) : given;
      default -> given;
    };
  }

  private static OptionSpec flag(Option<?> option) {
    OptionSpec.Builder flag =
        OptionSpec.builder(option.flag())
            .paramLabel(option.wording().placeholder())
            .userObject(option)
            .description(description(option).replace("%", "%%"));
    return switch (option.type().kind()) {
      case SWITCH -> flag.type(boolean.class).initialValue(false).build();
      case LIST -> flag.type(List.class).auxiliaryTypes(String.class).splitRegex(",").build();
      case LABELS -> flag.type(List.class).auxiliaryTypes(String.class).build();
      default -> flag.type(String.class).build();
    };
  }

  /**
   * This runs at every start, where linking each form of string concatenation would cost more than
   * all the rest.
   */
  private static String description(Option<?> option) {
    OptionType<?> type = option.type();
    StringBuilder text = new StringBuilder(option.isOnByDefault() ? "Switch off: " : "");
    text.append(option.wording().help());
    if (!type.choices().isEmpty()) {
      text.append(" Choices: ").append(String.join(", ", type.choices())).append('.');
    }
    if (type.kind() == OptionType.Kind.LABELS) {
      text.append(" Put commas between them, or give each by a flag of its own.");
    }
    if (option.is(Option.Trait.EVERY_FILE)) {
      text.append(" Also for anchors and truth.");
    }
    if (option.fallback().isPresent() && type.kind() != OptionType.Kind.SWITCH) {
      text.append(" Default: ").append(option.defaultText()).append('.');
    }
    return text.toString();
  }
}
