package org.menger.cli.flags;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.menger.core.Frame;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Options;
import org.menger.io.Column;
import org.menger.io.Layout;
import org.menger.io.ReadOptions;
import org.menger.io.internal.file.Source;
import org.menger.option.Option;
import org.menger.option.OptionTable;
import org.menger.option.OptionType;
import org.menger.option.OptionValues;
import org.menger.study.json.Json;
import org.menger.study.options.OptionTables;
import org.menger.study.options.OptionsJson;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Origin;
import picocli.CommandLine;

/**
 * A declaration alone gives an option its flag, its key in files and its words in a copied command.
 */
class OptionFlagsTest {
  private enum Offset {
    NONE,
    EACH_POINT
  }

  private final OptionTable<OptionValues> table =
      new OptionTable<>(values -> values, (old, values) -> values, InvalidInputException::new);
  private final Option<Offset> offset =
      table
          .option("offset", "Offset", OptionType.choice(Offset.class))
          .byDefault(Offset.NONE)
          .help("Which.");
  private final Option<Boolean> fitScale =
      table.option("fitScale", "Fit a scale", OptionType.SWITCH).byDefault(false).help("Whether.");
  private final Option<Double> height =
      table.option("height", "Height", OptionType.NUMBER).help("Where.");
  private final Option<String> time =
      table.option("time", "Time column", OptionType.TEXT).help("When.");

  @Test
  void aDeclarationGivesAFlagAndAKey() throws IOException {
    OptionValues given =
        parse(
            table,
            OptionValues.DEFAULTS,
            "--offset Each-Point --fit-scale --height -1.5 --time stamp");
    assertEquals(
        List.of(Offset.EACH_POINT, true, -1.5, "stamp"),
        List.of(given.get(offset), given.get(fitScale), given.get(height), given.get(time)));
    String text = OptionsJson.write(table, given).text();
    assertEquals(
        "{\"offset\":\"each-point\",\"fitScale\":true,\"height\":-1.5,\"time\":\"stamp\"}", text);
    assertEquals(given, OptionsJson.read(table, OptionValues.DEFAULTS, Json.parse(text)));
  }

  @Test
  void anOptionThatAnOlderProjectLacksTakesItsDefault() {
    Options read =
        OptionsJson.read(
            OptionTables.SOLVER,
            Options.defaults(),
            Json.parse("{'robust': true, 'threads': 777}"));
    assertEquals(Options.defaults().withRobust(true), read);
    assertTrue(read.refine());
    assertEquals(Method.AUTO, read.method());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--height NaN | --height: The height must be a number, not NaN.",
        "--height low | --height: The height must be a number, not \"low\".",
        "--offset all | --offset: The offset must be one of none, each-point, not \"all\"."
      })
  void aRefusalNamesTheFlagTheRuleAndTheValue(String flags, String message) {
    assertEquals(
        message,
        assertThrows(InvalidInputException.class, () -> parse(table, OptionValues.DEFAULTS, flags))
            .getMessage());
  }

  @Test
  void theReleasedFlagsKeepTheirMeaningAndAreCopied() {
    String solving =
        "--dim 4 --method cmds --no-refine --noise additive --robust --uncertainty --radio-range 2.5 --frame=a,1 --frame=b --seed -9007199254740993 --time-limit 1.1";
    Options options =
        Options.defaults()
            .withDimension(4)
            .withMethod(Method.CMDS)
            .withRefine(false)
            .withNoise(NoiseModel.ADDITIVE)
            .withRobust(true)
            .withUncertainty(true)
            .withRadioRange(2.5)
            .withFrame(new Frame(List.of("a,1", "b")))
            .withSeed(-9007199254740993L)
            .withTimeLimit(Duration.ofMillis(1100));
    String reading =
        "--layout matrix-market --column range --columns a,skip,b --squared --zeros missing --delimiter bar --decimal comma --encoding UTF-16 --header no --skip 2 --sheet 3";
    ReadOptions readOptions =
        ReadOptions.defaults()
            .withLayout(Layout.MATRIX_MARKET)
            .withDistanceColumn("range")
            .withColumns(List.of(Column.A, Column.SKIP, Column.B))
            .withSquared(true)
            .withZeros(ReadOptions.Zeros.MISSING)
            .withDelimiter(ReadOptions.Delimiter.BAR)
            .withDecimal(ReadOptions.Decimal.COMMA)
            .withEncoding(StandardCharsets.UTF_16)
            .withHeader(ReadOptions.Header.NO)
            .withSkippedLines(2)
            .withSheet("3");
    assertEquals(
        options.withThreads(777),
        parse(OptionTables.SOLVER, Options.defaults(), solving + " --threads 777"));
    assertEquals(readOptions, parse(OptionTables.READING, ReadOptions.defaults(), reading));
    assertEquals(
        "menger solve in.csv " + reading + " " + solving,
        SolveJob.of(
                new Origin.Measured(Source.of(Path.of("in.csv")), readOptions),
                options.withThreads(777))
            .command()
            .toString());
  }

  @Test
  void aFlagAtItsDefaultOverridesAProjectAndTheRestStays() {
    Options project = Options.defaults().withMethod(Method.EMBED).withRobust(true).withSeed(5);
    assertEquals(
        Options.defaults().withRobust(true),
        parse(OptionTables.SOLVER, project, "--method auto --seed 0"));
  }

  private static <O> O parse(OptionTable<O> table, O base, String arguments) {
    Syntax syntax = new Syntax();
    OptionFlags<O> flags = new OptionFlags<>(syntax, table);
    new CommandLine(syntax.finish("A trial.", "1")).parseArgs(arguments.split(" "));
    return flags.applyTo(base);
  }
}
