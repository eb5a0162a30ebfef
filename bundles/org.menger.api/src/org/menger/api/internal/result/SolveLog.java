package org.menger.api.internal.result;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.menger.core.Method;
import org.menger.core.Phase;
import org.menger.core.StopReason;

/**
 * How a solve went.
 *
 * @param method see {@link Result#method}
 * @param stopReason see {@link Result#stopReason}
 * @param lowerBound see {@link Result#lowerBound}
 * @param linearAlgebra see {@link Result#linearAlgebra}
 * @param notes see {@link Result#notes}
 * @param warnings see {@link Result#warnings}
 * @param times see {@link Result#times}
 */
public record SolveLog(
    Method method,
    StopReason stopReason,
    OptionalDouble lowerBound,
    String linearAlgebra,
    List<String> notes,
    List<String> warnings,
    Map<Phase, Duration> times) {
  /** Copies the collections. */
  public SolveLog {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
    times = Collections.unmodifiableMap(new TreeMap<>(times));
  }

  /** Returns this account with further sentences after its own. */
  public SolveLog adding(List<String> moreNotes, List<String> moreWarnings) {
    return new SolveLog(
        method,
        stopReason,
        lowerBound,
        linearAlgebra,
        Stream.concat(notes.stream(), moreNotes.stream()).toList(),
        Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
        times);
  }
}
