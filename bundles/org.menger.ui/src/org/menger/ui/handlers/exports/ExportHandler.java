package org.menger.ui.handlers.exports;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.commands.ExecutionEvent;
import org.menger.study.Outcome;
import org.menger.study.report.Export;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.handlers.ProjectHandler;
import org.menger.ui.widgets.Dialogs;

/** A handler that asks where to write, and then writes in a job. */
abstract class ExportHandler extends ProjectHandler {
  private final String title;
  private final String ending;

  /** Writes to a file what was taken from the editor beforehand. */
  interface Content {
    void write(Path file) throws IOException;
  }

  /**
   * Takes the title of the dialog, and what follows the project's name in the one that it suggests.
   */
  ExportHandler(String title, String ending) {
    this.title = title;
    this.ending = ending;
  }

  /** Takes what is to be written, on the display thread. */
  abstract Content take(ProjectEditor editor);

  @Override
  protected final void run(ProjectEditor editor, ExecutionEvent event) {
    Content content = take(editor);
    given(event)
        .or(() -> Dialogs.save(editor.getSite().getShell(), title, editor.stem() + ending))
        .ifPresent(file -> editor.write(file, () -> content.write(file), success -> {}));
  }

  /** Takes the shown solve, to be written in one of its forms. */
  static Content solved(ProjectEditor editor, Export export) {
    Outcome outcome = editor.document().shownRun().orElseThrow().outcome();
    return file -> export.write(outcome, file);
  }
}
