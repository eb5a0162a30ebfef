package org.menger.study.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Menger;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.core.Message;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.Remedy;
import org.menger.io.internal.file.Advice;
import org.menger.io.site.DeviceLabels;
import org.menger.structure.HandChoice;
import org.menger.study.job.Input;
import org.menger.study.job.Job;
import org.menger.study.job.Picked;
import org.menger.study.job.Watcher;
import org.menger.study.molecule.Portrait;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.study.source.PairName;

/**
 * The data of a solve.
 *
 * @param job what was read
 * @param whole all that its origin gives, with the anchors and the pairs that are switched off
 * @param edited what the solver gets
 * @param contents a sentence on the models and chains of a structure; empty for other data
 */
public record SolveInput(SolveJob job, Dataset whole, Dataset edited, String contents)
    implements Input {
  /** Takes a job's data, and looks at any structure that it is sampled from. */
  public SolveInput(SolveJob job, Dataset whole, Dataset edited) {
    this(job, whole, edited, job.origin() instanceof Origin.Known known ? known.contents() : "");
  }

  /** Reads an origin as it is. */
  public static SolveInput of(Origin origin) {
    return SolveJob.of(origin, Options.defaults()).read(Optional.empty());
  }

  @Override
  public String counts() {
    return edited.counts();
  }

  @Override
  public List<Message> notes() {
    return edited.notes();
  }

  @Override
  public boolean has(Picked picked) {
    return picked.joined()
        && IntStream.range(0, whole.problem().pairCount())
            .anyMatch(pair -> PairName.of(whole.problem(), pair).equals(picked.asPair()));
  }

  @Override
  public boolean standsFor(Job changed) {
    return changed instanceof SolveJob other && other.origin().equals(job.origin());
  }

  /** Before the first solve, the molecule is the one that the distances are sampled from. */
  @Override
  public Optional<Supplier<Portrait>> molecule() {
    return edited
        .truth()
        .filter(truth -> edited.sampled())
        .flatMap(truth -> SolvePortrait.of(edited, truth, Optional.empty()));
  }

  /** Returns the names of the devices, each once however many times a log has it at. */
  public List<String> devices() {
    DeviceLabels devices = new DeviceLabels(whole.problem());
    return IntStream.range(0, whole.problem().pointCount())
        .mapToObj(devices::name)
        .distinct()
        .toList();
  }

  /** Solves the data. The truth is looked at only afterwards, and never to choose the hand. */
  public SolveOutcome solve(Options options, Watcher watcher) {
    Problem problem = edited.problemWithUnit();
    Options used = options;
    if (options.dimension().isEmpty()
        && problem.knownPositions().isEmpty()
        && options.method() != Method.CONVEX) {
      if (edited.isMolecule()) {
        used = options.withDimension(3);
      } else if (edited.sampled()) {
        used = options.withDimension(edited.truth().orElseThrow().dimension());
      }
    }
    SolveSteps steps = new SolveSteps(edited, watcher);
    Result result = Menger.solve(problem, used, steps);
    if (!edited.doubts().isEmpty()) {
      result = result.withFindings(edited.doubts().stream().map(SolveInput::finding).toList());
    }
    HandChoice hand =
        edited.isMolecule() ? HandChoice.of(result, edited.atoms()) : new HandChoice(result, false);
    result = hand.result();
    boolean free = problem.knownPositions().isEmpty() && options.frame().isEmpty();
    if (edited.sampled()
        && free
        && result.coordinates().dimension() == edited.truth().orElseThrow().dimension()) {
      // Lay the answer over its original, so that a viewer shows both together.
      result = result.superposedOn(edited.truth().orElseThrow());
    }
    return SolveOutcome.of(job, edited, result, hand.decided(), steps.trace());
  }

  /** A doubt about spelling concerns a few points, and any other the whole file. */
  private static Finding finding(Message doubt) {
    Finding finding =
        doubt.remedies().contains(Advice.SPELL_ALIKE)
            ? Finding.of(FindingKind.ALIKE_NAMES, Severity.WARNING, doubt.statement())
            : Finding.of(FindingKind.DOUBTFUL_READING, Severity.CRITICAL, doubt.statement());
    return finding.withRemedies(doubt.remedies().toArray(Remedy[]::new));
  }
}
