package org.menger.ui.handlers;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.ui.IWorkbenchPart;
import org.menger.core.InvalidInputException;
import org.menger.study.figure.Picture;
import org.menger.study.figure.Plate;
import org.menger.study.job.Export;
import org.menger.study.job.Outcome;
import org.menger.study.job.OutputFiles;
import org.menger.study.job.Reports;
import org.menger.study.plot.Figures;
import org.menger.study.project.SweepTable;
import org.menger.study.scene.Look;
import org.menger.study.solve.SolveFiles;
import org.menger.study.solve.SolveOutcome;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.ProjectEditor.Writing;
import org.menger.ui.model.Document;
import org.menger.ui.views.DocumentView;
import org.menger.ui.widgets.Dialogs;

/**
 * The exports. Each takes its content from the editor, asks where to write, and writes in a job.
 */
final class Exports {
  /** What follows the project's name in the name that the dialog suggests. */
  private static final Map<MenuCommand, String> ENDINGS =
      Map.of(
          MenuCommand.EXPORT_COORDINATES,
          "-coordinates.csv",
          MenuCommand.EXPORT_STRUCTURE,
          "-models.pdb",
          MenuCommand.EXPORT_MATRIX,
          "-matrix.csv",
          MenuCommand.EXPORT_ASSIGNMENT,
          "-assigned.nef",
          MenuCommand.EXPORT_SWEEPS,
          "-sweeps.csv",
          MenuCommand.EXPORT_REPORT,
          "-report.json",
          MenuCommand.EXPORT_HTML,
          "-report.html");

  private Exports() {}

  static void run(MenuCommand command, ProjectEditor editor, Optional<Path> given) {
    if (command == MenuCommand.EXPORT_PICTURE) {
      picture(editor, given);
      return;
    }
    Writing content =
        switch (command) {
          case EXPORT_MATRIX -> shown(editor, Export.MATRIX);
          case EXPORT_ASSIGNMENT -> shown(editor, Export.ASSIGNMENT);
          case EXPORT_SWEEPS -> {
            String table = SweepTable.of(editor.document().sweeps().ledger());
            yield file -> OutputFiles.write(file, table);
          }
          case EXPORT_REPORT -> shown(editor, Export.REPORT);
          case EXPORT_HTML -> page(editor);
          default -> shown(editor, Export.COORDINATES);
        };
    Path suggestion = editor.suggestion(ENDINGS.get(command));
    given
        .or(() -> Dialogs.save(editor.getSite().getShell(), Messages.of(command), suggestion))
        .ifPresent(file -> editor.write(file, content, success -> {}));
  }

  private static Writing shown(ProjectEditor editor, Export export) {
    Outcome outcome = editor.document().shown().orElseThrow();
    return file -> {
      if (export == Export.COORDINATES && outcome instanceof SolveOutcome solved) {
        Optional<String> loss = SolveFiles.lostLabels(file, solved.dataset());
        if (loss.isPresent()) {
          throw new InvalidInputException(loss.get());
        }
      }
      outcome.write(export, file);
    };
  }

  /** Takes the report for people to read, with the picture as it is on the screen. */
  private static Writing page(ProjectEditor editor) {
    Document document = editor.document();
    Outcome outcome = document.shown().orElseThrow();
    String title = Messages.get("Exports.run", editor.getTitle(), document.shownNumber());
    // A picture of the current set-up's floor, or of work in progress, is not of this run alone.
    Optional<Function<Map<Look.Layer, Boolean>, Picture>> seen =
        editor.pane().picture().filter(any -> !document.isStale(outcome) && !document.isBusy());
    return file ->
        OutputFiles.write(
            file,
            Reports.html(
                title,
                outcome,
                Figures.ofReport(outcome, seen.map(maker -> maker.apply(Map.of())))));
  }

  /**
   * Exports the active view's pictures, or else the editor's. One whose file is given has the usual
   * plate.
   */
  private static void picture(ProjectEditor editor, Optional<Path> given) {
    IWorkbenchPart active = editor.getSite().getPage().getActivePart();
    List<Picture> charts = active instanceof DocumentView view ? view.pictures() : List.of();
    Optional<Function<Map<Look.Layer, Boolean>, Picture>> maker =
        charts.isEmpty() ? editor.pane().picture() : Optional.of(layers -> Picture.beside(charts));
    if (maker.isEmpty()) {
      editor.document().announce(Messages.get("Exports.noPicture"));
    } else if (given.isPresent()) {
      editor.write(
          given.get(), file -> Plate.USUAL.write(maker.get().apply(Map.of()), file), success -> {});
    } else {
      String name = charts.isEmpty() ? "" : "-" + active.getTitle().toLowerCase(Locale.ROOT);
      new PictureDialog(
              editor,
              maker.get(),
              charts.isEmpty() ? editor.pane().layers() : Map.of(),
              editor.suggestion(name + ".png"))
          .open();
    }
  }
}
