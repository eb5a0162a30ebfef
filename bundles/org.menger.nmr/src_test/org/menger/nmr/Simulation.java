package org.menger.nmr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.runtime.Run;
import org.menger.io.internal.file.Source;
import org.menger.nmr.chemistry.Monomer;
import org.menger.nmr.chemistry.Ramachandran;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.chemistry.TopologyBuilder;
import org.menger.nmr.chemistry.Torsions;
import org.menger.nmr.field.Bulk;
import org.menger.nmr.field.ForceField;
import org.menger.nmr.field.Weights;
import org.menger.nmr.model.Experiment;
import org.menger.nmr.model.Naming;
import org.menger.nmr.model.Place;
import org.menger.nmr.model.Topology;
import org.menger.pdb.Atom;
import org.menger.pdb.Models;
import org.menger.pdb.Molecule;
import org.menger.pdb.Residue;
import org.menger.pdb.formats.StructureFile;
import org.menger.refine.descent.Effort;
import org.menger.refine.descent.Minimizer;
import org.menger.refine.objective.Objective;
import org.menger.refine.objective.Unknowns;

/**
 * Restraints that are simulated from a structure, as NEF. Its main method writes
 * examples/1hpv-simulated.nef.
 */
public final class Simulation {
  private static final double REACH = 5;
  private static final double NOISE = 0.07;
  private static final double[] CLASSES = {2.8, 3.5, 4.2, 5, 6};
  private static final double ANGLE_MARGIN = 25;

  private final Topology topology;
  private final double[] positions;

  /** A name and the protons that it stands for. */
  public record Group(int residue, String name, int[] protons) {}

  /** Takes the polymer atoms of a structure that pass a test, and gives them hydrogens. */
  public Simulation(Path structure, Predicate<Residue> wanted) {
    Molecule molecule = StructureFile.read(Source.of(structure), 1).molecule();
    List<Monomer> monomers = new ArrayList<>();
    for (Residue residue :
        molecule.atoms().stream()
            .filter(atom -> !atom.hetero())
            .map(Atom::residue)
            .distinct()
            .filter(wanted)
            .toList()) {
      boolean joined =
          !monomers.isEmpty()
              && monomers.get(monomers.size() - 1).residue().chain().equals(residue.chain());
      monomers.add(new Monomer(residue, joined, List.of(), false, new Place("", 0), Map.of()));
    }
    topology = TopologyBuilder.build(new Sequence(monomers, List.of()));
    int[] known =
        molecule.positions().indicesOf(topology.atoms().stream().map(Atom::label).toList());
    positions = new double[3 * topology.size()];
    boolean[] held = new boolean[positions.length];
    SplittableRandom random = new SplittableRandom(1);
    for (int at = 0; at < positions.length; at++) {
      held[at] = known[at / 3] >= 0;
      int near = held[at] ? at / 3 : topology.neighbours(at / 3).findFirst().orElseThrow();
      positions[at] =
          molecule.positions().get(known[near], at % 3)
              + (held[at] ? 0 : random.nextDouble(-0.5, 0.5));
    }
    Experiment bare =
        new Experiment(topology, List.of(), List.of(), List.of(), Set.of(), List.of(), List.of());
    Objective objective =
        new ForceField(bare, false)
            .objective(
                3, new Weights(100, 100, 70, 0, 0, 0, 2, Bulk.ALL, 1, 0.6, 0), new Naming(bare));
    new Minimizer(
            new Objective(new Unknowns(topology.size(), 3, held), objective.terms()),
            3,
            Run.unwatched(0))
        .minimize(positions, Effort.ROUGH);
  }

  /**
   * Writes the restraints of a structure's chains, given the structure, the chains' letters and the
   * output.
   */
  public static void main(String[] arguments) throws IOException {
    Path structure = Path.of(arguments[0]);
    Files.writeString(
        Path.of(arguments[2]),
        "# Simulated, not measured: restraints made from "
            + structure.getFileName()
            + ", chain "
            + arguments[1]
            + ", by org.menger.nmr.Simulation.\n"
            + new Simulation(structure, residue -> arguments[1].contains(residue.chain()))
                .nef(0.45, 1));
  }

  /** Returns the true structure, with its hydrogens. */
  public Models truth() {
    return new Models(topology.atoms(), List.of(positions));
  }

  /**
   * Returns NEF with a share of the pairs of protons within 5 Å, in five classes after 7% noise,
   * and of the backbone's angles.
   */
  public String nef(double share, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return molecule()
        + frame(
            "distance_restraint_list",
            "distance_restraint",
            "restraint_id" + ends(2) + " upper_limit",
            distances(share, random))
        + frame(
            "dihedral_restraint_list",
            "dihedral_restraint",
            "restraint_id" + ends(4) + " lower_limit upper_limit",
            angles(1.5 * share, random));
  }

