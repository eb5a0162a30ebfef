package org.menger.io.internal.formats;

import java.util.List;
import java.util.stream.Stream;
import org.menger.core.Message;
import org.menger.core.Problem;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.Table;
import org.menger.io.site.Anchoring;

/**
 * A file of distances, read by whichever reader its content calls for.
 *
 * @param content the problem
 * @param notes how it was read
 * @param doubts why it may not be what it was taken for
 * @param atoms each point's atom, if the file names them; otherwise empty
 */
public record DistanceFile(
    Problem content, List<Message> notes, List<Message> doubts, List<AtomName> atoms) {
  /** Takes what a table has come to, and the name of its layout, as in "a pair list". */
  DistanceFile(Table table, Problem content, String layout) {
    this(content, table.notes(layout), table.doubts(), List.of());
  }

  /** Reads a source. */
  public static DistanceFile read(Source source, ReadOptions options) {
    return read(source, options, Anchoring.UNKNOWN);
  }

  /** Reads a source in the unit of a site's anchors, and gives it those anchors. */
  public static DistanceFile read(Source source, ReadOptions options, Anchoring site) {
    return Table.read(source, options, site, LayoutChoice::read).at(site);
  }

  /** Returns this with a site's anchors, if it has any. */
  DistanceFile at(Anchoring site) {
    Anchoring.Anchored anchored = site.anchor(content);
    Stream<Message> all = Stream.concat(notes.stream(), anchored.notes().stream().map(Message::of));
    return new DistanceFile(anchored.problem(), all.toList(), doubts, atoms);
  }
}
