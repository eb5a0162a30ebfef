package org.menger.api.internal.examine;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Quantity;
import org.menger.api.Result;
import org.menger.api.Severity;
import org.menger.api.internal.part.ModelBuilder;
import org.menger.api.internal.part.SolvedPart;
import org.menger.api.internal.result.Verdict;
import org.menger.core.OffsetModel;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.internal.graph.Part;
import org.menger.core.internal.runtime.Run;
import org.menger.core.internal.statistics.Statistics;
import org.menger.refine.descent.Descent;
import org.menger.refine.descent.Effort;
import org.menger.refine.model.Estimate;
import org.menger.refine.model.Layout;
import org.menger.refine.model.Model;
import org.menger.refine.model.Role;
import org.menger.refine.noise.Residuals;
import org.menger.refine.objective.Loss;
import org.menger.refine.search.Budget;
import org.menger.text.TextFormat;

/** Whether the residuals point to an offset or a scale that was not asked for. */
final class BiasCheck implements Check {
  /** A bias is worth a word if it would take this share off the squared residuals. */
  private static final double WORTHWHILE = 0.25;

  /**
   * So is one that is larger than the noise and passes this many times the F test's limit. A free
   * layout can hide most of it, and be far off for that.
   */
  private static final double BEYOND_DOUBT = 4;

  /**
   * A trial takes a descent, so a part that cannot afford many makes it only if the residuals' mean
   * is this share of their size. A fit hides most of an offset, but hardly more than that.
   */
  private static final double ONE_SIGNED = 0.15;

  /**
   * Or less, where the noise is small: by itself a fit leans by about the relative noise, and by
   * chance.
   */
  private static final double OWN_LEAN = 1.5;

  private static final double CHANCE_LEAN = 3;

  /** The {@link Budget#thoroughness} below which that holds. */
  private static final double COSTLY = 0.2;

  @Override
  public void apply(Result result, Examination examination, Consumer<Finding> found) {
    Estimate estimate = examination.parts().get(0).estimate();
    Loss loss = estimate.loss();
    if (examination.wasCutShort()
        || result.unrefinedCoordinates().isEmpty() && result.motion().isEmpty()
        || !estimate.model().isPlain()
        || loss.heavyTails()
        || result.fit().stress() < Examination.TRIVIAL) {
      return;
    }
    SolvedPart main = examination.still();
    Part part = main.trusted();
    if (part.network().hasBounds() || part.redundancy() < 3) {
      return;
    }
    Residuals residuals = new Residuals(part, main.points(), loss);
    int count = part.network().pairCount();

    double lean =
        Math.min(ONE_SIGNED, OWN_LEAN * result.fit().stress() + CHANCE_LEAN / Math.sqrt(count));
    if (Budget.thoroughness(part) < COSTLY
        && Math.abs(residuals.mean()) < lean * Math.sqrt(residuals.squares() / count)) {
      return;
    }
    double[] points = main.points().clone();
    if (result.motion().isPresent()) {
      // The trials let each knot go, so what that alone gains must not count.
      new Descent(Model.of(part), examination.run().quiet())
          .minimize(Layout.of(points), loss, Effort.FAIR);
    }
    Stream.of(Role.OFFSET, Role.SCALE)
        .limit(part.anchors().count() > 1 ? 2 : 1)
        .map(role -> Trial.of(part, points, loss, role, examination.run().quiet()))
        .min(Comparator.comparingDouble(Trial::share))
        .filter(trial -> trial.isConvincing(part.redundancy(), result.fit().stress()))
        .map(trial -> finding(trial, main.mapped().lengthUnit(), result))
        .ifPresent(found);
  }

  private static Finding finding(Trial trial, double lengthUnit, Result result) {
    String gain =
        " would take "
            + TextFormat.percent(Math.round(100 * (1 - trial.share)) / 100.0)
            + " off the squared residuals.";
    if (trial.role == Role.OFFSET) {
      double offset = trial.value * lengthUnit;
      return Finding.of(
              FindingKind.BIAS_SUSPECTED,
              Severity.WARNING,
              "The residuals lean to one sign: an offset of "
                  + Lengths.text(result, offset)
                  + " on every range"
                  + gain)
          .with(Quantity.LENGTH, offset)
          .with(Quantity.SHARE, 1 - trial.share)
          .withRemedies(Remedy.of("Fit it", Setting.of("offset", OffsetModel.COMMON)));
    }
    double factor = 1 + trial.value;
    return Finding.of(
            FindingKind.BIAS_SUSPECTED,
            Severity.WARNING,
            "The residuals lean to one sign: a factor of "
                + TextFormat.figure(factor, 4)
                + " on every range"
                + gain)
        .with(Quantity.FACTOR, factor)
        .with(Quantity.SHARE, 1 - trial.share)
        .withRemedies(
            Remedy.of("Fit it", Setting.of("fitScale", true)), Remedy.of("Or check the anchors"));
  }

  /**
   * A fit with one more parameter.
   *
   * @param role what it stands for
   * @param value its value
   * @param share the cost that is left, as a share of the squared residuals before
   */
  private record Trial(Role role, double value, double share) {
    static Trial of(Part part, double[] answer, Loss found, Role role, Run run) {
      Residuals before = new Residuals(part, answer, found);
      Loss loss = found.withSize(before.size());
      Model model = ModelBuilder.withBias(part, role);
      Layout layout = model.layout(answer.clone());
      Descent descent = new Descent(model, run);
      double start = descent.cost(layout, loss);
      descent.minimize(layout, loss, Effort.FAIR);
      return new Trial(
          role,
          layout.parameters()[0],
          Math.max(0, 1 - (start - descent.cost(layout, loss)) / before.squares()));
    }

    /** The F test of the one parameter. */
    boolean isConvincing(long redundancy, double relativeNoise) {
      double excess =
          (1 - share)
              * (redundancy - 1)
              / share
              / Math.pow(Statistics.tailThreshold(Verdict.FALSE_ALARM, redundancy - 1), 2);
      return 1 - share > WORTHWHILE
          ? excess > 1
          : excess > BEYOND_DOUBT && Math.abs(value) > relativeNoise;
    }
  }
}
