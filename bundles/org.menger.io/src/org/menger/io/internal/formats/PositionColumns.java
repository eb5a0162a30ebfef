package org.menger.io.internal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Options;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.table.ColumnNames;
import org.menger.io.internal.table.Table;
import org.menger.io.internal.text.Row;
import org.menger.io.site.Positions;
import org.menger.io.site.Units;

/** The columns of a table that give positions and their sigmas, and the values taken from them. */
final class PositionColumns {
  // The keys of each axis's names.
  private static final List<String> AXES =
      List.of(
          "x|east|easting|e|posx|xpos|xcoord",
          "y|north|northing|n|posy|ypos|ycoord",
          "z|height|h|up|elevation|posz|zpos|zcoord");
  private static final List<String> GEOGRAPHIC_AXES =
      List.of(
          "lat|latitude|gpslat|decimallatitude",
          "lon|lng|long|longitude|gpslon|decimallongitude",
          "height|h|z|up|elevation|elev|ele|alt|altitude|depth");
  private static final String SIGMA = "(sigma|σ|stdev|stddev|std|sd|standarddeviation|uncertainty)";
  private static final Pattern DEGREES = Pattern.compile("(?i).*(deg|°).*");
  private static final double LARGEST = 1e60;

  private final Table table;
  private final Row header;
  private final int[] axes;
  private final int[] sigmaColumns;
  private final boolean anchors;
  private final boolean geographic;
  private final Optional<Units> unit;
  private final double[] factors;
  private final double[] sigmaFactors;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final DoubleStream.Builder sigmas = DoubleStream.builder();

  /**
   * Finds the sigmas and units that go with some axes.
   *
   * @param header the columns' names, which may be none
   * @param anchors whether coordinates may be unknown, and sigmas are looked for
   */
  PositionColumns(Table table, Row header, int[] axes, boolean anchors) {
    this.anchors = anchors;
    this.table = table;
    this.header = header;
    this.axes = axes.clone();
    geographic = axes.length > 1 && Arrays.equals(axes, geographicAxes(header));
    sigmaColumns =
        IntStream.range(0, axes.length).map(axis -> anchors ? sigmaOf(axis) : -1).toArray();
    unit =
        geographic
            ? Optional.of(Units.METRE)
            : Arrays.stream(axes).boxed().flatMap(column -> unitOf(column).stream()).findFirst();
    factors = Arrays.stream(axes).mapToDouble(this::factor).toArray();
    sigmaFactors = Arrays.stream(sigmaColumns).mapToDouble(this::factor).toArray();
    if (geographic && axes.length == 3 && ColumnNames.key(header.cell(axes[2])).equals("depth")) {
      factors[2] = -factors[2];
      table.note("Took each depth as a height below 0.");
    }
    for (int column : sigmaColumns) {
      if (column >= 0 && DEGREES.matcher(header.cell(column)).matches()) {
        throw table.error(
            header.line(),
            header.name(column) + " is in degrees. Give a sigma as a length, such as sigma (m).");
      }
    }
  }

  /** Returns the columns called x, y and z, or x1, x2 and so on, or else lat, lon and height. */
  static int[] namedAxes(Row header) {
    Row keys = keys(header);
    int[] numbered =
        IntStream.rangeClosed(1, keys.width())
            .map(axis -> keys.cells().indexOf("x" + axis))
            .takeWhile(column -> column >= 0)
            .toArray();
    int[] lengths = numbered.length > 0 ? numbered : find(keys, AXES);
    int[] angles = geographicAxes(header);
    return lengths.length < 2 && angles.length > 0 ? angles : lengths;
  }

  /**
   * Returns the columns of latitude, longitude and any height; none unless the first two are there.
   */
  static int[] geographicAxes(Row header) {
    int[] found = find(keys(header), GEOGRAPHIC_AXES);
    return found.length < 2 ? new int[0] : found;
  }

  /** Returns whether a name is that of a latitude or a longitude. */
  static boolean isAngle(String name) {
    return ColumnNames.key(name).matches(GEOGRAPHIC_AXES.get(0) + "|" + GEOGRAPHIC_AXES.get(1));
  }

  /** Returns whether a name is that of the sigma of all axes. */
  static boolean isSigma(String name) {
    return ColumnNames.key(name).matches(SIGMA);
  }

  /** Returns a header with each name as its key. */
  private static Row keys(Row header) {
    Stream<String> names = header.cells().stream().limit(3L * Options.MAXIMUM_DIMENSION);
    return header.hasNumber()
        ? header.blank()
        : new Row(0, names.map(ColumnNames::key).toList(), "");
  }

  private static int[] find(Row keys, List<String> axes) {
    return axes.stream()
        .mapToInt(names -> keys.find(Pattern.compile(names).asMatchPredicate()))
        .takeWhile(column -> column >= 0)
        .toArray();
  }

