package org.menger.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Message;
import org.menger.core.Problem;
import org.menger.io.internal.file.AtomicFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.CsvOutput;
import org.menger.io.internal.formats.DistanceFile;
import org.menger.io.internal.formats.PositionFile;
import org.menger.io.site.Anchoring;
import org.menger.io.site.EarthMap;

/**
 * Reads and writes tables: delimited text in any common encoding, gzipped or not, and .xlsx; for
 * distances also the files of NumPy, MATLAB, NEXUS, MEGA and TSPLIB. A file that cannot be read or
 * is ambiguous gives an {@link org.menger.core.InvalidInputException} that names the file, the
 * line, the cause and the remedy.
 */
public final class Tables {
  private record Read<T>(T content, List<Message> messages, List<Message> doubts)
      implements Reading<T> {
    @Override
    public List<String> notes() {
      return Stream.concat(messages.stream(), doubts.stream()).map(Message::toString).toList();
    }
  }

  private Tables() {}

  /** Reads a pair list or a matrix of distances. */
  public static Reading<Problem> readDistances(Path file, ReadOptions options) {
    return distances(Source.of(file), options);
  }

  /**
   * Reads distances together with their anchors. The distances are converted to the anchors' unit,
   * if both files name theirs. In a log, the anchors stand still and all other devices move.
   * Anchors in latitude and longitude put the problem on a map in metres, from which {@link
   * #toGeographic} leads back.
   *
   * @param options how the distances are read; the encoding and the decimal mark hold for both
   *     files
   */
  public static Reading<Problem> readDistances(Path file, Path anchors, ReadOptions options) {
    return readLog(List.of(file), anchors, options);
  }

  /** The same for a log in one or more files, such as one for each anchor or for each hour. */
  public static Reading<Problem> readLog(List<Path> files, Path anchors, ReadOptions options) {
    List<Source> sources = files.stream().map(Source::of).toList();
    if (sources.isEmpty()) {
      throw InvalidInputException.of("A log needs at least one file.");
    }
    ReadOptions decimal = ReadOptions.defaults().withDecimal(options.decimal());
    ReadOptions shared = options.encoding().map(decimal::withEncoding).orElse(decimal);
    PositionFile known = PositionFile.read(Source.of(anchors), shared, PositionFile.Use.ANCHORS);
    Anchoring site = new Anchoring(Optional.of(known.content()), OptionalInt.empty());
    DistanceFile read =
        DistanceFile.read(sources.get(0), sources.subList(1, sources.size()), options, site);
    List<Message> messages = new ArrayList<>(read.notes());
    for (Message note : known.notes()) {
      messages.add(new Message(anchors + ": " + note.statement(), note.remedies()));
    }
    return new Read<>(read.content(), messages, read.doubts());
  }

  /**
   * Returns the latitude and the longitude of each point in degrees on WGS 84, and in three
   * dimensions its height in metres.
   *
   * @param problem one that was read with latitudes and longitudes
   * @param positions points on its map, such as those of its solution
   */
  public static Coordinates toGeographic(Problem problem, Coordinates positions) {
    Optional<EarthMap> map = EarthMap.of(problem);
    if (map.isEmpty() || map.get().dimension() != positions.dimension()) {
      throw InvalidInputException.of(
          "These are not positions on a map of latitudes and longitudes.");
    }
    return map.get().places(positions);
  }

  /** Reads anchors, which may have blank cells for unknown coordinates, and columns of sigmas. */
  public static Reading<KnownPositions> readKnownPositions(Path file, ReadOptions options) {
    PositionFile known =
        PositionFile.readLengths(Source.of(file), options, PositionFile.Use.ANCHORS);
    return new Read<>(known.content().known(), known.notes(), List.of());
  }

  private static Reading<Problem> distances(Source source, ReadOptions options) {
    DistanceFile file = DistanceFile.read(source, options, Anchoring.UNKNOWN);
    return new Read<>(file.content(), file.notes(), file.doubts());
  }

  private static Reading<Coordinates> positions(Source source, ReadOptions options) {
    PositionFile file = PositionFile.readLengths(source, options, PositionFile.Use.POINTS);
    return new Read<>(file.coordinates(), file.notes(), List.of());
  }

  /** Reads distances from a stream, and closes it. The name stands for it in messages. */
  public static Reading<Problem> readDistances(
      InputStream stream, String name, ReadOptions options) {
    return distances(new Source(name, () -> stream), options);
  }

  /** Reads labelled positions, such as anchors. Rows without labels are called 1, 2 and so on. */
  public static Reading<Coordinates> readPositions(Path file, ReadOptions options) {
    return positions(Source.of(file), options);
  }

  /** Reads positions from a stream, and closes it. The name stands for it in messages. */
  public static Reading<Coordinates> readPositions(
      InputStream stream, String name, ReadOptions options) {
    return positions(new Source(name, () -> stream), options);
  }

  /** Writes positions as {@code id,x,y,…}. The file is replaced whole or not at all. */
  public static void writePositions(Coordinates positions, Path file) throws IOException {
    AtomicFile.write(
        file, out -> CsvOutput.positions(positions, positions.labels()::get, List.of(), out));
  }

  /** Writes a problem as a pair list. The file is replaced whole or not at all. */
  public static void writeDistances(Problem problem, Path file) throws IOException {
    AtomicFile.write(file, out -> CsvOutput.pairs(problem, out));
  }
}
