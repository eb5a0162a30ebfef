package org.menger.ui.handlers.inputs;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.menger.io.ReadOptions;
import org.menger.pdb.Selection;
import org.menger.study.source.Origin;
import org.menger.study.source.PointFile;
import org.menger.ui.Messages;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.handlers.ProjectHandler;
import org.menger.ui.model.Document;

/** Loads true positions, or the reference of an ensemble. */
public final class LoadTruthHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    Document document = editor.document();
    fileToRead(event, Messages.get("LoadTruthHandler.loadTruePositions"))
        .ifPresent(
            file -> {
              if (document.isRestrained()) {
                editor.read(
                    file,
                    Origin.Restrained::comparingWith,
                    edit ->
                        document.edit(
                            Messages.get("LoadTruthHandler.loadReference"),
                            document.setup().folded(edit)));
              } else {
                editor.read(
                    file,
                    path ->
                        PointFile.of(path, ReadOptions.defaults())
                            .positions(Selection.DEFAULT)
                            .positions(),
                    truth ->
                        document.edit(
                            Messages.get("LoadTruthHandler.loadTruePositionsShort"),
                            document.setup().withTruth(Optional.of(truth))));
              }
            });
  }
}
