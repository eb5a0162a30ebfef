package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Section;

/** One table of a STAR file. Categories and tags are in lower case. */
final class StarLoop {
  private static final Pattern RESTRAINTS = Pattern.compile("(nef_)?(.*)_(restraint|constraint)");

  private final String category;
  private final Place place;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, String> frame;
  private final List<Row> rows = new ArrayList<>();
  private int rowCount;
  private boolean used;

  /** Begins a table in a frame, whose own items are found by their tags without the category. */
  StarLoop(String category, List<String> tags, Map<String, String> frame, Place place) {
    this.category = category;
    this.frame = frame;
    this.place = place;
    for (String tag : tags) {
      if (columns.putIfAbsent(tag, columns.size()) != null) {
        throw place.error("The table has the column " + Source.quote(tag) + " twice.");
      }
    }
  }

  /** Returns the items of a frame as a table of one row. */
  static StarLoop ofItems(String category, Map<String, String> frame, Place place) {
    List<String> tags = List.copyOf(frame.keySet());
    StarLoop loop = new StarLoop(category, tags, frame, place);
    loop.add(tags.stream().map(frame::get).toArray(String[]::new), place.line(), true);
    return loop;
  }

  /** One row. A value that is null or absent is empty. */
  final class Row {
    private final String[] values;
    private final int line;

    private Row(String[] values, int line) {
      this.values = values;
      this.line = line;
    }

    Place place() {
      return new Place(place.file(), line);
    }

    /** Returns the first of some columns that has a value. */
    String text(String... tags) {
      for (String tag : tags) {
        Integer column = columns.get(tag);
        if (column != null && !values[column].isEmpty()) {
          return values[column];
        }
      }
      return "";
    }

    /** Returns the first of some columns that has a value, as a number; or NaN. */
    double number(String... tags) {
      String text = text(tags);
      double value = Section.number(text);
      if (Double.isNaN(value) && !text.isEmpty()) {
        throw place().error("The " + tags[0] + " " + Source.quote(text) + " is not a number.");
      }
      return value;
    }

    /** Returns a value that must be there. */
    String required(String tag) {
      if (text(tag).isEmpty()) {
        throw place().error("The row has no " + tag + ".");
      }
      return text(tag);
    }

    /** Returns an item of the table's frame, or empty. */
    String item(String tag) {
      return frame.getOrDefault(tag, "");
    }
  }

  /** Returns the rows of every table of a category, and marks those tables as used. */
  static List<Row> rows(List<StarLoop> loops, String category) {
    return of(loops, category).flatMap(loop -> loop.rows.stream()).toList();
  }

  /** Returns the rows of each restraint of a category. Ids begin anew in each table. */
  static List<List<Row>> restraints(
      List<StarLoop> loops, String category, String idTag, String combinationTag) {
    List<List<Row>> restraints = new ArrayList<>();
    for (StarLoop loop : of(loops, category).toList()) {
      Map<String, List<Row>> byId = new LinkedHashMap<>();
      Set<List<String>> combinations = new HashSet<>();
      for (Row row : loop.rows) {
        byId.computeIfAbsent(row.required(idTag), absent -> new ArrayList<>()).add(row);
        boolean combined =
            !row.text(combinationTag).isEmpty()
                && !row.text("member_logic_code").equalsIgnoreCase("OR")
                && !combinations.add(List.of(row.text(idTag), row.text(combinationTag)));
        if (combined || row.text("member_logic_code").equalsIgnoreCase("AND")) {
          throw row.place()
              .error(
                  "The row must hold together with another of its restraint. Menger does not read such combinations; write them as separate restraints.");
        }
      }
      restraints.addAll(byId.values());
    }
    return restraints;
  }

  private static Stream<StarLoop> of(List<StarLoop> loops, String category) {
    List<StarLoop> found = loops.stream().filter(loop -> loop.category.equals(category)).toList();
    found.forEach(loop -> loop.used = true);
    return found.stream();
  }

  String category() {
    return category;
  }

  /** Counts a row, and keeps a copy if it is wanted. */
  void add(String[] values, int line, boolean keep) {
    rowCount++;
    if (keep) {
      rows.add(new Row(values.clone(), line));
    }
  }

  /** Says so if this holds measurements that no reader took. */
  void reportIfUnused(Contents contents) {
    Matcher restraints = RESTRAINTS.matcher(category);
    if (used || rowCount == 0) {
      return;
    }
    if (category.equals("nef_chemical_shift") || category.equals("atom_chem_shift")) {
      contents.skip(place.line(), rowCount, Unused.Cause.OTHER_DATA, "chemical shifts");
    } else if (category.equals("nef_peak")
        || category.equals("peak")
        || category.equals("peak_row_format")) {
      contents.skip(place.line(), rowCount, Unused.Cause.OTHER_DATA, "peaks");
    } else if (restraints.matches() || category.equals("rdc")) {
      contents.skip(
          place.line(),
          rowCount,
          Unused.Cause.UNSUPPORTED,
          category.contains("rdc") ? "dipolar couplings" : "rows of " + Source.quote(category));
    }
  }
}
