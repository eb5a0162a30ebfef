package org.menger.nmr;

import java.util.List;

/**
 * How models meet a list of contacts, a map or a distogram.
 *
 * @param likely how many contacts are judged: the likeliest of those between residues 6 or more
 *     apart
 * @param expected how many of those should be true, by their probabilities
 * @param met how many the first model meets to within 0.5 Å
 * @param starts how many of the best independent starts were compared; 0 if the models were not
 *     folded here
 * @param agreeing how many of those have the first model's fold, at a TM-score of 0.5 or more
 * @param agreement their mean TM-score to each other
 * @param confidence for each residue, from 0 to 1, the mean lDDT of those starts against the first
 *     model; empty without them
 * @param secondary H, E or C for each residue of the first model, by DSSP
 */
public record ContactFit(
    int likely,
    double expected,
    int met,
    int starts,
    int agreeing,
    double agreement,
    List<Double> confidence,
    String secondary) {
  /** Copies the list. */
  public ContactFit {
    confidence = List.copyOf(confidence);
  }
}
