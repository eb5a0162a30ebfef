package org.menger.ui.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.api.Calibration;
import org.menger.api.ErrorBars;
import org.menger.api.Result;
import org.menger.api.Rival;
import org.menger.core.Problem;
import org.menger.io.site.DeviceLabels;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Shapes;
import org.menger.study.figure.Ticks;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;

/** Makes what is drawn with a solve's points: pairs, tracks, rivals, ellipses and labels. */
final class PointMarks {
  private static final int FEW_POINTS = 150;
  private static final int FEW_PAIRS = 1500;
  private static final int FEW_RIVALS = 30;

  /** Among more points, a ghost is lost in the crowd until one zooms in. */
  private static final int MOST_WITH_RIVALS = 10_000;

  /** Beyond this many, links would only paint the map grey. */
  private static final int MOST_LINKS = 200_000;

  private final Dataset dataset;
  private final Problem problem;
  private final Optional<Result> result;
  private final Scene.Dots dots;
  private final Offer offer;
  private final Legend legend;
  private final Marks marks = new Marks();
  private final Map<String, Integer> indices = new HashMap<>();

  PointMarks(
      Dataset dataset, Optional<Result> result, Scene.Dots dots, Offer offer, Legend legend) {
    this.dataset = dataset;
    this.result = result;
    this.dots = dots;
    this.offer = offer;
    this.legend = legend;
    problem = dataset.problem();
    dots.labels().forEach(label -> indices.put(label, indices.size()));
  }

  Marks build(boolean spatial, boolean onFloor) {
    boolean plain = offer.styles().isEmpty();
    if (offer.shows(
        Look.Layer.LINKS,
        plain,
        problem.tracks().isEmpty()
            && problem.pairCount() <= FEW_PAIRS
            && (problem.density() < 0.7 || problem.pointCount() < 10))) {
      marks
          .lines()
          .add(
              lines(
                  IntStream.range(0, Math.min(MOST_LINKS, problem.pairCount())),
                  Marks.Lines.FAINT,
                  1));
    }
    BitSet wild = new BitSet();
    result.ifPresent(known -> known.wildPairs().forEach(pair -> wild.set(pair.index())));
    if (offer.shows(Look.Layer.WILD_PAIRS, !wild.isEmpty(), !offer.isTraced())) {
      // A log has so many that solid lines would bury its track.
      boolean log = !problem.tracks().isEmpty();
      marks
          .lines()
          .add(
              new Marks.Lines(
                  lines(wild.stream(), 0, 0).ends(), Palette.VERMILION, log ? 1 : 2, log));
      legend.explain(
          true,
          Legend.Symbol.LINE,
          Palette.VERMILION,
          result.orElseThrow().options().nlos()
              ? Messages.get("PointMarks.blockedPath")
              : Messages.get("PointMarks.wildPair"));
    }
    if (plain) {
      marks.setLinesOfPoints(point -> ownLines(point, wild));
    }
    if (offer.shows(Look.Layer.TRACKS, !problem.tracks().isEmpty(), true)) {
      tracks();
    }
    marks.setAnchors(onFloor ? new int[0] : points(dataset.anchorLabels()).toArray());
    legend.explain(
        marks.anchors().length > 0,
        Legend.Symbol.DIAMOND,
        Palette.ORANGE,
        Messages.get("PointMarks.anchor"));
    result.ifPresent(known -> doubts(known, spatial));
    if (plain) {
      captions();
    }
    return marks;
  }

  private void tracks() {
    for (int index = 0; index < problem.tracks().size(); index++) {
      int[] steps = points(problem.tracks().get(index).labels()).toArray();
      marks
          .lines()
          .add(
              Marks.Lines.between(
                  dots.positions(),
                  IntStream.range(1, steps.length)
                      .flatMap(step -> IntStream.of(steps[step - 1], steps[step])),
                  Palette.category(index),
                  2));
      legend.explain(
          index < 4,
          Legend.Symbol.LINE,
          Palette.category(index),
          problem.tracks().get(index).name());
    }
  }

