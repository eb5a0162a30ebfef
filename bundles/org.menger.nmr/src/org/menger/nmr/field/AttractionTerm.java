package org.menger.nmr.field;

import java.util.Arrays;

/**
 * A shallow well between near atoms, for hydrogen bonds or for packing, in three dimensions. It is
 * flat within one distance, and fades smoothly out to the rule's reach. Where one of the atoms has
 * a stem, the well deepens as the stem, the atom and its partner line up.
 */
final class AttractionTerm implements SoftTerm {
  private final ContactList list;
  private final Well well;
  private final double strength;
  private final double outer;
  private final double inverseSpan;

  /**
   * The shape of an attraction.
   *
   * @param rule who attracts whom, all within one reach
   * @param inner the distance within which the well is flat
   * @param depths the depth for each entry of the rule's table
   * @param stems for each atom, the atom that it points away from, or -1
   * @param floor a constant that keeps the cost above zero
   */
  record Well(ContactRule rule, double inner, double[] depths, int[] stems, double floor) {}

  AttractionTerm(Well well, double strength) {
    this.well = well;
    this.strength = strength;
    list = new ContactList(well.rule(), 3);
    outer = Math.pow(Arrays.stream(well.rule().reach()).max().orElseThrow(), 2);
    inverseSpan = 1 / (outer - well.inner() * well.inner());
  }

  @Override
  public double evaluate(double[] values, double[] gradient) {
    list.update(values);
    int[] entries = list.entries;
    double gain = 0;
    for (int at = 0; at < 3 * list.size; at += 3) {
      int one = entries[at];
      int other = entries[at + 1];
      double square = Pairs.square(values, one, other, false);
      if (square < outer) {
        double share = Math.min(1, (outer - square) * inverseSpan);
        double depth = strength * well.depths()[entries[at + 2]];
        double height = depth * share * share * (3 - 2 * share);
        int stemmed = well.stems()[one / 3] >= 0 ? one : other;
        double aim = aim(values, gradient, stemmed, one + other - stemmed, height);
        gain += height * aim;
        double slope = 6 * aim * depth * share * (1 - share) * inverseSpan;
        Pairs.stretch(values, gradient, one, other, false, slope);
      }
    }
    return strength * well.floor() - gain;
  }

  /**
   * Returns the squared cosine between the stem's bond and the way to the partner, 0 behind or 1
   * without a stem, and adds its share of the gradient.
   */
  private double aim(double[] values, double[] gradient, int atom, int partner, double height) {
    int stem = 3 * well.stems()[atom / 3];
    if (stem < 0) {
      return 1;
    }
    double product = 0;
    for (int axis = 0; axis < 3; axis++) {
      product +=
          (values[atom + axis] - values[stem + axis])
              * (values[partner + axis] - values[atom + axis]);
    }
    if (product <= 0) {
      return 0;
    }
    double bond = Pairs.square(values, atom, stem, false) + Pairs.TINY;
    double gap = Pairs.square(values, atom, partner, false) + Pairs.TINY;
    double ratio = product / (bond * gap);
    for (int axis = 0; axis < 3; axis++) {
      double along = values[atom + axis] - values[stem + axis];
      double across = values[partner + axis] - values[atom + axis];
      double byBond = -2 * height * ratio * (across - ratio * gap * along);
      double byGap = -2 * height * ratio * (along - ratio * bond * across);
      gradient[stem + axis] -= byBond;
      gradient[atom + axis] += byBond - byGap;
      gradient[partner + axis] += byGap;
    }
    return ratio * product;
  }
}
