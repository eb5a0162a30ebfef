package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.ProtonGroup;
import org.menger.nmr.model.Spectrum;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.ChemicalShift;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.PeakList;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/** Matches the shifts and the peaks of some files to a molecule. */
final class SpectraMatching {
  private static final int MOST_PEAKS = 200_000;

  /** In ppm, what two protons must gain by trading axes: about the tolerances of both. */
  private static final double PLAINLY_BETTER = 0.07;

  private final AtomNames names;
  private final Topology topology;
  private final Map<Contents, Selector> selectors;
  private final Set<Place> excluded;
  private final ShiftTable pooled;
  private final Map<String, ShiftTable> tables = new HashMap<>();

  /** The atoms that XEASY's numbers stand for, in each list and under the empty name in any. */
  private final Map<List<String>, List<Integer>> numbered = new HashMap<>();

  private final Map<List<Integer>, Integer> groups = new LinkedHashMap<>();

  /**
   * The user's pairs for some peaks, each as the atoms of its two ends; an unknown end has none.
   */
  private final Map<Place, List<List<List<Integer>>>> overruled = new HashMap<>();

  private final Map<String, List<Place>> peaksByName = new HashMap<>();

  SpectraMatching(AtomNames names, Map<Contents, Selector> selectors, Set<Place> excluded) {
    this.excluded = excluded;
    this.names = names;
    this.selectors = selectors;
    topology = names.topology;
    pooled = new ShiftTable(names);
    selectors.forEach(
        (file, selector) -> file.shifts().forEach(shift -> add(shift, file, selector)));
  }

  private void add(ChemicalShift shift, Contents file, Selector selector) {
    List<Integer> atoms = selector.atoms(shift.site());
    if (excluded.contains(shift.place())) {
      file.skip(shift.place(), Cause.SWITCHED_OFF, "shifts left out on request");
      return;
    }
    if (atoms.isEmpty()) {
      file.skip(shift.place(), Cause.OTHER_DATA, "shifts of atoms that the molecule lacks");
      return;
    }
    pooled.add(shift, atoms);
    tables.computeIfAbsent(shift.list(), absent -> new ShiftTable(names)).add(shift, atoms);
    Stream.of(shift.list(), "")
        .forEach(list -> numbered.putIfAbsent(List.of(list, shift.number()), atoms));
  }

  /** Returns an experiment with the cis prolines and the backbone angles that the shifts imply. */
  Experiment amended(Experiment experiment, Consumer<String> notes) {
    Experiment amended = experiment;
    for (Residue proline : pooled.cisProlines()) {
      amended = amended.withCisPeptide(proline);
      notes.accept(
          "The peptide bond before %s is cis, as the shifts of its CB and CG imply."
              .formatted(proline.title()));
    }
    List<DihedralRestraint> angles = ShiftAngles.of(experiment, pooled);
    if (!angles.isEmpty()) {
      notes.accept(
          "Restrained φ and ψ of %s, whose CA and CB show a helix or a strand."
              .formatted(TextFormat.count(angles.size() / 2, "residue")));
    }
    return amended.plus(angles);
  }

  Spectra spectra(Sequence sequence, List<String> overrules) {
    overrules.forEach(this::overrule);
    List<Spectrum> lists = new ArrayList<>();
    int count = 0;
    for (Contents file : selectors.keySet()) {
      for (PeakList list : file.peakLists()) {
        count += list.rows().size();
        if (count > MOST_PEAKS) {
          throw list.place()
              .error(
                  "With this list there are more than %s.", TextFormat.count(MOST_PEAKS, "peak"));
        }
        refuseCopies(list.place());
        lists.add(spectrum(list, file));
      }
    }
    Set<ProchiralPair> open = pooled.open();
    List<Spectra.NamedShift> shifts = new ArrayList<>();
    pooled
        .groups()
        .forEach(
            (atoms, ppm) ->
                names
                    .nefNames(atoms, open)
                    .forEach(name -> shifts.add(new Spectra.NamedShift(atoms.get(0), name, ppm))));
    List<ProtonGroup> named =
        groups.keySet().stream()
            .map(atoms -> new ProtonGroup(atoms, names.nefNames(atoms, open)))
            .toList();
    return new Spectra(sequence, named, lists, shifts, open, pooled.completeness());
  }

  private void overrule(String text) {
    if (peaksByName.isEmpty()) {
      selectors.keySet().stream()
          .flatMap(file -> file.peakLists().stream())
          .flatMap(list -> list.rows().stream())
          .forEach(
              row ->
                  row.place().names().stream()
                      .distinct()
                      .forEach(
                          name ->
                              peaksByName
                                  .computeIfAbsent(name, absent -> new ArrayList<>())
                                  .add(row.place())));
    }
    try {
      Overrule rule = Overrule.parse(text);
      List<Place> named = peaksByName.getOrDefault(rule.peak(), List.of());
      if (named.size() != 1) {
        throw new InvalidInputException(
            (named.isEmpty() ? "No peak begins at " : "Several peaks begin at ")
                + Source.quote(rule.peak())
                + ".");
      }
      ProtonNames protons = new ProtonNames(names);
      overruled
          .computeIfAbsent(named.get(0), absent -> new ArrayList<>())
          .add(
              rule.protons().stream()
                  .map(
                      name ->
                          name.equals(Overrule.UNKNOWN)
                              ? List.<Integer>of()
                              : pooled.signalOf(protons.atoms(name)))
                  .toList());
    } catch (InvalidInputException refusal) {
      throw InvalidInputException.of(
          "A peak cannot be overruled. " + refusal.getMessage(),
          Remedy.of("Correct it", Setting.of("overrule")));
    }
  }

