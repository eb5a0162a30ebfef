package org.menger.study;

import java.util.Comparator;
import java.util.List;
import org.menger.api.Finding;
import org.menger.api.Result;
import org.menger.api.Severity;

/** The findings that cast doubt on a result, as both front ends show them. */
public final class Troubles {
  private Troubles() {}

  /** Returns the findings that are more than notes, the most severe first. */
  public static List<Finding> of(Result result) {
    return result.findings().stream()
        .filter(finding -> finding.severity() != Severity.NOTE)
        .sorted(Comparator.comparing(Finding::severity).reversed())
        .toList();
  }

  /**
   * Returns what is written before a finding, to show its severity. It always begins with
   * "Warning:".
   */
  public static String lead(Finding finding) {
    return finding.severity() == Severity.CRITICAL
        ? "Warning: The whole answer is in doubt."
        : "Warning:";
  }
}
