package org.menger.nmr.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.menger.nmr.model.Profile;

/**
 * The costs of predicted distributions, for one thread. In four dimensions only those of distances
 * count.
 */
public final class ProfileTerm implements SoftTerm {
  private final int width;
  private final Profile[] distances;
  private final Profile[] angles;
  private final Profile[] dihedrals;
  private final Angles measured;

  /** Prepares some profiles for layouts of a width. */
  public ProfileTerm(List<Profile> profiles, int width) {
    this.width = width;
    IntFunction<Profile[]> ofAtoms =
        count ->
            profiles.stream()
                .filter(own -> own.atoms().length == count && (count == 2 || width == 3))
                .toArray(Profile[]::new);
    distances = ofAtoms.apply(2);
    angles = ofAtoms.apply(3);
    dihedrals = ofAtoms.apply(4);
    measured =
        new Angles(Stream.of(dihedrals).flatMapToInt(own -> Arrays.stream(own.atoms())).toArray());
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    double cost = 0;
    for (Profile profile : distances) {
      cost += distance(profile, values, gradient);
    }
    for (Profile profile : angles) {
      cost += angle(profile, values, gradient);
    }
    measured.measure(values);
    for (int at = 0; at < dihedrals.length; at++) {
      cost += dihedral(at);
    }
    measured.spread(values, gradient);
    return cost;
  }

  /** A uniform cubic B-spline, whose first and last control points go on for ever. */
  private double distance(Profile profile, double[] values, double[] gradient) {
    int one = width * profile.atoms()[0];
    int other = width * profile.atoms()[1];
    double[] costs = profile.costs();
    int last = costs.length - 1;
    double distance = Math.sqrt(Pairs.square(values, one, other, width > 3) + Pairs.TINY);
    double place = Math.max(-1, Math.min(last + 1, (distance - Profile.FIRST) / Profile.STEP));
    int knot = (int) (place + 1) - 1;
    double share = place - knot;
    double before = costs[Math.max(0, Math.min(last, knot - 1))];
    double here = costs[Math.max(0, Math.min(last, knot))];
    double next = costs[Math.min(last, knot + 1)];
    double linear = (next - before) / 2;
    double square = (next + before) / 2 - here;
    double cubic = (costs[Math.min(last, knot + 2)] - before) / 6 + (here - next) / 2;
    double slope = linear + share * (2 * square + 3 * share * cubic);
    Pairs.stretch(values, gradient, one, other, width > 3, slope / (2 * Profile.STEP * distance));
    return (before + 4 * here + next) / 6 + share * (linear + share * (square + share * cubic));
  }

  /**
   * The cosines of an angle's multiples are Chebyshev's polynomials in its cosine, which is smooth
   * even at 0 and 180°.
   */
  private static double angle(Profile profile, double[] values, double[] gradient) {
    int one = 3 * profile.atoms()[0];
    int middle = 3 * profile.atoms()[1];
    int other = 3 * profile.atoms()[2];
    double near = Pairs.square(values, one, middle, false) + Pairs.TINY;
    double far = Pairs.square(values, other, middle, false) + Pairs.TINY;
    double norm = 0.5 / Math.sqrt(near * far);
    double cosine = (near + far - Pairs.square(values, one, other, false)) * norm;
    double cost = 0;
    double slope = 0;
    // The polynomials of the second kind, of the present order less one and less two.
    double present = 1;
    double previous = 0;
    for (int order = 1; order <= profile.costs().length; order++) {
      cost += profile.costs()[order - 1] * (cosine * present - previous);
      slope += profile.costs()[order - 1] * order * present;
      double following = 2 * cosine * present - previous;
      previous = present;
      present = following;
    }
    Pairs.stretch(values, gradient, one, middle, false, slope * (norm - cosine / (2 * near)));
    Pairs.stretch(values, gradient, other, middle, false, slope * (norm - cosine / (2 * far)));
    Pairs.stretch(values, gradient, one, other, false, -slope * norm);
    return cost;
  }

  private double dihedral(int at) {
    double[] costs = dihedrals[at].costs();
    double cosine = 1;
    double sine = 0;
    double cost = 0;
    double slope = 0;
    for (int order = 1; 2 * order <= costs.length; order++) {
      double turned = cosine * measured.cosines[at] - sine * measured.sines[at];
      sine = sine * measured.cosines[at] + cosine * measured.sines[at];
      cosine = turned;
      cost += costs[2 * order - 2] * cosine + costs[2 * order - 1] * sine;
      slope += order * (costs[2 * order - 1] * cosine - costs[2 * order - 2] * sine);
    }
    return measured.add(at, cost, slope, 0);
  }
}
