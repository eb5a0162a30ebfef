package org.menger.nmr.judge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.nmr.CouplingFit;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;
import org.menger.nmr.model.Violations;
import org.menger.pdb.Models;
import org.menger.pdb.Residue;

/** Every figure of an ensemble, before any is judged. */
final class Measures {
  /** Distances come before angles, and each by its mean violation. */
  static final Comparator<RestraintFit> WORST_FIRST =
      Comparator.comparing(Measures::isAngle).thenComparingDouble(fit -> -fit.meanViolation());

  /** A stated name is swapped only if that mends a violation of 0.1 Å. */
  static final double SWAP_GAIN = 0.01;

  /** A violation of an angle is serious from this size on. */
  private static final double SERIOUS_DEGREES = 10;

  final Topology topology;
  final Superposed ensemble;
  final Soundness soundness;
  final List<RestraintFit> fits;
  final List<String> swappedPairs;

  final List<Validation.Part> parts;
  final List<CouplingFit> couplings;

  /** The residues with a backbone, and those of the largest part. */
  final BitSet polymer;

  final BitSet core;
  private final Precision precision;
  private final Map<String, Integer> residueOf = new HashMap<>();

  Measures(Experiment experiment, List<double[]> positions) {
    topology = experiment.topology();
    Violations violations = new Violations(experiment, positions, SWAP_GAIN);
    fits = violations.fits();
    swappedPairs =
        violations.misnamedPairs(positions.size() / 2 + 1).stream()
            .map(pair -> topology.atom(pair.first().get(0)).label())
            .toList();
    for (int atom = 0; atom < topology.size(); atom++) {
      residueOf.put(topology.atom(atom).label(), topology.residueOf(atom));
    }
    soundness = Soundness.of(topology, positions);
    precision = new Precision(topology, positions);
    List<BitSet> found = precision.parts();
    parts = found.stream().map(this::describe).toList();
    polymer = precision.polymer();
    core = found.isEmpty() ? new BitSet() : found.get(0);
    ensemble =
        Superposed.on(
            polymer.isEmpty() ? IntStream.range(0, topology.size()).toArray() : frame(),
            new Models(topology.atoms(), positions));
    couplings =
        experiment.couplings().stream()
            .map(list -> CouplingFits.of(list, ensemble.models()))
            .toList();
  }

  private Validation.Part describe(BitSet part) {
    List<String> labels =
        part.stream().mapToObj(at -> topology.residues().get(at).label()).toList();
    return new Validation.Part(labels, precision.spreadOf(part));
  }

  static boolean isAngle(RestraintFit fit) {
    return fit.kind() == RestraintFit.Kind.DIHEDRAL;
  }

  /** Returns the wwPDB's edges of the sizes of violations, in degrees or in ångströms. */
  static List<Double> edges(boolean angles) {
    double beyond = Double.POSITIVE_INFINITY;
    return angles ? List.of(1.0, 10.0, 20.0, beyond) : List.of(0.1, 0.2, 0.5, beyond);
  }

  /** Returns the residues at the ends of a distance, or that of an angle. */
  IntStream named(RestraintFit fit) {
    return (isAngle(fit) ? fit.atoms().subList(2, 3) : fit.atoms())
        .stream().mapToInt(residueOf::get).distinct();
  }

  /** Returns whether most models break a restraint seriously. */
  static boolean isMostlyBroken(RestraintFit fit) {
    return 2 * modelsBreaking(fit) > fit.values().size();
  }

  private static int modelsBreaking(RestraintFit fit) {
    return fit.modelsOver(isAngle(fit) ? SERIOUS_DEGREES : DistanceRestraint.SERIOUS);
  }

  /** Returns the atoms on which the models are superposed. */
  int[] frame() {
    return precision.atomsOf(core.isEmpty() ? polymer : core);
  }

  Stream<RestraintFit> distances() {
    return fits.stream().filter(fit -> !isAngle(fit));
  }

  /** Returns the distances of a kind, and those between residues that are farther apart. */
  Stream<RestraintFit> distances(RestraintFit.Kind nearest) {
    return distances().filter(fit -> fit.kind().compareTo(nearest) >= 0);
  }

  Stream<RestraintFit> angles() {
    return fits.stream().filter(Measures::isAngle);
  }

  /** Returns how many of some restraints a model breaks seriously, at either limit, on average. */
  double brokenPerModel(Stream<RestraintFit> some) {
    return some.mapToInt(Measures::modelsBreaking).sum() / (double) ensemble.size();
  }

  /** Returns the same for the upper limits of distances alone. */
  double violationsPerModel() {
    ToLongFunction<RestraintFit> over =
        fit ->
            fit.values().stream()
                .filter(at -> at > fit.upper() + DistanceRestraint.SERIOUS)
                .count();
    return distances().mapToLong(over).sum() / (double) ensemble.size();
  }

  double backboneOutliers() {
    return (core.isEmpty() ? polymer : core)
        .stream()
            .mapToDouble(residue -> soundness.outliers()[residue])
            .filter(share -> !Double.isNaN(share))
            .average()
            .orElse(0);
  }

  List<ResidueFit> residues() {
    Map<Integer, List<RestraintFit>> naming = new HashMap<>();
    for (RestraintFit fit : fits) {
      named(fit).forEach(at -> naming.computeIfAbsent(at, absent -> new ArrayList<>()).add(fit));
    }
    return IntStream.range(0, topology.residues().size())
        .mapToObj(at -> residue(at, naming.getOrDefault(at, List.of())))
        .toList();
  }

  private ResidueFit residue(int at, List<RestraintFit> own) {
    Map<RestraintFit.Kind, Integer> counts = new EnumMap<>(RestraintFit.Kind.class);
    double[] broken = new double[2];
    for (RestraintFit fit : own) {
      counts.merge(fit.kind(), 1, Integer::sum);
      broken[isAngle(fit) ? 1 : 0] +=
          fit.modelsOver(edges(isAngle(fit)).get(0)) / (double) ensemble.size();
    }
    Residue residue = topology.residues().get(at);
    int[] atoms =
        polymer.get(at) ? Precision.backbone(topology, at) : topology.atomsIn(at).toArray();
    return new ResidueFit(
        residue.label(),
        residue.name(),
        counts,
        broken[0],
        broken[1],
        soundness.clashes()[at],
        Double.isNaN(soundness.outliers()[at]) ? 0 : soundness.outliers()[at],
        ensemble.spreadOf(atoms));
  }
}
