package org.menger.nmr.fold;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.StopReason;
import org.menger.core.internal.runtime.Monitor;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.nmr.FoldListener;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.Restraint;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;

/**
 * Folds conformers in rounds until enough have converged. Each round's tasks follow from the
 * results of the rounds before, so the answer does not depend on the threads.
 *
 * <p>A few pilots are folded in both hands, and later starts take the hand of a converged one. Near
 * misses are annealed again, once at each speed, and while few converge even so, the annealing is
 * slowed. Between rounds the best are reviewed, and if that changes the experiment, all that are
 * worth it are annealed under the new one.
 */
public final class ConformerSearch {
  private static final int PILOTS = 6;

  /** What fewer converged conformers share may be chance, and more than nine add only time. */
  private static final int FEWEST_WITNESSES = 3;

  private static final int MOST_WITNESSES = 9;
  private static final int MOST_REVISIONS = 5;
  private static final int MOST_PROLINES_TRIED = 4;

  /**
   * In ångströms. While the loss lets restraints go, sound ones stray too, so one is set aside only
   * if most witnesses break it by this much. Afterwards any serious violation is enough.
   */
  private static final double DOUBTED_EXCESS = 1.0;

  private final FoldOptions options;
  private final FoldListener listener;
  private final Run run;
  private final List<Restraint> setAside = new ArrayList<>();
  private final List<Residue> cisProlines = new ArrayList<>();
  private final Set<Residue> triedProlines = new HashSet<>();
  private final AnnealingEffort effort;
  private Annealer annealer;
  private Population population = new Population();
  private Pairing pairing = Pairing.NONE;
  private int tasks;
  private int starts;

  private int revisions;
  private boolean cancelled;

  private ConformerSearch(
      Experiment experiment,
      FoldOptions options,
      FoldListener listener,
      Workers workers,
      int patience) {
    effort = new AnnealingEffort(patience);
    this.options = options;
    this.listener = listener;
    annealer = new Annealer(experiment, options.robust());
    Monitor monitor = new Monitor(progress -> report(), options.timeLimit());
    run = new Run(monitor, workers, options.seed(), Optional.empty());
  }

  /**
   * Folds an experiment. The first two conformers are finished whatever the time limit.
   *
   * @throws CancellationException if the listener stops it before there is a conformer
   */
  public static Folded fold(Experiment experiment, FoldOptions options, FoldListener listener) {
    return fold(experiment, options, listener, AnnealingEffort.PATIENT);
  }

  static Folded fold(
      Experiment experiment, FoldOptions options, FoldListener listener, int patience) {
    try (Workers workers = new Workers(options.threads())) {
      ConformerSearch search =
          new ConformerSearch(experiment, options, listener, workers, patience);
      search.foldPilots();
      boolean going = true;
      while (going && !search.cancelled && !search.run.stopped()) {
        going = search.revise() || search.untwist() || search.grow();
      }
      return search.result();
    }
  }

  private boolean report() {
    List<Conformer> best = population.converged().stream().limit(options.keep()).toList();
    List<Atom> atoms = annealer.experiment().topology().atoms();
    Supplier<List<Coordinates>> models =
        () -> best.stream().map(one -> Molecule.of(atoms, one.positions()).positions()).toList();
    FoldListener.Progress progress =
        new FoldListener.Progress(effort.annealed(), best.size(), options.keep(), models);
    // Two monitors ask, and both must hear of a stop.
    cancelled = cancelled || !listener.proceed(progress);
    return !cancelled;
  }

  /** Both of a pair begin with one layout. */
  private void foldPilots() {
    Monitor unlimited = new Monitor(progress -> report(), Optional.empty());
    starts = Math.min(PILOTS, options.conformers().orElse(PILOTS));
    // A single start is still tried in both hands.
    int count = Math.max(2, starts);
    IntConsumer pilot =
        index -> {
          Monitor monitor = index < 2 ? unlimited : run.monitor();
          Run own = new Run(monitor, Workers.SERIAL, run.task(index / 2).seed(), Optional.empty());
          if (!own.stopped()) {
            effort.count(annealer.fold(index % 2 != 0, own)).ifPresent(population::add);
          }
        };
    run.workers().forEach(count, pilot);
    tasks = count;
  }

