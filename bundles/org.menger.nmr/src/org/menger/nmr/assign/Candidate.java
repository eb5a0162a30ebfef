package org.menger.nmr.assign;

import org.menger.nmr.model.AtomPair;

/** Two groups of protons whose shifts fit a peak, and what is believed of that at present. */
final class Candidate {
  /** The groups on the first and on the second axis of protons. */
  final int first;

  final int second;

  /** The peak's miss on each axis, in tolerances; NaN where a shift is unknown. */
  final double[] miss;

  /** How well the shifts agree, from 0 to 1. */
  double agreement = 1;

  /** The chance that the two give a peak, as the bonds and the other peaks suggest. */
  double support = 1;

  /** The share of the last models that have the two near enough, and their mean Σ r⁻⁶ there. */
  double met = 1;

  double strength = 1;

  /** The chance that the peak is theirs. */
  double chance;

  /** The same if the peak is hardly doubted at all, by which it supports other peaks. */
  double share;

  Candidate(int first, int second, double[] miss) {
    this.first = first;
    this.second = second;
    this.miss = miss;
  }

  /** Returns the two groups without their order. */
  AtomPair groups() {
    return AtomPair.sorted(first, second);
  }
}
