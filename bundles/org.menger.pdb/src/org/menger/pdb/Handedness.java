package org.menger.pdb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.Coordinates;
import org.menger.core.internal.linear.Vectors;

/**
 * Tells a molecule from its mirror image, which distances cannot, by its own geometry: amino acids
 * are L and sugars D. Where no stereocentre has all its atoms, the backbone's twist decides.
 */
public final class Handedness {
  /** Centres in their natural form have a positive volume (a - c) · ((b - c) × (d - c)). */
  private static final List<Rule> RULES =
      List.of(
          new Rule("", "CA", "N", "C", "CB"),
          new Rule("", "CA", "C", "N", "HA"),
          new Rule("ILE", "CB", "CA", "CG1", "CG2"),
          new Rule("THR", "CB", "CA", "OG1", "CG2"),
          new Rule("", "C4'", "O4'", "C5'", "C3'"),
          new Rule("", "C3'", "C4'", "C2'", "O3'"));

  private static final Set<String> D_AMINO_ACIDS =
      Set.of(
          "DAL", "DAR", "DAS", "DCY", "DGL", "DGN", "DHI", "DIL", "DLE", "DLY", "DPN", "DPR", "DSG",
          "DSN", "DTH", "DTR", "DTY", "DVA", "MED");

  /** A centre counts as inverted below this volume; a sound one has about 2.5 Å³. */
  private static final double CLEARLY_INVERTED = -1;

  /** Each centre's atom, then its three neighbours. */
  private final List<int[]> centres = new ArrayList<>();

  /** Runs of four backbone atoms whose torsion is mostly negative in natural chains: φ. */
  private final List<int[]> phiTorsions = new ArrayList<>();

  /** Runs of four α carbons. */
  private final List<int[]> traceTorsions = new ArrayList<>();

  private record Rule(String residue, String centre, String first, String second, String third) {}

  /** Finds the centres and torsions among atoms. */
  public Handedness(List<Atom> atoms) {
    Map<Residue, Map<String, Integer>> residues = new LinkedHashMap<>();
    Map<Residue, Map<String, Integer>> byPlace = new HashMap<>();
    for (int index : NamedAtoms.writingOrder(atoms)) {
      residues
          .computeIfAbsent(atoms.get(index).residue(), residue -> new HashMap<>())
          .putIfAbsent(atoms.get(index).standardName(), index);
    }
    residues.forEach(
        (residue, names) -> {
          Set<String> done = new HashSet<>();
          for (Rule rule : RULES) {
            int[] four =
                Stream.of(rule.centre, rule.first, rule.second, rule.third)
                    .mapToInt(name -> names.getOrDefault(name, -1))
                    .toArray();
            boolean applies =
                (rule.residue.isEmpty() || rule.residue.equals(residue.name()))
                    && !D_AMINO_ACIDS.contains(residue.name())
                    && !residue.name().equals("GLY");
            if (applies
                && Arrays.stream(four).allMatch(atom -> atom >= 0)
                && done.add(rule.centre)) {
              centres.add(four);
            }
          }
          byPlace.put(new Residue(residue.chain(), "", residue.number(), ""), names);
          IntFunction<Map<String, Integer>> before =
              steps ->
                  byPlace.getOrDefault(
                      new Residue(residue.chain(), "", residue.number() - steps, ""), Map.of());
          addIfWhole(
              phiTorsions,
              before.apply(1).get("C"),
              names.get("N"),
              names.get("CA"),
              names.get("C"));
          addIfWhole(
              traceTorsions,
              before.apply(3).get("CA"),
              before.apply(2).get("CA"),
              before.apply(1).get("CA"),
              names.get("CA"));
        });
  }

  /**
   * Returns for each group of atoms a count that is positive if it has the natural hand, negative
   * if it is mirrored, and 0 if nothing tells.
   */
  public int[] votes(Coordinates points, IntUnaryOperator group, int groupCount) {
    int[] votes = new int[groupCount];
    tally(
        votes,
        centres,
        group,
        four -> Math.signum(volume(points, four[0], four[1], four[2], four[3])));
    tally(votes, phiTorsions, group, four -> -Math.signum(torsion(points, four)));
    tally(votes, traceTorsions, group, four -> traceVote(torsion(points, four)));
    return votes;
  }

  /** Returns the atoms that are stereocentres with the unnatural hand. */
  public int[] inverted(Coordinates points) {
    return centres.stream()
        .filter(four -> volume(points, four[0], four[1], four[2], four[3]) < CLEARLY_INVERTED)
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
    return size > 25 && size < 80
        ? Math.signum(degrees)
        : size > 100 && size < 170 ? -Math.signum(degrees) : 0;
  }

  private static double volume(Coordinates points, int centre, int first, int second, int third) {
    return Vectors.dot(
        arrow(points, centre, first),
        cross(arrow(points, centre, second), arrow(points, centre, third)));
  }

  private static double torsion(Coordinates points, int[] four) {
    double[] first = arrow(points, four[0], four[1]);
    double[] middle = arrow(points, four[1], four[2]);
    double[] normal = cross(middle, arrow(points, four[2], four[3]));
    return Math.toDegrees(
        Math.atan2(
            Vectors.norm(middle) * Vectors.dot(first, normal),
            Vectors.dot(cross(first, middle), normal)));
  }

  private static double[] arrow(Coordinates points, int from, int to) {
    return IntStream.range(0, 3)
        .mapToDouble(axis -> points.get(to, axis) - points.get(from, axis))
        .toArray();
  }

  private static double[] cross(double[] left, double[] right) {
    return new double[] {
      left[1] * right[2] - left[2] * right[1],
      left[2] * right[0] - left[0] * right[2],
      left[0] * right[1] - left[1] * right[0]
    };
  }

  private static void addIfWhole(List<int[]> runs, Integer... four) {
    if (Stream.of(four).allMatch(Objects::nonNull)) {
      runs.add(Stream.of(four).mapToInt(Integer::intValue).toArray());
    }
  }
}
