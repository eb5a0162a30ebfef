package org.menger.nmr.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.menger.nmr.model.Dihedral;
import org.menger.nmr.model.Topology;
import org.menger.pdb.chemistry.ResidueDefinition;
import org.menger.text.TextFormat;

/** How φ and ψ are distributed in a class of residues: a mixture of the standards' peaks. */
public enum Ramachandran {
  /** Any amino acid of no other class. */
  GENERAL,
  /** Isoleucine and valine. */
  BRANCHED,
  /** Glycine. */
  GLYCINE,
  /** Proline. */
  PROLINE,
  /** What comes before a proline, unless it is glycine or proline. */
  BEFORE_PROLINE;

  /** For folding, e^-q becomes (1 + q / 7)^-8, whose tails lead back from anywhere. */
  private static final double TAIL = 7;

  private final List<Peak> peaks = new ArrayList<>();
  private final double rare;

  /** A peak's height, the cosine and sine of its φ and of its ψ, and its precision. */
  private record Peak(
      double height, double[] centre, double alongPhi, double alongPsi, double across) {}

  /** The angles of a residue within a chain. Both change sign first if it is a D amino acid. */
  public record PhiPsi(Dihedral phi, Dihedral psi, Ramachandran map, boolean mirrored) {
    /** Returns whether a model has it where hardly any residue of good crystal structures lies. */
    public boolean isOutlier(double[] positions) {
      int sign = mirrored ? -1 : 1;
      return map.isRare(sign * phi.degrees(positions), sign * psi.degrees(positions));
    }
  }

  Ramachandran() {
    String subject = TextFormat.name(this);
    rare = Standards.numbers(Standards.rows("rare", subject).get(0), 0)[0];
    for (List<String> words : Standards.rows("peak", subject)) {
      double[] row = Standards.numbers(words, 0);
      double height = row[0] * Math.sqrt(row[3] * row[4] - row[5] * row[5]) / (2 * Math.PI);
      peaks.add(new Peak(height, waves(row[1], row[2]), row[3], row[4], row[5]));
    }
  }

  /** Returns the amino acids of a molecule that have a residue on either side. */
  public static List<PhiPsi> sites(Topology topology) {
    List<PhiPsi> sites = new ArrayList<>();
    for (int residue = 0; residue < topology.residues().size(); residue++) {
      int alpha = topology.find(residue, "CA");
      int nitrogen = topology.neighbour(alpha, "N");
      int carbon = topology.neighbour(alpha, "C");
      int before = topology.neighbour(nitrogen, "C");
      int after = topology.neighbour(carbon, "N");
      Optional<Template> template = Template.of(topology, residue);
      Optional<ResidueDefinition> foreign = template.flatMap(Template::foreign);
      int hand =
          foreign
              .map(Components::alphaHand)
              .orElse(template.filter(Template::isMirrored).isPresent() ? -1 : 1);
      if (before >= 0 && after >= 0 && template.isPresent() && hand != 0) {
        String like = foreign.isPresent() ? likeness(topology, alpha) : template.get().parent();
        Ramachandran map = of(like, topology.neighbour(after, "CD") >= 0);
        Dihedral phi = new Dihedral(before, nitrogen, alpha, carbon);
        Dihedral psi = new Dihedral(nitrogen, alpha, carbon, after);
        sites.add(new PhiPsi(phi, psi, map, hand < 0));
      }
    }
    return sites;
  }

  /** Returns the standard residue whose backbone a modified one has. */
  private static String likeness(Topology topology, int alpha) {
    if (topology.hydrogens(alpha).count() == 2) {
      return "GLY";
    }
    return topology.neighbour(topology.neighbour(alpha, "N"), "CD") >= 0 ? "PRO" : "ALA";
  }

  private static Ramachandran of(String residue, boolean beforeProline) {
    return switch (residue) {
      case "GLY" -> GLYCINE;
      case "PRO" -> PROLINE;
      case "ILE", "VAL" -> beforeProline ? BEFORE_PROLINE : BRANCHED;
      default -> beforeProline ? BEFORE_PROLINE : GENERAL;
    };
  }

  private static double[] waves(double phi, double psi) {
    return new double[] {
      Math.cos(Math.toRadians(phi)),
      Math.sin(Math.toRadians(phi)),
      Math.cos(Math.toRadians(psi)),
      Math.sin(Math.toRadians(psi))
    };
  }

  /** Returns whether two angles in degrees lie outside the region of 99.95% of the class. */
  public boolean isRare(double phi, double psi) {
    double[] waves = waves(phi, psi);
    double density = 0;
    for (Peak peak : peaks) {
      double[] centre = peak.centre();
      double cosinePhi = waves[0] * centre[0] + waves[1] * centre[1];
      double cosinePsi = waves[2] * centre[2] + waves[3] * centre[3];
      double sinePhi = waves[1] * centre[0] - waves[0] * centre[1];
      double sinePsi = waves[3] * centre[2] - waves[2] * centre[3];
      double along = peak.alongPhi() * (cosinePhi - 1) + peak.alongPsi() * (cosinePsi - 1);
      density += peak.height() * Math.exp(along - peak.across() * sinePhi * sinePsi);
    }
    return density < rare;
  }

  /**
   * Returns the negative logarithm of the density, with heavy tails.
   *
   * @param waves cos φ, sin φ, cos ψ and sin ψ
   * @param slopes receives the derivatives by φ and ψ
   */
  public double cost(double[] waves, double[] slopes) {
    double density = 0;
    double byPhi = 0;
    double byPsi = 0;
    for (int at = 0; at < peaks.size(); at++) {
      Peak peak = peaks.get(at);
      double[] centre = peak.centre();
      double cosinePhi = waves[0] * centre[0] + waves[1] * centre[1];
      double sinePhi = waves[1] * centre[0] - waves[0] * centre[1];
      double cosinePsi = waves[2] * centre[2] + waves[3] * centre[3];
      double sinePsi = waves[3] * centre[2] - waves[2] * centre[3];
      double base =
          TAIL
              / (TAIL
                  + peak.alongPhi() * (1 - cosinePhi)
                  + peak.alongPsi() * (1 - cosinePsi)
                  + peak.across() * sinePhi * sinePsi);
      double fourth = base * base * base * base;
      double share = peak.height() * fourth * fourth;
      density += share;
      byPhi += share * base * (peak.alongPhi() * sinePhi + peak.across() * cosinePhi * sinePsi);
      byPsi += share * base * (peak.alongPsi() * sinePsi + peak.across() * sinePhi * cosinePsi);
    }
    slopes[0] = 8 / TAIL * byPhi / density;
    slopes[1] = 8 / TAIL * byPsi / density;
    return -Math.log(density);
  }
}
