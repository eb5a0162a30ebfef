package org.menger.ui.views.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.custom.SashForm;
import org.menger.core.InvalidInputException;
import org.menger.nmr.Assignment;
import org.menger.study.fold.FoldJob;
import org.menger.study.fold.FoldOutcome;
import org.menger.study.fold.PeakTable;
import org.menger.study.fold.RestraintList;
import org.menger.study.job.Once;
import org.menger.study.job.Picked;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.table.CellTable;
import org.menger.ui.table.Rows;
import org.menger.ui.table.VirtualTable;

/**
 * The NOESY peaks with their assignments, which can be typed over or ticked among the candidates.
 */
public final class PeaksView extends TableView {
  /** What the table was last made from, which the candidates beside it share. */
  private Supplier<Optional<Listing>> listing = Optional::empty;

  private record Listing(PeakTable table, PeakTable.Survey survey, List<PeakTable.Row> rows) {}

  @Override
  List<Object> sources(Document document) {
    return List.of(
        document.input(), document.job(FoldJob.class).map(job -> job.reading().overrules()));
  }

  @Override
  Supplier<Rows> rows(Document document) {
    Optional<PeakTable> peaks =
        document
            .input()
            .flatMap(read -> read.as(RestraintList.class))
            .flatMap(RestraintList::peaks);
    FoldJob job = document.job(FoldJob.class).orElseThrow();
    Optional<FoldOutcome> outcome = document.shown(FoldOutcome.class);
    Supplier<Optional<Listing>> made =
        new Once<>(
            () ->
                peaks.map(
                    table -> {
                      PeakTable.Survey survey = table.survey(job, outcome);
                      return new Listing(table, survey, survey.rows());
                    }));
    listing = made;
    return () -> made.get().map(own -> rows(document, own)).orElseGet(Rows::none);
  }

  private static Rows rows(Document document, Listing listing) {
    List<PeakTable.Row> peaks = listing.rows;
    List<Picked> picks = peaks.stream().map(PeakTable.Row::picked).toList();
    Rows rows =
        new Rows(
            "PeaksView",
            peaks.size(),
            row -> document.select(picks.get(row)),
            picked -> RestraintsView.tests(picked, picks));
    rows.switching(document, picks::get);
    rows.text("peak", row -> peaks.get(row).id());
    rows.text("fate", row -> fate(peaks.get(row)));
    rows.number("distance", "", 2, row -> peaks.get(row).distance());
    rows.number(
        "limit",
        "",
        2,
        row ->
            peaks
                .get(row)
                .fit()
                .filter(fit -> fit.fate() != Assignment.Fate.DIAGONAL)
                .map(Assignment.PeakFit::limit)
                .orElse(Double.NaN));
    IntFunction<String> pairs =
        row ->
            peaks.get(row).pairs().stream()
                .map(listing.table::title)
                .collect(Collectors.joining(" or "));
    rows.text(
        "pairs",
        pairs,
        (row, text) -> overrule(document, peaks.get(row), () -> listing.table.parse(text)));

    rows.text("spectrum", row -> listing.table.spectrumOf(peaks.get(row)));
    rows.text(
        "position",
        row ->
            peaks.get(row).position().stream()
                .map(TextFormat::exact)
                .collect(Collectors.joining(", ")));
    rows.number("volume", "", 3, row -> peaks.get(row).volume());
    rows.text("fileLine", row -> peaks.get(row).name());
    return rows;
  }

  private static String fate(PeakTable.Row row) {
    Optional<Assignment.Fate> fate = row.fit().map(Assignment.PeakFit::fate);
    if (row.overruled().isEmpty()) {
      return fate.map(own -> Messages.of(own)).orElse("");
    }
    // A peak that is filtered for by its state stays in sight.
    return words("overruled")
        + fate.filter(own -> own != Assignment.Fate.GIVEN && own != Assignment.Fate.ASSIGNED)
            .map(own -> ", " + Messages.of(own))
            .orElse("");
  }

  private static void overrule(Document document, PeakTable.Row row, Supplier<List<String>> pairs) {
    try {
      document.edit(
          words("overrule"),
          document.job(FoldJob.class).orElseThrow().overruling(row.name(), pairs.get()));
    } catch (InvalidInputException refusal) {
      document.announce(refusal.getMessage());
    }
  }

  @Override
  void addBeside(SashForm sash, VirtualTable table, Document document) {
    CellTable grid = new CellTable(sash, prompt().asTheyAre());
    sash.setWeights(65, 35);
    Latest finding = new Latest(getTitle()).endingWith(grid);
    AtomicReference<List<Object>> listed = new AtomicReference<>(List.of());
    table.onRow(
        () -> {
          Supplier<Optional<Listing>> made = listing;
          int row = table.row();
          if (!List.of(made, row).equals(listed.getAndSet(List.of(made, row)))) {
            finding.request(
                () ->
                    made.get()
                        .filter(own -> row >= 0 && row < own.rows.size())
                        .map(own -> candidates(document, own, own.rows.get(row)))
                        .orElseGet(PeaksView::prompt)
                        .asTheyAre(),
                grid::show,
                document::announce);
          }
        });
  }

  private static Rows prompt() {
    Rows rows = new Rows("PeaksView", 0, row -> {}, picked -> List.of());
    rows.text("prompt", row -> "");
    return rows;
  }

  private static Rows candidates(Document document, Listing listing, PeakTable.Row peak) {
    List<PeakTable.Pair> pairs = listing.survey.candidates(peak);
    List<String> ticked = peak.pairs().stream().map(PeakTable.Pair::name).toList();
    Rows rows =
        new Rows(
            "PeaksView",
            pairs.size(),
            row -> document.select(peak.picked(pairs.get(row).atoms())),
            picked -> List.of());
    rows.ticking(
        row -> ticked.contains(pairs.get(row).name()),
        (row, wanted) -> {
          String name = pairs.get(row).name();
          // A tick takes the place of what the fold or a file chose, and adds to the user's own.
          List<String> next =
              new ArrayList<>(wanted && peak.overruled().isEmpty() ? List.of() : ticked);
          next.removeIf(own -> own.equals(name));
          next.addAll(wanted ? List.of(name) : List.of());
          if (next.isEmpty() && peak.overruled().isEmpty()) {
            document.announce(words("lastPair"));
          } else {
            overrule(document, peak, () -> next);
          }
        });
    rows.text("candidate", row -> listing.table.title(pairs.get(row)));
    rows.number("apart", "", 2, row -> pairs.get(row).distance());
    rows.number("miss", "", 2, row -> Math.rint(1000 * pairs.get(row).miss()) / 1000);
    return rows;
  }

  private static String words(String key) {
    return Messages.get("PeaksView." + key);
  }
}
