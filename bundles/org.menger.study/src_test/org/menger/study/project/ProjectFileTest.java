package org.menger.study.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.menger.api.FindingKind;
import org.menger.core.Coordinates;
import org.menger.core.Frame;
import org.menger.core.InvalidInputException;
import org.menger.core.Method;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.internal.sampling.Sampling;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.io.Triangle;
import org.menger.io.internal.file.Source;
import org.menger.io.site.Positions;
import org.menger.pdb.Selection;
import org.menger.study.figure.Plate;
import org.menger.study.job.Export;
import org.menger.study.job.Picked;
import org.menger.study.plot.Figures;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.solve.Sweep;
import org.menger.study.source.Correction;
import org.menger.study.source.Generator;
import org.menger.study.source.Origin;
import org.menger.study.source.PairName;
import org.menger.study.source.PointFile;

class ProjectFileTest {
  private static final Path ROOT = Path.of(System.getProperty("menger.root"));
  private static final Path FIXTURES = ROOT.resolve("bundles/org.menger.study/src_test/fixtures");

  @TempDir Path folder;

  static Stream<SolveJob> setups() {
    ReadOptions reading =
        ReadOptions.defaults()
            .withDistanceColumn("3")
            .withZeros(ReadOptions.Zeros.MISSING)
            .withEncoding(StandardCharsets.UTF_8);
    Coordinates anchors =
        Tables.readPositions(ROOT.resolve("examples/hall-anchors.csv"), ReadOptions.defaults())
            .content();
    Options options =
        Options.defaults().withUncertainty(true).withSeed(7).withTimeLimit(Duration.ofSeconds(90));
    return Stream.of(
        SolveJob.of(
                new Origin.Measured(
                    example("forklift-log.csv"), ReadOptions.defaults().withTimeColumn("time")),
                options.withAuto(true))
            .withAnchors(
                Optional.of(
                    PointFile.typedAnchors(
                        "id,x_m,y_m,z_m\nSW,0,0,4\nS,12,0,4.05\nSE,24,0,3.95\nNE,24,16,4\nN,12,16,4.1\nNW,0,16,3.9"))),
        loggedOnTheEarth(),
        heard(),
        SolveJob.of(
                new Origin.Measured(
                    typed(
                        "tdoa.csv",
                        "tag,anchor,reference,tdoa/T,B,A,3.06/T,C,A,1.7/T,D,C,2.5/T,D,B,1.2/U,A,B,1/U,C,B,0.5/U,D,B,-0.4"),
                    ReadOptions.defaults()),
                options)
            .withAnchors(
                Optional.of(PointFile.typedAnchors("id,x,y\nA,0,0\nB,10,0\nC,0,10\nD,10,10"))),
        SolveJob.of(
            new Origin.Measured(
                typed(
                    "limits.csv",
                    "a,b,lower,upper/A,B,3,3/B,C,4,4/A,C,5.1,/C,D,3,3/A,D,4,4/B,D,5,5"),
                ReadOptions.defaults().withNoisyBounds(true)),
            options.withDimension(2)),
        SolveJob.of(
            new Origin.Measured(example("latencies.csv"), ReadOptions.defaults()),
            options.withMethod(Method.CMDS).withRefine(false).withDimension(2)),
        SolveJob.of(
            new Origin.Measured(example("latencies.csv"), ReadOptions.defaults()),
            options.withOffset(OffsetModel.DELAY).withRobust(true)),
        SolveJob.of(
            new Origin.Measured(
                typed("run.mibs", "1/.9 1/.7 .8 1/.6 .5 .75 1")
                    .with(Optional.of(typed("run.mibs.id", "f A/f B/f C/f D"))),
                ReadOptions.defaults()
                    .withValues(ReadOptions.Values.SIMILARITY)
                    .withTriangle(Triangle.LOWER)),
            options.withOrdinal(true)),
        new SolveJob(
            new Origin.Measured(example("hall-ranges.csv"), reading),
            Optional.of(Positions.of(anchors)),
            Optional.empty(),
            Set.of(new PairName("mill", "crane")),
            Map.of(new PairName("NW", "door"), Correction.parse("1310cm")),
            options.withRobust(true).withRadioRange(20)),
        SolveJob.of(
            new Origin.Generated(Generator.HELIX, 20, Sampling.randomShare(1, 0.1, 7)),
            options.withMethod(Method.EMBED).withFrame(new Frame(List.of("1", "2", "5")))),
        SolveJob.of(
            new Origin.Known(
                new PointFile(example("1hpv.pdb"), true, ReadOptions.defaults()),
                new Selection(1, List.of("A"), Selection.Atoms.CA, false, false),
                Sampling.unitBall(12, 0.05, 7)),
            options));
  }

