package org.menger.ui.views.tables;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.custom.SashForm;
import org.menger.nmr.CouplingFit;
import org.menger.study.fold.FoldDiagrams;
import org.menger.study.fold.FoldJob;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.fold.RestraintList;
import org.menger.study.job.Picked;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;
import org.menger.ui.table.Rows;
import org.menger.ui.table.VirtualTable;
import org.menger.ui.widgets.Plot;

/** The dipolar couplings, the worst fitted first, beside the diagram of fitted against measured. */
public final class CouplingsView extends TableView {
  @Override
  String sortedBy() {
    return Messages.get("CouplingsView.error");
  }

  @Override
  List<Object> sources(Document document) {
    return List.of(document.input());
  }

  private static List<RestraintList.Coupling> couplings(Document document) {
    return document
        .input()
        .flatMap(read -> read.as(RestraintList.class))
        .map(RestraintList::couplings)
        .orElse(List.of());
  }

  private static List<CouplingFit> fits(Document document) {
    return document
        .shown(FoldOutcome.class)
        .map(run -> run.validation().couplings())
        .orElse(List.of());
  }

  @Override
  Supplier<Rows> rows(Document document) {
    List<RestraintList.Coupling> couplings = couplings(document);
    FoldJob job = document.job(FoldJob.class).orElseThrow();
    List<CouplingFit> fits =
        document.shown(FoldOutcome.class).filter(run -> run.job().readsLike(job)).isPresent()
            ? fits(document)
            : List.of();
    return () -> {
      List<Picked> picks = couplings.stream().map(RestraintList.Coupling::picked).toList();
      Map<Integer, List<CouplingFit.Row>> byLine =
          fits.stream()
              .flatMap(fit -> fit.rows().stream())
              .collect(Collectors.groupingBy(CouplingFit.Row::line));
      IntToDoubleFunction fitted =
          row ->
              byLine.getOrDefault(couplings.get(row).line(), List.of()).stream()
                  .filter(couplings.get(row)::is)
                  .mapToDouble(CouplingFit.Row::fitted)
                  .findFirst()
                  .orElse(Double.NaN);
      Rows rows =
          new Rows(
              "CouplingsView",
              picks.size(),
              row -> document.select(picks.get(row)),
              picked -> RestraintsView.tests(picked, picks));
      rows.switching(document, picks::get);
      rows.text("atoms", row -> String.join(" - ", picks.get(row).labels()));
      rows.number("measured", "", 4, row -> couplings.get(row).hertz());
      rows.number("fitted", "", 4, row -> Math.rint(100 * fitted.applyAsDouble(row)) / 100);
      rows.number(
          "error",
          "",
          4,
          row ->
              Math.rint(100 * Math.abs(fitted.applyAsDouble(row) - couplings.get(row).hertz()))
                  / 100);
      rows.text("list", row -> couplings.get(row).list());
      rows.text("fileLine", row -> picks.get(row).restraint().orElseThrow());
      return rows;
    };
  }

  @Override
  void addBeside(SashForm sash, VirtualTable table, Document document) {
    Plot plot = new Plot(sash);
    sash.setWeights(60, 40);
    Runnable draw =
        () -> {
          List<RestraintList.Coupling> current =
              couplings(document).stream()
                  .skip(table.row() < 0 ? Integer.MAX_VALUE : table.row())
                  .limit(1)
                  .toList();
          plot.show(
              FoldDiagrams.couplings(
                  fits(document), row -> current.stream().anyMatch(own -> own.is(row))));
        };
    table.onRow(draw);
  }
}
