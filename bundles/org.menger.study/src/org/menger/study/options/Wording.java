package org.menger.study.options;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.Severity;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;

/** How a front end names the options in a message's remedies. */
public final class Wording {
  /** As the command line and the JSON report do: "Fit it (--offset common)." */
  public static final Wording FLAGS = new Wording(Wording::flag, " ", OptionTables.ALL);

  /** As the workbench's fields are labelled: "Fit it (Offset: common)." */
  public static final Wording LABELS = new Wording(Wording::label, ", ", OptionTables.ALL);

  private final BiFunction<Setting, Optional<Option<?>>, String> style;
  private final String separator;
  private final List<OptionTable<?>> tables;

  private Wording(
      BiFunction<Setting, Optional<Option<?>>, String> style,
      String separator,
      List<OptionTable<?>> tables) {
    this.style = style;
    this.separator = separator;
    this.tables = tables;
  }

  /** Returns this wording with some tables first, since a solve and a fold share keys. */
  public Wording preferring(List<OptionTable<?>> first) {
    return new Wording(style, separator, Stream.concat(first.stream(), tables.stream()).toList());
  }

  /** Returns a message's sentences. A remedy without words is only a button. */
  public String of(Message message) {
    List<Remedy> worded =
        message.remedies().stream().filter(remedy -> !remedy.action().isEmpty()).toList();
    return new Message(message.statement(), worded).words(this::of);
  }

  /** Returns a finding's statement and remedies. */
  public String of(Finding finding) {
    return of(finding.message());
  }

  /** Returns why something was refused, and what to do. */
  public String of(InvalidInputException refusal) {
    return of(refusal.explanation());
  }

  /** Returns some settings. */
  public String of(List<Setting> settings) {
    return settings.stream()
        .map(setting -> style.apply(setting, declared(setting)))
        .collect(Collectors.joining(separator));
  }

  private Optional<Option<?>> declared(Setting setting) {
    return tables.stream().flatMap(table -> table.find(setting.option()).stream()).findFirst();
  }

  /** Returns each of some messages. */
  public List<String> all(List<Message> messages) {
    return messages.stream().map(this::of).toList();
  }

  /** Returns the findings that cast doubt. */
  public List<String> warnings(List<Finding> findings) {
    return findings.stream().filter(own -> own.severity() != Severity.NOTE).map(this::of).toList();
  }

  /** Returns the other findings. */
  public List<String> notes(List<Finding> findings) {
    return findings.stream().filter(own -> own.severity() == Severity.NOTE).map(this::of).toList();
  }

  private static String flag(Setting setting, Optional<Option<?>> declared) {
    String flag = declared.map(Option::flag).orElseGet(() -> Option.flag("--", setting.option()));
    String value = setting.value();
    if (isSwitch(setting, declared)) {
      boolean on = !value.equals("false");
      return on == declared.filter(Option::isOnByDefault).isPresent() ? "without " + flag : flag;
    }
    if (declared.filter(option -> option.isLiftedBy(value)).isPresent()) {
      return "without " + flag;
    }
    return value.isEmpty() ? flag : flag + " " + Shell.OWN.quoted(value);
  }

  private static String label(Setting setting, Optional<Option<?>> declared) {
    String label =
        declared.map(option -> option.wording().label()).orElseGet(() -> spelled(setting.option()));
    if (isSwitch(setting, declared)) {
      return label + (setting.value().equals("false") ? ": off" : ": on");
    }
    return setting.value().isEmpty() ? label : label + ": " + setting.value();
  }

  private static boolean isSwitch(Setting setting, Optional<Option<?>> declared) {
    return declared
        .map(option -> option.type().kind() == OptionType.Kind.SWITCH)
        .orElse(List.of("true", "false").contains(setting.value()));
  }

  /** Makes "True positions" of "truePositions". */
  private static String spelled(String key) {
    return Character.toUpperCase(key.charAt(0))
        + Option.flag("", key.substring(1)).replace('-', ' ');
  }
}
