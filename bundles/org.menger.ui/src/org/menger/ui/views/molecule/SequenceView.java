package org.menger.ui.views.molecule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.menger.api.Comparison;
import org.menger.nmr.ResidueFit;
import org.menger.nmr.RestraintFit;
import org.menger.study.Outcome;
import org.menger.study.ensemble.EnsembleOutcome;
import org.menger.study.molecule.Polymer;
import org.menger.study.picture.Palette;
import org.menger.ui.Messages;
import org.menger.ui.model.Picked;

/**
 * The sequence with its secondary structure, and below it the restraints, violations and spread or
 * error of each residue.
 */
public final class SequenceView extends MoleculeView<SequenceChart.Content> {
  /** Loose tails would dwarf all else, so their spreads are cut off here, in ångströms. */
  private static final double MOST_SPREAD = 4;

  /** Creates the view. */
  public SequenceView() {
    super(Messages.get("SequenceView.moleculesSequenceShown"));
  }

  @Override
  BiConsumer<SequenceChart.Content, Picked> create(Composite holder) {
    return new SequenceChart(holder)::show;
  }

  @Override
  SequenceChart.Content prepare(Shown shown) {
    Polymer polymer = shown.molecule().polymer();
    List<SequenceChart.Panel> panels = new ArrayList<>();
    shown.ensemble().ifPresent(outcome -> addEnsemble(panels, outcome, polymer));
    shown
        .problem()
        .ifPresent(
            problem -> {
              double[] counts = new double[polymer.size()];
              IntStream.range(0, problem.pairCount())
                  .flatMap(
                      pair ->
                          IntStream.of(
                                  polymer.residueOf(problem.first(pair)),
                                  polymer.residueOf(problem.second(pair)))
                              .distinct())
                  .filter(residue -> residue >= 0)
                  .forEach(residue -> counts[residue]++);
              panels.add(
                  new SequenceChart.Panel(
                      Messages.get("SequenceView.pairs"),
                      "",
                      Double.POSITIVE_INFINITY,
                      List.of(
                          new SequenceChart.Series(
                              Messages.get("SequenceView.measuredPairs"), Palette.GREEN, counts))));
            });
    shown
        .outcome()
        .flatMap(Outcome::comparison)
        .map(Comparison::errors)
        .ifPresent(
            errors ->
                panels.add(
                    new SequenceChart.Panel(
                        Messages.get("SequenceView.error"),
                        " Å",
                        Double.POSITIVE_INFINITY,
                        List.of(
                            new SequenceChart.Series(
                                Messages.get("SequenceView.errorCentralAtom"),
                                Palette.BLUE,
                                IntStream.range(0, polymer.size())
                                    .mapToDouble(residue -> errors[polymer.centre(residue)])
                                    .map(error -> Double.isNaN(error) ? 0 : error)
                                    .toArray())))));
    BitSet defined =
        shown.residues(
            Picked.points(shown.ensemble().map(EnsembleOutcome::wellDefined).orElse(List.of())));
    return new SequenceChart.Content(shown, panels, defined);
  }

  private static void addEnsemble(
      List<SequenceChart.Panel> panels, EnsembleOutcome outcome, Polymer polymer) {
    Function<ToDoubleFunction<ResidueFit>, double[]> along =
        figure -> {
          double[] values = new double[polymer.size()];
          outcome.validation().residues().stream()
              .filter(fit -> polymer.find(fit.label()) >= 0)
              .forEach(fit -> values[polymer.find(fit.label())] = figure.applyAsDouble(fit));
          return values;
        };
    panels.add(
        new SequenceChart.Panel(
            Messages.get("SequenceView.restraints"),
            "",
            Double.POSITIVE_INFINITY,
            Stream.of(RestraintFit.Kind.values())
                .map(
                    kind ->
                        new SequenceChart.Series(
                            Messages.of(kind),
                            Palette.of(kind),
                            along.apply(fit -> fit.restraints().getOrDefault(kind, 0))))
                .toList()));
    panels.add(
        new SequenceChart.Panel(
            Messages.get("SequenceView.violations"),
            "",
            Double.POSITIVE_INFINITY,
            List.of(
                new SequenceChart.Series(
                    Messages.get("SequenceView.distancesOverIn"),
                    Palette.VERMILION,
                    along.apply(ResidueFit::distanceViolations)),
                new SequenceChart.Series(
                    Messages.get("SequenceView.anglesOverIn"),
                    Palette.ORANGE,
                    along.apply(ResidueFit::dihedralViolations)))));
    panels.add(
        new SequenceChart.Panel(
            Messages.get("SequenceView.spread"),
            " Å",
            MOST_SPREAD,
            List.of(
                new SequenceChart.Series(
                    Messages.get("SequenceView.spreadBackbone"),
                    Palette.BLUE,
                    along.apply(ResidueFit::spread)))));
  }
}
