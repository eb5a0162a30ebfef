package org.menger.io.site;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.text.TextFormat;

/**
 * Positions as the user gave them.
 *
 * @param known the values. If geographic, they are latitude and longitude in degrees and perhaps a
 *     height, and the sigmas are lengths to the north, to the east and up
 * @param geographic whether they are on WGS 84
 * @param unit the unit of the lengths among them, which is the metre if they are geographic
 */
public record Positions(KnownPositions known, boolean geographic, Optional<Units> unit) {
  /** Returns exact positions without a unit. */
  public static Positions of(Coordinates exact) {
    return new Positions(KnownPositions.of(exact), false, Optional.empty());
  }

  /** Returns the labels, in order. */
  public List<String> labels() {
    return known.labels();
  }

  /** Returns the number of points. */
  public int size() {
    return known.size();
  }

  /** Returns all values, point after point. */
  public double[] values() {
    return all(known::get);
  }

  /** Returns the sigma of each of the values. */
  public double[] sigmas() {
    return all(known::sigma);
  }

  private double[] all(ToDoubleBiFunction<Integer, Integer> ofPointAndAxis) {
    int dimension = known.dimension();
    double[] all = new double[size() * dimension];
    Arrays.setAll(all, at -> ofPointAndAxis.applyAsDouble(at / dimension, at % dimension));
    return all;
  }

  /** Returns how many of a point's coordinates are known. */
  public int knownAxes(int point) {
    IntStream axes = IntStream.range(0, known.dimension());
    return (int) axes.filter(axis -> !Double.isNaN(known.get(point, axis))).count();
  }

  /** Returns whether these are bare coordinates: whole, exact, and without a unit. */
  public boolean isPlain() {
    return !geographic && unit.isEmpty() && known.exact().size() == size();
  }

  /** Returns a phrase such as "4 anchors in 2 dimensions, in mm, 1 with a sigma". */
  public String describe(String noun) {
    long partly =
        IntStream.range(0, size()).filter(point -> knownAxes(point) < known.dimension()).count();
    IntStream uncertain = IntStream.of(Vectors.indicesAbove(sigmas(), 0));
    long soft = uncertain.map(at -> at / known.dimension()).distinct().count();
    String space = TextFormat.count(known.dimension(), "dimension");
    String units = unit.map(own -> ", in " + own.symbol()).orElse("");
    return TextFormat.count(size(), noun)
        + (geographic ? " on WGS 84" : " in " + space + units)
        + (partly == 0 ? "" : ", " + TextFormat.whole(partly) + " with unknown coordinates")
        + (soft == 0 ? "" : ", " + TextFormat.whole(soft) + " with a sigma");
  }

  /**
   * Returns the points that are known in every axis as coordinates, without their sigmas.
   *
   * @param target the unit that is wanted
   * @param map where latitudes and longitudes are to be drawn
   */
  public Coordinates whole(Optional<Units> target, Optional<EarthMap> map) {
    if (geographic && map.isEmpty()) {
      throw new InvalidInputException(
          "Latitude and longitude are not lengths. They can be compared only with positions or anchors that are given so too.");
    }
    Positions lengths = geographic ? map.get().project(this) : this;
    int[] points =
        IntStream.range(0, size())
            .filter(point -> lengths.knownAxes(point) == lengths.known.dimension())
            .toArray();
    Positions chosen = new Positions(lengths.known.select(points), false, unit);
    double[] values = Vectors.scaled(chosen.values(), Units.factor(unit, target));
    return new Coordinates(chosen.labels(), chosen.known.dimension(), values);
  }

  /** Returns these lengths in another unit, if both units are known. */
  public Positions in(Optional<Units> target) {
    double factor = Units.factor(unit, target);
    KnownPositions scaled =
        new KnownPositions(
            labels(),
            known.dimension(),
            Vectors.scaled(values(), factor),
            Vectors.scaled(sigmas(), factor));
    return new Positions(scaled, false, target.or(() -> unit));
  }

  /** Returns these without a third axis of which nothing is known, as a blank column leaves it. */
  public Positions withoutEmptyHeights() {
    if (known.dimension() != 3
        || IntStream.range(0, size()).anyMatch(point -> !Double.isNaN(known.get(point, 2)))) {
      return this;
    }
    double[] flat = Points.resize(values(), 3, 2);
    return new Positions(
        new KnownPositions(labels(), 2, flat, Points.resize(sigmas(), 3, 2)), geographic, unit);
  }
}
