package org.menger.ui.handlers;

import org.eclipse.core.commands.ExecutionEvent;
import org.menger.ui.editor.ProjectEditor;

/** Solves or folds the current set-up. */
public final class SolveHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    editor.document().solve();
  }
}
