package org.menger.study.fold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.nmr.Assignment;
import org.menger.nmr.assign.Alternatives;
import org.menger.nmr.match.Overrule;
import org.menger.nmr.match.ProtonNames;
import org.menger.nmr.match.Spectra;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Spectrum;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.study.job.Picked;

/** All peaks of a project, with the pairs of protons that they are or may be assigned to. */
public final class PeakTable {
  private final FoldJob job;
  private final Topology topology;
  private final Spectra spectra;
  private final ProtonNames names;
  private Alternatives alternatives;

  /**
   * One peak.
   *
   * @param name the file and line by which it is switched off or overruled
   * @param spectrum the index of its spectrum
   * @param overruled the user's pairs for it in the present set-up
   * @param fit what became of it, if a run had it
   * @param pairs the user's pairs, or else the run's, or else those of its file
   */
  public record Row(
      String name,
      int spectrum,
      Spectrum.Peak peak,
      List<String> overruled,
      Optional<Assignment.PeakFit> fit,
      List<Pair> pairs) {
    /** Returns its number in its spectrum. */
    public String id() {
      return peak.id();
    }

    /** Returns its position in ppm. */
    public List<Double> position() {
      return Arrays.stream(peak.position()).boxed().toList();
    }

    /** Returns its volume or height. */
    public double volume() {
      return peak.volume();
    }

    /** Returns the distance of all its pairs together, whose inverse sixth powers add up. */
    public double distance() {
      double sum = pairs.stream().mapToDouble(pair -> Math.pow(pair.distance, -6)).sum();
      return sum > 0 ? Math.pow(sum, -1.0 / 6) : Double.NaN;
    }

    /** Returns it as a selection, by its nearest pair. */
    public Picked picked() {
      return picked(pairs.stream().min(NEAREST_FIRST).map(Pair::atoms).orElse(List.of()));
    }

    /** Returns it as a selection of some atoms. */
    public Picked picked(List<String> atoms) {
      return new Picked(atoms, atoms.size() == 2, Optional.of(name));
    }
  }

  /**
   * Two groups of protons.
   *
   * @param name as an overrule gives them
   * @param atoms the label of an atom of each that is known
   * @param distance from the sum of r⁻⁶ over their atoms, as a mean over the models; or NaN
   * @param miss by how many ppm the farther of their shifts misses a peak; or NaN
   */
  public record Pair(String name, List<String> atoms, double distance, double miss) {}

  private static final Comparator<Pair> NEAREST_FIRST =
      Comparator.comparingDouble(Pair::distance).thenComparingDouble(Pair::miss);

  PeakTable(FoldJob job, Experiment experiment, Spectra spectra) {
    this.job = job;
    this.spectra = spectra;
    topology = experiment.topology();
    names = ProtonNames.of(experiment);
  }

  /** Returns the number of peaks. */
  public int size() {
    return spectra.peakCount();
  }

  /** Returns the name of a row's spectrum. */
  public String spectrumOf(Row row) {
    return spectra.lists().get(row.spectrum).name();
  }

  /** Returns a pair as {@link #parse} reads it, without the chain if there is only one. */
  public String title(Pair pair) {
    List<Residue> residues = topology.residues();
    String spaced = pair.name.replaceFirst("(?<=[^:])-", " - ");
    return residues.stream()
            .allMatch(own -> own.name().length() > 1 && own.chain().equals(residues.get(0).chain()))
        ? spaced.replaceAll("(?<!\\S)[^:\\s]*:(?=[^:\\s]+:[^:\\s]+:)", "")
        : spaced;
  }

  /**
   * Reads pairs such as "A:12:HA - A:15:H or 13:HA - 15:H", and refuses any that the molecule
   * lacks.
   */
  public List<String> parse(String text) {
    List<String> pairs = new ArrayList<>();
    for (String pair : text.isBlank() ? new String[0] : text.strip().split("\\s+or\\s+|[,;]")) {
      pairs.add(
          Overrule.of("", pair).protons().stream()
              .map(name -> name.equals(Overrule.UNKNOWN) ? name : names.inFull(name))
              .collect(Collectors.joining("-")));
    }
    return pairs;
  }

  /** Returns the peaks under a set-up's overrules, and in the light of any run. */
  public Survey survey(FoldJob setup, Optional<FoldOutcome> outcome) {
    return new Survey(setup, outcome.filter(run -> run.job().readsLike(job)));
  }

  private synchronized Alternatives alternatives() {
    if (alternatives == null) {
      alternatives = new Alternatives(topology, spectra);
    }
    return alternatives;
  }

  /** The peaks as one set-up and one run have them. Any thread may ask, but asking takes time. */
  public final class Survey {
    private final Map<String, List<String>> overrules = new HashMap<>();
    private final Map<List<Object>, Assignment.PeakFit> fits = new HashMap<>();
    private final List<Coordinates> models = new ArrayList<>();
    private final Map<String, List<List<Integer>>> readings = new ConcurrentHashMap<>();

