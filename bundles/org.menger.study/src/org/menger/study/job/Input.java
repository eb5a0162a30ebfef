package org.menger.study.job;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.menger.core.Message;
import org.menger.study.molecule.Portrait;

/** A job's data, as it was read. */
public interface Input {
  /** Returns this if it is of a kind, for whatever serves only that kind. */
  default <I extends Input> Optional<I> as(Class<I> kind) {
    return Optional.of(this).filter(kind::isInstance).map(kind::cast);
  }

  /** Returns how much there is, as a phrase. */
  String counts();

  /** Returns how it was read. */
  List<Message> notes();

  /** Returns whether a selection is a measurement that can be switched off. */
  boolean has(Picked measurement);

  /** Returns whether it is still worth showing while a changed job cannot be read. */
  boolean standsFor(Job changed);

  /** Returns the molecule that is known before any run. Making it takes time. */
  Optional<Supplier<Portrait>> molecule();
}
