package org.menger.pdb.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.menger.core.Coordinates;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/**
 * Tells a molecule from its mirror image, which distances cannot, by its own geometry: amino acids
 * are L and sugars D. Where no stereocentre has all its atoms, the backbone's twist decides.
 */
public final class Handedness {

  /** A centre counts as inverted below this volume; a sound one has about 2.5 Å³. */
  private static final double CLEARLY_INVERTED = -1;

  private final List<int[]> centres = new ArrayList<>();

  /** Runs of four backbone atoms whose torsion is mostly negative in natural chains: φ. */
  private final List<int[]> phiTorsions = new ArrayList<>();

  /** Runs of four α carbons. */
  private final List<int[]> traceTorsions = new ArrayList<>();

  /** Finds the centres and torsions among atoms. */
  public Handedness(List<Atom> atoms) {
    Map<Residue, ResidueAtoms> byPlace = new HashMap<>();
    for (ResidueAtoms residue : ResidueAtoms.gather(atoms)) {
      centres.addAll(Stereocentres.of(residue));
      byPlace.put(place(residue, 0), residue);
      int[] alphas = new int[4];
      Arrays.setAll(alphas, at -> earlier(byPlace, residue, 3 - at, "CA"));
      int carbon = earlier(byPlace, residue, 1, "C");
      addIfWhole(phiTorsions, carbon, residue.indexOf("N"), alphas[3], residue.indexOf("C"));
      addIfWhole(traceTorsions, alphas);
    }
  }

  private static int earlier(
      Map<Residue, ResidueAtoms> byPlace, ResidueAtoms from, int steps, String name) {
    ResidueAtoms residue = byPlace.get(place(from, steps));
    return residue == null ? -1 : residue.indexOf(name);
  }

  private static Residue place(ResidueAtoms from, int stepsBack) {
    return new Residue(from.residue().chain(), "", from.residue().number() - stepsBack, "");
  }

  /**
   * Returns for each group of atoms a count that is positive if it has the natural hand, negative
   * if it is mirrored, and 0 if nothing tells.
   */
  public int[] votes(Coordinates positions, IntUnaryOperator group, int groupCount) {
    double[] points = positions.toArray();
    int[] votes = new int[groupCount];
    tally(
        votes, centres, group, four -> Math.signum(Tetrad.volume(Tetrad.positions(points, four))));
    tally(votes, phiTorsions, group, four -> -Math.signum(torsion(points, four)));
    tally(votes, traceTorsions, group, four -> traceVote(torsion(points, four)));
    return votes;
  }

  /** Returns the atoms that are stereocentres with the unnatural hand. */
  public int[] inverted(Coordinates positions) {
    double[] points = positions.toArray();
    return centres.stream()
        .filter(four -> Tetrad.volume(Tetrad.positions(points, four)) < CLEARLY_INVERTED)
        .mapToInt(four -> four[0])
        .toArray();
  }

  /** Returns the number of stereocentres. */
  public int centreCount() {
    return centres.size();
  }

  /** Counts only for the groups that better evidence has left open. */
  private static void tally(
      int[] votes, List<int[]> evidence, IntUnaryOperator group, ToDoubleFunction<int[]> vote) {
    int[] before = votes.clone();
    for (int[] four : evidence) {
      int own = group.applyAsInt(four[0]);
      if (before[own] == 0 && Arrays.stream(four).map(group).allMatch(other -> other == own)) {
        votes[own] += (int) vote.applyAsDouble(four);
      }
    }
  }

  /** Helices turn by about +50° and strands by about -150°; their mirror images are rare. */
  private static double traceVote(double degrees) {
    double size = Math.abs(degrees);
    if (size > 25 && size < 80) {
      return Math.signum(degrees);
    }
    return size > 100 && size < 170 ? -Math.signum(degrees) : 0;
  }

  private static double torsion(double[] points, int[] four) {
    return Tetrad.torsion(Tetrad.positions(points, four));
  }

  private static void addIfWhole(List<int[]> runs, int... four) {
    if (Arrays.stream(four).allMatch(atom -> atom >= 0)) {
      runs.add(four);
    }
  }
}
