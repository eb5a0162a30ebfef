package org.menger.study.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.menger.api.Comparison;
import org.menger.api.ErrorBars;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.core.Problem;
import org.menger.core.Track;
import org.menger.core.internal.geometry.Points;
import org.menger.core.internal.geometry.PrincipalAxes;
import org.menger.study.figure.Bonds;
import org.menger.study.figure.Ellipse;
import org.menger.study.figure.Palette;
import org.menger.study.figure.PlotAxis;
import org.menger.study.figure.Svg;
import org.menger.text.TextFormat;

/** A map of the answer, or its projection on its two widest axes, with equal scales. */
final class MapPlot {
  private static final int WIDTH = 900;
  private static final int LEFT = 80;
  private static final int TOP = 40;
  private static final int PLOT_WIDTH = 630;
  private static final int MOST_HEIGHT = 630;
  private static final int LEAST_HEIGHT = 320;
  private static final int LEGEND = LEFT + PLOT_WIDTH + 25;
  private static final int MOST_LABELS = 150;
  private static final int MOST_NAMED_TRACKS = 6;
  private static final int MOST_LINKS = 1500;
  private static final int MOST_DETAILED = 5000;

  private final SolveOutcome outcome;
  private final Result result;
  private final int count;
  private final UnaryOperator<double[]> projection;
  private final double[] flat;
  private final PlotAxis across;
  private final PlotAxis upwards;
  private final double scale;

  private final Svg svg;
  private double legendY = TOP;

