package org.menger.study.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.menger.api.Calibration;
import org.menger.api.ErrorBars;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Result;
import org.menger.api.Rival;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.io.site.DeviceLabels;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Legend;
import org.menger.study.figure.Legend.Symbol;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Shapes;
import org.menger.study.figure.Ticks;
import org.menger.study.scene.Look.Layer;
import org.menger.study.scene.Marks.Lines;
import org.menger.study.scene.Marks.Lines.Stroke;
import org.menger.study.source.Dataset;
import org.menger.text.TextFormat;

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
  private final List<Lines> lines = new ArrayList<>();
  private final BitSet wild = new BitSet();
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
    result.ifPresent(known -> known.wildPairs().forEach(pair -> wild.set(pair.index())));
  }

  Marks build(boolean spatial, boolean onFloor, double[] truth) {
    boolean plain = offer.styles().isEmpty();
    boolean log = !problem.tracks().isEmpty();
    boolean sparse = problem.density() < 0.7 || problem.pointCount() < 10;
    if (offer.shows(Layer.LINKS, plain, !log && problem.pairCount() <= FEW_PAIRS && sparse)) {
      IntStream pairs = IntStream.range(0, Math.min(MOST_LINKS, problem.pairCount()));
      lines.add(new Lines(ends(pairs), Lines.FAINT, 1, Stroke.SOLID));
      legend.explain(true, Symbol.LINE, Palette.mix(Palette.GREY, 0xFFFFFF, 100), "measured pair");
    }
    // More lines than points would bury the map.
    boolean legible = !offer.isTraced() && wild.cardinality() <= problem.pointCount();
    if (offer.shows(
        Layer.WILD_PAIRS,
        !wild.isEmpty(),
        legible && result.filter(Scene::marksWildPairs).isPresent())) {
      // A log has so many that solid lines would bury its track.
      lines.add(
          new Lines(
              ends(wild.stream()),
              Palette.VERMILION,
              log ? 1 : 2,
              log ? Stroke.DOTTED : Stroke.SOLID));
      boolean blocked = result.orElseThrow().options().nlos();
      legend.explain(true, Symbol.LINE, Palette.VERMILION, blocked ? "blocked path" : "wild pair");
    }
    List<Marks.Band> bands = offer.shows(Layer.TRACKS, log, true) ? tracks(spatial) : List.of();
    int[] anchors = points(onFloor ? List.of() : dataset.anchorLabels());
    legend.explain(anchors.length > 0, Symbol.DIAMOND, Palette.ORANGE, "anchor");
    List<String> open = result.map(Result::ambiguous).orElse(List.of());
    int[] ambiguous =
        points(offer.shows(Layer.NOT_FIXED, !open.isEmpty(), true) ? open : List.of());
    legend.explain(ambiguous.length > 0, Symbol.RING, Palette.PURPLE, "not fixed");
    double[] ghosts = result.map(this::ghosts).orElse(new double[0]);
    Optional<ErrorBars> bars = result.flatMap(Result::errorBars);
    boolean ellipses =
        offer.shows(Layer.ELLIPSES, bars.isPresent() && !spatial && dots.dimension() > 1, !log);
    return new Marks(
        lines,
        bands,
        truth,
        ghosts,
        anchors,
        ambiguous,
        ellipses ? ellipses(bars.orElseThrow()) : List.of(),
        plain ? captions() : Map.of(),
        plain ? this::ownLines : point -> List.of());
  }

  /** Adds the tracks' lines, and returns their bands of error. */
  private List<Marks.Band> tracks(boolean spatial) {
    BitSet afterGaps = new BitSet();
    for (Finding finding : result.map(Result::findings).orElse(List.of())) {
      int[] ends =
          points(finding.kind() == FindingKind.TRACK_BROKEN ? finding.points() : List.of());
      IntStream.range(0, ends.length / 2).forEach(gap -> afterGaps.set(ends[2 * gap + 1]));
    }
    TrackMarks tracks = new TrackMarks(dots, legend);
    problem
        .tracks()
        .forEach(track -> tracks.add(track.name(), points(track.labels()), afterGaps::get));
    lines.addAll(tracks.lines());
    Optional<ErrorBars> bars = result.flatMap(Result::errorBars);
    return offer.shows(Layer.BAND, bars.isPresent() && !spatial && dots.dimension() > 1, true)
        ? tracks.bands(
            point -> Ellipse.of(bars.orElseThrow(), point, 1), Shapes.diagonal(dots.positions()))
        : List.of();
  }

  /** Returns the rival positions, and ties each to its point. */
  private double[] ghosts(Result known) {
    // A large network has hundreds of near rivals that its error bars allow for, and those would
    // bury the serious ones.
    Set<String> open = Set.copyOf(known.ambiguous());
    List<Coordinates> rivals =
        new ArrayList<>(known.rivals().stream().map(Rival::positions).toList());
    if (rivals.size() > FEW_RIVALS) {
      rivals.removeIf(rival -> rival.labels().stream().noneMatch(open::contains));
    }
    boolean atFirst = !offer.isTraced() && problem.pointCount() <= MOST_WITH_RIVALS;
    if (!offer.shows(Layer.RIVALS, !rivals.isEmpty(), atFirst)) {
      return new double[0];
    }
    DoubleStream.Builder ghosts = DoubleStream.builder();
    DoubleStream.Builder ties = DoubleStream.builder();
    for (Coordinates rival : rivals) {
      double[] places = Shapes.inSpace(rival.toArray(), dots.dimension());
      int[] own = points(rival.labels());
      Arrays.stream(places).forEach(ghosts);
      for (int at = 0; at < own.length; at++) {
        Marks.place(dots.positions(), own[at]).forEach(ties);
        Marks.place(places, at).forEach(ties);
      }
    }
    lines.add(new Lines(ties.build().toArray(), Palette.PURPLE, 1, Stroke.DOTTED));
    legend.explain(true, Symbol.GHOST, Palette.PURPLE, "rival position");
    return ghosts.build().toArray();
  }

  private List<Ellipse> ellipses(ErrorBars bars) {
    int count = problem.pointCount();
    double factor = Ellipse.magnification(bars, count, Shapes.diagonal(dots.positions()));
    String times = factor > 1 ? " × " + TextFormat.figure(factor) : "";
    legend.explain(true, Symbol.RING, Palette.BLUE, "95% ellipse" + times);
    return IntStream.range(0, count).mapToObj(point -> Ellipse.of(bars, point, factor)).toList();
  }

  /** Of a track, only the last point is named. */
  private Map<Integer, String> captions() {
    DeviceLabels devices = new DeviceLabels(problem);
    int[] named = dataset.namedPoints();
    if (!offer.shows(Layer.LABELS, true, named.length <= FEW_POINTS && !dataset.sampled())) {
      return Map.of();
    }
    Map<String, Calibration.Parameter> offsets =
        result.flatMap(Result::calibration).map(Calibration::deviceOffsets).orElse(Map.of());
    boolean withOffsets = offer.shows(Layer.OFFSETS, !offsets.isEmpty(), true);
    double largest =
        offsets.values().stream().mapToDouble(each -> Math.abs(each.value())).max().orElse(1);
    Map<Integer, String> captions = new HashMap<>();
    for (int point : named) {
      String name = devices.name(point);
      boolean offset = withOffsets && offsets.containsKey(name);
      captions.put(point, offset ? name + signed(offsets.get(name).value(), largest) : name);
    }
    return captions;
  }

  private List<Lines> ownLines(int point) {
    int[] own =
        IntStream.range(0, problem.pairCount())
            .filter(pair -> problem.first(pair) == point || problem.second(pair) == point)
            .limit(FEW_POINTS)
            .toArray();
    return List.of(
        new Lines(
            ends(Arrays.stream(own).filter(pair -> !wild.get(pair))),
            Palette.GREEN,
            2,
            Stroke.SOLID),
        new Lines(ends(Arrays.stream(own).filter(wild::get)), Palette.VERMILION, 3, Stroke.SOLID));
  }

  private int[] points(List<String> labels) {
    return labels.stream().mapToInt(indices::get).toArray();
  }

  private double[] ends(IntStream pairs) {
    return places(pairs.flatMap(pair -> IntStream.of(problem.first(pair), problem.second(pair))));
  }

  private double[] places(IntStream points) {
    return points.boxed().flatMapToDouble(point -> Marks.place(dots.positions(), point)).toArray();
  }

  /** All offsets are rounded alike, so that they can be compared at a glance. */
  private String signed(double offset, double largest) {
    double last = Math.pow(10, Math.floor(Math.log10(Ticks.step(largest, 50))));
    double rounded = last > 0 ? last * Math.round(offset / last) : 0;
    return (rounded < 0 ? "  " : "  +") + Ticks.text(rounded, last) + dataset.unit();
  }
}
