package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Statement;

/**
 * Turns the rows of NEF or NMR-STAR into restraints, which differ in their tags alone.
 *
 * @param category the tables' category
 * @param ends two for distances, and four for angles
 * @param id the tag that the rows of one restraint share
 * @param lower the tag of the lower limit
 * @param upper that of the upper limit
 * @param uncertainty that of the target's uncertainty
 * @param targets those under which the target may stand
 */
record StarRestraints(
    String category,
    int ends,
    String id,
    String lower,
    String upper,
    String uncertainty,
    List<String> targets) {
  /** ARIA exports the restraints that it rejected as a list with this in its name. */
  private static final Pattern REJECTED = Pattern.compile("(?i)(^|[^a-z])NOT_USED($|[^a-z])");

  /** Reads all restraints, given the site of each row's numbered end. */
  void read(
      List<StarLoop> loops, BiFunction<StarLoop.Row, Integer, AtomChoice> site, Contents contents) {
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
          contents.add(statement(rows, site));
        }
      }
    }
  }

  private Statement statement(
      List<StarLoop.Row> rows, BiFunction<StarLoop.Row, Integer, AtomChoice> site) {
    refuseCombinations(rows);
    List<StarLoop.Row> active = rows.stream().filter(row -> row.number("weight") != 0).toList();
    List<StarLoop.Row> taken = active.isEmpty() ? rows : active;
    List<Statement.Alternative> alternatives = new ArrayList<>();
    for (StarLoop.Row row : taken) {
      alternatives.add(
          limits(
              row, IntStream.rangeClosed(1, ends).mapToObj(end -> site.apply(row, end)).toList()));
    }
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
  private Statement.Alternative limits(StarLoop.Row row, List<AtomChoice> sites) {
    if (!row.text(lower, upper).isEmpty()) {
      return new Statement.Alternative(sites, row.number(lower), row.number(upper));
    }
    double target = row.number(targets.toArray(String[]::new));
    double margin = row.text(uncertainty).isEmpty() ? 0 : Math.abs(row.number(uncertainty));
    String potential = ends == 2 ? row.item("potential_type") : "";
    return new Statement.Alternative(
        sites,
        potential.startsWith("upper") ? Double.NaN : target - margin,
        potential.startsWith("lower") ? Double.NaN : target + margin);
  }
}
