package org.menger.study.options;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Optional;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.study.json.Json;

/** Options as JSON, the same in reports and in project files. */
public final class OptionsJson {
  private OptionsJson() {}

  /** Returns all of a table's options as an object; what is not set is null. */
  public static <O> Json write(OptionTable<O> table, O holder) {
    Json json = Json.object();
    for (Option<?> option : table.options()) {

      List<String> words = table.words(holder, option);
      Optional<Object> value = words.stream().findFirst().map(word -> typed(option, word));
      json.with(option.name(), option.type().kind().isPlural() ? words : value);
    }
    return json;
  }

  private static Object typed(Option<?> option, String word) {
    return switch (option.type().kind()) {
      case SWITCH -> Boolean.valueOf(word);
      case WHOLE -> Long.valueOf(word);
      case NUMBER -> Double.valueOf(word);
      default -> word;
    };
  }

  /**
   * Returns a holder with the options that an object states. An option that it lacks takes its
   * default, so projects from before the option existed still open. What belongs to the machine is
   * not restored.
   */
  public static <O> O read(OptionTable<O> table, O holder, Json json) {
    O read = holder;
    for (Option<?> option : table.options()) {
      if (!option.is(Option.Trait.MACHINE)) {
        read = table.withWords(read, option, words(json.members().get(option.name())));
      }
    }
    return read;
  }

  private static List<String> words(JsonElement value) {
    if (value == null || value.isJsonNull()) {
      return List.of();
    }
    return value.isJsonArray()
        ? value.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList()
        : List.of(value.getAsString());
  }
}
