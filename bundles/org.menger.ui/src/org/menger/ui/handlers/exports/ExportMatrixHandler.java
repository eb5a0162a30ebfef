package org.menger.ui.handlers.exports;

import org.menger.study.report.Export;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;

/** Writes the completed matrix. */
public final class ExportMatrixHandler extends ExportHandler {
  /** Creates the handler. */
  public ExportMatrixHandler() {
    super(Messages.get("ExportMatrixHandler.exportCompletedMatrix"), "-matrix.csv");
  }

  @Override
  Content take(ProjectEditor editor) {
    return solved(editor, Export.MATRIX);
  }
}
