package org.menger.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.menger.api.Calibration.Parameter;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.core.KnownPositions;
import org.menger.core.OffsetModel;
import org.menger.core.Options;
import org.menger.core.Problem;
import org.menger.core.ProblemBuilder;
import org.menger.core.Track;
import org.menger.core.internal.linear.Vectors;
import org.menger.core.internal.sampling.Layouts;
import org.menger.core.internal.sampling.Sampling;

/** Ranges with known faults put in, which the solve must find again. */
class RangingTest {
  private static final Options BARS = Options.defaults().withUncertainty(true);
  private static final double[] HALL = {0, 0, 10, 0, 20, 0, 20, 7, 20, 14, 10, 14, 0, 14, 0, 7};
  private static final double[] CEILING = {0, 0, 3, 9, 0, 3, 9, 7, 3, 0, 7, 3};

  private final Random random = new Random(5);
  private final Map<String, double[]> truth = new LinkedHashMap<>();

  /** Spoils the range from a tag to an anchor. */
  private interface Fault {
    double apply(double range, int anchor);
  }

  @Test
  void anOffsetIsSuspectedAndThenFittedWithItsError() {
    Problem problem = hall(12, 0.02, (range, anchor) -> range + 0.25);
    Result plain = Menger.solve(problem, BARS);
    assertEquals(List.of(FindingKind.BIAS_SUSPECTED), Site.doubts(plain));
    assertEquals(0.25, Site.figure(plain, FindingKind.BIAS_SUSPECTED, Quantity.LENGTH), 0.01);
    Result result = Menger.solve(problem, BARS.withOffset(OffsetModel.COMMON));
    Parameter offset = result.calibration().orElseThrow().offset().orElseThrow();
    assertEquals(0.25, offset.value(), 3 * offset.error());
    // No better than the mean of 96 ranges, and little worse amid the anchors.
    assertEquals(1.2, offset.error() / (result.noiseSize().orElseThrow() / Math.sqrt(96)), 0.2);
    assertEquals(0.02, result.fit().rmsResidual(), 0.005);
    assertEquals(List.of(), Site.doubts(result));
    assertTrue(rmsd(result) < 0.025);
  }

  @Test
  void theSpreadAmongDevicesIsLearntOrFoundToBeNone() {
    Options each = BARS.withOffset(OffsetModel.EACH);
    Result result =
        Menger.solve(
            hall(40, 0.02, (range, anchor) -> range + (anchor % 2 == 0 ? 0.3 : 0.1)), each);
    Map<String, Parameter> offsets = result.calibration().orElseThrow().deviceOffsets();
    assertEquals(0.2, offsets.get("A").value() - offsets.get("B").value(), 0.02);
    assertTrue(rmsd(result) < 0.025);
    assertEquals(
        0,
        Menger.solve(hall(10, 0.02, (range, anchor) -> range + 0.2), each)
            .calibration()
            .orElseThrow()
            .deviceSpread()
            .orElseThrow());
  }

  @Test
  void errorBarsAllowForTheFittedScale() {
    Site ship =
        new Site(
            3, 0, 0, 0, 900, 0, 0, -800, 500, 0, -300, -1000, 0, 1500, 900, 0, -1600, -400, 0, 200,
            1700, 0);
    double[] place = {100, -50, -3000};
    Options options = BARS.withFitScale(true).withBelow(0);
    double squares = 0;
    double predicted = 0;
    for (int trial = 0; trial < 60; trial++) {
      Site site = new Site(3, ship.anchors.toArray());
      Result result =
          Menger.solve(
              site.tag("T", Vectors.scaled(site.ranges(place, 0.3, random), 0.99)).problem(),
              options);
      squares += Math.pow(result.coordinates().position("T")[2] - place[2], 2);
      predicted += result.errorBars().orElseThrow().covariance(0, 2, 2);
      assertEquals(0.99, result.calibration().orElseThrow().scale().orElseThrow().value(), 0.005);
    }
    assertEquals(1, Math.sqrt(squares / predicted), 0.3);
  }

  @Test
  void anOffsetThatTheDataCannotTellIsSaidToBeSo() {
    // Under the middle of a ring of anchors, an offset and the depth have the same effect.
    Site site = new Site(3, 5, 0, 0, 0, 5, 0, -5, 0, 0, 0, -5, 0, 3, 4, 0, -3, -4, 0);
    site.tag("T", site.ranges(new double[] {0, 0, -9}, 0.02, random));
    assertTrue(
        Site.doubts(Menger.solve(site.problem(), BARS.withOffset(OffsetModel.COMMON).withBelow(0)))
            .contains(FindingKind.CALIBRATION_UNDETERMINED));
  }

