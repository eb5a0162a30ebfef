package org.menger.nmr.field;

import java.util.Arrays;
import java.util.List;
import org.menger.nmr.model.Dihedral;
import org.menger.refine.objective.Curvature;
import org.menger.refine.objective.Term;

/**
 * The squared errors of signed volumes, which keep hands and planes. They are taken on the first
 * three coordinates, since a fourth would let a hand turn over for nothing.
 */
final class VolumeTerm implements Term {
  private final int[] atoms;
  private final double[] lower;
  private final double[] upper;
  private final double[] weights;
  private final double strength;

  /** A range of the triple product of the arrows from the first of four atoms to the others. */
  record Volume(Dihedral four, double lower, double upper, double weight) {}

  VolumeTerm(List<Volume> volumes, int width, double strength) {
    atoms = new int[4 * volumes.size()];
    Arrays.setAll(atoms, at -> width * volumes.get(at / 4).four().atoms()[at % 4]);
    lower = volumes.stream().mapToDouble(Volume::lower).toArray();
    upper = volumes.stream().mapToDouble(Volume::upper).toArray();
    weights = volumes.stream().mapToDouble(Volume::weight).toArray();
    this.strength = strength;
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    double sum = 0;
    for (int volume = 0; volume < lower.length; volume++) {
      int origin = atoms[4 * volume];
      int first = atoms[4 * volume + 1];
      int second = atoms[4 * volume + 2];
      int third = atoms[4 * volume + 3];
      double firstX = values[first] - values[origin];
      double firstY = values[first + 1] - values[origin + 1];
      double firstZ = values[first + 2] - values[origin + 2];
      double secondX = values[second] - values[origin];
      double secondY = values[second + 1] - values[origin + 1];
      double secondZ = values[second + 2] - values[origin + 2];
      double thirdX = values[third] - values[origin];
      double thirdY = values[third + 1] - values[origin + 1];
      double thirdZ = values[third + 2] - values[origin + 2];
      double x = secondY * thirdZ - secondZ * thirdY;
      double y = secondZ * thirdX - secondX * thirdZ;
      double z = secondX * thirdY - secondY * thirdX;
      double error =
          Pairs.excess(firstX * x + firstY * y + firstZ * z, lower[volume], upper[volume]);
      sum += weights[volume] * error * error;
      double factor = 2 * strength * weights[volume] * error;
      Pairs.push(gradient, first, origin, factor * x, factor * y, factor * z);
      Pairs.push(
          gradient,
          second,
          origin,
          factor * (thirdY * firstZ - thirdZ * firstY),
          factor * (thirdZ * firstX - thirdX * firstZ),
          factor * (thirdX * firstY - thirdY * firstX));
      Pairs.push(
          gradient,
          third,
          origin,
          factor * (firstY * secondZ - firstZ * secondY),
          factor * (firstZ * secondX - firstX * secondZ),
          factor * (firstX * secondY - firstY * secondX));
    }
    return strength * sum;
  }

  /** The springs of the bonds stand for these too: their own rows made folds no quicker. */
  @Override
  public void linearize(double[] values, Curvature into) {}
}
