package org.menger.study.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.menger.study.figure.Ellipse;

/**
 * What is drawn with a scene's points.
 *
 * @param lines the lowest first
 * @param bands what lies under them
 * @param truth the true positions, with NaN where one is unknown; or none
 * @param ghosts the rival positions
 * @param anchors the points that are anchors, unless the floor shows those
 * @param ambiguous the points that the data does not fix
 * @param ellipses each point's error ellipse, magnified; or none
 * @param captions what is written beside some of the points
 * @param whenSelected the lines that a point has while it is selected
 */
public record Marks(
    List<Lines> lines,
    List<Band> bands,
    double[] truth,
    double[] ghosts,
    int[] anchors,
    int[] ambiguous,
    List<Ellipse> ellipses,
    Map<Integer, String> captions,
    IntFunction<List<Lines>> whenSelected) {
  static final Marks NONE = of(List.of());

  /**
   * Lines of one kind.
   *
   * @param ends six coordinates for each
   * @param colour theirs, or {@link #FAINT}
   * @param width in pixels
   */
  public record Lines(double[] ends, int colour, int width, Stroke stroke) {
    /** How they are drawn. Those of a track each begin where the last ended. */
    public enum Stroke {
      SOLID,
      DOTTED,
      TRACK
    }

    /** A grey near the paper's colour, whichever that is. */
    public static final int FAINT = -1;

    /** Returns how many there are. */
    public int count() {
      return ends.length / 6;
    }
  }

  /**
   * The ground within some distance of an unbroken stretch of a track, on a map.
   *
   * @param places three coordinates for each of its times
   * @param radii the distance at each
   */
  public record Band(double[] places, double[] radii, int colour) {}

  static Marks of(List<Lines> lines) {
    double[] none = {};
    return new Marks(
        lines,
        List.of(),
        none,
        none,
        new int[0],
        new int[0],
        List.of(),
        Map.of(),
        any -> List.of());
  }

  /** Returns one of some positions in space. */
  static DoubleStream place(double[] positions, int point) {
    return Arrays.stream(positions, 3 * point, 3 * point + 3);
  }
}
