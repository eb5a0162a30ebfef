package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Axis;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.ChemicalShift;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.PeakList;

/** Reads the shifts and the peaks of NEF or NMR-STAR, which differ in little but their tags. */
final class StarSpectra {
  /** The categories whose rows are kept for assignment. */
  static final String TABLES =
      "nef_(chemical_shift|peak|spectrum_dimension(_transfer)?)|atom_chem_shift|spectral_dim(_transfer)?|peak(_row_format|_char|_general_char)?|assigned_peak_chem_shift";

  private static final Pattern NOESY = Pattern.compile("(?i)[nr]oe|through.space");
  private static final Pattern NUCLEUS = Pattern.compile("\\d*([HCN])\\d*");

  /** No axis is recorded over fewer ppm, so a smaller width stands for an unknown one. */
  private static final double NARROWEST = 0.5;

  private final List<StarLoop> loops;
  private final BiFunction<StarLoop.Row, String, Named> site;
  private final Contents contents;

  /** Takes a function that gives the atom whose columns end in a suffix. */
  StarSpectra(
      List<StarLoop> loops, BiFunction<StarLoop.Row, String, Named> site, Contents contents) {
    this.loops = loops;
    this.site = site;
    this.contents = contents;
  }

  void read() {
    for (StarLoop loop : StarLoop.of(loops, "nef_chemical_shift|atom_chem_shift").toList()) {
      if (takes("shifts", loop)) {
        for (StarLoop.Row row : loop.rows()) {
          boolean nominal = !row.text("ambiguity_code").matches("1?");
          if (!row.text("value", "val").isEmpty()) {
            contents.add(
                new ChemicalShift(
                    loop.names()[0],
                    "",
                    site.apply(row, ""),
                    row.number("value", "val"),
                    nominal,
                    row.place()));
          }
        }
      }
    }
    for (StarLoop loop : StarLoop.of(loops, "nef_peak|peak_row_format|peak").toList()) {
      boolean repeated =
          loop.category().equals("peak") && !loop.beside(loops, "peak_row_format").isEmpty();
      if (!repeated && takes("peaks", loop)) {
        readPeaks(loop);
      }
    }
  }

  private boolean takes(String kind, StarLoop loop) {
    contents.beginList(loop.names());
    return contents.takes(kind, loop.place(), loop.size());
  }

  private void readPeaks(StarLoop loop) {
    List<StarLoop.Row> transfers =
        loop.beside(loops, "nef_spectrum_dimension_transfer|spectral_dim_transfer");
    StarLoop.Row first = loop.rows().get(0);
    Stream<String> words =
        transfers.isEmpty()
            ? Stream.concat(
                Stream.of(loop.names()),
                Stream.of(
                        "experiment_type",
                        "experiment_name",
                        "experiment_class",
                        "experiment_classification")
                    .map(first::item))
            : transfers.stream().map(row -> row.text("transfer_type", "type"));
    if (words.noneMatch(NOESY.asPredicate())) {
      contents.skip(
          loop.place().line(), loop.size(), Cause.OTHER_DATA, "peaks of spectra other than NOESY");
      return;
    }
    List<StarLoop.Row> dimensions =
        new ArrayList<>(loop.beside(loops, "nef_spectrum_dimension|spectral_dim"));
    dimensions.sort(Comparator.comparingDouble(row -> row.number("dimension_id", "id")));
    if (dimensions.isEmpty()) {
      throw loop.place().error("The spectrum of these peaks has no table of its dimensions.");
    }
    Set<Set<Integer>> bonded =
        transfers.stream()
            .filter(row -> row.text("transfer_type", "type").equalsIgnoreCase("onebond"))
            .map(
                row ->
                    Set.copyOf(
                        List.of(
                            (int) row.number("dimension_1", "spectral_dim_id_1") - 1,
                            (int) row.number("dimension_2", "spectral_dim_id_2") - 1)))
            .collect(Collectors.toSet());
    List<PeakList.Row> rows =
        loop.category().equals("peak")
            ? scattered(loop, dimensions.size())
            : loop.restraints(loop.category().equals("nef_peak") ? "peak_id" : "id").stream()
                .map(own -> peak(own, dimensions.size()))
                .toList();
    String shifts = first.item("chemical_shift_list").replaceFirst("^\\$", "");
    contents.add(
        new PeakList(
            loop.names()[1],
            shifts,
            dimensions.stream().map(StarSpectra::axis).toList(),
            bonded,
            rows,
            loop.place()));
  }

