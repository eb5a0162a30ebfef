package org.menger.study.options;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.menger.core.Options;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;

/** Options as JSON, the same in reports and in project files. */
public final class OptionsJson {
  private OptionsJson() {}

  /** Writes the solver's options as an object. */
  public static void write(Options options, JsonWriter json) throws IOException {
    write(OptionTables.SOLVER, options, json);
  }

  /** Writes all of a table's options as an object; what is not set is null. */
  public static <O> void write(OptionTable<O> table, O holder, JsonWriter json) throws IOException {
    json.beginObject();
    for (Option<?> option : table.options()) {
      OptionType.Kind kind = option.type().kind();
      List<String> words = table.words(holder, option);
      json.name(option.name());
      if (kind.isPlural()) {
        json.beginArray();
        for (String word : words) {
          json.value(word);
        }
        json.endArray();
      } else if (words.isEmpty()) {
        json.nullValue();
      } else {
        switch (kind) {
          case SWITCH -> json.value(Boolean.parseBoolean(words.get(0)));
          case WHOLE -> json.value(Long.parseLong(words.get(0)));
          case NUMBER -> json.value(Double.parseDouble(words.get(0)));
          default -> json.value(words.get(0));
        }
      }
    }
    json.endObject();
  }

  /**
   * Returns a holder with the options that an object states. An option that it lacks takes its
   * default, so projects from before the option existed still open. What belongs to the machine is
   * not restored.
   */
  public static <O> O read(OptionTable<O> table, O holder, JsonObject json) {
    O read = holder;
    for (Option<?> option : table.options()) {
      if (!option.is(Option.Trait.MACHINE)) {
        read = table.withWords(read, option, words(json.get(option.name())));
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