  private MapPlot(SolveOutcome outcome) {
    this.outcome = outcome;
    result = outcome.result();
    count = result.problem().pointCount();
    int dimension = result.coordinates().dimension();
    UnaryOperator<double[]> turn =
        isProjected()
            ? PrincipalAxes.of(result.coordinates().toArray(), dimension)::align
            : UnaryOperator.identity();
    projection = points -> Points.resize(turn.apply(points), dimension, 2);
    flat = projection.apply(result.coordinates().toArray());
    double[] low = Points.least(flat, 2);
    double[] high = Points.greatest(flat, 2);

    double span = Math.max((high[0] - low[0]) / PLOT_WIDTH, (high[1] - low[1]) / MOST_HEIGHT);
    scale = span > 0 ? 0.84 / span : 1;
    int height =
        (int) Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, (high[1] - low[1]) * scale + 100));
    svg = new Svg(WIDTH, TOP + height + 50);
    across = centred((low[0] + high[0]) / 2, LEFT, PLOT_WIDTH);
    upwards = centred((low[1] + high[1]) / 2, TOP + height, -height);
  }

  private PlotAxis centred(double centre, int start, int length) {
    double half = Math.abs(length) / 2.0 / scale;
    return new PlotAxis(centre - half, centre + half, false, start, length);
  }

  static String of(SolveOutcome outcome) {
    MapPlot plot = new MapPlot(outcome);
    plot.axes();
    plot.links();
    if (plot.count <= MOST_DETAILED) {
      outcome.comparison().filter(any -> !outcome.dataset().isMolecule()).ifPresent(plot::ties);
      boolean onAxes = !plot.isProjected() && plot.result.coordinates().dimension() > 1;
      plot.result.errorBars().filter(any -> onAxes).ifPresent(plot::ellipses);
    }
    plot.points();
    plot.marks();
    return plot.svg.finish();
  }

  /** With anchors the user's own x and y mean something, and are kept. */
  private boolean isProjected() {
    return result.coordinates().dimension() > 2
        && result.problem().knownPositions().isEmpty()
        && result.options().frame().isEmpty()
        && !result.isPrincipal();
  }

  private double x(int point) {
    return across.pixel(flat[2 * point]);
  }

  private double y(int point) {
    return upwards.pixel(flat[2 * point + 1]);
  }

  private void axes() {
    String unit = outcome.dataset().unit();
    String stress = "; stress " + TextFormat.figure(result.fit().stress());
    String rmsd =
        outcome
            .comparison()
            .map(known -> "; RMSD " + TextFormat.figure(known.rmsd()) + unit)
            .orElse("");
    svg.text(LEFT, 18, outcome.dataset().counts() + stress + rmsd);
    String units = unit.isEmpty() ? ", in the input's units" : ", in" + unit;
    svg.grid(across, upwards, directions() + units + SolveSummary.formerShares(result));
  }

  private String directions() {
    int dimension = result.coordinates().dimension();
    if (result.isPrincipal()) {
      return SolveSummary.axisTitle(result, 0)
          + " across"
          + (dimension > 1 ? ", " + SolveSummary.axisTitle(result, 1) + " up" : "");
    }
    if (isProjected()) {
      return "the two widest of " + dimension + " axes";
    }
    return outcome.dataset().map().isPresent() ? "east across, north up" : "x across, y up";
  }

  private void links() {
    Problem problem = result.problem();
    if (outcome.dataset().isMolecule() && result.coordinates().dimension() == 3) {
      int[] trace = Bonds.trace(outcome.dataset().atoms(), result.coordinates().toArray());
      for (int at = 0; at < trace.length; at += 2) {
        join(trace[at], trace[at + 1], Palette.GREY, 1.5);
      }
      legendLine("backbone", Palette.GREY);
    } else if (!problem.tracks().isEmpty()) {
      tracks();
    } else if (problem.pairCount() <= MOST_LINKS && (problem.density() < 1 || count <= 12)) {
      IntStream.range(0, problem.pairCount())
          .forEach(pair -> join(problem.first(pair), problem.second(pair), 0xC8C8C8, 0.7));
      legendLine("measured pair", 0xC8C8C8);
    }
    if (!result.outliers().isEmpty()) {
      for (PairFit pair : result.outliers().stream().limit(MOST_LINKS).toList()) {
        join(problem.first(pair.index()), problem.second(pair.index()), Palette.VERMILION, 1.5);
      }
      legendLine("outlier", Palette.VERMILION);
    }
  }

  private void tracks() {
    List<Track> tracks = result.problem().tracks();
    int[] points =
        result
            .coordinates()
            .indicesOf(tracks.stream().flatMap(track -> track.labels().stream()).toList());
    for (int index = 0, start = 0; index < tracks.size(); index++) {
      Track track = tracks.get(index);
      int[] steps = Arrays.copyOfRange(points, start, start + track.labels().size());
      start += steps.length;
      svg.path(
          Arrays.stream(steps).mapToDouble(this::x).toArray(),
          Arrays.stream(steps).mapToDouble(this::y).toArray(),
          Palette.category(index));
      if (index < MOST_NAMED_TRACKS) {
        legendLine("track of " + track.name(), Palette.category(index));
      }
    }
  }

  private void join(int one, int other, int colour, double width) {
    svg.line(x(one), y(one), x(other), y(other), colour, width);
  }

  private void ties(Comparison comparison) {
    double[] truth = projection.apply(comparison.truth());
    for (int point = 0; point < count; point++) {
      if (!Double.isNaN(truth[2 * point])) {
        double trueX = across.pixel(truth[2 * point]);
        svg.line(x(point), y(point), trueX, upwards.pixel(truth[2 * point + 1]), Svg.INK, 1);
      }
    }
    legendLine("to the true position", Svg.INK);
  }

  private void ellipses(ErrorBars bars) {
    double factor = Ellipse.magnification(bars, count, PLOT_WIDTH / scale);
    for (int point = 0; point < count; point++) {
      Ellipse own = Ellipse.of(bars, point, factor);
      double major = Math.min(WIDTH, own.major() * scale);
      double minor = Math.min(WIDTH, own.minor() * scale);
      svg.ellipse(x(point), y(point), new Ellipse(major, minor, -own.angle()), Palette.BLUE);
    }
    double y = legend("95% ellipse" + (factor > 1 ? " × " + TextFormat.figure(factor) : ""));
    svg.ellipse(LEGEND + 8, y, new Ellipse(8, 4, 0), Palette.BLUE);
  }

  private void points() {
    Optional<double[]> values = outcome.comparison().map(Comparison::errors).or(outcome::sigmas);
    double end = values.map(Palette::scaleEnd).orElse(1.0);
    double radius = Math.max(1, Math.min(4, 120 / Math.sqrt(count)));
    BitSet painted = new BitSet();
    for (int point = 0; point < count; point++) {
      // One point to every other pixel is all that shows.
      int cell = (int) y(point) / 2 * WIDTH + (int) x(point) / 2;
      if (!painted.get(cell)) {
        painted.set(cell);
        int colour =
            values.isPresent()
                ? Palette.scale(values.get()[point] / end)
                : Palette.category(result.component(point));
        svg.disc(x(point), y(point), radius, colour);
      }
    }
    if (values.isPresent()) {
      legendY += 8;
      svg.text(LEGEND, legendY + 12, outcome.comparison().isPresent() ? "error" : "error bar σ");
      for (int slice = 0; slice < 60; slice++) {
        svg.box(LEGEND + 2.0 * slice, legendY + 20, 2.5, 10, Palette.scale(slice / 59.0));
      }
      svg.text(LEGEND, legendY + 44, "0");
      String highest = TextFormat.figure(end) + outcome.dataset().unit();
      svg.text(LEGEND + 120, legendY + 44, highest, Svg.Anchor.END);
      legendY += 56;
    }
  }

  private void marks() {
    Coordinates points = result.coordinates();
    if (outcome.dataset().isAnchored()) {
      Arrays.stream(points.indicesOf(outcome.dataset().anchorLabels()))
          .limit(MOST_DETAILED)
          .forEach(point -> svg.diamond(x(point), y(point), 7, Palette.ORANGE));
      svg.diamond(LEGEND + 8, legend("anchor"), 7, Palette.ORANGE);
    }
    if (!result.ambiguous().isEmpty()) {
      Ellipse ring = new Ellipse(8, 8, 0);
      Arrays.stream(points.indicesOf(result.ambiguous()))
          .limit(MOST_DETAILED)
          .forEach(point -> svg.ellipse(x(point), y(point), ring, Palette.PURPLE));
      svg.ellipse(LEGEND + 8, legend("not fixed by the data"), ring, Palette.PURPLE);
    }
    labels();
  }

  /** Of a track, only the ends are named. */
  private void labels() {
    List<String> labels = result.problem().labels();
    int[] named = outcome.dataset().namedPoints(true);
    if (named.length <= MOST_LABELS && !outcome.dataset().isMolecule()) {
      for (int point : named) {
        svg.text(x(point) + 8, y(point) - 7, labels.get(point));
      }
    }
  }

  private void legendLine(String meaning, int colour) {
    double y = legend(meaning);
    svg.line(LEGEND, y, LEGEND + 16, y, colour, 1.5);
  }

  /** Writes the next entry's text, and returns the height at which its symbol belongs. */
  private double legend(String meaning) {
    legendY += 22;
    svg.text(LEGEND + 24, legendY - 7, meaning);
    return legendY - 11;
  }
}
