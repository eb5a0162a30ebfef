package org.menger.ui.handlers;

import org.eclipse.core.commands.ExecutionEvent;
import org.menger.ui.editor.ProjectEditor;

/** Fits the picture into the editor. */
public final class FitHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    editor.picture().fit();
  }
}
