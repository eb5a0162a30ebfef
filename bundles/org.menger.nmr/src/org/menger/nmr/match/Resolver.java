package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.chemistry.ProchiralPairs;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.CouplingList;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.AtomChoice;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Statement;
import org.menger.text.TextFormat;

/**
 * Turns the statements of all files into restraints on atoms, and keeps count of those that it
 * cannot use.
 */
final class Resolver {
  /** The most pairs of atoms of all restraints together. */
  private static final long MOST_PAIRS = 5_000_000;

  final AtomNames names;
  private final List<ProchiralPair> prochiral;
  private final Map<Set<AtomPair>, List<Integer>> byPairs = new HashMap<>();
  private final List<DistanceRestraint> distances = new ArrayList<>();
  private final Map<List<Arc>, DihedralRestraint> dihedrals = new LinkedHashMap<>();
  private final Set<ProchiralPair> open = new HashSet<>();
  private long pairCount;

  Resolver(Topology topology) {
    prochiral = ProchiralPairs.of(topology);
    names = new AtomNames(topology, prochiral);
  }

  /** Adds a file's restraints. Those that cannot be used are recorded with the file. */
  void add(Contents file, Selector selector) {
    for (Statement statement : file.statements()) {
      Place place = statement.place();
      Map<AtomChoice, List<Integer>> atoms = new LinkedHashMap<>();
      statement.sites().forEach(site -> atoms.computeIfAbsent(site, selector::atoms));
      Optional<AtomChoice> lost =
          atoms.keySet().stream().filter(site -> atoms.get(site).isEmpty()).findFirst();
      if (statement.weight() == 0) {
        file.skip(place, Cause.SWITCHED_OFF, "restraints of weight 0");
      } else if (lost.isPresent()) {
        // Without one of its alternatives a restraint would ask more than was measured.
        file.skip(place, Cause.UNMATCHED, selector.failure(lost.get()));
      } else if (statement.isDistance()) {
        addDistance(statement, atoms, file);
      } else {
        addDihedral(statement, atoms, file);
      }
    }
  }

  /** Rows of one restraint that differ in their limits get the widest. */
  private void addDistance(
      Statement statement, Map<AtomChoice, List<Integer>> atoms, Contents file) {
    List<Statement.Alternative> limited =
        statement.alternatives().stream()
            .filter(one -> !Double.isNaN(one.lower()) || !Double.isNaN(one.upper()))
            .toList();
    double lower =
        limited.stream().mapToDouble(one -> one.lower() > 0 ? one.lower() : 0).min().orElse(0);
    double upper =
        limited.stream()
            .mapToDouble(one -> one.upper() > 0 ? one.upper() : Double.POSITIVE_INFINITY)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    Map<AtomPair, AtomPair> pairs = pairs(statement, atoms);
    Place place = statement.place();
    if (pairs.isEmpty()) {
      file.skip(place, Cause.UNMATCHED, "both ends are the same atom");
    } else if (limited.stream().anyMatch(one -> one.lower() > one.upper())) {
      file.skip(place, Cause.UNREADABLE, "the lower limit is above the upper one");
    } else if (lower == 0 && Double.isInfinite(upper)) {
      file.skip(place, Cause.SWITCHED_OFF, "restraints without limits");
    } else {
      atoms.keySet().stream()
          .filter(Resolver::isOpen)
          .forEach(site -> names.pairOf(atoms.get(site).get(0)).ifPresent(open::add));
      if (!add(
          new DistanceRestraint(
              List.copyOf(pairs.values()), lower, upper, statement.weight(), place))) {
        file.skip(place, Cause.REPEATED, "repeats of earlier restraints");
      }
    }
  }

  private Map<AtomPair, AtomPair> pairs(Statement statement, Map<AtomChoice, List<Integer>> atoms) {
    Map<AtomPair, AtomPair> pairs = new LinkedHashMap<>();
    for (Statement.Alternative alternative : statement.alternatives()) {
      List<Integer> firsts = atoms.get(alternative.sites().get(0));
      List<Integer> seconds = atoms.get(alternative.sites().get(1));
      pairCount += (long) firsts.size() * seconds.size();
      if (pairCount > MOST_PAIRS) {
        String refusal = "With this one, the restraints cover more than %s of atoms.";
        throw statement.place().error(refusal, TextFormat.count(MOST_PAIRS, "pair"));
      }
      for (int first : firsts) {
        for (int second : seconds) {
          if (second != first) {
            pairs.putIfAbsent(AtomPair.sorted(first, second), new AtomPair(first, second));
          }
        }
      }
    }
    return pairs;
  }

