package org.menger.nmr.assign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.match.Spectra;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.Axis;
import org.menger.nmr.model.CouplingList;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.ProtonGroup;
import org.menger.nmr.model.Spectrum;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Residue;

/** Writes an assignment as NEF 1.1, so that the work can go on in another program. */
final class AssignedNef {
  private static final String ATOM = "chain_code sequence_code residue_name atom_name";
  private static final String SHIFTS = "all";
  private static final String DISTANCES = "assigned";
  private static final String SQUARE_WELL = "potential_type square-well-parabolic";
  private static final List<String> NO_ATOM = List.of("", "", "", "");

  private final Experiment experiment;
  private final Topology topology;
  private final Spectra spectra;
  private final NefText nef = new NefText();

  /** The frame and the number under which each peak is written. */
  private final Map<Spectrum.Peak, List<Object>> written = new IdentityHashMap<>();

  /** For the site of some protons, that of the atom that carries them, if it has a shift. */
  private final Map<List<String>, List<String>> carriers = new HashMap<>();

  AssignedNef(Experiment experiment, Spectra spectra) {
    this.experiment = experiment;
    this.spectra = spectra;
    topology = experiment.topology();
    Map<Integer, String> named = new HashMap<>();
    spectra.shifts().forEach(shift -> named.putIfAbsent(shift.atom(), shift.name()));
    for (ProtonGroup group : spectra.groups()) {
      topology
          .neighbours(group.first())
          .filter(named::containsKey)
          .forEach(
              carrier ->
                  group
                      .names()
                      .forEach(
                          name ->
                              carriers.put(
                                  site(group.first(), name), site(carrier, named.get(carrier)))));
    }
  }

  /** Takes all assigned peaks, and those of them that gave a restraint. */
  String text(List<Referencing> readings, List<Limits.Choice> choices, List<Limits.Choice> used) {
    nef.frame(
        "nmr_meta_data",
        "",
        List.of(
            "format_name nmr_exchange_format",
            "format_version 1.1",
            "program_name Menger",
            "program_version .",
            "creation_date .",
            "uuid ."),
        () -> {});
    nef.frame("molecular_system", "", List.of(), this::molecule);
    nef.frame(
        "chemical_shift_list",
        SHIFTS,
        List.of(),
        () ->
            nef.loop(
                "chemical_shift",
                ATOM + " value",
                spectra.shifts().stream()
                    .map(shift -> List.of(site(shift.atom(), shift.name()), shift.ppm()))
                    .toList()));
    Map<Spectrum.Peak, List<Candidate>> kept = new IdentityHashMap<>();
    choices.forEach(choice -> kept.put(choice.source().peak(), choice.kept()));
    Set<String> names = new HashSet<>();
    readings.forEach(reading -> spectrum(reading, fresh(reading.spectrum().name(), names), kept));
    distances(used);
    dihedrals();
    experiment.couplings().forEach(list -> couplings(list, fresh(list.name(), names)));
    return nef.toString();
  }

  private static String fresh(String name, Set<String> taken) {
    return Stream.iterate(NefText.word(name), last -> last + "_")
        .filter(taken::add)
        .findFirst()
        .orElseThrow();
  }

  private List<String> site(int atom, String name) {
    Residue residue = topology.atom(atom).residue();
    return List.of(residue.chain(), residue.code(), residue.name(), name);
  }

  private List<List<String>> sites(int... atoms) {
    return Arrays.stream(atoms).mapToObj(atom -> site(atom, topology.name(atom))).toList();
  }

