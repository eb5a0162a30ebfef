package org.menger.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.ListIterator;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.menger.core.InvalidInputException;
import org.menger.io.MeasurementReader;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;

/** The rows that someone else's {@link MeasurementReader} has made of a file. */
record AddedRows(String description, ListIterator<List<String>> rest) implements RowSource {

  /**
   * The launchers set this, since their class path holds no added reader, and a search would open
   * every jar.
   */
  private static final String NONE_ADDED = "menger.ownReadersOnly";

  /** Returns the rows of the first added reader that recognizes a file. */
  static Optional<RowSource> of(OpenFile file) throws IOException {
    if (Boolean.getBoolean(NONE_ADDED)) {
      return Optional.empty();
    }
    try {
      for (MeasurementReader reader : ServiceLoader.load(MeasurementReader.class)) {
        Optional<RowSource> rows = ask(reader, file);
        if (rows.isPresent()) {
          return rows;
        }
      }
      return Optional.empty();
    } catch (ServiceConfigurationError broken) {
      throw file.source().error("An added reader cannot be loaded: " + broken.getMessage() + ".");
    }
  }

  private static Optional<RowSource> ask(MeasurementReader reader, OpenFile file)
      throws IOException {
    try {
      if (!reader.recognizes(file.source().name(), file.head())) {
        return Optional.empty();
      }
      List<List<String>> rows = reader.read(file.stream()).stream().map(List::copyOf).toList();
      return Optional.of(new AddedRows("by the reader of " + reader.name(), rows.listIterator()));
    } catch (InvalidInputException refusal) {
      throw file.source().error(0, refusal.explanation());
    } catch (RuntimeException failure) {
      throw file.source().error("The reader of " + reader.name() + " failed with " + failure + ".");
    }
  }

  @Override
  public Row next() {
    if (!rest.hasNext()) {
      return null;
    }
    List<String> cells = rest.next().stream().map(String::strip).toList();
    return new Row(rest.nextIndex(), cells, String.join(" ", cells));
  }
}
