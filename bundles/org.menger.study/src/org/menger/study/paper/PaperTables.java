package org.menger.study.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.menger.api.Comparison;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.io.internal.file.Source;
import org.menger.pdb.Selection;
import org.menger.study.job.Watcher;
import org.menger.study.solve.SolveInput;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PointFile;
import org.menger.text.TextFormat;

/**
 * Reruns the paper's experiments, and prints each table in Markdown beside the published figures.
 *
 * @param folders where to look for proteins and cities, subfolders included
 * @param latencies files of latencies for Table 1
 * @param repeats how many instances each row averages; the paper has 20
 * @param mostPoints larger problems are passed over
 * @param options how to solve; the seed is that of the first instance
 * @param out takes the lines as they are ready
 */
public record PaperTables(
    List<Path> folders,
    List<Path> latencies,
    int repeats,
    int mostPoints,
    Options options,
    Consumer<String> out) {
  private static final List<String> TITLES =
      List.of(
          "network latencies in 7 dimensions",
          "all distances, 10% additive noise",
          "15% of the distances, 10% additive noise",
          "unit-ball distances, 10% multiplicative noise",
          "unit-ball distances, exact");
  private static final int MULTIPLICATIVE_TABLE = 4;
  private static final int EXACT_TABLE = 5;

  /** Without refinement the loop runs far longer, so Y is found for so many instances at most. */
  private static final int MOST_MATRICES = 3;

  private static final int NETWORK_DIMENSION = 7;
  private static final double PROTEIN_RADIUS = 6;

  /** Runs one table, from 1 to 5. */
  public void print(int table) throws IOException {
    String error = table == 1 ? "stress" : "RMSD";
    out.accept("## Table " + table + ": " + TITLES.get(table - 1) + "\n");
    String heading =
        "| Problem | n | s, paper | s | obj, paper | obj | obj of Y | #, paper | # | # of Y |";
    boolean byDefault = table == MULTIPLICATIVE_TABLE;
    out.accept((byDefault ? heading + " # by default |" : heading).replace("#", error));
    out.accept("|---" + "|---:".repeat(byDefault ? 10 : 9) + "|");
    List<Published> rows = new ArrayList<>(Published.table(table));
    if (table == 1) {
      latencies.stream()
          .map(PaperTables::stem)
          .filter(name -> rows.stream().noneMatch(row -> row.name().equalsIgnoreCase(name)))
          .toList()
          .forEach(name -> rows.add(new Published(1, name, 0, Double.NaN, Double.NaN, Double.NaN)));
    }
    List<String> missing = new ArrayList<>();
    for (Published row : rows) {
      if (row.points() <= mostPoints) {
        instancesOf(row)
            .ifPresentOrElse(
                source -> out.accept(measure(row, source)), () -> missing.add(row.name()));
      }
    }
    out.accept(
        missing.isEmpty() ? "" : "\nNo file was given for " + String.join(", ", missing) + ".\n");
  }

  private Optional<LongFunction<SolveInput>> instancesOf(Published row) throws IOException {
    if (row.table() == 1) {
      return latencies.stream()
          .filter(file -> stem(file).equalsIgnoreCase(row.name()))
          .findFirst()
          .map(file -> new Origin.Measured(Source.of(file), ReadOptions.defaults()))
          .map(origin -> seed -> SolveInput.of(origin));
    }
    for (Generator generator : Generator.values()) {
      if (generator.title().equals(row.name())) {
        LongFunction<Sampling> rule = seed -> row.sampling(generator.usualRadius(), seed);
        return Optional.of(
            seed -> SolveInput.of(new Origin.Generated(generator, row.points(), rule.apply(seed))));
      }
    }
    Optional<Path> listed = find(row.name() + "_dist");
    return find(Character.isDigit(row.name().charAt(0)) ? row.name() : row.name() + "_xy")
        .map(file -> PointFile.of(file, ReadOptions.defaults()))
        .map(points -> seed -> instance(points, listed, row.sampling(PROTEIN_RADIUS, seed)));
  }

  /** Any distances that are listed beside the points take the place of those between them. */
  private static SolveInput instance(PointFile points, Optional<Path> listed, Sampling sampling) {
    SolveInput sampled = SolveInput.of(new Origin.Known(points, Selection.DEFAULT, sampling));
    return listed
        .map(path -> Tables.readDistances(path, ReadOptions.defaults()).content())
        .map(given -> sampled.whole().with(sampling.perturb(given)))
        .map(data -> new SolveInput(sampled.job(), data, data))
        .orElse(sampled);
  }

  /**
   * Solves each instance as far as the matrix Y, and again on to the least-squares layout that the
   * paper reports. Where the noise grows with the length, Menger's own refinement is run as well.
   */
  private String measure(Published row, LongFunction<SolveInput> instances) {
    boolean network = row.table() == 1;
    boolean multiplicative = row.table() == MULTIPLICATIVE_TABLE;
    // Measured and exact distances are the same in every instance.
    int count = network || row.table() == EXACT_TABLE ? 1 : repeats;
    Options own = network ? options.withDimension(NETWORK_DIMENSION) : options;
    List<Figures> squares = new ArrayList<>();
    List<Figures> matrices = new ArrayList<>();
    List<Figures> usual = new ArrayList<>();
    int points = 0;
    for (int repeat = 0; repeat < count; repeat++) {
      SolveInput input = instances.apply(options.seed() + repeat);
      squares.add(Figures.of(input, own.withNoise(NoiseModel.ADDITIVE)));
      if (repeat < MOST_MATRICES) {
        matrices.add(Figures.of(input, own.withRefine(false)));
      }
      if (multiplicative) {
        usual.add(Figures.of(input, own));
      }
      points = input.edited().problem().pointCount();
    }
    List<String> cells =
        List.of(
            row.name(),
            Integer.toString(points),
            figure(row.seconds(), 4),
            figure(squares.stream().mapToDouble(Figures::seconds).min().orElseThrow(), 2),
            figure(row.objective(), 5),
            figure(mean(squares, Figures::objective), 5),
            figure(mean(matrices, Figures::objective), 5),
            figure(row.error(), 3),
            figure(mean(squares, Figures::error), 3),
            figure(mean(matrices, Figures::error), 3),
            figure(mean(usual, Figures::error), 3));
    return row(multiplicative ? cells : cells.subList(0, cells.size() - 1));
  }

  /** What one solve gave. The error is the RMSD, or the stress where there is no truth. */
  private record Figures(double seconds, double objective, double error) {
    static Figures of(SolveInput input, Options options) {
      SolveOutcome outcome = input.solve(options, Watcher.NONE);
      return new Figures(
          outcome.seconds(),
          Math.sqrt(2 * outcome.result().fit().objective()),
          outcome.comparison().map(Comparison::rmsd).orElse(outcome.result().fit().stress()));
    }
  }

  private static double mean(List<Figures> solves, ToDoubleFunction<Figures> figure) {
    return solves.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  private Optional<Path> find(String stem) throws IOException {
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder, 3)) {
        Predicate<String> named =
            name -> name.equalsIgnoreCase(stem) || name.equalsIgnoreCase("pdb" + stem);
        Optional<Path> found =
            files
                .filter(file -> Files.isRegularFile(file) && named.test(stem(file)))
                .sorted()
                .findFirst();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
  }

  static String figure(double value, int digits) {
    return Double.isNaN(value) ? "" : TextFormat.figure(value, digits);
  }

  static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }
}