  /** A tag's log in feet, with repeats, among geographic anchors of which one is uncertain. */
  static SolveJob loggedOnTheEarth() {
    String log =
        "time,A_ft,B_ft,C_ft,D_ft/0,22250,22270,22230,22260/0,22254,22266,22236,22262/60,14050,25200,31700,23770";
    return SolveJob.of(
            new Origin.Measured(
                typed("log.csv", log),
                ReadOptions.defaults().withTimeColumn("time").withTimeWindow(1)),
            Options.defaults().withUncertainty(true).withHeight(900))
        .withAnchors(
            Optional.of(
                PointFile.typedAnchors(
                    "id,lat,lon,height,sigma\nA,46,7,0,\nB,46.1,7,0,\nC,46.1,7.1,0,\nD,46,7.1,0,5")));
  }

  static SolveJob heard() {
    String pairs =
        "a,b,rssi/A,B,-67/A,C,-67.5/B,C,-71/T,A,-57.3/T,A,-58/T,B,-63.1/T,C,-61.7/U,A,-66/U,B,-62/U,C,-63/T,U,-58";
    return SolveJob.of(
            new Origin.Measured(
                typed("rssi.csv", pairs),
                ReadOptions.defaults().withValues(ReadOptions.Values.RSSI)),
            Options.defaults())
        .withAnchors(Optional.of(PointFile.typedAnchors("id,x_m,y_m\nA,0,0\nB,10,0\nC,0,10")));
  }

