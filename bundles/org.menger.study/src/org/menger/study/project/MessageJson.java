package org.menger.study.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.option.Option;
import org.menger.option.OptionType;
import org.menger.study.json.Json;
import org.menger.study.options.OptionTables;

/** Messages in a project file, with their remedies as values. */
final class MessageJson {
  /**
   * In formats 2 and 3 a remedy is a sentence, which may name its flag as in "(--offset common)".
   */
  private static final Pattern FLAG = Pattern.compile(" \\((--[a-z-]+)(?: ([\\w.]+))?\\)");

  private MessageJson() {}

  static Message read(Json json) {
    List<Remedy> remedies = new ArrayList<>(json.allOrNone("remedies", MessageJson::remedy));
    if (json.has("remedy")) {
      remedies.add(fromSentence(json.string("remedy")));
    }
    return new Message(json.string("statement"), remedies);
  }

  /** Returns how some data was read. Before format 4 there are only sentences. */
  static List<Message> notes(Json json) {
    return json.has("messages")
        ? json.all("messages", MessageJson::read)
        : json.strings("notes").stream().map(Message::of).toList();
  }

  private static Remedy remedy(Json json) {
    Function<Json, Setting> setting = own -> new Setting(own.string("option"), own.string("value"));
    return new Remedy(json.string("action"), json.all("settings", setting));
  }

  /** A sentence with several flags offers a choice among them, and stays as it was worded. */
  private static Remedy fromSentence(String sentence) {
    String action = sentence.replaceFirst("\\.$", "");
    Matcher flag = FLAG.matcher(action);
    if (action.indexOf("--") == action.lastIndexOf("--") && flag.find()) {
      for (Option<?> option : OptionTables.SOLVER.options()) {
        if (option.flag().equals(flag.group(1))
            && (flag.group(2) != null || option.type().kind() == OptionType.Kind.SWITCH)) {
          Setting setting = new Setting(option.name(), Objects.toString(flag.group(2), "true"));
          return Remedy.of(flag.replaceFirst(""), setting);
        }
      }
    }
    return Remedy.of(action);
  }
}
