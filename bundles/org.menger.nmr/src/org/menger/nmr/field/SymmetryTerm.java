package org.menger.nmr.field;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.menger.nmr.model.AtomPair;

/**
 * Keeps an oligomer symmetric without knowing its axis: two atoms must be as far apart as their
 * images are (Nilges, 1993). Each atom is compared with a few others all over the molecule.
 */
final class SymmetryTerm implements SoftTerm {
  private static final int PARTNERS = 6;

  /** For each comparison: two atoms and their images, each by its first coordinate. */
  private final int[] atoms;

  private final double strength;

  SymmetryTerm(List<AtomPair> images, double strength) {
    this.strength = strength;
    SplittableRandom random = new SplittableRandom(0);
    atoms =
        IntStream.range(0, PARTNERS * images.size())
            .flatMap(
                at -> {
                  AtomPair one = images.get(at % images.size());
                  AtomPair other =
                      images.get((at + 1 + random.nextInt(images.size() - 1)) % images.size());
                  return IntStream.of(one.first(), other.first(), one.second(), other.second());
                })
            .map(atom -> 3 * atom)
            .toArray();
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    double cost = 0;
    for (int at = 0; at < atoms.length; at += 4) {
      double own = Math.sqrt(Pairs.square(values, atoms[at], atoms[at + 1], false) + Pairs.TINY);
      double image =
          Math.sqrt(Pairs.square(values, atoms[at + 2], atoms[at + 3], false) + Pairs.TINY);
      double force = strength * (own - image);
      cost += force * (own - image);
      Pairs.stretch(values, gradient, atoms[at], atoms[at + 1], false, force / own);
      Pairs.stretch(values, gradient, atoms[at + 2], atoms[at + 3], false, -force / image);
    }
    return cost;
  }
}
