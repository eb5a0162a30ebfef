package org.menger.nmr.contact;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.menger.nmr.field.ProfileTerm;
import org.menger.nmr.field.ProximityTerm;
import org.menger.nmr.model.Profile;
import org.menger.nmr.model.Proximity;
import org.menger.nmr.model.ResidueContact;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.refine.objective.Term;

/**
 * The terms by which the evidence on residues guides a layout of any width. docs/benchmarks.md says
 * what their constants were chosen on.
 */
final class Guides implements IntFunction<List<Term>> {
  /** A sure contact that is missed by {@link #WIDTH} costs ln 2 times this many kT. */
  private static final double STRENGTH = 6;

  private static final double WIDTH = 1.3;

  /**
   * A denser list pulls no harder in all than so many contacts for each residue, or it would crush
   * the chain.
   */
  private static final double MOST_PER_RESIDUE = 3;

  private final int residues;
  private final List<Profile> profiles;
  private final List<Term> fixed;
  private final List<Proximity> pulls;

  private Guides(int residues, List<Profile> profiles, List<Term> fixed, List<Proximity> pulls) {
    this.residues = residues;
    this.profiles = profiles;
    this.fixed = fixed;
    this.pulls = pulls;
  }

  /** Returns the guides of all but the contacts. */
  static Guides of(ResidueEvidence evidence) {
    return new Guides(
        evidence.alphas().length,
        evidence.profiles(),
        List.of(new ProximityTerm(evidence.ranges(), 3), new ProximityTerm(evidence.ranges(), 4)),
        List.of());
  }

  /** Returns these with some contacts besides, each weighed by a power of its chance. */
  Guides pulling(List<ResidueContact> contacts, double power) {
    double expected = contacts.stream().mapToDouble(ResidueContact::chance).sum();
    double strength = STRENGTH * Math.min(1, MOST_PER_RESIDUE * residues / expected);
    return plus(
        contacts.stream()
            .map(
                own ->
                    new Proximity(
                        own.atoms(),
                        own.lower(),
                        own.usual(),
                        WIDTH,
                        strength * Math.pow(own.chance(), power)))
            .toList());
  }

  Guides plus(List<Proximity> more) {
    return new Guides(
        residues, profiles, fixed, Stream.concat(pulls.stream(), more.stream()).toList());
  }

  @Override
  public List<Term> apply(int width) {
    return List.of(
        fixed.get(width - 3), new ProximityTerm(pulls, width), new ProfileTerm(profiles, width));
  }
}
