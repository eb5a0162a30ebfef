package org.menger.api.internal.examine;

import java.util.List;
import java.util.function.Consumer;
import org.menger.api.Finding;
import org.menger.api.Result;

/** Looks at one aspect of an examined result, and states what the user should know of it. */
@FunctionalInterface
public interface Check {
  /** Every check. Among findings of one severity, this is the order in which the user sees them. */
  List<Check> ALL =
      List.of(
          new DegreesCheck(),
          new UnitsCheck(),
          new EndingCheck(),
          new RepeatsCheck(),
          new CalibrationCheck(),
          new LimitCheck(),
          new BiasCheck(),
          new FixityCheck(),
          new OrderCheck(),
          new DelayCheck(),
          new FitCheck(),
          new PatternCheck(),
          new AxesCheck(),
          new BoundsCheck(),
          new Motions());

  /** Hands on each finding. A sound, well-fitted problem has none but notes. */
  void apply(Result result, Examination examination, Consumer<Finding> found);
}
