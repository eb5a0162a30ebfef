package org.menger.nmr.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.RestraintFit;
import org.menger.pdb.Residue;

/** How each model meets each restraint, once its prochiral pairs are swapped as suits it best. */
public final class Violations {
  private final Experiment experiment;
  private final List<double[]> positions;
  private final List<Naming> namings;

  /** Swaps a pair that the files name only if that takes the price off the squared violations. */
  public Violations(Experiment experiment, List<double[]> positions, double price) {
    this.experiment = experiment;
    this.positions = positions;
    namings = Stream.generate(new Naming(experiment)::copy).limit(positions.size()).toList();
    Naming.Cost cost = (at, length) -> Math.pow(experiment.distances().get(at).excess(length), 2);
    for (int model = 0; model < positions.size(); model++) {
      namings.get(model).improve(positions.get(model), 3, cost, price);
    }
  }

  /** Returns the fit of every restraint, distances first. */
  public List<RestraintFit> fits() {
    return Stream.concat(
            IntStream.range(0, experiment.distances().size()).mapToObj(this::distance),
            experiment.dihedrals().stream().map(this::dihedral))
        .toList();
  }

  /** Returns the stereospecifically named pairs that so many models have the other way round. */
  public List<ProchiralPair> misnamedPairs(int fewest) {
    return Naming.misnamed(namings, fewest);
  }

  private AtomPair nearest(int restraint) {
    Naming naming = namings.get(0);
    ToDoubleFunction<AtomPair> square =
        pair ->
            Points.squaredDistance(
                positions.get(0), 3, naming.atom(pair.first()), naming.atom(pair.second()));
    return Collections.min(
        experiment.distances().get(restraint).pairs(), Comparator.comparingDouble(square));
  }

  private RestraintFit distance(int index) {
    DistanceRestraint restraint = experiment.distances().get(index);
    List<Double> values =
        IntStream.range(0, positions.size())
            .mapToObj(model -> namings.get(model).distance(index, positions.get(model), 3))
            .toList();
    AtomPair pair = nearest(index);
    return new RestraintFit(
        restraint.place().file(),
        restraint.place().line(),
        labels(pair.first(), pair.second()),
        Collections.min(restraint.pairs().stream().map(this::kind).toList()),
        restraint.lower(),
        restraint.upper(),
        values,
        values.stream().map(restraint::excess).toList());
  }

  private RestraintFit.Kind kind(AtomPair pair) {
    Topology topology = experiment.topology();
    Residue one = topology.atom(pair.first()).residue();
    Residue other = topology.atom(pair.second()).residue();
    if (!one.chain().equals(other.chain())) {
      return RestraintFit.Kind.INTER_CHAIN;
    }
    // Numbers count the residues that a structure lacks, and places those with insertion codes.
    int apart = Math.max(Math.abs(one.number() - other.number()), topology.residuesApart(pair));
    return switch (apart) {
      case 0 -> RestraintFit.Kind.INTRA_RESIDUE;
      case 1 -> RestraintFit.Kind.SEQUENTIAL;
      case 2, 3, 4 -> RestraintFit.Kind.MEDIUM_RANGE;
      default -> RestraintFit.Kind.LONG_RANGE;
    };
  }

  private RestraintFit dihedral(DihedralRestraint restraint) {
    Comparator<Arc> nearer = Comparator.comparingDouble(one -> one.excess(positions.get(0)));
    Arc arc = Collections.min(restraint.alternatives(), nearer);
    double centre = arc.centre();
    Function<double[], Double> nearCentre =
        model -> centre + Math.IEEEremainder(arc.dihedral().degrees(model) - centre, 360);
    return new RestraintFit(
        restraint.place().file(),
        restraint.place().line(),
        labels(arc.dihedral().atoms()),
        RestraintFit.Kind.DIHEDRAL,
        arc.centre() - arc.halfWidth(),
        arc.centre() + arc.halfWidth(),
        positions.stream().map(nearCentre).toList(),
        positions.stream().map(restraint::excess).toList());
  }

  private List<String> labels(int... atoms) {
    return Arrays.stream(atoms).mapToObj(atom -> experiment.topology().atom(atom).label()).toList();
  }
}
