package org.menger.nmr.judge;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.RigidMotion;
import org.menger.core.internal.statistics.Statistics;
import org.menger.text.TextFormat;

/** How far a folded ensemble's mean may lie from the truth. */
final class Accuracy {

  /**
   * In ångströms. The estimates for 2png and 2kzn, 0.6 and 1.1 Å from their references, reach 2.2.
   */
  private static final double COARSE = 2.5;

  private Accuracy() {}

  /**
   * Returns the estimate over the well-defined backbone, in ångströms, from resampled conformers.
   */
  static OptionalDouble of(List<double[]> resampled, Measures measures) {
    if (resampled.isEmpty() || measures.parts.isEmpty()) {
      return OptionalDouble.empty();
    }
    int[] frame = measures.frame();
    double[] mean = Points.select(measures.ensemble.mean(), 3, frame);
    double[] strays =
        resampled.stream()
            .map(model -> Points.select(model, 3, frame))
            .mapToDouble(
                own -> Points.rmsd(RigidMotion.fit(own, mean, 3, false).apply(own), mean, 3))
            .toArray();
    return OptionalDouble.of(Statistics.median(strays));
  }

  static Optional<Finding> finding(OptionalDouble accuracy) {
    return accuracy.stream()
        .filter(error -> error > COARSE)
        .mapToObj(
            error ->
                Finding.of(
                        FindingKind.FOLD_UNDETERMINED,
                        Severity.WARNING,
                        "The restraints are too loose or too few to fix the details: judged by folds from half of them, the well-defined backbone may be %s Å off, whatever its spread."
                            .formatted(TextFormat.figure(error, 2)))
                    .with(Quantity.LENGTH, error)
                    .withRemedy(
                        "Add tighter limits, more restraints between distant residues, or dipolar couplings."))
        .findFirst();
  }
}
