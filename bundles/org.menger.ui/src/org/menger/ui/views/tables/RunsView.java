package org.menger.ui.views.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.menger.nmr.Validation;
import org.menger.study.Outcome;
import org.menger.study.ensemble.EnsembleOutcome;
import org.menger.study.options.CommandText;
import org.menger.study.project.Project;
import org.menger.study.project.SavedFold;
import org.menger.study.project.SavedRun;
import org.menger.study.project.SavedWork;
import org.menger.study.source.Setup;
import org.menger.text.TextFormat;
import org.menger.ui.Commands;
import org.menger.ui.Messages;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.table.Rows;
import org.menger.ui.table.VirtualTable;
import org.menger.ui.views.DocumentView;

/** The history of runs, side by side. Choosing one shows it everywhere. */
public final class RunsView extends DocumentView {
  private static final int MOST_WORDS = 40;

  /** Creates the view. */
  public RunsView() {
    super(Messages.get("RunsView.everyRunKept"));
  }

  @Override
  protected Consumer<Change> build(Composite parent, Document document) {
    VirtualTable table = new VirtualTable(parent, "");
    Menu menu = new Menu(table.grid());
    item(menu, Messages.get("RunsView.copyAsCommand"), () -> Commands.COPY_COMMAND.run(getSite()));
    item(
        menu,
        Messages.get("RunsView.restoreSetUp"),
        () ->
            document
                .shown()
                .ifPresent(
                    run -> document.edit(Messages.get("RunsView.restoreSetUpShort"), run.setup())));
    table.grid().setMenu(menu);
    return change -> {
      if (change == Change.RESULT || change == Change.SETUP) {
        Project project = document.project();
        int shown = document.shown().map(SavedWork::number).orElse(0);
        table.show(() -> rows(document, project, shown));
      }
    };
  }

  private static Rows rows(Document document, Project project, int shown) {
    List<SavedWork> history = project.history();
    List<Rows.Field> fields = new ArrayList<>();
    fields.add(
        Rows.Field.text(
            Messages.get("RunsView.run"),
            Messages.get("RunsView.staleRunAnother"),
            row ->
                history.get(row).setup().equals(project.setup())
                    ? Integer.toString(history.get(row).number())
                    : Messages.get("RunsView.stale", history.get(row).number())));
    if (project.folds().isEmpty()) {
      addSolves(fields, project.runs().stream().map(SavedRun::outcome).toList());
    } else {
      addFolds(fields, project.folds().stream().map(SavedFold::outcome).toList());
    }
    List<String> setups = history.stream().map(work -> describe(work.setup())).toList();
    fields.add(
        Rows.Field.text(
            Messages.get("RunsView.setUp"), Messages.get("RunsView.flagsDifferFrom"), setups::get));
    return new Rows(
        history.size(),
        fields,
        row -> document.show(history.get(row)),
        Optional.empty(),
        picked -> List.of(row -> history.get(row).number() == shown));
  }

  private static void addSolves(List<Rows.Field> fields, List<Outcome> runs) {
    IntFunction<String> unit = row -> runs.get(row).dataset().unit();
    List<String> unrefined =
        IntStream.range(0, runs.size())
            .mapToObj(
                row ->
                    runs.get(row)
                        .unrefinedComparison()
                        .map(known -> TextFormat.figure(known.rmsd()) + unit.apply(row))
                        .or(
                            () ->
                                runs.get(row)
                                    .result()
                                    .unrefinedFit()
                                    .map(fit -> TextFormat.figure(fit.stress())))
                        .orElse(""))
            .toList();
    fields.add(
        Rows.Field.text(
            Messages.get("RunsView.method"),
            Messages.get("RunsView.whatFoundLayout"),
            row -> TextFormat.name(runs.get(row).result().method())));
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.dimension"),
            Messages.get("RunsView.numberCoordinates"),
            3,
            row -> runs.get(row).result().coordinates().dimension()));
    fields.add(
        Rows.Field.text(
            Messages.get("RunsView.rmsd"),
            Messages.get("RunsView.againstTruthIf"),
            row ->
                runs.get(row)
                    .comparison()
                    .map(known -> TextFormat.figure(known.rmsd()) + unit.apply(row))
                    .orElse("")));
    fields.add(
        Rows.Field.text(
            Messages.get("RunsView.unrefined"),
            Messages.get("RunsView.rmsdBeforeRefinement"),
            unrefined::get));
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.stress"),
            Messages.get("RunsView.residualsAsShare"),
            3,
            row -> runs.get(row).result().fit().stress()));
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.timeS"),
            Messages.get("RunsView.howLongTook"),
            2,
            row -> runs.get(row).seconds()));
  }

  private static void addFolds(List<Rows.Field> fields, List<EnsembleOutcome> folds) {
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.models"),
            Messages.get("RunsView.sizeEnsemble"),
            4,
            row -> folds.get(row).validation().ensemble().size()));
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.wellDefined"),
            Messages.get("RunsView.residuesLargestPart"),
            6,
            row -> folds.get(row).wellDefined().size()));
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.spread"),
            Messages.get("RunsView.partsBackbone"),
            2,
            row ->
                folds.get(row).validation().parts().stream()
                    .mapToDouble(Validation.Part::spread)
                    .findFirst()
                    .orElse(Double.NaN)));
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.violations"),
            Messages.get("RunsView.upperLimitsModel"),
            2,
            row -> folds.get(row).validation().violationsPerModel()));
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.rmsdShort"),
            Messages.get("RunsView.referenceIfThere"),
            3,
            row -> folds.get(row).agreement().map(Validation.Agreement::rmsd).orElse(Double.NaN)));
    fields.add(
        Rows.Field.number(
            Messages.get("RunsView.timeS"),
            Messages.get("RunsView.howLongTook"),
            2,
            row -> folds.get(row).seconds()));
  }

  private static String describe(Setup setup) {
    return setup
            .anchors()
            .map(anchors -> TextFormat.count(anchors.size(), "anchor") + " ")
            .orElse("")
        + CommandText.arguments(setup.withAnchors(Optional.empty())).stream()
            .dropWhile(word -> !word.startsWith("--"))
            .limit(MOST_WORDS)
            .collect(Collectors.joining(" "));
  }

  private static void item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
