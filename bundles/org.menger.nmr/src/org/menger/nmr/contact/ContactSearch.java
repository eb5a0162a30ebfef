package org.menger.nmr.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.StopReason;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.runtime.Monitor;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.runtime.Workers;
import org.menger.nmr.FoldListener;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.fold.GuidedAnnealer;
import org.menger.nmr.fold.GuidedAnnealer.Annealed;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Proximity;
import org.menger.nmr.model.ResidueContact;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.nmr.model.TraceScores;
import org.menger.pdb.Atom;
import org.menger.pdb.Molecule;

/**
 * Folds a protein from evidence on its residues. Independent starts are drafted in both hands, each
 * from its own draw of the contacts. The best say which contacts to let go and which strands pair,
 * and are drafted again and then finished under that. The first model is drawn towards the mean of
 * the others, whose errors partly cancel. The answer does not depend on the threads.
 */
public final class ContactSearch {
  /**
   * Starts are drafted for about this many residues in all, since small proteins are cheap and have
   * few contacts.
   */
  private static final int RESIDUES_DRAFTED = 5600;

  private static final int FEWEST_STARTS = 16;
  private static final int MOST_STARTS = 96;

  /** The best quarter of the starts are witnesses, up to this many. */
  private static final int MOST_WITNESSES = 16;

  /**
   * Starts weigh the contacts by these powers of their chances in turn, and so go more or less deep
   * into a list.
   */
  private static final double[] POWERS = {1, 1.5, 2.5};

  /** After that, all weigh them by this one, so that their costs can be compared. */
  private static final double POWER = 1.5;

  /** A model that misses a contact by so many ångströms counts as half meeting it. */
  private static final double NEARLY_MET = 1.5;

  /**
   * A contact that was pulled is often met although it is false, so the odds that models give it
   * count by this share.
   */
  private static final double PULLED = 0.4;

  /** The models share their errors, so those odds are raised to this power. */
  private static final double LEARNING = 0.6;

  /** The mean distances together hold each residue of the first model by so many kT. */
  private static final double AVERAGING = 100;

  private final ResidueEvidence evidence;
  private final FoldOptions options;
  private final FoldListener listener;
  private final Run run;
  private final int[] alphas;
  private final Guides guides;
  private final AtomicInteger annealed = new AtomicInteger();
  private final List<Annealed> finished = new CopyOnWriteArrayList<>();
  private boolean cancelled;
  private int tasks;

  private ContactSearch(
      ResidueEvidence evidence, FoldOptions options, FoldListener listener, Workers workers) {
    this.evidence = evidence;
    this.options = options;
    this.listener = listener;
    run =
        new Run(
            new Monitor(progress -> report(), options.timeLimit()),
            workers,
            options.seed(),
            Optional.empty());
    alphas = evidence.alphas();
    guides = Guides.of(evidence);
  }

  /**
   * Folds a protein. Two starts and two models are finished whatever the time limit.
   *
   * @throws CancellationException if the listener stops it before there is a model
   */
  public static Rebuilt fold(ResidueEvidence evidence, FoldOptions options, FoldListener listener) {
    try (Workers workers = new Workers(options.threads())) {
      return new ContactSearch(evidence, options, listener, workers).search();
    }
  }

  private boolean report() {
    List<Annealed> models = List.copyOf(finished);
    List<Atom> atoms = evidence.base().topology().atoms();
    Supplier<List<Coordinates>> shown =
        () -> models.stream().map(one -> Molecule.of(atoms, one.positions()).positions()).toList();
    cancelled =
        cancelled
            || !listener.proceed(
                new FoldListener.Progress(
                    annealed.get(),
                    Math.min(options.keep(), models.size()),
                    options.keep(),
                    shown));
    return !cancelled;
  }

