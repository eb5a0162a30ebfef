package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Alignment;
import org.menger.nmr.chemistry.Link;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.TopologyBuilder;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.AtomChoice.Named;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Statement;
import org.menger.pdb.Residue;
import org.menger.pdb.chemistry.ResidueDefinition;
import org.menger.text.TextFormat;

/** Decides which sequence a set of files is about. */
final class SequenceChoice {
  /** A gap in the numbers of this size or more is taken for the start of another chain. */
  private static final int CHAIN_GAP = 20;

  private SequenceChoice() {}

  /** Returns the first file's sequence, or else the one that the restraints spell out. */
  static Sequence of(List<Contents> files, int shift, Consumer<Message> notes) {
    List<Contents> owners = files.stream().filter(file -> file.sequence().isPresent()).toList();
    if (owners.isEmpty()) {
      return spelledOut(files, shift, notes);
    }
    Sequence first = owners.get(0).sequence().orElseThrow();
    Sequence sequence =
        owners.stream()
            .filter(Contents::isNumbered)
            .flatMap(file -> file.sequence().stream())
            .filter(other -> names(other).equals(names(first)))
            .findFirst()
            .orElseGet(() -> numberedAsRestraints(first, files, shift, notes));
    for (Contents other : owners.subList(1, owners.size())) {
      sequence = withChemistry(sequence, other, notes);
    }
    Map<String, ResidueDefinition> components = Readings.components(files);
    return new Sequence(
        sequence.monomers().stream().map(monomer -> monomer.defined(components)).toList(),
        sequence.links());
  }

  /** Takes over the forms, cis bonds and links that another file declares for the same residues. */
  private static Sequence withChemistry(Sequence sequence, Contents file, Consumer<Message> notes) {
    Sequence other = file.sequence().orElseThrow();
    int[] partners = Alignment.of(other.residues(), sequence.residues()).partners();
    List<Monomer> monomers = new ArrayList<>(sequence.monomers());
    int lost = 0;
    for (int at = 0; at < partners.length; at++) {
      Monomer own = other.monomers().get(at);
      if (partners[at] < 0
          || !monomers.get(partners[at]).residue().name().equals(own.residue().name())) {
        partners[at] = -1;
        lost++;
      } else {
        Monomer known = monomers.get(partners[at]);
        Monomer varied = known.variants().isEmpty() ? known.with(own.variants()) : known;
        monomers.set(partners[at], own.cis() ? varied.asCis() : varied);
      }
    }
    if (lost > 0) {
      notes.accept(
          Message.of(
              "%s: The first file's sequence counts, and it lacks %s of this one."
                  .formatted(file.place(0), TextFormat.count(lost, "residue"))));
    }
    List<Link> links = new ArrayList<>(sequence.links());
    for (Link link : other.links()) {
      Link.End first = new Link.End(partners[link.first().residue()], link.first().atom());
      Link.End second = new Link.End(partners[link.second().residue()], link.second().atom());
      if (first.residue() >= 0 && second.residue() >= 0) {
        links.add(new Link(first, second, link.place()));
      }
    }
    return new Sequence(monomers, links);
  }

  private static List<String> names(Sequence sequence) {
    return sequence.residues().stream().map(Residue::name).toList();
  }