  /**
   * Files that call their positions absolute often have folded carbons and nitrogens all the same.
   */
  private static Axis axis(StarLoop.Row row) {
    Matcher nucleus = NUCLEUS.matcher(row.text("atom_type", "axis_code"));
    String element = nucleus.matches() ? nucleus.group(1) : "";
    boolean hertz = row.text("axis_unit", "sweep_width_units").equalsIgnoreCase("Hz");
    if (row.text("axis_unit").matches("(?i)Hz|points?")) {
      throw row.place()
          .error("The axis is in %s, and Menger reads peaks in ppm.", row.text("axis_unit"));
    }
    double width =
        row.number("spectral_width", "sweep_width")
            / (hertz ? row.number("spectrometer_frequency") : 1);
    String folding = row.text("folding", "under_sampling_type").toLowerCase(Locale.ROOT);
    boolean mirrored = folding.matches("mirror|folded") && !row.text("value_first_point").isEmpty();
    boolean absolute =
        element.equals("H") && !row.text("absolute_peak_positions").matches("(?i)false|no");
    boolean folded =
        (mirrored || folding.matches("circular|aliased"))
            && !absolute
            && width > NARROWEST
            && Double.isFinite(width);
    return new Axis(
        element,
        folded
            ? Optional.of(new Axis.Window(row.number("value_first_point"), width, mirrored))
            : Optional.empty());
  }

  /** Each row of a peak is one assignment of it. */
  private PeakList.Row peak(List<StarLoop.Row> rows, int count) {
    StarLoop.Row first = rows.get(0);
    double[] position =
        IntStream.rangeClosed(1, count)
            .mapToDouble(axis -> first.number("position_" + axis))
            .toArray();
    List<Map<Integer, Named>> assignments = new ArrayList<>();
    for (StarLoop.Row row : rows) {
      Map<Integer, Named> sites = new TreeMap<>();
      IntStream.range(0, count)
          .forEach(axis -> put(sites, axis, site.apply(row, "_" + (axis + 1))));
      assignments.add(sites);
    }

    return new PeakList.Row(
        first.text("peak_id", "id"),
        position,
        first.number("volume"),
        first.number("height"),
        assignments,
        first.place());
  }

  private static void put(Map<Integer, Named> sites, int axis, Named site) {
    if (!site.code().isEmpty() && !site.atom().isEmpty()) {
      sites.put(axis, site);
    }
  }

  /** The archive's older form has a table each for positions, intensities and assignments. */
  private List<PeakList.Row> scattered(StarLoop loop, int count) {
    Function<String, Map<String, List<StarLoop.Row>>> byPeak =
        category ->
            loop.beside(loops, category).stream()
                .collect(Collectors.groupingBy(row -> row.required("peak_id")));
    Map<String, List<StarLoop.Row>> positions = byPeak.apply("peak_char");
    Map<String, List<StarLoop.Row>> volumes = byPeak.apply("peak_general_char");
    Map<String, List<StarLoop.Row>> atoms = byPeak.apply("assigned_peak_chem_shift");
    List<PeakList.Row> peaks = new ArrayList<>();
    for (StarLoop.Row peak : loop.rows()) {
      String id = peak.required("id");
      double[] position = Vectors.filled(count, Double.NaN);
      positions
          .getOrDefault(id, List.of())
          .forEach(row -> position[axisOf(row, count)] = row.number("chem_shift_val"));
      Map<String, Map<Integer, Named>> sets = new LinkedHashMap<>();
      for (StarLoop.Row row : atoms.getOrDefault(id, List.of())) {
        put(
            sets.computeIfAbsent(row.text("set_id"), absent -> new TreeMap<>()),
            axisOf(row, count),
            site.apply(row, ""));
      }
      ToDoubleFunction<Boolean> strength =
          volume ->
              volumes.getOrDefault(id, List.of()).stream()
                  .filter(
                      row -> volume == row.text("measurement_method").equalsIgnoreCase("volume"))
                  .mapToDouble(row -> row.number("intensity_val"))
                  .filter(value -> Math.abs(value) > 0)
                  .findFirst()
                  .orElse(Double.NaN);
      peaks.add(
          new PeakList.Row(
              id,
              position,
              strength.applyAsDouble(true),
              strength.applyAsDouble(false),
              List.copyOf(sets.values()),
              peak.place()));
    }
    return peaks;
  }

  private static int axisOf(StarLoop.Row row, int count) {
    double axis = row.number("spectral_dim_id");
    if (!(axis >= 1 && axis <= count)) {
      throw row.place()
          .error("The spectrum has no dimension %s.", Source.quote(row.text("spectral_dim_id")));
    }
    return (int) axis - 1;
  }
}
