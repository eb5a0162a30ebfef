package org.menger.io.internal.arrays;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Archive;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.RowSource;

/**
 * Reads MATLAB's level 5 files, which save -v6 and -v7, Octave and SciPy write (MathWorks, MAT-File
 * Format, chapter 1). A file is a run of elements, each a type, a length and data. An array's data
 * are elements too.
 */
public final class MatlabFile {
  /** The version and the mark of the byte order follow a text of this length. */
  private static final int TEXT = 124;

  private static final int DEEPEST = 50;

  /** About the heap that an array takes, in bytes, before its numbers. */
  private static final int BYTES_PER_ARRAY = 200;

  // The types of elements.
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int UTF_8 = 16;

  /**
   * The types from 1 that hold numbers, and those that hold UTF-8, 16 and 32, as NumPy names them.
   */
  private static final List<String> TYPES =
      List.of("i1 u1 i2 u2 i4 u4 f4 - f8 - - i8 u8 - - u1 u2 u4".split(" "));

  // The classes of arrays. Those after SPARSE, up to LAST_NUMERIC, are dense numbers.
  private static final int CELL = 1;
  private static final int STRUCTURE = 2;
  private static final int CHARACTERS = 4;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;

  /** An object such as a string or a table, which has no dimensions before its name. */
  private static final int OPAQUE = 17;

  // The flags beside an array's class.
  private static final int LOGICAL = 0x200;
  private static final int COMPLEX = 0x800;

  private final Source source;
  private final Variables variables;
  private int room = Limits.ARCHIVE_BYTES;

  private record Element(int type, ByteBuffer data) {
    /** Takes the next element. One of up to four bytes may share its first word with its length. */
    static Element next(ByteBuffer from) {
      int word = from.getInt();
      boolean small = word >>> Short.SIZE != 0;
      int length = small ? word >>> Short.SIZE : from.getInt();
      ByteBuffer data = from.slice(from.position(), length).order(from.order());
      int padded = word == COMPRESSED ? length : length + (-length & (small ? 3 : 7));
      from.position(Math.min(from.limit(), from.position() + padded));
      return new Element(word & 0xffff, data);
    }

    NumpyArray items() {
      String name = TYPES.get(type - 1);
      return new NumpyArray(name.charAt(0), name.charAt(1) - '0', new int[0], true, data);
    }

    String text() {
      return type == UTF_8
          ? StandardCharsets.UTF_8.decode(data).toString()
          : Arrays.stream(items().numbers())
              .mapToObj(code -> Character.toString((int) code))
              .collect(Collectors.joining());
    }
  }

  /** An array's header, and the elements that follow it. */
  private record Array(int flags, double[] shape, String name, ByteBuffer rest) {
    static Array of(ByteBuffer data) {
      if (!data.hasRemaining()) {
        return new Array(0, new double[2], "", data);
      }
      int flags = Element.next(data).data.getInt();
      double[] shape =
          (flags & 0xff) == OPAQUE ? new double[2] : Element.next(data).items().numbers();
      return new Array(flags, shape, Element.next(data).text(), data);
    }

    int kind() {
      return flags & 0xff;
    }

    double count() {
      return Arrays.stream(shape).reduce(1, (one, other) -> one * other);
    }

    /** Returns the rows of characters, which are stored column by column. */
    List<String> lines() {
      String all = count() == 0 ? "" : Element.next(rest).text();
      int height = (int) Math.max(1, Math.min(shape[0], all.length()));
      StringBuilder[] lines =
          Stream.generate(StringBuilder::new).limit(height).toArray(StringBuilder[]::new);
      for (int at = 0; at < all.length(); at++) {
        lines[at % height].append(all.charAt(at));
      }
      return Stream.of(lines).map(line -> line.toString().strip()).toList();
    }
  }

  private MatlabFile(Source source) {
    this.source = source;
    variables = new Variables(source, "a MATLAB file");
  }

  /** Returns whether a file has the version and the mark of the byte order. */
  public static boolean recognizes(OpenFile file) {
    return file.head().startsWith("\0\1IM", TEXT) || file.head().startsWith("\1\0MI", TEXT);
  }

