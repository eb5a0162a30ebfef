package org.menger.io.internal.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.OpenFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.text.Numbers;
import org.menger.io.internal.text.RowSource;
import org.menger.text.TextFormat;

/**
 * Reads the edge weights of a TSPLIB 95 problem, whether they are listed or follow from
 * coordinates.
 */
public final class TsplibFile {
  /** What every problem has at the start of a line. */
  public static final String KEYWORD = "(?m)^\\s*EDGE_WEIGHT_TYPE\\s*:";

  private final Words words;
  private String type = "";
  private String format = "";
  private int count;

  private TsplibFile(Words words) {
    this.words = words;
  }

  /** Reads the weights. */
  public static RowSource read(OpenFile file) throws IOException {
    return new TsplibFile(new Words(file, ":")).readSections();
  }

  private RowSource readSections() {
    while (!words.takes(section())) {
      if (words.isAt(Words.END) || words.isAt("EOF")) {
        throw words.error("The TSPLIB file ends without its " + section() + ".");
      }
      readSetting(words.keyword());
    }
    words.takes(":");
    if (count == 0) {
      throw words.error("No DIMENSION above this section says how many points there are.");
    }
    boolean explicit = type.equals("EXPLICIT");
    StoredArray weights = StoredArray.ofDistances(explicit ? listed() : computed(), List.of());
    if (Numbers.isNumber(words.peek())) {
      throw words.error(
          "The section has more numbers than a DIMENSION of " + count + " calls for.");
    }
    return new ArrayRows(
        weights, "from a TSPLIB file" + (explicit ? "" : "'s coordinates by its rule " + type));
  }

  private String section() {
    return type.equals("EXPLICIT") ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION";
  }

  private void readSetting(String keyword) {
    if (keyword.equals("DIMENSION")) {
      words.takes(":");
      count = words.pointCount();
      return;
    }
    String value = words.restOfLine().replaceFirst("^:\\s*", "").toUpperCase(Locale.ROOT);
    if (keyword.equals("TYPE") && value.startsWith("SOP")) {
      throw words.error(
          "The matrix of a sequential ordering problem holds precedences, and is no matrix of distances.");
    }
    type = keyword.equals("EDGE_WEIGHT_TYPE") ? value : type;
    format = keyword.equals("EDGE_WEIGHT_FORMAT") ? value : format;
  }

  private List<double[]> listed() {
    // A triangle that is given by columns is the other one, given by rows.
    Packing packing =
        switch (format) {
          case "FULL_MATRIX" -> Packing.FULL;
          case "LOWER_ROW", "UPPER_COL" -> Packing.LOWER;
          case "UPPER_ROW", "LOWER_COL" -> Packing.UPPER;
          case "LOWER_DIAG_ROW", "UPPER_DIAG_COL" -> Packing.LOWER_DIAGONAL;
          case "UPPER_DIAG_ROW", "LOWER_DIAG_COL" -> Packing.UPPER_DIAGONAL;
          default ->
              throw words.error(
                  "The EDGE_WEIGHT_FORMAT %s is not one of TSPLIB's for listed weights, such as FULL_MATRIX or UPPER_ROW."
                      .formatted(Source.quote(format)));
        };

    List<double[]> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      double[] values =
          packing.place(row, words.numbers(packing.length(row, count), Integer.toString(row + 1)));
      // The diagonal often holds a large number, so that no tour uses it.
      Arrays.fill(values, Math.min(row, values.length), Math.min(row + 1, values.length), 0);
      rows.add(values);
    }
    return rows;
  }

  private List<double[]> computed() {
    String unknown = "Menger does not compute the EDGE_WEIGHT_TYPE " + Source.quote(type) + ".";
    Metric metric =
        TextFormat.constant(Metric.class, type.replace('_', '-'))
            .orElseThrow(() -> words.error(unknown + " List the weights as EXPLICIT."));
    double[][] nodes = new double[count][];
    for (int read = 0; read < count; read++) {
      String name = words.next();
      int node = Numbers.isCount(name) ? Integer.parseInt(name) - 1 : -1;
      if (node < 0 || node >= count || nodes[node] != null) {
        throw words.error(
            Source.quote(name) + " should be the number of another node, from 1 to " + count + ".");
      }
      nodes[node] = words.numbers(metric.dimension(), name);
    }
    return IntStream.range(0, count).mapToObj(row -> metric.toEarlier(nodes, row)).toList();
  }

  /** TSPLIB's rules for the whole-number distance between two nodes that have coordinates. */
  private enum Metric {
    EUC_2D,
    EUC_3D,
    MAN_2D,
    MAN_3D,
    MAX_2D,
    MAX_3D,
    CEIL_2D,
    ATT,
    GEO;

    /** The published optimal tours rest on these two rounded values. */
    private static final double EARTH_KILOMETRES = 6378.388;

    private static final double RADIANS_PER_DEGREE = 3.141592 / 180;

    int dimension() {
      return name().endsWith("3D") ? 3 : 2;
    }

    /** Returns a node's distances to those before it. */
    double[] toEarlier(double[][] nodes, int node) {
      return Stream.of(nodes)
          .limit(node)
          .mapToDouble(other -> distance(nodes[node], other))
          .toArray();
    }

    private double distance(double[] one, double[] other) {
      double[] gaps = new double[one.length];
      Arrays.setAll(gaps, axis -> Math.abs(one[axis] - other[axis]));
      return switch (this) {
        case EUC_2D, EUC_3D -> Math.floor(Vectors.norm(gaps) + 0.5);
        case MAN_2D, MAN_3D -> Math.floor(Vectors.sum(gaps) + 0.5);
        case MAX_2D, MAX_3D -> Math.floor(gaps[Vectors.indexOfLargest(gaps)] + 0.5);
        case CEIL_2D -> Math.ceil(Vectors.norm(gaps));
        case ATT -> Math.ceil(Math.sqrt(Vectors.dot(gaps, gaps) / 10));
        case GEO -> Math.floor(EARTH_KILOMETRES * angle(one, other) + 1);
      };
    }

    private static double angle(double[] one, double[] other) {
      double east = Math.cos(radians(one[1]) - radians(other[1]));
      double cosine =
          Math.sin(radians(one[0])) * Math.sin(radians(other[0]))
              + Math.cos(radians(one[0])) * Math.cos(radians(other[0])) * east;
      return Math.acos(Math.max(-1, Math.min(1, cosine)));
    }

    /** The two digits after the point are minutes of arc. */
    private static double radians(double written) {
      double degrees = (long) written;
      return RADIANS_PER_DEGREE * (degrees + (written - degrees) * 100 / 60);
    }
  }
}
