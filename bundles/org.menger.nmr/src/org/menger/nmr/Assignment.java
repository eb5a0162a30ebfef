package org.menger.nmr;

import java.util.List;

/**
 * What became of the NOESY peaks, and the figures by which to judge that.
 *
 * @param completeness the share of the protons on carbon and in the backbone's amides that have a
 *     shift, between the first and the last residue of each chain that has any
 * @param spectra the figures of each list of peaks
 * @param cycles the figures of each cycle; the last is that of the ensemble
 * @param unexplained the peaks that are left over although stronger than their spectrum's median,
 *     the strongest first
 * @param nef the sequence, the shifts, the assigned peaks and their restraints, as the text of a
 *     NEF file
 */
public record Assignment(
    double completeness,
    List<PeakCounts> spectra,
    List<CycleFit> cycles,
    List<LeftOver> unexplained,
    String nef) {
  /**
   * The peaks of one spectrum.
   *
   * @param peaks how many were read
   * @param diagonal how many of them lie on the diagonal, and say nothing
   * @param assigned how many others are explained
   * @param given how many of those the user had assigned
   * @param offsets the error of each axis's referencing in ppm, which was taken from its positions
   */
  public record PeakCounts(
      String name, int peaks, int diagonal, int assigned, int given, List<Double> offsets) {
    /** Copies the list. */
    public PeakCounts {
      offsets = List.copyOf(offsets);
    }
  }

  /**
   * One cycle. Its lengths are over the backbone that is well defined in the end, in ångströms.
   *
   * @param assigned how many peaks it explained
   * @param restraints how many distinct restraints they gave
   * @param longRange how many of those join residues that are five or more apart
   * @param spread that of its models
   * @param drift the RMSD between their mean and the ensemble's
   */
  public record CycleFit(
      int assigned, int restraints, int longRange, double spread, double drift) {}

  /**
   * A peak that nothing explains.
   *
   * @param peak its number in its spectrum
   * @param position in ppm, as it was given
   * @param limit the upper limit that its volume gives, in ångströms
   * @param candidates how many pairs of protons its shifts fit
   */
  public record LeftOver(
      String spectrum,
      String peak,
      String file,
      int line,
      List<Double> position,
      double limit,
      int candidates) {
    /** Copies the list. */
    public LeftOver {
      position = List.copyOf(position);
    }
  }

  /** Copies the lists. */
  public Assignment {
    spectra = List.copyOf(spectra);
    cycles = List.copyOf(cycles);
    unexplained = List.copyOf(unexplained);
  }

  /** Returns how many peaks were read. */
  public int peaks() {
    return spectra.stream().mapToInt(PeakCounts::peaks).sum();
  }

  /** Returns how many peaks off the diagonal are explained. */
  public int assigned() {
    return spectra.stream().mapToInt(PeakCounts::assigned).sum();
  }

  /** Returns how many are not. */
  public int leftOver() {
    return peaks() - assigned() - spectra.stream().mapToInt(PeakCounts::diagonal).sum();
  }

  /** Returns the share of the peaks off the diagonal that are explained. */
  public double explained() {
    return assigned() / Math.max(1.0, assigned() + leftOver());
  }
}
