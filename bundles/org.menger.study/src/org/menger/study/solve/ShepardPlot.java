package org.menger.study.solve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.api.PairFit;
import org.menger.api.Result;
import org.menger.study.figure.Diagram;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.figure.Diagram.Stroke;
import org.menger.study.figure.Palette;
import org.menger.study.figure.SvgDiagram;
import org.menger.text.TextFormat;

/**
 * A Shepard diagram: each pair's length in the map against its given value, with the line that a
 * perfect fit would follow. In an ordinal fit, that is the staircase of the disparities.
 */
public final class ShepardPlot {
  /** More discs than this would hide each other, and are drawn smaller. */
  private static final int FEW = 400;

  private ShepardPlot() {}

  /** Returns the diagram of all pairs as SVG. */
  static String of(SolveOutcome outcome) {
    Result result = outcome.result();
    String stress =
        (result.options().ordinal() ? "stress-1 " : "stress ")
            + TextFormat.figure(result.fit().stress());
    return SvgDiagram.of(diagram(outcome, Integer.MAX_VALUE), stress, false);
  }

  /** Returns the diagram of about so many pairs, and of the wild ones, which one looks for. */
  public static Diagram diagram(SolveOutcome outcome, int most) {
    Result result = outcome.result();
    boolean ordinal = result.options().ordinal();
    String unit = outcome.dataset().unitHeading();
    int stride = result.problem().pairCount() / most + 1;
    int[] sample =
        IntStream.range(0, result.problem().pairCount())
            .filter(pair -> pair % stride == 0)
            .toArray();
    int[] wild = result.wildPairs().stream().mapToInt(PairFit::index).toArray();
    IntToDoubleFunction target = pair -> result.pair(pair).measured();
    IntToDoubleFunction given = ordinal ? result.problem()::lower : target;
    String lengths =
        result.calibration().isPresent() ? "distance after calibration" : "given distance";
    // The targets rise with the values, so each can be sorted by itself.
    double[] values = Arrays.stream(sample).mapToDouble(given).sorted().toArray();
    double[] targets = Arrays.stream(sample).mapToDouble(target).sorted().toArray();
    return Diagram.of(
        (ordinal ? "dissimilarity" : lengths) + unit,
        "length in the map" + (ordinal ? "" : unit),
        false,
        dots("pairs", Palette.BLUE, sample, given, result).dotted(sample.length > FEW ? 1 : 2),
        Curve.of("perfect fit", Palette.ORANGE, Stroke.LINE, values, targets),
        dots("wild pairs", Palette.VERMILION, wild, given, result).dotted(3));
  }

  private static Curve dots(
      String name, int colour, int[] pairs, IntToDoubleFunction given, Result result) {
    double[] xs = Arrays.stream(pairs).mapToDouble(given).toArray();
    double[] ys = Arrays.stream(pairs).mapToDouble(pair -> result.pair(pair).fitted()).toArray();
    return Curve.of(name, colour, Stroke.NONE, xs, ys);
  }
}
