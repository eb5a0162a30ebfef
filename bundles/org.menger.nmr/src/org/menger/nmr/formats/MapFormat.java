package org.menger.nmr.formats;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.ReadOptions;
import org.menger.io.internal.arrays.NumpyFile;
import org.menger.io.internal.file.Source;
import org.menger.io.internal.formats.DistanceFile;
import org.menger.io.site.Anchoring;
import org.menger.nmr.chemistry.Sequence;
import org.menger.nmr.model.Place;
import org.menger.nmr.written.Contents;
import org.menger.nmr.written.Passage;
import org.menger.nmr.written.ResidueData;

/**
 * Square maps over the residues of a protein, in any format of matrices, and trRosetta's
 * distograms.
 */
final class MapFormat {
  /** A smaller square of numbers is more likely a few rows of a list. */
  private static final int SMALLEST = 6;

  static final String BINARY = "(?s)(\\x93NUMPY|PK\\x03\\x04|MATLAB).*";
  private static final Pattern MARKET = Pattern.compile("%%MatrixMarket");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");

  private static final Pattern NUMBERS =
      Pattern.compile(
          "(?i)(?<![^\\s,;])([-+.\\d][-+.\\de]*+[\\s,;]++|nan?[\\s,;]++){5}([-+.\\d][-+.\\de]*+|nan?)[\\s,;]*+$");

  private MapFormat() {}

  /**
   * Returns whether a file is an archive of trRosetta's arrays. A plain matrix may be named dist
   * too.
   */
  static boolean isDistogram(Source source) {
    return source.peek().matches("(?s)PK\\x03\\x04.{26}(dist|omega|theta|phi)\\.npy.*")
        && source.read(ReadOptions.defaults(), NumpyFile::tensors).values().stream()
            .allMatch(array -> array.shape().size() == 3);
  }

  /** Reads a file that is not text, and returns false if it is text. */
  static boolean readBinary(Source source, Contents contents) {
    if (!source.peek().matches(BINARY)) {
      return false;
    }
    Map<String, NumpyFile.Tensor> arrays = source.read(ReadOptions.defaults(), NumpyFile::tensors);
    List<NumpyFile.Tensor> deep =
        arrays.values().stream().filter(array -> array.shape().size() > 2).toList();

    if (!deep.isEmpty()) {
      contents.recognize("a distogram");
      contents.beginList();
      contents.add(
          distogram(arrays.size() == 1 ? Map.of("dist", deep.get(0)) : arrays, contents.place(0)));
    } else if (arrays.size() == 1 && arrays.values().iterator().next().isSquare()) {
      NumpyFile.Tensor array = arrays.values().iterator().next();
      int size = array.shape().get(0);
      add(
          IntStream.range(0, size)
              .mapToObj(row -> Arrays.copyOfRange(array.values(), row * size, (row + 1) * size))
              .toArray(double[][]::new),
          contents);
    } else {
      add(
          asSolved(source)
              .orElseThrow(() -> source.error("It holds no square map of a protein's residues.")),
          contents);
    }
    return true;
  }

  private static ResidueData distogram(Map<String, NumpyFile.Tensor> arrays, Place place) {
    if (!arrays.containsKey("dist") || arrays.get("dist").shape().isEmpty()) {
      throw place.error(
          "A distogram in trRosetta's form has an array named dist, and this has none.");
    }
    int length = arrays.get("dist").shape().get(0);
    Map<String, double[]> found = new TreeMap<>();
    for (String name : new TreeSet<>(arrays.keySet())) {
      Integer bins = ResidueData.Distogram.BINS.get(name);
      NumpyFile.Tensor array = arrays.get(name);
      if (bins != null && !array.shape().equals(List.of(length, length, bins))) {
        throw place.error(
            "The array %s has the shape %s, where trRosetta's form has %s.",
            name, array.shape().toString(), List.of(length, length, bins).toString());
      }
      if (bins != null
          && !Arrays.stream(array.values()).allMatch(value -> value >= 0 && value <= 1.001)) {
        throw place.error(
            "The array %s has values that are no probabilities. If they are logits, apply softmax first.",
            name);
      }
      if (bins != null) {
        found.put(name, array.values());
      }
    }
    return new ResidueData.Distogram(length, found, place);
  }

