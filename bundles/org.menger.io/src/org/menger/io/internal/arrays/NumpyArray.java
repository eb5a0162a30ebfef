package org.menger.io.internal.arrays;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.Source;

/**
 * One array in NumPy's format, versions 1 to 3. Its header is a Python literal, which is matched
 * against patterns and never evaluated. An array of objects is a pickle, and is left unread.
 *
 * @param kind NumPy's letter for the type: f, i, u or b for numbers, U or S for text, and ? for any
 *     other
 * @param width the bytes of one item
 * @param shape the length of each axis
 * @param byColumns whether the first axis varies fastest, as in Fortran
 */
record NumpyArray(char kind, int width, int[] shape, boolean byColumns, ByteBuffer data) {
  static final String MAGIC = "\u0093NUMPY";

  /** NumPy itself reads no longer header without being told to. */
  private static final int LONGEST_HEADER = 10_000;

  private static final Pattern TYPE =
      Pattern.compile(
          "['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(f[248]|[iu][1248]|b1|[US]\\d{1,6})['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]*)\\)");

  /** Reads an array from its first byte. */
  static NumpyArray read(Source source, InputStream stream) throws IOException {
    NumpyArray header = header(source, stream);
    return header.next(stream, header.statedCount());
  }

  /** Reads all but the items, which are left in the stream. */
  static NumpyArray header(Source source, InputStream stream) throws IOException {
    byte[] start = exactly(stream, MAGIC.length() + 2);
    int version = start[MAGIC.length()];
    if (!new String(start, StandardCharsets.ISO_8859_1).matches(MAGIC + "[\1-\3](?s).")) {
      throw source.error("This is not version 1, 2 or 3 of NumPy's format.");
    }
    byte[] size = Arrays.copyOf(exactly(stream, version == 1 ? 2 : 4), 4);
    int length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt();
    byte[] text = exactly(stream, length < 0 || length > LONGEST_HEADER ? 0 : length);
    String header = new String(text, StandardCharsets.ISO_8859_1);
    Matcher order = ORDER.matcher(header);
    Matcher axes = SHAPE.matcher(header);
    if (!order.find() || !axes.find()) {
      throw source.error("The header of the NumPy array is damaged.");
    }
    Matcher type = TYPE.matcher(header);
    if (!type.find()) {
      return new NumpyArray('?', 0, new int[0], false, ByteBuffer.allocate(0));
    }
    char kind = type.group(2).charAt(0);
    int width = Integer.parseInt(type.group(2).substring(1)) * (kind == 'U' ? 4 : 1);
    double[] shape =
        Stream.of(axes.group(1).split("\\D+"))
            .filter(axis -> !axis.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    double count =
        Arrays.stream(shape).map(axis -> Math.max(1, axis)).reduce(1, (one, other) -> one * other);
    long points = shape.length == 2 ? (long) Math.min(1e15, shape[0]) : 0;
    Limits.requireRoomForEntries(
        source, 0, points, (long) Math.min(1e15, count * Math.max(8, width) / 8));
    if (count * width >= Integer.MAX_VALUE - 16) {
      throw source.error("The array is larger than 2 GB. Save its pairs as CSV.");
    }
    int[] sizes = Arrays.stream(shape).mapToInt(axis -> (int) axis).toArray();
    ByteBuffer data = ByteBuffer.allocate(0);
    data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    return new NumpyArray(kind, width, sizes, order.group(1).equals("True"), data);
  }

  /** Returns the number of items that the shape has. */
  int statedCount() {
    return Arrays.stream(shape).reduce(1, (one, other) -> one * other);
  }

  /** Returns this with the next so many items of a stream as its own. */
  NumpyArray next(InputStream stream, int count) throws IOException {
    return new NumpyArray(
        kind,
        width,
        shape,
        byColumns,
        ByteBuffer.wrap(exactly(stream, count * width)).order(data.order()));
  }

  /** Returns the bytes of its items. */
  InputStream bytes() {
    return new ByteArrayInputStream(data.array(), data.arrayOffset(), data.capacity());
  }

  private static byte[] exactly(InputStream stream, int count) throws IOException {
    byte[] bytes = stream.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  boolean isText() {
    return kind == 'U' || kind == 'S';
  }

  int count() {
    return width == 0 ? 0 : data.capacity() / width;
  }

  double[] numbers() {
    return IntStream.range(0, count()).mapToDouble(this::number).toArray();
  }

  /** Returns the numbers with the last axis varying fastest, however they are stored. */
  double[] byRows() {
    double[] values = new double[count()];
    for (int index = 0; index < values.length; index++) {
      int stored = byColumns ? 0 : index;
      for (int axis = shape.length - 1, rest = index;
          byColumns && axis >= 0;
          rest /= shape[axis--]) {
        stored = stored * shape[axis] + rest % shape[axis];
      }
      values[index] = number(stored);
    }
    return values;
  }

  double number(int index) {
    if (kind == 'f') {
      return switch (width) {
        case 8 -> data.getDouble(8 * index);
        case 4 -> data.getFloat(4 * index);
        default -> half(data.getShort(2 * index));
      };
    }
    long whole =
        switch (width) {
          case 1 -> data.get(index);
          case 2 -> data.getShort(2 * index);
          case 4 -> data.getInt(4 * index);
          default -> data.getLong(8 * index);
        };
    return kind == 'u' && whole < 0 ? whole + Math.scalb(1.0, 8 * width) : whole;
  }

  /** IEEE 754's binary16 is a float with 13 bits less of fraction, and 112 less of bias. */
  private static double half(short bits) {
    int widened = (bits & 0x7fff) << 13;
    boolean finite = (bits & 0x7c00) != 0x7c00;
    return Math.copySign(
        0x1p112 * Float.intBitsToFloat(finite ? widened : widened | 0x7f800000), bits);
  }

  List<String> texts() {
    Charset encoding =
        kind == 'S'
            ? StandardCharsets.UTF_8
            : Charset.forName(data.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
    return IntStream.range(0, count())
        .mapToObj(item -> new String(data.array(), item * width, width, encoding).replace("\0", ""))
        .toList();
  }
}
