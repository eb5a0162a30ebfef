package org.menger.ui.handlers;

import org.eclipse.core.commands.ExecutionEvent;
import org.menger.ui.editor.ProjectEditor;

/** Stops a solve, a fold or a sweep. */
public final class StopHandler extends ProjectHandler {
  @Override
  protected void run(ProjectEditor editor, ExecutionEvent event) {
    editor.document().stop();
  }
}
