package org.menger.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.menger.api.Comparison;
import org.menger.api.Fit;
import org.menger.api.Result;
import org.menger.study.Outcome;
import org.menger.study.options.CommandText;
import org.menger.study.project.SavedRun;
import org.menger.text.TextFormat;
import org.menger.ui.handlers.Commands;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;

/** The history of runs, side by side. Choosing one shows it everywhere. */
public final class RunsView extends DocumentView {
  private static final List<String> TITLES =
      List.of("Run", "Method", "RMSD", "Unrefined", "Stress", "Seconds", "Set-up");

  /** Creates the view. */
  public RunsView() {
    super("Every solve is kept here, so that runs can be compared.");
  }

  @Override
  Consumer<Change> build(Composite parent, Document document) {
    Table table = new Table(parent, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    TITLES.forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    table
        .getColumn(TITLES.indexOf("Unrefined"))
        .setToolTipText("The RMSD before refinement, or the stress if there is no truth");
    table.addListener(
        SWT.Selection,
        event ->
            Optional.ofNullable(event.item)
                .ifPresent(item -> document.show((SavedRun) item.getData())));
    Menu menu = new Menu(table);
    item(
        menu,
        "Copy as a Command",
        () -> Commands.COPY_COMMAND.run(getSite().getPage(), Optional.empty()));
    item(
        menu,
        "Restore This Set-up",
        () -> document.shown().ifPresent(run -> document.edit(run.setup())));
    table.setMenu(menu);
    return change -> {
      if (change == Change.RESULT || change == Change.SETUP) {
        List<SavedRun> runs = document.project().runs();
        runs.stream().skip(table.getItemCount()).forEach(run -> add(table, run));
        for (int index = 0; index < runs.size(); index++) {
          table
              .getItem(index)
              .setText(
                  0,
                  runs.get(index).number() + (document.isStale(runs.get(index)) ? " (stale)" : ""));
        }
        document.shown().ifPresent(run -> table.setSelection(runs.indexOf(run)));
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
      }
    };
  }

  private static void add(Table table, SavedRun run) {
    Outcome outcome = run.outcome();
    Result result = outcome.result();
    List<String> arguments = CommandText.arguments(run.setup().withAnchors(Optional.empty()));
    TableItem item = new TableItem(table, SWT.NONE);
    item.setData(run);
    item.setText(
        new String[] {
          "",
          TextFormat.name(result.method()),
          outcome
              .comparison()
              .map(known -> TextFormat.figure(known.rmsd()) + outcome.dataset().unit())
              .orElse(""),
          outcome
              .unrefinedComparison()
              .map(Comparison::rmsd)
              .or(() -> result.unrefinedFit().map(Fit::stress))
              .map(TextFormat::figure)
              .orElse(""),
          TextFormat.figure(result.fit().stress()),
          TextFormat.figure(outcome.seconds(), 2),
          result.coordinates().dimension()
              + "D "
              + run.setup()
                  .anchors()
                  .map(anchors -> TextFormat.count(anchors.size(), "anchor") + " ")
                  .orElse("")
              + arguments.stream()
                  .dropWhile(word -> !word.startsWith("--"))
                  .limit(40)
                  .collect(Collectors.joining(" "))
        });
  }

  private static void item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
