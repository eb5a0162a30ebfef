package org.menger.nmr.written;

import java.util.List;
import java.util.stream.Stream;
import org.menger.nmr.model.Place;
import org.menger.text.TextFormat;

/**
 * One restraint as it was written.
 *
 * @param alternatives the ways to meet it, each with two sites for a distance or four for an angle
 * @param weight 0 or more
 * @param place where it begins
 */
public record Statement(List<Alternative> alternatives, double weight, Place place) {
  /** No molecule that NMR can see is this wide, in ångströms, and no limit needs more turns. */
  private static final double LARGEST = 1e6;

  private static final int MOST_ALTERNATIVES = 2000;

  /** Two or four sites, and their limits in ångströms or degrees, or NaN for none. */
  public record Alternative(List<AtomChoice> sites, double lower, double upper) {}

  /** Refuses limits and weights that cannot be meant. */
  public Statement {
    alternatives = List.copyOf(alternatives);
    if (alternatives.size() > MOST_ALTERNATIVES) {
      throw place.error(
          "The restraint has more than %s.", TextFormat.count(MOST_ALTERNATIVES, "alternative"));
    }
    if (!(weight >= 0 && weight <= LARGEST)) {
      throw place.error("The weight must be from 0 to a million, not " + weight + ".");
    }
    for (Alternative one : alternatives) {
      if (Math.abs(one.lower()) > LARGEST || Math.abs(one.upper()) > LARGEST) {
        throw place.error("A limit is beyond a million.");
      }
      if (one.sites().size() == 2 && one.upper() < 0) {
        throw place.error(
            "The upper limit %s is negative, so it is no distance.",
            TextFormat.figure(one.upper()));
      }
    }
  }

  /** Returns a restraint without alternatives. */
  public static Statement of(
      List<AtomChoice> sites, double lower, double upper, double weight, Place place) {
    return new Statement(List.of(new Alternative(sites, lower, upper)), weight, place);
  }

  /** Returns whether it limits a distance, and not an angle. */
  public boolean isDistance() {
    return alternatives.get(0).sites().size() == 2;
  }

  /** Returns the sites of all its alternatives. */
  public Stream<AtomChoice> sites() {
    return alternatives.stream().flatMap(one -> one.sites().stream());
  }

  /** Returns every residue and atom that it names outright. */
  public Stream<AtomChoice.Named> mentions() {
    return sites().flatMap(AtomChoice::mentions);
  }
}