  private void molecule() {
    List<Monomer> monomers = spectra.sequence().monomers();
    IntPredicate joined =
        at ->
            at > 0
                && at < monomers.size()
                && monomers.get(at).joined()
                && monomers.get(at).template().backbone().isPresent()
                && monomers
                    .get(at)
                    .template()
                    .backbone()
                    .equals(monomers.get(at - 1).template().backbone());
    List<List<?>> rows = new ArrayList<>();
    for (int at = 0; at < monomers.size(); at++) {
      Residue residue = monomers.get(at).residue();
      String linking =
          List.of("single", "start", "end", "middle")
              .get((joined.test(at) ? 2 : 0) + (joined.test(at + 1) ? 1 : 0));
      rows.add(
          List.of(
              residue.chain(),
              residue.code(),
              residue.name(),
              linking,
              String.join(",", monomers.get(at).variants()),
              topology.cisPeptides().contains(residue)));
    }
    nef.loop(
        "sequence",
        "index chain_code sequence_code residue_name linking residue_variant cis_peptide",
        rows);
    ToIntFunction<Link.End> atom = end -> topology.find(end.residue(), end.atom());
    nef.loop(
        "covalent_links",
        NefText.numbered(ATOM, 2),
        spectra.sequence().links().stream()
            .map(link -> sites(atom.applyAsInt(link.first()), atom.applyAsInt(link.second())))
            .distinct()
            .toList());
  }

  private void spectrum(
      Referencing reading, String name, Map<Spectrum.Peak, List<Candidate>> kept) {
    List<Axis> axes = reading.spectrum().axes();
    Spectrum.Route route = reading.route();
    List<List<?>> transfers = new ArrayList<>();
    transfers.add(List.of(route.protons().get(0) + 1, route.protons().get(1) + 1, "through-space"));
    IntStream.of(0, 1)
        .filter(end -> route.carriers().get(end) >= 0)
        .forEach(
            end ->
                transfers.add(
                    List.of(
                        route.protons().get(end) + 1, route.carriers().get(end) + 1, "onebond")));
    // NEF numbers its peaks, and other formats need not.
    List<Spectrum.Peak> peaks = reading.spectrum().peaks();
    boolean numbered =
        peaks.stream().map(Spectrum.Peak::id).filter(id -> id.matches("\\d+")).distinct().count()
            == peaks.size();
    List<List<?>> rows = new ArrayList<>();
    for (int at = 0; at < peaks.size(); at++) {
      Spectrum.Peak peak = peaks.get(at);
      String id = numbered ? peak.id() : Integer.toString(at + 1);
      written.put(peak, List.of("nef_nmr_spectrum_" + name, id));
      List<Double> position =
          IntStream.range(0, axes.size())
              .mapToObj(axis -> peak.position()[axis] - reading.offsets()[axis])
              .toList();
      List<List<List<String>>> pairs = pairs(kept.getOrDefault(peak, List.of()));
      for (List<List<String>> pair : pairs.isEmpty() ? List.of(List.of(NO_ATOM, NO_ATOM)) : pairs) {
        List<List<String>> atoms = new ArrayList<>(Collections.nCopies(axes.size(), NO_ATOM));
        for (int end = 0; end < 2; end++) {
          atoms.set(route.protons().get(end), pair.get(end));
          if (route.carriers().get(end) >= 0) {
            atoms.set(route.carriers().get(end), carriers.getOrDefault(pair.get(end), NO_ATOM));
          }
        }
        rows.add(List.of(id, peak.volume(), position, atoms));
      }
    }
    nef.frame(
        "nmr_spectrum",
        name,
        List.of(
            "num_dimensions " + axes.size(),
            "chemical_shift_list nef_chemical_shift_list_" + SHIFTS),
        () -> {
          nef.loop(
              "spectrum_dimension",
              "dimension_id axis_unit axis_code spectral_width value_first_point folding absolute_peak_positions",
              IntStream.range(0, axes.size())
                  .mapToObj(at -> dimension(at, axes.get(at), element(reading, at)))
                  .toList());
          nef.loop(
              "spectrum_dimension_transfer", "dimension_1 dimension_2 transfer_type", transfers);
          nef.loop(
              "peak",
              "index peak_id volume "
                  + NefText.numbered("position", axes.size())
                  + " "
                  + NefText.numbered(ATOM, axes.size()),
              rows);
        });
  }

