package org.menger.ui.views.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.menger.study.job.Figure;
import org.menger.study.job.Job;
import org.menger.study.job.Outcome;
import org.menger.study.project.Project;
import org.menger.text.TextFormat;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.table.Rows;
import org.menger.ui.table.VirtualTable;
import org.menger.ui.views.DocumentView;

/** The history of runs, side by side. Choosing one shows it everywhere. */
public final class RunsView extends DocumentView {
  private static final int MOST_WORDS = 40;

  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    VirtualTable table = new VirtualTable(parent, "");
    Menu menu = new Menu(table.grid());
    item(
        menu,
        Messages.get("RunsView.copyAsCommand"),
        () -> MenuCommand.COPY_COMMAND.run(getSite()));
    String label = Messages.get("RunsView.restoreSetUpShort");
    Runnable restore = () -> document.shown().ifPresent(run -> document.edit(label, run.job()));
    item(menu, Messages.get("RunsView.restoreSetUp"), restore);
    table.grid().setMenu(menu);
    return change -> {
      if (change == Change.RESULT || change == Change.SETUP) {
        Project project = document.project();
        int shown = document.shownNumber();
        table.show(() -> rows(document, project, shown));
      }
    };
  }

  private static Rows rows(Document document, Project project, int shown) {
    List<Outcome> history = project.history();
    Rows rows =
        new Rows(
            "RunsView",
            history.size(),
            row -> document.show(row + 1),
            picked -> List.of(row -> row + 1 == shown));
    rows.text(
        "run",
        row ->
            history.get(row).job().equals(project.job())
                ? Integer.toString(row + 1)
                : Messages.get("RunsView.stale", row + 1));
    addFigures(rows, history.stream().map(Outcome::figures).toList());
    List<String> setups = history.stream().map(outcome -> flags(outcome.job())).toList();
    rows.text("setUp", setups::get);
    return rows;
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

  /** Anchors are only counted, since they would hide all else. */
  private static String flags(Job job) {
    Map<Boolean, List<String>> anchors =
        job.command().arguments().stream()
            .dropWhile(word -> !word.startsWith("--"))
            .collect(Collectors.partitioningBy(word -> word.startsWith("--anchor=")));
    int count = anchors.get(true).size();
    return (count == 0 ? "" : TextFormat.count(count, "anchor") + " ")
        + anchors.get(false).stream().limit(MOST_WORDS).collect(Collectors.joining(" "));
  }

  private static void item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
