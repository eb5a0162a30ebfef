package org.menger.api.internal.examine;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.internal.part.ModelBuilder;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.Verdict;
import org.menger.core.internal.graph.CoordinateLimits;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.model.Role;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.objective.Tails;
import org.menger.text.TextFormat;

/**
 * Whether the data pushes against a stated height, or a bound on it. The points that are held are
 * let go, and what the fit gains is compared with what noise would give. Both fits have an offset,
 * since ranges that are all too long push against the right height too.
 */
final class LimitCheck implements Check {
  /**
   * Each point that is let go must gain so many times what it would from noise, or the second
   * figure while gross errors are in the fit. In a hall with blocked paths, the right height gave
   * 0.9 once they were allowed for, and 3.2 before. Heights that were 0.8 m to 1 m off gave 3 to 8.
   */
  private static final double CLEAR_GAIN = 2.5;

  private static final double CLEAR_AMONG_GROSS_ERRORS = 4;

  /**
   * In typical distances, a point this near to a bound sits on it. It is let go from this far
   * beyond, since in the anchors' plane a descent would not know which way to leave.
   */
  private static final double NEAR = 1e-3;

  private static final int LEAST_REDUNDANCY = 3;

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    if (examination.parts().get(0).part().limits().isEmpty()
        || examination.wasCutShort()
        || !result.options().refine()
        || result.fit().stress() < Examination.TRIVIAL) {
      return;
    }
    SolvedPart main = examination.still();
    Part part = main.trusted();
    int[] held = heldCoordinates(part, main.points());
    Part freed = without(part, held);
    long redundancy = freed.redundancy() - 1;
    if (held.length == 0 || redundancy < LEAST_REDUNDANCY) {
      return;
    }
    Loss loss = main.estimate().loss().withTails(Tails.NORMAL);
    Model bound = ModelBuilder.withBias(part, Role.OFFSET);
    Layout layout = bound.layout(main.points().clone());
    double before = fit(bound, layout, loss, examination);
    for (int at : held) {
      layout.points()[at] += main.points()[at] > part.limits().lower()[at] + NEAR ? NEAR : -NEAR;
    }
    double after = fit(ModelBuilder.withBias(freed, Role.OFFSET), layout, loss, examination);
    double[] left =
        new Residuals(
                part.with(part.network().mapped((pair, value) -> value - layout.parameters()[0])),
                layout.points(),
                loss)
            .values();
    double variance = Arrays.stream(left).map(value -> value * value).sum() / redundancy;
    double gain = (before - after) / variance / held.length;
    double clear = examination.grossErrors() > 0 ? CLEAR_AMONG_GROSS_ERRORS : CLEAR_GAIN;
    if (gain > clear && isSignificant(gain, held.length, redundancy)) {
      found.accept(finding(result, main, held, layout.points()));
    }
  }

  /** Returns the last coordinates that are held at a value, or that sit on a bound. */
  private static int[] heldCoordinates(Part part, double[] points) {
    CoordinateLimits limits = part.limits();
    return IntStream.range(0, part.pointCount())
        .map(point -> (point + 1) * part.dimension() - 1)
        .filter(at -> limits.sigma()[at] == 0)
        .filter(
            at -> points[at] < limits.lower()[at] + NEAR || points[at] > limits.upper()[at] - NEAR)
        .toArray();
  }

  private static Part without(Part part, int[] held) {
    CoordinateLimits given = part.limits();
    CoordinateLimits open =
        new CoordinateLimits(given.lower().clone(), given.upper().clone(), given.sigma());
    for (int at : held) {
      open.lower()[at] = Double.NEGATIVE_INFINITY;
      open.upper()[at] = Double.POSITIVE_INFINITY;
    }
    return new Part(part.network(), part.dimension(), part.anchors(), open, part.parameterCount());
  }

  private static double fit(Model model, Layout layout, Loss loss, Examination examination) {
    Descent descent = new Descent(model, examination.run().quiet());
    descent.minimize(layout, loss, Effort.ROUGH);
    return descent.cost(layout, loss);
  }

  /** The F test, by Paulson's normal approximation of the ratio's cube root. */
  private static boolean isSignificant(double ratio, long degrees, long redundancy) {
    double own = 2.0 / (9 * degrees);
    double noise = 2.0 / (9 * redundancy);
    double root = Math.cbrt(ratio);
    return ((1 - noise) * root - (1 - own)) / Math.sqrt(own + noise * root * root)
        > Statistics.tailThreshold(Verdict.FALSE_ALARM);
  }

  /** Names the points that move at least half of the root mean square move. */
  private static Finding finding(Result result, SolvedPart main, int[] held, double[] freed) {
    double[] moves =
        Arrays.stream(held)
            .mapToDouble(at -> Math.abs(freed[at] - main.points()[at]) * main.mapped().lengthUnit())
            .toArray();
    double farthest = Arrays.stream(moves).max().orElseThrow();
    double typical = Math.sqrt(Arrays.stream(moves).map(move -> move * move).average().orElse(0));
    int dimension = main.part().dimension();
    List<String> labels = main.mapped().labels(result.problem());
    List<String> points =
        IntStream.range(0, held.length)
            .filter(index -> moves[index] >= typical / 2)
            .mapToObj(index -> labels.get(held[index] / dimension))
            .toList();
    boolean known = Arrays.stream(held).allMatch(main.part().limits()::isKnown);
    return Finding.of(
            FindingKind.LIMIT_REFUTED,
            FixityCheck.severity(points.size(), result),
            "The data pushes against the stated "
                + (known ? "height" : "bound on the height")
                + ": "
                + TextFormat.list(points)
                + " would fit clearly better up to "
                + Lengths.text(result, farthest)
                + (known ? " from it." : " beyond it."))
        .about(points)
        .with(Quantity.LENGTH, farthest)
        .withRemedy("Correct it, or leave it out.");
  }
}
