package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.io.internal.file.Source;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.Unused;
import org.menger.nmr.Unused.Cause;
import org.menger.nmr.chemistry.Elements;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.TopologyBuilder;
import org.menger.nmr.model.Arc;
import org.menger.nmr.model.AtomPair;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.DihedralRestraint;
import org.menger.nmr.model.DistanceRestraint;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.ResidueEvidence;
import org.menger.nmr.model.Restraint;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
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
  private final RestraintOptions options;
  private final int shift;
  private final boolean asymmetric;
  private final Set<Message> notes = new LinkedHashSet<>();
  private final Set<Place> excluded = new HashSet<>();
  private final Set<Place> declared = new HashSet<>();

  private final Map<Contents, Selector> selectors = new LinkedHashMap<>();

  private Matching(List<Source> sources, RestraintOptions options, boolean folding) {
    files = Readings.of(sources, options, folding);
    this.options = options;
    OwnMap.add(sources, files, options);
    shift = options.shift();
    asymmetric = options.asymmetric() || !folding;
    files.forEach(file -> notes.addAll(file.notes()));
  }

  /**
   * Reads files as some options say. Of several sequences the first counts, and other files are
   * matched to it. Bonds and cis peptides are for {@link #toSequence}.
   */
  public static Matching of(List<Source> sources, RestraintOptions options) {
    return of(sources, options, true);
  }

  /** Reads files that an ensemble is to be judged against, of which no peaks are assigned. */
  public static Matching toJudge(List<Source> sources, RestraintOptions options) {
    return of(sources, options, false);
  }

  private static Matching of(List<Source> sources, RestraintOptions options, boolean folding) {
    if (sources.isEmpty()) {
      throw new InvalidInputException("No file of restraints was given.");
    }
    Matching matching = new Matching(sources, options, folding);

    if (!options.excluded().isEmpty()) {
      matching.exclude(options.excluded());
    }
    return matching;
  }

  private void exclude(List<String> names) {
    Set<String> wanted = Set.copyOf(names);
    Set<String> unknown = new TreeSet<>(names);
    for (Place place : files.stream().flatMap(Contents::places).toList()) {
      if (place.names().stream().anyMatch(wanted::contains)) {
        excluded.add(place);
        place.names().forEach(unknown::remove);
      }
    }
    if (!unknown.isEmpty()) {
      throw InvalidInputException.of(
          "No restraint begins at %s."
              .formatted(TextFormat.list(unknown.stream().map(Source::quote).toList())),
          Remedy.of("Give a file's name and a line, as in noe.upl:12", Setting.of("exclude")));
    }
  }

  private Stream<Statement> statements() {
    return files.stream().flatMap(file -> file.statements().stream());
  }

  private void note(String sentence) {
    notes.add(Message.of(sentence));
  }

  /**
   * Builds the molecule of the files' sequence, and matches the restraints to it.
   *
   * @param links further bonds, such as A:3:SG-A:11:SG
   * @param cisPeptides residues, such as A:8, before which the peptide bond is cis
   */
  public Matched toSequence(List<String> links, List<String> cisPeptides) {
    Sequence plain = SequenceChoice.of(files, shift, notes::add);
    Amendments amendments = new Amendments(plain, this::note);
    amendments.state(links, cisPeptides);
    for (Contents file : files) {
      amendments.infer(file, Numbering.of(file, plain.residues(), shift, this::note), excluded);
    }
    Sequence sequence = amendments.sequence();
    Topology topology = TopologyBuilder.build(sequence);
    Resolver resolver = resolve(topology, residue -> amendments.ownedIon(residue, topology));
    holdIons(sequence, topology, resolver);
    Experiment experiment = withRestrainedCis(withoutContradictions(withoutExcluded(resolver)));
    experiment = experiment.withSymmetries(asymmetric ? List.of() : Symmetries.of(experiment));
    if (!experiment.symmetries().isEmpty()) {
      notes.add(
          Message.of(
              "The copies of the chain have the same restraints, so the oligomer is kept symmetric.",
              Remedy.of("If it is not, let them differ", Setting.of("asymmetric", true))));
    }
    if (files.stream().allMatch(file -> file.peakLists().isEmpty())) {
      if (!options.overrules().isEmpty()) {
        throw InvalidInputException.of(
            "Some peaks are overruled, but no peaks are assigned in this fold.",
            Remedy.of(
                "If the files have shifts and peaks, assign them", Setting.of("assign", true)),
            Remedy.of("Otherwise overrule none", Setting.of("overrule")));
      }
      return matched(experiment, Optional.empty());
    }
    SpectraMatching spectra = new SpectraMatching(resolver.names, selectors, excluded);
    return matched(
        spectra.amended(experiment, this::note),
        Optional.of(spectra.spectra(sequence, options.overrules())));
  }

  /**
   * Matches the restraints to a molecule that is given, with the positions of one of its models and
   * the notes on its reading.
   */
  public Matched toMolecule(Topology shown, double[] positions, List<String> itsNotes) {
    Topology topology =
        new Topology(shown.atoms(), shown.bonds(), shown.cisPeptides(), Readings.components(files));
    itsNotes.forEach(this::note);
    int[] ions =
        IntStream.range(0, topology.size())
            .filter(atom -> topology.element(atom).equals(Selector.OWNED_ION))
            .toArray();
    IntUnaryOperator nearestIon =
        residue -> {
          ToDoubleFunction<Integer> gap =
              ion ->
                  topology
                      .atomsIn(residue)
                      .mapToDouble(atom -> Points.distance(positions, 3, atom, ion))
                      .min()
                      .orElseThrow();
          return Arrays.stream(ions).boxed().min(Comparator.comparingDouble(gap)).orElse(-1);
        };
    return matched(withoutExcluded(resolve(topology, nearestIon)), Optional.empty());
  }

  /** Returns whether most distance restraints name a hydrogen. */
  public boolean namesProtons() {
    List<Statement> distances = statements().filter(Statement::isDistance).toList();
    long named = distances.stream().filter(one -> one.mentions().anyMatch(Named::isProton)).count();
    return 2 * named > distances.size();
  }

  private Resolver resolve(Topology topology, IntUnaryOperator ownedIon) {
    Resolver resolver = new Resolver(topology);
    for (Contents file : files) {
      Numbering numbering = Numbering.of(file, topology.residues(), shift, this::note);
      selectors.put(file, new Selector(resolver.names, numbering, ownedIon));
    }
    detectOldRiboses();
    for (Contents file : files) {
      Selector selector = selectors.get(file);
      Set<Named> mentions = file.mentions();
      refuseShift(file, mentions, selector);
      for (Named site : mentions) {
        if (selector.atoms(site).stream().map(topology::residueOf).distinct().count() > 1) {
          note(
              "%s: Several chains have a residue such as %s, and the file does not say which. Any of them may meet such a restraint."
                  .formatted(file.place(0), Source.quote(site.where())));
          break;
        }
      }
      resolver.add(file, selector);
    }
    return resolver;
  }

  /**
   * In X-PLOR's old names a ribose has H2'' on its carbon, and H2' on its oxygen. The tables of one
   * calculation share their names, so H2'' in any shows the old ones, except in a table that names
   * HO2'. In DNA, H2'' is today's name and shows nothing.
   */
  private void detectOldRiboses() {
    Map<Contents, List<String>> named = new LinkedHashMap<>();
    selectors.forEach((file, own) -> named.put(file, own.riboseProtons(file.mentions()).toList()));
    named.values().removeIf(protons -> protons.isEmpty() || protons.contains("HO2'"));
    if (named.values().stream().anyMatch(protons -> protons.contains("H2''"))) {
      for (Contents file : named.keySet()) {
        selectors.get(file).useOldRiboses();
        note(
            file.place(0)
                + ": The tables name H2'' in RNA, so H2' there is taken for the hydroxyl proton HO2'.");
      }
    }
  }

  private void refuseShift(Contents file, Set<Named> mentions, Selector selector) {
    OptionalInt whole = Shift.find(mentions, selector);
    if (whole.isPresent()) {
      int more = whole.getAsInt();
      Remedy remedy =
          file.sequence().isEmpty()
              ? Remedy.of(
                  "Renumber the file, or shift its numbers",
                  new Setting("shift", Integer.toString(shift + more)))
              : Remedy.of("Renumber its restraints or its sequence");
      throw file.place(0).error("Its residue numbers are " + Shift.describe(more), remedy);
    }
    Map.Entry<String, Integer> own = Shift.byChain(mentions, selector).firstEntry();
    if (own != null) {
      String refusal = "Its residue numbers in the chain %s are %s Renumber that chain.";
      throw file.place(0)
          .error(refusal, Source.quote(own.getKey()), Shift.describe(own.getValue()));
    }
  }

  /** A declared bond to an ion becomes a restraint, unless the files have one for it. */
  private void holdIons(Sequence sequence, Topology topology, Resolver resolver) {
    List<DistanceRestraint> given = resolver.distances();
    for (Link link : sequence.links()) {
      int first = topology.find(link.first().residue(), link.first().atom());
      int second = topology.find(link.second().residue(), link.second().atom());
      List<AtomPair> both = List.of(new AtomPair(first, second), new AtomPair(second, first));
      if (topology.neighbours(first).noneMatch(atom -> atom == second)
          && given.stream().noneMatch(restraint -> both.containsAll(restraint.pairs()))) {
        declared.add(link.place());
        double length = Elements.bondLength(topology.element(first), topology.element(second));
        double lower = length - ION_TOLERANCE;
        double upper = length + ION_TOLERANCE;
        resolver.add(new DistanceRestraint(both.subList(0, 1), lower, upper, 1, link.place()));
      }
    }
  }

  /**
   * Which of two ranges that exclude each other is wrong cannot be told here, and a compromise
   * would be wrong for certain.
   */
  private Experiment withoutContradictions(Experiment experiment) {
    List<DihedralRestraint> plain = experiment.plainDihedrals();
    Map<Dihedral, List<DihedralRestraint>> byAngle =
        plain.stream().collect(Collectors.groupingBy(one -> one.arc().dihedral()));
    List<DihedralRestraint> dropped = new ArrayList<>();
    for (DihedralRestraint restraint : plain) {
      Arc arc = restraint.arc();
      for (DihedralRestraint rival : byAngle.get(arc.dihedral())) {
        if (arc.excess(rival.arc().centre()) - rival.arc().halfWidth() > WIDEST_GAP) {
          dropped.add(restraint);
          skip(restraint, Cause.CONTRADICTORY, "its range excludes that of " + rival.place());
          break;
        }
      }
    }
    return experiment.without(dropped);
  }

  /** A restraint that holds ω near 0 declares a cis peptide. */
  private Experiment withRestrainedCis(Experiment experiment) {
    Experiment amended = experiment;
    Topology topology = experiment.topology();
    for (DihedralRestraint restraint : experiment.dihedrals()) {
      Arc arc = restraint.arc();
      List<Atom> atoms = Arrays.stream(arc.dihedral().atoms()).mapToObj(topology::atom).toList();
      String names = atoms.stream().map(Atom::name).collect(Collectors.joining(" "));
      Residue residue = atoms.get(atoms.get(1).name().equals("N") ? 1 : 2).residue();
      if (names.matches("CA (C N|N C) CA")
          && restraint.alternatives().size() == 1
          && Math.abs(arc.centre()) + arc.halfWidth() < 90
          && !amended.topology().cisPeptides().contains(residue)) {
        amended = amended.withCisPeptide(residue);
        note(
            "The peptide bond before %s is cis, as %s implies."
                .formatted(residue.title(), restraint.place()));
      }
    }
    return amended;
  }

  private Matched matched(Experiment written, Optional<Spectra> spectra) {
    Optional<ResidueEvidence> evidence = ContactMatching.of(files, written, options, excluded);
    Experiment experiment = evidence.map(ResidueEvidence::judged).orElse(written);
    files.forEach(file -> notes.addAll(file.notes()));
    files.forEach(file -> declared.add(file.place(0)));
    List<Unused> unused = files.stream().flatMap(file -> file.unused().stream()).toList();
    if (experiment.restraints().isEmpty()
        && experiment.couplings().isEmpty()
        && spectra.isEmpty()
        && evidence.isEmpty()) {
      throw nothingToUse(unused);
    }
    int distances = (int) statements().filter(Statement::isDistance).count();
    int dihedrals = (int) statements().count() - distances;
    return new Matched(
        experiment,
        distances + evidence.map(own -> own.contacts().size()).orElse(0),
        dihedrals,
        files.stream().mapToInt(file -> file.couplings().size()).sum(),
        unused,
        List.copyOf(notes),
        Set.copyOf(declared),
        spectra,
        evidence);
  }

  private InvalidInputException nothingToUse(List<Unused> unused) {
    for (Unused entry : unused) {
      if (entry.cause() == Cause.UNMATCHED) {
        return new Place(entry.file(), entry.line())
            .error("No restraint fits the molecule; here, " + entry.reason() + ".");
      }
    }
    List<String> reasons = unused.stream().map(Unused::reason).distinct().toList();
    String others = reasons.isEmpty() ? "" : " Not used: " + TextFormat.list(reasons) + ".";
    if (files.stream().anyMatch(file -> file.offers("peaks"))
        != files.stream().anyMatch(file -> file.offers("shifts"))) {
      others += " Assignment needs both NOESY peaks and chemical shifts.";
    }
    return files
        .get(files.size() - 1)
        .place(0)
        .error(
            "There is no distance or dihedral restraint to use." + others, OwnMap.remedies(files));
  }

  /** This follows the merging of repeats, so that no copy takes the place of what is left out. */
  private Experiment withoutExcluded(Resolver resolver) {
    Experiment experiment =
        resolver.experiment(CouplingMatching.of(resolver.names.topology, selectors, excluded));
    List<Restraint> dropped =
        experiment.restraints().stream()
            .filter(restraint -> excluded.contains(restraint.place()))
            .toList();
    dropped.forEach(
        restraint -> skip(restraint, Cause.SWITCHED_OFF, "restraints left out on request"));
    return experiment.without(dropped);
  }

  private void skip(Restraint restraint, Cause cause, String reason) {
    files.stream()
        .filter(file -> file.place(0).file().equals(restraint.place().file()))
        .findFirst()
        .orElseThrow()
        .skip(restraint.place(), cause, reason);
  }
}