  /**
   * An axis's own sigma comes before that of the plane or the vertical, and that before all axes'.
   */
  private int sigmaOf(int axis) {
    String own = "x" + (axis + 1);
    if (axis < AXES.size()) {
      own += "|" + AXES.get(geographic && axis < 2 ? 1 - axis : axis);
      own += geographic ? "|" + GEOGRAPHIC_AXES.get(axis) : "";
    }
    String shared = axis < 2 ? "(xy|horizontal|horiz)" : "(v|u|vertical|vert)";
    Row keys = keys(header);
    String ofAxis = SIGMA + "(" + own + ")|(" + own + ")" + SIGMA + "|s(?=[xyz]$)(" + own + ")";
    return Stream.of(ofAxis, SIGMA + shared + "|" + shared + SIGMA, SIGMA)
        .flatMapToInt(names -> keys.columns(Pattern.compile(names).asMatchPredicate()))
        .findFirst()
        .orElse(-1);
  }

  private Optional<Units> unitOf(int column) {
    Optional<Units> own = Units.inHeader(column < 0 ? "" : header.cell(column), geographic);
    return own.filter(Units::isLength);
  }

  private double factor(int column) {
    Optional<Units> own = unitOf(column);
    if (own.isPresent() && !own.equals(unit)) {
      table.note(own.get().conversion(header.name(column), unit));
    }
    return Units.factor(own, unit);
  }

  /** Returns whether a column holds a coordinate or a sigma. */
  boolean uses(int column) {
    return IntStream.concat(Arrays.stream(axes), Arrays.stream(sigmaColumns))
        .anyMatch(used -> used == column);
  }

  /** Returns a row's coordinates, with NaN for those that it leaves blank. */
  double[] coordinates(Row row) {
    double[] position = new double[axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      position[axis] = factors[axis] * table.number(row, axes[axis]);
      double size = Math.abs(position[axis]);
      if (geographic && axis == 0 && size > 90) {
        throw table.error(
            row,
            axes[0],
            "is no latitude, which runs from -90 to 90 degrees. Are the columns swapped?");
      } else if (geographic && axis == 1 && size > 360) {
        throw table.error(row, axes[1], "is no longitude, which runs from -180 to 360 degrees.");
      } else if (size > LARGEST) {
        throw table.error(row, axes[axis], "is no usable coordinate.");
      }
    }
    if (geographic && Double.isNaN(position[0]) != Double.isNaN(position[1])) {
      throw table.error(row.line(), "Give both the latitude and the longitude, or neither.");
    }
    return position;
  }

  /** Takes a row's position. A blank sigma is 0. */
  void add(Row row) {
    Arrays.stream(coordinates(row)).forEach(values);
    for (int axis = 0; axis < axes.length; axis++) {
      int column = sigmaColumns[axis];
      double sigma = column < 0 ? 0 : table.number(row, column);
      if (sigma < 0 || sigma > LARGEST) {
        throw table.error(
            row,
            column,
            "is no standard deviation. Leave it blank or 0 for an exact position, and leave an unknown coordinate blank.");
      }
      sigmas.add(Double.isNaN(sigma) ? 0 : sigma * sigmaFactors[axis]);
    }
  }

  /** Returns the positions that were taken, under the given labels. */
  Positions finish(List<String> labels) {
    KnownPositions all =
        new KnownPositions(labels, axes.length, values.build().toArray(), sigmas.build().toArray());
    Positions kept = new Positions(all, geographic, unit).withoutEmptyHeights();
    if (kept.known().dimension() < axes.length) {
      table.note("Passed over column " + (axes[2] + 1) + ", which is empty.");
    }
    return kept;
  }

  /** Refuses a row that is cut short, which is more likely damaged than meant. */
  void requireComplete(Row row, String name) {
    int last = Arrays.stream(axes).max().orElseThrow();
    if (row.width() <= last && !table.origin().dropsEmptyEnds()) {
      throw incomplete(row.line(), name, last);
    }
  }

  /** Refuses any unknown coordinate, given each point's line. */
  void requireWhole(Positions points, List<Long> lines) {
    double[] all = points.values();
    int dimension = points.known().dimension();
    for (int at = 0; at < all.length; at++) {
      if (Double.isNaN(all[at])) {
        int point = at / dimension;
        throw incomplete(lines.get(point), points.labels().get(point), axes[at % dimension]);
      }
    }
  }

  private InvalidInputException incomplete(long line, String name, int column) {
    String otherwise = anchors ? "with NA for one that is unknown" : "or leave the row out";
    return table.error(
        line,
        "%s has no usable coordinate in column %s. Give all of them, %s."
            .formatted(Source.quote(name), column + 1, otherwise));
  }
}