  /** Runs one round of annealings, or returns false if none is needed or allowed. */
  private boolean grow() {
    List<Conformer> converged = population.converged();
    int missing = options.keep() - converged.size();
    int room = options.conformers().orElse(Integer.MAX_VALUE) - starts;
    boolean owed = options.conformers().isPresent() && room > 0;
    if (!owed && (missing <= 0 || effort.isSpent(options.keep()))) {
      return false;
    }
    List<Conformer> guides = converged.isEmpty() ? population.all().subList(0, 1) : converged;
    // Until there are witnesses, a review may yet change the experiment, so little is spent.
    boolean early = converged.size() < FEWEST_WITNESSES && !owed;
    int wanted = Math.max(2, early ? Math.min(missing, PILOTS) : missing + (missing + 4) / 8);
    int level = effort.level();
    List<Conformer> again = nearMisses(guides.get(0), room > 0).limit(wanted).toList();
    int fresh = Math.min(room, owed ? room : wanted + wanted % 2 - again.size());

    boolean unsure = converged.size() < FEWEST_WITNESSES && !isHandClear(guides.get(0));
    inParallel(
        again.size() + fresh,
        (index, own) -> {
          if (index < again.size()) {
            Conformer old = again.get(index);
            effort
                .count(annealer.refold(old, level, own))
                .ifPresent(next -> population.improve(old, next, level));
          } else {
            Conformer guide = guides.get(index % guides.size());
            effort
                .count(annealer.foldLike(guide, unsure && index % 3 == 2, level, own))
                .ifPresent(population::add);
          }
        });
    starts += fresh;
    int gain = population.converged().size() - converged.size();
    // On 2kzn half of the second annealings converge, against a third of the first, and a slower
    // one costs as much as both. So a round that leaves many near misses does not slow the next.
    if (fresh <= again.size() || 2 * nearMisses(guides.get(0), true).count() < fresh) {
      effort.judge(again.size() + fresh, gain);
    }
    return again.size() + fresh > 0;
  }

  /** Returns the hopeful conformers in a guide's hand that have not converged. */
  private Stream<Conformer> nearMisses(Conformer guide, boolean untried) {
    List<Conformer> converged = population.converged();
    return population.hopeful().stream()
        .filter(member -> !converged.contains(member))
        .filter(member -> !untried || !population.hasFailedAt(member, effort.level()))
        .filter(member -> !annealer.isMirrored(member.positions(), guide));
  }

  /**
   * A lone guide may itself be a mirror image that happened to beat a few bad starts, but not if
   * several of its hand beat all of the other by far.
   */
  private boolean isHandClear(Conformer guide) {
    List<Conformer> hopeful = population.hopeful();
    return hopeful.size() >= FEWEST_WITNESSES
        && hopeful.stream().noneMatch(member -> annealer.isMirrored(member.positions(), guide));
  }

  private void inParallel(int count, BiConsumer<Integer, Run> task) {
    int first = tasks;
    tasks += count;
    IntConsumer unlessStopped =
        index -> {
          if (!run.stopped()) {
            task.accept(index, run.task(first + index));
          }
        };
    run.workers().forEach(count, unlessStopped);
  }

  /** Changes the experiment if the best conformers call for it, and returns whether it did. */
  private boolean revise() {
    List<Conformer> witnesses = population.converged().stream().limit(MOST_WITNESSES).toList();
    if (witnesses.size() < Math.min(FEWEST_WITNESSES, options.keep())
        || revisions == MOST_REVISIONS) {
      return false;
    }
    Consensus consensus = new Consensus(annealer.experiment(), witnesses);
    List<ProchiralPair> misnamed = consensus.misnamedPairs();
    Pairing found =
        pairing.bonds().isEmpty()
            ? Pairing.of(annealer.experiment(), population.converged())
            : Pairing.NONE;
    Experiment next = annealer.experiment().opening(misnamed).withBonds(found.bonds());
    List<Residue> cis =
        consensus.strainedProlines().stream()
            .filter(proline -> !triedProlines.contains(proline))
            .limit(MOST_PROLINES_TRIED)
            .collect(Collectors.toCollection(ArrayList::new));
    cis.removeIf(proline -> !fitsBetterAsCis(proline, consensus, witnesses));
    for (Residue proline : cis) {
      next = next.withCisPeptide(proline);
    }
    // What a wrong proline breaks is not to be set aside.
    double excess = annealer.isDoubting() ? DOUBTED_EXCESS : DistanceRestraint.SERIOUS;
    List<Restraint> broken =
        options.robust() && cis.isEmpty() ? consensus.broken(excess) : List.of();
    if (misnamed.isEmpty()
        && found.bonds().isEmpty()
        && cis.isEmpty()
        && broken.isEmpty()
        && !annealer.isDoubting()) {
      return false;
    }
    revisions++;

    Annealer revised = new Annealer(next.without(broken), annealer.isDoubting() && !cis.isEmpty());
    Population refolded = refold(population.hopeful(), revised);
    if (!run.stopped()) {
      annealer = revised;
      population = refolded;
      setAside.addAll(broken);
      cisProlines.addAll(cis);
      pairing = found.bonds().isEmpty() ? pairing : found;
    }
    return true;
  }