  /**
   * Adds a restraint, or returns false for a repeat. An upper and a lower limit on the same atoms
   * become one restraint.
   */
  boolean add(DistanceRestraint restraint) {
    Set<AtomPair> pairs = new HashSet<>();
    restraint.pairs().forEach(pair -> pairs.add(AtomPair.sorted(pair.first(), pair.second())));
    List<Integer> alike = byPairs.computeIfAbsent(pairs, absent -> new ArrayList<>());
    boolean upperAlone = restraint.lower() == 0;
    boolean lowerAlone = Double.isInfinite(restraint.upper());
    for (int index : alike) {
      DistanceRestraint earlier = distances.get(index);
      if ((upperAlone || Double.compare(earlier.lower(), restraint.lower()) == 0)
          && (lowerAlone || Double.compare(earlier.upper(), restraint.upper()) == 0)) {
        return false;
      }
    }
    for (int index : alike) {
      DistanceRestraint below = lowerAlone ? restraint : distances.get(index);
      DistanceRestraint above = lowerAlone ? distances.get(index) : restraint;
      if (Double.isInfinite(below.upper())
          && above.lower() == 0
          && below.lower() <= above.upper()) {
        distances.set(
            index,
            new DistanceRestraint(
                above.pairs(), below.lower(), above.upper(), above.weight(), above.place()));
        return true;
      }
    }
    alike.add(distances.size());
    return distances.add(restraint);
  }

  private void addDihedral(
      Statement statement, Map<AtomChoice, List<Integer>> atoms, Contents file) {
    Place place = statement.place();
    List<Arc> arcs = new ArrayList<>();
    for (Statement.Alternative alternative : statement.alternatives()) {
      List<List<Integer>> ends =
          alternative.sites().stream().map(site -> eitherMember(site, atoms.get(site))).toList();
      if (ends.get(1).size() + ends.get(2).size() > 2
          || ends.get(0).size() > 3
          || ends.get(3).size() > 3
          || ends.stream().map(end -> end.get(0)).distinct().count() < 4) {
        file.skip(place, Cause.UNMATCHED, "the angle does not name four single atoms");
        return;
      }
      // The range runs upward from the lower limit, so 5 to -5 allows 350 degrees.
      double width = alternative.upper() - alternative.lower();
      double half = (width >= 0 ? Math.min(width, 360) : (width % 360 + 360) % 360) / 2;
      for (int first : Double.isNaN(width) ? List.<Integer>of() : ends.get(0)) {
        for (int last : ends.get(3)) {
          Dihedral dihedral = new Dihedral(first, ends.get(1).get(0), ends.get(2).get(0), last);
          arcs.add(new Arc(dihedral, Math.IEEEremainder(alternative.lower() + half, 360), half));
        }
      }
    }
    if (arcs.isEmpty()) {
      file.skip(place, Cause.SWITCHED_OFF, "restraints without limits");
    } else if (dihedrals.putIfAbsent(arcs, new DihedralRestraint(arcs, statement.weight(), place))
        != null) {
      file.skip(place, Cause.REPEATED, "repeats of earlier restraints");
    }
  }

  /** Swaps act on distances alone, so in an angle x and y stand for either member. */
  private List<Integer> eitherMember(AtomChoice site, List<Integer> atoms) {
    Optional<ProchiralPair> pair = names.pairOf(atoms.get(0));
    if (pair.isEmpty() || atoms.size() > 1 || !isOpen(site)) {
      return atoms;
    }
    int member =
        Math.max(
            pair.get().first().indexOf(atoms.get(0)), pair.get().second().indexOf(atoms.get(0)));
    return List.of(pair.get().first().get(member), pair.get().second().get(member));
  }

  private static boolean isOpen(AtomChoice site) {
    return site instanceof AtomChoice.Named named && AtomNames.isOpen(named.atom());
  }

  Experiment experiment(List<CouplingList> couplings) {
    return new Experiment(
        names.topology,
        distances,
        List.copyOf(dihedrals.values()),
        prochiral,
        open,
        couplings,
        List.of());
  }

  List<DistanceRestraint> distances() {
    return List.copyOf(distances);
  }
}