  Topology topology() {
    return topology;
  }

  /** Returns the beginning of a NEF file, with the sequence. */
  String molecule() {
    List<String> sequence =
        topology.residues().stream()
            .map(residue -> residue.chain() + " " + residue.code() + " " + residue.name())
            .toList();
    return "data_simulated\n"
        + frame("molecular_system", "sequence", "chain_code sequence_code residue_name", sequence);
  }

  private static String ends(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            end ->
                " chain_code_# sequence_code_# residue_name_# atom_name_#"
                    .replace("#", Integer.toString(end)))
        .collect(Collectors.joining());
  }

  static String frame(String frame, String category, String tags, List<String> rows) {
    return "\nsave_nef_"
        + frame
        + "\n_nef_"
        + frame
        + ".sf_category nef_"
        + frame
        + "\n_nef_"
        + frame
        + ".sf_framecode nef_"
        + frame
        + "\n"
        + loop(category, tags, rows)
        + "save_\n";
  }

  static String loop(String category, String tags, List<String> rows) {
    return "loop_\n"
        + Stream.concat(
                Stream.of(tags.split(" ")).map(tag -> "_nef_" + category + "." + tag),
                rows.stream())
            .collect(Collectors.joining("\n"))
        + "\nstop_\n";
  }

  List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (int atom = 0; atom < topology.size(); atom++) {
      int[] protons = topology.hydrogens(atom).toArray();
      // Protons on oxygen and on charged nitrogen exchange with the water, and give no peaks.
      if (protons.length > 0 && topology.element(atom).equals("C")
          || protons.length == 1 && topology.element(atom).equals("N")) {
        String name = topology.name(protons[0]);
        groups.add(
            new Group(
                topology.residueOf(atom),
                protons.length == 1
                    ? name
                    : name.endsWith("'") ? name + "*" : name.substring(0, name.length() - 1) + "%",
                protons));
      }
    }
    return groups;
  }

  /** Returns (Σ r⁻⁶)^(-1/6) over the protons of two groups. */
  double distance(Group one, Group other) {
    double sum = 0;
    for (int proton : one.protons()) {
      sum +=
          Arrays.stream(other.protons())
              .mapToDouble(partner -> Math.pow(Points.distance(positions, 3, proton, partner), -6))
              .sum();
    }
    return Math.pow(sum, -1.0 / 6);
  }

  private List<String> distances(double share, SplittableRandom random) {
    List<Group> groups = groups();
    List<String> rows = new ArrayList<>();
    for (int one = 0; one < groups.size(); one++) {
      for (Group other : groups.subList(one + 1, groups.size())) {
        Group first = groups.get(one);
        double distance = distance(first, other);
        if (distance < REACH
            && random.nextDouble() < (first.residue() == other.residue() ? share / 3 : share)) {
          double seen = distance * (1.15 + NOISE * random.nextGaussian());
          rows.add(
              rows.size()
                  + 1
                  + site(first.residue(), first.name())
                  + site(other.residue(), other.name())
                  + " "
                  + Arrays.stream(CLASSES)
                      .filter(limit -> limit > seen)
                      .findFirst()
                      .orElse(CLASSES[CLASSES.length - 1]));
        }
      }
    }
    return rows;
  }

  private List<String> angles(double share, SplittableRandom random) {
    List<String> rows = new ArrayList<>();
    Stream.concat(
            Ramachandran.sites(topology).stream()
                .flatMap(site -> Stream.of(site.phi(), site.psi())),
            Torsions.of(topology).rotors().stream()
                .map(Torsions.Rotor::dihedral)
                .filter(
                    four ->
                        Arrays.stream(four.atoms())
                                .mapToObj(topology::atom)
                                .noneMatch(Atom::isHydrogen)
                            && topology.find(topology.residueOf(four.second()), "C4'") >= 0))
        .filter(four -> random.nextDouble() < share)
        .forEachOrdered(
            four -> {
              long centre = Math.round(four.degrees(positions) + 8 * random.nextGaussian());
              rows.add(
                  rows.size()
                      + 1
                      + Arrays.stream(four.atoms())
                          .mapToObj(atom -> site(topology.residueOf(atom), topology.name(atom)))
                          .collect(Collectors.joining())
                      + " "
                      + (centre - ANGLE_MARGIN)
                      + " "
                      + (centre + ANGLE_MARGIN));
            });
    return rows;
  }

  String site(int index, String atom) {
    Residue residue = topology.residues().get(index);
    return " " + residue.chain() + " " + residue.code() + " " + residue.name() + " " + atom;
  }
}
