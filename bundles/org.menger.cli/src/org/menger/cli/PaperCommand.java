package org.menger.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.menger.cli.terminal.Terminal;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.study.paper.PaperTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The paper's experiments. */
@Command(description = "Reruns Tables 1 to 5 of Qi and Yuan's paper, beside the published figures.")
final class PaperCommand implements Task {
  private static final int TABLES = 5;

  @Option(names = "--table", paramLabel = "N", split = ",", description = "Only these tables.")
  private List<Integer> tables = new ArrayList<>();

  @Option(
      names = {"--pdb-dir", "--data-dir"},
      paramLabel = "DIR",
      description =
          "Where to find proteins (1PTQ.pdb) and cities (kn57_xy.txt, kn57_dist.txt). May be"
              + " repeated.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--latency",
      paramLabel = "PATH",
      description = "A matrix for Table 1, or a folder of them. May be repeated.")
  private List<Path> latencies = new ArrayList<>();

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Instances for each row. Default: 3; the paper has 20.")
  private int repeats = 3;

  @Option(names = "--max-points", paramLabel = "N", description = "Pass over larger problems.")
  private int mostPoints = Integer.MAX_VALUE;

  @Option(names = "--method", paramLabel = "NAME", description = "Default: embed.")
  private Method method = Method.EMBED;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "That of the first instance. Default: 0.")
  private long seed;

  @Override
  public void run(Terminal terminal) throws IOException {
    if (repeats < 1 || tables.stream().anyMatch(table -> table < 1 || table > TABLES)) {
      throw new InvalidInputException(
          "--table takes 1 to " + TABLES + ", and --repeats 1 or more.");
    }
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new InvalidInputException(folder + " is not a folder.");
      }
    }
    // The paper fits the distances alone, so nothing is inferred from which pairs were measured.
    Options options = Options.defaults().withMethod(method).withSeed(seed).withRadioRange(0);
    PaperTables paper =
        new PaperTables(
            new PaperTables.Settings(folders, matrices(terminal), repeats, mostPoints, options),
            terminal.out()::println);
    for (int table :
        tables.isEmpty() ? IntStream.rangeClosed(1, TABLES).boxed().toList() : tables) {
      paper.print(table);
    }
  }

  /**
   * A file that was named must be readable; of a folder's files, those that are not are passed
   * over.
   */
  private List<Path> matrices(Terminal terminal) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : latencies) {
      if (Files.isDirectory(path)) {
        try (Stream<Path> inside = Files.list(path)) {
          inside.sorted().filter(file -> isReadable(file, terminal)).forEach(files::add);
        }
      } else {
        files.add(path);
      }
    }
    return files;
  }

  private static boolean isReadable(Path file, Terminal terminal) {
    try {
      return Tables.readDistances(file, ReadOptions.defaults()).content().pairCount() > 0;
    } catch (InvalidInputException refusal) {
      terminal.warn("Passed over " + refusal.getMessage());
      return false;
    }
  }
}
