package org.menger.nmr.fold;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.menger.nmr.field.Bulk;
import org.menger.nmr.field.Weights;

/**
 * One stretch of folding. A conformer first finds its overall shape in four dimensions, and is then
 * annealed in three while its atoms grow hard. Bonds stay soft until the last descent, since their
 * stiffness alone limits the step of the dynamics. The numbers were fitted, by regression on 2,000
 * annealings with random changes, to give low final costs in little time on 2kzn, 1y4o, 2png, 2loj
 * and 2kpu. The last weight of the rotors was set on 2png and 2loj, to leave about as many rare
 * rotamers as deposited ensembles have.
 *
 * @param steps how many steps it takes
 * @param growth the power of the effort by which those are multiplied
 * @param flattening the cost of a square ångström along the fourth axis; infinite in three
 *     dimensions
 * @param hot the temperature at which its dynamics begin, or 0 for a descent
 * @param cold the temperature at which they end
 * @param kept the share of the velocities that outlasts each of their refreshings
 * @param weights the other costs
 */
record AnnealingStage(
    int steps,
    double growth,
    double flattening,
    double hot,
    double cold,
    double kept,
    Weights weights) {
  /**
   * The stages in their order. The columns are this record's components, and then those of {@link
   * Weights}. Relaxing gives a start its bonds. Squeezing presses the fourth dimension out, as
   * EMBED's rank penalty does. Annealing lets chains pass through each other, and then ever less;
   * it packs the side chains, adds all hydrogens and attractions, and ends in a descent, whose cost
   * ranks the conformers. A fold from contacts makes many drafts without the hydrogens' bulk, and
   * finishes only the best.
   */
  private static final String SCHEDULE =
      """
      phase   steps growth flat  hot cold kept covalent hands amides dihedrals distances pull clashes bulk     priors rotors couplings
      relax      40      0    0    0    0    0        1     3    0.7       0.5      0.03    0    0.02 SKELETON      0      0         0
      squeeze   360      0  0.1  0.8 1.15 0.83       12    16      8         7         2    0    0.35 SKELETON      0      0         0
      squeeze    60      0    3 1.15 1.15 0.83       12    16      8         7         2    0    0.35 SKELETON      0      0         0
      anneal    600    1.5    -  2.7  1.5 0.87       13    20     10         9       3.5   10    0.05 SKELETON    2.5   0.55         0
      anneal    280      1    -  1.5  1.2 0.87        8    16     10        12       2.5   10     0.3 SKELETON    2.5   0.55       0.5
      anneal    460    1.5    -  1.2  0.5 0.86       12    16      6        11       2.6   15     2.6 HEAVY         1    0.9       1.4
      anneal    200      0    -  0.5  0.3 0.75       25    13     12        24       4.5   10     2.8 ALL           1    0.9       5.5
      anneal     40      0    -  0.3  0.1  0.3       36    40     21        40         8   10       4 ALL           1    0.9         8
      anneal    140      0    -    0    0    0      100   100     70       250        25   20      10 ALL           1    1.4        28
      draft     140      0    -  2.7  1.5 0.87       13    20     10         9         4    0    0.05 HEAVY       2.5   0.55         0
      draft     140      0    -  1.5  1.2 0.87       10    20     10        12         3    0     0.3 HEAVY       2.5   0.55       0.5
      draft     280      0    -  1.2  0.4 0.85       12    20      8        12         3    0       2 HEAVY         1    0.9         2
      draft      30      0    -    0    0    0       15    30     10        20         4    0       2 HEAVY         1    0.9         2
      finish    240      0    -  1.5  0.8 0.86       15    20     10        12         3    0     1.5 HEAVY         1    0.9         2
      finish    260      0    -  0.8  0.3 0.75       25    20     15        20         4    0       4 ALL           1    0.9         4
      finish    120      0    -    0    0    0      150   150    105        60        10    0      20 ALL           1    1.4        28
      """;

  static final AnnealingStage RELAX = phase("relax").get(0);
  static final List<AnnealingStage> SQUEEZE = phase("squeeze");
  private static final List<AnnealingStage> ANNEAL = phase("anneal");
  static final AnnealingStage SETTLE = ANNEAL.get(ANNEAL.size() - 1);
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
            number.apply("amides"),
            number.apply("dihedrals"),
            number.apply("distances"),
            number.apply("pull"),
            number.apply("clashes"),
            Bulk.valueOf(cell.apply("bulk")),
            number.apply("priors"),
            number.apply("rotors"),
            number.apply("couplings"));
    return new AnnealingStage(
        Integer.parseInt(cell.apply("steps")),
        number.apply("growth"),
        cell.apply("flat").equals("-") ? Double.POSITIVE_INFINITY : number.apply("flat"),
        number.apply("hot"),
        number.apply("cold"),
        number.apply("kept"),
        weights);
  }

  /**
   * Returns the stages in three dimensions, at an effort of 1 or more. What makes a fold hard is
   * mostly its tangles.
   */
  static List<AnnealingStage> annealing(int effort) {
    return ANNEAL.stream().map(stage -> stage.slowed(effort)).toList();
  }

  /** Returns how many times as long as the quickest an annealing takes. */
  static double work(int effort) {
    return annealing(effort).stream().mapToDouble(AnnealingStage::steps).sum()
        / annealing(1).stream().mapToDouble(AnnealingStage::steps).sum();
  }

  int width() {
    return Double.isInfinite(flattening) ? 3 : StartingLayout.WIDTH;
  }

  private AnnealingStage slowed(int effort) {
    return new AnnealingStage(
        (int) (steps * Math.pow(effort, growth)), growth, flattening, hot, cold, kept, weights);
  }
}
