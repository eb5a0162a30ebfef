package org.menger.study.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.api.Comparison;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.site.Units;
import org.menger.study.job.Input;
import org.menger.study.job.Job;
import org.menger.study.options.Typed;
import org.menger.study.source.Origin;

/**
 * Solves one set-up again and again while one quantity changes, as in the paper's Figure 2.
 *
 * @param setup the flags of the set-up that it began from
 * @param unit the symbol of the RMSD's unit; empty if the data names none
 * @param finished whether it has reached its last value
 */
public record Sweep(
    Variable variable, String setup, String unit, List<Sample> samples, boolean finished) {
  /** What a sweep can change. */
  public enum Variable {
    /** The radius within which pairs are sampled. */
    RADIUS,
    /** The noise factor of the sampling. */
    NOISE,
    /** The dimension of the answer. */
    DIMENSION,
    /** The share of the true contacts that a structure's own map lacks. */
    MISSING_CONTACTS,
    /** The share of that map that is false. */
    FALSE_CONTACTS,
    /** Its cut-off. */
    CUT_OFF;

    /** Those that belong to a fold from an own map, and to no solve. */
    public static final List<Variable> OF_MAPS = List.of(FALSE_CONTACTS, MISSING_CONTACTS, CUT_OFF);

    private static final int MOST_STEPS = 50;

    /** Returns a first value, a last value and a number of steps that suit a set-up. */
    public double[] suggested(Job job) {
      Origin origin = job instanceof SolveJob setup ? setup.origin() : null;
      double usual =
          origin instanceof Origin.Generated generated
              ? generated.generator().usualRadius()
              : Origin.Known.PROTEIN_RADIUS;
      double radius =
          origin instanceof Origin.Sampled sampled ? sampled.sampling().radius().orElse(usual) : 0;
      return switch (this) {
        case RADIUS -> new double[] {radius * 2 / 3, radius * 4 / 3, 5};
        case NOISE -> new double[] {0, 0.2, 5};
        case DIMENSION -> new double[] {1, 7, 7};
        case MISSING_CONTACTS, FALSE_CONTACTS -> new double[] {0, 0.8, 5};
        case CUT_OFF -> new double[] {6, 14, 5};
      };
    }

    /** Returns the values of a sweep as a user typed it, with decimal commas or units. */
    public double[] values(String from, String to, String steps, Optional<Units> unit) {
      double count = Typed.number("The number of steps", steps);
      if (count < 2 || count > MOST_STEPS || count % 1 != 0) {
        throw new InvalidInputException("A sweep has 2 to " + MOST_STEPS + " steps.");
      }
      double least = Math.min(typed(from, unit), typed(to, unit));
      double span = Math.max(typed(from, unit), typed(to, unit)) - least;
      return IntStream.range(0, (int) count)
          .mapToDouble(index -> least + span * index / (count - 1))
          .map(value -> this == DIMENSION ? Math.round(value) : value)
          .distinct()
          .toArray();
    }

    private double typed(String text, Optional<Units> unit) {
      String name = "Each end of the sweep";
      return switch (this) {
        case RADIUS -> Typed.length(name, text, unit);
        case CUT_OFF -> Typed.length(name, text, Typed.ANGSTROMS);
        case NOISE, MISSING_CONTACTS, FALSE_CONTACTS -> Typed.share(name, text);
        case DIMENSION -> Typed.number(name, text);
      };
    }

    /** Returns a set-up with this variable at a value. */
    public SolveJob set(SolveJob setup, double value) {
      if (this == DIMENSION) {
        return setup.with(setup.options().withDimension((int) Math.round(value)));
      }
      if (!(setup.origin() instanceof Origin.Sampled sampled)) {
        throw new InvalidInputException(
            "Radius and noise can be swept only where distances are sampled from known points.");
      }
      Sampling old = sampled.sampling();
      OptionalDouble radius = this == RADIUS ? OptionalDouble.of(value) : old.radius();
      double noise = this == NOISE ? value : old.noiseFactor();
      return setup.with(sampled.with(new Sampling(radius, old.fraction(), noise, old.seed())));
    }
  }

  /**
   * One solve of a sweep.
   *
   * @param value the variable's value
   * @param method the method that was asked for
   * @param rmsd the error against the truth, or NaN
   * @param stress the fit
   * @param seconds the time of the solve
   * @param tmScore of a fold against its structure, or NaN
   */
  public record Sample(
      double value, Method method, double rmsd, double stress, double seconds, double tmScore) {}

  /** Copies the list. */
  public Sweep {
    samples = List.copyOf(samples);
  }

  /**
   * Runs EMBED and the sparse engine at each value, and hands on the sweep as it grows. EMBED sits
   * out problems too large for it to finish while one watches.
   */
  public static void run(
      SolveJob setup,
      Variable variable,
      double[] values,
      BooleanSupplier stopped,
      Consumer<Sweep> grown) {
    List<Sample> samples = new ArrayList<>();
    Optional<Input> read = Optional.empty();
    for (double value : values) {
      SolveJob step = variable.set(setup, value);
      SolveInput input = step.read(read);
      read = Optional.of(input);
      String unit = input.edited().lengthUnit().map(Units::symbol).orElse("");
      for (Method method :
          input.edited().problem().pointCount() <= 3000
              ? List.of(Method.EMBED, Method.SPARSE)
              : List.of(Method.SPARSE)) {
        Options options = step.options().withMethod(method).withUncertainty(false);
        SolveOutcome outcome = input.solve(options, progress -> !stopped.getAsBoolean());
        if (stopped.getAsBoolean()) {
          return;
        }
        double rmsd = outcome.comparison().map(Comparison::rmsd).orElse(Double.NaN);
        double stress = outcome.result().fit().stress();
        samples.add(new Sample(value, method, rmsd, stress, outcome.seconds(), Double.NaN));
        boolean last = method == Method.SPARSE && value == values[values.length - 1];
        grown.accept(new Sweep(variable, setup.command().brief(), unit, samples, last));
      }
    }
  }

  /** Returns a figure of each of a method's solves. */
  public double[] of(Method method, ToDoubleFunction<Sample> figure) {
    return samples.stream().filter(sample -> sample.method == method).mapToDouble(figure).toArray();
  }
}