  private void doubts(Result known, boolean spatial) {
    marks.setAmbiguous(points(known.ambiguous()).toArray());
    legend.explain(
        !known.ambiguous().isEmpty(),
        Legend.Symbol.RING,
        Palette.PURPLE,
        Messages.get("PointMarks.notFixed"));
    // A large network has hundreds of near rivals that its error bars allow for, and those would
    // bury the serious ones.
    Set<String> open = Set.copyOf(known.ambiguous());
    List<Rival> rivals =
        known.rivals().stream()
            .filter(
                rival ->
                    known.rivals().size() <= FEW_RIVALS
                        || rival.positions().labels().stream().anyMatch(open::contains))
            .toList();
    if (offer.shows(
        Look.Layer.RIVALS,
        !rivals.isEmpty(),
        !offer.isTraced() && problem.pointCount() <= MOST_WITH_RIVALS)) {
      DoubleStream.Builder ghosts = DoubleStream.builder();
      DoubleStream.Builder ties = DoubleStream.builder();
      for (Rival rival : rivals) {
        double[] places = Shapes.inSpace(rival.positions().toArray(), dots.dimension());
        int[] own = points(rival.positions().labels()).toArray();
        Arrays.stream(places).forEach(ghosts);
        for (int at = 0; at < own.length; at++) {
          DoubleStream.concat(
                  Arrays.stream(dots.positions(), 3 * own[at], 3 * own[at] + 3),
                  Arrays.stream(places, 3 * at, 3 * at + 3))
              .forEach(ties);
        }
      }
      marks.setGhosts(ghosts.build().toArray());
      marks.lines().add(new Marks.Lines(ties.build().toArray(), Palette.PURPLE, 1, true));
      legend.explain(
          true, Legend.Symbol.GHOST, Palette.PURPLE, Messages.get("PointMarks.rivalPosition"));
    }
    if (offer.shows(
        Look.Layer.ELLIPSES,
        known.errorBars().isPresent() && !spatial && dots.dimension() > 1,
        problem.tracks().isEmpty())) {
      ErrorBars bars = known.errorBars().orElseThrow();
      double factor =
          Ellipse.magnification(bars, problem.pointCount(), Shapes.diagonal(dots.positions()));
      legend.explain(
          true,
          Legend.Symbol.RING,
          Palette.BLUE,
          Messages.get("PointMarks.ellipse")
              + (factor > 1 ? " × " + TextFormat.figure(factor) : ""));
      marks.setEllipses(
          IntStream.range(0, problem.pointCount())
              .mapToObj(point -> Ellipse.of(bars, point))
              .map(own -> new Ellipse(factor * own.major(), factor * own.minor(), own.angle()))
              .toList());
    }
  }

  /** Of a track, only the last point is named. */
  private void captions() {
    DeviceLabels devices = new DeviceLabels(problem);
    Set<String> ends =
        problem.tracks().stream()
            .map(track -> track.labels().get(track.labels().size() - 1))
            .collect(Collectors.toSet());
    int[] named =
        IntStream.range(0, problem.pointCount())
            .filter(point -> !devices.moves(point) || ends.contains(dots.labels().get(point)))
            .toArray();
    if (offer.shows(Look.Layer.LABELS, true, named.length <= FEW_POINTS && !dataset.sampled())) {
      Map<String, Calibration.Parameter> fitted =
          result.flatMap(Result::calibration).map(Calibration::deviceOffsets).orElse(Map.of());
      Map<String, Calibration.Parameter> offsets =
          offer.shows(Look.Layer.OFFSETS, !fitted.isEmpty(), true) ? fitted : Map.of();
      double step =
          Ticks.step(
              offsets.values().stream()
                  .mapToDouble(offset -> Math.abs(offset.value()))
                  .max()
                  .orElse(1),
              50);
      marks.setCaptions(
          Arrays.stream(named)
              .boxed()
              .collect(
                  Collectors.toMap(
                      point -> point,
                      point ->
                          devices.name(point)
                              + Optional.ofNullable(offsets.get(devices.name(point)))
                                  .map(offset -> signed(offset.value(), step))
                                  .orElse(""))));
    }
  }

  private List<Marks.Lines> ownLines(int point, BitSet wild) {
    int[] own =
        IntStream.range(0, problem.pairCount())
            .filter(pair -> problem.first(pair) == point || problem.second(pair) == point)
            .limit(FEW_POINTS)
            .toArray();
    return List.of(
        lines(Arrays.stream(own).filter(pair -> !wild.get(pair)), Palette.GREEN, 2),
        lines(Arrays.stream(own).filter(wild::get), Palette.VERMILION, 3));
  }

  private IntStream points(List<String> labels) {
    return labels.stream().mapToInt(indices::get);
  }

  private Marks.Lines lines(IntStream pairs, int colour, int width) {
    return Marks.Lines.between(
        dots.positions(),
        pairs.flatMap(pair -> IntStream.of(problem.first(pair), problem.second(pair))),
        colour,
        width);
  }

  /** All offsets are rounded alike, so that they can be compared at a glance. */
  private String signed(double offset, double step) {
    double last = Math.pow(10, Math.floor(Math.log10(step)));
    double rounded = last > 0 ? last * Math.round(offset / last) : 0;
    return (rounded < 0 ? "  " : "  +") + Ticks.text(rounded, last) + dataset.unit();
  }
}
