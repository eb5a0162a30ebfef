package org.menger.study.ensemble;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.study.picture.Palette;
import org.menger.study.picture.Svg;
import org.menger.study.picture.Ticks;

/**
 * The figures of an ensemble along its sequence, as stacked bars, with the well-defined residues
 * shaded.
 */
public final class SequencePlot {
  private static final int WIDTH = 960;
  private static final int LEFT = 56;
  private static final int RIGHT = 20;
  private static final int TOP = 40;
  private static final int PANEL = 110;
  private static final int PITCH = 160;
  private static final int SHADE = 0xEAF3F9;

  /** Loose tails would dwarf all else, so their spreads are cut off here, in ångströms. */
  private static final double MOST_SPREAD = 6;

  private final List<ResidueFit> residues;
  private final Set<String> wellDefined;
  private final double step;
  private final Svg svg = new Svg(WIDTH, TOP + 4 * PITCH + 10);

  private record Series(String name, int colour, ToDoubleFunction<ResidueFit> value) {}

  private SequencePlot(EnsembleOutcome outcome) {
    residues = outcome.validation().residues();
    wellDefined = Set.copyOf(outcome.wellDefined());
    step = (WIDTH - LEFT - RIGHT) / (double) residues.size();
  }

  /** Returns the picture as SVG. */
  public static String of(EnsembleOutcome outcome) {
    SequencePlot plot = new SequencePlot(outcome);
    String headline = outcome.validation().headline();
    plot.svg.text(
        LEFT,
        22,
        headline.length() > 130 ? headline.substring(0, 130) + "..." : headline,
        Svg.Anchor.START);
    plot.panel(
        0,
        "Restraints",
        Stream.of(RestraintFit.Kind.values())
            .map(
                kind ->
                    new Series(
                        EnsembleSummary.name(kind),
                        Palette.of(kind),
                        residue -> residue.restraints().getOrDefault(kind, 0)))
            .toList());
    plot.panel(
        1,
        "Violations in a model",
        List.of(
            new Series("distances, above 0.1 Å", Palette.VERMILION, ResidueFit::distanceViolations),
            new Series("angles, above 1°", Palette.ORANGE, ResidueFit::dihedralViolations)));
    plot.panel(
        2,
        "Backbone spread (Å, up to 6). Well-defined residues are shaded.",
        List.of(new Series("", Palette.BLUE, residue -> Math.min(MOST_SPREAD, residue.spread()))));
    plot.panel(
        3,
        "Faults in a model",
        List.of(
            new Series("clashes", Palette.VERMILION, ResidueFit::clashes),
            new Series("rare backbone angles", Palette.PURPLE, ResidueFit::backboneOutliers)));
    return plot.svg.finish();
  }

  private void panel(int index, String title, List<Series> all) {
    double top = TOP + index * PITCH + 26;
    double bottom = top + PANEL;
    double most =
        Math.max(
            1,
            residues.stream()
                .mapToDouble(
                    residue ->
                        all.stream()
                            .mapToDouble(series -> series.value().applyAsDouble(residue))
                            .sum())
                .max()
                .orElse(1));
    svg.text(LEFT, top - 9, title, Svg.Anchor.START);
    legend(all, top - 9);
    for (int at = 0; at < residues.size(); at++) {
      if (wellDefined.contains(residues.get(at).label())) {
        svg.box(LEFT + at * step, top, step + 0.5, PANEL, SHADE);
      }
    }
    double tick = Ticks.step(most, 4);
    for (double value : Ticks.within(0, most, tick)) {
      double y = bottom - PANEL * value / most;
      svg.line(LEFT, y, WIDTH - RIGHT, y, value == 0 ? Svg.INK : Svg.GRID, 1);
      svg.text(LEFT - 6, y + 4, Ticks.text(value, tick), Svg.Anchor.END);
    }
    for (int at = 0; at < residues.size(); at++) {
      double y = bottom;
      for (Series series : all) {
        double height = PANEL * series.value().applyAsDouble(residues.get(at)) / most;
        y -= height;
        if (height > 0) {
          svg.box(LEFT + (at + 0.1) * step, y, 0.8 * step, height, series.colour());
        }
      }
    }
    axis(top, bottom);
  }

  private void legend(List<Series> all, double y) {
    double x = WIDTH - RIGHT;
    for (int at = all.size() - 1; at >= 0 && all.size() > 1; at--) {
      x -= 7.2 * all.get(at).name().length();
      svg.text(x, y, all.get(at).name(), Svg.Anchor.START);
      svg.box(x - 14, y - 9, 10, 10, all.get(at).colour());
      x -= 26;
    }
  }

  /** Marks where each chain begins, and round residue numbers where there is room. */
  private void axis(double top, double bottom) {
    int every = (int) Math.max(1, Ticks.step(residues.size(), 16));
    double lastLabel = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < residues.size(); at++) {
      String label = residues.get(at).label();
      String code = label.substring(label.lastIndexOf(':') + 1);
      boolean begins =
          at == 0
              || !EnsembleSummary.chain(label)
                  .equals(EnsembleSummary.chain(residues.get(at - 1).label()));
      double x = LEFT + (at + 0.5) * step;
      if (begins) {
        svg.line(x - step / 2, top, x - step / 2, bottom, Svg.INK, 1);
      }
      if (x - lastLabel > 30
          && (begins || code.matches("-?\\d+") && Long.parseLong(code) % every == 0)) {
        svg.text(x, bottom + 15, begins ? label : code, Svg.Anchor.MIDDLE);
        lastLabel = x;
      }
    }
  }
}
