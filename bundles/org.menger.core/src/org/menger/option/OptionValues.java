package org.menger.option;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The values of one table's options. Immutable. Only what differs from a default is stored, so
 * equal values are equal objects.
 */
public final class OptionValues {
  /** Every option at its default. */
  public static final OptionValues DEFAULTS = new OptionValues(Map.of());

  private final Map<String, Object> byName;

  private OptionValues(Map<String, Object> byName) {
    this.byName = byName;
  }

  /** Returns the value of an option that has a default. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow();
  }

  /** Returns the value of an option, or nothing if it is unset. */
  @SuppressWarnings("unchecked") // Only a value of an option's own type is stored under its name.
  public <T> Optional<T> find(Option<T> option) {
    T value = (T) byName.get(option.name());
    return value == null ? option.fallback() : Optional.of(value);
  }

  /** Returns the value of a number that may be unset. */
  public OptionalDouble findNumber(Option<Double> option) {
    return find(option).map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  /** Returns these with one value changed. It is not checked; {@link OptionTable#with} checks. */
  public <T> OptionValues with(Option<T> option, T value) {
    Map<String, Object> changed = new HashMap<>(byName);
    if (option.fallback().equals(Optional.of(value))) {
      changed.remove(option.name());
    } else {
      changed.put(option.name(), value);
    }
    return new OptionValues(changed);
  }

  /** Returns these with one option back at its default. */
  public OptionValues without(Option<?> option) {
    Map<String, Object> changed = new HashMap<>(byName);
    changed.remove(option.name());
    return new OptionValues(changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OptionValues that && byName.equals(that.byName);
  }

  @Override
  public int hashCode() {
    return byName.hashCode();
  }
}
