package org.menger.pdb;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.menger.core.InvalidInputException;
import org.menger.core.Message;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.io.internal.file.Source;
import org.menger.text.TextFormat;

/**
 * Which atoms of a structure are taken. Water never is, and free ions only with HETATM records.
 *
 * @param model the model's place in the file, from 1
 * @param chains the authors' names of the chains; empty for all
 * @param hydrogens whether hydrogen and deuterium are taken
 */
public record Selection(
    int model, List<String> chains, Atoms atoms, boolean hydrogens, boolean hetero) {
  /** The paper's selection: all ATOM records of the first model. */
  public static final Selection DEFAULT = new Selection(1, List.of(), Atoms.ALL, true, false);

  private static final Setting HETERO = Setting.of("hetero", true);
  private static final Set<String> BACKBONE =
      Set.of("N", "CA", "C", "O", "P", "O5'", "C5'", "C4'", "C3'", "O3'");

  /** Which atoms of each residue are taken. */
  public enum Atoms {
    ALL,
    /** N, CA, C and O; of nucleotides, P to O3'. */
    BACKBONE,
    /** The α carbon; of nucleotides, the phosphorus. */
    CA
  }

  /** Checks the model's number. */
  public Selection {
    chains = List.copyOf(chains);
    if (model < 1) {
      throw new InvalidInputException("The model must be 1 or more, not " + model + ".");
    }
  }

  /** Returns the selected atoms of a model. */
  public Molecule apply(Molecule whole) {
    List<String> unknown = chains.stream().filter(Predicate.not(whole.chains()::contains)).toList();
    if (!unknown.isEmpty()) {
      List<String> known = whole.chains().stream().map(Source::quote).toList();
      throw new InvalidInputException(
          "There is no chain %s; the chains are %s."
              .formatted(TextFormat.list(unknown), TextFormat.list(known)));
    }
    Set<Residue> waters = Solvent.waters(whole.atoms());
    BitSet ions = hetero ? new BitSet() : Solvent.freeIons(whole);
    int[] kept =
        IntStream.range(0, whole.atoms().size())
            .filter(index -> takes(whole.atoms().get(index)) && !ions.get(index))
            .filter(index -> !waters.contains(whole.atoms().get(index).residue()))
            .toArray();
    if (kept.length == 0) {
      String none =
          "None of the %s is selected.".formatted(TextFormat.count(whole.atoms().size(), "atom"));
      throw hetero
          ? InvalidInputException.of(none)
          : InvalidInputException.of(none, Remedy.of("Take HETATM records too", HETERO));
    }
    return whole.select(kept).withPlainLabels();
  }

  /** Returns sentences on what this leaves out of a model although its records are ATOM. */
  public List<Message> notes(Molecule whole) {
    int ions = hetero ? 0 : Solvent.freeIons(whole).cardinality();
    String left = "Left out " + TextFormat.count(ions, "free ion") + ".";
    return ions == 0 ? List.of() : List.of(Message.of(left, Remedy.of("Take ions too", HETERO)));
  }

  private boolean takes(Atom atom) {
    boolean inPolymer = !atom.name().equals(atom.residue().name());
    boolean wanted =
        switch (atoms) {
          case ALL -> true;
          case BACKBONE -> inPolymer && BACKBONE.contains(atom.standardName());
          case CA -> inPolymer && (atom.name().equals("CA") || atom.name().equals("P"));
        };
    return wanted
        && (chains.isEmpty() || chains.contains(atom.residue().chain()))
        && (hydrogens || !atom.isHydrogen())
        && (hetero || !atom.hetero() || atom.isStandIn());
  }
}
