package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.core.internal.geometry.Points;
import org.menger.io.internal.file.Source;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.Unused;
import org.menger.nmr.chemistry.Elements;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.ProchiralPairs;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.TopologyBuilder;
import org.menger.nmr.formats.RestraintFile;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.ProchiralPair;
import org.menger.nmr.model.Restraint;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Site;
import org.menger.nmr.written.Statement;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;
import org.menger.text.TextFormat;

/**
 * Reads files of restraints onto a molecule: one built from their sequence, or one that an ensemble
 * shows.
 */
public final class Matching {
  /** How far an ion may lie from the usual length of a declared bond to it, in ångströms. */
  private static final double ION_TOLERANCE = 0.15;

  /** Two ranges with a gap of no more degrees than this are met well enough in between. */
  private static final double WIDEST_GAP = 10;

  private final List<Contents> files;
  private final int shift;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Place> excluded = new HashSet<>();
  private final Set<Place> declared = new HashSet<>();

  /**
   * Reads the files. Of several sequences the first counts, and other files are matched to it.
   *
   * @param shift is added to the residue numbers of files that have no sequence
   */
  public Matching(List<Source> sources, int shift) {
    if (sources.isEmpty()) {
      throw new InvalidInputException("No file of restraints was given.");
    }
    files = sources.stream().map(RestraintFile::read).toList();
    this.shift = shift;
    files.forEach(file -> notes.addAll(file.notes()));
  }

  /** Reads files as some options say. Bonds and cis peptides are for {@link #toSequence}. */
  public static Matching of(List<Source> sources, RestraintOptions options) {
    Matching matching = new Matching(sources, options.shift());
    if (!options.excluded().isEmpty()) {
      matching.exclude(options.excluded());
    }
    return matching;
  }

  private void exclude(List<String> names) {
    Set<String> wanted = Set.copyOf(names);
    Set<String> unknown = new TreeSet<>(names);
    files.stream()
        .flatMap(file -> file.statements().stream())
        .map(Statement::place)
        .filter(place -> place.names().stream().anyMatch(wanted::contains))
        .forEach(
            place -> {
              excluded.add(place);
              place.names().forEach(unknown::remove);
            });
    if (!unknown.isEmpty()) {
      throw new Place("--exclude", 0)
          .error(
              "No restraint begins at "
                  + TextFormat.list(unknown.stream().map(Source::quote).toList())
                  + ". Give a file's name and a line, as in noe.upl:12.");
    }
  }

  /**
   * Builds the molecule of the files' sequence, and matches the restraints to it.
   *
   * @param links further bonds, such as A:3:SG-A:11:SG
   * @param cisPeptides residues, such as A:8, before which the peptide bond is cis
   */
  public Matched toSequence(List<String> links, List<String> cisPeptides) {
    Sequence plain = SequenceChoice.of(files, shift, notes::add);
    Amendments amendments = new Amendments(plain, notes::add);
    amendments.state(links, cisPeptides);
    for (Contents file : files) {
      amendments.infer(file, Numbering.of(file, plain.residues(), shift, notes::add), excluded);
    }
    Sequence sequence = amendments.sequence();
    Topology topology = TopologyBuilder.build(sequence);
    List<ProchiralPair> pairs = ProchiralPairs.of(topology);
    Resolver resolver =
        resolve(
            topology,
            pairs,
            residue ->
                amendments.ownedIon(residue) < 0
                    ? -1
                    : topology.find(amendments.ownedIon(residue), Selector.OWNED_ION));
    holdIons(sequence, topology, resolver);
    return matched(
        withRestrainedCis(
            withoutContradictions(withoutExcluded(resolver.experiment(topology, pairs)))));
  }

