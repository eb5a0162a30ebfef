package org.menger.nmr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.nmr.assign.Alternatives;
import org.menger.nmr.formats.Samples;
import org.menger.nmr.match.Matched;
import org.menger.nmr.match.ProtonNames;
import org.menger.nmr.match.Spectra;
import org.menger.nmr.model.Spectrum;
import org.menger.nmr.model.Topology;

/** The same simulated peaks in two, three and four dimensions, and in every format. */
class PeakFormatsTest {
  private static final Simulation FLAP =
      new Simulation(
          Molecules.PROTEASE,
          residue ->
              residue.chain().equals("A") && residue.number() >= 42 && residue.number() <= 59);
  private static final Topology TOPOLOGY = FLAP.topology();

  /** The widths by which the first and the second proton's carbon are folded. */
  private static final Map<Character, Integer> WIDTHS = Map.of('C', 30, 'c', 24);

  private static final List<SimulatedSpectra.Peak> PEAKS =
      new SimulatedSpectra(FLAP)
          .peaks("C").stream()
              .filter(peak -> TOPOLOGY.element(peak.other().carrier()).equals("C"))
              .toList();

  @TempDir Path folder;

  /** Capitals are the axes of the first proton and of its carbon. Every fifth peak is assigned. */
  @ParameterizedTest
  @CsvSource({
    "NEF,Hh",
    "NEF,hCH",
    "NEF,cHCh",
    "STAR,hH",
    "STAR,CHh",
    "STAR,HcCh",
    "XEASY,Hh",
    "XEASY,hHC",
    "XEASY,hHCc",
    "Sparky,Hh",
    "Sparky,HCh",
    "Sparky,cCHh"
  })
  void theTruePairIsACandidateOfEachPeakAndAssignmentsAreKept(String format, String axes)
      throws IOException {
    Matched read = read(format, axes, at -> at % 5 == 0);
    Spectra spectra = read.spectra().orElseThrow();
    Alternatives alternatives = new Alternatives(read.experiment().topology(), spectra);
    ProtonNames names = ProtonNames.of(read.experiment());
    List<Spectrum.Peak> peaks = spectra.lists().get(0).peaks();
    assertEquals(List.of(), read.unused());
    assertEquals(PEAKS.size(), peaks.size());
    for (int at = 0; at < peaks.size(); at++) {
      SimulatedSpectra.Peak truth = PEAKS.get(at);
      List<Integer> protons =
          IntStream.range(0, axes.length())
              .filter(axis -> "Hh".indexOf(axes.charAt(axis)) >= 0)
              .mapToObj(axis -> signal(truth, axes.charAt(axis)).group().protons()[0])
              .toList();
      Predicate<String> right =
          pair ->
              IntStream.of(0, 1)
                  .allMatch(end -> names.atoms(pair.split("-")[end]).contains(protons.get(end)));
      assertEquals(truth.volume(), peaks.get(at).volume());
      assertTrue(alternatives.of(0, peaks.get(at)).keySet().stream().anyMatch(right), "peak " + at);
      assertEquals(
          at % 5 == 0 ? List.of(true) : List.of(),
          peaks.get(at).given().stream()
              .map(given -> List.copyOf(given.values()))
              .map(groups -> right.test(spectra.pairName(TOPOLOGY, groups.get(0), groups.get(1))))
              .toList());
    }
  }

  @Test
  void fourDimensionsFoldAndAreWrittenWithTheirNucleiAndWidths() throws IOException {
    Validation folded =
        Nmr.fold(read("Sparky", "cCHh", at -> false), FoldOptions.defaults().withKeep(3))
            .validation();
    Assignment assignment = folded.assignment().orElseThrow();
    assertEquals(1, assignment.explained(), 0.1);
    assertEquals(0, folded.compare(Molecules.PROTEASE).rmsd(), 1.5);
    Matched again =
        (Matched)
            Nmr.read(
                List.of(Files.writeString(folder.resolve("out.nef"), assignment.nef())),
                RestraintOptions.defaults().withIgnored(List.of("distances")));
    Spectrum spectrum = again.spectra().orElseThrow().lists().get(0);
    assertEquals(
        List.of("C 24.0", "C 30.0", "H 0.0", "H 0.0"),
        spectrum.axes().stream()
            .map(axis -> axis.element() + " " + axis.window().map(own -> own.width()).orElse(0.0))
            .toList());
    assertEquals(List.of(new Spectrum.Route(List.of(2, 3), List.of(1, 0))), spectrum.routes());
    assertEquals(
        assignment.assigned(),
        spectrum.peaks().stream().filter(peak -> !peak.given().isEmpty()).count());
  }

  private static SimulatedSpectra.Signal signal(SimulatedSpectra.Peak peak, char axis) {
    return Character.isUpperCase(axis) ? peak.own() : peak.other();
  }

  /** Returns the residue's number, the atom's name and the shift on an axis. */
  private static List<String> site(SimulatedSpectra.Signal signal, char axis) {
    boolean carbon = WIDTHS.containsKey(axis);
    return List.of(
        TOPOLOGY.residues().get(signal.group().residue()).code(),
        carbon ? TOPOLOGY.name(signal.carrier()) : signal.group().name(),
        Double.toString(carbon ? signal.carrierPpm() : signal.ppm()));
  }

