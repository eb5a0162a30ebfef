package org.menger.io.internal.formats;

import java.io.IOException;
import java.util.List;
import org.menger.core.Message;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.AtomName;
import org.menger.io.internal.table.Lookalikes;
import org.menger.io.internal.table.Table;
import org.menger.io.site.Anchoring;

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
    return Table.read(source, options, site, DistanceFile::read);
  }

  private static DistanceFile read(Table table) throws IOException {
    Problem problem = LayoutChoice.read(table);
    Lookalikes.amongPoints(table, problem);
    Problem anchored = table.site().anchor(problem, table::note);
    return new DistanceFile(anchored, table.notes(), table.doubts(), table.atoms());
  }
}