  /**
   * FASTA has no numbers. Its chains count on from each other where restraints name no chain, and
   * start where the names fit.
   */
  private static Sequence numberedAsRestraints(
      Sequence counted, List<Contents> files, int shift, Consumer<Message> notes) {
    Contents pooled = new Contents(files.get(0).place(0).file(), List.of(), true);
    for (Contents file : files) {
      if (file.sequence().isEmpty()) {
        file.statements().forEach(pooled::add);
        file.shifts().forEach(pooled::add);
        file.couplings().forEach(pooled::add);
      }
    }
    Set<Named> mentions = pooled.mentions();
    List<Monomer> monomers = new ArrayList<>(counted.monomers());
    if (mentions.stream().allMatch(site -> site.chain().isEmpty())) {
      for (int at = 0; at < monomers.size(); at++) {
        monomers.set(at, monomers.get(at).numbered(at + 1));
      }
    }
    Topology topology = TopologyBuilder.build(new Sequence(monomers, List.of()));
    Numbering numbering = Numbering.of(pooled, topology.residues(), shift, sentence -> {});
    Selector selector = new Selector(new AtomNames(topology, List.of()), numbering, residue -> -1);
    OptionalInt whole = Shift.find(mentions, selector);
    Map<String, Integer> shifts = new TreeMap<>(Shift.byChain(mentions, selector));
    if (whole.isPresent() && shifts.values().stream().allMatch(own -> own == whole.getAsInt())) {
      shifts = Map.of("", whole.getAsInt());
    }
    shifts.forEach(
        (segment, more) -> {
          monomers.replaceAll(
              monomer ->
                  numbering.covers(segment, monomer.residue().chain())
                      ? monomer.numbered(monomer.residue().number() - more)
                      : monomer);
          String where = segment.isEmpty() ? "" : " in the chain " + Source.quote(segment);
          notes.accept(
              Message.of(
                  "The restraints' residue numbers%s are shifted by %s against the FASTA sequence, so it is numbered from %s, as they are."
                      .formatted(where, -more, 1 - more)));
        });
    return new Sequence(monomers, List.of());
  }

  /** CYANA's files name each residue that they restrain, which is enough if they skip none. */
  private static Sequence spelledOut(List<Contents> files, int shift, Consumer<Message> notes) {
    Remedy remedy =
        Remedy.of(
            "Give the sequence as FASTA, a CYANA .seq file or a structure", Setting.of("sequence"));
    List<Monomer> monomers = new ArrayList<>();
    for (SortedMap<Integer, Monomer> chain : namedResidues(files, shift)) {
      Monomer before = null;
      for (Monomer next : chain.values()) {
        int number = next.residue().number();
        boolean alike =
            before != null
                && next.joined()
                && before.template().backbone().equals(next.template().backbone())
                && next.template().backbone().isPresent();
        boolean joined = alike && Sequence.follows(before.residue().number(), number);
        if (alike && !joined && number - before.residue().number() < CHAIN_GAP) {
          throw InvalidInputException.of(
              "No file has a sequence, and no restraint names residue %s."
                  .formatted(before.residue().number() + 1),
              remedy);
        }
        String stated = joined ? before.residue().chain() : next.residue().chain();
        before = next.in(stated.isEmpty() ? Sequence.freeChain(monomers) : stated, joined);
        monomers.add(before);
        Sequence.requireRoom(monomers);
      }
    }
    if (monomers.isEmpty()) {
      throw InvalidInputException.of("No file has a sequence.", remedy);
    }
    notes.accept(
        Message.of(
            "No file has a sequence, so it is taken from the names in the restraints, and lacks any unrestrained ends.",
            remedy));
    return new Sequence(monomers, List.of());
  }

  /** Returns for each chain the residues that restraints name, by their numbers. */
  private static Collection<SortedMap<Integer, Monomer>> namedResidues(
      List<Contents> files, int shift) {
    Map<String, SortedMap<Integer, Monomer>> chains = new TreeMap<>();
    Map<String, ResidueDefinition> components = Readings.components(files);
    for (Statement statement :
        files.stream().flatMap(file -> file.statements().stream()).toList()) {
      for (Named site : statement.mentions().toList()) {
        if (!site.residue().isEmpty()
            && site.code().matches("-?\\d{1,8}")
            && !ResidueName.of(site.residue()).isDummy(components)) {
          int number = Integer.parseInt(site.code()) + shift;
          ResidueName name = ResidueName.of(site.residue());
          boolean within = !ResidueName.beginsStrand(site.residue());
          chains
              .computeIfAbsent(site.chain(), absent -> new TreeMap<>())
              .putIfAbsent(
                  number,
                  Monomer.of(site.chain(), name, number, "", within, statement.place())
                      .defined(components));
        }
      }
    }
    return chains.values();
  }
}
