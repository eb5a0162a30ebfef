package org.menger.nmr.match;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Topology;
import org.menger.nmr.written.Dialect;
import org.menger.pdb.Atom;
import org.menger.pdb.Residue;

/** Finds the protons that a user names, as in A:LEU:12:HB%, A:12:HB2, LEU:12:HA or 12:QB. */
public final class ProtonNames {
  private static final Pattern NAME =
      Pattern.compile("(?:([^:]*):(?:([^:]+):)?)?(-?\\d{1,8}[A-Za-z]?):([^:]+)");

  private final AtomNames names;
  private final Topology topology;

  ProtonNames(AtomNames names) {
    this.names = names;
    topology = names.topology;
  }

  /** Returns the names in an experiment's molecule. */
  public static ProtonNames of(Experiment experiment) {
    return new ProtonNames(new AtomNames(experiment.topology(), experiment.prochiralPairs()));
  }

  /** Returns the protons of a name, or refuses it. */
  public synchronized List<Integer> atoms(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw new InvalidInputException(Source.quote(name) + " is no proton, such as A:12:HB2.");
    }
    Predicate<Residue> inChain =
        one ->
            parts.group(1) == null
                || one.chain().equals(parts.group(1))
                || parts.group(2) == null
                    && one.name().length() > 1
                    && one.name().equalsIgnoreCase(parts.group(1));
    List<Residue> found =
        topology.residues().stream()
            .filter(inChain)
            .filter(one -> one.code().equalsIgnoreCase(parts.group(3)))
            .filter(one -> parts.group(2) == null || one.name().equalsIgnoreCase(parts.group(2)))
            .toList();
    if (found.size() != 1) {
      throw new InvalidInputException(
          (found.isEmpty()
                  ? "The molecule has no residue for %s."
                  : "Several chains have the residue of %s. Put the chain before it.")
              .formatted(Source.quote(name)));
    }

    List<Integer> atoms =
        names.find(topology.residues().indexOf(found.get(0)), atomOf(name), Dialect.NEF);
    if (atoms.isEmpty() || !atoms.stream().allMatch(topology::isHydrogen)) {
      throw new InvalidInputException(
          found.get(0).title() + " has no proton " + Source.quote(parts.group(4)) + ".");
    }
    return atoms;
  }

  /** Returns a name with its chain and its residue's name, or refuses it. */
  public String inFull(String name) {
    return Atom.named(topology.atom(atoms(name).get(0)).residue(), atomOf(name)).label();
  }

  private static String atomOf(String name) {
    return name.substring(name.lastIndexOf(':') + 1)
        .toUpperCase(Locale.ROOT)
        .replace('X', 'x')
        .replace('Y', 'y');
  }

  /** Returns what a name may stand for: its protons, or for one such as HBx either of the pair. */
  public List<List<Integer>> readings(String name) {
    List<Integer> atoms = atoms(name);
    return names
        .pairOf(atoms.get(0))
        .filter(pair -> AtomNames.isOpen(atomOf(name)))
        .map(
            pair ->
                Stream.of(pair.first(), pair.second())
                    .map(member -> member.stream().filter(topology::isHydrogen).toList())
                    .toList())
        .orElse(List.of(atoms));
  }
}
