package org.menger.pdb.chemistry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.pdb.StarTokens;
import org.menger.pdb.chemistry.ResidueDefinition.Bond;
import org.menger.pdb.chemistry.ResidueDefinition.Site;
import org.menger.text.TextFormat;

/** Reads residues and ligands in the form of the wwPDB's Chemical Component Dictionary. */
public final class ComponentFile {
  private static final int MOST_ATOMS = 1000;

  /** In ångströms. Coordinates that give a bond outside these are no geometry of the molecule. */
  private static final double SHORTEST_BOND = 0.7;

  private static final double LONGEST_BOND = 3;

  /** The columns of coordinates, the best first: ideal, observed, and CCP4's. */
  private static final List<String> COORDINATES =
      List.of("pdbx_model_cartn_#_ideal", "model_cartn_#", "#");

  private final StarTokens tokens;

  /** The rows of each category. */
  private final Map<String, List<Row>> tables = new HashMap<>();

  private record Row(Map<String, String> cells, int line) {
    String text(String tag) {
      return cells.getOrDefault(tag, "");
    }
  }

  private ComponentFile(String file, List<String> lines) {
    Iterator<String> next = lines.iterator();
    tokens = new StarTokens(file, 1, () -> next.hasNext() ? next.next() : null);
  }

  /** Returns the definitions in the lines of a file, by their names. */
  public static Map<String, ResidueDefinition> read(String file, List<String> lines) {
    ComponentFile reader = new ComponentFile(file, lines);
    reader.readTables();
    Map<String, List<Row>> kinds = reader.byComponent("_chem_comp", "id");
    Map<String, List<Row>> bonds = reader.byComponent("_chem_comp_bond", "comp_id");
    Map<String, ResidueDefinition> definitions = new LinkedHashMap<>();
    reader
        .byComponent("_chem_comp_atom", "comp_id")
        .forEach(
            (name, atoms) ->
                definitions.put(
                    name,
                    reader.define(
                        kinds.getOrDefault(name, atoms).get(0),
                        atoms,
                        bonds.getOrDefault(name, List.of()))));
    if (definitions.isEmpty()) {
      throw reader.tokens.error(1, "The file defines no atom.");
    }
    return definitions;
  }

  private void readTables() {
    Map<String, Row> items = new HashMap<>();
    while (tokens.hasNext()) {
      int line = tokens.line();
      if (tokens.begins("loop_")) {
        readLoop();
      } else if (tokens.begins("_")) {
        String[] name = name(tokens.next());
        String value = tokens.isValue() ? tokens.next() : "";
        items
            .computeIfAbsent(name[0], category -> added(category, line))
            .cells()
            .put(name[1], value);
      } else if (tokens.begins("data_") || tokens.begins("global_")) {
        tokens.next();
        items.clear();
      } else {
        throw tokens.error(
            line, Source.quote(tokens.next()) + " stands outside any item or table.");
      }
    }
  }

  private static String[] name(String token) {
    return (token.toLowerCase(Locale.ROOT) + ".").split("\\.", -1);
  }

  private Row added(String category, int line) {
    Row row = new Row(new HashMap<>(), line);
    tables.computeIfAbsent(category, absent -> new ArrayList<>()).add(row);
    return row;
  }

  private void readLoop() {
    tokens.next();
    List<String[]> names = new ArrayList<>();
    while (tokens.begins("_")) {
      names.add(name(tokens.next()));
    }
    String[] values = new String[names.size()];
    while (tokens.isValue() && values.length > 0) {
      Row row = added(names.get(0)[0], tokens.line());
      if (!tokens.fill(values)) {
        throw tokens.error(row.line(), "The table's rows do not have one value for each column.");
      }
      IntStream.range(0, values.length)
          .forEach(at -> row.cells().put(names.get(at)[1], values[at]));
    }
  }

