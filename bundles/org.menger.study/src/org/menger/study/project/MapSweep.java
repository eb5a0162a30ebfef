package org.menger.study.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.Similarity;
import org.menger.study.fold.FoldJob;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.solve.Sweep;
import org.menger.text.TextFormat;

/**
 * Rebuilds a structure from its own contact map again and again, while the map gets worse or its
 * cut-off changes.
 */
public final class MapSweep {
  /** Only the first model is scored, and it is the consensus of so many. */
  private static final int MODELS = 6;

  private MapSweep() {}

  /** Returns whether a job rebuilds a structure from its own map. */
  public static boolean suits(FoldJob fold) {
    return fold.models().isEmpty() && fold.reading().ownMap().isPresent();
  }

  /** Folds at each value, and hands on the sweep as it grows. */
  public static void run(
      FoldJob job,
      Sweep.Variable variable,
      double[] values,
      BooleanSupplier stopped,
      Consumer<Sweep> grown) {
    List<Sweep.Sample> samples = new ArrayList<>();
    for (double value : values) {
      RestraintOptions reading =
          switch (variable) {
            case MISSING_CONTACTS -> job.reading().withMissing(value);
            case FALSE_CONTACTS -> job.reading().withFalseShare(value);
            case CUT_OFF -> job.reading().withOwnMap(value);
            default ->
                throw new InvalidInputException(
                    "A contact map has no " + TextFormat.name(variable) + " to sweep.");
          };
      FoldOutcome outcome =
          job.with(reading)
              .with(job.folding().withKeep(MODELS))
              .run(Optional.empty(), OptionalInt.empty(), step -> !stopped.getAsBoolean());
      if (stopped.getAsBoolean()) {
        return;
      }
      Optional<Similarity> scores = outcome.similarity();
      samples.add(
          new Sweep.Sample(
              value,
              Method.AUTO,
              scores.map(Similarity::rmsd).orElse(Double.NaN),
              Double.NaN,
              outcome.seconds(),
              scores.map(Similarity::tmScore).orElse(Double.NaN)));
      grown.accept(
          new Sweep(
              variable, job.command().brief(), "Å", samples, samples.size() == values.length));
    }
  }
}
