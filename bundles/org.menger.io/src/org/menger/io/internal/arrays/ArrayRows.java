package org.menger.io.internal.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.Row;
import org.menger.io.internal.text.RowSource;
import org.menger.text.TextFormat;

/**
 * An array in place of a table's rows. Its numbers are spelled out only for a reader that asks for
 * rows.
 */
public final class ArrayRows implements RowSource {
  private static final Pattern NEXUS = Pattern.compile("(?i)\\s*#nexus");
  private static final Pattern MEGA = Pattern.compile("(?i)\\s*#mega\\b");
  private static final Pattern TSPLIB = Pattern.compile("(?m)^\\s*EDGE_WEIGHT_TYPE\\s*:");

  /**
   * The name of an archive's first entry comes 30 bytes in. NumPy and SciPy name each after an
   * array.
   */
  private static final Pattern NPZ =
      Pattern.compile("(?s)PK\\x03\\x04.{26}[^\\x00/]{1,200}?\\.npy");

  /** A row of a list of pairs has a few numbers. Of a longer one, these show that it is none. */
  private static final int SPELLED = 100;

  private final StoredArray array;
  private int taken;

  private ArrayRows(StoredArray array) {
    this.array = array;
  }

  /**
   * Reads a file whose {@link Source#head} shows one of the formats of arrays, and leaves any other
   * unread.
   */
  public static Optional<RowSource> open(
      Source source, InputStream stream, String head, ReadOptions options) throws IOException {
    StoredArray array;
    // Without its byte-order mark and its zeros, ASCII in any wide encoding is ASCII.
    String text = head.replaceAll("^[\\x00\\xbb\\xbf\\xef\\xfe\\xff]+|\\x00", "");
    if (head.startsWith(NumpyArray.MAGIC)) {
      array = NumpyFile.single(source, stream);
    } else if (NPZ.matcher(head).lookingAt()) {
      array = NumpyFile.archive(source, stream).choose(options.variable());
    } else if (MatlabFile.recognizes(head)) {
      array = MatlabFile.read(source, stream).choose(options.variable());
    } else if (NEXUS.matcher(text).lookingAt()) {
      array = new NexusFile(new Words(source, stream, options, "[;=")).read();
    } else if (MEGA.matcher(text).lookingAt()) {
      array = new MegaFile(new Words(source, stream, options, "[;=")).read();
    } else if (TSPLIB.matcher(text).find()) {
      array = new TsplibFile(new Words(source, stream, options, ":")).read();
    } else {
      return Optional.empty();
    }
    return Optional.of(new ArrayRows(array));
  }

  /** Returns the numbers. */
  public StoredArray array() {
    return array;
  }

  @Override
  public Row next() {
    if (taken == array.rows().size()) {
      return null;
    }
    List<String> cells =
        Arrays.stream(array.rows().get(taken++))
            .limit(SPELLED)
            .mapToObj(TextFormat::exact)
            .toList();
    return new Row(taken, cells.isEmpty() ? List.of("NaN") : cells, String.join(" ", cells));
  }

  @Override
  public String name() {
    return array.name();
  }

  @Override
  public String description() {
    return array.origin();
  }

  @Override
  public Optional<Numbers> usualNumbers() {
    return Optional.of(Numbers.POINT);
  }

  @Override
  public void close() {}
}
