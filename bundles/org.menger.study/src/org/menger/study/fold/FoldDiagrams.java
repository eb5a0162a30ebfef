package org.menger.study.fold;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.menger.nmr.Assignment;
import org.menger.nmr.CouplingFit;
import org.menger.study.figure.Diagram;
import org.menger.study.figure.Diagram.Curve;
import org.menger.study.figure.Diagram.Stroke;
import org.menger.study.figure.Palette;
import org.menger.text.TextFormat;

/** The diagrams of the cycles of assignment and of dipolar couplings. */
public final class FoldDiagrams {
  private FoldDiagrams() {}

  /** Returns the counts of some cycles, and their spread and drift once those are known. */
  public static Diagram cycles(List<Assignment.CycleFit> cycles) {
    double[] numbers = IntStream.rangeClosed(1, cycles.size()).asDoubleStream().toArray();
    Function<ToDoubleFunction<Assignment.CycleFit>, double[]> of =
        figure -> cycles.stream().mapToDouble(figure).toArray();
    Curve assigned =
        Curve.of(
                "peaks assigned",
                Palette.BLUE,
                Stroke.LINE,
                numbers,
                of.apply(Assignment.CycleFit::assigned))
            .dotted(3);
    Curve far =
        Curve.of(
                "long-range restraints",
                Palette.GREEN,
                Stroke.LINE,
                numbers,
                of.apply(Assignment.CycleFit::longRange))
            .dotted(3);
    if (cycles.stream().allMatch(cycle -> Double.isNaN(cycle.spread()))) {
      return Diagram.of("cycle", "count", true, assigned, far);
    }
    return new Diagram(
        "cycle",
        List.of("count", "Å"),
        List.of(
            assigned,
            far,
            Curve.of(
                    "spread (Å)",
                    Palette.ORANGE,
                    Stroke.DASHES,
                    numbers,
                    of.apply(Assignment.CycleFit::spread))
                .onTheRight(),
            Curve.of(
                    "drift to the end (Å)",
                    Palette.PURPLE,
                    Stroke.DASHES,
                    numbers,
                    of.apply(Assignment.CycleFit::drift))
                .onTheRight()),
        true);
  }

  /**
   * Returns the fitted couplings of some lists against the measured ones, with some rows marked.
   */
  public static Diagram couplings(List<CouplingFit> lists, Predicate<CouplingFit.Row> marked) {
    List<CouplingFit.Row> all = lists.stream().flatMap(list -> list.rows().stream()).toList();
    double[] measured = all.stream().mapToDouble(CouplingFit.Row::measured).sorted().toArray();
    List<Curve> curves =
        new ArrayList<>(
            List.of(Curve.of("perfect fit", Palette.GREY, Stroke.LINE, measured, measured)));
    for (CouplingFit list : lists) {
      String name = list.list() + ", Q " + TextFormat.figure(list.quality(), 2);
      curves.add(dots(name, Palette.category(curves.size() - 1), list.rows()).dotted(3));
    }
    if (all.stream().anyMatch(marked)) {
      curves.add(
          dots("selected", Palette.VERMILION, all.stream().filter(marked).toList()).dotted(5));
    }
    return new Diagram("measured coupling (Hz)", List.of("fitted (Hz)"), curves, true);
  }

  private static Curve dots(String name, int colour, List<CouplingFit.Row> rows) {
    return Curve.of(
        name,
        colour,
        Stroke.NONE,
        rows.stream().mapToDouble(CouplingFit.Row::measured).toArray(),
        rows.stream().mapToDouble(CouplingFit.Row::fitted).toArray());
  }
}
