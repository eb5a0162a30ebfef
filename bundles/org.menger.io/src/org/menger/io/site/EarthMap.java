package org.menger.io.site;

import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import net.sf.geographiclib.Constants;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.Problem;
import org.menger.core.Surface;
import org.menger.core.internal.geometry.Points;

/**
 * The azimuthal equidistant map of WGS 84 about one place: x is east and y north of it, in metres,
 * and z is the height as it was given. The map has no seam at the date line or the poles.
 *
 * @param latitude of the centre, in degrees
 * @param longitude of the centre, in degrees
 * @param dimension 2 for ranges along the surface, or 3 for straight ones
 */
public record EarthMap(double latitude, double longitude, int dimension) implements Surface {
  /** Degrees are given out to about a tenth of a micrometre, which hides the rounding. */
  private static final double STEPS_PER_DEGREE = 1e12;

  /** Returns the map that a problem is drawn on, if its anchors were geographic. */
  public static Optional<EarthMap> of(Problem problem) {
    return problem.surface().filter(EarthMap.class::isInstance).map(EarthMap.class::cast);
  }

  /** Returns the map about the mean direction of geographic positions. */
  public static EarthMap about(Positions places, int dimension) {
    double[] sum = new double[3];
    boolean any = false;
    for (int point = 0; point < places.size(); point++) {
      double north = Math.toRadians(places.known().get(point, 0));
      double east = Math.toRadians(places.known().get(point, 1));
      if (!Double.isNaN(north + east)) {
        any = true;
        sum[0] += Math.cos(north) * Math.cos(east);
        sum[1] += Math.cos(north) * Math.sin(east);
        sum[2] += Math.sin(north);
      }
    }
    if (!any) {
      throw new InvalidInputException("No point has both a latitude and a longitude.");
    }
    // Six decimals can be printed in full, so that others can draw the same map.
    return new EarthMap(
        Math.rint(1e6 * Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1])))) / 1e6,
        Math.rint(1e6 * Math.toDegrees(Math.atan2(sum[1], sum[0]))) / 1e6,
        dimension);
  }

  /** Returns geographic positions on this map. If they have no heights, those are 0. */
  public Positions project(Positions places) {
    KnownPositions given = places.known();
    double[] values = Points.resize(places.values(), given.dimension(), dimension);
    double[] sigmas = Points.resize(places.sigmas(), given.dimension(), dimension);
    for (int point = 0; point < given.size(); point++) {
      int at = point * dimension;
      GeodesicData line = Geodesic.WGS84.Inverse(latitude, longitude, values[at], values[at + 1]);
      values[at] = line.s12 * Math.sin(Math.toRadians(line.azi1));
      values[at + 1] = line.s12 * Math.cos(Math.toRadians(line.azi1));
      sigmas[at] = given.sigma(point, 1);
      sigmas[at + 1] = given.sigma(point, 0);
    }
    KnownPositions mapped = new KnownPositions(given.labels(), dimension, values, sigmas);
    return new Positions(mapped, false, Optional.of(Units.METRE));
  }

  /** Returns each point's latitude, its longitude from -180 to 180, and any height. */
  public Coordinates places(Coordinates points) {
    double[] values = points.toArray();
    for (int at = 0; at < values.length; at += points.dimension()) {
      double azimuth = Math.toDegrees(Math.atan2(values[at], values[at + 1]));
      double reach = Math.hypot(values[at], values[at + 1]);
      GeodesicData line = Geodesic.WGS84.Direct(latitude, longitude, azimuth, reach);
      values[at] = Math.rint(line.lat2 * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
      values[at + 1] = Math.rint(line.lon2 * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
    }
    return new Coordinates(points.labels(), points.dimension(), values);
  }

  @Override
  public double distortion(Coordinates points) {
    double most = 0;
    for (int point = 0; point < points.size(); point++) {
      double angle = Math.hypot(points.get(point, 0), points.get(point, 1)) / Constants.WGS84_a;
      double height = dimension == 3 ? Math.abs(points.get(point, 2)) / Constants.WGS84_a : 0;
      most = Math.max(most, angle * angle / 2 + height);
    }
    return most;
  }

  /** The geodesic in two dimensions, and the straight line in three. */
  @Override
  public ToDoubleBiFunction<Integer, Integer> trueLengths(Coordinates points) {
    Coordinates places = places(points);
    if (dimension == 2) {
      double[] at = places.toArray();
      return (one, other) ->
          Geodesic.WGS84.Inverse(at[2 * one], at[2 * one + 1], at[2 * other], at[2 * other + 1])
              .s12;
    }
    double squaredEccentricity = Constants.WGS84_f * (2 - Constants.WGS84_f);
    double[] space = new double[3 * places.size()];
    for (int point = 0; point < places.size(); point++) {
      double north = Math.toRadians(places.get(point, 0));
      double east = Math.toRadians(places.get(point, 1));
      double height = points.get(point, 2);
      double normal =
          Constants.WGS84_a
              / Math.sqrt(1 - squaredEccentricity * Math.sin(north) * Math.sin(north));
      space[3 * point] = (normal + height) * Math.cos(north) * Math.cos(east);
      space[3 * point + 1] = (normal + height) * Math.cos(north) * Math.sin(east);
      space[3 * point + 2] = (normal * (1 - squaredEccentricity) + height) * Math.sin(north);
    }
    return (one, other) -> Points.distance(space, 3, one, other);
  }
}
