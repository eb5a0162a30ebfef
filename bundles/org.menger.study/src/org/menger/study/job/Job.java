package org.menger.study.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.menger.core.InvalidInputException;
import org.menger.core.Setting;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.study.options.CommandText;
import org.menger.study.options.Wording;

/**
 * Everything that decides an answer. A job is immutable, so an edit is undone by restoring the
 * earlier one, and an outcome is stale when its job differs from the current one.
 */
public interface Job {
  /** What a job does. Front ends choose their words by it, and nothing else. */
  enum Kind {
    /** Finds coordinates from distances. */
    SOLVE,
    /** Finds an ensemble from NMR restraints. */
    FOLD,
    /** Judges a given ensemble against NMR restraints. */
    JUDGE
  }

  /**
   * The part of a job that one table of options describes.
   *
   * @param change gives the job with other values
   */
  record Section<O>(OptionTable<O> table, O values, Function<O, Job> change) {
    /** Returns the words of an option's value. */
    public List<String> words(Option<?> option) {
      return table.words(values, option);
    }

    /** Returns the job with an option at the value that some words spell, or refuses them. */
    public Job with(Option<?> option, List<String> words) {
      return change.apply(table.withWords(values, option, words));
    }

    private Job with(Setting setting) {
      return change.apply(table.withText(values, setting.option(), setting.value()));
    }
  }

  /** Returns what it does. */
  Kind kind();

  /** Returns all its options. */
  List<Section<?>> sections();

  /** Returns the command that does the same. */
  CommandText command();

  /** Returns the measurements that the user has switched off. */
  List<Picked> switchedOff();

  /** Returns whether a measurement is switched on. */
  boolean uses(Picked measurement);

  /** Returns this with a measurement switched on or off. */
  Job using(Picked measurement, boolean used);

  /** Reads the positions or the structure that answers are compared with, and returns the edit. */
  UnaryOperator<Job> comparing(Path file);

  /** Reads the data, and keeps from an earlier reading whatever has not changed. */
  Input read(Optional<Input> earlier);

  /**
   * Does the work.
   *
   * @param earlier any reading, of which it keeps whatever has not changed
   * @param threads the most to use, in place of the job's own number
   * @throws java.util.concurrent.CancellationException if it is stopped before it has any answer
   */
  Outcome run(Optional<Input> earlier, OptionalInt threads, Watcher watcher);

  /** Returns the section that has the option of a key. */
  default Optional<Section<?>> sectionOf(String key) {
    return sections().stream().filter(section -> section.table.find(key).isPresent()).findFirst();
  }

  /** Returns this with a remedy's setting, and refuses one that it has no option for. */
  default Job with(Setting setting) {
    return sectionOf(setting.option())
        .orElseThrow(
            () -> new InvalidInputException("There is no option " + setting.option() + "."))
        .with(setting);
  }

  /** Returns the wording of messages by the labels that this job's fields have. */
  default Wording labels() {
    return Wording.LABELS.preferring(
        sections().stream().<OptionTable<?>>map(Section::table).toList());
  }
}