  /** Puts two ends on the axes of protons, in the order that suits their shifts. */
  private Map<Integer, Integer> placed(List<List<Integer>> ends, PeakList list, PeakList.Row row) {
    int[] axes =
        IntStream.range(0, list.axes().size())
            .filter(axis -> list.axes().get(axis).isProton())
            .toArray();
    IntToDoubleFunction miss =
        turn ->
            IntStream.of(0, 1)
                .filter(end -> !ends.get(end).isEmpty())
                .mapToDouble(
                    end ->
                        Math.abs(
                            list.axes()
                                .get(axes[end ^ turn])
                                .miss(
                                    row.position()[axes[end ^ turn]],
                                    pooled.ppm(ends.get(end).get(0)))))
                .filter(Double::isFinite)
                .sum();
    int turn = miss.applyAsDouble(1) + PLAINLY_BETTER < miss.applyAsDouble(0) ? 1 : 0;
    Map<Integer, Integer> given = new TreeMap<>();
    IntStream.of(0, 1)
        .filter(end -> !ends.get(end).isEmpty())
        .forEach(end -> given.put(axes[end ^ turn], index(ends.get(end))));
    return given;
  }

  /** A peak cannot tell a contact within a copy from one between copies. */
  private void refuseCopies(Place place) {
    Collection<List<String>> chains =
        topology.residues().stream()
            .collect(
                Collectors.groupingBy(
                    Residue::chain, Collectors.mapping(Residue::name, Collectors.toList())))
            .values()
            .stream()
            .filter(chain -> chain.size() > 1)
            .toList();
    if (Set.copyOf(chains).size() < chains.size()) {
      throw place.error(
          "The molecule has several copies of a chain, and Menger cannot tell the peaks between copies from those within one.",
          Remedy.of(
              "Give assigned restraints, and leave the peaks out", new Setting("ignore", "peaks")));
    }
  }

  private Spectrum spectrum(PeakList list, Contents file) {
    ShiftTable table = tables.getOrDefault(list.shiftList(), pooled);
    List<Spectrum.Signal> signals = new ArrayList<>();
    table
        .groups()
        .forEach(
            (atoms, ppm) -> {
              if (topology.isHydrogen(atoms.get(0))) {
                String element =
                    topology.element(topology.neighbours(atoms.get(0)).min().orElseThrow());
                signals.add(
                    new Spectrum.Signal(index(atoms), ppm, element, table.carrierShifts(atoms)));
              }
            });
    signals.sort(Comparator.comparingDouble(Spectrum.Signal::ppm));
    List<Spectrum.Peak> peaks = new ArrayList<>();
    ToDoubleFunction<PeakList.Row> strength = list.strengths();
    for (PeakList.Row row : list.rows()) {
      if (excluded.contains(row.place())) {
        file.skip(row.place(), Cause.SWITCHED_OFF, "peaks left out on request");
      } else {
        Stream<Map<Integer, Integer>> stated =
            overruled.containsKey(row.place())
                ? overruled.get(row.place()).stream().map(ends -> placed(ends, list, row))
                : row.assignments().stream().map(sites -> given(sites, list, file, row.place()));
        List<Map<Integer, Integer>> given =
            stated.filter(own -> !own.isEmpty()).distinct().toList();
        peaks.add(
            new Spectrum.Peak(
                row.id(), row.position(), strength.applyAsDouble(row), given, row.place()));
      }
    }
    return new Spectrum(list.name(), list.axes(), routes(list), signals, peaks);
  }

  private int index(List<Integer> atoms) {
    return groups.computeIfAbsent(atoms, absent -> groups.size());
  }

  /** Returns the groups that an assignment gives the axes of protons. */
  private Map<Integer, Integer> given(
      Map<Integer, Named> sites, PeakList list, Contents file, Place place) {
    Map<Integer, Integer> given = new TreeMap<>();
    String numbers = tables.containsKey(list.shiftList()) ? list.shiftList() : "";
    sites.forEach(
        (axis, site) -> {
          if (list.axes().get(axis).isProton()) {
            List<Integer> atoms =
                site.code().isEmpty()
                    ? numbered.getOrDefault(List.of(numbers, site.atom()), List.of())
                    : selectors.get(file).atoms(site);
            if (!atoms.isEmpty() && atoms.stream().allMatch(topology::isHydrogen)) {
              given.put(axis, index(pooled.signalOf(atoms)));
            } else {
              file.skip(
                  place,
                  Cause.OTHER_DATA,
                  "assignments of peaks that name no proton of the molecule");
            }
          }
        });
    return given;
  }

  /** Returns each way to give the other axes to the two protons that the file does not rule out. */
  private static List<Spectrum.Route> routes(PeakList list) {
    Map<Boolean, List<Integer>> axes =
        IntStream.range(0, list.axes().size())
            .boxed()
            .collect(Collectors.partitioningBy(axis -> list.axes().get(axis).isProton()));
    List<Integer> protons = axes.get(true);
    List<Integer> others = Stream.concat(axes.get(false).stream(), Stream.of(-1, -1)).toList();
    List<Spectrum.Route> both =
        Stream.of(others.subList(0, 2), List.of(others.get(1), others.get(0)))
            .distinct()
            .map(carriers -> new Spectrum.Route(protons, carriers))
            .toList();
    List<Spectrum.Route> stated =
        both.stream()
            .filter(
                route ->
                    IntStream.of(0, 1)
                        .anyMatch(
                            end ->
                                list.bonded()
                                    .contains(Set.of(protons.get(end), route.carriers().get(end)))))
            .toList();
    return stated.isEmpty() ? both : stated;
  }
}