  private Rebuilt search() {
    int starts =
        options
            .conformers()
            .orElse(
                Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, RESIDUES_DRAFTED / alphas.length)));
    GuidedAnnealer first =
        new GuidedAnnealer(
            SecondaryRestraints.added(evidence, List.of()),
            guides.pulling(evidence.contacts(), POWER));
    List<Annealed> drafts = round(Math.max(2, starts), (index, own) -> draft(first, index, own));
    List<Annealed> witnesses =
        drafts.subList(
            0, Math.min(drafts.size(), Math.max(2, Math.min(MOST_WITNESSES, drafts.size() / 4))));
    List<Annealed> parents = ofOneHand(witnesses);
    List<Annealed> again = run.stopped() ? parents : redrafted(parents, 2 * witnesses.size());
    List<Annealed> best = again.subList(0, (again.size() + 1) / 2);
    List<Annealed> models =
        finish(best, Math.min(options.keep(), options.conformers().orElse(Integer.MAX_VALUE)));
    double[] answer = trace(models.get(0));
    int converged =
        (int) models.stream().takeWhile(model -> model.sound() && hasFold(model, answer)).count();
    StopReason unhindered =
        converged == models.size() ? StopReason.CONVERGED : StopReason.ITERATION_LIMIT;
    StopReason reason =
        cancelled ? StopReason.CANCELLED : run.monitor().interruption().orElse(unhindered);
    return new Rebuilt(
        models.stream().map(Annealed::positions).toList(),
        converged,
        Math.min(starts, drafts.size()),
        reason,
        witnesses.stream().map(this::trace).toList(),
        mirrorFits(drafts, answer));
  }

  private List<Annealed> redrafted(List<Annealed> parents, int count) {
    GuidedAnnealer annealer = revised(parents, List.of());
    return round(
        count,
        (index, own) -> annealer.redraft(parents.get(index % parents.size()).positions(), own));
  }

  /** Runs some annealings, and returns those that were finished, the best first. */
  private List<Annealed> round(int count, BiFunction<Integer, Run, Optional<Annealed>> task) {
    Monitor unlimited = new Monitor(progress -> report(), Optional.empty());
    Annealed[] results = new Annealed[count];
    int first = tasks;
    tasks += count;
    IntConsumer one =
        index -> {
          Run own =
              new Run(
                  index < 2 ? unlimited : run.monitor(),
                  Workers.SERIAL,
                  run.task(first + index).seed(),
                  Optional.empty());
          if (!own.stopped()) {
            results[index] = task.apply(index, own).orElse(null);
            annealed.incrementAndGet();
          }
        };
    run.workers().forEach(count, one);
    List<Annealed> done =
        Stream.of(results)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(Annealed::cost))
            .toList();
    if (done.isEmpty() && finished.isEmpty()) {
      throw new CancellationException("Folding was stopped before its first model.");
    }
    return done;
  }

  /** Both of a pair begin with one layout, so that one of them has the right hand. */
  private Optional<Annealed> draft(GuidedAnnealer annealer, int index, Run own) {
    Run pair = new Run(own.monitor(), Workers.SERIAL, run.task(index / 2).seed(), Optional.empty());
    SplittableRandom random = pair.random(2);
    List<DistanceRestraint> ties =
        evidence.contacts().stream()
            .filter(contact -> random.nextDouble() < contact.chance() * contact.chance())
            .map(ResidueContact::restraint)
            .toList();
    return annealer.draft(
        ties,
        guides.pulling(evidence.contacts(), POWERS[index / 2 % POWERS.length]),
        index % 2 != 0,
        pair);
  }

  private double[] trace(Annealed model) {
    return Points.select(model.positions(), 3, alphas);
  }

  private boolean hasFold(Annealed model, double[] trace) {
    return TraceScores.roughTmScore(trace(model), trace) >= Rebuilt.SAME_FOLD;
  }

  private boolean isMirrored(Annealed model, double[] trace) {
    return TraceScores.roughTmScore(Vectors.scaled(trace(model), -1), trace)
        > TraceScores.roughTmScore(trace(model), trace);
  }

  /** Returns the model that is most like the others, of which the earlier count for more. */
  private Annealed central(List<Annealed> models) {
    double[] likeness = new double[models.size()];
    Arrays.setAll(
        likeness,
        one ->
            IntStream.range(0, models.size())
                .mapToDouble(
                    other ->
                        TraceScores.roughTmScore(trace(models.get(other)), trace(models.get(one)))
                            / (other + 2))
                .sum());
    return models.get(Vectors.indexOfLargest(likeness));
  }

  private List<Annealed> ofOneHand(List<Annealed> models) {
    double[] centre = trace(central(models));
    return models.stream().filter(model -> !isMirrored(model, centre)).toList();
  }

  /**
   * A mirror image rivals the answer if it is cheaper than the second best draft in the answer's
   * hand.
   */
  private boolean mirrorFits(List<Annealed> drafts, double[] answer) {
    double[] mirror = Vectors.scaled(answer, -1);
    int natural = 0;
    for (int at = 0; at < drafts.size() && natural < 2; at++) {
      if (!isMirrored(drafts.get(at), answer)) {
        natural++;
      } else if (TraceScores.roughTmScore(trace(drafts.get(at)), mirror) >= 0.6 * Rebuilt.SAME_FOLD
          && drafts.size() >= FEWEST_STARTS / 2) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns an annealer that trusts each contact by how many of some models meet it, and holds
   * their secondary structure.
   */
  private GuidedAnnealer revised(List<Annealed> models, List<Proximity> more) {
    List<double[]> positions = models.stream().map(Annealed::positions).toList();
    List<ResidueContact> contacts = new ArrayList<>();
    for (ResidueContact contact : evidence.contacts()) {
      double share =
          positions.stream()
              .mapToDouble(model -> 1 / (1 + Math.pow(contact.excess(model) / NEARLY_MET, 2)))
              .average()
              .orElseThrow();
      contacts.add(contact.favoured(Math.pow((share + 0.05) / (1.05 - share) * PULLED, LEARNING)));
    }
    return new GuidedAnnealer(
        SecondaryRestraints.added(evidence, positions), guides.pulling(contacts, POWER).plus(more));
  }

  /**
   * Returns so many models: the consensus, then the sound ones that share its fold, then the rest.
   */
  private List<Annealed> finish(List<Annealed> drafts, int count) {
    GuidedAnnealer annealer = revised(drafts, List.of());
    List<Annealed> models =
        new ArrayList<>(
            round(
                Math.max(count, drafts.size()),
                (index, own) -> {
                  Optional<Annealed> model =
                      annealer.finish(drafts.get(index % drafts.size()).positions(), own);
                  model.ifPresent(finished::add);
                  return model;
                }));
    if (!run.stopped()) {
      consensus(drafts, models).ifPresent(model -> models.add(0, model));
    }
    double[] answer =
        trace(models.stream().filter(Annealed::sound).findFirst().orElse(models.get(0)));
    Map<Boolean, List<Annealed>> alike =
        models.stream()
            .collect(Collectors.partitioningBy(model -> model.sound() && hasFold(model, answer)));
    return Stream.concat(alike.get(true).stream(), alike.get(false).stream()).limit(count).toList();
  }

  /** Returns the central one of the better models, drawn towards their mean, if it stays sound. */
  private Optional<Annealed> consensus(List<Annealed> drafts, List<Annealed> models) {
    List<Annealed> better =
        models.subList(0, Math.min(2 * FEWEST_STARTS, (3 * models.size() + 3) / 4));
    Annealed centre = central(better);
    GuidedAnnealer averaging = revised(drafts, meanDistances(better, trace(centre)));
    return round(2, (index, own) -> averaging.finish(centre.positions(), own)).stream()
        .filter(Annealed::sound)
        .findFirst();
  }

  /**
   * Returns the mean distances between the CA atoms of some models, in which those count most that
   * are like a centre.
   */
  private List<Proximity> meanDistances(List<Annealed> models, double[] centre) {
    List<double[]> traces = models.stream().map(this::trace).toList();
    double[] weights =
        traces.stream()
            .mapToDouble(
                trace -> Math.pow(Math.min(0.7, TraceScores.roughTmScore(trace, centre)), 3))
            .toArray();
    Vectors.scale(weights, 1 / Vectors.sum(weights));
    List<Proximity> means = new ArrayList<>();
    for (int one = 0; one < alphas.length; one++) {
      for (int other = one + 3; other < alphas.length; other++) {
        double mean = 0;
        for (int model = 0; model < weights.length; model++) {
          mean += weights[model] * Points.distance(traces.get(model), 3, one, other);
        }
        means.add(
            new Proximity(
                new AtomPair(alphas[one], alphas[other]),
                mean,
                mean,
                3,
                AVERAGING / alphas.length));
      }
    }
    return means;
  }
}