  /** A proline that should be cis can twist its bond so far that no conformer ever converges. */
  private boolean untwist() {
    List<Conformer> cheapest =
        population.all().stream()
            .sorted(Comparator.comparingDouble(Conformer::cost))
            .limit(FEWEST_WITNESSES)
            .toList();
    if (population.converged().size() >= Math.min(FEWEST_WITNESSES, options.keep())
        || cheapest.stream().allMatch(Conformer::sound)) {
      return false;
    }
    Consensus consensus = new Consensus(annealer.experiment(), cheapest);
    for (Residue proline : consensus.twistedProlines()) {
      if (!triedProlines.contains(proline) && fitsBetterAsCis(proline, consensus, cheapest)) {
        Annealer revised =
            new Annealer(annealer.experiment().withCisPeptide(proline), annealer.isDoubting());
        Population refolded = refold(cheapest, revised);
        if (!run.stopped()) {
          annealer = revised;
          population = refolded;
          cisProlines.add(proline);
        }
        return true;
      }
    }
    return false;
  }

  /**
   * The strain must fall to a third, and neither the peaks across the bond nor the whole may be the
   * worse for it. A bond that is twisted halfway suits its peaks as neither form can.
   */
  private boolean fitsBetterAsCis(Residue proline, Consensus before, List<Conformer> witnesses) {
    triedProlines.add(proline);

    Annealer trial =
        new Annealer(annealer.experiment().withCisPeptide(proline), annealer.isDoubting());
    List<Conformer> after =
        refold(witnesses.subList(0, Math.min(4, witnesses.size())), trial).converged();
    if (2 * after.size() < Math.min(4, witnesses.size()) || run.stopped()) {
      return false;
    }
    Consensus consensus = new Consensus(trial.experiment(), after);
    return 3 * consensus.strainBefore(proline) < before.strainBefore(proline)
        && (consensus.stretchBefore(proline) <= before.stretchBefore(proline)
            || !witnesses.get(0).sound())
        && after.get(0).cost() < witnesses.get(witnesses.size() - 1).cost();
  }

  private Population refold(List<Conformer> conformers, Annealer under) {
    Population next = new Population();
    inParallel(
        conformers.size(),
        (index, own) ->
            effort
                .count(under.refold(conformers.get(index), effort.level(), own))
                .ifPresent(next::add));
    return next;
  }

  private Folded result() {
    List<Conformer> best =
        Stream.concat(population.converged().stream(), population.all().stream())
            .distinct()
            .limit(Math.min(options.keep(), starts))
            .toList();
    if (best.isEmpty()) {
      throw new CancellationException("Folding was stopped before its first conformer.");
    }
    int converged = Math.min(best.size(), population.converged().size());
    StopReason unhindered =
        converged == best.size() ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT;
    boolean settled = !cancelled && converged == best.size() && converged >= FEWEST_WITNESSES;
    List<double[]> resampled =
        settled ? Resampling.of(annealer.field(), best, run, tasks) : List.of();
    StopReason reason =
        cancelled ? StopReason.CANCELLED : run.monitor().interruption().orElse(unhindered);
    List<double[]> models = best.stream().map(Conformer::positions).toList();
    return new Folded(models, converged, starts, setAside, cisProlines, pairing, resampled, reason);
  }
}
