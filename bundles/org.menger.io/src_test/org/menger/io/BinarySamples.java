package org.menger.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

/**
 * NumPy and MATLAB files, put together byte by byte as their specifications say. Each character of
 * a text is a byte.
 */
final class BinarySamples {
  static final double[] SQUARE = {0, 3, 5, 4, 3, 0, 4, 5, 5, 4, 0, 3, 4, 5, 3, 0};

  private BinarySamples() {}

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Returns numbers in one of NumPy's types, such as "&lt;f8". */
  static String items(String type, double... values) {
    ByteBuffer data =
        ByteBuffer.allocate(8 * values.length)
            .order(type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      switch (type.substring(1)) {
        case "f8" -> data.putDouble(value);
        case "f4" -> data.putFloat((float) value);
        case "i8" -> data.putLong((long) value);
        case "i4" -> data.putInt((int) value);
        case "u2" -> data.putShort((short) value);
        default -> data.put((byte) value);
      }
    }
    return new String(data.array(), 0, data.position(), StandardCharsets.ISO_8859_1);
  }

  static String npy(String type, String shape, String items) {
    String header =
        "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
    return "\u0093NUMPY\1\0" + items("<u2", header.length()) + header + items;
  }

  static String numbers(String type, String shape, double... values) {
    return npy(type, shape, items(type, values));
  }

  static String mat(String... variables) {
    return String.format(Locale.ROOT, "%-124s", "MATLAB 5.0 MAT-file")
        + "\0\1IM"
        + String.join("", variables);
  }

  static String element(int type, String content) {
    return items("<i4", type, content.length()) + content + "\0".repeat(-content.length() & 7);
  }

  static String variable(int kind, String name, int rows, int columns, String content) {
    return element(
        14,
        element(6, items("<i4", kind, 6))
            + element(5, items("<i4", rows, columns))
            + element(1, name)
            + content);
  }

  static String dense(String name, int rows, double... byColumns) {
    return variable(6, name, rows, byColumns.length / rows, element(9, items("<f8", byColumns)));
  }

  static String sparse(String name) {
    return variable(
        5,
        name,
        4,
        4,
        element(5, items("<i4", 1, 2, 3, 2, 3, 3))
            + element(5, items("<i4", 0, 3, 5, 6, 6))
            + element(9, items("<f8", Samples.DISTANCES)));
  }

  static String text(String value) {
    return variable(4, "", 1, value.length(), element(16, value));
  }

  static String compressed(String variable) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes(variable));
    }
    return items("<i4", 15, packed.size()) + packed.toString(StandardCharsets.ISO_8859_1);
  }

  /** Returns files that each hold the rectangle. */
  static List<byte[]> all() throws IOException {
    List<byte[]> files = new ArrayList<>();
    Stream.of("<f8", ">f8", "<f4", "<i8", ">i4", "<u2", "|u1")
        .forEach(type -> files.add(bytes(numbers(type, "4, 4", SQUARE))));
    files.add(
        bytes(npy("<f2", "6,", items("<u2", 0x4200, 0x4500, 0x4400, 0x4400, 0x4500, 0x4200))));
    files.add(bytes(numbers("<f8", "6, 3", 0, 1, 3, 0, 2, 5, 0, 3, 4, 1, 2, 4, 1, 3, 5, 2, 3, 3)));
    files.add(
        bytes(
            numbers("<f8", "6, 3", 0, 0, 0, 1, 1, 2, 1, 2, 3, 2, 3, 3, 3, 5, 4, 4, 5, 3)
                .replace("False", "True ")));
    files.add(
        Samples.archive(
            Map.of(
                "D.npy",
                numbers("<f8", "4, 4", SQUARE),
                "X.npy",
                numbers("<f8", "2, 3", 1, 2, 3, 4, 5, 6),
                "meta.npy",
                npy("|O", "", "\u0080\4"))));
    Map<String, String> sparse =
        Map.of(
            "shape.npy",
            numbers("<i8", "2,", 4, 4),
            "data.npy",
            numbers("<f8", "6,", Samples.DISTANCES));
    for (Map<String, String> places :
        List.of(
            Map.of(
                "format.npy",
                npy("|S3", "", "csr"),
                "indices.npy",
                numbers("<i4", "6,", 1, 2, 3, 2, 3, 3),
                "indptr.npy",
                numbers("<i4", "5,", 0, 3, 5, 6, 6)),
            Map.of(
                "format.npy",
                npy("|S3", "", "coo"),
                "col.npy",
                numbers("<i4", "6,", 1, 2, 3, 2, 3, 3),
                "row.npy",
                numbers("<i4", "6,", 0, 0, 0, 1, 1, 2)))) {
      Map<String, String> both = new HashMap<>(sparse);
      both.putAll(places);
      files.add(Samples.archive(both));
    }
    files.add(bytes(mat(dense("n", 1, 4), dense("D", 4, SQUARE), dense("H", 2, 0, 1, 1, 0))));
    files.add(bytes(mat(compressed(sparse("dd")))));
    files.add(bytes(mat(dense("d", 1, Samples.DISTANCES))));
    files.add(
        bytes(
            mat(
                variable(
                    2,
                    "pars",
                    1,
                    1,
                    element(5, items("<i4", 8))
                        + element(1, "D\0\0\0\0\0\0\0")
                        + dense("", 4, SQUARE)))));
    return files;
  }
}
