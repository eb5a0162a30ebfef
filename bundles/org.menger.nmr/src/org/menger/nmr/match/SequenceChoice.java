package org.menger.nmr.match;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.ResidueName;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.TopologyBuilder;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Site;
import org.menger.nmr.written.Statement;
import org.menger.pdb.Residue;

/** Decides which sequence a set of files is about. */
final class SequenceChoice {
  /** A gap in the numbers of this size or more is taken for the start of another chain. */
  private static final int CHAIN_GAP = 20;

  private SequenceChoice() {}

  /** Returns the first file's sequence, or else the one that the restraints spell out. */
  static Sequence of(List<Contents> files, Consumer<String> notes) {
    Optional<Contents> owner =
        files.stream().filter(file -> file.sequence().isPresent()).findFirst();
    if (owner.isEmpty()) {
      return spelledOut(files, notes);
    }
    Sequence sequence = owner.get().sequence().orElseThrow();
    if (owner.get().isNumbered()) {
      return sequence;
    }
    Optional<Sequence> numbered =
        files.stream()
            .filter(Contents::isNumbered)
            .flatMap(file -> file.sequence().stream())
            .filter(other -> names(other).equals(names(sequence)))
            .findFirst();
    return numbered.orElseGet(() -> numberedAsRestraints(sequence, files, notes));
  }

  private static List<String> names(Sequence sequence) {
    return sequence.residues().stream().map(Residue::name).toList();
  }

  /**
   * FASTA has no numbers. Its chains count on from each other where restraints name no chain, and
   * start where the names fit.
   */
  private static Sequence numberedAsRestraints(
      Sequence counted, List<Contents> files, Consumer<String> notes) {
    Contents pooled = new Contents(files.get(0).place(0).file());
    files.stream()
        .filter(file -> file.sequence().isEmpty())
        .flatMap(file -> file.statements().stream())
        .forEach(pooled::add);
    Set<Site.Named> mentions =
        pooled.statements().stream()
            .flatMap(Statement::mentions)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<Monomer> monomers = new ArrayList<>(counted.monomers());
    if (mentions.stream().allMatch(site -> site.chain().isEmpty())) {
      IntStream.range(0, monomers.size())
          .forEach(
              at ->
                  monomers.set(
                      at, monomers.get(at).at(monomers.get(at).residue().chain(), at + 1)));
    }
    Topology topology = TopologyBuilder.build(new Sequence(monomers, List.of()));
    Numbering numbering = Numbering.of(pooled, topology.residues(), 0, sentence -> {});
    Shift.find(
            mentions,
            new Selector(topology, new AtomNames(topology, List.of()), numbering, residue -> -1),
            topology)
        .ifPresent(
            shift -> {
              monomers.replaceAll(
                  monomer ->
                      monomer.at(monomer.residue().chain(), monomer.residue().number() - shift));
              notes.accept(
                  "The restraints' residue numbers are shifted by "
                      + -shift
                      + " against the FASTA sequence, so it is numbered from "
                      + (1 - shift)
                      + ", as they are.");
            });
    return new Sequence(monomers, List.of());
  }

  /** CYANA's files name each residue that they restrain, which is enough if they skip none. */
  private static Sequence spelledOut(List<Contents> files, Consumer<String> notes) {
    Map<String, SortedMap<Integer, Monomer>> chains = new TreeMap<>();
    files.stream()
        .flatMap(file -> file.statements().stream())
        .forEach(
            statement ->
                statement
                    .mentions()
                    .filter(site -> !site.residue().isEmpty() && site.code().matches("-?\\d{1,8}"))
                    .forEach(
                        site ->
                            chains
                                .computeIfAbsent(site.chain(), absent -> new TreeMap<>())
                                .computeIfAbsent(
                                    Integer.valueOf(site.code()),
                                    number ->
                                        Monomer.of(
                                            site.chain(),
                                            ResidueName.of(site.residue()),
                                            number,
                                            "",
                                            false,
                                            statement.place()))));
    String remedy = " Give the sequence with --sequence: FASTA, a CYANA .seq file or a structure.";
    List<Monomer> monomers = new ArrayList<>();
    for (SortedMap<Integer, Monomer> chain : chains.values()) {
      Monomer before = null;
      for (Monomer next :
          chain.values().stream()
              .filter(monomer -> !ResidueName.of(monomer.residue().name()).isDummy())
              .toList()) {
        int number = next.residue().number();
        boolean alike =
            before != null
                && before.template().backbone().equals(next.template().backbone())
                && !next.template().isIon();
        boolean joined = alike && Sequence.follows(before.residue().number(), number);
        if (alike && !joined && number - before.residue().number() < CHAIN_GAP) {
          throw new InvalidInputException(
              "No file has a sequence, and no restraint names residue "
                  + (before.residue().number() + 1)
                  + "."
                  + remedy);
        }
        String name =
            joined
                ? before.residue().chain()
                : next.residue().chain().isEmpty()
                    ? Sequence.freeChain(monomers)
                    : next.residue().chain();
        before =
            new Monomer(
                next.at(name, number).residue(), joined, next.variants(), next.cis(), next.place());
        monomers.add(before);
        Sequence.requireRoom(monomers);
      }
    }
    if (monomers.isEmpty()) {
      throw new InvalidInputException("No file has a sequence." + remedy);
    }
    notes.accept(
        "No file has a sequence, so it is taken from the names in the restraints, and lacks any unrestrained ends."
            + remedy);
    return new Sequence(monomers, List.of());
  }
}
