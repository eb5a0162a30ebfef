package org.menger.io.internal.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.menger.core.internal.collections.Labels;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Lines;
import org.menger.io.internal.text.Splitter;
import org.menger.text.TextFormat;

/** The names of a matrix's points: its own, those of PLINK's .id file beside it, or numbers. */
final class PointNames {
  private PointNames() {}

  /** Returns the names of so many points, given those of the matrix, which may be none. */
  static List<String> of(Table table, List<String> own, int count) {
    List<String> given = own.isEmpty() ? beside(table) : own;
    if (!own.isEmpty() || given.isEmpty()) {
      return own.isEmpty() ? Labels.numbered(count) : own;
    }
    String file = table.source().labels().orElseThrow().name();
    if (given.size() != count) {
      throw table.error(
          "The matrix has %s, but %s beside it names %s. Correct that file, or move it away."
              .formatted(TextFormat.count(count, "point"), file, given.size()));
    }
    table.note("Took the labels from " + file + ".");
    return given;
  }

  /** Returns how a matrix with these names of its own is described. */
  static String phrase(Table table, List<String> own) {
    String numbered = " without labels, whose points are numbered from 1";
    String unlabelled = table.source().labels().isPresent() ? "" : numbered;
    return own.isEmpty() ? unlabelled : " with labels";
  }

  /** Returns the names in the file beside a table's; none without one. */
  static List<String> beside(Table table) {
    Optional<Source> file = table.source().labels();
    return file.isEmpty() ? List.of() : file.get().read(table.options(), PointNames::read);
  }

  /** Each line has a family and a person, or one name. PLINK 2 adds a header after a "#". */
  private static List<String> read(OpenFile file) throws IOException {
    List<String> people = new ArrayList<>();
    List<String> whole = new ArrayList<>();
    int person = 1;
    Lines lines = Lines.of(file);
    for (String line = lines.next(); line != null; line = lines.next()) {
      person = line.startsWith("#IID") ? 0 : person;
      if (!line.isBlank() && !line.matches("#[FI]ID\\b.*")) {
        Splitter splitter = line.contains("\t") ? Splitter.TAB : Splitter.SPACE;
        List<String> cells = splitter.splitLeniently(line.strip());
        people.add(cells.get(Math.min(person, cells.size() - 1)));
        whole.add(String.join(":", cells));
        Limits.requireRoom(file.source(), lines.number(), people.size(), 0);
      }
    }
    return Set.copyOf(people).size() == people.size() ? people : whole;
  }
}