  private static Source typed(String name, String text) {
    return Source.of(name, text.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
  }

  static Project solved(SolveJob setup) {

    Sweep sweep =
        new Sweep(
            Sweep.Variable.DIMENSION,
            "--robust",
            "m",
            List.of(new Sweep.Sample(2, Method.EMBED, Double.NaN, 0.25, 1.5, Double.NaN)),
            false);
    return Project.of(setup)
        .plus(setup.run())
        .withSweeps(Ledger.<Sweep>empty().plus(sweep).plus(sweep));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void aProjectComesBackWhole(SolveJob setup) throws IOException {
    Project saved = solved(setup);
    ProjectFile.write(saved, folder.resolve("a.menger"));
    Project read = ProjectFile.read(folder.resolve("a.menger"));
    assertEquals(outputs(first(saved)), outputs(first(read)));
    assertEquals(setup.command().toString(), job(read).command().toString());
    assertEquals(job(read), first(read).job(), "The run must not look stale.");
    assertArrayEquals(first(saved).trace().values(), first(read).trace().values());
    assertEquals(saved.sweeps(), read.sweeps());
    Problem before = first(saved).result().problem();
    Problem after = first(read).result().problem();
    assertEquals(before.tracks(), after.tracks());
    assertEquals(first(saved).dataset().map(), first(read).dataset().map());
    assertEquals(before.knownPositions(), after.knownPositions());
    assertEquals(before.isSignalStrength(), after.isSignalStrength());
    assertEquals(before.hasNoisyBounds(), after.hasNoisyBounds());
    IntStream.range(0, before.pairCount())
        .forEach(pair -> assertEquals(before.measurement(pair), after.measurement(pair)));
    assertEquals(first(saved).result().axes(), first(read).result().axes());
    assertEquals(
        first(saved).result().coordinates(), first(solved(job(read))).result().coordinates());
  }

  /** These files were saved in format 1 and must never be changed. */
  @ParameterizedTest
  @CsvSource({
    "measured, 16, --exclude crane mill, outlier",
    "generated, 20, --generate helix, certified",
    "known, 99, --chains A, RMSD"
  })
  void formatOneStillOpens(String name, int points, String inCommand, String inSummary) {
    Project project = ProjectFile.read(FIXTURES.resolve("format-1-" + name + ".menger"));
    SolveOutcome outcome = first(project);
    assertEquals(points, outcome.result().coordinates().size());
    assertEquals(points, job(project).read(Optional.empty()).edited().problem().pointCount());
    assertTrue(job(project).command().toString().contains(inCommand));
    assertTrue(String.join(" ", outcome.summary()).contains(inSummary));
    assertTrue(outcome.result().errorBars().orElseThrow().sigma(5) > 0);
    assertEquals(0.25, project.sweeps().values().get(0).samples().get(0).stress());
    assertTrue(
        outcome.findings().stream().allMatch(finding -> finding.kind() == FindingKind.OTHER));
  }

  /** These files were saved in format 2 and must never be changed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log | 6 | --time-window 1 --anchor=A=46N,7E,0m | 7.1E~5 | tag,.*,900.0,60,46.0",
        "signal | 5 | --values rssi | B=10m,0m | exponent was fitted as 2.93",
        "calibrated | 16 | --offset each --fit-scale --nlos | --exclude crane mill | fitted as -0.057"
      })
  void formatTwoStillOpens(String name, int points, String flags, String edit, String inOutput)
      throws IOException {
    Project project = ProjectFile.read(FIXTURES.resolve("format-2-" + name + ".menger"));
    SolveOutcome outcome = first(project);
    Problem saved = outcome.result().problem();
    Problem reloaded = job(project).read(Optional.empty()).edited().problem();
    assertEquals(points, saved.pointCount());
    assertEquals(reloaded.tracks(), saved.tracks());
    assertEquals(reloaded.unit(), saved.unit());
    assertEquals(reloaded.repeatCount(3), saved.repeatCount(3));
    String command = job(project).command().toString();
    assertTrue(command.contains(flags) && command.contains(edit), command);
    assertTrue(Pattern.compile(inOutput).matcher(outputs(outcome)).find());
  }

  /** Format 3 names a window of time by its first reading. */
  @Test
  void editsOfWindowsInFormatThreeStillApply() {
    SolveJob job = job(ProjectFile.read(FIXTURES.resolve("format-3-window.menger")));
    assertEquals(Set.of(new PairName("T@1.15", "D")), job.excluded());
    assertEquals(
        4,
        job.run()
            .result()
            .coordinates()
            .get(job.run().result().problem().labels().indexOf("T@1.15"), 1),
        1e-6);
  }

  @Test
  void editsOfPairsLeaveAProblemOnTheEarth() {
    SolveJob edited =
        loggedOnTheEarth()
            .using(Picked.pair("tag@0", "A"), false)
            .correcting(new PairName("tag@0", "B"), Optional.of(Correction.parse("22268ft")));
    assertEquals(7, edited.read(Optional.empty()).edited().problem().pairCount());
    assertEquals(
        46.05, edited.read(Optional.empty()).edited().map().orElseThrow().latitude(), 1e-3);
  }

  @Test
  void aNewerFormatIsToldFromDamage() throws IOException {
    Path file = folder.resolve("new.menger");
    try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
      archive.putNextEntry(new ZipEntry("project.json"));
      archive.write("{\"formatVersion\":99}".getBytes(StandardCharsets.UTF_8));
    }
    assertTrue(
        assertThrows(InvalidInputException.class, () -> ProjectFile.read(file))
            .getMessage()
            .contains("A newer Menger"));
  }

  @Test
  void damageIsRefusedOrHarmless() throws IOException {
    Path sound = FIXTURES.resolve("format-1-measured.menger");
    String expected = outputs(first(ProjectFile.read(sound)));
    SplittableRandom random = new SplittableRandom(1);
    int refusals = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes = Files.readAllBytes(sound);
      int at = random.nextInt(bytes.length);
      bytes[at] ^= (byte) (1 << random.nextInt(8));
      Path file =
          Files.write(
              folder.resolve("damaged.menger"), trial % 2 == 0 ? bytes : Arrays.copyOf(bytes, at));
      try {
        assertEquals(expected, outputs(first(ProjectFile.read(file))));
      } catch (InvalidInputException refusal) {
        assertTrue(
            refusal.getMessage().matches(".*damaged.menger.*damaged.*"), refusal.getMessage());
        refusals++;
      }
    }
    assertTrue(refusals > 200);
  }

  private static SolveOutcome first(Project project) {
    return (SolveOutcome) project.history().get(0);
  }

  private static SolveJob job(Project project) {
    return (SolveJob) project.job();
  }

  private String outputs(SolveOutcome outcome) throws IOException {
    StringBuilder all = new StringBuilder();
    for (Export export : Export.values()) {
      Path file = folder.resolve("out.txt");
      outcome.write(export, file);
      all.append(Files.readString(file));
    }
    Figures.ofReport(outcome, Optional.empty())
        .values()
        .forEach(picture -> all.append(Plate.USUAL.svg(picture)));
    return all.toString();
  }

  private static Source example(String name) {
    return Source.of(name, Source.of(ROOT.resolve("examples").resolve(name)).bytes());
  }
}