  /** Reads the chosen variable. */
  public static RowSource read(OpenFile open) throws IOException {
    MatlabFile file = new MatlabFile(open.source());
    ByteBuffer bytes = ByteBuffer.wrap(Archive.whole(open));
    bytes
        .order(bytes.get(TEXT + 2) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
        .position(TEXT + 4);
    try {
      while (bytes.hasRemaining()) {
        file.addVariable(Element.next(bytes));
      }
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException misfit) {
      throw (EOFException) new EOFException().initCause(misfit);
    }
    return file.variables.choose(open.options().variable());
  }

  private void addVariable(Element element) throws IOException {
    ByteBuffer data = element.data;
    if (element.type == COMPRESSED) {
      // Reading to the stream's end verifies its checksum.
      try (InputStream stream =
          new InflaterInputStream(
              new ByteArrayInputStream(data.array(), data.arrayOffset(), data.limit()))) {
        // The array's own tag is passed over, since some releases of Octave overstate its length.
        data =
            ByteBuffer.wrap(Archive.within(source, stream, room)).order(data.order()).position(8);
      }
      room -= data.limit();
    } else if (element.type != MATRIX) {
      throw new EOFException();
    }
    Array array = Array.of(data);
    // The array without a name holds the workings of objects.
    if (!array.name.isEmpty()) {
      add(array.name, array, 0);
    }
  }

  private Array nested(Array parent, int nameLength) {
    room -= BYTES_PER_ARRAY + nameLength;
    if (room < 0) {
      throw Archive.tooLarge(source);
    }
    return Array.of(Element.next(parent.rest).data);
  }

  private void add(String name, Array array, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw source.error(
          "The MATLAB file has arrays within arrays more than " + DEEPEST + " deep.");
    }
    if (array.kind() == STRUCTURE && array.count() == 1) {
      int width = Element.next(array.rest).data.getInt();
      String fields = Element.next(array.rest).text();
      for (int at = 0; at < fields.length(); at += width) {
        String field = name + "." + fields.substring(at, at + width).replaceFirst("(?s)\0.*", "");
        add(field, nested(array, field.length()), depth + 1);
      }
    } else if (array.kind() == CELL) {
      addCells(name, array);
    } else if (array.kind() == CHARACTERS && array.shape.length == 2) {
      variables.addText(name, array.lines());
    } else if (array.kind() < SPARSE || array.kind() > LAST_NUMERIC) {
      variables.skip(name, "is no plain array");
    } else if ((array.flags & COMPLEX) != 0) {
      variables.skip(name, "is complex");
    } else if ((array.flags & LOGICAL) != 0) {
      variables.skip(name, "holds only true and false");
    } else if (array.shape.length > 2) {
      variables.skip(name, "has more than two dimensions");
    } else {
      variables.add(name, numbers(array));
    }
  }

  private void addCells(String name, Array cells) {
    List<String> texts = new ArrayList<>();
    while (texts.size() < cells.count()) {
      Array cell = nested(cells, 0);
      if (cell.kind() != CHARACTERS) {
        variables.skip(name, "is no plain array");
        return;
      }
      texts.add(String.join("", cell.lines()));
    }
    variables.addText(name, texts);
  }

  private StoredArray numbers(Array array) throws IOException {
    int height = (int) array.shape[0];
    int width = (int) array.shape[1];
    NumpyArray first = Element.next(array.rest).items();
    if (Math.min(height, width) < 0 || array.kind() != SPARSE && first.count() != array.count()) {
      throw new EOFException();
    }
    if (array.kind() != SPARSE) {
      return StoredArray.ofItems(source, height, width, first, first.bytes());
    }
    // A sparse array has each entry's row, each column's first entry, and the values.
    NumpyArray starts = Element.next(array.rest).items();
    int count = (int) Math.max(0, starts.number(width));
    Limits.requireRoom(source, 0, Math.max(height, width), Math.max(count, starts.count()));
    double[] rows = IntStream.range(0, count).mapToDouble(first::number).toArray();
    double[] columns = StoredArray.linesOf(starts.numbers(), count).orElseThrow(EOFException::new);
    double[] values = Element.next(array.rest).items().numbers();
    return StoredArray.ofEntries(height, width, rows, columns, values);
  }
}