  private Map<String, List<Row>> byComponent(String category, String tag) {
    return tables.getOrDefault(category, List.of()).stream()
        .collect(
            Collectors.groupingBy(
                row -> row.text(tag).toUpperCase(Locale.ROOT),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private ResidueDefinition define(Row kind, List<Row> atoms, List<Row> bondRows) {
    Map<String, Site> sites = sites(atoms);
    Map<Set<String>, Bond> bonds = new LinkedHashMap<>();
    for (Row row : bondRows) {
      Site one = sites.get(row.text("atom_id_1"));
      Site other = sites.get(row.text("atom_id_2"));
      if (one == null || other == null || one.equals(other)) {
        throw tokens.error(row.line(), "The bond is not between two atoms of its component.");
      }
      double length =
          Math.sqrt(
              IntStream.range(0, 3)
                  .mapToDouble(
                      axis -> Math.pow(one.position().get(axis) - other.position().get(axis), 2))
                  .sum());
      if (length < SHORTEST_BOND || length > LONGEST_BOND) {
        throw tokens.error(
            row.line(),
            "The coordinates make this bond %s Å long, so they give no geometry."
                .formatted(TextFormat.figure(length, 2)));
      }
      boolean multiple =
          (row.text("value_order") + row.text("type")).matches("(?i)(doub|trip|arom|delo).*");
      bonds.put(Set.of(one.name(), other.name()), new Bond(one.name(), other.name(), multiple));
    }
    String type = (kind.text("type") + kind.text("group")).toLowerCase(Locale.ROOT);
    Predicate<String> linksAt =
        atom ->
            sites.containsKey(atom)
                && (type.matches(".*(peptide|[dr]na).*")
                    || bonds.keySet().stream()
                        .anyMatch(
                            ends ->
                                ends.contains(atom)
                                    && ends.stream()
                                        .anyMatch(
                                            end -> !end.equals(atom) && sites.get(end).leaving())));
    Optional<Backbone> backbone =
        Stream.of(Backbone.values())
            .filter(
                own ->
                    own == Backbone.NUCLEIC == type.matches(".*[dr]na.*")
                        && (linksAt.test(own.head()) || linksAt.test(own.tail())))
            .findFirst();
    Optional<String> parent =
        Optional.of(kind.text("mon_nstd_parent_comp_id").toUpperCase(Locale.ROOT))
            .filter(name -> name.matches("[A-Z]+"));
    return new ResidueDefinition(
        backbone, parent, List.copyOf(sites.values()), List.copyOf(bonds.values()));
  }

  private Map<String, Site> sites(List<Row> atoms) {
    int line = atoms.get(0).line();
    if (atoms.size() > MOST_ATOMS) {
      throw tokens.error(
          line, "The component has more than %s.".formatted(TextFormat.count(MOST_ATOMS, "atom")));
    }
    String columns =
        COORDINATES.stream()
            .filter(
                tag ->
                    atoms.stream()
                        .flatMap(row -> position(row, tag).stream())
                        .allMatch(Double::isFinite))
            .findFirst()
            .orElseThrow(
                () ->
                    tokens.error(
                        line,
                        "The component lacks coordinates for some atoms, and its geometry comes from those."));
    Map<String, Site> sites = new LinkedHashMap<>();
    for (Row row : atoms) {
      Site site =
          new Site(
              row.text("atom_id"),
              row.text("type_symbol").toUpperCase(Locale.ROOT),
              position(row, columns),
              row.text("pdbx_leaving_atom_flag").equalsIgnoreCase("Y"),
              row.text("pdbx_stereo_config").matches("[RS]"));
      if (!site.name().matches("[^\\s:]+")
          || !site.element().matches("[A-Z]{1,2}")
          || sites.put(site.name(), site) != null) {
        throw tokens.error(row.line(), "Each atom needs a name of its own, and an element.");
      }
    }
    return sites;
  }

  private static List<Double> position(Row row, String columns) {
    return Stream.of("x", "y", "z")
        .map(axis -> Numbers.POINT.parse(row.text(columns.replace("#", axis))))
        .toList();
  }
}
