package org.menger.nmr.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;
import org.menger.nmr.Assignment;
import org.menger.nmr.FoldListener;
import org.menger.nmr.FoldOptions;
import org.menger.nmr.fold.Drafts;
import org.menger.nmr.fold.Folded;
import org.menger.nmr.match.Spectra;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Restraint;
import org.menger.nmr.model.Spectrum;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/** Runs the cycles, each of which assigns the peaks in the light of the last one's models. */
public final class Assigner {
  private final Experiment given;
  private final Spectra spectra;
  private final List<Referencing> readings;
  private final List<List<CrossPeak>> peaks;
  private final Weighing weighing;
  private final Limits limits;
  private final List<Assigned.Round> rounds = new ArrayList<>();
  private List<Limits.Choice> choices = List.of();

  Assigner(Experiment given, Spectra spectra) {
    this.given = given;
    this.spectra = spectra;
    Neighbours neighbours = new Neighbours(given.topology(), spectra.groups());
    readings = spectra.lists().stream().map(list -> Referencing.of(list, neighbours)).toList();
    peaks = readings.stream().map(CrossPeak::of).toList();
    weighing = new Weighing(given.topology(), spectra.groups(), neighbours, peaks);
    limits = new Limits(given.topology(), spectra.groups(), neighbours, weighing);
  }

  /** Assigns the peaks of some spectra and folds, with any restraints that an experiment has. */
  public static Assigned fold(
      Experiment given, Spectra spectra, FoldOptions options, FoldListener listener) {
    try (Drafts drafts = new Drafts(options, listener)) {
      return new Assigner(given, spectra).run(drafts, new Random(options.seed()), listener);
    }
  }

  private Assigned run(Drafts drafts, Random random, FoldListener listener) {
    List<double[]> models = List.of();
    Cycle last = Cycle.ALL.get(Cycle.ALL.size() - 1);
    List<Limits.Choice> distinct = List.of();
    for (Cycle cycle : Cycle.ALL) {
      distinct = assign(cycle, models);
      listener.begin(announced(distinct, models));
      if (cycle.equals(last)) {
        break;
      }
      // Stereospecific names are not trusted until the fold is known.
      models =
          drafts.fold(
              given
                  .plus(limits.restraints(distinct, cycle, random))
                  .opening(given.prochiralPairs()),
              cycle.starts());
      if (models.isEmpty()) {
        break;
      }
      record(distinct, models);
    }
    Experiment experiment =
        given.plus(limits.restraints(distinct, last, random)).opening(spectra.open());
    Folded folded =
        drafts.finish(
            experiment,
            choices.size()
                >= Assigned.TOO_FEW_EXPLAINED
                    * weighing.peaks.stream().filter(peak -> !peak.diagonal()).count());
    record(distinct, folded.conformers());
    for (Residue proline : folded.cisProlines()) {
      experiment = experiment.withCisPeptide(proline);
    }

    Set<Place> aside = folded.setAside().stream().map(Restraint::place).collect(Collectors.toSet());
    List<Limits.Choice> used =
        distinct.stream()
            .filter(choice -> !aside.contains(choice.source().peak().place()))
            .toList();
    return result(
        experiment,
        folded,
        aside,
        new AssignedNef(experiment, spectra).text(readings, choices, used));
  }

  /** Returns one choice for each restraint. */
  List<Limits.Choice> assign(Cycle cycle, List<double[]> models) {
    weighing.weigh(cycle, models);
    choices = limits.choose(cycle, models);
    List<Limits.Choice> distinct = limits.distinct(choices);
    if (distinct.isEmpty() && models.isEmpty()) {
      throw InvalidInputException.of(
          "None of the %s fits the shifts of two protons."
              .formatted(TextFormat.count(spectra.peakCount(), "peak")),
          Remedy.of("Check that the shifts and the peaks are of this molecule, and in ppm"));
    }
    return distinct;
  }

  private FoldListener.Cycle announced(List<Limits.Choice> distinct, List<double[]> models) {
    List<String> labels = given.topology().atoms().stream().map(Atom::label).toList();
    int longRange = (int) distinct.stream().filter(limits::isLongRange).count();
    return new FoldListener.Cycle(
        rounds.size() + 1,
        Cycle.ALL.size(),
        new Assignment.CycleFit(choices.size(), distinct.size(), longRange, Double.NaN, Double.NaN),
        models.stream().map(model -> new Coordinates(labels, 3, model)).toList());
  }

  private void record(List<Limits.Choice> distinct, List<double[]> models) {
    rounds.add(
        new Assigned.Round(
            choices.size(),
            distinct.size(),
            (int) distinct.stream().filter(limits::isLongRange).count(),
            models));
  }

  private Assigned result(Experiment experiment, Folded folded, Set<Place> aside, String nef) {
    Map<CrossPeak, Limits.Choice> assigned = new IdentityHashMap<>();
    choices.forEach(choice -> assigned.put(choice.source(), choice));
    List<Assignment.PeakCounts> counts = new ArrayList<>();
    List<Assignment.PeakCounts> misreferenced = new ArrayList<>();
    List<Assignment.PeakFit> fits = new ArrayList<>();
    for (int at = 0; at < readings.size(); at++) {
      Referencing reading = readings.get(at);
      List<CrossPeak> own = peaks.get(at);
      String name = reading.spectrum().name();
      ToIntFunction<Predicate<CrossPeak>> count = test -> (int) own.stream().filter(test).count();
      counts.add(
          new Assignment.PeakCounts(
              name,
              own.size(),
              count.applyAsInt(CrossPeak::diagonal),
              count.applyAsInt(assigned::containsKey),
              count.applyAsInt(peak -> peak.fixed() && !peak.diagonal()),
              Arrays.stream(reading.offsets()).boxed().toList()));
      if (IntStream.range(0, reading.offsets().length)
          .anyMatch(axis -> 2 * Math.abs(reading.offsets()[axis]) > reading.tolerance(axis))) {
        misreferenced.add(counts.get(at));
      }
      own.forEach(
          peak -> fits.add(fit(name, peak, Optional.ofNullable(assigned.get(peak)), aside)));
    }
    return new Assigned(
        experiment,
        folded,
        rounds,
        rounds.size() == Cycle.ALL.size(),
        misreferenced,
        new Assignment(spectra.completeness(), counts, List.of(), fits, nef));
  }

  private Assignment.PeakFit fit(
      String spectrum, CrossPeak peak, Optional<Limits.Choice> choice, Set<Place> aside) {
    Spectrum.Peak source = peak.peak();
    Assignment.Fate fate;
    if (peak.diagonal()) {
      fate = Assignment.Fate.DIAGONAL;
    } else if (choice.isEmpty()) {
      fate = peak.relative() < 1 ? Assignment.Fate.UNEXPLAINED : Assignment.Fate.LEFT_OVER;
    } else if (aside.contains(source.place())) {
      fate = Assignment.Fate.SET_ASIDE;
    } else {
      fate = peak.fixed() ? Assignment.Fate.GIVEN : Assignment.Fate.ASSIGNED;
    }
    return new Assignment.PeakFit(
        spectrum,
        source.id(),
        source.place().file(),
        source.place().line(),
        Arrays.stream(source.position()).boxed().toList(),
        choice.map(Limits.Choice::limit).orElse(weighing.limit(peak)),
        peak.candidates().size(),
        fate,
        choice.stream()
            .flatMap(own -> own.kept().stream())
            .map(one -> spectra.pairName(given.topology(), one.first, one.second))
            .toList());
  }
}