  @Test
  void anOffsetDoesNotPassForFurtherDimensions() {
    Coordinates flat = Layouts.cube(9, 2, 10, 1);
    ProblemBuilder builder = Problem.builder();
    for (int one = 0; one < 9; one++) {
      for (int other = 0; other < one; other++) {
        builder.distance(
            "p" + one,
            "p" + other,
            flat.distance(one, other) + 0.3 + 0.003 * random.nextGaussian());
      }
    }
    assertEquals(
        2,
        Site.figure(
            Menger.solve(builder.build(), BARS), FindingKind.BIAS_SUSPECTED, Quantity.DIMENSION));
    assertEquals(
        2,
        Menger.solve(builder.build(), BARS.withOffset(OffsetModel.COMMON))
            .coordinates()
            .dimension());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1000, 0.001, 3.2808})
  void anchorsInOtherUnitsAreNamedWithTheFactor(double factor) {
    Result result = Menger.solve(hall(6, 0.02, (range, anchor) -> range / factor), BARS);
    assertEquals(List.of(FindingKind.UNITS_DIFFER), Site.doubts(result));
    assertEquals(1, Site.figure(result, FindingKind.UNITS_DIFFER, Quantity.FACTOR) / factor, 0.005);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2})
  void blockedPathsAreNamedAlsoBesideAnOffset(double offset) {
    Problem problem =
        hall(
            20,
            0.02,
            (range, anchor) ->
                range + offset + (random.nextInt(5) == 0 ? 0.5 + random.nextDouble() : 0));
    Result result =
        Menger.solve(
            problem,
            BARS.withNlos(true).withOffset(offset > 0 ? OffsetModel.COMMON : OffsetModel.NONE));
    assertTrue(rmsd(result) < 0.04, "RMSD " + rmsd(result));
    long blocked =
        result.outliers().stream().filter(pair -> pair.measured() - pair.fitted() > 0.4).count();
    assertEquals(160 / 5.0, blocked, 10);
    assertTrue(result.outliers().size() < blocked + 10);
  }

  @Test
  void aHeightOrASideSettlesTheMirrorOfThreeCeilingAnchors() {
    Site site = new Site(3, Arrays.copyOf(CEILING, 9));
    double[] place = {6, 2, 1};
    site.tag("T", site.ranges(place, 0, random));
    Result open = site.solve();
    assertEquals(
        6, open.coordinates().position("T")[2] + open.rivals().get(0).positions().get(0, 2), 1e-6);
    for (Options options : List.of(BARS.withHeight(1), BARS.withBelow(2.9))) {
      Result result = Menger.solve(site.problem(), options);
      assertArrayEquals(place, result.coordinates().position("T"), 1e-6);
      assertTrue(result.allFixed());
    }
    assertEquals(
        5, Menger.solve(site.problem(), BARS.withAbove(3)).coordinates().position("T")[2], 1e-6);
    assertEquals(
        0,
        Menger.solve(site.problem(), BARS.withHeight(1))
            .errorBars()
            .orElseThrow()
            .covariance(0, 2, 2));
  }

  @Test
  void onePointAndOneCoordinateGiveASurveyItsFrame() {
    Coordinates layout = Layouts.cube(8, 2, 100, 3);
    double[] values = {layout.get(0, 0), layout.get(0, 1), Double.NaN, layout.get(1, 1)};
    Result result =
        Menger.solve(
            Sampling.randomShare(1, 0, 0)
                .measure(layout)
                .withKnownPositions(
                    new KnownPositions(List.of("1", "2"), 2, values, new double[4])),
            BARS);
    assertEquals(0, result.fit().stress(), 1e-8);
    assertEquals(layout.get(1, 1), result.coordinates().get(1, 1));
    assertEquals(List.of(FindingKind.WEAK_ANCHORS), Site.doubts(result));
  }

  @Test
  void anAnchorWithASigmaMovesAndOneWithoutDoesNot() {
    Problem problem = hall(10, 0.02, (range, anchor) -> range);
    double[] paced = HALL.clone();
    paced[2] += 0.8;
    double[] sigmas = new double[HALL.length];
    Arrays.fill(sigmas, 2, 4, 1);
    Result result =
        Menger.solve(
            problem.withKnownPositions(
                new KnownPositions(problem.anchors().orElseThrow().labels(), 2, paced, sigmas)),
            BARS);
    assertArrayEquals(new double[] {10, 0}, result.coordinates().position("B"), 0.04);
    assertArrayEquals(new double[] {20, 0}, result.coordinates().position("C"));
    assertEquals(
        0.015, result.errorBars().orElseThrow().sigma(problem.labels().indexOf("B")), 0.01);
    assertEquals(List.of(), Site.doubts(result));
  }

  @Test
  void aLawOfSignalStrengthIsFittedWithThePositions() {
    Coordinates layout = Layouts.cube(30, 2, 15, 2);
    ProblemBuilder builder = Problem.builder();
    for (int one = 0; one < 30; one++) {
      truth.put(layout.labels().get(one), layout.position(layout.labels().get(one)));
      for (int other = 0; other < one; other++) {
        builder.signalStrength(
            layout.labels().get(one),
            layout.labels().get(other),
            -40 - 31 * Math.log10(layout.distance(one, other)) + 2 * random.nextGaussian());
      }
    }
    Result result =
        Menger.solve(
            builder.build().withAnchors(layout.select(new int[] {0, 1, 2, 3, 4, 5})), BARS);
    Calibration law = result.calibration().orElseThrow();
    assertEquals(
        3.1,
        law.pathLossExponent().orElseThrow().value(),
        3 * law.pathLossExponent().orElseThrow().error());
    assertEquals(-40, law.referenceStrength().orElseThrow().value(), 1.5);
    assertEquals(2, result.noiseSize().orElseThrow() * 31 / Math.log(10), 0.3);
    assertTrue(rmsd(result) < 0.8, "RMSD " + rmsd(result));
  }

  @Test
  void neighbouringTimesSettleAFlipThatOneTimeCannot() {
    Site site = new Site(2, 0, 0, 20, 0, 10, 15);
    for (int time = 0; time < 12; time++) {
      double[] place = {4 + time, 6};
      truth.put("T" + time, place);
      site.tag("T" + time, Arrays.copyOf(site.ranges(place, 0.01, random), time % 4 == 1 ? 2 : 3));
    }
    assertEquals(List.of("T1", "T5", "T9"), site.solve().ambiguous());
    Track track =
        new Track(
            "T", List.copyOf(truth.keySet()), IntStream.range(0, 12).asDoubleStream().toArray());
    Result result = Menger.solve(site.problem().withTracks(List.of(track)), BARS);
    assertEquals(List.of(), result.ambiguous());
    assertTrue(rmsd(result) < 0.05);
  }

  @Test
  void aTrackUnderANearlyFlatCeilingKeepsToOneSideAndStaysInDoubt() {
    Site site = new Site(3, 0, 0, 3, 9, 0, 3.05, 9, 7, 2.95, 0, 7, 3.02);
    List<String> labels = IntStream.range(0, 30).mapToObj(time -> "T" + time).toList();
    IntStream.range(0, 30)
        .forEach(
            time ->
                site.tag(
                    labels.get(time),
                    site.ranges(new double[] {1 + 0.2 * time, 3, 1}, 0.035, random)));
    Result result =
        Menger.solve(
            site.problem()
                .withTracks(
                    List.of(
                        new Track("T", labels, IntStream.range(0, 30).asDoubleStream().toArray()))),
            BARS);
    assertEquals(
        1,
        labels.stream()
            .map(label -> result.coordinates().position(label)[2] < 3)
            .distinct()
            .count());
    assertEquals(labels, result.ambiguous());
  }

  @Test
  void repeatsOfAMovingTagDrawAWarningAndThoseOfAStillOneDoNot() {
    for (double speed : new double[] {0, 3}) {
      Site site = new Site(2, HALL);
      IntStream.range(0, 5)
          .forEach(
              time -> site.tag("T", site.ranges(new double[] {3 + speed * time, 5}, 0.05, random)));
      assertEquals(speed > 0, Site.doubts(site.solve()).contains(FindingKind.REPEATS_DIFFER));
    }
  }

  @Test
  void optionsThatCannotGoTogetherAreRefused() {
    Problem free = Problem.builder().distance("a", "b", 1).build();
    Problem anchored = hall(1, 0, (range, anchor) -> range);
    for (Options options : List.of(BARS.withFitScale(true), BARS.withHeight(1))) {
      assertTrue(
          assertThrows(InvalidInputException.class, () -> Menger.solve(free, options))
              .getMessage()
              .contains("anchors"));
    }
    for (Options options :
        List.of(
            BARS.withHeight(1).withBelow(2),
            BARS.withAbove(2).withBelow(1),
            BARS.withNlos(true).withRefine(false))) {
      assertThrows(InvalidInputException.class, () -> Menger.solve(anchored, options));
    }
  }

  private Problem hall(int tags, double noise, Fault fault) {
    Site site = new Site(2, HALL);
    for (int tag = 0; tag < tags; tag++) {
      double[] place = {2 + 16 * random.nextDouble(), 2 + 10 * random.nextDouble()};
      double[] ranges = site.ranges(place, noise, random);
      Arrays.setAll(ranges, anchor -> fault.apply(ranges[anchor], anchor));
      truth.put("T" + tag, place);
      site.tag("T" + tag, ranges);
    }
    return site.problem();
  }

  private double rmsd(Result result) {
    Coordinates known =
        new Coordinates(
            List.copyOf(truth.keySet()),
            2,
            truth.values().stream().flatMapToDouble(Arrays::stream).toArray());
    return Comparison.of(
            result.coordinates(), known, Comparison.Superposition.NONE, result::isLocated)
        .rmsd();
  }
}
