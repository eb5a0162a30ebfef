package org.menger.study.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.menger.nmr.ContactFit;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Panel;
import org.menger.study.figure.Panel.Series;
import org.menger.study.figure.Svg;
import org.menger.study.figure.Ticks;
import org.menger.text.TextFormat;

/**
 * The figures of an ensemble along its sequence, as stacked bars, with the well-defined residues
 * shaded.
 */
final class SequencePlot {
  private static final int WIDTH = 960;
  private static final int LEFT = 56;
  private static final int RIGHT = 20;
  private static final int TOP = 40;
  private static final int PANEL = 110;
  private static final int PITCH = 160;
  private static final int SHADE = 0xEAF3F9;

  /** Loose tails would dwarf all else, so their spreads are cut off here, in ångströms. */
  private static final double MOST_SPREAD = 4;

  private final List<ResidueFit> residues;
  private final Set<String> wellDefined;
  private final double step;
  private final Svg svg = new Svg(WIDTH, TOP + 4 * PITCH + 10);

  private SequencePlot(FoldOutcome outcome) {
    residues = outcome.validation().residues();
    wellDefined = Set.copyOf(outcome.wellDefined());
    step = (WIDTH - LEFT - RIGHT) / (double) residues.size();
  }

  static String of(FoldOutcome outcome) {
    SequencePlot plot = new SequencePlot(outcome);
    String headline = outcome.validation().headline();
    plot.svg.text(
        LEFT, 22, headline.length() > 130 ? headline.substring(0, 130) + "..." : headline);
    List<String> labels = plot.residues.stream().map(ResidueFit::label).toList();
    List<Panel> panels = panels(outcome.validation(), labels.size(), labels::indexOf);
    IntStream.range(0, panels.size()).forEach(index -> plot.panel(index, panels.get(index)));
    return plot.svg.finish();
  }

  /** Returns the figures of so many residues, each at the place that its label has, if any. */
  static List<Panel> panels(Validation validation, int size, ToIntFunction<String> place) {
    Function<ToDoubleFunction<ResidueFit>, double[]> along =
        figure -> {
          double[] values = new double[size];
          for (ResidueFit fit : validation.residues()) {
            int at = place.applyAsInt(fit.label());
            if (at >= 0) {
              values[at] = figure.applyAsDouble(fit);
            }
          }
          return values;
        };
    List<Series> kinds = new ArrayList<>();
    for (RestraintFit.Kind kind : RestraintFit.Kind.values()) {
      double[] counts = along.apply(fit -> fit.restraints().getOrDefault(kind, 0));
      kinds.add(new Series(TextFormat.name(kind), Palette.of(kind), counts));
    }
    double[] distances = along.apply(ResidueFit::distanceViolations);
    double[] angles = along.apply(ResidueFit::dihedralViolations);
    double[] rare = along.apply(ResidueFit::backboneOutliers);
    List<Double> confidence = validation.contacts().map(ContactFit::confidence).orElse(List.of());
    Series spread =
        new Series("spread of the backbone", Palette.BLUE, along.apply(ResidueFit::spread));
    return List.of(
        Panel.of("Restraints", "", kinds.toArray(Series[]::new)),
        confidence.isEmpty()
            ? Panel.of(
                "Violations",
                "",
                new Series("distances over 0.1 Å in a model", Palette.VERMILION, distances),
                new Series("angles over 1° in a model", Palette.ORANGE, angles))
            : Panel.of(
                "Confidence",
                "",
                new Series(
                    "lDDT of independent starts against the first model",
                    Palette.BLUE,
                    along.apply(fit -> confidence.get(validation.residues().indexOf(fit))))),
        new Panel("Spread", " Å", MOST_SPREAD, List.of(spread)),
        Panel.of(
            "Faults",
            "",
            new Series("overlaps in a model", Palette.VERMILION, along.apply(ResidueFit::clashes)),
            new Series("rare backbone angles", Palette.PURPLE, rare)));
  }

  private void panel(int index, Panel panel) {
    double top = TOP + index * PITCH + 26;
    double bottom = top + PANEL;
    double most = Math.max(1, panel.top());
    String title =
        Double.isInfinite(panel.limit())
            ? panel.title()
            : "%s (up to %s%s). Well-defined residues are shaded."
                .formatted(panel.title(), TextFormat.figure(panel.limit()), panel.unit());
    svg.text(LEFT, top - 9, title);
    legend(panel.series(), top - 9);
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
      for (Series series : panel.series()) {
        double height = Math.min(y - top, PANEL * series.values()[at] / most);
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
    for (int at = all.size() - 1; at >= 0; at--) {
      x -= 7.2 * all.get(at).name().length();
      svg.text(x, y, all.get(at).name());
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
              || !FoldSummary.chain(label).equals(FoldSummary.chain(residues.get(at - 1).label()));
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
