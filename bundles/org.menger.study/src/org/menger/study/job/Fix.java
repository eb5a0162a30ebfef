package org.menger.study.job;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.core.InvalidInputException;
import org.menger.core.Setting;

/**
 * An edit of a job that may mend a finding, as a button offers it.
 *
 * @param name by what a front end finds its words; of settings, the first one's
 */
public record Fix(Setting name, UnaryOperator<Job> edit) {

  /** Returns the fix that applies some settings. */
  public static Fix of(Setting... settings) {
    return new Fix(
        settings[0],
        job -> {
          Job next = job;
          for (Setting setting : settings) {
            next = next.with(setting);
          }
          return next;
        });
  }

  /** Returns a fix for each of a finding's remedies that is a matter of options. */
  public static Stream<Fix> following(Finding finding) {
    return finding.message().remedies().stream()
        .filter(remedy -> !remedy.settings().isEmpty())
        .map(remedy -> of(remedy.settings().toArray(Setting[]::new)));
  }

  /**
   * Returns an outcome's fixes for a finding, but for those that would change nothing or that the
   * job refuses, as it does a setting whose value the user has to choose.
   */
  public static List<Fix> offered(Finding finding, Outcome outcome) {
    Set<Setting> seen = new HashSet<>();
    return outcome
        .fixes(finding)
        .filter(fix -> fix.changes(outcome.job()) && seen.add(fix.name))
        .toList();
  }

  private boolean changes(Job job) {
    try {
      return !edit.apply(job).equals(job);
    } catch (InvalidInputException refused) {
      return false;
    }
  }
}
