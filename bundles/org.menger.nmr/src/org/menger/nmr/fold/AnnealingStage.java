package org.menger.nmr.fold;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.menger.nmr.field.Bulk;
import org.menger.nmr.field.Weights;

/**
 * One stretch of folding. A conformer first finds its overall shape in four dimensions, and is then
 * annealed in three while its atoms grow hard. Bonds stay soft until the last descent, since their
 * stiffness alone limits the step of the dynamics. Of some forty schedules, this gave the lowest
 * final costs for their time on 1pqx, 2kpu, 2png, 2loj and 2kzn.
 *
 * @param steps how many steps it takes
 * @param flattening the cost of a square ångström along the fourth axis; infinite in three
 *     dimensions
 * @param hot the temperature at which its dynamics begin, or 0 for a descent
 * @param cold the temperature at which they end
 * @param weights the other costs
 */
record AnnealingStage(int steps, double flattening, double hot, double cold, Weights weights) {
  /**
   * The stages in their order. The columns are this record's components, and then those of {@link
   * Weights}. Relaxing gives a start its bonds. Squeezing presses the fourth dimension out, as
   * EMBED's rank penalty does. Untangling lets chains pass through each other, and then ever less.
   * Cooling packs the side chains, and then adds all hydrogens and attractions. Settling is the
   * last descent, whose cost ranks the conformers. A fold from contacts makes many drafts without
   * hydrogens, and finishes only the best.
   */
  private static final String SCHEDULE =
      """
      phase    steps flattening hot cold covalent hands dihedrals distances pull clashes bulk priors couplings
      relax       40          0   0    0        1     3       0.5      0.03    0    0.02 SKELETON  0         0
      squeeze    200        0.3   1    1       10    20        10         2    0     0.2 SKELETON  0         0
      squeeze     60          3   1    1       10    20        10         2    0     0.2 SKELETON  0         0
      untangle   150   Infinity   2  1.5       12    20        12         4   10    0.05 HEAVY     1         0
      untangle   150   Infinity 1.5  1.5        9    12        12         3   10     0.4 HEAVY     1       0.5
      cool       400   Infinity 1.5  1.2        9    12        12         3   10       2 HEAVY     1         2
      cool       400   Infinity 1.2  0.4       15    20        20         4   10       3 ALL       1         4
      settle     120   Infinity   0    0      100   100       250        25   20      10 ALL       1        28
      draft      120   Infinity   2  1.5       12    25        12         4    0    0.05 HEAVY     1         0
      draft      120   Infinity 1.5  1.5       12    25        12         3    0     0.4 HEAVY     1       0.5
      draft      240   Infinity 1.5  0.4       12    25        12         3    0       2 HEAVY     1         2
      draft       30   Infinity   0    0       15    30        20         4    0       2 HEAVY     1         2
      finish     100   Infinity 1.5  1.2       15    30        12         3    0       1 HEAVY     1         2
      finish     400   Infinity 1.2  0.3       22    40        20         4    0       4 ALL       1         4
      finish     120   Infinity   0    0      150   150        60        10    0      20 ALL       1        28
      """;

  static final AnnealingStage RELAX = phase("relax").get(0);
  static final List<AnnealingStage> SQUEEZE = phase("squeeze");
  private static final List<AnnealingStage> UNTANGLE = phase("untangle");
  private static final List<AnnealingStage> COOL = phase("cool");
  static final AnnealingStage SETTLE = phase("settle").get(0);
  static final List<AnnealingStage> DRAFT = phase("draft");
  static final List<AnnealingStage> FINISH = phase("finish");

  private static List<AnnealingStage> phase(String name) {
    List<List<String>> rows = SCHEDULE.lines().map(line -> List.of(line.split(" +"))).toList();
    return rows.stream()
        .filter(row -> row.get(0).equals(name))
        .map(row -> of(column -> row.get(rows.get(0).indexOf(column))))
        .toList();
  }

  private static AnnealingStage of(UnaryOperator<String> cell) {
    Function<String, Double> number = cell.andThen(Double::valueOf);
    Weights weights =
        new Weights(
            number.apply("covalent"),
            number.apply("hands"),
            number.apply("dihedrals"),
            number.apply("distances"),
            number.apply("pull"),
            number.apply("clashes"),
            Bulk.valueOf(cell.apply("bulk")),
            number.apply("priors"),
            number.apply("couplings"));
    return new AnnealingStage(
        Integer.parseInt(cell.apply("steps")),
        number.apply("flattening"),
        number.apply("hot"),
        number.apply("cold"),
        weights);
  }

  /**
   * Returns the stages in three dimensions, at an effort of 1 or more. What makes a fold hard is
   * mostly its tangles.
   */
  static List<AnnealingStage> annealing(int effort) {
    Stream<AnnealingStage> rest = Stream.concat(COOL.stream(), Stream.of(SETTLE));
    return Stream.concat(
            UNTANGLE.stream().map(stage -> stage.slowed(effort * effort)),
            rest.map(stage -> stage.slowed(effort)))
        .toList();
  }

  /** Returns how many times as long as the quickest an annealing takes. */
  static double work(int effort) {
    return annealing(effort).stream().mapToDouble(AnnealingStage::steps).sum()
        / annealing(1).stream().mapToDouble(AnnealingStage::steps).sum();
  }

  int width() {
    return Double.isInfinite(flattening) ? 3 : StartingLayout.WIDTH;
  }

  private AnnealingStage slowed(int factor) {
    return new AnnealingStage(steps * factor, flattening, hot, cold, weights);
  }
}
