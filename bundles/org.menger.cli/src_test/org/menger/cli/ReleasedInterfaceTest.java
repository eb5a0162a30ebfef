package org.menger.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.menger.cli.terminal.Terminal;
import org.menger.option.Option;
import org.menger.text.TextFormat;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Scripts rely on the released commands, flags, columns and report keys. Each line of the baseline
 * is a fact about them, and must still be true. New facts pass, and are left in the bundle's target
 * folder for releng/compatibility/record.
 */
class ReleasedInterfaceTest {
  private static final Path ROOT = Path.of(System.getProperty("menger.root"));
  private static final Path BASELINE =
      ROOT.resolve("bundles/org.menger.cli/src_test/released-interface.txt");

  private static final String LOG =
      "solve examples/forklift-log.csv --anchors examples/forklift-anchors.csv --time time --height 1.2";

  /** Between them, these runs give a value to every key. */
  private static final List<String> RUNS =
      List.of(
          "reconstruct --generate helix --points 30 --fraction 1 --method embed --dim 3 --frame 1,2,5 --radio-range 0 --time-limit 600",
          "reconstruct --generate snla --points 40 --radius 0.2 --method sparse",
          "solve examples/hall-ranges.csv --anchors examples/hall-anchors.csv --robust --uncertainty",
          "solve examples/hall-ranges.csv --anchors examples/hall-anchors.csv --robust --offset each --fit-scale",
          "solve @flap.csv --dim 2",
          "solve @heard.csv --values rssi --anchor A=0,0 --anchor B=10,0 --anchor C=0,10",
          "solve examples/hue-ratings.csv --method cmds --dim 2 --no-refine",
          LOG + " --smooth --truth examples/forklift-truth.csv");

  private static final List<String> ENSEMBLE_RUNS =
      List.of(
          "fold examples/1hpv-simulated.nef @wrong.tbl --conformers 3 --keep 2 --robust --time-limit 600 --reference examples/1hpv.pdb -o @out.pdb",
          "validate @out.pdb examples/1hpv-simulated.nef @wrong.tbl",
          "validate examples/1hpv.pdb examples/1hpv-simulated.rr",
          "fold @a.fasta @a.upl --keep 3",
          "fold @a.fasta @a.prot @a.peaks @a.rdc --keep 2");

  private static final Map<String, String> TABLES =
      Map.of(
          "map",
              "solve examples/hall-ranges.csv --anchors examples/hall-anchors.csv --uncertainty -o @out.csv",
          "log", LOG + " --time-window 1 --uncertainty -o @out.csv",
          "smoothed", LOG + " --smooth --uncertainty -o @out.csv",
          "earth",
              "solve @far.csv --anchor A=0N,0E --anchor B=0N,0.01E --anchor C=0.01N,0E -o @out.csv",
          "pairs", "sample --generate helix --points 5 -o @out.csv",
          "truth", "sample --generate helix --points 5 -o @pairs.csv --truth-output @out.csv",
          "live", LOG.replace("solve", "track"));

  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();
  private final Terminal terminal =
      new Terminal(
          InputStream.nullInputStream(), new PrintWriter(printed), new PrintWriter(printed), false);
  private final Set<String> facts = new TreeSet<>();

  @Test
  void everyReleasedCommandAndFlagRemains() throws IOException {
    new Commands(terminal, "")
        .parser()
        .getSubcommands()
        .forEach(
            (command, line) -> {
              facts.add("command " + command);
              for (OptionSpec flag : line.getCommandSpec().options()) {
                Stream.of(flag.names())
                    .forEach(name -> describe("command " + command + " " + name, flag));
              }
              for (PositionalParamSpec parameter : line.getCommandSpec().positionalParameters()) {
                describe("command " + command + " parameter " + parameter.index().min(), parameter);
              }
            });
    assertEquals(List.of(), broken("command "));
  }

  @Test
  void everyReleasedReportKeyRemains() throws IOException {
    Files.writeString(
        folder.resolve("flap.csv"), "A,B,4\nB,C,3\nA,C,5\nA,D,3\nC,D,4\nB,D,5\nA,E,3\nB,E,2\n");
    Files.writeString(
        folder.resolve("heard.csv"),
        "a,b,rssi/A,B,-67/A,C,-67.5/B,C,-71/T,A,-57.3/T,B,-63.1/T,C,-61.7/U,A,-66/U,B,-62/U,C,-63/T,U,-58"
            .replace('/', '\n'));
    assertEquals(List.of(), broken("report ", RUNS));
  }

