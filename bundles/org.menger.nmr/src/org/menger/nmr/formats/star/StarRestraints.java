package org.menger.nmr.formats.star;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.DipolarCoupling;
import org.menger.nmr.written.Statement;

/** Turns the rows of NEF or NMR-STAR into restraints, which differ in their tags alone. */
final class StarRestraints {
  private static final String[] LOWER = {
    "lower_limit", "distance_lower_bound_val", "angle_lower_bound_val"
  };
  private static final String[] UPPER = {
    "upper_limit", "distance_upper_bound_val", "angle_upper_bound_val"
  };
  private static final String[] TARGET = {
    "target_value", "target_val", "distance_val", "angle_target_val"
  };
  private static final String[] UNCERTAINTY = {
    "target_value_uncertainty", "target_val_uncertainty", "angle_target_val_err"
  };

  /** ARIA exports the restraints that it rejected as a list with this in its name. */
  private static final Pattern REJECTED = Pattern.compile("(?i)(^|[^a-z])NOT_USED($|[^a-z])");

  private StarRestraints() {}

  /** Reads the tables of a category, whose rows have two or four numbered ends. */
  static void read(
      List<StarLoop> loops,
      String category,
      int ends,
      BiFunction<StarLoop.Row, Integer, AtomChoice> site,
      Contents contents) {
    String id = category.startsWith("nef_") ? "restraint_id" : "id";
    Function<StarLoop.Row, List<AtomChoice>> sites =
        row -> IntStream.rangeClosed(1, ends).mapToObj(end -> site.apply(row, end)).toList();
    for (StarLoop loop : StarLoop.of(loops, category).toList()) {
      contents.beginList(loop.names());
      Optional<String> rejected =
          Stream.of(loop.names()).filter(REJECTED.asPredicate()).findFirst();
      for (List<StarLoop.Row> rows : loop.restraints(id)) {
        Place place = rows.get(0).place();
        if (rejected.isPresent()) {
          contents.skip(
              place,
              Cause.SWITCHED_OFF,
              "the list " + rejected.get() + ", whose name marks it as rejected");
        } else if (!contents.leavesOut(place, ends == 2)) {
          contents.add(statement(rows, sites));
        }
      }
    }
  }

  /** Reads tables of dipolar couplings. A row with limits alone is held to their middle. */
  static void readCouplings(
      List<StarLoop> loops,
      String categories,
      BiFunction<StarLoop.Row, Integer, AtomChoice> site,
      Contents contents) {
    for (StarLoop loop : StarLoop.of(loops, categories).toList()) {
      contents.beginList(loop.names());
      if (loop.size() == 0 || contents.leavesOut(loop.place(), loop.size(), "couplings")) {
        continue;
      }
      for (StarLoop.Row row : loop.rows()) {
        double stated = row.number("target_value", "rdc_val", "val");
        double middle =
            (row.number("lower_limit", "rdc_lower_bound", "val_min")
                    + row.number("upper_limit", "rdc_upper_bound", "val_max"))
                / 2;
        double hertz = Double.isNaN(stated) ? middle : stated;
        if (Double.isNaN(hertz)) {
          contents.skip(row.place(), Cause.SWITCHED_OFF, "couplings without a value");
        } else {
          double error = row.number("target_value_uncertainty", "rdc_val_err", "val_err");
          double weight = row.text("weight").isEmpty() ? 1 : row.number("weight");
          contents.add(
              new DipolarCoupling(
                  loop.names()[1],
                  List.of(site.apply(row, 1), site.apply(row, 2)),
                  hertz,
                  error,
                  weight,
                  row.place()));
        }
      }
    }
  }

  private static Statement statement(
      List<StarLoop.Row> rows, Function<StarLoop.Row, List<AtomChoice>> sites) {
    refuseCombinations(rows);
    List<StarLoop.Row> active = rows.stream().filter(row -> row.number("weight") != 0).toList();
    List<StarLoop.Row> taken = active.isEmpty() ? rows : active;
    List<Statement.Alternative> alternatives =
        taken.stream().map(row -> limits(row, sites.apply(row))).toList();
    double weight = taken.get(0).number("weight");
    return new Statement(alternatives, Double.isNaN(weight) ? 1 : weight, rows.get(0).place());
  }

  private static void refuseCombinations(List<StarLoop.Row> rows) {
    Set<String> seen = new HashSet<>();
    for (StarLoop.Row row : rows) {
      String combination = row.text("restraint_combination_id", "combination_id");
      String logic = row.text("member_logic_code");
      if (logic.equalsIgnoreCase("AND")
          || !combination.isEmpty() && !logic.equalsIgnoreCase("OR") && !seen.add(combination)) {
        throw row.place()
            .error(
                "The row must hold together with another of its restraint. Menger does not read such combinations; write them as separate restraints.");
      }
    }
  }

  /**
   * The limits rule. A row with a target alone is held to it, on the sides that its list's
   * potential has.
   */
  private static Statement.Alternative limits(StarLoop.Row row, List<AtomChoice> sites) {
    if (!row.text(LOWER).isEmpty() || !row.text(UPPER).isEmpty()) {
      return new Statement.Alternative(sites, row.number(LOWER), row.number(UPPER));
    }
    double target = row.number(TARGET);
    double margin = row.text(UNCERTAINTY).isEmpty() ? 0 : Math.abs(row.number(UNCERTAINTY));
    String potential = sites.size() == 2 ? row.item("potential_type") : "";
    return new Statement.Alternative(
        sites,
        potential.startsWith("upper") ? Double.NaN : target - margin,
        potential.startsWith("lower") ? Double.NaN : target + margin);
  }
}
