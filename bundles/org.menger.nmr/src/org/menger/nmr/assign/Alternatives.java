package org.menger.nmr.assign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.menger.nmr.match.Spectra;
import org.menger.nmr.model.Spectrum;
import org.menger.nmr.model.Topology;

/** The pairs of protons whose shifts fit a peak, however it is assigned. */
public final class Alternatives {
  private final Topology topology;
  private final Spectra spectra;
  private final List<Referencing> readings;

  /** Finds the referencing of some spectra, which takes time. */
  public Alternatives(Topology topology, Spectra spectra) {
    this.topology = topology;
    this.spectra = spectra;
    Neighbours neighbours = new Neighbours(topology, spectra.groups());
    readings = spectra.lists().stream().map(list -> Referencing.of(list, neighbours)).toList();
  }

  /**
   * Returns the pairs for a peak of a spectrum, each with the larger miss of its protons in ppm.
   */
  public Map<String, Double> of(int spectrum, Spectrum.Peak peak) {
    Referencing reading = readings.get(spectrum);
    Map<String, Double> misses = new LinkedHashMap<>();
    List<Spectrum.Signal> seconds = reading.signals(peak, 1, 1);
    for (Spectrum.Signal one : reading.signals(peak, 0, 1)) {
      for (Spectrum.Signal other : seconds) {
        double[] miss = reading.miss(peak, one, other);
        if (one.group() != other.group()) {
          misses.put(
              spectra.pairName(topology, one.group(), other.group()),
              reading.route().protons().stream()
                  .mapToDouble(axis -> Math.abs(miss[axis]) * reading.tolerance(axis))
                  .max()
                  .orElseThrow());
        }
      }
    }
    return misses;
  }
}
