package org.menger.api.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.api.internal.part.SolvedPart;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.core.internal.graph.Anchors;
import org.menger.core.internal.graph.Network;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.objective.Loss;
import org.menger.text.TextFormat;

/** What a picture would cost, where the data has called for more dimensions than a picture has. */
final class LowDimensions {
  private static final int MOST = 3;

  private LowDimensions() {}

  /**
   * Returns the stress of least-squares maps in 2 and 3 dimensions, if a part was solved in more.
   */
  static List<Finding> of(SolvedPart main, Run run) {
    int width = main.part().dimension();
    if (width <= MOST) {
      return List.of();
    }
    Network network = main.trusted().network();
    List<Finding> findings = new ArrayList<>();
    for (int dimension = 2; dimension <= MOST && network.scale() > 0; dimension++) {
      Descent descent = new Descent(new Part(network, dimension, Anchors.NONE), run.quiet());
      double[] aligned = PrincipalAxes.of(main.points(), width).align(main.points());
      double[] points =
          descent.squeeze(
              Points.resize(aligned, width, dimension + 1),
              dimension + 1,
              Loss.SQUARES,
              Effort.ROUGH);
      descent.minimize(points, Loss.SQUARES, Effort.FAIR);
      findings.add(
          finding(dimension, stress(network, points, dimension), "For a picture, take those"));
    }
    return run.stopped() ? List.of() : findings;
  }

  static Finding finding(int dimension, double stress, String action) {
    return Finding.of(
            FindingKind.DIMENSION_COST,
            Severity.NOTE,
            "In "
                + dimension
                + " dimensions, the stress would be about "
                + TextFormat.figure(Math.rint(1e4 * stress) / 1e4, 2)
                + ".")
        .with(Quantity.DIMENSION, dimension)
        .with(Quantity.STRESS, stress)
        .withRemedies(Remedy.of(action, new Setting("dim", Integer.toString(dimension))));
  }

  private static double stress(Network network, double[] points, int dimension) {
    double squares = 0;
    double data = 0;
    for (int pair = 0; pair < network.pairCount(); pair++) {
      double length = network.length(pair, points, dimension);
      double allowed = network.nearestAllowed(pair, length);
      squares += (length - allowed) * (length - allowed);
      data += allowed * allowed;
    }
    return Math.sqrt(squares / data);
  }
}