  /**
   * Matches the restraints to a molecule that is given, with the positions of one of its models and
   * the notes on its reading.
   */
  public Matched toMolecule(Topology topology, double[] positions, List<String> itsNotes) {
    notes.addAll(itsNotes);
    List<ProchiralPair> pairs = ProchiralPairs.of(topology);
    int[] ions =
        IntStream.range(0, topology.size())
            .filter(atom -> topology.atom(atom).element().equals(Selector.OWNED_ION))
            .toArray();
    IntUnaryOperator nearestIon =
        residue ->
            Arrays.stream(ions)
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        ion ->
                            topology.atomsOf(residue).values().stream()
                                .mapToDouble(atom -> Points.distance(positions, 3, atom, ion))
                                .min()
                                .orElseThrow()))
                .orElse(-1);
    return matched(
        withoutExcluded(resolve(topology, pairs, nearestIon).experiment(topology, pairs)));
  }

  /** Returns whether most distance restraints name a hydrogen. */
  public boolean namesProtons() {
    List<Statement> distances =
        files.stream()
            .flatMap(file -> file.statements().stream())
            .filter(Statement::isDistance)
            .toList();
    return 2
            * distances.stream()
                .filter(statement -> statement.mentions().anyMatch(Site.Named::isProton))
                .count()
        > distances.size();
  }

  private Resolver resolve(
      Topology topology, List<ProchiralPair> pairs, IntUnaryOperator ownedIon) {
    AtomNames names = new AtomNames(topology, pairs);
    Resolver resolver = new Resolver(names);
    for (Contents file : files) {
      Numbering numbering = Numbering.of(file, topology.residues(), shift, notes::add);
      Selector selector = new Selector(topology, names, numbering, ownedIon);
      Set<Site.Named> mentions = file.mentions();
      refuseShift(file, mentions, selector, topology);
      mentions.stream()
          .filter(
              site -> selector.atoms(site).stream().map(topology::residueOf).distinct().count() > 1)
          .findFirst()
          .ifPresent(
              site ->
                  notes.add(
                      file.place(0)
                          + ": Several chains have a residue such as "
                          + Source.quote(site.where())
                          + ", and the file does not say which. Any of them may meet such a restraint."));
      resolver.add(file, selector);
    }
    return resolver;
  }

  private void refuseShift(
      Contents file, Set<Site.Named> mentions, Selector selector, Topology topology) {
    OptionalInt whole = Shift.find(mentions, selector, topology);
    if (whole.isPresent()) {
      throw file.place(0)
          .error(
              "Its residue numbers are "
                  + Shift.describe(whole.getAsInt())
                  + (file.sequence().isEmpty()
                      ? " Give --shift " + (shift + whole.getAsInt()) + ", or renumber the file."
                      : " Renumber its restraints or its sequence."));
    }
    Shift.byChain(mentions, selector, topology)
        .forEach(
            (chain, more) -> {
              throw file.place(0)
                  .error(
                      "Its residue numbers in the chain "
                          + Source.quote(chain)
                          + " are "
                          + Shift.describe(more)
                          + " Renumber that chain.");
            });
  }

  /** A declared bond to an ion becomes a restraint, unless the files have one for it. */
  private void holdIons(Sequence sequence, Topology topology, Resolver resolver) {
    List<DistanceRestraint> given = resolver.experiment(topology, List.of()).distances();
    for (Link link : sequence.links()) {
      int first = topology.find(link.firstResidue(), link.firstAtom());
      int second = topology.find(link.secondResidue(), link.secondAtom());
      List<AtomPair> both = List.of(new AtomPair(first, second), new AtomPair(second, first));
      if (topology.neighbours(first).noneMatch(atom -> atom == second)
          && given.stream().noneMatch(restraint -> both.containsAll(restraint.pairs()))) {
        declared.add(link.place());
        double length =
            Elements.bondLength(topology.atom(first).element(), topology.atom(second).element());
        resolver.add(
            new DistanceRestraint(
                both.subList(0, 1),
                length - ION_TOLERANCE,
                length + ION_TOLERANCE,
                1,
                link.place()));
      }
    }
  }

  /**
   * Which of two ranges that exclude each other is wrong cannot be told here, and a compromise
   * would be wrong for certain.
   */
  private Experiment withoutContradictions(Experiment experiment) {
    Map<Dihedral, List<DihedralRestraint>> byAngle =
        experiment.dihedrals().stream()
            .filter(restraint -> restraint.alternatives().size() == 1)
            .collect(
                Collectors.groupingBy(restraint -> restraint.alternatives().get(0).dihedral()));
    List<DihedralRestraint> dropped = new ArrayList<>();
    for (DihedralRestraint restraint : experiment.dihedrals()) {
      Arc arc = restraint.alternatives().get(0);
      Optional<DihedralRestraint> rival =
          byAngle.getOrDefault(arc.dihedral(), List.of()).stream()
              .filter(
                  other ->
                      restraint.alternatives().size() == 1
                          && arc.gapTo(other.alternatives().get(0)) > WIDEST_GAP)
              .findFirst();
      if (rival.isPresent()) {
        dropped.add(restraint);
        fileOf(restraint)
            .skip(
                restraint.place().line(),
                1,
                Unused.Cause.CONTRADICTORY,
                "its range excludes that of " + rival.get().place());
      }
    }
    return experiment.without(dropped);
  }

  /** A restraint that holds ω near 0 declares a cis peptide. */
  private Experiment withRestrainedCis(Experiment experiment) {
    Topology topology = experiment.topology();
    for (DihedralRestraint restraint : experiment.dihedrals()) {
      Arc arc = restraint.alternatives().get(0);
      List<Atom> atoms = Arrays.stream(arc.dihedral().atoms()).mapToObj(topology::atom).toList();
      String names = atoms.stream().map(Atom::name).collect(Collectors.joining(" "));
      Residue residue = atoms.get(atoms.get(1).name().equals("N") ? 1 : 2).residue();
      if (names.matches("CA (C N|N C) CA")
          && restraint.alternatives().size() == 1
          && Math.abs(arc.centre()) + arc.halfWidth() < 90
          && !topology.cisPeptides().contains(residue)) {
        topology = topology.withCisPeptide(residue);
        notes.add(
            "The peptide bond before "
                + residue.name()
                + " "
                + residue.label()
                + " is cis, as "
                + restraint.place()
                + " implies.");
      }
    }
    return experiment.with(topology);
  }

  private Matched matched(Experiment experiment) {
    List<Unused> unused = files.stream().flatMap(file -> file.unused().stream()).toList();
    List<Statement> all = files.stream().flatMap(file -> file.statements().stream()).toList();
    if (experiment.distances().isEmpty() && experiment.dihedrals().isEmpty()) {
      Optional<Unused> first =
          unused.stream().filter(entry -> entry.cause() == Unused.Cause.UNMATCHED).findFirst();
      throw first
          .map(
              entry ->
                  new Place(entry.file(), entry.line())
                      .error("No restraint fits the molecule; here, " + entry.reason() + "."))
          .orElseGet(
              () ->
                  files
                      .get(files.size() - 1)
                      .place(0)
                      .error("There is no distance or dihedral restraint to use."));
    }
    int distances = (int) all.stream().filter(Statement::isDistance).count();
    return new Matched(
        experiment, distances, all.size() - distances, unused, List.copyOf(notes), declared);
  }

  /** This follows the merging of repeats, so that no copy takes the place of what is left out. */
  private Experiment withoutExcluded(Experiment experiment) {
    List<Restraint> dropped =
        experiment.restraints().stream()
            .filter(restraint -> excluded.contains(restraint.place()))
            .toList();
    dropped.forEach(
        restraint ->
            fileOf(restraint)
                .skip(
                    restraint.place().line(),
                    1,
                    Unused.Cause.SWITCHED_OFF,
                    "restraints left out on request"));
    return dropped.isEmpty() ? experiment : experiment.without(dropped);
  }

  private Contents fileOf(Restraint restraint) {
    return files.stream()
        .filter(file -> file.place(0).file().equals(restraint.place().file()))
        .findFirst()
        .orElseThrow();
  }
}