  @Test
  void everyReleasedKeyOfAnEnsembleRemains() throws IOException {
    Files.writeString(
        folder.resolve("wrong.tbl"),
        "assign (resid 22 and name HA) (resid 50 and name HN) 2.5 0.5 0.5\nassign (resid 2 and name HZ) (resid 5 and name HN) 4 2 1\n");
    write("a.fasta", ">a/AAAAAAAAAAK");
    write("a.upl", alongChain(at -> "%d ALA H %d ALA HA 3.5".formatted(at, Math.max(1, at - 3))));
    write("a.prot", alongChain(at -> at + " 7." + at + " 0.0 H " + at));
    write(
        "a.peaks",
        "# Number of dimensions 2/99 7.2 1.0 1 U 9e9 0 e 0 0 0/"
            + alongChain(at -> at + " 7." + at + " 7." + (at % 9 + 1) + " 1 U 1e5 0 e 0 0 0"));
    write("a.rdc", alongChain(at -> at + " ALA N " + at + " ALA H " + (at % 4 - 1.5)));
    assertEquals(List.of(), broken("ensemble ", ENSEMBLE_RUNS));
  }

  @Test
  void everyReleasedColumnKeepsItsPlace() throws IOException {
    write("far.csv", "T,A,785/T,B,785/T,C,785");
    for (Map.Entry<String, String> table : TABLES.entrySet()) {
      run(table.getValue());
      String text =
          table.getValue().contains("@out")
              ? Files.readString(folder.resolve("out.csv"))
              : printed.toString();
      String[] header =
          text.lines()
              .filter(line -> line.matches("(id|a),.*"))
              .findFirst()
              .orElseThrow()
              .split(",");
      for (int at = 0; at < header.length; at++) {
        facts.add("table " + table.getKey() + " has " + header[at] + " as column " + (at + 1));
      }
    }
    assertEquals(List.of(), broken("table "));
  }

  private static String alongChain(IntFunction<String> line) {
    return IntStream.rangeClosed(2, 9).mapToObj(line).collect(Collectors.joining("/"));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('/', '\n') + "\n");
  }

  private void run(String command) {
    Stream<String> words =
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("examples/") ? ROOT.resolve(word).toString() : word)
            .map(
                word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
    assertEquals(0, Main.run(terminal, words.toArray(String[]::new)), printed.toString());
  }

  private List<String> broken(String prefix, List<String> runs) throws IOException {
    for (String run : runs) {
      run(run + " --report @report.json");
      describe(
          prefix + "$", JsonParser.parseString(Files.readString(folder.resolve("report.json"))));
    }
    return broken(prefix);
  }

  private List<String> broken(String prefix) throws IOException {
    Path present = Files.createDirectories(ROOT.resolve("bundles/org.menger.cli/target/interface"));
    Files.write(present.resolve(prefix.strip() + ".txt"), facts);
    List<String> released =
        Files.readAllLines(BASELINE).stream().filter(line -> line.startsWith(prefix)).toList();
    assertFalse(released.isEmpty());
    return released.stream().filter(line -> !facts.contains(line)).toList();
  }

  private void describe(String name, ArgSpec argument) {
    Class<?> type = argument.auxiliaryTypes()[0];
    String kind;
    List<String> choices;
    if (argument.userObject() instanceof Option<?> option) {
      choices = option.type().choices();
      kind = option.type().kind().isPlural() ? "text" : TextFormat.name(option.type().kind());
    } else {
      choices =
          type.isEnum()
              ? Stream.of(type.getEnumConstants())
                  .map(constant -> TextFormat.name((Enum<?>) constant))
                  .toList()
              : List.of();
      kind = kindOf(type);
    }
    facts.add(name + " takes " + argument.arity() + " " + (choices.isEmpty() ? kind : "choice"));
    choices.forEach(choice -> facts.add(name + " allows " + choice));
    if (!argument.required()) {
      facts.add(name + " is optional");
    }
    if (argument.isMultiValue()) {
      facts.add(
          name
              + " repeats"
              + (argument.splitRegex().isEmpty() ? "" : " and splits at " + argument.splitRegex()));
    }
  }

  private static String kindOf(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> "switch";
      case "int", "Integer", "long", "Long" -> "whole";
      case "double", "Double" -> "number";
      case "Path" -> "path";
      default -> "text";
    };
  }

  private void describe(String path, JsonElement value) {
    if (value.isJsonObject()) {
      facts.add(path + " is an object");
      value.getAsJsonObject().asMap().forEach((key, member) -> describe(path + "." + key, member));
    } else if (value.isJsonArray()) {
      facts.add(path + " is an array");
      value.getAsJsonArray().forEach(item -> describe(path + "[]", item));
    } else if (value.isJsonPrimitive()) {
      facts.add(
          path
              + (value.getAsJsonPrimitive().isNumber()
                  ? " is a number"
                  : value.getAsJsonPrimitive().isBoolean() ? " is a boolean" : " is a string"));
    }
  }
}
