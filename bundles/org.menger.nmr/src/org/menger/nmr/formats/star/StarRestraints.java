package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Site;
import org.menger.nmr.written.Statement;

/**
 * Turns the rows of NEF or NMR-STAR into restraints, which differ in their tags alone.
 *
 * @param category the tables' category
 * @param ends two for distances, and four for angles
 * @param tags the columns of the id, combination, lower limit, upper limit, target and its
 *     uncertainty
 */
record StarRestraints(String category, int ends, List<String> tags) {
  /** Reads all restraints, given the site of each row's numbered end. */
  void read(List<StarLoop> loops, BiFunction<StarLoop.Row, Integer, Site> site, Contents contents) {
    for (List<StarLoop.Row> rows : StarLoop.restraints(loops, category, tags.get(0), tags.get(1))) {
      List<StarLoop.Row> active = rows.stream().filter(row -> row.number("weight") != 0).toList();
      List<StarLoop.Row> taken = active.isEmpty() ? rows : active;
      List<Statement.Alternative> alternatives = new ArrayList<>();
      for (StarLoop.Row row : taken) {
        List<Site> sites = new ArrayList<>();
        for (int end = 1; end <= ends; end++) {
          sites.add(site.apply(row, end));
        }
        alternatives.add(limits(row, sites));
      }
      double weight = taken.get(0).number("weight");
      contents.add(
          new Statement(alternatives, Double.isNaN(weight) ? 1 : weight, rows.get(0).place()));
    }
  }

  /**
   * The limits rule. A row with a target alone is held to it, on the sides that its list's
   * potential has.
   */
  private Statement.Alternative limits(StarLoop.Row row, List<Site> sites) {
    double lower = row.number(tags.get(2));
    double upper = row.number(tags.get(3));
    if (Double.isNaN(lower) && Double.isNaN(upper)) {
      double target = row.number(tags.get(4));
      double uncertainty = row.number(tags.get(5));
      double margin = Double.isNaN(uncertainty) ? 0 : Math.abs(uncertainty);
      String potential = ends == 2 ? row.item("potential_type") : "";
      lower = potential.startsWith("upper") ? Double.NaN : target - margin;
      upper = potential.startsWith("lower") ? Double.NaN : target + margin;
    }
    return new Statement.Alternative(sites, lower, upper);
  }
}