  /** Where a file names no nucleus, it is the one that carries most protons that fit the peaks. */
  private static String element(Referencing reading, int axis) {
    int end = reading.route().carriers().indexOf(axis);
    String stated = reading.spectrum().axes().get(axis).element();
    if (!stated.isEmpty() || end < 0) {
      return stated;
    }
    int lead =
        reading.spectrum().peaks().stream()
            .flatMap(peak -> reading.signals(peak, end, 1).stream())
            .mapToInt(signal -> signal.element().equals("N") ? 1 : -1)
            .sum();
    return lead > 0 ? "N" : "C";
  }

  private static List<?> dimension(int at, Axis axis, String element) {
    String code = Map.of("H", "1H", "C", "13C", "N", "15N").getOrDefault(element, "X");
    List<?> window =
        axis.window()
            .<List<?>>map(
                own ->
                    List.of(
                        own.width(), own.first(), own.mirrored() ? "mirror" : "circular", false))
            .orElse(List.of("", "", "none", true));
    return List.of(at + 1, "ppm", code, window);
  }

  /** Returns the two sites of each pair of names that some candidates stand for. */
  private List<List<List<String>>> pairs(List<Candidate> candidates) {
    List<List<List<String>>> pairs = new ArrayList<>();
    for (Candidate candidate : candidates) {
      ProtonGroup one = spectra.groups().get(candidate.first);
      ProtonGroup other = spectra.groups().get(candidate.second);
      one.names()
          .forEach(
              first ->
                  other
                      .names()
                      .forEach(
                          second ->
                              pairs.add(
                                  List.of(site(one.first(), first), site(other.first(), second)))));
    }
    return pairs;
  }

  private void distances(List<Limits.Choice> used) {
    List<List<?>> rows = new ArrayList<>();
    List<List<?>> links = new ArrayList<>();
    for (Limits.Choice choice : used) {
      int id = links.size() + 1;
      pairs(choice.kept())
          .forEach(pair -> rows.add(List.of(id, pair, choice.weight(), choice.limit())));
      links.add(
          List.of(
              written.get(choice.source().peak()), "nef_distance_restraint_list_" + DISTANCES, id));
    }
    nef.frame(
        "distance_restraint_list",
        DISTANCES,
        List.of("potential_type upper-bound-parabolic", "restraint_origin noe"),
        () -> nef.loop("distance_restraint", restraint(2) + " upper_limit", rows));
    nef.frame(
        "peak_restraint_links",
        "",
        List.of(),
        () ->
            nef.loop(
                "peak_restraint_link",
                "nmr_spectrum_id peak_id restraint_list_id restraint_id",
                links));
  }

  private static String restraint(int ends) {
    return "index restraint_id " + NefText.numbered(ATOM, ends) + " weight";
  }

  private void dihedrals() {
    List<List<?>> rows = new ArrayList<>();
    for (int at = 0; at < experiment.dihedrals().size(); at++) {
      DihedralRestraint restraint = experiment.dihedrals().get(at);
      for (Arc arc : restraint.alternatives()) {
        rows.add(
            List.of(
                at + 1,
                sites(arc.dihedral().atoms()),
                restraint.weight(),
                arc.centre() - arc.halfWidth(),
                arc.centre() + arc.halfWidth()));
      }
    }
    if (!rows.isEmpty()) {
      nef.frame(
          "dihedral_restraint_list",
          "given",
          List.of(SQUARE_WELL),
          () -> nef.loop("dihedral_restraint", restraint(4) + " lower_limit upper_limit", rows));
    }
  }

  private void couplings(CouplingList list, String name) {
    List<List<?>> rows = new ArrayList<>();
    list.rows()
        .forEach(
            row ->
                rows.add(
                    List.of(
                        rows.size() + 1,
                        sites(row.pair().first(), row.pair().second()),
                        row.weight(),
                        row.hertz())));
    nef.frame(
        "rdc_restraint_list",
        name,
        List.of("potential_type parabolic"),
        () -> nef.loop("rdc_restraint", restraint(2) + " target_value", rows));
  }
}