  /**
   * Returns whether a text is mostly of lines that end in six numbers or more, or is in Matrix
   * Market's form.
   */
  static boolean isTable(Passage whole) {
    List<String> lines = whole.lines().stream().filter(line -> !line.isBlank()).toList();
    Predicate<String> wide =
        line -> NUMBERS.matcher(line.substring(Math.max(0, line.length() - 300))).find();
    return whole.has(MARKET)
        || lines.size() >= SMALLEST
            && 2 * lines.stream().filter(wide).count() > lines.size()
            && !ContactFormat.isDeclared(lines.subList(0, Math.min(500, lines.size())));
  }

  /** Reads a text, if it is a map. Bare numbers may be scores, which no table of distances has. */
  static void readText(Source source, Passage whole) {
    List<List<String>> rows =
        whole.lines().stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .map(line -> List.of(SEPARATOR.split(line)))
            .toList();
    numbers(rows, 0)
        .or(() -> asSolved(source))
        .or(() -> numbers(rows, 1))
        .ifPresent(values -> add(values, whole.contents()));
  }

  /** Returns the square of numbers within a margin of labels, if that is all there is. */
  private static Optional<double[][]> numbers(List<List<String>> rows, int margin) {
    double[][] values =
        rows.stream()
            .skip(margin)
            .map(row -> row.stream().skip(margin).mapToDouble(Passage::number).toArray())
            .toArray(double[][]::new);
    return Optional.of(values)
        .filter(
            any ->
                values.length >= SMALLEST
                    && Stream.of(values)
                        .allMatch(
                            row ->
                                row.length == values.length
                                    && Arrays.stream(row).noneMatch(Double::isNaN)));
  }

  /**
   * Returns a list as a map, if its scores are distances: by their heading, or by those of
   * neighbours.
   */
  static Optional<ResidueData> ofList(List<ResidueData.Pair> pairs, boolean headed, Place place) {
    IntSummaryStatistics numbers =
        pairs.stream()
            .flatMapToInt(pair -> IntStream.of(pair.first(), pair.second()))
            .summaryStatistics();
    int first = Math.min(1, numbers.getMin());
    int size = numbers.getMax() - first + 1;
    if (!headed
        && !ResidueLook.isSpacedAsChain(
            gap ->
                pairs.stream()
                    .filter(pair -> Math.abs(pair.first() - pair.second()) == gap)
                    .mapToDouble(ResidueData.Pair::score)
                    .filter(score -> score > 1)
                    .toArray(),
            size)) {
      return Optional.empty();
    }
    if (size > Sequence.MOST_RESIDUES
        || pairs.stream().anyMatch(pair -> !pair.chains().equals(List.of("", "")))) {
      throw place.error("A list of distances must count along the whole sequence, without chains.");
    }
    double[][] values = new double[size][];
    Arrays.setAll(values, row -> Vectors.filled(size, Double.NaN));
    pairs.forEach(pair -> values[pair.first() - first][pair.second() - first] = pair.score());
    return Optional.of(new ResidueData.Square(values, place));
  }

  /** Returns what a solve would read, if that has most pairs of its points. */
  private static Optional<double[][]> asSolved(Source source) {
    Problem problem;
    try {
      problem = DistanceFile.read(source, ReadOptions.defaults(), Anchoring.UNKNOWN).content();
    } catch (InvalidInputException noMatrix) {
      return Optional.empty();
    }
    int size = problem.pointCount();
    if (size < SMALLEST || size > Sequence.MOST_RESIDUES || problem.pairCount() < 2 * size) {
      return Optional.empty();
    }
    double[][] values = new double[size][];
    Arrays.setAll(values, row -> Vectors.filled(size, Double.NaN));
    for (int pair = 0; pair < problem.pairCount(); pair++) {
      values[problem.first(pair)][problem.second(pair)] =
          (problem.lower(pair) + problem.upper(pair)) / 2;
    }
    return Optional.of(values);
  }

  private static void add(double[][] values, Contents contents) {
    contents.recognize("a map of residues");
    contents.beginList();
    contents.add(new ResidueData.Square(values, contents.place(0)));
  }
}
