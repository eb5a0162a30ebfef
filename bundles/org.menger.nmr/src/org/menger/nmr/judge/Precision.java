package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.statistics.Statistics;
import org.menger.nmr.chemistry.Template;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Models;

/**
 * Finds the parts of an ensemble that keep one arrangement. A part is a set of residues that,
 * superposed on each other, are just those whose backbones stay near their mean. Sets are grown
 * from short stretches until they settle; the largest is taken, and then the largest of the rest.
 */
final class Precision {
  private static final Set<String> BACKBONE = Set.of("N", "CA", "C", "P", "C4'", "C1'");

  /**
   * Near means within twice the part's median spread, but within 1.3 Å always and beyond 2.5 Å
   * never.
   */
  private static final double LEAST_CUTOFF = 1.3;

  private static final double MOST_CUTOFF = 2.5;

  /** Any few residues in a row superpose well, so fewer than this are no part. */
  private static final int SMALLEST_PART = 8;

  private static final int SHORTEST_RUN = 3;
  private static final int SEED_LENGTH = 6;
  private static final int MOST_SEEDS = 40;
  private static final int MOST_PARTS = 8;
  private static final int MOST_ROUNDS = 15;

  private final int[][] backbones;

  /** The backbone atoms alone, and for each residue its atoms among those. */
  private final Models trace;

  private final int[][] inTrace;

  Precision(Topology topology, List<double[]> positions) {
    backbones =
        IntStream.range(0, topology.residues().size())
            .mapToObj(residue -> backbone(topology, residue))
            .toArray(int[][]::new);
    int[] all = Stream.of(backbones).flatMapToInt(Arrays::stream).sorted().toArray();
    trace =
        new Models(
            Arrays.stream(all).mapToObj(topology::atom).toList(),
            positions.stream().map(model -> Points.select(model, 3, all)).toList());
    inTrace =
        Stream.of(backbones)
            .map(
                atoms -> Arrays.stream(atoms).map(atom -> Arrays.binarySearch(all, atom)).toArray())
            .toArray(int[][]::new);
  }

  /** Returns a residue's backbone atoms; an ion or a ligand has none. */
  static int[] backbone(Topology topology, int residue) {
    int[] atoms =
        topology.atomsIn(residue).filter(atom -> BACKBONE.contains(topology.name(atom))).toArray();
    boolean inChain =
        topology.find(residue, "CA") >= 0 && topology.atomsOf(residue).size() > 1
            || topology.find(residue, "C4'") >= 0;
    // A ligand may have atoms of these names too.
    boolean ligand =
        Template.of(topology, residue).filter(own -> own.backbone().isEmpty()).isPresent();
    return inChain && !ligand ? atoms : new int[0];
  }

  /** Returns the residues that have a backbone. */
  BitSet polymer() {
    return setOf(IntStream.range(0, backbones.length).filter(at -> backbones[at].length > 0));
  }

  /** Returns the backbone atoms of some residues. */
  int[] atomsOf(BitSet residues) {
    return residues.stream().flatMap(residue -> Arrays.stream(backbones[residue])).toArray();
  }

  /** Returns the spread of some residues' backbones, superposed on themselves. */
  double spreadOf(BitSet residues) {
    return Superposed.on(traced(residues), trace).spreadOf(traced(residues));
  }

  private int[] traced(BitSet residues) {
    return residues.stream().flatMap(residue -> Arrays.stream(inTrace[residue])).toArray();
  }

  /** Returns the parts, the largest first. */
  List<BitSet> parts() {
    List<BitSet> parts = new ArrayList<>();
    BitSet free = polymer();
    int smallest = Math.max(1, Math.min(SMALLEST_PART, (free.cardinality() + 1) / 2));
    while (trace.size() > 1 && free.cardinality() >= smallest && parts.size() < MOST_PARTS) {
      BitSet largest = largest(free);
      if (largest.cardinality() < smallest) {
        break;
      }
      parts.add(largest);
      free.andNot(largest);
      if (parts.size() == 1) {
        // What stays near the core, if not near enough, is its fringe and no part of its own.
        Superposed fit = Superposed.on(traced(largest), trace);
        free.andNot(within(MOST_CUTOFF, fit, free));
      }
    }
    parts.sort(Comparator.comparingInt(BitSet::cardinality).reversed());
    return parts;
  }

  private BitSet within(double spread, Superposed fit, BitSet among) {
    return setOf(among.stream().filter(residue -> fit.spreadOf(inTrace[residue]) < spread));
  }

  static BitSet setOf(IntStream residues) {
    return residues.collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private BitSet largest(BitSet free) {
    int[] residues = free.stream().toArray();
    BitSet largest = settle(free, free);
    BitSet reached = (BitSet) largest.clone();
    int stride = Math.max(SEED_LENGTH / 2, residues.length / MOST_SEEDS);
    for (int start = 0;
        start + SEED_LENGTH <= residues.length && 2 * largest.cardinality() <= residues.length;
        start += stride) {
      if (!reached.get(residues[start + SEED_LENGTH / 2])) {
        BitSet settled = settle(setOf(Arrays.stream(residues, start, start + SEED_LENGTH)), free);
        reached.or(settled);
        largest = settled.cardinality() > largest.cardinality() ? settled : largest;
      }
    }
    return largest;
  }

  /** One or two residues between loose neighbours are near their mean by chance. */
  private static void dropShortRuns(BitSet residues) {
    for (int start = residues.nextSetBit(0);
        start >= 0;
        start = residues.nextSetBit(residues.nextClearBit(start) + 1)) {
      int end = residues.nextClearBit(start);
      if (end - start < SHORTEST_RUN) {
        residues.clear(start, end);
      }
    }
  }

  private BitSet settle(BitSet seed, BitSet free) {
    BitSet part = (BitSet) seed.clone();
    for (int round = 0; round < MOST_ROUNDS && !part.isEmpty(); round++) {
      Superposed fit = Superposed.on(traced(part), trace);
      double median =
          Statistics.median(
              part.stream().mapToDouble(residue -> fit.spreadOf(inTrace[residue])).toArray());
      double cutoff = Math.max(LEAST_CUTOFF, Math.min(MOST_CUTOFF, 2 * median));
      BitSet next = within(cutoff, fit, free);
      dropShortRuns(next);
      if (next.equals(part)) {
        break;
      }
      part = next;
    }
    return part;
  }
}
