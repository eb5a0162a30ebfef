package org.menger.nmr.fold;

import org.menger.nmr.field.Bulk;
import java.util.List;
import java.util.stream.Stream;
import org.menger.nmr.field.Weights;
/**
 * One stretch of folding. A conformer first finds its overall shape in four dimensions, where chains pass each other, and is then
 * annealed in three. Bonds are kept soft until the last descent, since their stiffness alone limits the step of the dynamics.
 *
 * @param steps how many steps it takes
 * @param flattening the cost of a square ångström along the fourth axis; infinite in three dimensions
 * @param hot the temperature at which its dynamics begin, or 0 for a descent
 * @param cold the temperature at which they end
 * @param weights the other costs
 */
record Stage(int steps, double flattening, double hot, double cold, Weights weights) {
  static final List<Stage> ALL = parse(System.getProperty("stages", """
      40 0 0 0 1 3 0.5 0.03 0 0.02 0 S
      200 0.3 1 1 10 20 10 2 0 0.2 0 S
      60 3 1 1 10 20 10 2 0 0.2 0 S
      250 - 1.5 1.5 9 12 12 3 10 0.3 1 H
      450 - 1.5 1.2 9 12 12 3 10 2 1 H
      400 - 1.2 0.4 15 20 20 4 10 3 1 A
      120 - 0 0 100 100 150 25 20 10 1 A""").replace('_', ' '));
  static final Stage RELAX = ALL.get(0);
  static final List<Stage> SQUEEZE = ALL.stream().skip(1).filter(stage -> stage.width() == 4).toList();
  static final List<Stage> ANNEAL = ALL.stream().filter(stage -> stage.width() == 3 && stage.hot > 0).toList();
  static final Stage SETTLE = ALL.get(ALL.size() - 1);

  int width() { return Double.isInfinite(flattening) ? 3 : Start.WIDTH; }

  /** Returns this stage, so many times as slow. */
  Stage slowed(int factor) { return new Stage(steps * factor, flattening, hot, cold, weights); }

  static List<Stage> parse(String text) {
    return Stream.of(text.strip().split("\\s*[;\\n]\\s*")).map(line -> line.split(" +")).map(w -> {
      double[] n = Stream.of(w).limit(11).mapToDouble(s -> s.equals("-") ? Double.POSITIVE_INFINITY : Double.parseDouble(s)).toArray();
      return new Stage((int) n[0], n[1], n[2], n[3], new Weights(n[4], n[5], n[6], n[7], n[8], n[9], Bulk.values()["SHA".indexOf(w[11])], n[10]));
    }).toList();
  }
}
