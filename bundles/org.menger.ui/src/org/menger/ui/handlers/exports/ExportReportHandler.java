package org.menger.ui.handlers.exports;

import org.menger.study.OutputFiles;
import org.menger.study.ensemble.EnsembleReport;
import org.menger.study.report.Export;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;

/** Writes all figures as JSON. */
public final class ExportReportHandler extends ExportHandler {
  /** Creates the handler. */
  public ExportReportHandler() {
    super(Messages.get("ExportReportHandler.exportAllFigures"), "-report.json");
  }

  @Override
  Content take(ProjectEditor editor) {
    return editor
        .document()
        .shownFold()
        .<Content>map(fold -> file -> OutputFiles.write(file, EnsembleReport.of(fold.outcome())))
        .orElseGet(() -> solved(editor, Export.REPORT));
  }
}
