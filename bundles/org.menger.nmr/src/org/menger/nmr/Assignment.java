package org.menger.nmr;

import java.util.Comparator;
import java.util.List;

/**
 * What became of the NOESY peaks, and the figures by which to judge that.
 *
 * @param completeness the share of the protons on carbon and in the backbone's amides that have a
 *     shift, between the first and the last residue of each chain that has any
 * @param spectra the figures of each list of peaks
 * @param cycles the figures of each cycle; the last is that of the ensemble
 * @param fits what became of each peak, in the order of the files
 * @param nef the sequence, the shifts, the assigned peaks and their restraints, as the text of a
 *     NEF file
 */
public record Assignment(
    double completeness,
    List<PeakCounts> spectra,
    List<CycleFit> cycles,
    List<PeakFit> fits,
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

  /** What can become of a peak. */
  public enum Fate {
    /** The fold found its protons. */
    ASSIGNED,
    /** The user named both of them. */
    GIVEN,
    /** It was assigned, and a robust fold then let go of its restraint. */
    SET_ASIDE,
    /** It lies on the diagonal. */
    DIAGONAL,
    /** Nothing explains it, and it is no stronger than its spectrum's median. */
    LEFT_OVER,
    /** Nothing explains it, although it is stronger. */
    UNEXPLAINED
  }

  /**
   * What became of one peak.
   *
   * @param peak its number in its spectrum
   * @param position in ppm, as it was given
   * @param limit the upper limit that it gives, in ångströms
   * @param candidates how many pairs of protons were weighed for it
   * @param pairs those that it is assigned to, the likeliest first, as in A:LEU:3:HB%-A:VAL:5:H
   */
  public record PeakFit(
      String spectrum,
      String peak,
      String file,
      int line,
      List<Double> position,
      double limit,
      int candidates,
      Fate fate,
      List<String> pairs) {
    /** Copies the lists. */
    public PeakFit {
      position = List.copyOf(position);
      pairs = List.copyOf(pairs);
    }
  }

  /** Copies the lists. */
  public Assignment {
    spectra = List.copyOf(spectra);
    cycles = List.copyOf(cycles);
    fits = List.copyOf(fits);
  }

  /**
   * Returns the peaks that are left over although stronger than their spectrum's median, the
   * strongest first.
   */
  public List<PeakFit> unexplained() {
    return fits.stream()
        .filter(fit -> fit.fate == Fate.UNEXPLAINED)
        .sorted(Comparator.comparingDouble(PeakFit::limit))
        .toList();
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
