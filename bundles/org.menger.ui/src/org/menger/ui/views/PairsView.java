package org.menger.ui.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.swt.widgets.Composite;
import org.menger.api.Result;
import org.menger.core.Problem;
import org.menger.study.project.SavedRun;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Rows;
import org.menger.ui.widgets.VirtualTable;

/** The measurements, the worst first, each with a box that switches it off. */
public final class PairsView extends DocumentView {
  private static final String SCORE = "Off by σ";

  /** Creates the view. */
  public PairsView() {
    super("The measured pairs are listed here, and can be switched off.");
  }

  @Override
  Consumer<Change> build(Composite parent, Document document) {
    VirtualTable table = new VirtualTable(parent, document, true, SCORE);
    AtomicReference<Optional<Problem>> listed = new AtomicReference<>(Optional.empty());
    return change -> {
      Optional<Problem> whole = document.loaded().map(data -> data.whole().problem());
      if (change == Change.RESULT || change == Change.DATA && !whole.equals(listed.get())) {
        listed.set(whole);
        Optional<SavedRun> run =
            document
                .shown()
                .filter(
                    shown ->
                        document
                            .loaded()
                            .filter(data -> data.setup().origin().equals(shown.setup().origin()))
                            .isPresent());
        table.show(
            () ->
                whole
                    .map(problem -> rows(problem, run.map(shown -> shown.outcome().result())))
                    .orElse(Rows.NONE));
      } else if (change == Change.SETUP) {
        table.refresh();
      } else if (change == Change.SELECTION) {
        table.follow();
      }
    };
  }

  private static Rows rows(Problem problem, Optional<Result> result) {
    IntFunction<String> first = pair -> problem.labels().get(problem.first(pair));
    IntFunction<String> second = pair -> problem.labels().get(problem.second(pair));
    String unit = problem.unit().map(symbol -> " (" + symbol + ")").orElse("");
    boolean signal = problem.isSignalStrength();
    List<Rows.Field> fields = new ArrayList<>();
    fields.add(Rows.Field.text("From", "Clear the box to leave the pair out", first));
    fields.add(Rows.Field.text("To", "The other point", second));
    fields.add(
        Rows.Field.number(
            (problem.hasBounds() ? "Lower" : "Measured") + (signal ? " (dB)" : unit),
            signal ? "The strength of the signal" : "The distance, or its lower bound",
            5,
            pair -> signal ? -20 * Math.log10(problem.lower(pair)) : problem.lower(pair)));
    if (problem.hasBounds()) {
      fields.add(
          Rows.Field.number("Upper" + unit, "The distance, or its upper bound", 5, problem::upper));
    }
    result
        .filter(
            known ->
                known.problem().labels().equals(problem.labels())
                    && known.problem().unit().equals(problem.unit()))
        .ifPresent(
            known -> {
              int[] solved = matching(problem, known.problem());
              BitSet outliers = new BitSet();
              known.outliers().forEach(pair -> outliers.set(pair.index()));
              fields.add(
                  Rows.Field.number(
                      "Fitted" + unit,
                      "The distance between the two points in the answer",
                      5,
                      pair ->
                          known.coordinates().distance(problem.first(pair), problem.second(pair))));
              fields.add(
                  Rows.Field.number(
                      SCORE,
                      "The residual, in the standard deviations that it should have",
                      2,
                      pair ->
                          solved[pair] < 0
                              ? Double.NaN
                              : Math.abs(known.pair(solved[pair]).standardized())));
              fields.add(
                  Rows.Field.text(
                      "Remark",
                      "Whether the run set it aside, or was not given it",
                      pair ->
                          solved[pair] < 0
                              ? "left out"
                              : outliers.get(solved[pair]) ? "outlier" : ""));
            });
    return new Rows(
        problem.pairCount(), fields, pair -> List.of(first.apply(pair), second.apply(pair)));
  }

  /** Returns each pair's index among those that were solved, which are in the same order; or -1. */
  private static int[] matching(Problem whole, Problem solved) {
    int[] indices = new int[whole.pairCount()];
    for (int pair = 0, next = 0; pair < indices.length; pair++) {
      boolean kept =
          next < solved.pairCount()
              && solved.first(next) == whole.first(pair)
              && solved.second(next) == whole.second(pair);
      indices[pair] = kept ? next++ : -1;
    }
    return indices;
  }
}