  private static String each(String axes, String between, Function<Character, String> word) {
    return axes.chars()
        .mapToObj(axis -> word.apply((char) axis))
        .collect(Collectors.joining(between));
  }

  private static String shifts(String form) {
    return PEAKS.stream()
        .flatMap(peak -> Stream.of(peak.own(), peak.other()))
        .distinct()
        .flatMap(signal -> Stream.of(site(signal, 'H'), site(signal, 'C')))
        .map(site -> form.formatted(site.toArray()))
        .collect(Collectors.joining());
  }

  /**
   * A row's form takes its number, position, volume and atoms, and an atom's its number and name.
   */
  private static String rows(
      String axes, IntPredicate assigned, String form, String atom, String none, String between) {
    StringBuilder rows = new StringBuilder();
    for (int at = 0; at < PEAKS.size(); at++) {
      SimulatedSpectra.Peak peak = PEAKS.get(at);
      boolean named = assigned.test(at);
      String position =
          each(
              axes,
              " ",
              axis -> {
                double ppm = Double.parseDouble(site(signal(peak, axis), axis).get(2));
                return String.format(
                    Locale.ROOT,
                    "%.3f",
                    WIDTHS.containsKey(axis) ? 15 + (ppm + 105) % WIDTHS.get(axis) : ppm);
              });
      rows.append(
          form.formatted(
              at + 1,
              position,
              peak.volume(),
              each(
                  axes,
                  between,
                  axis ->
                      named ? atom.formatted(site(signal(peak, axis), axis).toArray()) : none)));
    }
    return rows.toString();
  }

  private static List<String> texts(String format, String axes, IntPredicate assigned) {
    Function<String, String> numbered =
        form ->
            each(axes, " ", axis -> form.replace("#", Integer.toString(axes.indexOf(axis) + 1)));
    String dimensions =
        each(
            axes,
            "\n",
            axis ->
                axes.indexOf(axis)
                    + 1
                    + (WIDTHS.containsKey(axis)
                        ? " C " + WIDTHS.get(axis) + " aliased"
                        : " H . ."));
    String table = rows(axes, assigned, "%s %s %s %s\n", "%s %s", ". .", " ") + "stop_\nsave_\n";
    return switch (format) {
      case "NEF" ->
          List.of(
              "data_a\n"
                  + Samples.frame(
                      "nef_chemical_shift",
                      "",
                      "sequence_code atom_name value",
                      shifts("%s %s %s\n"))
                  + "save_noesy\n"
                  + loop("nef_spectrum_dimension", "dimension_id axis_code spectral_width folding")
                  + dimensions.replace("aliased", "circular").replace(" C ", " 13C ")
                  + " stop_\n"
                  + loop(
                      "nef_peak",
                      "peak_id "
                          + numbered.apply("position_#")
                          + " volume "
                          + numbered.apply("sequence_code_# atom_name_#"))
                  + table);
      case "STAR" ->
          List.of(
              "data_a\n"
                  + Samples.frame(
                      "Atom_chem_shift", "", "Comp_index_ID Atom_ID Val", shifts("%s %s %s\n"))
                  + "save_noesy\n"
                  + loop("Spectral_dim", "ID Atom_type Sweep_width Under_sampling_type")
                  + dimensions
                  + " stop_\n"
                  + loop(
                      "Peak_row_format",
                      "ID "
                          + numbered.apply("Position_#")
                          + " Height "
                          + numbered.apply("Comp_index_ID_# Atom_ID_#"))
                  + table);
      case "XEASY" ->
          List.of(
              shifts("1 %3$s 0.000 %2$s %1$s\n"),
              "# Number of dimensions "
                  + axes.length()
                  + "\n"
                  + rows(axes, assigned, "%s %s 1 U %s 0 e 0 %s\n", "%2$s.%1$s", "0", " "));
      default ->
          List.of(
              "Group Atom Nuc Shift\n" + shifts("X%s %s 1H %s\n"),
              "Assignment "
                  + numbered.apply("w#")
                  + " Data Height\n"
                  + rows(axes, assigned, "%4$s %2$s %3$s\n", "X%s%s", "?", "-"));
    };
  }

  private Matched read(String format, String axes, IntPredicate assigned) throws IOException {
    List<String> texts = texts(format, axes, assigned);
    List<Path> files =
        new ArrayList<>(List.of(Files.writeString(folder.resolve("a.nef"), FLAP.molecule())));
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve("file" + files.size()), text));
    }
    String widths = each(axes.replaceAll("[Hh]", ""), "/", axis -> WIDTHS.get(axis).toString());
    return (Matched)
        Nmr.read(
            files,
            RestraintOptions.defaults()
                .withSweeps(
                    texts.size() == 1 || widths.isEmpty()
                        ? List.of()
                        : List.of("file2:" + widths)));
  }

  private static String loop(String category, String tags) {
    return ("loop_ " + tags).replace(" ", "\n_" + category + ".") + "\n";
  }
}
