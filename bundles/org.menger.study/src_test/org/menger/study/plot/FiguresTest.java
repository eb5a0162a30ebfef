package org.menger.study.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.core.InvalidInputException;
import org.menger.core.Options;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.linear.Vectors;
import org.menger.io.internal.file.Source;
import org.menger.study.figure.Box;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Picture;
import org.menger.study.figure.Shapes;
import org.menger.study.fold.FoldJob;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.job.Watcher;
import org.menger.study.molecule.Conformations;
import org.menger.study.molecule.Overlay;
import org.menger.study.molecule.ResidueRange;
import org.menger.study.render.BulkPainter;
import org.menger.study.render.Camera;
import org.menger.study.render.Raster;
import org.menger.study.render.ScenePicture;
import org.menger.study.render.Selected;
import org.menger.study.render.View;
import org.menger.study.scene.Look;
import org.menger.study.scene.Look.Layer;
import org.menger.study.scene.Marks;
import org.menger.study.scene.Offer;
import org.menger.study.scene.Scene;
import org.menger.study.scene.Subject;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;

/** The figures of the examples, against what geometry says of them. */
class FiguresTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("menger.root"), "examples");
  private static final Look ONE = Look.FIRST.withModel(1);

  @TempDir static Path folder;
  private static Subject ensemble;
  private static Subject map;

  /**
   * The protease and its inhibitor in four models, whose first eight residues swing. The reference
   * is the entry, turned and shifted.
   */
  @BeforeAll
  static void run() throws IOException {
    ensemble = swinging(0.6);
    map =
        Subject.of(
            SolveJob.opening(Source.of(EXAMPLES.resolve("latencies.csv")))
                .with(Options.defaults().withDimension(2).withUncertainty(true))
                .run());
  }

  private static Subject swinging(double reach) throws IOException {
    List<String> atoms =
        Files.readAllLines(EXAMPLES.resolve("1hpv.pdb")).stream()
            .filter(line -> line.matches("(ATOM|HETATM).*") && !line.contains("HOH"))
            .toList();
    List<String> models = new ArrayList<>();
    for (int model = 0; model < 4; model++) {
      int swing = model;
      models.add("MODEL        " + (model + 1));
      atoms.forEach(
          line ->
              models.add(
                  moved(
                      line,
                      place -> {
                        int loose =
                            line.charAt(21) == 'A'
                                ? Math.max(0, 9 - Integer.parseInt(line.substring(22, 26).strip()))
                                : 0;
                        return new double[] {place[0] + reach * swing * loose, place[1], place[2]};
                      })));
      models.add("ENDMDL");
    }
    Path turned =
        Files.write(
            folder.resolve("turned.pdb"),
            atoms.stream()
                .map(line -> moved(line, place -> new double[] {place[1] + 50, place[2], place[0]}))
                .toList());
    Path restraint =
        Files.writeString(
            folder.resolve("one.tbl"),
            "assign (segid A and resid 1 and name CA) (segid A and resid 50 and name CA) 3.8 0.5 0.5\n");
    return Subject.of(
        FoldJob.of(List.of(Source.of(restraint)))
            .withModels(Optional.of(Source.of(Files.write(folder.resolve("models.pdb"), models))))
            .withReference(Optional.of(Source.of(turned)))
            .run(Optional.empty(), OptionalInt.empty(), Watcher.NONE));
  }

  private static String moved(String line, UnaryOperator<double[]> move) {
    double[] place =
        move.apply(
            IntStream.of(30, 38, 46)
                .mapToDouble(at -> Double.parseDouble(line.substring(at, at + 8)))
                .toArray());
    return line.substring(0, 30)
        + String.format(Locale.ROOT, "%8.3f%8.3f%8.3f", place[0], place[1], place[2])
        + line.substring(54);
  }

  private static Scene scene(Look look) {
    return ensemble.scene(new Offer(look)).orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(
      value = Figures.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"CYCLES", "COUPLINGS"})
  void noTextMeetsAnotherOrLeavesThePicture(Figures figure) {
    Picture picture =
        figure.of(figure.suitsEnsemble() ? ensemble : map, new Offer(Look.FIRST)).orElseThrow();
    for (Box area :
        List.of(
            new Box(0, 0, 360, picture.height(360)),
            new Box(0, 0, 680, picture.height(680)),
            new Box(0, 0, 1400, 600),
            new Box(0, 0, 500, 900))) {
      Recorder medium = new Recorder();
      picture.paint(medium, area);
      assertTrue(medium.texts.size() > 3);
      for (Map.Entry<String, Box> one : medium.texts) {
        Box box = one.getValue();
        assertTrue(
            area.contains(box.left(), box.top()) && area.contains(box.right(), box.bottom()),
            one + " leaves " + area);
        assertEquals(
            List.of(one),
            medium.texts.stream().filter(other -> other.getValue().meets(box)).toList(),
            area.toString());
      }
    }
  }

  @Test
  void theCartoonCoversTheResiduesThatAreShownAndNoOthers() {
    Scene scene = scene(ONE.with(Look.Style.BACKBONE).hiding(ResidueRange.parse("B:, A:1 - 20")));
    assertTrue(scene.headline().endsWith("119 residues hidden"), scene.headline());
    Conformations molecule = scene.body().molecule().orElseThrow();
    Set<Integer> drawn =
        Arrays.stream(scene.body().meshes().get(0).owners())
            .mapToObj(molecule.polymer()::residueOf)
            .collect(Collectors.toSet());
    assertEquals(IntStream.range(20, 99).boxed().collect(Collectors.toSet()), drawn);
    ScenePicture picture = ScenePicture.of(scene);
    Recorder medium = new Recorder();
    Box area = new Box(0, 0, 600, 500);
    picture.paint(medium, area);
    ScenePicture.layOut(scene, picture.camera(), medium, area);
    float[] places = picture.camera().project(molecule.centres(scene.dots().positions()));
    for (int residue = 21; residue < 98; residue++) {
      assertTrue(
          Palette.opacity(
                  medium
                      .raster[
                      (int) places[3 * residue + 1] * medium.columns + (int) places[3 * residue]])
              > 0);
    }
    assertEquals(0, Palette.opacity(medium.raster[0]));
    assertFalse(
        medium.lines.contains(Palette.VERMILION),
        "The broken restraint of a hidden residue is drawn.");
  }

  @Test
  void theWellDefinedPartIsShownWithoutTheTail() {
    Scene scene = scene(Look.FIRST.with(Layer.WELL_DEFINED, true));
    List<String> labels = scene.dots().labels();
    assertTrue(scene.body().absent().get(labels.indexOf("A:GLN:2:CA")));
    assertFalse(scene.body().absent().get(labels.indexOf("A:ASP:25:CA")));
    assertTrue(Shapes.diagonal(scene.frame()) < Shapes.diagonal(scene(Look.FIRST).frame()));
  }

  @Test
  void tailsAreHiddenAtFirstIfTheyWouldTakeMostOfTheView() throws IOException {
    assertTrue(scene(Look.FIRST).body().absent().isEmpty());
    Subject wide = swinging(4);
    Scene scene = wide.scene(new Offer(Look.FIRST)).orElseThrow();
    assertTrue(scene.body().absent().get(scene.dots().labels().indexOf("A:GLN:2:CA")));
    assertTrue(scene.headline().matches(".*; \\d floppy residues hidden"), scene.headline());
    Offer whole = new Offer(Look.FIRST.with(Layer.TAILS, true));
    assertTrue(wide.scene(whole).orElseThrow().body().absent().isEmpty());
  }

  /** The swing makes the one restraint's violation differ from model to model. */
  @Test
  void anEnsembleShowsTheViolationsThatMostOfItsModelsHave() {
    FoldOutcome run = (FoldOutcome) ensemble.work().orElseThrow();
    List<Double> violations = run.validation().fits().get(0).violations();
    List<Double> sorted = violations.stream().sorted().toList();
    Look worst = Look.FIRST.withModel(1 + violations.indexOf(sorted.get(3)));
    BiFunction<Look, Double, Integer> drawn =
        (look, least) ->
            ensemble
                .scene(new Offer(look, least, true, true))
                .orElseThrow()
                .marks()
                .lines()
                .get(1)
                .count();
    assertEquals(1, drawn.apply(Look.FIRST, sorted.get(0)));
    assertEquals(0, drawn.apply(Look.FIRST, sorted.get(2)));
    assertEquals(1, drawn.apply(worst, sorted.get(2)));
  }

  @Test
  void everyPointOfACrowdHasItsRing() {
    Scene scene = scene(ONE);
    int[] all = IntStream.range(0, scene.dots().labels().size()).toArray();
    assertTrue(all.length > View.FEW);
    double[] none = {};
    Marks marks =
        new Marks(
            List.of(),
            List.of(),
            none,
            none,
            new int[0],
            all,
            List.of(),
            Map.of(),
            point -> List.of());
    Scene ringed =
        new Scene(
            "",
            List.of(),
            scene.dots(),
            true,
            scene.dots().positions(),
            scene.body(),
            marks,
            Optional.empty(),
            scene.legend());
    Recorder medium = new Recorder();
    Camera camera = ScenePicture.of(ringed).camera();
    ScenePicture.layOut(ringed, camera, medium, new Box(0, 0, 1500, 1200));
    View view = View.of(ringed, camera, medium.tones(), Selected.NONE, false);
    Raster raster = new Raster();
    new BulkPainter(view, raster, 1).paint();
    for (int point : all) {
      int centre =
          (int) Math.round(view.pixel(point).y()) * raster.width()
              + (int) Math.round(view.pixel(point).x());
      assertTrue(
          IntStream.range(0, 12)
              .anyMatch(right -> raster.pixels()[centre + right] == Palette.PURPLE));
    }
  }

  @Test
  void aReferenceInAnotherFrameLiesOnTheMolecule() {
    Scene scene = scene(ONE.with(Look.Style.BACKBONE));
    float[] own = scene.body().meshes().get(0).vertices();
    float[] other = scene.body().ghosts().get(0).mesh().vertices();
    assertArrayEquals(own, other, 0.25f);
    assertEquals(List.of(), scene(ONE.with(Layer.REFERENCE, false)).body().ghosts());
  }

  @Test
  void anOverlayIsNeitherMirroredNorScaled() {
    Conformations molecule = ensemble.molecule().orElseThrow().get().molecule();
    for (double factor : new double[] {-1, 1.2}) {
      Conformations changed =
          molecule.with(List.of(Vectors.scaled(molecule.models().get(0), factor)));
      double[] fitted =
          Overlay.fitted("", changed, molecule, new BitSet())
              .orElseThrow()
              .molecule()
              .models()
              .get(0);
      assertTrue(Points.rmsd(fitted, molecule.models().get(0), 3) > 3);
    }
  }

  /** Amprenavir has 35 heavy atoms and three rings, and so 37 bonds. */
  @Test
  void theLigandIsSticksInEveryModel() {
    Look look = Look.FIRST.with(Layer.REFERENCE, false);
    assertEquals(
        List.of(37, 37, 37, 37),
        scene(look).body().rods().stream().map(rods -> rods.colours().length / 2).toList());
    assertEquals(List.of(), scene(look.with(Layer.LIGANDS, false)).body().rods());
  }

  /** A tenth of the dissimilarities among points of a plane are replaced by chance ones. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOrdinalMapIsNotBuriedUnderItsWildPairs(boolean robust) {
    Random random = new Random(2);
    double[] points = random.doubles(120).toArray();
    StringBuilder table = new StringBuilder("from,to,distance\n");
    for (int one = 0; one < 60; one++) {
      for (int other = 0; other < one; other++) {
        table.append(
            "p"
                + one
                + ",p"
                + other
                + ","
                + (random.nextInt(10) == 0
                    ? 1.4 * random.nextDouble()
                    : Points.distance(points, 2, one, other))
                + "\n");
      }
    }
    SolveOutcome run =
        SolveJob.opening(Source.of("in.csv", table.toString().getBytes(StandardCharsets.UTF_8)))
            .with(Options.defaults().withDimension(2).withOrdinal(true).withRobust(robust))
            .run();
    int wild = run.result().wildPairs().size();
    assertTrue(wild > 0);
    for (Look look : List.of(Look.FIRST, Look.FIRST.with(Layer.WILD_PAIRS, true))) {
      Recorder medium = new Recorder();
      Figures.MAP
          .of(Subject.of(run), new Offer(look))
          .orElseThrow()
          .paint(medium, new Box(0, 0, 600, 500));
      assertEquals(
          look.layers().isEmpty() ? 0 : wild + 1,
          Collections.frequency(medium.lines, Palette.VERMILION));
    }
  }

  @Test
  void rangesOfResiduesAreReadAsTheyAreWritten() {
    assertEquals(
        "-3-5, B:, A:7, 1-12", ResidueRange.text(ResidueRange.parse(" -3-5 B:; A:7,12–1")));
    assertThrows(InvalidInputException.class, () -> ResidueRange.parse("1-"));
  }
}
