package org.menger.study.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.core.Message;
import org.menger.study.json.Json;
import org.menger.study.molecule.Portrait;

/** What came of a job, in the forms that the front ends show and write. */
public interface Outcome {
  /**
   * A measurement that is worth a second look.
   *
   * @param measurement the pair or the restraint
   * @param misfit how far off it is, in words
   */
  record Suspect(Picked measurement, String misfit) {}

  /** Returns the job. */
  Job job();

  /** Returns all findings, the most serious first. */
  List<Finding> findings();

  /** Returns whether it was put to a test that it could have failed. */
  boolean isChecked();

  /** Returns whether the user or the time limit ended it early. */
  boolean wasStopped();

  /** Returns the headline, and then the figures in sentences. Findings are not repeated here. */
  List<String> summary();

  /** Returns how the data was read. */
  List<Message> notes();

  /** Returns its figures, those that matter most first. */
  List<Figure> figures();

  /** Returns the measurements that fit worst, the worst first. */
  Stream<Suspect> suspects();

  /** Returns the edits that may mend a finding, the likeliest first. */
  Stream<Fix> fixes(Finding finding);

  /** Returns the answer as a molecule, if it is one. Making it takes time. */
  Optional<Supplier<Portrait>> molecule();

  /** Adds its own keys to the JSON report. */
  void describe(Json report);

  /** Adds its own tables to the report for people. */
  void describe(Html page);

  /** Writes a file, or refuses a form that it cannot take. */
  void write(Export export, Path file) throws IOException;

  /** Returns whether another job differs only in what this answer is compared with. */
  default boolean serves(Job other) {
    return false;
  }

  /** Returns this answer as the outcome of a job that it {@link #serves}. */
  default Outcome adoptedBy(Job other) {
    throw new IllegalArgumentException("This outcome serves no other job.");
  }
}
