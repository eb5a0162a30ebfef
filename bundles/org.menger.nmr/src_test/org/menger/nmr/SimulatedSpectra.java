package org.menger.nmr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.menger.core.internal.geometry.Points;
import org.menger.nmr.model.Topology;

/**
 * Shifts, NOESY peaks and couplings that are simulated from a structure. Its main method writes
 * examples/1hpv-simulated-peaks.nef.
 */
public final class SimulatedSpectra {
  private static final double REACH = 4.6;

  /** The share of the peaks that are seen, and the scatter of the logarithm of a volume. */
  private static final double SEEN = 0.75;

  private static final double SCATTER = 0.5;

  private final Simulation simulation;
  private final Topology topology;
  private final double[] positions;
  private final List<Signal> signals = new ArrayList<>();

  /** The protons on one atom, and their shift and its. */
  public record Signal(Simulation.Group group, int carrier, double ppm, double carrierPpm) {}

  /** A peak between the protons on the recorded carrier and some others. */
  public record Peak(Signal own, Signal other, double[] position, double volume) {}

  /** Draws shifts at random, within the usual range of each kind of atom. */
  public SimulatedSpectra(Simulation simulation) {
    this.simulation = simulation;
    topology = simulation.topology();
    positions = simulation.truth().positions().get(0);
    SplittableRandom random = new SplittableRandom(1);
    for (Simulation.Group group : simulation.groups()) {
      int carrier = topology.neighbours(group.protons()[0]).min().orElseThrow();
      double[] usual = usualShifts(carrier);
      signals.add(
          new Signal(
              group,
              carrier,
              rounded(usual[0] + usual[1] * random.nextGaussian()),
              rounded(usual[2] + 4 * random.nextGaussian())));
    }
  }

  /** Returns the mean and the deviation of the protons' shift, and the mean of their carrier's. */
  private double[] usualShifts(int carrier) {
    if (topology.degree(carrier) == 3) {
      return topology.element(carrier).equals("N")
          ? new double[] {8.3, 0.6, 119}
          : new double[] {7, 0.4, 126};
    }
    if (topology.name(carrier).equals("CA")) {
      return new double[] {4.4, 0.5, 57};
    }
    return topology.hydrogens(carrier).count() == 3
        ? new double[] {0.8, 0.3, 20}
        : new double[] {2.1, 0.6, 34};
  }

  private static double rounded(double value) {
    return Math.rint(1000 * value) / 1000;
  }

  /** Writes the peaks of chain A, given a structure and the output. */
  public static void main(String[] arguments) throws IOException {
    Path structure = Path.of(arguments[0]);
    Files.writeString(
        Path.of(arguments[1]),
        "# Simulated, not measured: random shifts, and the peaks that chain A of "
            + structure.getFileName()
            + " would give, by org.menger.nmr.SimulatedSpectra.\n"
            + new SimulatedSpectra(
                    new Simulation(structure, residue -> residue.chain().equals("A")))
                .nef(peak -> peak));
  }

  /**
   * Returns the peaks whose first proton is on an element. The axes are it, its proton and another.
   */
  public List<Peak> peaks(String element) {
    SplittableRandom random = new SplittableRandom(element.hashCode());
    List<Peak> peaks = new ArrayList<>();
    for (Signal own :
        signals.stream().filter(one -> topology.element(one.carrier()).equals(element)).toList()) {
      for (Signal other : signals) {
        double distance = simulation.distance(own.group(), other.group());
        if (own != other && distance < REACH && random.nextDouble() < SEEN) {
          double[] position = {
            rounded(own.carrierPpm() + 0.05 * random.nextGaussian()),
            rounded(own.ppm() + 0.004 * random.nextGaussian()),
            rounded(other.ppm() + 0.006 * random.nextGaussian())
          };
          peaks.add(
              new Peak(
                  own,
                  other,
                  position,
                  Math.rint(
                      1e7 * Math.pow(distance, -6) * Math.exp(SCATTER * random.nextGaussian()))));
        }
      }
    }
    return peaks;
  }

  /**
   * Returns NEF with the sequence, the shifts and two spectra, whose peaks a function may change.
   */
  public String nef(UnaryOperator<Peak> change) {
    List<String> shifts = new ArrayList<>();
    for (Signal signal : signals) {
      shifts.add(
          simulation.site(signal.group().residue(), signal.group().name()).strip()
              + " "
              + signal.ppm());
      // Random shifts of these would be read as helices, strands and cis prolines.
      if (!topology.atom(signal.carrier()).label().matches(".*:CA|.*:PRO:.*:CG")) {
        shifts.add(
            simulation.site(signal.group().residue(), topology.name(signal.carrier())).strip()
                + " "
                + signal.carrierPpm());
      }
    }
    return simulation.molecule()
        + Simulation.frame(
            "chemical_shift_list",
            "chemical_shift",
            "chain_code sequence_code residue_name atom_name value",
            shifts)
        + spectrum("13C", change)
        + spectrum("15N", change);
  }

  private String spectrum(String nucleus, UnaryOperator<Peak> change) {
    List<String> rows = new ArrayList<>();
    for (Peak peak : peaks(nucleus.substring(2)).stream().map(change).toList()) {
      rows.add(
          "%s %s %s %s %s"
              .formatted(
                  rows.size() + 1,
                  Math.round(peak.volume()),
                  peak.position()[0],
                  peak.position()[1],
                  peak.position()[2]));
    }
    String name = "nef_nmr_spectrum_noesy_" + nucleus;
    return "\nsave_"
        + name
        + "\n_nef_nmr_spectrum.sf_category nef_nmr_spectrum\n_nef_nmr_spectrum.sf_framecode "
        + name
        + "\n_nef_nmr_spectrum.num_dimensions 3\n"
        + Simulation.loop(
            "spectrum_dimension",
            "dimension_id axis_unit axis_code spectral_width folding",
            List.of("1 ppm " + nucleus + " 40 circular", "2 ppm 1H . none", "3 ppm 1H . none"))
        + Simulation.loop(
            "spectrum_dimension_transfer",
            "dimension_1 dimension_2 transfer_type",
            List.of("1 2 onebond", "2 3 through-space"))
        + Simulation.loop("peak", "peak_id volume position_1 position_2 position_3", rows)
        + "save_\n";
  }

  /**
   * Returns CYANA's table of the couplings between two atoms of each residue, under a tensor whose
   * axes are those of the structure: D = Da (3 z² - 1 + 3/2 R (x² - y²)).
   */
  public String couplings(String one, String other, double magnitude, double rhombicity) {
    StringBuilder table = new StringBuilder();
    for (int at = 0; at < topology.residues().size(); at++) {
      int first = topology.find(at, one);
      int second = topology.find(at, other);
      if (first >= 0 && second >= 0) {
        double[] squares =
            IntStream.range(0, 3)
                .mapToDouble(
                    axis ->
                        Math.pow(positions[3 * first + axis] - positions[3 * second + axis], 2)
                            / Points.squaredDistance(positions, 3, first, second))
                .toArray();
        String residue =
            topology.residues().get(at).code() + " " + topology.residues().get(at).name();
        table.append(
            "%s %s %s %s %s\n"
                .formatted(
                    residue,
                    one,
                    residue,
                    other,
                    rounded(
                        magnitude
                            * (3 * squares[2]
                                - 1
                                + 1.5 * rhombicity * (squares[0] - squares[1])))));
      }
    }
    return table.toString();
  }
}
