package org.menger.ui.views.tables;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.menger.api.Result;
import org.menger.core.InvalidInputException;
import org.menger.core.Problem;
import org.menger.study.job.Picked;
import org.menger.study.options.Wording;
import org.menger.study.solve.SolveInput;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.SolveOutcome;
import org.menger.study.source.Correction;
import org.menger.study.source.Dataset;
import org.menger.study.source.PairName;
import org.menger.study.source.Sheet;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;
import org.menger.ui.table.Rows;

/**
 * The measurements, the worst first. Each has a box that switches it off, and a plain distance can
 * be typed over.
 */
public final class PairsView extends TableView {
  @Override
  String sortedBy() {
    return Messages.get("PairsView.offBy");
  }

  @Override
  List<Object> sources(Document document) {
    return List.of(
        document.loaded().map(data -> data.whole().problem()), document.distances().corrected());
  }

  @Override
  Supplier<Rows> rows(Document document) {
    Optional<SolveInput> loaded = document.loaded();
    Optional<Result> result =
        document
            .shown(SolveOutcome.class)
            .filter(run -> loaded.isPresent() && loaded.get().standsFor(run.job()))
            .map(SolveOutcome::result);
    SolveJob setup = document.distances();
    return () ->
        loaded.map(data -> rows(document, data.whole(), setup, result)).orElse(Rows.none());
  }

  /** The values of a typed problem are changed in its sheet. */
  private static Rows rows(
      Document document, Dataset dataset, SolveJob setup, Optional<Result> result) {
    Map<PairName, Correction> corrected = setup.corrected();
    Problem problem = dataset.problem();
    IntFunction<String> first = pair -> problem.labels().get(problem.first(pair));
    IntFunction<String> second = pair -> problem.labels().get(problem.second(pair));
    IntFunction<Optional<Correction>> correction =
        pair ->
            Optional.ofNullable(
                corrected.isEmpty() ? null : corrected.get(PairName.of(problem, pair)));
    String unit = dataset.unitHeading();
    IntFunction<Picked> picks = pair -> Picked.pair(first.apply(pair), second.apply(pair));
    Function<List<String>, IntPredicate> joins =
        ends -> pair -> ends.contains(first.apply(pair)) && ends.contains(second.apply(pair));
    Rows rows =
        new Rows(
            "PairsView",
            problem.pairCount(),
            pair -> document.select(picks.apply(pair)),
            picked -> picked.joined() ? List.of(joins.apply(picked.labels())) : List.of());
    rows.switching(document, picks);
    rows.text("from", first);
    rows.text("to", second);
    addValues(rows, document, dataset, correction, setup);
    IntFunction<String> remark =
        result
            .filter(
                known ->
                    known.problem().labels().equals(problem.labels())
                        && (problem.unit().isEmpty()
                            || known.problem().unit().equals(problem.unit())))
            .map(known -> addFit(rows, problem, known, unit))
            .orElse(pair -> "");
    rows.text(
        "remark",
        pair ->
            correction.apply(pair).isPresent()
                ? Messages.get("PairsView.changedFrom", TextFormat.figure(problem.lower(pair), 5))
                : remark.apply(pair));
    return rows;
  }

  /** Adds a result's columns, and returns its remark on each pair. */
  private static IntFunction<String> addFit(
      Rows rows, Problem problem, Result result, String unit) {
    int[] solved = matching(problem, result.problem());
    BitSet outliers = new BitSet();
    result.outliers().forEach(pair -> outliers.set(pair.index()));
    rows.number(
        "fitted",
        unit,
        5,
        pair -> result.coordinates().distance(problem.first(pair), problem.second(pair)));
    rows.number(
        "offBy",
        "",
        2,
        pair -> solved[pair] < 0 ? Double.NaN : Math.abs(result.pair(solved[pair]).standardized()));
    String aside =
        Messages.get(result.options().nlos() ? "PairsView.blocked" : "PairsView.outlier");
    return pair -> {
      if (solved[pair] < 0) {
        return Messages.get("PairsView.leftOut");
      }
      return outliers.get(solved[pair]) ? aside : "";
    };
  }

  private static void correct(Document document, Problem problem, int pair, String text) {
    try {
      Optional<Correction> distance =
          text.isBlank() ? Optional.empty() : Optional.of(Correction.typed(text, problem));
      SolveJob next = document.distances().correcting(PairName.of(problem, pair), distance);
      document.edit(Messages.get("PairsView.changeDistance"), next);
    } catch (InvalidInputException refusal) {
      document.announce("⚠ " + Wording.LABELS.of(refusal));
    }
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

  private static void addValues(
      Rows rows,
      Document document,
      Dataset dataset,
      IntFunction<Optional<Correction>> correction,
      SolveJob setup) {
    boolean typed = Sheet.isBehind(setup.origin());
    Problem problem = dataset.problem();
    String unit = dataset.unitHeading();
    if (!dataset.hasLengths()) {
      rows.number("measuredDb", "", 5, dataset::given);
    } else if (problem.hasBounds()) {
      rows.number("lower", unit, 5, problem::lower);
      rows.number("upper", unit, 5, problem::upper);
    } else {
      String title = setup.hasConvertedValues() ? "PairsView.asDistance" : "PairsView.measured";
      Rows.Field measured =
          Rows.Field.number(
              Messages.get(title) + unit,
              Messages.get(typed ? "PairsView.distance" : "PairsView.doubleClickType"),
              5,
              pair ->
                  correction.apply(pair).map(own -> own.in(problem)).orElse(problem.lower(pair)));
      rows.add(
          typed
              ? measured
              : measured.editedBy((pair, text) -> correct(document, problem, pair, text)));
    }
  }
}
