package org.menger.cli.flags;

import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;

/**
 * What the user gave for one flag or argument of a {@link Syntax}, once the words have been parsed.
 */
public final class Given<T> {
  private final ArgSpec declaration;
  private final Class<T> type;

  Given(ArgSpec declaration, Class<T> type) {
    this.declaration = declaration;
    this.type = type;
  }

  /** Returns the value of one that is not repeated. */
  public Optional<T> value() {
    Object value = declaration.getValue();
    return Optional.ofNullable(type.cast(value));
  }

  /** Returns the value of one that is required. */
  public T required() {
    return value().orElseThrow();
  }

  /** Returns all values of one that may be repeated. */
  public List<T> values() {
    List<?> values = declaration.getValue();
    return values == null ? List.of() : values.stream().map(type::cast).toList();
  }
}
