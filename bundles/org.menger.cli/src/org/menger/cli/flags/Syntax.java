package org.menger.cli.flags;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The arguments and flags of a command, in the order of its help. They are declared by calls, since
 * reading picocli's annotations would take a fifth of every start.
 *
 * <p>A flag's names are written as the help shows them, such as {@code "-o, --output"}.
 */
public final class Syntax {
  private static final int HELP_WIDTH = 100;

  private final CommandSpec command = CommandSpec.create();

  /** How many words an argument takes. picocli takes the arity anew at each place. */
  public enum Count {
    ONE("1"),
    ONE_OR_NONE("0..1"),
    ONE_OR_MORE("1..*"),
    ANY("0..1");

    private final String arity;

    Count(String arity) {
      this.arity = arity;
    }
  }

  /** Declares the next argument. One that takes many words must be the last. */
  public <T> Given<T> argument(String label, Class<T> type, Count count, String help) {
    boolean many = count == Count.ONE_OR_MORE || count == Count.ANY;
    String place = Integer.toString(command.positionalParameters().size());
    PositionalParamSpec argument =
        PositionalParamSpec.builder()
            .index(many ? place + "..*" : place)
            .arity(count.arity)
            .required(count == Count.ONE || count == Count.ONE_OR_MORE)
            .type(many ? List.class : type)
            .auxiliaryTypes(type)
            .paramLabel(label)
            .description(help)
            .build();
    command.addPositional(argument);
    return new Given<>(argument, type);
  }

  /** Declares a flag that takes no value, and is true if it is given. */
  public Given<Boolean> toggle(String names, String help) {
    return add(named(names, help).type(boolean.class).initialValue(false), Boolean.class);
  }

  /** Declares a flag that takes one value. */
  public <T> Given<T> flag(String names, String label, Class<T> type, String help) {
    return add(named(names, help).paramLabel(label).type(type), type);
  }

  /** The same for one that must be given. */
  public <T> Given<T> requiredFlag(String names, String label, Class<T> type, String help) {
    return add(named(names, help).paramLabel(label).type(type).required(true), type);
  }

  /**
   * Declares a flag that may be repeated, and each time takes a value for each word of its label.
   */
  public <T> Given<T> repeatedFlag(String names, String label, Class<T> type, String help) {
    int words = label.split(" ").length;
    return add(
        listing(names, label, type, help).arity(Integer.toString(words)).hideParamSyntax(words > 1),
        type);
  }

  /** Declares a flag that may be repeated, and takes values with commas between them. */
  public <T> Given<T> listFlag(String names, String label, Class<T> type, String help) {
    return add(listing(names, label, type, help).splitRegex(","), type);
  }

  void add(OptionSpec flag) {
    command.addOption(flag);
  }

  private <T> Given<T> add(OptionSpec.Builder builder, Class<T> type) {
    OptionSpec flag = builder.build();
    add(flag);
    return new Given<>(flag, type);
  }

  /** Adds the flags that every command ends with, and returns picocli's model of the whole. */
  public CommandSpec finish(String description, String version) {
    command.usageMessage().description(description).sortOptions(false).width(HELP_WIDTH);
    command.usageMessage().abbreviateSynopsis(true);
    add(named("-h, --help", "Show this help message and exit.").usageHelp(true).build());
    add(named("-V, --version", "Print version information and exit.").versionHelp(true).build());
    return command.version(version);
  }

  private static OptionSpec.Builder listing(
      String names, String label, Class<?> type, String help) {
    return named(names, help).paramLabel(label).type(List.class).auxiliaryTypes(type);
  }

  private static OptionSpec.Builder named(String names, String help) {
    return OptionSpec.builder(names.replace(" ", "").split(",")).description(help);
  }
}
