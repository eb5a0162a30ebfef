package org.menger.nmr.formats.star;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.menger.io.internal.file.Source;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;

/** One table of a STAR file. Categories and tags are in lower case. */
final class StarLoop {
  /** Under this tag, which no file can have, a frame keeps the name that follows its save_. */
  static final String FRAME_NAME = " name";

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
        // Some programs quote the marks of an absent value.
        String value = column == null ? "" : values[column].strip();
        if (!List.of("", ".", "?").contains(value)) {
          return value;
        }
      }
      return "";
    }

    /** Returns the first of some columns that has a value, as a number; or NaN. */
    double number(String... tags) {
      String text = text(tags);
      double value = Passage.number(text);
      if (Double.isNaN(value) && !text.isEmpty()) {
        String tag = Stream.of(tags).filter(one -> !text(one).isEmpty()).findFirst().orElseThrow();
        throw place().error("The %s %s is not a number.", tag, Source.quote(text));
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

  /** Returns the rows of each restraint. Ids begin anew in each table. */
  Collection<List<Row>> restraints(String idTag) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.required(idTag), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Returns the names of its list. NEF's begin with their category, which users may omit. */
  String[] names() {
    String name = frame.getOrDefault(FRAME_NAME, "");
    String own = name.replaceFirst("^nef_\\w+?_(list|spectrum)_", "");
    return new String[] {name, own, frame.getOrDefault("name", "")};
  }

  /** Returns every table whose category matches a pattern, and marks those tables as used. */
  static Stream<StarLoop> of(List<StarLoop> loops, String categories) {
    List<StarLoop> found =
        loops.stream().filter(loop -> loop.category.matches(categories)).toList();
    found.forEach(loop -> loop.used = true);
    return found.stream();
  }

  /** Returns the rows of those tables of its frame whose category matches a pattern. */
  List<Row> beside(List<StarLoop> loops, String categories) {
    return rows(loops.stream().filter(loop -> loop.frame == frame).toList(), categories);
  }

  List<Row> rows() {
    return rows;
  }

  /** Returns the number of rows, whether or not they were kept. */
  int size() {
    return rowCount;
  }

  Place place() {
    return place;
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

    if (!used && rowCount > 0 && category.matches(".*_(restraint|constraint)")) {
      contents.beginList(names());
      contents.skip(place.line(), rowCount, Cause.UNSUPPORTED, "rows of " + Source.quote(category));
    }
  }
}
