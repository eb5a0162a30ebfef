package org.menger.io.internal.formats;

import java.util.List;
import org.menger.core.Message;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.AtomName;
import org.menger.io.internal.table.Lookalikes;
import org.menger.io.internal.table.Table;
import org.menger.io.site.Anchoring;
import org.menger.text.TextFormat;

/**
 * A file of distances, read by whichever reader its content calls for.
 *
 * @param doubts why it may not be what it was taken for
 * @param atoms each point's atom, if the file names them; otherwise empty
 */
public record DistanceFile(
    Problem content, List<Message> notes, List<Message> doubts, List<AtomName> atoms) {
  /** Reads a source in the unit of a site's anchors, and gives it those anchors. */
  public static DistanceFile read(Source source, ReadOptions options, Anchoring site) {
    return Table.read(source, options, site, table -> finish(table, LayoutChoice.read(table)));
  }

  /** The same for a log that may go on in further files. */
  public static DistanceFile read(
      Source source, List<Source> further, ReadOptions options, Anchoring site) {
    if (further.isEmpty()) {
      return read(source, options, site);
    }
    return Table.read(
        source,
        options,
        site,
        table -> {
          LogReader log = new LogReader(table, LogReader.layout(table, true));
          further.forEach(other -> Table.read(other, options, site, log::add));
          table.note("Joined " + TextFormat.count(further.size() + 1L, "file") + " into one log.");
          return finish(table, log.finish());
        });
  }

  private static DistanceFile finish(Table table, Problem problem) {
    Lookalikes.amongPoints(table, problem);
    Problem anchored = table.site().anchor(problem, table::note);
    return new DistanceFile(anchored, table.notes(), table.doubts(), table.atoms());
  }
}
