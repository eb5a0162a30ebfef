package org.menger.ui.handlers;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.menger.io.ReadOptions;
import org.menger.io.site.Positions;
import org.menger.pdb.Selection;
import org.menger.study.Outcome;
import org.menger.study.OutputFiles;
import org.menger.study.options.CommandText;
import org.menger.study.project.SavedRun;
import org.menger.study.report.Export;
import org.menger.study.source.PointFile;
import org.menger.study.source.Setup;
import org.menger.text.TextFormat;
import org.menger.ui.Ids;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.model.Background;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Dialogs;
import org.menger.ui.widgets.Pictured;

/** What each of plugin.xml's commands does. Those that need a file ask for it unless given one. */
public enum Commands {
  /** Opens a file. */
  OPEN,
  /** Shows the start page. */
  START_PAGE,
  /** Solves the current set-up. */
  SOLVE,
  /** Stops a solve or a sweep. */
  STOP,
  /** Loads anchors from a file. */
  LOAD_ANCHORS,
  /** Lets anchors be typed. */
  EDIT_ANCHORS,
  /** Loads true positions from a file. */
  LOAD_TRUTH,
  /** Copies the command that repeats the shown run. */
  COPY_COMMAND,
  /** Fits the geometry into the editor. */
  FIT,
  /** Writes the coordinates as a table. */
  EXPORT_COORDINATES,
  /** Writes the coordinates as a structure. */
  EXPORT_STRUCTURE,
  /** Writes the completed matrix. */
  EXPORT_MATRIX,
  /** Writes the report. */
  EXPORT_REPORT,
  /** Writes the active part's picture. */
  EXPORT_PICTURE;

  /** Returns the command's identifier. */
  public String id() {
    return Ids.PLUGIN + ".commands." + TextFormat.name(this);
  }

  /** Returns whether the command can run on a page. */
  public boolean isEnabled(IWorkbenchPage page) {
    Optional<Document> document =
        ProjectEditor.of(page).map(ProjectEditor::document).filter(Document::isOpen);
    return switch (this) {
      case OPEN, START_PAGE -> true;
      case SOLVE -> document.filter(open -> !open.isBusy()).isPresent();
      case STOP -> document.filter(Document::isBusy).isPresent();
      case LOAD_ANCHORS, EDIT_ANCHORS, LOAD_TRUTH, COPY_COMMAND, FIT, EXPORT_PICTURE ->
          document.isPresent();
      default -> document.flatMap(Document::shown).isPresent();
    };
  }

  /** Runs the command on a page, if it can run there. */
  public void run(IWorkbenchPage page, Optional<Path> given) {
    IWorkbenchWindow window = page.getWorkbenchWindow();
    if (this == OPEN) {
      given.ifPresentOrElse(file -> Opening.file(window, file), () -> Opening.ask(window));
    } else if (this == START_PAGE) {
      Opening.startPage(window);
    } else if (isEnabled(page)) {
      run(page, ProjectEditor.of(page).orElseThrow(), given);
    }
  }

  private void run(IWorkbenchPage page, ProjectEditor editor, Optional<Path> given) {
    Document document = editor.document();
    Shell shell = editor.getSite().getShell();
    switch (this) {
      case SOLVE -> document.solve();
      case STOP -> document.stop();
      case FIT -> editor.picture().fit();
      case LOAD_ANCHORS ->
          load(
              document,
              given.or(() -> Dialogs.open(shell, "Load anchors (id,x,y or id,lat,lon)")),
              PointFile::anchors,
              Setup::withAnchors,
              shell);
      case LOAD_TRUTH ->
          load(
              document,
              given.or(() -> Dialogs.open(shell, "Load true positions")),
              file -> file.positions(Selection.DEFAULT),
              Setup::withTruth,
              shell);
      case EDIT_ANCHORS -> new AnchorsDialog(shell, document).open();
      case COPY_COMMAND ->
          copy(
              editor,
              CommandText.of(document.shown().map(SavedRun::setup).orElseGet(document::setup)));
      case EXPORT_COORDINATES ->
          export(editor, Export.COORDINATES, given, "Export coordinates", "-coordinates.csv");
      case EXPORT_STRUCTURE ->
          export(
              editor,
              Export.COORDINATES,
              given,
              "Export structure (.pdb, .cif or .xyz)",
              "-rebuilt.pdb");
      case EXPORT_MATRIX ->
          export(editor, Export.MATRIX, given, "Export completed matrix", "-matrix.csv");
      case EXPORT_REPORT -> export(editor, Export.REPORT, given, "Export report", "-report.json");
      default -> {
        byte[] png = (page.getActivePart() instanceof Pictured part ? part : editor).png();
        given
            .or(() -> Dialogs.save(shell, "Export picture", editor.stem() + ".png"))
            .ifPresent(
                file -> editor.write(file, () -> OutputFiles.write(file, png), success -> {}));
      }
    }
  }

  private static void load(
      Document document,
      Optional<Path> chosen,
      Function<PointFile, PointFile.Given> reader,
      BiFunction<Setup, Optional<Positions>, Setup> edit,
      Shell shell) {
    chosen.ifPresent(
        file ->
            Background.start(
                "Reading " + file.getFileName(),
                monitor -> reader.apply(PointFile.of(file, ReadOptions.defaults())).positions(),
                points -> document.edit(edit.apply(document.setup(), Optional.of(points))),
                sentence -> Dialogs.error(shell, sentence)));
  }

  private static void export(
      ProjectEditor editor, Export export, Optional<Path> given, String title, String ending) {
    Outcome outcome = editor.document().shown().orElseThrow().outcome();
    given
        .or(() -> Dialogs.save(editor.getSite().getShell(), title, editor.stem() + ending))
        .ifPresent(file -> editor.write(file, () -> export.write(outcome, file), success -> {}));
  }

  private static void copy(ProjectEditor editor, String command) {
    Clipboard clipboard = new Clipboard(editor.getSite().getShell().getDisplay());
    clipboard.setContents(new Object[] {command}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    editor.document().announce("Copied: " + command);
  }
}
