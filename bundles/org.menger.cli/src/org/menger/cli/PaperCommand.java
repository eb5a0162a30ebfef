package org.menger.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.menger.cli.flags.Given;
import org.menger.cli.terminal.Terminal;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.Options;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.study.options.Wording;
import org.menger.study.paper.PaperTables;

/** The paper's experiments. */
final class PaperCommand extends Task {
  private static final List<Integer> TABLES = List.of(1, 2, 3, 4, 5);

  private final Given<Integer> tables =
      syntax.listFlag("--table", "N", Integer.class, "Only these tables.");
  private final Given<Path> folders =
      syntax.repeatedFlag(
          "--pdb-dir, --data-dir",
          "DIR",
          Path.class,
          "Where to find proteins (1PTQ.pdb) and cities (kn57_xy.txt, kn57_dist.txt). May be"
              + " repeated.");
  private final Given<Path> latencies =
      syntax.repeatedFlag(
          "--latency",
          "PATH",
          Path.class,
          "A matrix for Table 1, or a folder of them. May be repeated.");
  private final Given<Integer> repeats =
      syntax.flag(
          "--repeats", "N", Integer.class, "Instances for each row. Default: 3; the paper has 20.");
  private final Given<Integer> mostPoints =
      syntax.flag("--max-points", "N", Integer.class, "Pass over larger problems.");
  private final Given<Method> method =
      syntax.flag("--method", "NAME", Method.class, "Default: embed.");
  private final Given<Long> seed =
      syntax.flag("--seed", "N", Long.class, "That of the first instance. Default: 0.");

  @Override
  public void run(Terminal terminal) throws IOException {
    int instances = repeats.value().orElse(3);
    if (instances < 1 || !TABLES.containsAll(tables.values())) {
      throw new InvalidInputException("--table takes 1 to 5, and --repeats 1 or more.");
    }
    for (Path folder : folders.values()) {
      if (!Files.isDirectory(folder)) {
        throw new InvalidInputException(folder + " is not a folder.");
      }
    }
    // The paper fits the distances alone, so nothing is inferred from which pairs were measured.
    Options options =
        Options.defaults()
            .withMethod(method.value().orElse(Method.EMBED))
            .withSeed(seed.value().orElse(0L))
            .withRadioRange(0);
    int most = mostPoints.value().orElse(Integer.MAX_VALUE);
    PaperTables paper =
        new PaperTables(
            folders.values(),
            matrices(terminal),
            instances,
            most,
            options,
            terminal.out()::println);
    for (int table : tables.values().isEmpty() ? TABLES : tables.values()) {
      paper.print(table);
    }
  }

  /**
   * A file that was named must be readable; of a folder's files, those that are not are passed
   * over.
   */
  private List<Path> matrices(Terminal terminal) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : latencies.values()) {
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
      terminal.warn("Passed over " + Wording.FLAGS.of(refusal));
      return false;
    }
  }
}
