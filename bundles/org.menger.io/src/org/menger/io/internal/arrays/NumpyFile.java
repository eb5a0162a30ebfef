package org.menger.io.internal.arrays;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Archive;
import org.menger.io.internal.file.Limits;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.RowSource;

/** Reads NumPy's .npy and .npz files, and the sparse matrices that SciPy saves as .npz. */
public final class NumpyFile {
  private final Source source;
  private final Map<String, NumpyArray> arrays = new LinkedHashMap<>();

  private NumpyFile(OpenFile file) throws IOException {
    source = file.source();
    for (Map.Entry<String, byte[]> entry : Archive.unpack(source, Archive.whole(file)).entrySet()) {
      if (entry.getKey().endsWith(".npy")) {
        NumpyArray array = NumpyArray.read(source, new ByteArrayInputStream(entry.getValue()));
        arrays.put(entry.getKey().replaceFirst("\\.npy$", ""), array);
      }
    }
  }

  /** Returns whether a file is one array. */
  public static boolean isSingle(OpenFile file) {
    return file.head().startsWith(NumpyArray.MAGIC);
  }

  /** Returns whether a zip archive's first entry, whose name comes 30 bytes in, is an array. */
  public static boolean isArchive(OpenFile file) {
    return file.head().matches("(?s)PK\\x03\\x04.{26}[^\\x00/]{1,200}?\\.npy.*");
  }

  /**
   * An array of numbers, whose last axis varies fastest.
   *
   * @param shape the length of each axis, without those of 1
   */
  public record Tensor(List<Integer> shape, double[] values) {
    /** Returns whether it is a square matrix. */
    public boolean isSquare() {
      return shape.size() == 2 && shape.get(0).equals(shape.get(1));
    }
  }

  /**
   * Returns a file's arrays of numbers by their names, whatever their axes; none if it is not
   * NumPy's.
   */
  public static Map<String, Tensor> tensors(OpenFile file) throws IOException {
    Map<String, NumpyArray> arrays =
        new LinkedHashMap<>(isArchive(file) ? new NumpyFile(file).arrays : Map.of());
    if (isSingle(file)) {
      arrays.put("", NumpyArray.read(file.source(), file.stream()));
    }
    arrays.values().removeIf(array -> "fiub".indexOf(array.kind()) < 0);
    Map<String, Tensor> tensors = new LinkedHashMap<>();
    arrays.forEach(
        (name, array) ->
            tensors.put(
                name, new Tensor(Arrays.stream(axes(array)).boxed().toList(), array.byRows())));
    return tensors;
  }

  /** Reads an .npy file. */
  public static RowSource single(OpenFile file) throws IOException {
    NumpyArray array = NumpyArray.header(file.source(), file.stream());
    if (!fault(array).isEmpty()) {
      throw file.source().error("The array " + fault(array) + ".");
    }
    return new ArrayRows(dense(file.source(), array, file.stream()), "from a NumPy file");
  }

  /** Reads the chosen array of an .npz file. */
  public static RowSource archive(OpenFile file) throws IOException {
    return new NumpyFile(file).variables().choose(file.options().variable());
  }

  private Variables variables() throws IOException {
    if (arrays.keySet().containsAll(List.of("format", "shape", "data"))
        && arrays.get("format").isText()) {
      Variables variables = new Variables(source, "a sparse SciPy file");
      variables.add("data", sparse());
      return variables;
    }
    Variables variables = new Variables(source, "a NumPy file");
    for (Map.Entry<String, NumpyArray> entry : arrays.entrySet()) {
      String name = entry.getKey();
      NumpyArray array = entry.getValue();
      if (array.isText()) {
        variables.addText(name, array.texts());
      } else if (fault(array).isEmpty()) {
        variables.add(name, dense(source, array, array.bytes()));
      } else {
        variables.skip(name, fault(array));
      }
    }
    return variables;
  }

  /** Returns why an array cannot hold distances; empty if it can. */
  private static String fault(NumpyArray array) {
    int axes = axes(array).length;
    return switch (array.kind()) {
      case 'U', 'S' -> "is text";
      case 'b' -> "holds only true and false";
      case '?' ->
          "holds objects, records or complex numbers, and Menger never unpickles. Save plain numbers, as with array.astype(float)";
      default -> axes > 2 ? "has " + axes + " axes, where a matrix has two" : "";
    };
  }

  private static int[] axes(NumpyArray array) {
    return Arrays.stream(array.shape()).filter(axis -> axis != 1).toArray();
  }

  private static StoredArray dense(Source source, NumpyArray array, InputStream items)
      throws IOException {
    int[] axes = axes(array).length == 2 ? axes(array) : new int[] {1, array.statedCount()};
    return StoredArray.ofItems(source, axes[0], axes[1], array, items);
  }

  private StoredArray sparse() {
    String format = String.join("", arrays.get("format").texts());
    if (!format.matches("csr|csc|coo")) {
      throw source.error(
          "The sparse matrix has SciPy's format %s. Save matrix.tocsr() instead."
              .formatted(Source.quote(format)));
    }
    double[] shape = numbers("shape", 2);
    int count = arrays.get("data").count();
    Limits.requireRoom(source, 0, (long) Math.min(1e15, Math.max(shape[0], shape[1])), count);
    int height = (int) Math.max(0, shape[0]);
    int width = (int) Math.max(0, shape[1]);
    double[] values = numbers("data", count);
    double[] inner = numbers(format.equals("coo") ? "col" : "indices", count);
    return switch (format) {
      case "coo" -> StoredArray.ofEntries(height, width, numbers("row", count), inner, values);
      case "csr" -> StoredArray.ofEntries(height, width, lines(height, count), inner, values);
      default -> StoredArray.ofEntries(height, width, inner, lines(width, count), values);
    };
  }

  private double[] lines(int size, int count) {
    return StoredArray.linesOf(numbers("indptr", size + 1), count)
        .orElseThrow(() -> damaged("indptr"));
  }

  private double[] numbers(String name, int count) {
    NumpyArray array = arrays.get(name);
    if (array == null || "fiub".indexOf(array.kind()) < 0 || array.count() != count) {
      throw damaged(name);
    }
    return array.numbers();
  }

  private InvalidInputException damaged(String name) {
    return source.error(
        "The sparse matrix's array \"" + name + "\" is missing or does not fit the others.");
  }
}