    /** The index in the models of each atom of the molecule, or -1. */
    private final int[] inModels;

    private Survey(FoldJob setup, Optional<FoldOutcome> outcome) {
      for (String text : setup.reading().overrules()) {
        int sign = Math.max(0, text.lastIndexOf('='));
        overrules
            .computeIfAbsent(text.substring(0, sign), absent -> new ArrayList<>())
            .add(text.substring(sign).replace("=", ""));
      }
      outcome
          .map(FoldOutcome::validation)
          .ifPresent(
              run -> {
                run.assignment()
                    .ifPresent(
                        own ->
                            own.fits()
                                .forEach(
                                    fit ->
                                        fits.put(
                                            List.of(new Place(fit.file(), fit.line()), fit.peak()),
                                            fit)));
                IntStream.range(0, run.ensemble().size())
                    .mapToObj(run.ensemble()::model)
                    .forEach(models::add);
              });
      List<String> labels = topology.atoms().stream().map(Atom::label).toList();
      inModels = models.isEmpty() ? new int[0] : models.get(0).indicesOf(labels);
    }

    /** Returns all peaks, in the order of their files. */
    public List<Row> rows() {
      return IntStream.range(0, spectra.lists().size())
          .boxed()
          .flatMap(at -> spectra.lists().get(at).peaks().stream().map(peak -> row(at, peak)))
          .toList();
    }

    private Row row(int spectrum, Spectrum.Peak peak) {
      String name = job.nameOf(peak.place().file(), peak.place().line());
      List<String> overruled =
          peak.place().names().stream()
              .distinct()
              .flatMap(own -> overrules.getOrDefault(own, List.of()).stream())
              .toList();
      Optional<Assignment.PeakFit> fit =
          Optional.ofNullable(fits.get(List.of(peak.place(), peak.id())));
      List<String> pairs =
          overruled.isEmpty()
              ? fit.map(Assignment.PeakFit::pairs).orElseGet(() -> written(spectrum, peak))
              : overruled;
      return new Row(
          name,
          spectrum,
          peak,
          overruled,
          fit,
          pairs.stream().map(pair -> pair(pair, Double.NaN)).toList());
    }

    private List<String> written(int spectrum, Spectrum.Peak peak) {
      List<Integer> axes = spectra.lists().get(spectrum).routes().get(0).protons();
      return peak.given().stream()
          .map(
              given ->
                  spectra.pairName(
                      topology,
                      given.getOrDefault(axes.get(0), -1),
                      given.getOrDefault(axes.get(1), -1)))
          .toList();
    }

    /** Returns a peak's own pairs and all that fit its shifts, the nearest first. */
    public List<Pair> candidates(Row row) {
      Map<String, Double> misses = new LinkedHashMap<>(alternatives().of(row.spectrum, row.peak));
      row.pairs.forEach(pair -> misses.putIfAbsent(pair.name, Double.NaN));
      return misses.entrySet().stream()
          .map(entry -> pair(entry.getKey(), entry.getValue()))
          .sorted(NEAREST_FIRST)
          .toList();
    }

    /** An overrule that names no proton is listed as it stands. The next fold refuses it. */
    private Pair pair(String name, double miss) {
      try {
        List<List<List<Integer>>> ends =
            Overrule.of("", name).protons().stream()
                .filter(end -> !end.equals(Overrule.UNKNOWN))
                .map(end -> readings.computeIfAbsent(end, names::readings))
                .toList();
        if (ends.size() < 2 || models.isEmpty()) {
          return new Pair(
              name, ends.stream().map(end -> label(end.get(0))).toList(), Double.NaN, miss);
        }
        return ends.get(0).stream()
            .flatMap(
                one ->
                    ends.get(1).stream()
                        .filter(other -> !other.equals(one))
                        .map(
                            other ->
                                new Pair(
                                    name,
                                    List.of(label(one), label(other)),
                                    distance(one, other),
                                    miss)))
            .min(NEAREST_FIRST)
            .orElse(new Pair(name, List.of(), Double.NaN, miss));
      } catch (InvalidInputException unknown) {
        return new Pair(name, List.of(), Double.NaN, miss);
      }
    }

    private String label(List<Integer> group) {
      return topology.atom(group.get(0)).label();
    }

    private double distance(List<Integer> one, List<Integer> other) {
      if (Stream.concat(one.stream(), other.stream()).anyMatch(atom -> inModels[atom] < 0)) {
        return Double.NaN;
      }
      double total = 0;
      for (Coordinates model : models) {
        double sum = 0;
        for (int first : one) {
          for (int second : other) {
            double cube = Math.pow(model.distance(inModels[first], inModels[second]), 3);
            sum += first == second ? 0 : 1 / (cube * cube);
          }
        }
        total += Math.pow(sum, -1.0 / 6);
      }
      return total / models.size();
    }
  }
}
