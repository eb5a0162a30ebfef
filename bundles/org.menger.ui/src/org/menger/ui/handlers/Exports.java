package org.menger.ui.handlers;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.ui.IWorkbenchPart;
import org.menger.core.InvalidInputException;
import org.menger.study.job.Export;
import org.menger.study.job.Outcome;
import org.menger.study.job.OutputFiles;
import org.menger.study.job.Reports;
import org.menger.study.project.SweepTable;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.ProjectEditor.Writing;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Pictured;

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
          "-report.html",
          MenuCommand.EXPORT_PICTURE,
          ".png");

  private Exports() {}

  static void run(MenuCommand command, ProjectEditor editor, Optional<Path> given) {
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
          case EXPORT_PICTURE -> picture(editor);
          default -> shown(editor, Export.COORDINATES);
        };
    Path suggestion = editor.suggestion(ENDINGS.get(command));
    given
        .or(() -> Dialogs.save(editor.getSite().getShell(), Messages.of(command), suggestion))
        .ifPresent(file -> editor.write(file, content, success -> {}));
  }

  /** Only a picture can be asked for before there is a run. */
  private static Writing shown(ProjectEditor editor, Export export) {
    Optional<Outcome> outcome = editor.document().shown();
    String none = Messages.get("Exports.svgPictureRun");
    return file -> outcome.orElseThrow(() -> new InvalidInputException(none)).write(export, file);
  }

  /** Takes the report for people to read, with the picture as it is on the screen. */
  private static Writing page(ProjectEditor editor) {
    Document document = editor.document();
    Outcome outcome = document.shown().orElseThrow();
    String title = Messages.get("Exports.run", editor.getTitle(), document.shownNumber());
    // A picture of the current set-up's floor, or of work in progress, is not of this run alone.
    Optional<Supplier<byte[]>> picture =
        document.isStale(outcome) || document.isBusy()
            ? Optional.empty()
            : Optional.of(editor.png());
    return file ->
        OutputFiles.write(file, Reports.html(title, outcome, picture.map(Supplier::get)));
  }

  /** Takes the active part's picture as PNG, and the command line's plot of the run as SVG. */
  private static Writing picture(ProjectEditor editor) {
    IWorkbenchPart active = editor.getSite().getPage().getActivePart();
    Supplier<byte[]> png = (active instanceof Pictured part ? part : editor).png();
    boolean shepard = active != null && active.getSite().getId().equals(Views.SHEPARD.id());
    Writing svg = shown(editor, shepard ? Export.SHEPARD : Export.PLOT);
    return file -> {
      if (file.toString().matches("(?is).*\\.svg")) {
        svg.to(file);
      } else {
        OutputFiles.write(file, png.get());
      }
    };
  }
}
