package org.menger.nmr.formats;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.core.internal.statistics.Statistics;
import org.menger.io.internal.file.Source;
import org.menger.nmr.written.ResidueData;

/** Tells whether what could be a table of distances looks like data on a protein's residues. */
public final class ResidueLook {
  /** Fewer residues or rows than this may look like anything. */
  private static final int FEWEST = 20;

  /** A larger matrix is not gone through just for a hint. */
  private static final int LONGEST_CHAIN = 2000;

  private ResidueLook() {}

  /**
   * Returns whether a file's beginning is that of an array, of a table of numbers or of secondary
   * structure.
   */
  public static boolean mayServeFold(Source source) {
    String head = source.peek();
    return head.matches(MapFormat.BINARY)
        || SecondaryFormat.isIn(head.lines().toList())
        || head.replaceAll("(?m)^#.*", "").matches("(?i)[-+.,;\\d\\sena]*\\d[-+.,;\\d\\sena]*+");
  }

  /** Returns whether a file that is no table of distances is one that a fold takes. */
  public static boolean suitsFold(Source source) {
    try {
      return RestraintFile.recognizes(source)
          || mayServeFold(source)
              && RestraintFile.read(source, List.of(), false).residueData().stream()
                  .anyMatch(ResidueLook::isOfProtein);
    } catch (InvalidInputException neither) {
      return false;
    }
  }

  private static boolean isOfProtein(ResidueData data) {
    if (data instanceof ResidueData.Square square) {
      return isChain(
          square.values().length,
          gap ->
              IntStream.range(gap, square.values().length)
                  .mapToDouble(at -> square.values()[at - gap][at])
                  .toArray());
    }
    return !(data instanceof ResidueData.PairRows list) || list.pairs().size() >= FEWEST;
  }

  /** Returns whether distances look like a map of residues, or like a list of their contacts. */
  public static boolean isOfProtein(Problem problem) {
    int size = problem.pointCount();
    int pairs = problem.pairCount();
    if (size < FEWEST || size > LONGEST_CHAIN || !problem.tracks().isEmpty()) {
      return false;
    }
    IntPredicate contact =
        pair -> problem.lower(pair) == 0 && problem.upper(pair) == ContactFormat.CONTACT;
    // Predictions leave out neighbours in the chain, and name most of its residues.
    IntUnaryOperator number = point -> Integer.parseInt(problem.labels().get(point));
    IntPredicate scored =
        pair ->
            Math.abs(
                    number.applyAsInt(problem.first(pair))
                        - number.applyAsInt(problem.second(pair)))
                > 2;
    if (pairs >= size
        && problem.labels().stream().allMatch(label -> label.matches("\\d{1,4}"))
        && IntStream.range(0, size).map(number).allMatch(own -> own <= 2 * size)
        && Stream.of(contact, scored).anyMatch(test -> IntStream.range(0, pairs).allMatch(test))) {
      return true;
    }
    return 4 * pairs > size * size
        && isChain(
            size,
            gap ->
                IntStream.range(0, pairs)
                    .filter(pair -> Math.abs(problem.first(pair) - problem.second(pair)) == gap)
                    .mapToDouble(problem::upper)
                    .toArray());
  }

  /** In a map of scores, neighbours have the highest, and half the chain away few pairs touch. */
  private static boolean isChain(int size, IntFunction<double[]> diagonal) {
    double usual = median(diagonal.apply(1));
    return isSpacedAsChain(diagonal, size)
        || size >= FEWEST && usual <= 1 && median(diagonal.apply(size / 2)) < usual / 5;
  }

  /**
   * Takes the distances so many places off a map's diagonal. Neighbours have their CA 3.8 Å and
   * their CB about 5.4 Å apart, and the chain is neither straight nor sharply bent.
   */
  static boolean isSpacedAsChain(IntFunction<double[]> diagonal, int size) {
    double[] next = diagonal.apply(1);
    double usual = median(next);
    double step = usual < 1 ? 10 * usual : usual;
    if (size < FEWEST || !(step > 3.5 && step < 6)) {
      return false;
    }
    double reach = median(diagonal.apply(3)) / usual;
    long alike = Arrays.stream(next).filter(own -> Math.abs(own / usual - 1) < 0.25).count();
    return reach > 1 && reach < 2.8 && alike > 0.8 * size;
  }

  private static double median(double[] values) {
    return values.length == 0 ? Double.NaN : Statistics.median(values);
  }
}
