package org.menger.ui.views.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.menger.study.job.Figure;
import org.menger.study.job.Job;
import org.menger.study.job.Outcome;
import org.menger.study.job.Trust;
import org.menger.study.project.Ledger;
import org.menger.study.project.Project;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Shelf;
import org.menger.ui.table.Rows;
import org.menger.ui.table.VirtualTable;
import org.menger.ui.views.DocumentView;
import org.menger.ui.widgets.Choice;

/** The history of runs, side by side. Choosing one shows it everywhere. */
public final class RunsView extends DocumentView {
  private static final int NAME_COLUMN = 1;

  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    VirtualTable table = new VirtualTable(parent, "");
    Shelf<Outcome> runs = document.runs();
    Runnable restore =
        () ->
            document.shown().ifPresent(run -> document.edit(words("restoreSetUpShort"), run.job()));
    table.offer(
        List.of(
            Choice.of(words("rename"), () -> table.grid().edit(NAME_COLUMN)),
            Choice.of(words("delete"), () -> delete(runs, document.shownNumber())),
            Choice.of(
                words("keepOrNot"),
                () ->
                    runs.edit(
                        words("mark"), document.shownNumber(), run -> run.marked(!run.kept()))),
            Choice.of(
                words("deleteUnkept"),
                () -> runs.delete(words("deleteUnkept"), run -> !run.kept())),
            Choice.of(words("restoreSetUp"), restore),
            Choice.of(words("copyAsCommand"), MenuCommand.COPY_COMMAND, getSite())),
        2);
    return change -> {
      if (change == Change.RESULT || change == Change.SETUP) {
        Project project = document.project();
        int shown = document.shownNumber();
        table.show(() -> rows(runs, project, shown));
      } else if (change == Change.COMMIT) {
        table.grid().commit();
      }
    };
  }

  private static Rows rows(Shelf<Outcome> runs, Project project, int shown) {
    List<Ledger.Entry<Outcome>> entries = project.runs().entries();
    IntUnaryOperator number = row -> entries.get(row).number();
    Rows rows =
        new Rows(
            "RunsView",
            entries.size(),
            row -> runs.show(number.applyAsInt(row)),
            picked -> List.of(row -> number.applyAsInt(row) == shown));
    rows.managing(
        row -> entries.get(row).kept(),
        (row, kept) -> runs.edit(words("mark"), number.applyAsInt(row), run -> run.marked(kept)),
        row -> delete(runs, number.applyAsInt(row)));
    rows.text("run", row -> Integer.toString(number.applyAsInt(row)));
    rows.text(
        "name",
        row -> entries.get(row).name(),
        (row, name) -> runs.edit(words("rename"), number.applyAsInt(row), run -> run.named(name)));
    rows.text("verdict", row -> verdict(Trust.of(entries.get(row).value())));
    rows.text("remark", row -> remark(entries.get(row), project.job()));
    addFigures(rows, project.history().stream().map(Outcome::figures).toList());
    rows.text(
        "setUp",
        project.history().stream().map(outcome -> outcome.job().command().brief()).toList()::get);
    return rows;
  }

  private static void delete(Shelf<Outcome> runs, int number) {
    runs.delete(words("deleteRun"), run -> run.number() == number);
  }

  private static String verdict(Trust trust) {
    return trust.signed(Messages.of(trust));
  }

  private static String remark(Ledger.Entry<Outcome> run, Job present) {
    return Stream.of(
            run.value().wasStopped() ? words("stopped") : "",
            run.kept() ? words("kept") : "",
            run.value().job().equals(present) ? words("current") : "")
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Adds a column for each figure that some run has. */
  private static void addFigures(Rows rows, List<List<Figure>> runs) {
    Set<String> headings = new HashSet<>();
    for (Figure first : runs.stream().flatMap(List::stream).toList()) {
      String heading = first.heading();
      if (headings.add(heading)) {
        IntFunction<Optional<Figure>> own =
            row ->
                runs.get(row).stream().filter(each -> each.heading().equals(heading)).findFirst();
        IntFunction<String> text = row -> own.apply(row).map(Figure::text).orElse("");
        IntToDoubleFunction value = row -> own.apply(row).map(Figure::value).orElse(Double.NaN);
        Optional<IntToDoubleFunction> order =
            Optional.of(value).filter(any -> !Double.isNaN(first.value()));
        rows.add(new Rows.Field(heading, first.name(), text, order, Optional.empty()));
      }
    }
  }

  private static String words(String key) {
    return Messages.get("RunsView." + key);
  }
}
