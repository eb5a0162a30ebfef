package org.menger.study.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.menger.nmr.ContactFit;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.nmr.Validation;
import org.menger.study.figure.Palette;
import org.menger.study.figure.Panel;
import org.menger.study.figure.Panel.Series;
import org.menger.text.TextFormat;

/** The figures of an ensemble along its sequence. */
final class ResiduePanels {
  /** Loose tails would dwarf all else, so their spreads are cut off here, in ångströms. */
  private static final double MOST_SPREAD = 4;

  private ResiduePanels() {}

  /** Returns the figures of so many residues, each at the place that its label has, if any. */
  static List<Panel> of(Validation validation, int size, ToIntFunction<String> place) {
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
        Panel.of(
            validation.contacts().isPresent() ? "Contacts" : "Restraints",
            "",
            kinds.toArray(Series[]::new)),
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
}
