package org.menger.ui.handlers.exports;

import org.menger.study.report.Export;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;

/** Writes the coordinates as a table. */
public final class ExportCoordinatesHandler extends ExportHandler {
  /** Creates the handler. */
  public ExportCoordinatesHandler() {
    super(Messages.get("ExportCoordinatesHandler.exportCoordinatesCsv"), "-coordinates.csv");
  }

  @Override
  Content take(ProjectEditor editor) {
    return solved(editor, Export.COORDINATES);
  }
}
