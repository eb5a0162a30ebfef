package org.menger.ui.handlers.exports;

import org.menger.study.report.Export;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;

/** Writes the molecule or the ensemble. */
public final class ExportStructureHandler extends ExportHandler {
  /** Creates the handler. */
  public ExportStructureHandler() {
    super(Messages.get("ExportStructureHandler.exportStructurePdb"), "-models.pdb");
  }

  @Override
  Content take(ProjectEditor editor) {
    return editor
        .document()
        .shownFold()
        .<Content>map(fold -> fold.outcome().validation().ensemble()::write)
        .orElseGet(() -> solved(editor, Export.COORDINATES));
  }
}
